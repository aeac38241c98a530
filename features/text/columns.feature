Feature: Counting Columns
  Manual: (elisp) Columns

  Rule: A column counts the widths of the characters since the start of the line

    Scenario Outline: The column at the end of some text
      Given I evaluate `(insert <text>)`
      Then `(current-column)` returns `<column>`

      Examples:
        | text         | column |
        | "abc"        | 3      |
        | "abc" 10 "d" | 1      |
        | "abc" 9      | 8      |
        | 1            | 2      |
        | #x4E2D       | 2      |

    Scenario: Invisible text takes no columns
      Given a buffer containing "abcd"
      And I evaluate `(put-text-property 2 4 'invisible t)`
      Then `(current-column)` returns `2`

    @observed
    Scenario: move-to-column passes over invisible text
      Given a buffer containing "abcd"
      And I evaluate `(put-text-property 2 4 'invisible t)`
      Then `(move-to-column 1)` returns `1`
      And point is at 4

    Scenario: tab-width sets the distance between tab stops
      Given a buffer containing "a\t  b"
      And `tab-width` is `4`
      Then `(current-column)` returns `7`

    @observed
    Scenario: current-indentation counts tabs by tab-width too
      Given a buffer containing "a\t  b"
      And `tab-width` is `4`
      Then `(current-indentation)` returns `0`
      When I evaluate `(delete-region 1 2)`
      Then `(current-indentation)` returns `6`

  Rule: move-to-column goes as near as it can, and with FORCE edits the line to get there

    Scenario Outline: Moving to a column
      Given a buffer containing "a\tb"
      And `indent-tabs-mode` is `nil`
      Then `(move-to-column <arguments>)` returns `<column>`
      And point is at <position>
      And `(buffer-size)` returns `<size>`

      Examples:
        | arguments | column | position | size |
        | 1         | 1      | 2        | 3    |
        | 4         | 8      | 3        | 3    |
        | 12        | 9      | 4        | 3    |
        | 4 t       | 4      | 5        | 9    |
        | 12 t      | 12     | 7        | 6    |

  Rule: indent-to fills up to a column with tabs and spaces
    Manual: (elisp) Primitive Indent

    Scenario: A tab goes in wherever it fits
      Given a buffer containing "ab"
      Then `(indent-to 10)` returns `10`
      And the buffer contains "ab\t  "

    Scenario: Indenting by a minimum past the column
      Given a buffer containing "abcd"
      Then `(indent-to 2 1)` returns `5`
      And the buffer contains "abcd "

  Rule: A control character is as wide as ctl-arrow has it shown

    Scenario Outline: It is shown with a caret, or in octal
      Given `ctl-arrow` is `<option>`
      When I evaluate `(insert 1)`
      Then `(current-column)` returns `<column>`

      Examples:
        | option | column |
        | t      | 2      |
        | nil    | 4      |
