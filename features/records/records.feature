Feature: Records
  Manual: (elisp) Records

  Rule: A record is indexed like a vector, with its type in slot 0

    Scenario: aref, aset and length count the type slot
      Given `r` is `(record 'foo 1 2)`
      Then `(list (aref r 0) (aref r 2) (length r))` returns `(foo 2 3)`
      And `(progn (aset r 1 'x) r)` returns `#s(foo x 2)`
      And `(aref r 3)` signals an error
      And `(aset r -1 0)` signals an error

    Scenario: Storing in slot 0 changes what type-of says
      Then `(let ((r (record 'foo))) (aset r 0 'bar) (type-of r))` returns `bar`

    Scenario: copy-sequence makes a new record with the same contents
      Given `r` is `(record 'foo (list 1))`
      And `c` is `(copy-sequence r)`
      Then `(list c (eq c r) (eq (aref c 1) (aref r 1)))` returns `(#s(foo (1)) nil t)`

    @observed
    Scenario: It fails vectorp, arrayp and sequencep
      Then `(list (vectorp #s(a)) (arrayp #s(a)) (sequencep #s(a)) (vectorp [a]))` returns `(nil nil nil t)`
      And `(append #s(a) nil)` signals `wrong-type-argument`

  Rule: type-of gives the type slot of a record, or the name in a type descriptor

    Scenario Outline: Anything but a descriptor is returned as it is
      Then `(type-of (record <type> 1))` returns `<result>`

      Examples:
        | type                         | result |
        | 'foo                         | foo |
        | 5                            | 5 |
        | "a"                          | "a" |
        | [a b]                        | [a b] |
        | (record 'class 'name 'other) | name |

  Rule: The name of a type descriptor is in its first slot after the type, where type-of looks
    Manual: (elisp) Type Descriptors

    Scenario: Further slots play no part
      Then `(type-of (record (record 'class 'point 'x)))` returns `point`
      And `(type-of (record 'class 'point 'x))` returns `class`

    @observed
    Scenario: A record with no slots is not taken for a descriptor
      Then `(type-of (record (record 'class)))` returns `#s(class)`

  Rule: A record is written as #s and a list of its slots

    Scenario: The type comes first in print
      Then `(prin1-to-string (record 'foo "a" [b] (record 'bar)))` returns `"#s(foo \"a\" [b] #s(bar))"`

    Scenario: What is read is a record, and evaluates to itself
      Then `(type-of (read "#s(foo 1)"))` returns `foo`
      And `#s(foo (+ 1 2) x)` returns `#s(foo (+ 1 2) x)`
      And `(let ((r (record 'foo 'x))) (eq (eval r) r))` returns `t`

    @observed
    Scenario: The type may not be missing
      Then `(read "#s()")` signals an error

  Rule: make-record makes a record of limited size

    Scenario: More than 4096 slots are too many
      Then `(length (make-record 'a 4094 0))` returns `4095`
      And `(make-record 'a 4096 0)` signals an error

    @erratum
    Scenario: The limit is one slot lower than stated
      Manual says: A record can have at most 4096 slots.
      Emacs does: With the type slot it allows 4095, and signals `error` for 4096.

      Then `(make-record 'a 4095 0)` signals `error`

  Rule: A record has a type that the program chooses, and type-of returns
    Manual: (elisp) Record Type

    Scenario: Unlike a vector it goes by its first element
      Then `(list (type-of (record 'point 1)) (type-of (vector 'point 1)))` returns `(point vector)`
      And `(type-of (record 'line))` returns `line`
