Feature: Rounding Operations
  Manual: (elisp) Rounding Operations

  Rule: ffloor rounds a float down, and fceiling rounds it up, to a float

    Scenario: ffloor goes towards minus infinity
      Then `(mapcar #'ffloor '(1.9 -1.1 2.0 -2.0 0.5))` returns `(1.0 -2.0 2.0 -2.0 0.0)`

    Scenario: fceiling goes towards plus infinity
      Then `(mapcar #'fceiling '(1.1 -1.9 2.0 -2.0 0.5))` returns `(2.0 -1.0 2.0 -2.0 1.0)`

  Rule: ftruncate rounds a float towards zero, to a float

    Scenario: The fraction is dropped on both sides
      Then `(mapcar #'ftruncate '(1.9 -1.9 2.0 0.5))` returns `(1.0 -1.0 2.0 0.0)`

    Scenario: A float beyond the machine's integers stays as it is
      Then `(list (ftruncate 1e300) (ftruncate -1e19))` returns `(1e+300 -10000000000000000000.0)`

  Rule: fround goes to the nearest whole float, and from halfway to the even one

    Scenario: Other fractions go to the nearer side
      Then `(mapcar #'fround '(1.4 1.6 -1.4 -1.6 0.49999999999999994))` returns `(1.0 2.0 -1.0 -2.0 0.0)`

    Scenario: A half goes to the even neighbour on both sides of zero
      Then `(mapcar #'fround '(0.5 1.5 2.5 -1.5 -2.5))` returns `(0.0 2.0 2.0 -2.0 -2.0)`

  Rule: ffloor, fceiling, ftruncate and fround take only floats, and keep their special values

    @observed
    Scenario: A negative number that rounds to zero keeps its sign
      Then `(list (fceiling -0.5) (ftruncate -0.5) (fround -0.5) (ffloor -0.0))` returns `(-0.0 -0.0 -0.0 -0.0)`

    @observed
    Scenario: Infinity and NaN pass through
      Then `(list (ffloor 1.0e+INF) (fceiling -1.0e+INF) (isnan (fround 0.0e+NaN)))` returns `(1.0e+INF -1.0e+INF t)`

    @observed
    Scenario: An integer is the wrong type
      Then `(ffloor 1)` signals `(wrong-type-argument floatp 1)`
      And `(fceiling 1)` signals `wrong-type-argument`
      And `(ftruncate 1)` signals `wrong-type-argument`
      And `(fround 1)` signals `wrong-type-argument`
