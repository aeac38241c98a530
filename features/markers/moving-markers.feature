Feature: Moving Markers
  Manual: (elisp) Moving Markers

  Background:
    Given a buffer containing "abcdef"
    And a buffer `other` containing "0123456789"
    And `m` is `(copy-marker 2)`

  Rule: set-marker moves a marker to a position in a buffer

    Scenario: The marker moves and point does not
      When I evaluate `(set-marker m 5)`
      Then `(marker-position m)` returns `5`
      And point is at 7

    Scenario: The marker goes to another buffer, which does not become current
      When I evaluate `(set-marker m 10 other)`
      Then `(marker-position m)` returns `10`
      And `(marker-buffer m)` is `other`
      And `(eq (current-buffer) other)` returns `nil`

    Scenario: The marker follows the text of its new buffer only
      Given I evaluate `(set-marker m 5 other)`
      When I evaluate `(erase-buffer)`
      And I evaluate `(with-current-buffer other (delete-region 1 2))`
      Then `(marker-position m)` returns `4`

    Scenario: The position is another marker
      Given `n` is `(copy-marker 5)`
      When I evaluate `(set-marker m n)`
      And I evaluate `(set-marker n 1)`
      Then `(marker-position m)` returns `5`

    @observed
    Scenario Outline: An argument has the wrong type
      Then `(set-marker <arguments>)` signals `wrong-type-argument`
      And `(marker-position m)` returns `2`

      Examples:
        | arguments   |
        | 2 3         |
        | m 3.0       |
        | m t         |
        | m 3 "other" |

  Rule: The buffer defaults to the current one

    Scenario: A marker of another buffer is brought to the current one
      Given I evaluate `(set-marker m 3 other)`
      When I evaluate `(set-marker m 4)`
      Then `(marker-buffer m)` is `(current-buffer)`

    Scenario: A marker given as the position does not bring its buffer along
      When I evaluate `(set-marker m (set-marker (make-marker) 4 other))`
      Then `(marker-buffer m)` is `(current-buffer)`
      And `(marker-position m)` returns `4`

  Rule: A position outside the buffer means its nearest end

    Scenario: Position zero is the beginning
      When I evaluate `(set-marker m 0 other)`
      Then `(marker-position m)` returns `1`

    @observed
    Scenario Outline: Moving a marker out of range
      When I evaluate `(set-marker m <asked> <buffer>)`
      Then `(marker-position m)` returns `<got>`

      Examples:
        | asked | buffer | got |
        | -1    | nil    | 1   |
        | 7     | nil    | 7   |
        | 8     | nil    | 7   |
        | 99    | other  | 11  |

    @observed
    Scenario: Narrowing does not confine a marker
      Given the buffer is narrowed from 3 to 5
      When I evaluate `(set-marker m 6)`
      Then `(marker-position m)` returns `6`

  Rule: A position of nil, or a marker that points nowhere, makes the marker point nowhere

    Scenario Outline: The marker loses its position and its buffer
      When I evaluate `(set-marker m <arguments>)`
      Then `(marker-position m)` returns `nil`
      And `(marker-buffer m)` returns `nil`

      Examples:
        | arguments           |
        | nil                 |
        | nil other           |
        | (make-marker)       |
        | (make-marker) other |

    Scenario: A released marker can be used again
      Given I evaluate `(set-marker m nil)`
      When I evaluate `(set-marker m 4)`
      And I evaluate `(delete-region 1 2)`
      Then `(marker-position m)` returns `3`

    @observed
    Scenario Outline: A killed buffer is nowhere too, whatever the position
      Given I evaluate `(kill-buffer other)`
      When I evaluate `(set-marker m <position> other)`
      Then `(marker-buffer m)` returns `nil`

      Examples:
        | position  |
        | 1         |
        | 'nonsense |

  Rule: set-marker returns the marker itself

    Scenario Outline: The value is the same marker, wherever it goes
      Then `(eq m (set-marker m <position>))` returns `t`
      And `(eq (copy-marker m) (set-marker m <position>))` returns `nil`

      Examples:
        | position |
        | 3        |
        | nil      |

  Rule: move-marker is a second name for set-marker

    Scenario: Moving a marker by the other name
      Then `(eq m (move-marker m 9 other))` returns `t`
      And `(marker-position m)` returns `9`
      And `(marker-buffer m)` is `other`

    Scenario: Releasing a marker by the other name
      When I evaluate `(move-marker m nil)`
      Then `(marker-buffer m)` returns `nil`
