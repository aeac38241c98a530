Feature: Atomic Change Groups
  Manual: (elisp) Atomic Changes

  Background:
    Given a buffer containing "abcdef"

  Rule: When the body of atomic-change-group finishes, its changes stay

    Scenario: Every change of the body stays
      When I evaluate `(atomic-change-group (insert "X") (delete-region 1 3) 'done)`
      Then the buffer contains "cdefX"

    @observed
    Scenario: The last form gives the value
      When I evaluate `(atomic-change-group (insert "X") (delete-region 1 3) 'done)`
      Then it returns `done`

    Scenario: An error that the body handles does not count
      When I evaluate `(atomic-change-group (insert "X") (ignore-errors (error "No")))`
      Then the buffer contains "abcdefX"

  Rule: Any nonlocal exit from the body takes back all its changes to the buffer

    Scenario: The error goes on to the caller
      When I evaluate `(atomic-change-group (insert "X") (delete-region 1 3) (error "No"))`
      Then it signals `error`
      And the buffer contains "abcdef"

    Scenario: A throw takes the changes back
      When I evaluate `(catch 'out (atomic-change-group (erase-buffer) (throw 'out 1)))`
      Then it returns `1`
      And the buffer contains "abcdef"

    Scenario: A quit takes the changes back
      When I evaluate `(atomic-change-group (insert "X") (signal 'quit nil))`
      Then it signals `quit`
      And the buffer contains "abcdef"

    Scenario: Text properties go back
      Given I evaluate `(put-text-property 1 3 'face 'bold)`
      When I evaluate `(ignore-errors (atomic-change-group (put-text-property 1 7 'face 'italic) (error "No")))`
      Then `(get-text-property 1 'face)` returns `bold`
      And `(get-text-property 3 'face)` returns `nil`

    @observed
    Scenario: Markers in deleted text go back
      Given `m` is `(copy-marker 3)`
      And `advancing` is `(copy-marker 4 t)`
      When I evaluate `(ignore-errors (atomic-change-group (delete-region 2 6) (error "No")))`
      Then `(marker-position m)` returns `3`
      And `(marker-position advancing)` returns `4`

    Scenario: An insertion from just before the group stays
      Given I evaluate `(buffer-enable-undo)`
      And I evaluate `(insert "1")`
      When I evaluate `(ignore-errors (atomic-change-group (insert "2") (error "No")))`
      Then the buffer contains "abcdef1"

    Scenario: Undo boundaries in the body do not stop it
      When I evaluate `(ignore-errors (atomic-change-group (insert "1") (undo-boundary) (insert "2") (error "No")))`
      Then the buffer contains "abcdef"

    Scenario: The body narrows the buffer away from its changes
      When I evaluate `(ignore-errors (atomic-change-group (insert "X") (narrow-to-region 1 3) (error "No")))`
      Then the buffer contains "abcdef"

    @observed
    Scenario: The narrowing that the body made stays
      When I evaluate `(ignore-errors (atomic-change-group (insert "X") (narrow-to-region 1 3) (error "No")))`
      Then `(point-max)` returns `3`

    @observed
    Scenario: An unmodified buffer is unmodified again
      Given I evaluate `(set-buffer-modified-p nil)`
      When I evaluate `(ignore-errors (atomic-change-group (insert "X") (error "No")))`
      Then `(buffer-modified-p)` returns `nil`

    @observed
    Scenario: The change hooks see the way back too
      Given I evaluate `(add-hook 'after-change-functions (lambda (&rest change) (note change)) nil t)`
      When I evaluate `(ignore-errors (atomic-change-group (insert "X") (error "No")))`
      Then the notes are `((7 8 0) (7 7 1))`

    @erratum
    Scenario: What set-text-properties took from part of a run does not come back
      Manual says: A nonlocal exit takes back all the changes that the body made in the buffer.
      Emacs does: A property that `set-text-properties` removed from part of a run is not restored, and stays `nil`.

      Given I evaluate `(put-text-property 2 5 'face 'bold)`
      When I evaluate `(ignore-errors (atomic-change-group (set-text-properties 2 3 nil) (error "No")))`
      Then `(get-text-property 2 'face)` returns `nil`

  Rule: Nothing else is taken back

    Scenario: Another buffer keeps its changes
      Given a buffer `other` containing "x"
      When I evaluate `(ignore-errors (atomic-change-group (with-current-buffer other (insert "y")) (error "No")))`
      Then `(with-current-buffer other (buffer-string))` returns `"xy"`

    Scenario: A variable keeps its value
      When I evaluate `(ignore-errors (atomic-change-group (setq-local width 2) (error "No")))`
      Then `width` returns `2`

  @observed
  Rule: A group works whether or not undo is enabled, and leaves that as it was

    Scenario Outline: A group that fails leaves the undo list as it was
      Given `buffer-undo-list` is `<list>`
      When I evaluate `(ignore-errors (atomic-change-group (insert "X") (error "No")))`
      Then the buffer contains "abcdef"
      And `buffer-undo-list` returns `<list>`

      Examples:
        | list |
        | t    |
        | nil  |

    Scenario: The group succeeds without undo
      Given `buffer-undo-list` is `t`
      When I evaluate `(atomic-change-group (insert "X"))`
      Then `buffer-undo-list` returns `t`

    Scenario: The changes of a group that succeeded can be undone
      Given `buffer-undo-list` is `nil`
      And I evaluate `(atomic-change-group (insert "X"))`
      When I evaluate `(primitive-undo 1 buffer-undo-list)`
      Then the buffer contains "abcdef"

    Scenario: The body discards the undo list
      Given `buffer-undo-list` is `(list 1)`
      When I evaluate `(atomic-change-group (insert "X") (setq buffer-undo-list nil) (error "No"))`
      Then it signals `(error "Undoing to some unrelated state")`

  Rule: Groups nest, and each takes back only what is inside it

    Scenario: The inner group fails alone
      When I evaluate:
        """
        (atomic-change-group
          (insert "1")
          (ignore-errors (atomic-change-group (insert "2") (error "No")))
          (insert "3"))
        """
      Then the buffer contains "abcdef13"

    Scenario: The outer group takes an accepted inner one with it
      When I evaluate `(ignore-errors (atomic-change-group (atomic-change-group (insert "1")) (error "No")))`
      Then the buffer contains "abcdef"

  Rule: A handle from prepare-change-group is activated, and then accepted or cancelled

    Scenario Outline: Accepting keeps the change, and cancelling takes it back
      Given `handle` is `(prepare-change-group)`
      And I evaluate `(activate-change-group handle)`
      And I evaluate `(insert "X")`
      When I evaluate `(<finish> handle)`
      Then the buffer contains <text>

      Examples:
        | finish              | text      |
        | accept-change-group | "abcdefX" |
        | cancel-change-group | "abcdef"  |

    Scenario: BUFFER names the buffer that the group covers
      Given a buffer `other` containing "x"
      And `handle` is `(prepare-change-group other)`
      And I evaluate `(activate-change-group handle)`
      And I evaluate `(insert "X")`
      And I evaluate `(with-current-buffer other (insert "y"))`
      When I evaluate `(cancel-change-group handle)`
      Then the buffer contains "abcdefX"
      And `(with-current-buffer other (buffer-string))` returns `"x"`

    Scenario: Handles joined with nconc cover several buffers
      Given a buffer `other` containing "x"
      And `handle` is `(nconc (prepare-change-group) (prepare-change-group other))`
      And I evaluate `(activate-change-group handle)`
      And I evaluate `(insert "X")`
      And I evaluate `(with-current-buffer other (insert "y"))`
      When I evaluate `(cancel-change-group handle)`
      Then the buffer contains "abcdef"
      And `(with-current-buffer other (buffer-string))` returns `"x"`

    Scenario: undo-amalgamate-change-group makes the group one step of undo
      Given `buffer-undo-list` is `nil`
      And `handle` is `(prepare-change-group)`
      And I evaluate `(activate-change-group handle)`
      And I evaluate `(progn (insert "1") (undo-boundary) (insert "2"))`
      When I evaluate `(undo-amalgamate-change-group handle)`
      And I evaluate `(primitive-undo 1 buffer-undo-list)`
      Then the buffer contains "abcdef"

    Scenario: The boundaries from before the group stay
      Given `buffer-undo-list` is `nil`
      And I evaluate `(progn (insert "0") (undo-boundary))`
      And `handle` is `(prepare-change-group)`
      And I evaluate `(activate-change-group handle)`
      And I evaluate `(progn (insert "1") (undo-boundary) (insert "2"))`
      When I evaluate `(undo-amalgamate-change-group handle)`
      And I evaluate `(primitive-undo 1 buffer-undo-list)`
      Then the buffer contains "abcdef0"
      And `(member '(7 . 8) buffer-undo-list)` returns non-nil

    @observed
    Scenario Outline: Undo was turned off in the meantime, and there is nothing to work on
      Given `buffer-undo-list` is `nil`
      And `handle` is `(prepare-change-group)`
      And I evaluate `(progn (activate-change-group handle) (insert "X") (buffer-disable-undo))`
      When I evaluate `(<finish> handle)`
      Then the buffer contains "abcdefX"
      And `buffer-undo-list` returns `<list>`

      Examples:
        | finish                       | list |
        | cancel-change-group          | nil  |
        | undo-amalgamate-change-group | t    |

    @observed
    Scenario: The undo list was replaced by another in the meantime
      Given `buffer-undo-list` is `(list 1)`
      And `handle` is `(prepare-change-group)`
      And `buffer-undo-list` is `(list 2)`
      Then `(cancel-change-group handle)` signals `(error "Undoing to some unrelated state")`

  @observed
  Rule: A marker goes back only when a deletion moved it

    Scenario: replace-match moved the marker
      Given `m` is `(copy-marker 3)`
      And I evaluate `(search-backward "bc")`
      When I evaluate `(ignore-errors (atomic-change-group (replace-match "") (error "No")))`
      Then the buffer contains "abcdef"
      And `(marker-position m)` returns `2`
