@needs:terminal
Feature: Typing C-g
  Manual: (elisp) Quitting

  C-g comes from the real keyboard here. In a macro or among unread events it is an ordinary key.

  Rule: Typing C-g while Lisp runs causes a quit

    Scenario: A loop would never end
      When I evaluate `(progn (conformance-user 'type "C-g") (while t))`
      Then it signals `quit`
      And `quit-flag` returns `nil`

    Scenario: Cleanup forms run, and a handler for errors does not
      When I evaluate:
        """
        (condition-case nil
            (unwind-protect (progn (conformance-user 'type "C-g") (while t))
              (note 'cleanup))
          (error (note 'handler)))
        """
      Then it signals `quit`
      And the notes are `(cleanup)`

  Rule: While inhibit-quit is non-nil, C-g only sets quit-flag

    Scenario: The quit comes when the binding ends
      When I evaluate:
        """
        (progn
          (let ((inhibit-quit t))
            (conformance-user 'type "C-g")
            (while (not quit-flag))
            (note 'inside))
          (note 'outside))
        """
      Then it signals `quit`
      And the notes are `(inside)`

    Scenario: with-local-quit lets C-g end its body
      When I evaluate:
        """
        (let ((inhibit-quit t))
          (note (with-local-quit (conformance-user 'type "C-g") (while t)))
          (note quit-flag)
          (setq quit-flag nil))
        """
      Then the notes are `(nil t)`

  Rule: To read-key-sequence and read-quoted-char, a typed C-g is a key like any other

    Scenario Outline: The user types C-g
      When I evaluate `<form>` while the user does `<keys>`
      Then it returns `<value>`
      And `quit-flag` returns `nil`

      Examples:
        | form                           | keys        | value      |
        | (read-key-sequence nil)        | "C-g"       | "\C-g"     |
        | (read-key-sequence nil)        | "C-x" "C-g" | "\C-x\C-g" |
        | (read-key-sequence-vector nil) | "C-g"       | [?\C-g]    |
        | (read-quoted-char)             | "C-g"       | ?\C-g      |

  Rule: The functions that read one event do not suppress quitting
    Manual: (elisp) Reading One Event

    Scenario Outline: The user types C-g instead of an answer
      When I evaluate `(<function>)` while the user does `"C-g"`
      Then it signals `quit`

      Examples:
        | function            |
        | read-event          |
        | read-char           |
        | read-char-exclusive |

    @observed
    Scenario: Under inhibit-quit the character is read
      When I evaluate `(let ((inhibit-quit t)) (prog1 (read-event) (setq quit-flag nil)))` while the user does `"C-g"`
      Then it returns `?\C-g`
