Feature: Defining Functions
  Manual: (elisp) Defining Functions

  Rule: defun puts a function in a symbol's function cell, in place of any earlier one

    Scenario: A caller sees the newest definition
      Given I evaluate `(progn (defun my-f () 1) (defun my-caller () (my-f)))`
      Then `(list (my-caller) (progn (defun my-f () 2) (my-caller)))` returns `(1 2)`

    Scenario: A doc string, a declare form and an interactive form may precede the body
      Given I evaluate `(defun my-f (a) "Doc." (declare (indent 1)) (interactive "p") (list a))`
      Then `(list (my-f 1) (documentation 'my-f) (commandp 'my-f))` returns `((1) "Doc." t)`

    Scenario: A definition inside a function is global
      Given I evaluate `(funcall (lambda () (defun my-f () 1)))`
      Then `(my-f)` returns `1`

    @observed
    Scenario: The name is returned, and nil or a bad parameter is refused
      Then `(defun my-f ())` returns `my-f`
      And `(defun nil () 1)` signals `error`
      And `(defun my-g (1) 1)` signals `error`

  Rule: One function may have several names, and may call itself by one
    Manual: (elisp) Function Names

    Scenario: A copy of the definition still calls the original name
      Given I evaluate `(defun my-f (n) (if (= n 0) 'old (my-f (1- n))))`
      And I evaluate `(progn (fset 'my-g (symbol-function 'my-f)) (defun my-f (n) 'new))`
      Then `(list (my-g 0) (my-g 1))` returns `(old new)`

    Scenario: A variable of the same name does not hide the function
      Then `(let ((list '(1))) (list list list))` returns `((1) (1))`

  Rule: defalias defines a name as any function, macro, special form or other name

    Scenario: An alias follows its target
      Given I evaluate `(progn (defun my-f () 1) (defalias 'my-alias 'my-f) (defun my-f () 2))`
      Then `(list (my-alias) (symbol-function 'my-alias))` returns `(2 my-f)`

    Scenario: An alias of a special form does not evaluate its arguments
      Given I evaluate `(defalias 'my-if 'if)`
      Then `(my-if nil (note 1) (note 2))` returns `2`
      And the notes are `(2)`

    Scenario: The documentation is the target's unless one is given
      Given I evaluate `(progn (defun my-f () "Target." 1) (defalias 'my-a 'my-f) (defalias 'my-b 'my-f "Own."))`
      Then `(list (documentation 'my-a) (documentation 'my-b))` returns `("Target." "Own.")`

    Scenario: The defalias-fset-function property stores in place of fset
      Given I evaluate `(put 'my-f 'defalias-fset-function (lambda (name definition) (note (list name definition))))`
      And I evaluate `(defalias 'my-f 'car)`
      Then `(fboundp 'my-f)` returns `nil`
      And the notes are `((my-f car))`

    @since:30
    Scenario: A circle of aliases is refused
      Given I evaluate `(defalias 'my-a 'my-b)`
      Then `(defalias 'my-b 'my-a)` signals `cyclic-function-indirection`

  Rule: function-alias-p returns the names that an alias leads through

    @since:29
    Scenario: The chain ends at the last name
      Given I evaluate `(progn (defalias 'my-a 'my-b) (defalias 'my-b 'car))`
      Then `(list (function-alias-p 'my-a) (function-alias-p 'car) (function-alias-p 'my-void) (function-alias-p 1))` returns `((my-b car) nil nil nil)`
      And `(function-alias-p 'my-b)` returns `(car)`
