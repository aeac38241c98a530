Feature: Quitting
  Manual: (elisp) Quitting

  Rule: A non-nil quit-flag causes a quit

    @observed
    Scenario Outline: Any non-nil value will do
      When I evaluate `(progn (setq quit-flag <value>) (note 'went-on))`
      Then it signals `quit`
      And nothing was noted
      And `quit-flag` returns `nil`

      Examples:
        | value |
        | t     |
        | 'yes  |

  Rule: A quit returns control to the innermost command loop

    Scenario: The rest of the command is skipped, and the loop goes on
      Given "@" runs `(progn (setq quit-flag t) (insert "x"))`
      When I press "@ a" in a command loop
      Then the notes are `((quit))`
      And the buffer contains "a"

    Scenario: The outer loop is not affected
      Given "@" runs `(progn (recursive-edit) (note 'returned))`
      When I press "@ C-g C-M-c" in a command loop
      Then the notes are `((quit) returned)`

    @observed
    Scenario: A quit that is still pending is forgotten when the next key has been read
      Given `quitter` is a command that runs `nil`
      And "@" is bound to `quitter`
      And "C-t" runs `(note 'ran)`
      And I evaluate `(add-hook 'post-command-hook (lambda () (if (eq this-command 'quitter) (setq quit-flag t))))`
      When I press "@ C-t C-t" in a command loop
      Then the notes are `(ran ran)`

  Rule: While the loop waits for a key, C-g is an ordinary key

    Scenario: Its standard binding is keyboard-quit
      Then "C-g" is bound to `keyboard-quit`

    Scenario: It can be bound to something else
      Given "C-g" runs `(note 'no-quit)`
      When I press "C-g" in a command loop
      Then the notes are `(no-quit)`

    Scenario: After a prefix key it cancels the key and the prefix argument, without a quit
      When I press "C-u C-x C-g a" in a command loop
      Then the buffer contains "a"
      And nothing was noted

    @observed
    Scenario: By itself it cancels the prefix argument
      When I press "C-u C-g a" in a command loop
      Then the buffer contains "a"

  Rule: inhibit-quit delays a quit until it is nil again

    Scenario: The quit happens after the binding ends
      When I evaluate:
        """
        (let ((inhibit-quit t))
          (setq quit-flag t)
          (note quit-flag))
        (note 'went-on)
        """
      Then it signals `quit`
      And the notes are `(t)`

    Scenario: Clearing quit-flag in time cancels the quit
      When I evaluate:
        """
        (let ((inhibit-quit t))
          (setq quit-flag t)
          (setq quit-flag nil))
        (note 'went-on)
        """
      Then the notes are `(went-on)`

    @observed
    Scenario: It does not stop a quit that is signalled outright
      Then `(let ((inhibit-quit t)) (keyboard-quit))` signals `quit`

  Rule: with-local-quit runs its body with quitting allowed, and returns the last value

    Scenario Outline: Without a quit the last value is returned
      Then `(let ((inhibit-quit <outside>)) (with-local-quit (note inhibit-quit) 'last))` returns `last`
      And the notes are `(nil)`

      Examples:
        | outside |
        | nil     |
        | t       |

    Scenario: An empty body returns nil
      Then `(with-local-quit)` returns `nil`

    Scenario: An error passes through
      Then `(with-local-quit (car 1))` signals `wrong-type-argument`

  Rule: A quit inside with-local-quit is an ordinary one if quitting was allowed outside

    Scenario: The code after the form is skipped
      When I evaluate `(progn (with-local-quit (setq quit-flag t) (note 'inside)) (note 'after))`
      Then it signals `quit`
      And nothing was noted
      And `(progn (with-local-quit (note 'inside)) (note 'after))` returns `after`

  Rule: Under inhibit-quit, a quit inside with-local-quit ends only the body, and stays pending

    Scenario: The form returns nil, and the real quit follows when it is allowed
      When I evaluate:
        """
        (let ((inhibit-quit t))
          (note (with-local-quit (setq quit-flag t) (note 'inside)))
          (note quit-flag))
        (note 'went-on)
        """
      Then it signals `quit`
      And the notes are `(nil t)`

    Scenario: A quit that is pending already skips the whole body
      When I evaluate:
        """
        (let ((inhibit-quit t))
          (setq quit-flag t)
          (with-local-quit (note 'inside))
          (note quit-flag)
          (setq quit-flag nil))
        """
      Then the notes are `(t)`

    Scenario: In a command hook, the function goes on and stays on the hook
      Given `pre-command-hook` is `(list (lambda () (with-local-quit (keyboard-quit)) (note quit-flag) (setq quit-flag nil)))`
      When I press "a b"
      Then the notes are `(t t)`
      And the buffer contains "ab"

  Rule: keyboard-quit is a command that signals quit with no data

    Scenario: A call from Lisp quits as well
      Then `(keyboard-quit)` signals `(quit)`

    Scenario: It ends a keyboard macro
      When I press "a C-g b"
      Then it signals `quit`
      And the buffer contains "a"

    @observed
    Scenario: It deactivates the mark
      Given `transient-mark-mode` is `t`
      And I evaluate `(set-mark 1)`
      Then `(keyboard-quit)` signals `quit`
      And the mark is inactive

  @observed
  Rule: A pending quit neither interrupts unwinding nor is lost in it

    Scenario: Cleanup forms run to their end, and then the quit happens
      When I evaluate:
        """
        (unwind-protect (setq quit-flag t)
          (note quit-flag))
        (note 'went-on)
        """
      Then it signals `quit`
      And the notes are `(nil)`

    Scenario: A binding of quit-flag does not take the quit away with it
      Then `(progn (let ((quit-flag t)) 1) (ignore))` signals `quit`

  Rule: A handler for errors does not catch a quit
    Manual: (elisp) Error Symbols

    Scenario: A quit is no error
      Then `(condition-case nil (keyboard-quit) (error 'error) (quit 'quit))` returns `quit`

    Scenario: An error is no quit
      Then `(condition-case nil (signal 'error nil) (quit 'quit) (error 'error))` returns `error`

  Rule: A quit is a nonlocal exit, so unwind-protect cleans up after it
    Manual: (elisp) Cleanups

    Scenario: Cleanup forms run during a quit
      When I evaluate `(unwind-protect (progn (setq quit-flag t) (ignore)) (note 'cleanup))`
      Then it signals `quit`
      And the notes are `(cleanup)`
