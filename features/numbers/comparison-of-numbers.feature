Feature: Comparison of Numbers
  Manual: (elisp) Comparison of Numbers

  Rule: = tells whether all its arguments have one numeric value, whatever their types

    Scenario: An integer equals the float of its value
      Then `(list (= 1 1.0) (= 1 1.5) (= (expt 2 70) (expt 2.0 70)))` returns `(t nil t)`

    Scenario: Every argument takes part in it
      Then `(list (= 2 2 2) (= 2 2 3) (= 3 2 2) (= 2 3 2) (= 2))` returns `(t nil nil nil t)`

    Scenario: Separately computed bignums are compared by value
      Then `(list (= (expt 10 30) (expt 1000 10)) (= (expt 10 30) (1+ (expt 10 30))))` returns `(t nil)`

    Scenario: An integer is not rounded for comparison with a float
      Then `(list (= 9007199254740993 9007199254740992.0) (= 9007199254740992 9007199254740992.0) (= (1+ (expt 2 70)) (expt 2.0 70)))` returns `(nil t nil)`

    Scenario: What is no number is an error
      Then `(= 1 "1")` signals an error
      And `(= nil nil)` signals an error

    @observed
    Scenario: The error names the offending argument
      Then `(= 1 'a)` signals `(wrong-type-argument number-or-marker-p a)`

  Rule: eql compares numbers by type and value, and other objects as eq does

    Scenario: An integer is not eql to a float
      Then `(list (eql 1 1.0) (eql 1 1) (eql 1.5 (+ 1.0 0.5)) (eql 1.5 2.5))` returns `(nil t t nil)`

    Scenario: Bignums of one value are eql
      Then `(list (eql (expt 10 30) (expt 1000 10)) (eql (expt 10 30) 1e30))` returns `(t nil)`

    Scenario: Zeros and NaNs go by their bits
      Then `(list (eql 0.0 -0.0) (eql 0.0e+NaN 0.0e+NaN))` returns `(nil t)`

    Scenario: Lists and strings go by identity
      Then `(list (eql (list 1) (list 1)) (eql (copy-sequence "a") (copy-sequence "a")) (eql 'a 'a))` returns `(nil nil t)`

  Rule: /= tells whether two numbers differ in value

    Scenario: A difference of type is no difference
      Then `(list (/= 1 2) (/= 2 1) (/= 1 1) (/= 1 1.0) (/= 0.0 -0.0))` returns `(t t nil nil nil)`

    Scenario: A NaN differs even from itself
      Then `(/= 0.0e+NaN 0.0e+NaN)` returns `t`

    @observed
    Scenario: It takes exactly two arguments
      Then `(/= 1 2 3)` signals `wrong-number-of-arguments`

  Rule: <, <=, > and >= hold when each argument is so related to the next

    Scenario: Less than excludes equal neighbours
      Then `(list (< 1 2 3) (< 1 2 2) (< 1 3 2) (< 2 1 3) (< 1 1.0))` returns `(t nil nil nil nil)`

    Scenario: Less or equal admits equal neighbours
      Then `(list (<= 1 2 2) (<= 1 1.0) (<= 1 3 2) (<= 2 1 3))` returns `(t t nil nil)`

    Scenario: Greater than excludes equal neighbours
      Then `(list (> 3 2 1) (> 3 2 2) (> 3 1 2) (> 2 3 1) (> 1.0 1))` returns `(t nil nil nil nil)`

    Scenario: Greater or equal admits equal neighbours
      Then `(list (>= 3 2 2) (>= 1.0 1) (>= 3 1 2) (>= 2 3 1))` returns `(t t nil nil)`

    Scenario: A single argument is in order
      Then `(list (< 1) (<= 1) (> 1) (>= 1))` returns `(t t t t)`

    Scenario: An integer and a float are ordered exactly
      Then `(list (> 9007199254740993 9007199254740992.0) (<= 9007199254740993 9007199254740992.0) (< -1 -0.5 0))` returns `(t nil t)`

    Scenario: Bignums are ordered by sign and size
      Then `(list (< (- (expt 10 31)) (- (expt 10 30)) 0 (expt 10 30) (1+ (expt 10 30))) (> 0 (expt 10 30)))` returns `(t nil)`

    @observed
    Scenario: Arguments after a failed pair are not checked
      Then `(< 2 1 'a)` returns `nil`
      And `(< 1 2 'a)` signals `(wrong-type-argument number-or-marker-p a)`

  Rule: max and min return the largest and the smallest argument, in its own type

    Scenario: The winner may stand anywhere
      Then `(list (max 3 1 2) (max 1 3 2) (max -3 -2 -1) (max 7) (min 1 3 2) (min 3 1 2) (min 3 2 1) (min 7))` returns `(3 3 -1 7 1 1 1 7)`

    Scenario: A float among the losers does not make the result a float
      Then `(list (max 1 3 2.5) (max 1 2.5) (min 1 2.5) (min 3 2.5))` returns `(3 2.5 1 2.5)`

    Scenario: A large integer wins by its last digit
      Then `(list (max 9007199254740992.0 9007199254740993) (min (1+ (expt 10 30)) (expt 10 30)))` returns `(9007199254740993 1000000000000000000000000000000)`

    @observed
    Scenario: The first of equal arguments wins
      Then `(list (max 1 1.0) (max 1.0 1) (min 1 1.0) (min 0.0 -0.0) (max -0.0 0.0))` returns `(1 1.0 1 0.0 -0.0)`

    @observed
    Scenario: A NaN wins wherever it stands
      Then `(mapcar #'isnan (list (max 1 0.0e+NaN 2) (max 0.0e+NaN 1) (min 1 0.0e+NaN) (min 0.0e+NaN 1)))` returns `(t t t t)`

    @observed
    Scenario: Even a single argument must be a number
      Then `(max 'a)` signals `(wrong-type-argument number-or-marker-p a)`

  Rule: abs gives the size of a number, in the same type

    Scenario: Negative numbers lose their sign
      Then `(mapcar #'abs '(-3 3 0 -2.5 2.5 -1.0e+INF -100000000000000000000))` returns `(3 3 0 2.5 2.5 1.0e+INF 100000000000000000000)`

    Scenario: The least fixnum has a positive size
      Then `(+ (abs most-negative-fixnum) most-negative-fixnum)` returns `0`

    @observed
    Scenario: Negative zero loses its sign too
      Then `(abs -0.0)` returns `0.0`

    @observed
    Scenario: What is no number is the wrong type
      Then `(abs nil)` signals `(wrong-type-argument numberp nil)`
