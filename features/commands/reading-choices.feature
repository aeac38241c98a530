Feature: Reading a Choice
  Manual: (elisp) Reading One Event

  Rule: read-char-choice reads one of the given characters in the minibuffer

    Scenario Outline: The answer needs no RET
      When I evaluate `(read-char-choice "Which? " '(?a ?b ?\C-t))` and answer "<key> z"
      Then it returns `<char>`
      And the buffer contains "z"

      Examples:
        | key | char |
        | a | ?a |
        | b | ?b |
        | C-t | ?\C-t |

    Scenario: PROMPT is the prompt of the minibuffer
      Given "C-t" runs `(note (minibuffer-prompt))`
      When I evaluate `(read-char-choice "Which? " '(?a))` and answer "C-t a"
      Then the notes are `("Which? ")`

    @needs:terminal
    Scenario: A character that is not among them is passed over
      # Emacs would pause to show that the answer was wrong.
      Given `minibuffer-message-timeout` is `0`
      And I evaluate `(fset 'sit-for 'ignore)`
      When I evaluate `(read-char-choice "Which? " '(?a))` while the user does `"x" "RET" "a"`
      Then it returns `?a`

    @observed
    Scenario: The question and its answer are left as a message
      When I evaluate `(read-char-choice "Which? " '(?a))` and answer "a"
      Then the last message is "Which? a"

  Rule: While read-char-choice-use-read-key is non-nil, read-char-choice reads keys, and INHIBIT-QUIT passes over C-g

    Background:
      Given `read-char-choice-use-read-key` is `t`

    Scenario: Other characters are discarded, capitals among them
      Given the pending input is "x A b a"
      Then `(read-char-choice "Which? " '(?a ?b))` returns `?b`
      And the pending input is "a"

    Scenario: C-g quits unless that is inhibited
      Given the pending input is "C-g C-g a"
      Then `(read-char-choice "Which? " '(?a))` signals `quit`
      And `(read-char-choice "Which? " '(?a) t)` returns `?a`

    @observed
    Scenario: There must be something to choose
      Then `(read-char-choice "Which? " nil)` signals `(error "Called ‘read-char-choice’ without valid char choices")`

  Rule: read-multiple-choice returns the entry whose character is typed

    Background:
      Given `choices` is `'((?a "always" "Now and later.") (?n "no") (?x "other"))`

    Scenario Outline: The value is the entry itself
      Given the pending input is "<keys> z"
      Then `(eq (read-multiple-choice "Go on?" choices) (nth <index> choices))` returns `t`
      And the pending input is "z"

      Examples:
        | keys | index |
        | a | 0 |
        | x | 2 |

      @observed
      Examples: Any other key is passed over
        | keys | index |
        | q A n | 1 |

    Scenario: HELP-STRING does not change what is chosen
      Given the pending input is "n"
      Then `(read-multiple-choice "Go on?" choices "Some help.")` returns `(?n "no")`

    @observed @needs:terminal
    Scenario: The bell for a wrong answer ends a keyboard macro
      When I evaluate `(read-multiple-choice "Go on?" choices)` and answer "q"
      Then it signals `user-error`

  @since:29
  Rule: With LONG-FORM, read-multiple-choice reads the name of a choice, with completion

    Background:
      Given `choices` is `'((?a "always") (?s "session only"))`

    Scenario Outline: The name is typed or completed
      When I evaluate `(read-multiple-choice "Go on?" choices nil nil t)` and answer "<keys> RET"
      Then it returns `<choice>`

      Examples:
        | keys | choice |
        | always | (?a "always") |
        | ses | (?s "session only") |

    @observed
    Scenario: The prompt lists the names, and no name gives nil
      Given "@" runs `(note (minibuffer-prompt))`
      When I evaluate `(read-multiple-choice "Go on?" choices nil nil t)` and answer "@ RET"
      Then it returns `nil`
      And the notes are `("Go on? (always/session only) ")`

  @observed
  Rule: read-multiple-choice asks for the cursor in the echo area while it waits

    @needs:terminal
    Scenario: cursor-in-echo-area is t only during the question
      Given I evaluate `(run-with-idle-timer 0 nil (lambda () (note cursor-in-echo-area) (setq unread-command-events (list ?q))))`
      Then `(read-multiple-choice "Go?" '((?q "quit")))` returns `(?q "quit")`
      And the notes are `(t)`
      And `cursor-in-echo-area` returns `nil`
