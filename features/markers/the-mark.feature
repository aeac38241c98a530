Feature: The Mark
  Manual: (elisp) The Mark

  Background:
    Given a buffer containing "abcdef"

  Rule: Each buffer has its own mark, which at first points nowhere

    Scenario: A buffer in which the mark was never set
      Then `(markerp (mark-marker))` returns `t`
      And `(marker-position (mark-marker))` returns `nil`
      And the mark is inactive

    Scenario: Setting the mark in one buffer leaves another without
      Given a buffer `other` containing "uvwxyz"
      When I evaluate `(set-mark 3)`
      Then `(with-current-buffer other (mark))` returns `nil`
      And `(eq (mark-marker) (with-current-buffer other (mark-marker)))` returns `nil`

  Rule: Once set, the mark goes on existing

    Scenario: The mark follows the text
      Given the mark is at 4
      When I evaluate `(delete-region 1 3)`
      Then the mark is at 2

    Scenario: The mark survives the loss of all text
      Given the mark is at 4
      When I evaluate `(erase-buffer)`
      Then the mark is at 1

    Scenario: The mark survives deactivation
      Given I evaluate `(set-mark 4)`
      When I evaluate `(deactivate-mark t)`
      Then the mark is at 4

    @observed
    Scenario: Setting the mark to nil is the way to be rid of it
      Given I evaluate `(set-mark 4)`
      And the hook `deactivate-mark-hook` is watched
      When I evaluate `(set-mark nil)`
      Then `(mark)` returns `nil`
      And the mark is inactive
      And the notes are `(deactivate-mark-hook)`

    @observed
    Scenario: No hook can keep a mark active that is being removed
      Given I evaluate `(add-hook 'deactivate-mark-hook (lambda () (setq mark-active t)))`
      When I evaluate `(set-mark nil)`
      Then the mark is inactive

  Rule: The function mark gives the position as an integer, or nil if there is no mark

    Scenario: Asking for the mark
      Given the mark is at 3
      Then `(mark)` returns `3`

    Scenario: Asking for a mark that was never set
      Then `(mark)` returns `nil`

    Scenario: Asking for a mark outside the accessible portion
      Given the mark is at 1
      And the buffer is narrowed from 3 to 5
      Then `(mark)` returns `1`

  Rule: An inactive mark is an error only in Transient Mark mode with mark-even-if-inactive off

    Scenario Outline: The mark can be used
      Given the mark is at 3
      And `transient-mark-mode` is `<mode>`
      And `mark-even-if-inactive` is `<even if inactive>`
      And the mark is <state>
      Then `(mark)` returns `3`

      Examples:
        | mode | even if inactive | state    |
        | nil  | nil              | inactive |
        | nil  | nil              | active   |
        | nil  | t                | inactive |
        | nil  | t                | active   |
        | t    | nil              | active   |
        | t    | t                | inactive |
        | t    | t                | active   |

    Scenario Outline: The mark cannot be used
      Given the mark is at 3
      And `transient-mark-mode` is `<mode>`
      And `mark-even-if-inactive` is `nil`
      Then `(condition-case nil (mark) (error 'refused))` returns `refused`

      Examples:
        | mode    |
        | t       |
        | 'lambda |
        | '(only) |

    @observed
    Scenario: The error is mark-inactive, even where the mark was never set
      Given `transient-mark-mode` is `t`
      And `mark-even-if-inactive` is `nil`
      Then `(mark)` signals `(mark-inactive)`
      And `(error-message-string '(mark-inactive))` returns `"The mark is not active now"`

    @observed
    Scenario: An inactive mark can be used unless the user says otherwise
      Then `mark-even-if-inactive` returns `t`

  Rule: With FORCE, the function mark pays no attention to inactivity

    Background:
      Given `transient-mark-mode` is `t`
      And `mark-even-if-inactive` is `nil`

    Scenario: Forcing an inactive mark
      Given the mark is at 3
      Then `(mark t)` returns `3`
      And the mark is inactive

    Scenario: Forcing a mark that was never set
      Then `(mark t)` returns `nil`

  Rule: mark-marker gives the very marker that is the mark

    Scenario: mark-marker gives the same marker each time
      Given `m` is `(mark-marker)`
      When I evaluate `(set-mark 3)`
      And I evaluate `(push-mark 5 t)`
      Then `(eq m (mark-marker))` returns `t`
      And `(marker-position m)` returns `5`

    Scenario: Moving that marker moves the mark, and does nothing more
      When I evaluate `(set-marker (mark-marker) 4)`
      Then `(mark)` returns `4`
      And the mark is inactive
      And `mark-ring` returns `nil`

    Scenario: The mark can be pointed into another buffer
      Given a buffer `other` containing "0123456789"
      When I evaluate `(set-marker (mark-marker) 10 other)`
      Then `(mark)` returns `10`
      And `(with-current-buffer other (mark))` returns `nil`

  Rule: set-mark moves the mark and activates it

    Scenario Outline: The mark moves and becomes active, while point and the mode stay
      Given `transient-mark-mode` is `<mode>`
      When I evaluate `(set-mark 3)`
      Then the mark is at 3
      And the mark is active
      And point is at 7
      And `transient-mark-mode` returns `<mode>`

      Examples:
        | mode |
        | nil  |
        | t    |

    Scenario: Setting the mark from a marker copies the position
      Given `m` is `(copy-marker 3)`
      When I evaluate `(set-mark m)`
      And I evaluate `(set-marker m 5)`
      Then the mark is at 3

    @observed
    Scenario: Setting the mark to something that is no position
      Then `(set-mark "3")` signals `wrong-type-argument`
      And the mark is inactive

    @observed
    Scenario Outline: The mark is kept within the whole buffer, whatever the narrowing
      Given the buffer is narrowed from 3 to 5
      When I evaluate `(set-mark <asked>)`
      Then the mark is at <got>

      Examples:
        | asked | got |
        | 0     | 1   |
        | 6     | 6   |
        | 99    | 7   |

  Rule: set-mark does not save the old mark

    Scenario: Only push-mark puts the mark that it replaces on the ring
      When I evaluate `(set-mark 2)`
      And I evaluate `(set-mark 4)`
      Then `mark-ring` returns `nil`
      When I evaluate `(push-mark 6)`
      Then `(mapcar #'marker-position mark-ring)` returns `(4)`

  Rule: mark-active says whether the mark is active, in each buffer separately

    Scenario: The variable is local without being set
      Then `(local-variable-p 'mark-active)` returns `t`

    Scenario: Activating the mark in one buffer
      Given a buffer `other` containing "uvwxyz"
      When I evaluate `(set-mark 2)`
      Then `mark-active` returns non-nil
      And `(with-current-buffer other mark-active)` returns `nil`

    @observed
    Scenario: Activating the mark sets mark-active to t
      Given a buffer `other` containing "uvwxyz"
      When I evaluate `(set-mark 2)`
      Then `mark-active` returns `t`

    @observed
    Scenario: The default value of mark-active reaches no buffer
      When I evaluate `(setq-default mark-active t)`
      Then the mark is inactive
      And `(with-temp-buffer mark-active)` returns `nil`

    @observed
    Scenario: A change of major mode leaves the mark active
      Given I evaluate `(set-mark 2)`
      When I evaluate `(kill-all-local-variables)`
      Then the mark is active
      And `(get 'mark-active 'permanent-local)` returns `t`

  Rule: deactivate-mark acts only in Transient Mark mode, or when forced

    Scenario Outline: Deactivating an active mark
      Given `transient-mark-mode` is `<mode>`
      And I evaluate `(set-mark 3)`
      And the hook `deactivate-mark-hook` is watched
      When I evaluate `(deactivate-mark <force>)`
      Then the mark is <state>
      And the notes are `<hooks>`

      Examples:
        | mode | force | state    | hooks                  |
        | t    | nil   | inactive | (deactivate-mark-hook) |
        | t    | t     | inactive | (deactivate-mark-hook) |
        | nil  | t     | inactive | (deactivate-mark-hook) |
        | nil  | nil   | active   | nil                    |

    @erratum
    Scenario: Deactivating a mark that is already inactive runs no hook
      Manual says: In Transient Mark mode the function `deactivate-mark` runs `deactivate-mark-hook`.
      Emacs does: It does so only when the mark is active. Otherwise it runs no hook and `mark-active` stays `nil`.

      Given `transient-mark-mode` is `t`
      And the mark is at 3
      And the hook `deactivate-mark-hook` is watched
      When I evaluate `(deactivate-mark)`
      Then nothing was noted

    Scenario: Forcing runs the hook although the mark is inactive
      Given the mark is at 3
      And the hook `deactivate-mark-hook` is watched
      When I evaluate `(deactivate-mark t)`
      Then the notes are `(deactivate-mark-hook)`

  Rule: activate-mark makes an existing mark active

    @observed
    Scenario Outline: Activating the mark turns Transient Mark mode on for a while, unless told not to
      Given `transient-mark-mode` is `<mode>`
      And the mark is at 3
      When I evaluate `(activate-mark <leave mode>)`
      Then the mark is active
      And `transient-mark-mode` returns `<mode after>`
      And `(default-value 'transient-mark-mode)` returns `<mode>`

      Examples:
        | mode | leave mode | mode after |
        | t    | nil        | t          |
        | nil  | nil        | lambda     |
        | nil  | t          | nil        |

    @observed
    Scenario: There is no mark to activate
      Given the hook `activate-mark-hook` is watched
      When I evaluate `(activate-mark)`
      Then the mark is inactive
      And nothing was noted

  Rule: One hook runs when the mark becomes active, and another when it becomes inactive

    Background:
      Given `transient-mark-mode` is `t`

    Scenario: Activating and then deactivating
      Given the hooks `activate-mark-hook deactivate-mark-hook` are watched
      When I evaluate `(set-mark 3)`
      And I evaluate `(deactivate-mark)`
      Then the hooks ran in this order:
        | activate-mark-hook   |
        | deactivate-mark-hook |

    @observed
    Scenario: Each hook sees the new state
      Given I evaluate `(add-hook 'activate-mark-hook (lambda () (note (list (mark) mark-active))))`
      And I evaluate `(add-hook 'deactivate-mark-hook (lambda () (note (list (mark) mark-active))))`
      When I evaluate `(set-mark 3)`
      And I evaluate `(deactivate-mark)`
      Then the notes are `((3 t) (3 nil))`

    Scenario: Moving a mark that is already active runs no hook
      Given I evaluate `(set-mark 3)`
      And the hook `activate-mark-hook` is watched
      When I evaluate `(set-mark 5)`
      Then nothing was noted

    @observed
    Scenario: Both hooks start out empty
      Then `activate-mark-hook` returns `nil`
      And `deactivate-mark-hook` returns `nil`

    @observed
    Scenario: Outside Transient Mark mode every set-mark counts as an activation
      Given `transient-mark-mode` is `nil`
      And the hook `activate-mark-hook` is watched
      When I evaluate `(set-mark 3)`
      And I evaluate `(set-mark 5)`
      Then the notes are `(activate-mark-hook activate-mark-hook)`

  Rule: A command that marks text sets the mark and leaves point alone

    @observed
    Scenario: Marking a word, and then one more
      Given I evaluate `(erase-buffer)`
      And I evaluate `(insert "ab cd ef")`
      And point is at 1
      When I press "M-@ M-@"
      Then the mark is at 6
      And point is at 1
