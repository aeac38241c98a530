Feature: Numeric Conversions
  Manual: (elisp) Numeric Conversions

  Rule: float gives a number as a float

    Scenario: An integer becomes a float, and a float stays
      Then `(list (float 3) (float -3) (float 0) (float 2.5) (float -0.0))` returns `(3.0 -3.0 0.0 2.5 -0.0)`

    @observed
    Scenario: An integer between two floats goes to the nearest, or the even one
      Then `(list (float 9007199254740993) (float 9007199254740995) (float 100000000000000000000001))` returns `(9007199254740992.0 9007199254740996.0 1.0000000000000001e+23)`

    @observed
    Scenario: An integer beyond the floats becomes infinite
      Then `(float (- (expt 10 400)))` returns `-1.0e+INF`

    @observed
    Scenario: A string is the wrong type
      Then `(float "1")` signals `(wrong-type-argument numberp "1")`

  Rule: truncate rounds towards zero

    Scenario: The fraction is dropped on both sides
      Then `(mapcar #'truncate '(1.9 -1.9 0.5 -0.5 2.0 7))` returns `(1 -1 0 0 2 7)`

    Scenario: A quotient is rounded towards zero for each pair of signs
      Then `(list (truncate 7 2) (truncate -7 2) (truncate 7 -2) (truncate -7 -2) (truncate 7.5 2.5))` returns `(3 -3 -3 3 3)`

  Rule: floor rounds towards minus infinity

    Scenario: A negative fraction goes away from zero
      Then `(mapcar #'floor '(1.9 -1.1 0.5 -0.5 -2.0 -7))` returns `(1 -2 0 -1 -2 -7)`

    Scenario: A quotient is rounded down for each pair of signs
      Then `(list (floor 7 2) (floor -7 2) (floor 7 -2) (floor -7 -2) (floor -6 2))` returns `(3 -4 -4 3 -3)`

    Scenario: Either argument may be a float
      Then `(list (floor 7.5 2) (floor -7 2.0) (floor 1 0.25))` returns `(3 -4 4)`

  Rule: ceiling rounds towards plus infinity

    Scenario: A positive fraction goes away from zero
      Then `(mapcar #'ceiling '(1.1 -1.9 0.5 -0.5 2.0 7))` returns `(2 -1 1 0 2 7)`

    Scenario: A quotient is rounded up for each pair of signs
      Then `(list (ceiling 7 2) (ceiling -7 2) (ceiling 7 -2) (ceiling -7 -2) (ceiling 6 2) (ceiling 7.5 2))` returns `(4 -3 -3 4 3 4)`

  Rule: round goes to the nearest integer, and from halfway to the even one

    Scenario: Other fractions go to the nearer side
      Then `(mapcar #'round '(1.4 1.6 -1.4 -1.6 7))` returns `(1 2 -1 -2 7)`

    Scenario: A half goes to the even neighbour on both sides of zero
      Then `(mapcar #'round '(0.5 1.5 2.5 3.5 -0.5 -1.5 -2.5))` returns `(0 2 2 4 0 -2 -2)`

    Scenario: Adding a half first would give another answer
      Then `(list (round 0.49999999999999994) (round 4503599627370497.0))` returns `(0 4503599627370497)`

    Scenario: A quotient halfway between goes to the even one
      Then `(list (round 5 2) (round 7 2) (round -5 2) (round 7 -2) (round 5.0 2) (round 5 3) (round -4 3))` returns `(2 4 -2 -4 2 2 -1)`

    Scenario: A quotient of bignums goes to the even one too
      Then `(list (round 100000000000000000000001 2) (round 100000000000000000000003 2))` returns `(50000000000000000000000 50000000000000000000002)`

  Rule: truncate, floor, ceiling and round give exact integers of any size

    Scenario: A large float becomes a bignum
      Then `(list (truncate 1e20) (floor -1e20) (ceiling 1e23) (round 1e19))` returns `(100000000000000000000 -100000000000000000000 99999999999999991611392 10000000000000000000)`

    Scenario: Integers are divided without passing through floats
      Then `(list (truncate 9007199254740993 1) (floor -100000000000000000000001 10) (ceiling 100000000000000000000001 10))` returns `(9007199254740993 -10000000000000000000001 10000000000000000000001)`

    Scenario: A nil divisor is no divisor
      Then `(list (truncate 2.5 nil) (floor 2.5 nil) (ceiling 2.5 nil) (round 2.5 nil))` returns `(2 2 3 2)`

    @observed
    Scenario: A quotient of floats is exact before it is rounded
      Then `(list (floor 1.0 0.1) (truncate 1.0 0.1) (ceiling 0.3 0.1) (round 0.35 0.1))` returns `(9 9 3 3)`

    @observed
    Scenario: An infinite divisor gives zero
      Then `(list (truncate 5 1.0e+INF) (floor -5 1.0e+INF))` returns `(0 0)`

    @observed
    Scenario: Infinity and NaN have no integer
      Then `(truncate 1.0e+INF)` signals `(overflow-error)`
      And `(round 0.0e+NaN)` signals `(overflow-error)`

  Rule: A zero divisor makes truncate, floor, ceiling and round signal arith-error

    Scenario: The integer zero is no divisor
      Then `(truncate 1 0)` signals `arith-error`
      And `(floor 1.5 0)` signals `arith-error`
      And `(ceiling 0 0)` signals `arith-error`
      And `(round 1 0)` signals `arith-error`

    Scenario: A float zero is no divisor either
      Then `(floor 1 0.0)` signals `arith-error`
      And `(round 1.0 -0.0)` signals `arith-error`
      And `(floor 0 1.0)` returns `0`
