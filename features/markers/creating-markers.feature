Feature: Creating Markers
  Manual: (elisp) Creating Markers

  Background:
    Given a buffer containing "abcdef"

  Rule: make-marker gives a new marker that points nowhere

    Scenario: A new marker has no position and no buffer
      Given `m` is `(make-marker)`
      Then `(marker-position m)` returns `nil`
      And `(marker-buffer m)` returns `nil`
      And `(markerp m)` returns `t`

  Rule: point-marker gives a new marker where point is

    Scenario Outline: The marker has point's position and buffer
      Given point is at <position>
      And `m` is `(point-marker)`
      Then `(marker-position m)` returns `<position>`
      And `(marker-buffer m)` is `(current-buffer)`

      Examples:
        | position |
        | 1        |
        | 3        |
        | 7        |

    Scenario: The marker does not follow point
      Given `m` is `(point-marker)`
      When I evaluate `(goto-char 2)`
      Then `(marker-position m)` returns `7`

    Scenario: Point does not follow the marker
      When I evaluate `(set-marker (point-marker) 2)`
      Then point is at 7

  Rule: point-min-marker and point-max-marker mark the ends of the accessible portion

    Scenario: The ends of a whole buffer
      Then `(marker-position (point-min-marker))` returns `1`
      And `(marker-position (point-max-marker))` returns `7`
      And `(marker-buffer (point-min-marker))` is `(current-buffer)`
      And `(marker-buffer (point-max-marker))` is `(current-buffer)`

    Scenario: The ends of a narrowed buffer
      Given the buffer is narrowed from 3 to 5
      Then `(marker-position (point-min-marker))` returns `3`
      And `(marker-position (point-max-marker))` returns `5`

    Scenario: The ends of an empty buffer
      Given I evaluate `(erase-buffer)`
      Then `(marker-position (point-min-marker))` returns `1`
      And `(marker-position (point-max-marker))` returns `1`

    Scenario: The end counts characters beyond the Basic Multilingual Plane once
      Given I evaluate `(insert #x1F600 #x10000)`
      Then `(marker-position (point-max-marker))` returns `9`

    Scenario: The markers stay when the buffer is widened
      Given the buffer is narrowed from 3 to 5
      And `start` is `(point-min-marker)`
      And `end` is `(point-max-marker)`
      When I evaluate `(widen)`
      Then `(buffer-substring start end)` returns `"cd"`

  Rule: Each call makes a distinct marker of insertion type nil

    Scenario Outline: Calling a function that makes markers
      Then `(marker-insertion-type (<function>))` returns `nil`
      And `(eq (<function>) (<function>))` returns `nil`

      Examples:
        | function         |
        | make-marker      |
        | point-marker     |
        | point-min-marker |
        | point-max-marker |

    Scenario: A marker made at the end does not stay at the end
      Given `m` is `(point-max-marker)`
      When I evaluate `(insert "XY")`
      Then `(marker-position m)` returns `7`

  Rule: copy-marker of a marker gives another at the same place in the same buffer

    Scenario: The copy is independent
      Given `m` is `(copy-marker 3)`
      And `copy` is `(copy-marker m)`
      When I evaluate `(set-marker m 5)`
      Then `(marker-position copy)` returns `3`

    Scenario: Copying a marker of another buffer
      Given a buffer `other` containing "0123456789"
      And `copy` is `(copy-marker (set-marker (make-marker) 10 other))`
      Then `(marker-buffer copy)` is `other`
      And `(marker-position copy)` returns `10`

    Scenario: Copying a marker that points nowhere
      Then `(marker-buffer (copy-marker (make-marker)))` returns `nil`

  Rule: copy-marker of an integer gives a marker at that position of the current buffer

    Scenario Outline: The position is kept within the buffer
      Given `m` is `(copy-marker <asked>)`
      Then `(marker-position m)` returns `<got>`
      And `(marker-buffer m)` is `(current-buffer)`

      Examples:
        | asked | got |
        | -5    | 1   |
        | 0     | 1   |
        | 1     | 1   |
        | 4     | 4   |
        | 7     | 7   |
        | 8     | 7   |
        | 90000 | 7   |

    @observed
    Scenario: Narrowing does not confine a new marker
      Given the buffer is narrowed from 3 to 5
      Then `(marker-position (copy-marker 1))` returns `1`
      And `(marker-position (copy-marker 99))` returns `7`

  Rule: The second argument of copy-marker is the insertion type

    Scenario Outline: Asking for an insertion type
      Then `(marker-insertion-type (copy-marker <arguments>))` returns `<type>`

      Examples:
        | arguments             | type |
        | 3                     | nil  |
        | 3 nil                 | nil  |
        | 3 t                   | t    |
        | (point-marker) t      | t    |
        | (copy-marker 3 t) nil | nil  |

    Scenario: The type of the original is not copied
      Then `(marker-insertion-type (copy-marker (copy-marker 3 t)))` returns `nil`

  Rule: copy-marker takes nothing but a marker or an integer

    Scenario Outline: Any other object is an error
      Then `(copy-marker <object>)` signals an error

      Examples:
        | object |
        | 2.0 |
        | "2" |
        | t |
        | (current-buffer) |

    @observed
    Scenario Outline: Any other object is a wrong type of argument
      Then `(copy-marker <object>)` signals `wrong-type-argument`

      Examples:
        | object |
        | 2.0 |
        | "2" |
        | t |
        | (current-buffer) |

    @observed
    Scenario: The complaint names the predicate
      Then `(copy-marker 'x)` signals `(wrong-type-argument integer-or-marker-p x)`

    @observed
    Scenario: A bignum is refused although it is an integer
      Then `(copy-marker 100000000000000000000000)` signals `wrong-type-argument`

    @observed
    Scenario: With no position the marker points nowhere
      Then `(marker-buffer (copy-marker))` returns `nil`
      And `(marker-buffer (copy-marker nil t))` returns `nil`

  Rule: Markers are equal when they share buffer and position, or both point nowhere

    Scenario Outline: Buffer and position decide, and the insertion type does not
      Given a buffer `other` containing "uvwxyz"
      Then `(equal <first> <second>)` returns `<answer>`

      Examples:
        | first           | second                             | answer |
        | (copy-marker 3) | (copy-marker 3)                    | t      |
        | (copy-marker 3) | (copy-marker 3 t)                  | t      |
        | (copy-marker 3) | (copy-marker 4)                    | nil    |
        | (copy-marker 3) | (set-marker (make-marker) 3 other) | nil    |
        | (copy-marker 3) | (make-marker)                      | nil    |
        | (make-marker)   | (copy-marker 1)                    | nil    |
        | (make-marker)   | (make-marker)                      | t      |
        | (make-marker)   | (set-marker (copy-marker 3) nil)   | t      |
        | (make-marker)   | other                              | nil    |

    Scenario: A copy is equal to its original but not eq
      Given `m` is `(point-marker)`
      Then `(equal m (copy-marker m))` returns `t`
      And `(eq m (copy-marker m))` returns `nil`
