Feature: Bitwise Operations
  Manual: (elisp) Bitwise Operations

  Rule: ash multiplies an integer by a power of two, and rounds down

    Scenario: A positive count shifts to the left
      Then `(list (ash 5 1) (ash -5 2) (ash 5 0) (ash 0 100))` returns `(10 -20 5 0)`

    Scenario: A left shift never loses bits
      Then `(list (ash 1 31) (ash 1 32) (ash 1 63) (ash 3 64) (ash -1 100))` returns `(2147483648 4294967296 9223372036854775808 55340232221128654848 -1267650600228229401496703205376)`

    Scenario: A right shift rounds towards minus infinity
      Then `(list (ash 7 -1) (ash -7 -1) (ash -1 -1) (ash -8 -2))` returns `(3 -4 -1 -2)`

    Scenario: A long right shift leaves only the sign
      Then `(list (ash 5 -32) (ash 5 -64) (ash -5 -64) (ash -5 -1000))` returns `(0 0 -1 -1)`

    Scenario: A bignum shifts to the right in the same way
      Then `(list (ash (1+ (expt 2 100)) -99) (ash (- -1 (expt 2 100)) -99))` returns `(2 -3)`

    @observed
    Scenario: A count that is a bignum works to the right
      Then `(list (ash 5 (- (expt 2 100))) (ash -5 (- (expt 2 100))) (ash 0 (expt 2 100)))` returns `(0 -1 0)`

    @observed
    Scenario: A shift past integer-width overflows
      Then `(ash 1 100000)` signals `(overflow-error)`

  Rule: lsh is like ash, but shifts a negative fixnum to the right as if it had no sign

    Scenario: Left shifts and positive numbers are as with ash
      Then `(list (lsh 5 2) (lsh -5 2) (lsh 7 -1) (lsh -5 0) (lsh 1 70) (lsh (expt 2 70) -69))` returns `(20 -20 3 -5 1180591620717411303424 2)`

    Scenario: Zeros come in at the top of a negative fixnum
      Then `(- (lsh -1 -1) most-positive-fixnum)` returns `0`
      And `(- (lsh -7 -2) (/ (- -7 (* 2 most-negative-fixnum)) 4))` returns `0`
      And `(< (lsh -7 -2) 0)` returns `nil`

    Scenario: A negative bignum cannot be shifted to the right
      Then `(lsh (- (expt 2 70)) -1)` signals an error

  Rule: logand keeps the bits that are set in every argument

    Scenario: No argument gives all ones
      Then `(list (logand) (logand 6) (logand 12 10) (logand 15 14 7))` returns `(-1 6 8 6)`

    Scenario: A negative number has ones without end
      Then `(list (logand -1 255) (logand -2 -3) (logand -256 1000) (logand -1 (expt 2 70)))` returns `(255 -4 768 1180591620717411303424)`

    Scenario: Bits above the thirty-second are kept
      Then `(list (logand 1099511627775 1095216660480) (logand (1- (expt 2 70)) (- (expt 2 68))))` returns `(1095216660480 885443715538058477568)`

  Rule: logior sets the bits that are set in any argument

    Scenario: No argument gives zero bits
      Then `(list (logior) (logior 6) (logior 12 10) (logior 1 2 8))` returns `(0 6 14 11)`

    Scenario: Negative numbers and high bits take part
      Then `(list (logior -8 3) (logior 2147483648 1) (logior (expt 2 70) 1) (logior (- (expt 2 70)) 1))` returns `(-5 2147483649 1180591620717411303425 -1180591620717411303423)`

  Rule: logxor sets the bits that are set in an odd number of arguments

    Scenario: A bit set three times stays set
      Then `(list (logxor) (logxor 6) (logxor 12 10) (logxor 1 1 1) (logxor 5 5))` returns `(0 6 6 1 0)`

    Scenario: Negative numbers and high bits take part in logxor
      Then `(list (logxor -1 5) (logxor -2 -3) (logxor 4294967296 1) (logxor (expt 2 70) (1+ (expt 2 70))))` returns `(-6 3 4294967297 1)`

  Rule: lognot inverts every bit of an integer

    Scenario: The result is minus one less the argument
      Then `(mapcar #'lognot '(0 -1 5 -6 4294967296 100000000000000000000))` returns `(-1 0 -6 5 -4294967297 -100000000000000000001)`

    Scenario: The bounds of the fixnums change places
      Then `(eq (lognot most-positive-fixnum) most-negative-fixnum)` returns `t`

  Rule: logcount counts the bits that differ from the sign

    Scenario: A positive number has its ones counted
      Then `(mapcar #'logcount (list 0 1 255 256 1099511627775 (1- (expt 2 100))))` returns `(0 1 8 1 40 100)`

    Scenario: A negative number has its zeros counted
      Then `(mapcar #'logcount (list -1 -2 -256 -255 (- (expt 2 100))))` returns `(0 1 8 7 100)`

  Rule: The bitwise operations apply only to integers

    Scenario: A whole float is an error in each
      Then `(ash 1.0 1)` signals an error
      And `(ash 1 1.0)` signals an error
      And `(logand 1.0)` signals an error
      And `(logior 1 1.0)` signals an error
      And `(logxor 1.0 1)` signals an error
      And `(lognot 1.0)` signals an error
      And `(logcount 1.0)` signals an error

    @observed
    Scenario: The error names the predicate that failed
      Then `(logand 1 1.0)` signals `(wrong-type-argument integer-or-marker-p 1.0)`
      And `(lognot 1.0)` signals `(wrong-type-argument integerp 1.0)`
