Feature: Float Basics
  Manual: (elisp) Float Basics

  Rule: A float is written with digits after a point, or an exponent, or both

    Scenario: Five spellings give the same float
      Then `(list 2500.0 +25e2 25.0e+2 +2500000e-3 .25e4)` returns `(2500.0 2500.0 2500.0 2500.0 2500.0)`

    Scenario: A point with nothing after it makes an integer
      Then `(list (floatp 15.) (floatp 15.0) (floatp 15e0) (floatp 15.e0))` returns `(nil t t t)`

    Scenario: A float has the precision of a double
      Then `(list (= 1.0 1.0000000000000001) (= 1.0 1.0000000000000002))` returns `(t nil)`

    Scenario: The range of a double ends in infinity and in zero
      Then `(list (* 1e308 10) (* -1e308 10) (/ 5e-324 2) (* 5e-324 2))` returns `(1.0e+INF -1.0e+INF 0.0 1e-323)`

  Rule: Negative zero is numerically zero, but equal and eql tell the two apart

    Scenario: Comparison takes the zeros for one number
      Then `(list (= 0.0 -0.0) (< -0.0 0.0) (= -0.0 0))` returns `(t nil t)`

    Scenario: Equality of objects sees the sign
      Then `(list (equal 0.0 -0.0) (eql 0.0 -0.0) (equal -0.0 -0.0))` returns `(nil nil t)`

    Scenario: A table from make-hash-table keeps the zeros apart under puthash and gethash
      Given `h` is `(make-hash-table :test 'eql)`
      When I evaluate `(puthash 0.0 'plus h)`
      Then `(list (gethash 0.0 h) (gethash -0.0 h))` returns `(plus nil)`

  Rule: A NaN is numerically equal to nothing, but is equal to a NaN of the same sign

    Scenario: No comparison with a NaN holds
      Then `(list (= 0.0e+NaN 0.0e+NaN) (< 0.0e+NaN 1) (> 0.0e+NaN 1) (<= 0.0e+NaN 1) (>= 1 0.0e+NaN))` returns `(nil nil nil nil nil)`

    Scenario: Two NaNs are equal only with one sign
      Then `(list (equal 0.0e+NaN 0.0e+NaN) (equal 0.0e+NaN -0.0e+NaN) (eql -0.0e+NaN -0.0e+NaN))` returns `(t nil t)`

  Rule: The infinities are floats that lie beyond every other number

    Scenario: Infinity exceeds the largest float
      Then `(list (floatp 1.0e+INF) (> 1.0e+INF 1.7976931348623157e308) (< -1.0e+INF -1e308) (= 1.0e+INF -1.0e+INF))` returns `(t t t nil)`

    Scenario: Infinity exceeds an integer too large for a float
      Then `(list (< (expt 10 400) 1.0e+INF) (= (expt 10 400) 1.0e+INF))` returns `(t nil)`

  Rule: isnan tells whether a float is a NaN

    Scenario: Operations without an answer give a NaN
      Then `(list (isnan (/ 0.0 0.0)) (isnan (- 1.0e+INF 1.0e+INF)) (isnan (* 0 1.0e+INF)) (isnan -0.0e+NaN))` returns `(t t t t)`

    Scenario: Infinities and ordinary floats are no NaN
      Then `(list (isnan 1.0e+INF) (isnan 0.0))` returns `(nil nil)`

    @observed
    Scenario: An integer is the wrong type
      Then `(isnan 1)` signals `(wrong-type-argument floatp 1)`

  Rule: frexp splits a float into a significand from a half up to one, and a power of two

    Scenario: A power of two has the significand one half
      Then `(list (frexp 8.0) (frexp 1.0) (frexp 0.25))` returns `((0.5 . 4) (0.5 . 1) (0.5 . -1))`

    Scenario: Other numbers have a larger significand
      Then `(list (frexp 12.0) (frexp 0.1))` returns `((0.75 . 4) (0.8 . -3))`

    Scenario: The smallest and largest floats are normalized too
      Then `(list (frexp 5e-324) (frexp 1.7976931348623157e308))` returns `((0.5 . -1073) (0.9999999999999999 . 1024))`

    Scenario: Zero, infinity and NaN are their own significand
      Then `(list (frexp 0.0) (frexp -0.0) (car (frexp -1.0e+INF)) (isnan (car (frexp 0.0e+NaN))))` returns `((0.0 . 0) (-0.0 . 0) -1.0e+INF t)`

    @erratum
    Scenario: A negative number has a negative significand
      Manual says: The significand of a finite number is at least 0.5 and less than 1.0.
      Emacs does: It returns `(-0.75 . 4)` for -12.0.

      Then `(frexp -12.0)` returns `(-0.75 . 4)`

    @observed
    Scenario: An integer is split as a float
      Then `(frexp 12)` returns `(0.75 . 4)`

  Rule: ldexp multiplies a number by a power of two, and gives a float

    Scenario: The exponent may be positive, zero or negative
      Then `(list (ldexp 0.75 4) (ldexp 3 0) (ldexp -3.0 -2))` returns `(12.0 3.0 -0.75)`

    Scenario: The power alone may lie outside the range of floats
      Then `(list (ldexp 5e-324 1074) (ldexp 1e308 -2000) (ldexp 0.0 5000))` returns `(1.0 8.709809816217217e-295 0.0)`

    Scenario: A result out of range is infinite or zero
      Then `(list (ldexp 1.0 1024) (ldexp -1.0 -1080) (ldexp 1.0 -1074))` returns `(1.0e+INF -0.0 5e-324)`

    @observed
    Scenario: A float exponent is the wrong type
      Then `(ldexp 1.0 2.0)` signals `(wrong-type-argument fixnump 2.0)`

  Rule: copysign gives one float the sign of another

    Scenario: The first argument gives only the size
      Then `(list (copysign 2.0 -7.0) (copysign -2.0 7.0) (copysign -2.0 -7.0) (copysign 0.0 -1.0))` returns `(-2.0 2.0 -2.0 -0.0)`

    Scenario: A zero or a NaN has a sign to give
      Then `(list (copysign 2.0 -0.0) (copysign -2.0 0.0) (copysign 2.0 -0.0e+NaN))` returns `(-2.0 2.0 -2.0)`

    Scenario: Neither argument may be an integer
      Then `(copysign 2 -1.0)` signals an error
      And `(copysign 2.0 -1)` signals an error

  Rule: logb gives the binary logarithm of a number's size, rounded down

    Scenario: The value steps up at each power of two
      Then `(mapcar #'logb '(1 7 8 9 -8 -7.9))` returns `(0 2 3 3 3 2)`

    Scenario: Below one it rounds away from zero
      Then `(mapcar #'logb '(0.5 0.3 0.99 5e-324))` returns `(-1 -2 -1 -1074)`

    Scenario: A large integer is not rounded first
      Then `(list (logb 1152921504606846975) (logb (1- (expt 2 100))) (logb (expt 2 2000)))` returns `(59 99 2000)`

    Scenario: Zero, infinity and NaN give floats
      Then `(list (logb 0) (logb -0.0) (logb -1.0e+INF) (isnan (logb 0.0e+NaN)))` returns `(-1.0e+INF -1.0e+INF 1.0e+INF t)`
