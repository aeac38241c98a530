Feature: Excursions
  Manual: (elisp) Excursions

  Background:
    Given a buffer containing "abcdef"
    And point is at 4
    And a buffer `other` containing "uvwxyz"

  Rule: save-excursion restores the current buffer and its point

    Scenario: The body moves and switches
      Then `(save-excursion (goto-char 1) (set-buffer other) 'done)` returns `done`
      And the buffer contains "abcdef"
      And point is at 4

    Scenario: Point comes back after an error in the body
      Then `(save-excursion (goto-char 1) (error "Failed"))` signals `error`
      And point is at 4

    Scenario: Point in other buffers is not restored
      When I evaluate `(save-excursion (set-buffer other) (goto-char 2))`
      Then `(with-current-buffer other (point))` returns `2`

    @observed
    Scenario: A saved buffer that was killed is not made current again
      Given a buffer `doomed` containing "x"
      And I evaluate `(set-buffer doomed)`
      When I evaluate `(save-excursion (set-buffer other) (kill-buffer doomed))`
      Then `(current-buffer)` is `other`

  Rule: The saved point is relocated as a marker is

    Scenario Outline: The body edits the text
      When I evaluate `(save-excursion <edit>)`
      Then point is at <position>

      Examples:
        | edit                         | position |
        | (delete-region 1 3)          | 2        |
        | (insert "XY")                | 4        |
        | (insert-before-markers "XY") | 6        |
