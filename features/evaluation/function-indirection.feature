Feature: Symbol Function Indirection
  Manual: (elisp) Function Indirection

  Rule: A call follows function cells until it finds something other than a symbol

    Scenario: A chain of two names leads to a primitive
      Given I evaluate `(progn (fset 'my-first 'car) (fset 'my-erste 'my-first))`
      Then `(my-erste '(1 2))` returns `1`

    Scenario: The chain is followed anew at each call
      Given I evaluate `(progn (fset 'my-first 'car) (fset 'my-erste 'my-first) (my-erste nil) (fset 'my-first 'cdr))`
      Then `(my-erste '(1 2))` returns `(2)`

    Scenario: A chain may end at a special form or a macro
      Given I evaluate `(progn (fset 'my-if 'if) (defmacro my-m (a) (list 'quote a)) (fset 'my-n 'my-m))`
      Then `(list (my-if nil (note 1) (note 2)) (my-n (note 3)))` returns `(2 (note 3))`
      And the notes are `(2)`

  Rule: A chain that ends at an object which cannot be called signals invalid-function

    Scenario: The cell holds a number or a plain list
      Given I evaluate `(progn (fset 'my-f 5) (fset 'my-g '(1 2)))`
      Then `(my-f)` signals `invalid-function`
      And `(my-g)` signals `invalid-function`

    Scenario: A number or a string heads the form
      Then `(1 2)` signals `invalid-function`
      And `("car" nil)` signals `invalid-function`

    @observed
    Scenario: The error names the head of the form and not the end of the chain
      Given I evaluate `(progn (fset 'my-f 'my-g) (fset 'my-h 'my-i) (fset 'my-i 5))`
      Then `(my-f)` signals `(void-function my-f)`
      And `(my-h)` signals `(invalid-function my-h)`

  Rule: A lambda expression may head a call

    Scenario: The arguments are bound to its parameters
      Then `((lambda (a &optional b &rest c) (list a b c)) (+ 1 2))` returns `(3 nil nil)`
      And `((lambda (a &optional b &rest c) (list a b c)) 1 2 3 4)` returns `(1 2 (3 4))`

  Rule: indirect-function returns the end of a chain of function cells

    Scenario: A chain of symbols is followed to its end
      Given I evaluate `(progn (fset 'my-a 'my-b) (fset 'my-b 'my-c) (fset 'my-c '(lambda () 1)))`
      Then `(indirect-function 'my-a)` returns `(lambda () 1)`

    Scenario: An object other than a symbol comes back as it is
      Then `(list (indirect-function 5) (indirect-function "car") (indirect-function '(car)))` returns `(5 "car" (car))`

    Scenario: A chain that ends at a void name gives nil, whatever the second argument
      Given I evaluate `(progn (fset 'my-a 'my-b) (fset 'my-c 7))`
      Then `(list (indirect-function 'my-a) (indirect-function 'my-a t) (indirect-function nil) (indirect-function 'my-c t))` returns `(nil nil nil 7)`
