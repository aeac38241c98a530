Feature: The Mark: Transient Mark mode and the command loop
  Manual: (elisp) The Mark

  Background:
    Given a buffer containing "abcdef"
    And point is at 3
    And `deactivate-mark` is `nil`

  Rule: Every primitive that changes the buffer sets the variable deactivate-mark

    Background:
      Given `transient-mark-mode` is `t`
      And I evaluate `(set-mark 1)`

    Scenario Outline: A change asks for deactivation, but does not carry it out
      When I evaluate `<change>`
      Then `deactivate-mark` returns non-nil
      And the mark is active

      Examples:
        | change |
        | (insert "x") |
        | (insert-before-markers "x") |
        | (insert-char ?x) |
        | (delete-char 1) |
        | (delete-region 4 6) |
        | (erase-buffer) |
        | (put-text-property 1 2 'face 'bold) |

    @observed
    Scenario Outline: The value that a change sets is t
      When I evaluate `<change>`
      Then `deactivate-mark` returns `t`

      Examples:
        | change |
        | (insert "x") |
        | (insert-before-markers "x") |
        | (insert-char ?x) |
        | (delete-char 1) |
        | (delete-region 4 6) |
        | (erase-buffer) |
        | (put-text-property 1 2 'face 'bold) |

    Scenario Outline: What changes no text asks for nothing
      When I evaluate `<action>`
      Then `deactivate-mark` returns `nil`

      Examples:
        | action                 |
        | (goto-char 5)          |
        | (narrow-to-region 2 4) |

      @observed
      Examples: Nor does an edit that is empty
        | action                 |
        | (insert "")            |
        | (delete-region 4 4)    |

    Scenario: The variable is set outside Transient Mark mode too
      Given `transient-mark-mode` is `nil`
      When I evaluate `(insert "x")`
      Then `deactivate-mark` returns non-nil

    @observed
    Scenario: Outside Transient Mark mode too the value is t
      Given `transient-mark-mode` is `nil`
      When I evaluate `(insert "x")`
      Then `deactivate-mark` returns `t`

    @observed
    Scenario: A change with the modification hooks inhibited does not set it
      When I evaluate `(let ((inhibit-modification-hooks t)) (insert "x"))`
      Then `deactivate-mark` returns `nil`

  Rule: Setting deactivate-mark makes it buffer-local

    Scenario: Setting the variable in one buffer
      When I evaluate `(setq deactivate-mark t)`
      Then `(local-variable-p 'deactivate-mark)` returns `t`
      And `(default-value 'deactivate-mark)` returns `nil`

    @observed
    Scenario: A command that edits another buffer leaves this one's mark active
      Given a buffer `other` containing "uvw"
      And `transient-mark-mode` is `t`
      And I evaluate `(set-mark 1)`
      And "C-c a" runs `(with-current-buffer other (insert "x"))`
      When I press "C-c a"
      Then the mark is active
      And `(buffer-size other)` returns `4`

  Rule: In Transient Mark mode the command loop deactivates the mark after a command that set deactivate-mark

    Background:
      Given `transient-mark-mode` is `t`
      And I evaluate `(set-mark 1)`

    Scenario Outline: Running a command while the mark is active
      Given "C-c a" runs `(progn <body> (note 'ran))`
      When I press "C-c a"
      Then the mark is <state>
      And the mark is at 1
      And the notes are `(ran)`

      Examples:
        | body                                            | state    |
        | (setq deactivate-mark t)                        | inactive |
        | (insert "x")                                    | inactive |
        | (forward-char)                                  | active   |
        | (progn (insert "x") (setq deactivate-mark nil)) | active   |

    Scenario: The hook runs once the command has returned
      Given the hook `deactivate-mark-hook` is watched
      And "C-c a" runs `(progn (insert "x") (note mark-active))`
      When I press "C-c a"
      Then the notes are `(t deactivate-mark-hook)`

    Scenario: Outside Transient Mark mode the request has no effect
      Given `transient-mark-mode` is `nil`
      When I press "x"
      Then the mark is active
      And the buffer contains "abxcdef"

    @observed
    Scenario: A request made before the command is forgotten
      Given `deactivate-mark` is `t`
      When I press "C-f"
      Then the mark is active
      And point is at 4

  Rule: Binding deactivate-mark around a change keeps the mark active

    Background:
      Given `transient-mark-mode` is `t`
      And I evaluate `(set-mark 1)`

    Scenario: The change is inside the binding
      Given "C-c a" runs `(let (deactivate-mark) (insert " "))`
      When I press "C-c a"
      Then the buffer contains "ab cdef"
      And the mark is active

    Scenario: A second change is outside the binding
      Given "C-c a" runs `(progn (let (deactivate-mark) (insert " ")) (insert "x"))`
      When I press "C-c a"
      Then the mark is inactive

    Scenario: The variable had no local value before the binding
      Given I evaluate `(kill-local-variable 'deactivate-mark)`
      When I evaluate `(let (deactivate-mark) (insert " "))`
      Then `deactivate-mark` returns `nil`

  Rule: activate-mark-hook runs again after a command that may have changed an active region

    Background:
      Given `transient-mark-mode` is `t`
      And I evaluate `(set-mark 1)`
      And a buffer `other` containing "uvw"
      And I evaluate `(with-current-buffer other (set-mark 1) (setq deactivate-mark nil))`
      And the hook `activate-mark-hook` is watched

    Scenario Outline: The mark is active after the command
      Given "C-c a" runs `(progn (setq ran t) <body>)`
      When I press "C-c a"
      Then the notes are `<hooks>`
      And `ran` returns `t`

      Examples:
        | body                                 | hooks                |
        | (switch-to-buffer other)             | (activate-mark-hook) |
        | (ignore)                             | nil                  |

      @observed
      Examples: It also runs after a change that leaves the mark active
        | body                                 | hooks                |
        | (let (deactivate-mark) (insert "x")) | (activate-mark-hook) |

    Scenario: The command's change deactivates the mark instead
      When I press "x"
      Then nothing was noted
      And the mark is inactive

  Rule: The value lambda enables Transient Mark mode until the mark is deactivated

    Background:
      Given I evaluate `(setq-local transient-mark-mode 'lambda)`
      And I evaluate `(set-mark 1)`

    Scenario: Motion keeps the temporary mode
      When I press "C-f"
      Then `(region-active-p)` returns `t`
      And `transient-mark-mode` returns `lambda`
      And point is at 4

    Scenario: A change ends the temporary mode
      When I press "x"
      Then `transient-mark-mode` returns `nil`
      And the mark is inactive

    Scenario: Calling deactivate-mark ends the temporary mode
      When I evaluate `(deactivate-mark)`
      Then `transient-mark-mode` returns `nil`

    @erratum
    Scenario: A global value of lambda is never turned off
      Manual says: With the value `lambda` the mode turns itself off when the mark is deactivated, whether or not the value is buffer-local.
      Emacs does: Only a buffer-local value is reset. A global one stays `lambda`.

      Given I evaluate `(kill-local-variable 'transient-mark-mode)`
      And `transient-mark-mode` is `'lambda`
      When I evaluate `(deactivate-mark)`
      Then `transient-mark-mode` returns `lambda`

    @observed
    Scenario: A local value of t is not temporary
      Given `transient-mark-mode` is `t`
      When I evaluate `(deactivate-mark)`
      Then `transient-mark-mode` returns `t`

  Rule: The value (only . OLDVAL) goes back to OLDVAL on unshifted motion or deactivation

    Scenario Outline: Plain motion and a change each bring back OLDVAL
      Given `transient-mark-mode` is `'(only . <old>)`
      And I evaluate `(set-mark 1)`
      When I press "<keys>"
      Then `transient-mark-mode` returns `<mode>`

      Examples:
        | old | keys      | mode       |
        | nil | C-f       | nil        |
        | t   | C-f       | t          |
        | nil | x         | nil        |
        | t   | x         | t          |

    Scenario: Shifted motion keeps the temporary value
      Given `transient-mark-mode` is `'(only . t)`
      And I evaluate `(set-mark 1)`
      When I press "C-S-f"
      Then `transient-mark-mode` returns `(only . t)`
      And point is at 4

    Scenario: A command that neither moves nor edits keeps the temporary value
      Given `transient-mark-mode` is `'(only . t)`
      And I evaluate `(set-mark 1)`
      And "C-c a" runs `(note 'ran)`
      When I press "C-c a"
      Then `transient-mark-mode` returns `(only . t)`
      And the notes are `(ran)`

    @observed
    Scenario Outline: The local value is dropped when it becomes the same as the global one
      Given I evaluate `(setq-local transient-mark-mode '(only . <old>))`
      And I evaluate `(set-mark 1)`
      When I evaluate `(deactivate-mark)`
      Then `transient-mark-mode` returns `<old>`
      And `(local-variable-p 'transient-mark-mode)` returns `<local>`

      Examples:
        | old | local |
        | nil | nil   |
        | t   | t     |

    @observed
    Scenario: Another cons is no temporary value
      Given `transient-mark-mode` is `'(other . t)`
      And I evaluate `(set-mark 1)`
      When I evaluate `(deactivate-mark)`
      Then `transient-mark-mode` returns `(other . t)`

  Rule: The command transient-mark-mode switches the mode for all buffers

    @observed
    Scenario Outline: Switching the mode from Lisp
      Given `transient-mark-mode` is `<before>`
      And the hook `transient-mark-mode-hook` is watched
      When I evaluate `(transient-mark-mode <argument>)`
      Then it returns `<after>`
      And `(default-value 'transient-mark-mode)` returns `<after>`
      And the notes are `(transient-mark-mode-hook)`

      Examples:
        | before | argument | after |
        | nil    | nil      | t     |
        | t      | nil      | t     |
        | nil    | 1        | t     |
        | t      | 0        | nil   |
        | t      | -1       | nil   |
        | t      | 'toggle  | nil   |
        | nil    | 'toggle  | t     |

    @observed
    Scenario: Switching the mode as a command toggles it
      Given "C-c a" is bound to `transient-mark-mode`
      When I press "C-c a"
      Then `transient-mark-mode` returns `t`
