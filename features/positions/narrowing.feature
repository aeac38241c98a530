Feature: Narrowing
  Manual: (elisp) Narrowing

  Background:
    Given a buffer containing "abcdef"

  Rule: narrow-to-region limits editing to part of the buffer, and widen lifts the limit

    @observed
    Scenario: The bounds may come in either order
      When I evaluate `(narrow-to-region 5 2)`
      Then `(buffer-string)` returns `"bcd"`
      And point is at 5
      And `(buffer-size)` returns `6`
      And `(buffer-narrowed-p)` returns `t`

    Scenario: Only the text between the bounds is accessible, and point moves inside
      When I evaluate `(narrow-to-region 2 5)`
      Then `(buffer-string)` returns `"bcd"`
      And point is at 5
      And `(buffer-narrowed-p)` returns non-nil

    Scenario Outline: Hiding one character at either end is narrowing
      When I evaluate `(narrow-to-region <from> <to>)`
      Then `(and (buffer-narrowed-p) t)` returns `<narrowed>`

      Examples:
        | from | to | narrowed |
        | 2    | 7  | t        |
        | 1    | 6  | t        |
        | 1    | 7  | nil      |

    Scenario: Hidden text is out of reach
      Given the buffer is narrowed from 2 to 5
      Then `(char-after 1)` returns `nil`
      And `(char-after 5)` returns `nil`
      And `(delete-region 1 3)` signals an error

    @observed
    Scenario: A change to hidden text is out of range
      Given the buffer is narrowed from 2 to 5
      Then `(delete-region 1 3)` signals `args-out-of-range`

    Scenario: The end moves with the text
      Given the buffer is narrowed from 2 to 5
      When I evaluate `(insert "XY")`
      Then the buffer is narrowed from 2 to 7

    @observed
    Scenario: A bound beyond the buffer is out of range
      Then `(narrow-to-region 1 8)` signals `args-out-of-range`

    Scenario: widen makes the whole text accessible again
      Given the buffer is narrowed from 2 to 5
      When I evaluate `(widen)`
      Then `(buffer-string)` returns `"abcdef"`
      And `(buffer-narrowed-p)` returns `nil`

  Rule: buffer-size takes no notice of narrowing
    Manual: (elisp) Point

    Scenario: The size of another buffer ignores its narrowing too
      Given a buffer `other` containing "xyz"
      When I evaluate `(with-current-buffer other (narrow-to-region 1 2))`
      Then `(buffer-size other)` returns `3`
      And `(with-current-buffer other (point-max))` returns `2`

  Rule: save-restriction restores the bounds, which follow the text meanwhile

    Scenario: The buffer was not narrowed
      Then `(save-restriction (narrow-to-region 2 3) (buffer-string))` returns `"b"`
      And `(buffer-narrowed-p)` returns `nil`

    @observed
    Scenario: The saved bounds follow a deletion outside them
      Given the buffer is narrowed from 3 to 5
      When I evaluate `(save-restriction (widen) (delete-region 1 2))`
      Then `(buffer-string)` returns `"cd"`

    Scenario: The bounds come back after an error in the body
      Given the buffer is narrowed from 3 to 5
      Then `(save-restriction (widen) (error "Failed"))` signals `error`
      And the buffer is narrowed from 3 to 5

    Scenario: Point is brought back inside, but not restored
      Given the buffer is narrowed from 3 to 5
      When I evaluate `(save-restriction (widen) (goto-char 1))`
      Then point is at 3

  @since:29
  Rule: with-restriction and without-restriction change the bounds for their body alone

    Scenario: Narrowing for a while
      Then `(with-restriction 2 4 (buffer-string))` returns `"bc"`
      And `(buffer-narrowed-p)` returns `nil`

    Scenario: Widening for a while
      Given the buffer is narrowed from 3 to 5
      Then `(without-restriction (buffer-string))` returns `"abcdef"`
      And the buffer is narrowed from 3 to 5
