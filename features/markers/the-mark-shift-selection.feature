Feature: The Mark: shift selection
  Manual: (elisp) The Mark

  Background:
    Given a buffer containing "abcdef"
    And point is at 3

  Rule: A command whose interactive spec has ^ handles shift selection before it runs

    Scenario Outline: A shifted key reaches the command
      Given I evaluate `(global-set-key "\C-t" (lambda () (interactive <spec>) (note (mark t))))`
      When I press "C-S-t"
      Then the notes are `(<mark>)`

      Examples:
        | spec | mark |
        | "^"  | 3    |
        | ""   | nil  |

  Rule: Shift translation sets the mark at point and activates the region for a while

    Scenario Outline: One shifted motion starts a region where point was
      Given `transient-mark-mode` is `<mode>`
      When I press "C-S-f"
      Then the mark is at 3
      And point is at 4
      And `(region-active-p)` returns `t`
      And `transient-mark-mode` returns `(only . <mode>)`

      Examples:
        | mode |
        | nil  |
        | t    |

    Scenario: handle-shift-selection starts a region when called from Lisp
      Given `this-command-keys-shift-translated` is `t`
      When I evaluate `(handle-shift-selection)`
      Then the mark is at 3
      And the mark is active

    Scenario: A key that has a shifted binding of its own is not translated
      Given "C-S-t" is bound to `forward-char`
      When I press "C-S-t"
      Then point is at 4
      And `(mark t)` returns `nil`

    Scenario: A region that was activated in another way is replaced
      Given `transient-mark-mode` is `t`
      And I evaluate `(set-mark 1)`
      When I press "C-S-f"
      Then the mark is at 3

    @observed
    Scenario: The old mark goes on the ring
      Given the mark is at 1
      When I press "C-S-f"
      Then `(mapcar #'marker-position mark-ring)` returns `(1)`

    @observed
    Scenario: The temporary value is local to the buffer
      When I press "C-S-f"
      Then `(default-value 'transient-mark-mode)` returns `nil`
      And `transient-mark-mode` returns `(only)`

    @observed
    Scenario: A temporary lambda is not a value to go back to
      Given I evaluate `(setq-local transient-mark-mode 'lambda)`
      When I press "C-S-f"
      Then `transient-mark-mode` returns `(only)`

  Rule: Further shifted motion extends the same region

    Scenario: Three shifted motions keep the first mark
      When I press "C-S-f C-S-f C-S-f"
      Then the mark is at 3
      And point is at 6
      And `mark-ring` returns `nil`

    Scenario: Shifted motion back across the mark
      When I press "C-S-f C-S-b C-S-b"
      Then `(region-beginning)` returns `2`
      And `(region-end)` returns `3`

    @observed
    Scenario: A selection whose mark is no longer active starts afresh
      Given I press "C-S-f"
      And the mark is inactive
      When I press "C-S-f"
      Then the mark is at 4

  Rule: Unshifted motion ends a temporary region, and restores transient-mark-mode

    Scenario Outline: Shifted and then plain motion
      Given `transient-mark-mode` is `<mode>`
      When I press "C-S-f C-f"
      Then `(region-active-p)` returns `nil`
      And `transient-mark-mode` returns `<mode>`
      And the mark is at 3

      Examples:
        | mode |
        | nil  |
        | t    |

    Scenario: The hooks run at the start and the end of the selection
      Given `transient-mark-mode` is `t`
      And the hooks `activate-mark-hook deactivate-mark-hook` are watched
      When I press "C-S-f C-S-f C-f"
      Then the mark is inactive
      And the notes are `(activate-mark-hook deactivate-mark-hook)`

    @erratum
    Scenario: When the mode goes back to off, mark-active stays set and no hook runs
      Manual says: `handle-shift-selection` deactivates the mark whenever it ends a temporary region.
      Emacs does: When Transient Mark mode was off before, `mark-active` stays `t` and `deactivate-mark-hook` does not run.

      Given the hook `deactivate-mark-hook` is watched
      When I press "C-S-f C-f"
      Then the mark is active
      And nothing was noted

    Scenario: A region that is not temporary survives plain motion
      Given `transient-mark-mode` is `t`
      And I evaluate `(set-mark 1)`
      When I press "C-f"
      Then `(region-active-p)` returns `t`
      And point is at 4

  Rule: Shift selection needs shift-select-mode

    Scenario: Shifted motion with the option off
      Given `shift-select-mode` is `nil`
      When I press "C-S-f"
      Then point is at 4
      And `(mark t)` returns `nil`

    Scenario: Turning the option off makes shifted motion end a selection
      Given I press "C-S-f"
      And `shift-select-mode` is `nil`
      When I press "C-S-f"
      Then `(region-active-p)` returns `nil`
      And point is at 5

    @observed
    Scenario: With the value permanent, plain motion keeps the region
      Given `shift-select-mode` is `'permanent`
      And `transient-mark-mode` is `t`
      When I press "C-S-f C-f C-S-f"
      Then `(region-active-p)` returns `t`
      And the mark is at 3
      And point is at 6
