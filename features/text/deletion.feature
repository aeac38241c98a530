Feature: Deleting Text
  Manual: (elisp) Deletion

  Background:
    Given a buffer containing "abcdef"
    And point is at 4

  Rule: delete-region removes the text between two positions, and point stays with its text

    Scenario Outline: Point moves with the text around the deletion
      When I evaluate `(delete-region <from> <to>)`
      Then the buffer contains "<text>"
      And point is at <position>

      Examples:
        | from | to | text | position |
        | 1    | 3  | cdef | 2        |
        | 5    | 7  | abcd | 4        |

      @observed
      Examples: The ends may come in either order
        | from | to | text | position |
        | 6    | 2  | af   | 2        |

    Scenario: Point inside the deleted text goes to its start
      When I evaluate `(delete-region 2 6)`
      Then the buffer contains "af"
      And point is at 2

    Scenario: Deleting and keeping the text
      Then `(delete-and-extract-region 2 4)` returns `"bc"`
      And the buffer contains "adef"
      And `(delete-and-extract-region 2 2)` returns `""`

  Rule: delete-char removes COUNT characters after point, or before it when COUNT is negative

    Scenario Outline: The sign of COUNT chooses the side of point
      When I evaluate `(delete-char <count>)`
      Then the buffer contains "<text>"

      Examples:
        | count | text |
        | 2     | abcf |
        | -3    | def  |

    @observed
    Scenario: Deleting more than there is deletes nothing
      Then `(delete-char 4)` signals `end-of-buffer`
      And the buffer contains "abcdef"

    Scenario: With KILLP the text goes to the kill ring
      When I evaluate `(delete-char 2 t)`
      Then `(car kill-ring)` returns `"de"`

  Rule: erase-buffer removes all the text, whatever the narrowing

    Scenario: Erasing a narrowed buffer
      Given the buffer is narrowed from 2 to 5
      Then the buffer contains "abcdef"
      When I evaluate `(erase-buffer)`
      Then the buffer contains ""

  Rule: delete-horizontal-space removes the spaces and tabs around point
    Manual: (elisp) User-Level Deletion

    Scenario Outline: BACKWARD-ONLY spares those after it
      Given a buffer containing " \t "
      And point is at 6
      When I evaluate `(delete-horizontal-space <backward>)`
      Then the buffer contains "<text>"

      Examples:
        | backward | text    |
        | nil      | abcdef  |
        | t        | abc def |
