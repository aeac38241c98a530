Feature: Evaluation of Function Forms
  Manual: (elisp) Function Forms

  Rule: The arguments of a call are evaluated from left to right, and then the body runs

    Scenario: Each argument of a primitive is evaluated once and in order
      Then `(list (note 1) (note 2) (note 3))` returns `(1 2 3)`
      And `(cons (note 4) (note 5))` returns `(4 . 5)`
      And the notes are `(1 2 3 4 5)`

    Scenario: The body runs after the last argument, and its last form gives the value
      Given I evaluate `(defun my-f (a b) (note 'body) (note (list b a)))`
      Then `(my-f (note 1) (note 2))` returns `(2 1)`
      And the notes are `(1 2 body (2 1))`

    Scenario: A later argument sees what an earlier one did, and not the reverse
      Then `(let ((a 1)) (list a (setq a 2) a))` returns `(1 2 2)`

    Scenario: No parameter is bound while the arguments are evaluated
      Given I evaluate `(defun my-f (a b) (list a b))`
      Then `(let ((a 'outer)) (my-f 'inner a))` returns `(inner outer)`

    Scenario: An error in one argument stops the later ones and the call
      Given I evaluate `(defun my-f (_a _b _c) (note 'body))`
      Then `(my-f (note 1) (car 2) (note 3))` signals an error
      And the notes are `(1)`

  @observed
  Rule: The function is looked up before its arguments are evaluated

    Scenario: A void function is found before any argument runs
      Then `(my-void (note 1))` signals `void-function`
      And `(list (note 2))` returns `(2)`
      And the notes are `(2)`

    Scenario: An argument that redefines the function does not change this call
      Given I evaluate `(defun my-f (_a) 'old)`
      Then `(list (my-f (fset 'my-f (lambda (_a) 'new))) (my-f 1))` returns `(old new)`

    Scenario: A primitive counts its arguments first, and a Lisp function last
      Given I evaluate `(defun my-f (a) a)`
      Then `(car (note 1) (note 2))` signals `(wrong-number-of-arguments car 2)`
      And `(my-f (note 3) (note 4))` signals `wrong-number-of-arguments`
      And the notes are `(3 4)`

    Scenario: A dotted list of arguments is an error
      Then `(eval '(list 1 . 2) t)` signals `(wrong-type-argument listp 2)`
