Feature: Excursions that save the mark
  Manual: (elisp) Excursions

  Background:
    Given a buffer containing "abcdef"
    And `transient-mark-mode` is `t`
    And point is at 5

  Rule: save-mark-and-excursion restores the mark and mark-active, as well as point and the buffer

    Scenario: Point, the mark and the buffer all come back
      Given a buffer `other` containing "uvw"
      And I evaluate `(set-mark 2)`
      When I evaluate `(save-mark-and-excursion (set-mark 6) (goto-char 1) (set-buffer other) 'done)`
      Then it returns `done`
      And the buffer contains "abcdef"
      And the mark is at 2
      And point is at 5

    Scenario Outline: The body changes whether the mark is active
      Given the mark is at 2
      And the mark is <state>
      When I evaluate `(save-mark-and-excursion <body>)`
      Then the mark is <state>

      Examples:
        | state    | body              |
        | active   | (deactivate-mark) |
        | inactive | (activate-mark)   |

    Scenario: There was no mark before
      When I evaluate `(save-mark-and-excursion (set-mark 3))`
      Then `(mark t)` returns `nil`
      And the mark is inactive

    @observed
    Scenario: The saved mark follows the text
      Given the mark is at 4
      When I evaluate `(save-mark-and-excursion (set-mark 1) (delete-region 1 3))`
      Then the mark is at 2

    Scenario Outline: The body exits abnormally
      Given the mark is at 2
      When I evaluate `(catch 'out (ignore-errors (save-mark-and-excursion (set-mark 6) <exit>)))`
      Then the mark is at 2

      Examples:
        | exit             |
        | (throw 'out nil) |
        | (error "Failed") |

    @observed
    Scenario: The mark ring is not restored
      Given the mark is at 2
      When I evaluate `(save-mark-and-excursion (push-mark 6))`
      Then `(mapcar #'marker-position mark-ring)` returns `(2)`

    @observed
    Scenario Outline: Restoring runs a hook when it changes the region that shows
      Given the mark is at 2
      And the mark is <state>
      And the hooks `activate-mark-hook deactivate-mark-hook` are watched
      When I evaluate `(save-mark-and-excursion <body>)`
      Then the notes are `<hooks>`

      Examples:
        | state    | body                         | hooks                  |
        | active   | (ignore)                     | nil                    |
        | active   | (set-marker (mark-marker) 3) | (activate-mark-hook)   |
        | active   | (setq mark-active nil)       | (activate-mark-hook)   |
        | inactive | (set-marker (mark-marker) 3) | nil                    |
        | inactive | (setq mark-active t)         | (deactivate-mark-hook) |

  Rule: save-excursion does not save the mark

    Scenario: The body of save-excursion sets the mark
      Given the mark is at 2
      When I evaluate `(save-excursion (goto-char 1) (set-mark 6))`
      Then the mark is at 6
      And the mark is active
      And point is at 5
