Feature: Iteration
  Manual: (elisp) Iteration

  Rule: while runs its body for as long as the condition is non-nil, and returns nil

    Scenario: The condition is evaluated before each round and once more
      Then `(let ((i 0)) (while (note (< i 2)) (note i) (setq i (1+ i))))` returns `nil`
      And the notes are `(t 0 t 1 nil)`

    Scenario: A condition that starts as nil skips the body
      Then `(while (note nil) (note 1))` returns `nil`
      And the notes are `(nil)`

    Scenario: The condition may do all the work
      Then `(let ((i 0)) (while (progn (setq i (1+ i)) (< i 3))) i)` returns `3`

    Scenario: A round is finished even when the condition has become false
      Then `(let ((go t)) (while go (setq go nil) (note 'rest)))` returns `nil`
      And the notes are `(rest)`

    Scenario: The number of rounds is not limited by the depth of evaluation
      Then `(let ((i 0)) (while (< i 5000) (setq i (1+ i))) i)` returns `5000`

  Rule: dolist runs its body with a variable bound to each element

    Scenario: The list is evaluated once, and a nil element does not end it
      Then `(dolist (a (note '(1 nil 3))) (note a) 'ignored)` returns `nil`
      And the notes are `((1 nil 3) 1 nil 3)`

    Scenario: RESULT is evaluated after the last round, even if there was none
      Then `(let (r) (list (dolist (a '(1 2) r) (setq r (cons a r))) (dolist (a nil 'done) (setq r a))))` returns `((2 1) done)`

    Scenario: The variable is local, and the list form sees the outer one
      Then `(let ((a '(1 2))) (dolist (a a) (note a)) a)` returns `(1 2)`
      And the notes are `(1 2)`

    Scenario: Setting the variable changes neither the list nor the rounds
      Then `(let ((l (list 1 2))) (dolist (a l) (note a) (setq a nil)) l)` returns `(1 2)`
      And the notes are `(1 2)`

    @observed
    Scenario: An element that the body adds at the end is visited
      Then `(let ((l (list 1))) (dolist (a l) (note a) (if (eq a 1) (setcdr l (list 2)))))` returns `nil`
      And the notes are `(1 2)`

    @observed
    Scenario: A dotted list signals after its elements, and a vector at once
      Then `(dolist (a '(1 . 2)) (note a))` signals `(wrong-type-argument listp 2)`
      And `(dolist (a [3]) (note a))` signals `(wrong-type-argument listp [3])`
      And the notes are `(1)`

    @observed
    Scenario: Each round has its own lexical binding for a closure to keep
      Then `(let (fs) (dolist (a '(1 2)) (setq fs (cons (lambda () a) fs))) (mapcar #'funcall fs))` returns `(2 1)`

    @observed @since:30
    Scenario: RESULT does not see the variable
      Then `(let ((a 'outer)) (dolist (a '(1) a)))` returns `outer`

    @observed @until:28 @dynamic-binding
    Scenario: With dynamic binding RESULT sees the variable as nil
      Then `(let ((a 'outer)) (list (dolist (a '(1) a)) a))` returns `(nil outer)`

    @observed
    Scenario: A specification needs two or three parts
      Then `(dolist (a))` signals `wrong-number-of-arguments`
      And `(dolist (a nil 1 2))` signals `wrong-number-of-arguments`

  Rule: dotimes runs its body for each integer from zero up to, but not including, a count

    Scenario: The count is evaluated once
      Then `(dotimes (i (note 3)) (note i) 'ignored)` returns `nil`
      And the notes are `(3 0 1 2)`

    Scenario: Zero or a negative count runs no round
      Given I evaluate `(progn (dotimes (i 0) (note i)) (dotimes (i -1) (note i)) (dotimes (i 1) (note i)))`
      Then the notes are `(0)`

    Scenario: RESULT is evaluated after the last round
      Then `(let ((sum 0)) (dotimes (i 4 sum) (setq sum (+ sum i))))` returns `6`

    Scenario: The variable is local, and the count sees the outer one
      Then `(let ((i 2)) (dotimes (i i) (note i)) i)` returns `2`
      And the notes are `(0 1)`

    @observed
    Scenario: RESULT sees the number of rounds, and a float count is a bound
      Then `(list (dotimes (i 3 i)) (dotimes (i -1 i)) (dotimes (i 2.5 i)))` returns `(3 0 3)`

    @observed
    Scenario: Each round has its own lexical binding of the counter
      Then `(let (fs) (dotimes (i 3) (setq fs (cons (lambda () i) fs)) (setq i (* i 10))) (mapcar #'funcall fs))` returns `(20 10 0)`

    @observed @until:28 @dynamic-binding
    Scenario: With dynamic binding the body can skip rounds by setting the variable
      Given I evaluate `(dotimes (i 4) (note i) (setq i (1+ i)))`
      Then the notes are `(0 2)`
