Feature: Constructs for Combining Conditions
  Manual: (elisp) Combining Conditions

  Rule: not returns t for nil, and nil for anything else

    Scenario: Zero and empty arrays count as true
      Then `(mapcar #'not '(nil t 0 "" [] (nil)))` returns `(t nil nil nil nil nil)`
      And `(not (not 0))` returns `t`

  Rule: and evaluates its forms until one is nil

    Scenario: The forms after a nil are skipped
      Then `(and (note 1) (note nil) (note 3))` returns `nil`
      And the notes are `(1 nil)`

    Scenario: Otherwise the last value is the result
      Then `(and (note 0) (note "") (note 3))` returns `3`
      And the notes are `(0 "" 3)`

    Scenario: With no forms the result is t
      Then `(list (and) (and 5) (and nil))` returns `(t 5 nil)`

  Rule: or evaluates its forms until one is non-nil

    Scenario: That value is the result, and it is computed once
      Then `(or (note nil) (note 0) (note 3))` returns `0`
      And the notes are `(nil 0)`

    Scenario: With no true form the result is nil
      Then `(list (or) (or nil nil) (or nil 5))` returns `(nil nil 5)`

  Rule: xor returns its only non-nil argument, and otherwise nil

    Scenario: The four combinations of true and false
      Then `(list (xor nil nil) (xor 1 nil) (xor nil 2) (xor 1 2))` returns `(nil 1 2 nil)`

    Scenario: Both arguments are always evaluated
      Then `(xor (note 1) (note nil))` returns `1`
      And the notes are `(1 nil)`
