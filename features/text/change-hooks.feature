Feature: Change Hooks
  Manual: (elisp) Change Hooks

  Background:
    Given a buffer containing "abcdef"
    And the definitions:
      """
      (defun before (start end) (note (list 'before start end)))
      (defun after (start end length) (note (list 'after start end length)))
      """

  Rule: before-change-functions get the bounds of the old text; after-change-functions those of the new, and the old length

    Background:
      Given I evaluate `(add-hook 'before-change-functions 'before nil t)`
      And I evaluate `(add-hook 'after-change-functions 'after nil t)`

    Scenario Outline: Each kind of change is reported once before and once after
      Given point is at 3
      When I evaluate `<change>`
      Then the notes are `<calls>`

      Examples:
        | change                              | calls                        |
        | (insert "XY")                       | ((before 3 3) (after 3 5 0)) |
        | (delete-region 2 5)                 | ((before 2 5) (after 2 2 3)) |
        | (with-temp-buffer (insert "X"))     | nil                          |

      @observed
      Examples: A change of properties is reported as a change of the text
        | change                              | calls                        |
        | (put-text-property 2 5 'face 'bold) | ((before 2 5) (after 2 5 3)) |

      @observed
      Examples: An empty insertion is no change
        | change                              | calls                        |
        | (insert "")                         | nil                          |

    Scenario: One sees the old text and the other the new
      Given I evaluate `(defun before (_start _end) (note (buffer-string)))`
      And I evaluate `(defun after (_start _end _length) (note (buffer-string)))`
      When I evaluate `(delete-region 2 6)`
      Then the notes are `("abcdef" "af")`

    @observed
    Scenario: A hook whose function fails is emptied
      Given I evaluate `(defun before (_start _end) (error "No"))`
      When I evaluate `(insert "X")`
      Then it signals `(error "No")`
      And the buffer contains "abcdef"
      And `before-change-functions` returns `nil`
      And `after-change-functions` returns `(after t)`

    @observed
    Scenario: indent-to inserts its tabs and its spaces as two changes
      When I evaluate `(indent-to 10)`
      Then the notes are `((before 7 7) (after 7 8 0) (before 8 8) (after 8 10 0))`

    @observed
    Scenario Outline: Some changes of nothing are reported all the same
      Given point is at 3
      And I evaluate `(looking-at "")`
      When I evaluate `<change>`
      Then the notes are `<calls>`

      Examples:
        | change                                         | calls                        |
        | (replace-match "")                             | ((before 3 3) (after 3 3 0)) |
        | (insert-buffer-substring (current-buffer) 1 1) | ((after 3 3 0))              |

    @observed
    Scenario: Text that is copied without its properties loses them in a second change
      Given a buffer `other` containing "xy"
      And I evaluate `(put-text-property 1 3 'face 'bold other)`
      When I evaluate `(insert-buffer-substring-no-properties other)`
      Then the notes are `((before 7 7) (after 7 9 0) (before 7 9) (after 7 9 2))`

  Rule: first-change-hook runs when an unmodified buffer is about to change

    Scenario Outline: Only the first of two changes runs the hook
      Given I evaluate `(add-hook 'first-change-hook (lambda () (note (buffer-string))) nil t)`
      And I evaluate `(set-buffer-modified-p <modified>)`
      When I evaluate `(insert "X")`
      And I evaluate `(insert "Y")`
      Then `(length notes)` returns `<runs>`

      Examples:
        | modified | runs |
        | nil | 1 |
        | t | 0 |

    @observed
    Scenario Outline: first-change-hook sees the text as it was before the change
      Given I evaluate `(add-hook 'first-change-hook (lambda () (note (buffer-string))) nil t)`
      And I evaluate `(set-buffer-modified-p <modified>)`
      When I evaluate `(insert "X")`
      And I evaluate `(insert "Y")`
      Then the notes are `<calls>`

      Examples:
        | modified | calls |
        | nil | ("abcdef") |
        | t | nil |

    @observed
    Scenario: The hooks start empty
      Then `(list first-change-hook before-change-functions after-change-functions)` returns `(nil nil nil)`

  Rule: inhibit-modification-hooks turns all change hooks off, and is non-nil while they run

    Background:
      Given I evaluate `(add-hook 'after-change-functions 'after nil t)`

    Scenario: No hook runs for a change while the variable is bound to t
      Given I evaluate `(add-hook 'before-change-functions 'before nil t)`
      And I evaluate `(add-hook 'first-change-hook (lambda () (note 'first)) nil t)`
      And I evaluate `(set-buffer-modified-p nil)`
      When I evaluate `(let ((inhibit-modification-hooks t)) (insert "X"))`
      Then nothing was noted

    Scenario: A change made by a hook function runs no hooks
      Given I evaluate `(defun after (_start _end _length) (note inhibit-modification-hooks) (insert "!"))`
      When I evaluate `(insert "X")`
      Then the notes are `(t)`
      And the buffer contains "abcdefX!"

  Rule: with-silent-modifications runs no change hook and leaves the modified flag as it was
    Manual: (elisp) Buffer Modification

    Background:
      Given I evaluate `(add-hook 'after-change-functions 'after nil t)`

    Scenario: A silent change runs no hook and keeps the buffer unmodified
      Given I evaluate `(set-buffer-modified-p nil)`
      When I evaluate `(with-silent-modifications (put-text-property 1 3 'face 'bold))`
      Then nothing was noted
      And `(buffer-modified-p)` returns `nil`

    Scenario: The body does run, and a modified buffer stays modified
      When I evaluate `(with-silent-modifications (put-text-property 1 3 'face 'bold) 'done)`
      Then it returns `done`
      And `(get-text-property 1 'face)` returns `bold`
      And `(buffer-modified-p)` returns `t`

  Rule: combine-after-change-calls reports several changes as one, when that is safe

    Background:
      Given I evaluate `(add-hook 'after-change-functions 'after nil t)`
      And point is at 2

    Scenario: One call covers both changes
      When I evaluate `(combine-after-change-calls (insert "X") (goto-char 5) (insert "Y") (note 'done))`
      Then it returns `done`
      And the notes are `(done (after 2 6 2))`

    @erratum
    Scenario: A deletion is reported with its end before its start
      Manual says: The arguments of the combined call give a part of the buffer that includes all the changes.
      Emacs does: For a deletion from 4 to 6 the end comes before the start: the arguments are `(4 2 0)`.

      When I evaluate `(combine-after-change-calls (delete-region 4 6))`
      Then the notes are `((after 4 2 0))`

    @observed
    Scenario: It is not safe while there are before-change-functions
      Given I evaluate `(add-hook 'before-change-functions 'ignore nil t)`
      When I evaluate `(combine-after-change-calls (insert "X") (note 'done))`
      Then the notes are `((after 2 3 0) done)`

    @observed
    Scenario: The changed buffer is killed before the end
      Given a buffer `other` containing "x"
      And I evaluate `(with-current-buffer other (add-hook 'after-change-functions 'after nil t))`
      When I evaluate `(combine-after-change-calls (with-current-buffer other (insert "y")) (kill-buffer other))`
      Then nothing was noted
