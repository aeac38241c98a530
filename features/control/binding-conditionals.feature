Feature: Conditionals That Bind Variables
  Manual: (elisp) Conditionals

  Background:
    Given I evaluate `(require 'subr-x)`

  Rule: if-let* binds its variables in turn, and stops at the first nil

    Scenario: Each value sees the bindings before it
      Then `(if-let* ((a 1) (b (+ a 1))) (list a b) 'no)` returns `(1 2)`

    Scenario: A nil value skips the later ones and runs every alternative form
      Then `(if-let* ((a (note 1)) (b (note nil)) (c (note 3))) (note 'yes) (note 4) (note 5))` returns `5`
      And the notes are `(1 nil 4 5)`

    Scenario: An entry without a variable is only tested
      Then `(list (if-let* ((a 1) ((> a 0))) a 'no) (if-let* ((a 1) ((< a 0))) a 'no) (if-let* ((a nil)) 1))` returns `(1 no nil)`

    Scenario: The bindings end with the form
      Then `(let ((a 'outer)) (list (if-let* ((a 'inner)) a) a))` returns `(inner outer)`

    @observed
    Scenario: A bare symbol tests that variable, and an empty list is true
      Then `(let ((a 1) (b nil)) (list (if-let* (a) a 'no) (if-let* (a b) a 'no) (if-let* () 'yes 'no)))` returns `(1 no yes)`

    @observed
    Scenario: The alternative sees the bindings, with nil for those not reached
      Then `(let ((c 'outer)) (if-let* ((a 1) (b nil) (c 3)) 'yes (list a b c)))` returns `(1 nil nil)`

    @observed
    Scenario: An entry with two value forms is an error
      Then `(if-let* ((a 1 2)) a)` signals `error`

  Rule: when-let* runs all of its body if no binding is nil

    Scenario: The last form of the body gives the value
      Then `(when-let* ((a 1) (b (+ a 1)) ((note b))) (note 'body) (list a b))` returns `(1 2)`
      And the notes are `(2 body)`

    Scenario: A nil value skips the later bindings and the body
      Then `(when-let* ((a (note nil)) (b (note 2))) (note 3) (note 4))` returns `nil`
      And the notes are `(nil)`

    @observed
    Scenario: Without a body the result is nil
      Then `(list (when-let* ((a 1))) (when-let* ((a 1)) a))` returns `(nil 1)`

  Rule: and-let* is like when-let*, but without a body it returns the last binding

    Scenario: A body gives its last value
      Then `(list (and-let* ((a 1)) (note a) (+ a 1)) (and-let* ((a nil)) (note 3)))` returns `(2 nil)`
      And the notes are `(1)`

    Scenario: The last binding or test is the value
      Then `(list (and-let* ((a 1) (b (+ a 1)))) (and-let* ((a 1) ((+ a 2)))) (and-let* ((a nil) (b 2))))` returns `(2 3 nil)`

    @observed
    Scenario: With no bindings and no body it returns t
      Then `(and-let* ())` returns `t`

  @since:29
  Rule: while-let repeats its bindings and its body until a binding is nil

    Scenario: The values are computed anew for each round, and the result is nil
      Then `(let ((l '(1 2 nil 4))) (while-let ((a (car l)) (b (* a 10))) (note b) (setq l (cdr l))))` returns `nil`
      And the notes are `(10 20)`

    Scenario: A body that returns nil does not end the loop
      Then `(let ((i 0)) (while-let (((< i 3))) (setq i (1+ i)) nil) i)` returns `3`

  @observed
  Rule: if-let and when-let also take one binding with no list around it

    Scenario: One binding and a list of bindings both work
      Then `(list (if-let (a 1) a 'no) (if-let ((a 1) (b nil)) a 'no) (when-let (a 2) a) (when-let ((a 3)) a))` returns `(1 no 2 3)`
      And `(if-let (a nil) 'yes 'no)` returns `no`
