Feature: Motion by Text Lines
  Manual: (elisp) Text Lines

  Background:
    Given a buffer containing "one\ntwo\nthree"
    And point is at 6

  Rule: forward-line goes to the start of a line, and returns how many lines it fell short

    Scenario Outline: Moving from the middle line
      Then `(forward-line <count>)` returns `<short>`
      And point is at <position>

      Examples:
        | count | short | position |
        | nil   | 0     | 9        |
        | 0     | 0     | 5        |
        | -1    | 0     | 1        |
        | 2     | 0     | 14       |
        | 4     | 2     | 14       |

    @observed
    Scenario: Point is already at the end of an unfinished line
      Given point is at 14
      Then `(forward-line)` returns `1`

    @observed
    Scenario: A shortfall backwards is negative
      Then `(forward-line -3)` returns `-2`

  Rule: The ends of a line are found COUNT - 1 lines away

    Scenario Outline: Finding and going to the ends of a line
      Then `(line-beginning-position <count>)` returns `<start>`
      And `(line-end-position <count>)` returns `<end>`
      And `(save-excursion (beginning-of-line <count>) (point))` returns `<start>`
      And `(save-excursion (end-of-line <count>) (point))` returns `<end>`

      Examples:
        | count | start | end |
        | nil   | 5     | 8   |
        | 2     | 9     | 14  |
        | 9     | 14    | 14  |
        | 0     | 1     | 4   |

      @observed
      Examples: A line before the first stands for the start of the buffer
        | count | start | end |
        | -1    | 1     | 1   |

    Scenario: Narrowing cuts a line short
      Given the buffer is narrowed from 6 to 7
      Then `(line-beginning-position)` returns `6`
      And `(line-end-position)` returns `7`

    Scenario: A field cuts a line short
      Given I evaluate `(put-text-property 9 11 'field 'prompt)`
      And point is at 13
      Then `(line-beginning-position)` returns `11`

    @since:29
    Scenario: pos-bol and pos-eol take no notice of fields
      Given I evaluate `(put-text-property 9 11 'field 'prompt)`
      And point is at 13
      Then `(pos-bol)` returns `9`
      And `(pos-eol 0)` returns `8`

    @since:29
    Scenario: pos-bol counts lines in the same way
      Then `(pos-bol 2)` returns `9`

  Rule: count-lines counts the newlines, and an unfinished last line

    Scenario Outline: Whole and unfinished lines count, and an empty range has none
      Then `(count-lines <from> <to>)` returns `<count>`

      Examples:
        | from | to | count |
        | 1    | 14 | 3     |
        | 1    | 2  | 1     |
        | 3    | 3  | 0     |

      @observed
      Examples: The ends may come in either order
        | from | to | count |
        | 9    | 1  | 2     |

    @observed
    Scenario: Counting beyond the buffer
      Then `(count-lines 1 15)` signals `args-out-of-range`

    Scenario Outline: IGNORE-INVISIBLE-LINES leaves out a line that is hidden
      Given I evaluate `(put-text-property 5 9 'invisible 'folded)`
      And `buffer-invisibility-spec` is `'<spec>`
      Then `(count-lines 1 14 <ignore>)` returns `<count>`

      Examples:
        | spec     | ignore | count |
        | t        | nil    | 3     |
        | t        | t      | 2     |
        | (folded) | t      | 2     |
        | (other)  | t      | 3     |

  Rule: line-number-at-pos counts from the accessible portion unless ABSOLUTE is given

    Scenario: Numbering lines in a narrowed buffer
      Given the buffer is narrowed from 5 to 14
      Then `(line-number-at-pos)` returns `1`
      And `(line-number-at-pos 9)` returns `2`
      And `(line-number-at-pos 9 t)` returns `3`

    @observed
    Scenario: Numbering a line beyond the buffer
      Then `(line-number-at-pos 15)` signals `args-out-of-range`

    @observed @since:30
    Scenario: A line before the accessible portion counts as its first
      Given the buffer is narrowed from 5 to 14
      Then `(line-number-at-pos 1)` returns `1`

    @observed @until:28
    Scenario: A line before the accessible portion is out of range
      Given the buffer is narrowed from 5 to 14
      Then `(line-number-at-pos 1)` signals `(args-out-of-range 1 5 14)`

    @observed @since:30
    Scenario: A marker is not checked against the size of the buffer
      Given a buffer `other` containing "a text longer than the first"
      Then `(line-number-at-pos (with-current-buffer other (point-marker)))` returns `3`
