Feature: Arithmetic Operations
  Manual: (elisp) Arithmetic Operations

  Rule: 1+ and 1- give the next and the previous number, and change no variable

    Scenario: The result has the argument's type
      Then `(list (1+ 4) (1+ -1) (1+ 0.5) (1- 4) (1- 0) (1- 0.5) (1- 100000000000000000000))` returns `(5 0 1.5 3 -1 -0.5 99999999999999999999)`

    Scenario: The variable keeps its value
      Given `n` is `4`
      Then `(list (1+ n) (1- n) n)` returns `(5 3 4)`

    @observed
    Scenario: nil is the wrong type
      Then `(1+ nil)` signals `(wrong-type-argument number-or-marker-p nil)`

  Rule: + adds any number of arguments

    Scenario: No argument gives zero, and one gives itself
      Then `(list (+) (+ 5) (+ 1 2 3 4) (+ 1 -3))` returns `(0 5 10 -2)`

    Scenario: One float anywhere makes the sum a float
      Then `(list (+ 1.0 2) (+ 1 2.0) (+ 1 2 3.0) (+ 100000000000000000000 1.0))` returns `(3.0 3.0 6.0 100000000000000000000.0)`

    Scenario: A sum grows past 32 and 64 bits
      Then `(list (+ 2147483647 1) (+ 9223372036854775807 1) (+ 18446744073709551615 1))` returns `(2147483648 9223372036854775808 18446744073709551616)`

    @observed
    Scenario: Terms are added from the left, exactly until the first float
      Then `(list (+ 9007199254740992 1 1 0.0) (+ 0.0 9007199254740992 1 1))` returns `(9007199254740994.0 9007199254740992.0)`

    @observed
    Scenario: A lone negative zero keeps its sign
      Then `(list (+ -0.0) (+ -0.0 -0.0) (+ -0.0 0))` returns `(-0.0 -0.0 0.0)`

    @observed
    Scenario: Even a single argument must be a number
      Then `(+ "1")` signals `(wrong-type-argument number-or-marker-p "1")`

  Rule: - negates one argument, and subtracts the others from the first of several

    Scenario: No argument gives zero, and one is negated
      Then `(list (-) (- 5) (- -5) (- 2.5) (- 100000000000000000000))` returns `(0 -5 5 -2.5 -100000000000000000000)`

    Scenario: Subtraction goes from the left
      Then `(list (- 10 1) (- 10 1 2 3) (- 1 10) (- 10 0.5) (- -9223372036854775808 1))` returns `(9 4 -9 9.5 -9223372036854775809)`

    @observed
    Scenario: Negating a float zero changes its sign
      Then `(list (- 0.0) (- -0.0) (- 0 0.0))` returns `(-0.0 0.0 0.0)`

  Rule: * multiplies any number of arguments

    Scenario: No argument gives one, and one gives itself
      Then `(list (*) (* 5) (* 2 3 4) (* -2 3) (* -2 -3))` returns `(1 5 24 -6 6)`

    Scenario: A float makes the product a float, even after zero
      Then `(list (* 2 1.5) (* 0 1.5) (* 2 3 1.0))` returns `(3.0 0.0 6.0)`

    Scenario: A product keeps every digit
      Then `(list (* 94906267 94906267) (* 4294967296 4294967296) (* -99999999999 99999999999))` returns `(9007199515875289 18446744073709551616 -9999999999800000000001)`

  Rule: / divides by each divisor in turn, and rounds a quotient of integers towards zero

    Scenario: The quotient is cut towards zero for each pair of signs
      Then `(list (/ 7 2) (/ -7 2) (/ 7 -2) (/ -7 -2) (/ 6 2) (/ -1 2))` returns `(3 -3 -3 3 3 0)`

    Scenario: Several divisors apply from the left
      Then `(list (/ 100 5 2) (/ 25 3 2))` returns `(10 4)`

    Scenario: Large integers are divided exactly
      Then `(list (/ 9007199254740993 1) (/ -100000000000000000000001 10) (/ 5 100000000000000000000))` returns `(9007199254740993 -10000000000000000000000 0)`

    Scenario: A float on either side keeps the fraction
      Then `(list (/ 7.0 2) (/ 7 2.0) (/ 6 2.0))` returns `(3.5 3.5 3.0)`

    @observed
    Scenario: A float at the end keeps the fractions of earlier divisions
      Then `(/ 5 2 1.0)` returns `2.5`

    Scenario: One argument gives its reciprocal
      Then `(list (/ 4.0) (/ 4) (/ 1) (/ -1) (/ -0.5))` returns `(0.25 0 1 -1 -2.0)`

  Rule: / by zero is an arith-error for integers, and infinite for floats

    Scenario: Integers cannot be divided by zero
      Then `(/ 1 0)` signals `arith-error`
      And `(/ 0 0)` signals `arith-error`
      And `(/ 0)` signals `arith-error`
      And `(/ 100000000000000000000 2 0)` signals `arith-error`

    Scenario: A float on either side gives a signed infinity
      Then `(list (/ 1.0 0) (/ 1 0.0) (/ -1 0.0) (/ 1 -0.0))` returns `(1.0e+INF 1.0e+INF -1.0e+INF -1.0e+INF)`

    @observed
    Scenario: The error carries no data
      Then `(/ 1 0)` signals `(arith-error)`

  Rule: % gives the remainder of integers, with the sign of the dividend

    Scenario: The divisor's sign does not matter
      Then `(list (% 7 3) (% -7 3) (% 7 -3) (% -7 -3) (% -6 3))` returns `(1 -1 1 -1 0)`

    Scenario: Bignums follow the same rule
      Then `(list (% -100000000000000000001 10) (% -5 100000000000000000000) (% most-negative-fixnum -1))` returns `(-1 -5 0)`

    Scenario: A float is an error on either side
      Then `(% 7.0 3)` signals an error
      And `(% 7 3.0)` signals an error

    @observed
    Scenario: A zero divisor signals arith-error
      Then `(% 7 0)` signals `(arith-error)`

  Rule: mod gives the remainder with the sign of the divisor

    Scenario: The dividend's sign does not decide
      Then `(list (mod 7 3) (mod -7 3) (mod 7 -3) (mod -7 -3))` returns `(1 2 -2 -1)`

    Scenario: An exact multiple leaves zero for any signs
      Then `(list (mod -6 3) (mod 6 -3) (mod 0 -3))` returns `(0 0 0)`

    Scenario: Floats follow the same rule
      Then `(list (mod 5.5 2) (mod -5.5 2) (mod 5.5 -2) (mod -7 -2.5) (mod 7 2.0))` returns `(1.5 0.5 -0.5 -2.0 1.0)`

    Scenario: The remainder of bignums has the sign of the divisor too
      Then `(list (mod -100000000000000000001 10) (mod -5 100000000000000000000) (mod 100000000000000000001 -10))` returns `(9 99999999999999999995 -9)`

    Scenario: A zero divisor is an error only for two integers
      Then `(mod 7 0)` signals `arith-error`
      And `(list (isnan (mod 7.0 0)) (isnan (mod 7 0.0)))` returns `(t t)`

    @observed
    Scenario: The remainder of a huge float is exact
      Then `(mod 1e22 7)` returns `4.0`
