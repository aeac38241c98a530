Feature: Marker Insertion Types
  Manual: (elisp) Marker Insertion Types

  Background:
    Given a buffer containing "abcdef"

  Rule: The insertion type decides on which side of new text a marker ends up

    Scenario Outline: Text goes in exactly where the marker points
      Given `m` is `(copy-marker <at> <type>)`
      And point is at <at>
      When I evaluate `(insert "XY")`
      Then `(marker-position m)` returns `<after>`

      Examples:
        | at | type | after |
        | 3  | nil  | 3     |
        | 3  | t    | 5     |
        | 1  | nil  | 1     |
        | 1  | t    | 3     |
        | 7  | nil  | 7     |
        | 7  | t    | 9     |

    Scenario Outline: Text goes in one character away from the marker
      Given `m` is `(copy-marker 3 <type>)`
      And point is at <at>
      When I evaluate `(insert "XY")`
      Then `(marker-position m)` returns `<after>`

      Examples:
        | at | type | after |
        | 2  | nil  | 5     |
        | 2  | t    | 5     |
        | 4  | nil  | 3     |
        | 4  | t    | 3     |

    Scenario Outline: Every way of inserting respects the type
      Given a buffer `other` containing "XY"
      And `stays` is `(copy-marker 3)`
      And `advances` is `(copy-marker 3 t)`
      And point is at 3
      When I evaluate `<insertion>`
      Then `(buffer-substring stays advances)` returns `<text>`

      Examples:
        | insertion                       | text |
        | (insert ?X "Y")                 | "XY" |
        | (insert-char ?X 2)              | "XX" |
        | (insert-and-inherit "XY")       | "XY" |
        | (insert-buffer-substring other) | "XY" |
        | (insert "")                     | ""   |

    Scenario: Two markers at one place can change order
      Given `start` is `(copy-marker 2 t)`
      And `end` is `(copy-marker 5)`
      And I evaluate `(delete-region start end)`
      And point is at 2
      When I evaluate `(insert "XY")`
      Then `(marker-position start)` returns `4`
      And `(marker-position end)` returns `2`

  Rule: insert-before-markers leaves every marker after the new text, whatever its type

    Scenario Outline: Inserting before the markers at point
      Given `m` is `(copy-marker <at> <type>)`
      And point is at 3
      When I evaluate `(insert-before-markers "X" ?Y)`
      Then the buffer contains "abXYcdef"
      And point is at 5
      And `(marker-position m)` returns `<after>`

      Examples:
        | at | type | after |
        | 3  | nil  | 5     |
        | 3  | t    | 5     |
        | 2  | nil  | 2     |
        | 2  | t    | 2     |
        | 4  | nil  | 6     |

    Scenario: The marker keeps its type
      Given `m` is `(point-marker)`
      When I evaluate `(insert-before-markers "X")`
      Then `(marker-insertion-type m)` returns `nil`

    Scenario: The mark is relocated like any marker
      Given the mark is at 7
      When I evaluate `(insert-before-markers "X")`
      Then the mark is at 8

    Scenario: The inheriting variant does the same
      Given `m` is `(point-marker)`
      When I evaluate `(insert-before-markers-and-inherit "XY")`
      Then `(marker-position m)` returns `9`

  Rule: set-marker-insertion-type changes the type, and marker-insertion-type reports it

    Scenario Outline: Changing the type of a marker
      Given `m` is `(copy-marker 7 <old>)`
      When I evaluate `(set-marker-insertion-type m <new>)`
      And I evaluate `(insert "XY")`
      Then `(marker-insertion-type m)` returns `<new>`
      And `(marker-position m)` returns `<after>`

      Examples:
        | old | new | after |
        | nil | t   | 9     |
        | t   | nil | 7     |
        | t   | t   | 9     |

    Scenario: The type outlives the marker's place
      Given `m` is `(make-marker)`
      And I evaluate `(set-marker-insertion-type m t)`
      When I evaluate `(set-marker m 3)`
      And I evaluate `(set-marker m nil)`
      Then `(marker-insertion-type m)` returns `t`

    @observed
    Scenario: Only a marker has an insertion type
      Then `(marker-insertion-type 3)` signals `wrong-type-argument`
      And `(set-marker-insertion-type 3 t)` signals `wrong-type-argument`

    @observed
    Scenario: Any non-nil type is stored as t, and returned as given
      Given `m` is `(make-marker)`
      When I evaluate `(set-marker-insertion-type m 'yes)`
      Then it returns `yes`
      And `(marker-insertion-type m)` returns `t`

  Rule: The mark has insertion type nil unless it is changed

    Scenario: Text inserted at the mark goes after it
      Given I evaluate `(set-mark 7)`
      When I evaluate `(insert "XY")`
      Then `(marker-insertion-type (mark-marker))` returns `nil`
      And the mark is at 7

    Scenario: The mark is made to advance
      Given I evaluate `(set-marker-insertion-type (mark-marker) t)`
      And I evaluate `(set-mark 7)`
      When I evaluate `(insert "XY")`
      Then the mark is at 9
