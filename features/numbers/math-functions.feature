Feature: Math Functions
  Manual: (elisp) Math Functions

  Rule: sin, cos and tan take an angle in radians

    Scenario: An integer angle gives a float
      Then `(list (sin 0) (cos 0) (tan 0))` returns `(0.0 1.0 0.0)`

    Scenario: One radian is no degree
      Then `(list (sin 1) (cos 1) (tan 1))` returns about `(0.8414709848078965 0.5403023058681398 1.5574077246549023)`

    Scenario: A negative angle changes the sine and tangent only
      Then `(list (sin -0.5) (cos -0.5) (tan -0.5))` returns about `(-0.479425538604203 0.8775825618903728 -0.5463024898437905)`

    @observed
    Scenario: An infinite angle gives a NaN
      Then `(isnan (sin 1.0e+INF))` returns `t`

    @observed
    Scenario: A symbol is the wrong type
      Then `(cos 'a)` signals `(wrong-type-argument numberp a)`

  Rule: asin and acos give the angle of a sine or cosine, or a NaN when there is none

    Scenario: asin ranges around zero angle
      Then `(list (asin -1) (asin 0.5) (asin 1))` returns about `(-1.5707963267948966 0.5235987755982989 1.5707963267948966)`

    Scenario: acos ranges from zero to pi
      Then `(list (acos -1) (acos 0.5) (acos 1))` returns about `(3.141592653589793 1.0471975511965979 0.0)`

    Scenario: An argument beyond one gives a NaN
      Then `(mapcar #'isnan (list (asin 1.1) (asin -2) (acos 1.1) (acos -2) (acos 1)))` returns `(t t t t nil)`

  Rule: atan gives the angle of a tangent, or with two arguments that of a vector

    Scenario: One argument gives an angle in the right half
      Then `(list (atan 1) (atan -1) (atan 0) (atan 1 nil))` returns about `(0.7853981633974483 -0.7853981633974483 0.0 0.7853981633974483)`

    Scenario: The first of two arguments is the height
      Then `(list (atan 1 2) (atan 1 0))` returns about `(0.4636476090008061 1.5707963267948966)`

    Scenario: The signs of both choose the quadrant
      Then `(list (atan 1 -1) (atan -1 -1) (atan -1 1) (atan 0 -1))` returns about `(2.356194490192345 -2.356194490192345 -0.7853981633974483 3.141592653589793)`

  Rule: exp raises e to a power, and log is its inverse unless a base is given

    Scenario: exp of an integer is a float
      Then `(list (exp 0) (exp 1) (exp -2.5))` returns about `(1.0 2.718281828459045 0.0820849986238988)`

    Scenario: log without a base is the natural logarithm
      Then `(list (log 1) (log 10) (log 0.5 nil))` returns about `(0.0 2.302585092994046 -0.6931471805599453)`

    Scenario: The second argument is the base
      Then `(list (log 81 3) (log 8 2) (log 100 10) (log 8 0.5))` returns about `(4.0 3.0 2.0 -3.0)`

    Scenario: A negative argument or base gives a NaN
      Then `(mapcar #'isnan (list (log -1) (log 8 -2) (log 1)))` returns `(t t nil)`

    @observed
    Scenario: Powers of ten and of two have exact logarithms
      Then `(list (log 1000 10) (log 536870912 2))` returns `(3.0 29.0)`

    @observed
    Scenario: The logarithm of zero is minus infinity
      Then `(list (log 0) (exp -1.0e+INF) (exp 1000))` returns `(-1.0e+INF 0.0 1.0e+INF)`

  Rule: expt gives an exact integer for an integer to a power that is not negative, and otherwise a float

    Scenario: Integer powers keep every digit
      Then `(list (expt 2 10) (expt -2 3) (expt -2 4) (expt 3 40) (expt 7 1))` returns `(1024 -8 16 12157665459056928801 7)`

    Scenario: The power zero gives one
      Then `(list (expt 5 0) (expt 0 0) (expt 0 5) (expt 5.0 0))` returns `(1 1 0 1.0)`

    Scenario: A negative power gives a fraction
      Then `(list (expt 2 -1) (expt -2 -3))` returns `(0.5 -0.125)`

    Scenario: A float in either place gives a float
      Then `(list (expt 2.0 3) (expt 2 3.0) (expt 4 0.5) (expt -2 2.0))` returns `(8.0 8.0 2.0 4.0)`

    Scenario: A fractional power of a negative number is a NaN
      Then `(isnan (expt -8 0.5))` returns `t`

    Scenario: An integer power that overflows is an error
      Then `(expt 2 10000000000)` signals an error

    @observed
    Scenario: The powers of one and minus one never overflow
      Then `(list (expt 1 (expt 10 30)) (expt -1 (1+ (expt 10 30))) (expt 1 -1))` returns `(1 -1 1.0)`

    @observed
    Scenario: One to a NaN or infinite power is one
      Then `(list (expt 1 0.0e+NaN) (expt -1 1.0e+INF) (expt 0 -1))` returns `(1.0 1.0 1.0e+INF)`

  Rule: sqrt gives the square root as a float, and a NaN for a negative number

    Scenario: A perfect square gives a float too
      Then `(list (sqrt 16) (sqrt 2) (sqrt 0) (sqrt 0.25) (sqrt (expt 2 100)))` returns `(4.0 1.4142135623730951 0.0 0.5 1125899906842624.0)`

    Scenario: A negative number has no root
      Then `(list (isnan (sqrt -1)) (isnan (sqrt 1)))` returns `(t nil)`

  Rule: float-e and float-pi hold the constants e and pi

    Scenario: Each has the precision of a float
      Then `float-e` returns `2.718281828459045`
      And `float-pi` returns `3.141592653589793`
