Feature: Integer Basics
  Manual: (elisp) Integer Basics

  Rule: Arithmetic on integers is exact, and arithmetic on floats rounds
    Manual: (elisp) Numbers

    Scenario: An integer keeps the digit that a float loses
      Then `(+ 9007199254740992 1)` returns `9007199254740993`
      And `(+ 9007199254740992.0 1)` returns `9007199254740992.0`

    Scenario: Tenths do not add up exactly
      Then `(+ 0.1 0.2)` returns `0.30000000000000004`

  Rule: A decimal integer may have a sign in front and a period behind

    Scenario: A plus sign and a final period change nothing
      Then `(list (eq +1 1) (eq 1. 1) (eq -7. -7) (integerp 1.) (floatp 1.))` returns `(t t t t nil)`

    Scenario: There is only one integer zero
      Then `(list (eq -0 0) (/ 1.0 -0) (/ 1.0 (* -1 0)) (/ 1.0 (- 0)))` returns `(t 1.0e+INF 1.0e+INF 1.0e+INF)`

    Scenario: A leading zero does not mean octal
      Then `(+ 010 0)` returns `10`

    Scenario: A sign without digits is a symbol
      Then `(list (symbolp '+) (symbolp '-) (integerp '-) (symbolp '1+))` returns `(t t nil t)`

  Rule: An integer may be written in any radix from 2 to 36, in either letter case

    Scenario: Binary, octal and hexadecimal have letters of their own
      Then `(list (+ #b101) (+ #o17) (+ #x1f))` returns `(5 15 31)`

    Scenario: The smallest and the largest radix are both read
      Then `(list (+ #2r11) (+ #36rz) (+ #36r10) (+ #10r19))` returns `(3 35 36 19)`

    Scenario: Upper case serves for the radix and the digits
      Then `(list (+ #XfF) (+ #B11) (+ #O7) (+ #24R1K))` returns `(255 3 7 44)`

    Scenario: A long hexadecimal number loses no digit
      Then `(+ #x10000000000000001)` returns `18446744073709551617`

    @erratum
    Scenario: A sign may follow the radix
      Manual says: An integer in another radix has no sign.
      Emacs does: It reads `#x-1f` as `-31`.

      Then `(+ #x-1f)` returns `-31`

  Rule: most-positive-fixnum and most-negative-fixnum bound the fixnums, and integers go on beyond them

    Scenario: Fixnums have at least thirty bits
      Then `(list (>= most-positive-fixnum 536870911) (<= most-negative-fixnum -536870912) (< most-positive-fixnum 0))` returns `(t t nil)`

    Scenario: One step past either bound does not wrap around
      Then `(- (1+ most-positive-fixnum) most-positive-fixnum)` returns `1`
      And `(list (> (1+ most-positive-fixnum) 0) (< (1- most-negative-fixnum) 0))` returns `(t t)`

    Scenario: The negation of the least fixnum is positive
      Then `(list (> (- most-negative-fixnum) 0) (> (/ most-negative-fixnum -1) 0) (< (* most-negative-fixnum -1) 0))` returns `(t t nil)`

    @observed
    Scenario: The two bounds differ in size by one
      Then `(+ most-positive-fixnum most-negative-fixnum)` returns `-1`

    @observed
    Scenario: Neither bound can be set
      Then `(setq most-positive-fixnum 1)` signals `(setting-constant most-positive-fixnum)`
      And `(setq most-negative-fixnum 1)` signals `(setting-constant most-negative-fixnum)`

  Rule: A result within the range of fixnums is a fixnum, though it came from bignums

    Scenario: The difference of two bignums is eq to a small integer
      Then `(eq (- (expt 10 30) (- (expt 10 30) 5)) 5)` returns `t`
      And `(eq (- (expt 10 30) (- (expt 10 30) 5)) 6)` returns `nil`

    Scenario: A step back from a bignum gives the fixnum again
      Then `(list (eq (1- (1+ most-positive-fixnum)) most-positive-fixnum) (eq (1+ (1- most-negative-fixnum)) most-negative-fixnum))` returns `(t t)`

  Rule: integer-width limits how many bits a computed integer may have

    Scenario: An integer of exactly that many bits is allowed
      Then `(let ((integer-width 300)) (/ (* (expt 2 150) (expt 2 149)) (expt 2 296)))` returns `8`

    Scenario: A much wider result is a range error
      Then `(condition-case nil (let ((integer-width 300)) (* (expt 2 250) (expt 2 250))) (range-error 'too-wide))` returns `too-wide`

    @observed
    Scenario: One more bit signals overflow-error
      Then `(let ((integer-width 300)) (* (expt 2 150) (expt 2 150)))` signals `(overflow-error)`

    @observed
    Scenario: The limit starts at 65536 bits
      Then `integer-width` returns `65536`

    @observed
    Scenario: A tiny limit still allows 128 bits
      Then `(let ((integer-width 0)) (* 4294967296 4294967296 4294967296))` returns `79228162514264337593543950336`

  Rule: A marker, as copy-marker makes it, stands for its position in arithmetic

    Scenario: A marker is added, compared and multiplied as an integer
      Given a buffer containing "abcdef"
      And `m` is `(copy-marker 3)`
      Then `(list (+ m 1) (+ m) (- m) (* m 2.0) (/ 7 m) (1+ m) (1- m) (= m 3) (< 2 m 4))` returns `(4 3 -3 6.0 2 4 2 t t)`

    Scenario: max, min, mod, % and logand give integers for markers
      Given a buffer containing "abcdef"
      And `m` is `(copy-marker 3)`
      Then `(list (max m 1) (min m) (mod 7 m) (% m 2) (logand m))` returns `(3 3 1 1 3)`

    @observed
    Scenario: A marker from make-marker has no position to use
      Then `(+ (make-marker) 1)` signals `(error "Marker does not point anywhere")`
