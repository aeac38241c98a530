Feature: Conditionals
  Manual: (elisp) Conditionals

  Rule: if evaluates its second form when the condition is non-nil, and otherwise the rest

    Scenario: A true condition runs the second form alone
      Then `(if (note 'test) (note 1) (note 2) (note 3))` returns `1`
      And the notes are `(test 1)`

    Scenario: A false condition runs all the later forms
      Then `(if (note nil) (note 1) (note 2) (note 3))` returns `3`
      And the notes are `(nil 2 3)`

    Scenario: Zero and empty arrays are true, and only nil is false
      Then `(mapcar (lambda (a) (if a 'yes 'no)) '(0 0.0 "" [] (nil) false ()))` returns `(yes yes yes yes yes yes no)`

    Scenario: A missing alternative gives nil, and a nil result does not lead to it
      Then `(list (if nil 1) (if t nil 2) (if t 3))` returns `(nil nil 3)`

  Rule: when runs its body only if the condition is non-nil

    Scenario: A true condition runs every form
      Then `(when (note 0) (note 1) (note 2))` returns `2`
      And the notes are `(0 1 2)`

    Scenario: A false condition or an empty body gives nil
      Then `(list (when nil (note 1) (note 2)) (when (note 3)))` returns `(nil nil)`
      And the notes are `(3)`

  Rule: unless runs its body only if the condition is nil

    Scenario: A false condition runs every form
      Then `(unless (note nil) (note 1) (note 2))` returns `2`
      And the notes are `(nil 1 2)`

    Scenario: A true condition gives nil and not its own value
      Then `(list (unless (note 0) (note 1) (note 2)) (unless nil))` returns `(nil nil)`
      And the notes are `(0)`

  Rule: cond runs the first clause whose condition is non-nil

    Scenario: Later conditions are not evaluated
      Then `(cond ((note nil) (note 1)) ((note 2) (note 3) (note 4)) ((note 5) 6))` returns `4`
      And the notes are `(nil 2 3 4)`

    Scenario: A clause that returns nil still ends the search
      Then `(list (cond (t nil) (t 1)) (cond (nil 1) (t 2)))` returns `(nil 2)`

    Scenario: A clause with no body returns its condition, evaluated once
      Then `(cond ((note nil)) ((note 7)) (t 8))` returns `7`
      And the notes are `(nil 7)`

    Scenario: No true clause, or none at all, gives nil
      Then `(list (cond (nil 1)) (cond) (cond (1 2)))` returns `(nil nil 2)`

    @observed
    Scenario: An empty clause fails, and an atom is an error only when it is reached
      Then `(list (cond () (t 1)) (cond (t 2) 5))` returns `(1 2)`
      And `(cond (nil 1) 5)` signals `(wrong-type-argument listp 5)`
