Feature: Core Advising Primitives
  Manual: (elisp) Core Advising Primitives

  Rule: add-function wraps the function in a place, and remove-function takes the advice off again

    Scenario: A symbol stands for its default value
      Given I evaluate `(progn (defvar my-function 'list) (set (make-local-variable 'my-function) 'vector))`
      And I evaluate `(add-function :filter-return my-function 'length)`
      Then `(list (funcall my-function 1) (funcall (default-value 'my-function) 1))` returns `([1] 1)`
      And `(progn (remove-function my-function 'length) (default-value 'my-function))` returns `list`

    Scenario: A lexical variable is written with var
      Then `(let ((f 'list)) (add-function :filter-return (var f) 'length) (list (funcall f 'a) (progn (remove-function (var f) 'length) f)))` returns `(1 list)`

    Scenario: Any place will do, and an equal lambda removes the advice
      Given I evaluate `(setq my-x (list '1+))`
      And I evaluate `(add-function :filter-return (car my-x) '(lambda (n) (* n 10)))`
      Then `(funcall (car my-x) 1)` returns `20`
      And `(progn (remove-function (car my-x) '(lambda (n) (* n 10))) my-x)` returns `(1+)`

    Scenario: Removing what was never added changes nothing
      Given I evaluate `(progn (defvar my-function '1+) (add-function :filter-return my-function '1+) (remove-function my-function 'car))`
      Then `(funcall my-function 1)` returns `3`

  Rule: add-function on (local SYMBOL) advises a variable in the current buffer alone

    Background:
      Given I evaluate `(defvar my-function '1+)`
      And I evaluate `(add-function :filter-return (local 'my-function) 'list)`

    Scenario: The default value has no advice
      Then `(list (funcall my-function 1) (default-value 'my-function))` returns `((2) 1+)`

    @observed
    Scenario: The advice wraps whatever the default value becomes
      Given I evaluate `(set-default 'my-function '1-)`
      Then `(funcall my-function 1)` returns `(0)`

    @observed
    Scenario: Removing the last piece removes the local binding
      Given I evaluate `(remove-function (local 'my-function) 'list)`
      Then `(list my-function (local-variable-p 'my-function))` returns `(1+ nil)`

  Rule: The depth given to add-function orders the advice, and among equals the newest is outermost

    Background:
      Given I evaluate `(defvar my-function 'note)`

    Scenario: Without depths the newest runs first before and last after
      Given I evaluate `(progn (add-function :before my-function (lambda (a) (note 'b1))) (add-function :before my-function (lambda (a) (note 'b2))))`
      And I evaluate `(progn (add-function :after my-function (lambda (a) (note 'a1))) (add-function :after my-function (lambda (a) (note 'a2))))`
      And I evaluate `(funcall my-function 'f)`
      Then the notes are `(b2 b1 f a1 a2)`

    Scenario: A greater depth is nearer to the function
      Given I evaluate `(progn (add-function :before my-function (lambda (a) (note -1)) '((depth . -1))) (add-function :before my-function (lambda (a) (note 0))))`
      And I evaluate `(progn (add-function :before my-function (lambda (a) (note 'old)) '((depth . 5))) (add-function :before my-function (lambda (a) (note 'new)) '((depth . 5))))`
      And I evaluate `(funcall my-function 'f)`
      Then the notes are `(-1 0 new old f)`

    Scenario: An innermost override leaves the other advice at work
      Given I evaluate `(progn (add-function :filter-return my-function 'list) (add-function :override my-function '1+ '((depth . 100))))`
      Then `(funcall my-function 1)` returns `(2)`
      And `(progn (add-function :override my-function '1-) (funcall my-function 1))` returns `0`

  Rule: advice-function-member-p finds advice by function or name, and advice-function-mapc visits every piece

    Background:
      Given I evaluate `(defvar my-function 'note)`
      And I evaluate `(progn (add-function :filter-return my-function '1+ '((name . my-name))) (add-function :filter-return my-function 'list))`

    Scenario: The original function is no piece of advice
      Then `(and (advice-function-member-p '1+ my-function) (advice-function-member-p 'my-name my-function) t)` returns non-nil
      And `(advice-function-member-p 'note my-function)` returns `nil`

    Scenario: The name removes the piece
      Given I evaluate `(remove-function my-function 'my-name)`
      Then `(funcall my-function 1)` returns `(1)`

    @observed
    Scenario: The pieces come from the outermost, with their properties
      Given I evaluate `(advice-function-mapc (lambda (f properties) (note (list f properties))) my-function)`
      Then the notes are `((list nil) (1+ ((name . my-name))))`

    @observed
    Scenario: A piece takes the place of one with the same name or function
      Given I evaluate `(progn (add-function :filter-return my-function '1- '((name . my-name))) (add-function :filter-return my-function 'list))`
      Then `(funcall my-function 5)` returns `(4)`

  Rule: Advice inherits the interactive spec, replaces it, or computes one with advice-eval-interactive-spec

    Background:
      Given I evaluate `(defun my-command (a) (interactive (list 'own)) a)`

    Scenario: Advice that is no command keeps the spec
      Given I evaluate `(advice-add 'my-command :filter-return 'list)`
      Then `(call-interactively 'my-command)` returns `(own)`

    Scenario: Advice that is a command brings its own spec
      Given I evaluate `(advice-add 'my-command :before (lambda (a) (interactive (list 'new)) nil))`
      Then `(call-interactively 'my-command)` returns `new`

    Scenario: A spec that is a function gets the old spec
      Given I evaluate `(advice-add 'my-command :before (lambda (a) (interactive (lambda (spec) (list (advice-eval-interactive-spec spec)))) nil))`
      Then `(call-interactively 'my-command)` returns `(own)`

    Scenario: A string of codes gives a list of arguments
      Then `(let ((current-prefix-arg '(4))) (advice-eval-interactive-spec "p\nP"))` returns `(4 (4))`
