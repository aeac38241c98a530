Feature: Advising Named Functions
  Manual: (elisp) Advising Named Functions

  Rule: advice-add changes what a name does until advice-remove takes the advice away
    Manual: (elisp) Advising Functions

    Background:
      Given I evaluate `(progn (defun my-f (a) (* a 2)) (setq my-original (symbol-function 'my-f)) (advice-add 'my-f :filter-return '1+))`

    Scenario: The very same definition comes back
      Then `(my-f 3)` returns `7`
      When I evaluate `(advice-remove 'my-f '1+)`
      Then `(list (my-f 3) (eq my-original (symbol-function 'my-f)))` returns `(6 t)`

    Scenario: An inner piece is removed from under an outer one
      Given I evaluate `(progn (advice-add 'my-f :filter-return 'list) (advice-remove 'my-f '1+))`
      Then `(my-f 3)` returns `(6)`

    @observed
    Scenario: The same advice is not added twice
      Given I evaluate `(advice-add 'my-f :filter-return '1+)`
      Then `(my-f 3)` returns `7`

    @observed
    Scenario: A new defun keeps the advice, where fset drops it
      Then `(progn (defun my-f (a) (* a 10)) (my-f 3))` returns `31`
      And `(progn (fset 'my-f '-) (my-f 3))` returns `-3`

    @observed
    Scenario: Advice on an alias leaves its target alone
      Given I evaluate `(progn (defalias 'my-alias 'my-f) (advice-add 'my-alias :filter-return 'list))`
      Then `(list (my-alias 3) (my-f 3))` returns `((7) 7)`

  Rule: advice-add works on macros and on names that are not yet defined, and not on special forms

    Scenario: Advice waits for the definition
      Given I evaluate `(progn (advice-add 'my-f :filter-return '1+) (advice-add 'my-f :filter-return 'list) (advice-remove 'my-f 'list))`
      Then `(fboundp 'my-f)` returns `nil`
      And `(progn (defun my-f () 1) (my-f))` returns `2`

    Scenario: Advice on a macro works on the expansion
      Given I evaluate `(progn (defmacro my-macro (a) a) (advice-add 'my-macro :filter-return (lambda (form) (list 'quote form))))`
      Then `(my-macro (+ 1 2))` returns `(+ 1 2)`
      And `(progn (advice-mapc (lambda (f properties) (advice-remove 'my-macro f)) 'my-macro) (my-macro (+ 1 2)))` returns `3`

    Scenario: A special form cannot be advised
      Then `(advice-add 'if :before 'list)` signals an error

  Rule: advice-member-p finds a name's advice by function or name, and advice-mapc visits every piece

    Background:
      Given I evaluate `(progn (defun my-f () 1) (advice-add 'my-f :filter-return '1+ '((name . "mine"))))`

    Scenario: The piece is gone once it is removed by its name
      Then `(and (advice-member-p '1+ 'my-f) (advice-member-p "mine" 'my-f) t)` returns non-nil
      And `(progn (advice-remove 'my-f "mine") (advice-member-p '1+ 'my-f))` returns `nil`

    Scenario: The function and its properties are passed
      Given I evaluate `(advice-mapc (lambda (f properties) (note (list f properties))) 'my-f)`
      Then the notes are `((1+ ((name . "mine"))))`

  Rule: define-advice defines a piece of advice and adds it

    Background:
      Given I evaluate `(defun my-f () 1)`

    Scenario: A named piece is a function called SYMBOL@NAME
      Given I evaluate `(define-advice my-f (:filter-return (n) double) (* n 2))`
      Then `(list (my-f) (my-f@double 5))` returns `(2 10)`

    @since:30
    Scenario: The name removes the piece
      Given I evaluate `(define-advice my-f (:filter-return (n) double) (* n 2))`
      Then `(list (my-f) (progn (advice-remove 'my-f 'double) (my-f)))` returns `(2 1)`

    Scenario: An anonymous piece can have a depth
      Given I evaluate `(progn (define-advice my-f (:filter-return (n)) (* n 10)) (define-advice my-f (:filter-return (n) nil 50) (1+ n)))`
      Then `(my-f)` returns `20`
