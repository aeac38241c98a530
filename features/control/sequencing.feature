Feature: Sequencing
  Manual: (elisp) Sequencing

  Rule: The forms of a function's body run in the order written
    Manual: (elisp) Control Structures

    Scenario: The last form gives the function's value
      Then `(funcall (lambda () (note 1) (note 2) (note 3)))` returns `3`
      And the notes are `(1 2 3)`

  Rule: progn evaluates its forms in order and returns the last value

    Scenario: Three forms run once each
      Then `(progn (note 1) (note 2) (note 3))` returns `3`
      And the notes are `(1 2 3)`

    Scenario: No forms, or a last value of nil, give nil
      Then `(list (progn) (progn 1 nil) (progn nil 1))` returns `(nil nil 1)`

  Rule: prog1 evaluates its forms in order and returns the first value

    Scenario: The later forms run after the first
      Then `(prog1 (note 1) (note 2) (note 3))` returns `1`
      And the notes are `(1 2 3)`

    Scenario: The value is taken before later forms set the variable
      Then `(let ((l '(a b))) (list (prog1 (car l) (setq l (cdr l))) (prog1 l (setq l nil)) l))` returns `(a (b) nil)`

    Scenario: One form is enough, and a first value of nil is kept
      Then `(list (prog1 1) (prog1 nil 2))` returns `(1 nil)`

  Rule: prog2 evaluates its forms in order and returns the second value

    Scenario: The first and the later forms run too
      Then `(prog2 (note 1) (note 2) (note 3) (note 4))` returns `2`
      And the notes are `(1 2 3 4)`

    Scenario: Two forms are enough, and one is too few
      Then `(list (prog2 1 2) (prog2 1 nil 3))` returns `(2 nil)`
      And `(prog2 1)` signals an error
