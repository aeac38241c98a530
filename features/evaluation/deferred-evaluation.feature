Feature: Deferred and Lazy Evaluation
  Manual: (elisp) Deferred Eval

  Background:
    Given I evaluate `(require 'thunk)`

  Rule: thunk-delay puts off its forms until thunk-force asks for their value

    Scenario: The forms run at the first force and never again
      Given I evaluate `(setq my-thunk (thunk-delay (note 1) (note 2)))`
      Then the notes are `nil`
      And `(list (thunk-force my-thunk) (thunk-force my-thunk))` returns `(2 2)`
      And the notes are `(1 2)`

    Scenario: A result of nil is remembered too
      Then `(let ((th (thunk-delay (note 1) nil))) (list (thunk-force th) (thunk-force th)))` returns `(nil nil)`
      And the notes are `(1)`

    Scenario: A thunk sees the lexical variables of its maker as they are when it is forced
      Then `(thunk-force (let* ((a 1) (th (thunk-delay a))) (setq a 2) th))` returns `2`

    Scenario: Each evaluation of thunk-delay has its own memory
      Given I evaluate `(defun my-make (a) (thunk-delay (note a)))`
      Then `(list (thunk-force (my-make 1)) (thunk-force (my-make 2)))` returns `(1 2)`

    @observed
    Scenario: A force that signals leaves the thunk to be tried again
      Given I evaluate `(setq my-thunk (thunk-delay (note 1) (car 2)))`
      Then `(thunk-force my-thunk)` signals an error
      And `(thunk-force my-thunk)` signals an error
      And the notes are `(1 1)`

    @observed
    Scenario: thunk-evaluated-p tells whether the value is known
      Then `(let ((th (thunk-delay nil))) (list (thunk-evaluated-p th) (thunk-force th) (thunk-evaluated-p th)))` returns `(nil nil t)`

    @dynamic-binding
    Scenario: The macro needs lexical binding
      Then `(thunk-delay 1)` signals an error

  Rule: thunk-let evaluates a binding when its variable is first used, and at most once

    Scenario: The order of use decides, and an unused binding never runs
      Then `(thunk-let ((a (note 1)) (b (note 2)) (c (note 3))) (note 'body) (list b a b))` returns `(2 1 2)`
      And the notes are `(body 2 1)`

    Scenario: The value forms do not see each other's variables
      Then `(let ((a 'outer)) (thunk-let ((a 'inner) (b a)) (list a b)))` returns `(inner outer)`

    Scenario: An inner binding or a quote hides the lazy variable
      Then `(thunk-let ((a (note 1))) (list (let ((a 2)) a) (funcall (lambda (a) a) 3) 'a))` returns `(2 3 a)`
      And `(thunk-let ((a (note 4))) a)` returns `4`
      And the notes are `(4)`

    @observed
    Scenario: Setting a lazy variable signals void-function
      Then `(thunk-let ((a 1)) (setq a 2))` signals `void-function`

    @observed
    Scenario: A binding needs exactly one value form
      Then `(thunk-let (a) 1)` signals `(error "Bad binding in thunk-let" a)`

  Rule: thunk-let* lets each lazy binding use those before it

    Scenario: Forcing the last binding forces only what it needs
      Then `(thunk-let* ((a (note 1)) (b (progn (note 'b) (+ a 1))) (c (note 'c))) (* b 10))` returns `20`
      And the notes are `(b 1)`

    Scenario: A binding may reuse an earlier name
      Then `(thunk-let* ((a 1) (a (+ a 1))) a)` returns `2`
