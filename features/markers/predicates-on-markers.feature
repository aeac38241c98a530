Feature: Predicates on Markers
  Manual: (elisp) Predicates on Markers

  Rule: markerp is true of markers alone

    Scenario Outline: Asking whether an object is a marker
      Then `(markerp <object>)` returns `<answer>`

      Examples:
        | object           | answer |
        | (point-marker)   | t      |
        | (make-marker)    | t      |
        | (mark-marker)    | t      |
        | 1                | nil    |
        | 1.0              | nil    |
        | nil              | nil    |
        | (current-buffer) | nil    |

    Scenario: A marker is no number
      Then `(integerp (point-marker))` returns `nil`
      And `(numberp (point-marker))` returns `nil`

    @observed
    Scenario: The type of a marker is the symbol marker
      Then `(type-of (point-marker))` returns `marker`

  Rule: integer-or-marker-p is true of integers and of markers

    Scenario Outline: Asking whether an object is an integer or a marker
      Then `(integer-or-marker-p <object>)` returns `<answer>`

      Examples:
        | object                   | answer |
        | (point-marker)           | t      |
        | (make-marker)            | t      |
        | 0                        | t      |
        | -7                       | t      |
        | 100000000000000000000000 | t      |
        | 1.0                      | nil    |
        | "1"                      | nil    |
        | nil                      | nil    |

  Rule: number-or-marker-p is true of floating point numbers as well

    Scenario Outline: Asking whether an object is a number or a marker
      Then `(number-or-marker-p <object>)` returns `<answer>`

      Examples:
        | object         | answer |
        | (point-marker) | t      |
        | (make-marker)  | t      |
        | -7             | t      |
        | 1.5            | t      |
        | "1"            | nil    |
        | '(1)           | nil    |
        | nil            | nil    |
