Feature: Quoted Character Input
  Manual: (elisp) Quoted Character Input

  Rule: read-quoted-char returns a first character that is no octal digit as it is

    Scenario Outline: Control characters and the digit 8 are returned as they are
      Given the pending input is "<key> z"
      Then `(read-quoted-char)` returns `<char>`
      And the pending input is "z"

      Examples:
        | key | char |
        | a   | ?a   |
        | 8   | ?8   |
        | RET | 13   |
        | C-a | 1    |
        | C-h | 8    |
        | λ   | ?λ   |

      @observed
      Examples: Function keys are translated, and meta becomes bit 7
        | key   | char  |
        | <tab> | 9     |
        | M-a   | 225   |
        | C-%   | ?\C-% |

    @observed
    Scenario: A function key with no translation gives 0, and is read again
      Given the pending input is "<f5>"
      Then `(read-quoted-char)` returns `0`
      And the pending input is "<f5>"

    @observed
    Scenario: The help character is quoted even under help-form
      Given `help-form` is `'(note 'help)`
      And the pending input is "C-h"
      Then `(read-quoted-char)` returns `8`

  Rule: Any number of octal digits give a character code. RET ends them and is discarded; any other key is used as input

    Scenario Outline: The code and what is left
      Given the pending input is "<input>"
      Then `(read-quoted-char)` returns `<char>`
      And the pending input is "<left>"

      Examples:
        | input             | char | left  |
        | 1 7 7 RET         | 127  |       |
        | 0 RET a           | 0    | a     |
        | 1 0 1 x           | 65   | x     |
        | 1 8               | 1    | 8     |
        | 1 6 7 3 SPC       | 955  | SPC   |
        | 0 0 0 0 1 0 1 RET | 65   |       |
        | 7 <f5>            | 7    | <f5>  |

      @observed
      Examples:
        | input             | char | left  |
        | 7 <return> a      | 7    | a     |
        | 7 <tab>           | 7    | <tab> |

    Scenario: The key that ends the digits runs its command
      When I evaluate `(insert (read-quoted-char))` and answer "1 0 1 x"
      Then the buffer contains "Ax"

  Rule: read-quoted-char-radix is the base of the digits that read-quoted-char takes

    @observed
    Scenario Outline: read-quoted-char-radix chooses another base
      Given `read-quoted-char-radix` is `<radix>`
      And the pending input is "<input>"
      Then `(read-quoted-char)` returns `<char>`

      Examples:
        | radix | input   | char |
        | 10    | 6 5 a   | 65   |
        | 16    | 4 a g   | 74   |
        | 16    | F F RET | 255  |

  Rule: read-quoted-char suppresses quitting for the first character only
    Manual: (elisp) Quitting

    Scenario: C-g can be quoted
      Given the pending input is "C-g"
      Then `(read-quoted-char)` returns `7`

    @observed
    Scenario: A quit that is pending is read as the first character
      Then `(let ((inhibit-quit t)) (setq quit-flag t) (read-quoted-char))` returns `7`

    Scenario: A quit after a digit is a real one
      Given the pending input is "1"
      And I evaluate `(run-with-idle-timer 0 nil (lambda () (setq quit-flag t)))`
      Then `(read-quoted-char)` signals `quit`

  Rule: The PROMPT of read-quoted-char does not change what is read

    Scenario: An octal code after a prompt
      Given the pending input is "1 7 7 RET"
      Then `(read-quoted-char "What character")` returns `127`
      And `(let ((unread-command-events (list ?a))) (read-quoted-char "What character"))` returns `97`

  Rule: read-quoted-char resolves modifiers and applies the input method

    @observed
    Scenario: Shift makes a capital letter
      Given the pending input is "S-a"
      Then `(read-quoted-char)` returns `65`

    @observed
    Scenario: The input method converts the character
      Given `input-method-function` is `(lambda (_) (list ?x))`
      And the pending input is "a"
      Then `(read-quoted-char)` returns `?x`

  Rule: To read-quoted-char, only a digit with no modifier is a digit

    Scenario Outline: A character whose low bits are those of a digit
      Given `unread-command-events` is `(list <event> ?z)`
      Then `(read-quoted-char)` returns `<event>`

      Examples:
        | event        |
        | ?\C-1        |
        | 65585        |

    @observed
    Scenario: A function key that translates to no event at all
      Given I evaluate `(define-key local-function-key-map [f5] [])`
      And the pending input is "<f5>"
      Then `(read-quoted-char)` signals `args-out-of-range`

  @needs:terminal
  Rule: Without PROMPT, read-quoted-char shows no prompt

    Scenario: An earlier message is still there during the wait
      Given I evaluate `(run-with-idle-timer 0 nil (lambda () (note (current-message)) (push ?a unread-command-events)))`
      When I evaluate `(progn (message "Earlier") (read-quoted-char))`
      Then the notes are `("Earlier")`
      When I evaluate `(progn (run-with-idle-timer 0 nil (lambda () (note (current-message)) (push ?a unread-command-events))) (read-quoted-char "Which"))`
      Then `(equal (nth 1 notes) "Earlier")` returns `nil`
