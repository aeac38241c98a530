Feature: The Mark: the mark ring
  Manual: (elisp) The Mark

  Background:
    Given a buffer containing "abcdef"

  Rule: push-mark sets the mark, at point unless a position is given

    Scenario Outline: The mark goes to POSITION or to point, and point stays
      Given point is at 5
      When I evaluate `(push-mark <position>)`
      Then the mark is at <mark>
      And point is at 5

      Examples:
        | position        | mark |
        | nil             | 5    |
        | 2               | 2    |
        | (copy-marker 3) | 3    |

    @observed
    Scenario: Pushing something that is no position
      Then `(push-mark 'here)` signals `wrong-type-argument`

    @observed
    Scenario: The value of push-mark
      Then `(push-mark)` returns `nil`

  Rule: push-mark saves a copy of the old mark on mark-ring, most recent first

    Scenario: The first mark has no predecessor to save
      When I evaluate `(push-mark 2)`
      Then `mark-ring` returns `nil`

    Scenario: Three marks in a row
      When I evaluate `(push-mark 2)`
      And I evaluate `(push-mark 4)`
      And I evaluate `(push-mark 6)`
      Then `(mapcar #'marker-position mark-ring)` returns `(4 2)`
      And `(memq (mark-marker) mark-ring)` returns `nil`
      And `(mapcar #'marker-insertion-type mark-ring)` returns `(nil nil)`

    Scenario: The same place is saved again
      Given the mark is at 2
      When I evaluate `(push-mark 2)`
      And I evaluate `(push-mark 2)`
      Then `(mapcar #'marker-position mark-ring)` returns `(2 2)`

    Scenario: An inactive mark is saved although it could not be used
      Given `transient-mark-mode` is `t`
      And `mark-even-if-inactive` is `nil`
      And the mark is at 2
      When I evaluate `(push-mark 4)`
      Then `(mapcar #'marker-position mark-ring)` returns `(2)`

    Scenario: Saved marks follow the text
      Given the mark is at 4
      And I evaluate `(push-mark 6)`
      When I evaluate `(delete-region 1 3)`
      Then `(mapcar #'marker-position mark-ring)` returns `(2)`

    Scenario: Each buffer has its own ring
      Given a buffer `other` containing "uvwxyz"
      And the mark is at 2
      When I evaluate `(push-mark 4)`
      Then `(with-current-buffer other mark-ring)` returns `nil`

    @observed
    Scenario: A change of major mode keeps the ring
      Given the mark is at 2
      And I evaluate `(push-mark 4)`
      When I evaluate `(kill-all-local-variables)`
      Then `(mapcar #'marker-position mark-ring)` returns `(2)`

  Rule: In Transient Mark mode push-mark activates the mark only when asked to

    Scenario Outline: Pushing a mark in Transient Mark mode
      Given `transient-mark-mode` is `t`
      And the hook `activate-mark-hook` is watched
      When I evaluate `(push-mark 2 t <activate>)`
      Then the mark is <state>
      And the notes are `<hooks>`

      Examples:
        | activate | state    | hooks                |
        | nil      | inactive | nil                  |
        | t        | active   | (activate-mark-hook) |

    Scenario: Activating works where an inactive mark could not be used
      Given `transient-mark-mode` is `t`
      And `mark-even-if-inactive` is `nil`
      When I evaluate `(push-mark 2 t t)`
      Then `(mark)` returns `2`

    @observed
    Scenario: A mark that was active stays so
      Given `transient-mark-mode` is `t`
      And I evaluate `(set-mark 2)`
      When I evaluate `(push-mark 4)`
      Then the mark is active

    @erratum
    Scenario: Outside Transient Mark mode the mark is activated unasked
      Manual says: `push-mark` activates the mark only when ACTIVATE asks for it, with no word on the mode.
      Emacs does: Outside Transient Mark mode it sets `mark-active` to `t` without being asked.

      When I evaluate `(push-mark 2)`
      Then the mark is active

  Rule: push-mark says "Mark set" unless NOMSG is given

    Background:
      Given I evaluate `(message "Before")`
      And the definitions:
        """
        (defun last-message ()
          (with-current-buffer "*Messages*"
            (goto-char (point-max))
            (buffer-substring (line-beginning-position 0) (line-end-position 0))))
        """

    Scenario Outline: The message of push-mark
      When I evaluate `(push-mark 2 <nomsg>)`
      Then `(last-message)` returns `<message>`

      Examples:
        | nomsg | message    |
        | nil   | "Mark set" |
        | t     | "Before"   |

    @observed
    Scenario: A keyboard macro pushes marks silently
      Given "C-c a" runs `(push-mark 2)`
      When I press "C-c a"
      Then `(last-message)` returns `"Before"`
      And the mark is at 2

    @observed
    Scenario: A mark pushed from the minibuffer is silent
      Given "C-c a" runs `(progn (let (executing-kbd-macro) (push-mark)) (note (last-message)))`
      When I evaluate `(read-string "Text: ")` and answer "C-c a RET"
      Then the notes are `("Before")`

    @observed
    Scenario Outline: Starting a shift selection says so too
      Given `shift-select-mode` is `<option>`
      And `this-command-keys-shift-translated` is `t`
      When I evaluate `(handle-shift-selection)`
      Then `(last-message)` returns `"Mark set"`

      Examples:
        | option     |
        | t          |
        | 'permanent |

  Rule: The ring holds at most mark-ring-max marks, and the oldest is dropped

    Scenario Outline: Of five marks only the newest are kept
      Given `mark-ring-max` is `<max>`
      When I evaluate `(dolist (position '(1 2 3 4 5)) (push-mark position t))`
      Then `(mapcar #'marker-position mark-ring)` returns `<ring>`
      And the mark is at 5

      Examples:
        | max | ring      |
        | 5   | (4 3 2 1) |
        | 4   | (4 3 2 1) |
        | 3   | (4 3 2)   |
        | 1   | (4)       |
        | 0   | nil       |

    @observed
    Scenario: The usual limit is sixteen
      When I evaluate `(dotimes (_ 20) (push-mark nil t))`
      Then `(length mark-ring)` returns `16`

    @observed
    Scenario: Lowering the limit trims the ring at the next push
      Given I evaluate `(dolist (position '(1 2 3 4 5)) (push-mark position t))`
      And `mark-ring-max` is `2`
      And `before` is `(copy-sequence mark-ring)`
      When I evaluate `(push-mark 6)`
      Then `(mapcar #'marker-position mark-ring)` returns `(5 4)`
      And `(mapcar #'marker-position before)` returns `(4 3 nil 1)`

  Rule: pop-mark makes the most recent saved mark the mark, and leaves point alone

    Background:
      Given I evaluate `(dolist (position '(2 4 6)) (push-mark position t))`

    Scenario: One pop brings back the last saved mark
      When I evaluate `(pop-mark)`
      Then the mark is at 4
      And `(marker-position (car mark-ring))` returns `2`
      And point is at 7

    Scenario: A second pop brings back the one before
      When I evaluate `(pop-mark)`
      And I evaluate `(pop-mark)`
      Then the mark is at 2

    @observed
    Scenario: The ring does not shrink, for the replaced mark goes to its far end
      When I evaluate `(pop-mark)`
      Then `(mapcar #'marker-position mark-ring)` returns `(2 6)`

    @observed
    Scenario: The popped marker is made to point nowhere
      Given `newest` is `(car mark-ring)`
      When I evaluate `(pop-mark)`
      Then `(marker-position newest)` returns `nil`

  Rule: pop-mark deactivates the mark

    Scenario: Popping in Transient Mark mode
      Given `transient-mark-mode` is `t`
      And the mark is at 2
      And I evaluate `(push-mark 4 t t)`
      And the hook `deactivate-mark-hook` is watched
      When I evaluate `(pop-mark)`
      Then the mark is inactive
      And the notes are `(deactivate-mark-hook)`

    @observed
    Scenario: Popping outside Transient Mark mode leaves mark-active alone
      Given the mark is at 2
      And I evaluate `(push-mark 4 t t)`
      When I evaluate `(pop-mark)`
      Then the mark is active

  Rule: With an empty ring pop-mark leaves the mark where it is

    Scenario: Popping with a mark but no saved one
      Given the mark is at 3
      When I evaluate `(pop-mark)`
      Then the mark is at 3
      And `mark-ring` returns `nil`

    Scenario: Popping with no mark at all
      When I evaluate `(pop-mark)`
      Then `(mark)` returns `nil`

    @erratum
    Scenario: The mark is deactivated although the ring is empty
      Manual says: `pop-mark` does nothing when the ring is empty.
      Emacs does: It deactivates the mark all the same, so `mark-active` becomes `nil`.

      Given `transient-mark-mode` is `t`
      And I evaluate `(set-mark 3)`
      When I evaluate `(pop-mark)`
      Then the mark is inactive

  Rule: A separate, global ring remembers marks across buffers

    Background:
      Given a buffer `other` containing "uvwxyz"

    @observed
    Scenario: Only the first of a run of marks in one buffer is recorded
      When I evaluate `(push-mark 2)`
      And I evaluate `(push-mark 3)`
      And I evaluate `(with-current-buffer other (push-mark 4))`
      And I evaluate `(push-mark 5)`
      Then `(mapcar #'marker-position global-mark-ring)` returns `(5 4 2)`

    @observed
    Scenario: The global ring has its own limit
      Given `global-mark-ring-max` is `1`
      When I evaluate `(push-mark 2)`
      And I evaluate `(with-current-buffer other (push-mark 4))`
      Then `(mapcar #'marker-position global-mark-ring)` returns `(4)`
