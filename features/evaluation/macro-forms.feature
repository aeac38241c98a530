Feature: Lisp Macro Evaluation
  Manual: (elisp) Macro Forms

  Rule: A macro receives its arguments as written, and its expansion is evaluated in place of the call

    Scenario: An argument runs only as often as the expansion holds it
      Given I evaluate `(defmacro my-m (_unused used) (list 'list used used))`
      Then `(my-m (note 1) (note 2))` returns `(2 2)`
      And the notes are `(2 2)`

    Scenario: The expansion may be a constant, a variable or a list
      Given I evaluate `(defmacro my-same (form) form)`
      Then `(let ((a 2)) (list (my-same 1) (my-same a) (my-same (+ a 1)) (my-same nil)))` returns `(1 2 3 nil)`

    Scenario: An expansion that is a macro call is expanded in turn
      Given I evaluate `(defmacro my-inner (a) (list 'quote a))`
      And I evaluate `(defmacro my-outer (a) (list 'my-inner (list a a)))`
      Then `(my-outer b)` returns `(b b)`
