Feature: Command History
  Manual: (elisp) Command History

  Background:
    Given I evaluate `(defun my-reader (text) (interactive "sText: ") (note text))`
    And "@" is bound to `my-reader`

  Rule: A command whose arguments come from the minibuffer is recorded, newest first

    Scenario: A code letter reads the argument
      When I press "@ one RET @ two RET"
      Then `command-history` returns `((my-reader "two") (my-reader "one"))`

    Scenario: A Lisp form reads the argument
      Given I evaluate `(defun my-reader (text) (interactive (list (read-string "Text: "))))`
      When I press "@ one RET"
      Then `command-history` returns `((my-reader "one"))`

    Scenario: Any command run by M-x is recorded
      Given `my-command` is a command that runs `nil`
      When I press "M-x my-command RET"
      Then `(car command-history)` returns `(my-command)`

    @observed
    Scenario: M-x itself is recorded, with the name as completed and as typed
      Given `my-command` is a command that runs `nil`
      When I press "M-x my-c RET"
      Then `(cadr command-history)` returns `(execute-extended-command nil "my-command" "my-c")`

    Scenario: An expression given to M-: is recorded
      When I press "M-: (note SPC 1) RET"
      Then the notes are `(1)`
      And `(caar command-history)` returns `eval-expression`
      And `(cadar command-history)` returns `'(note 1)`

    @erratum
    Scenario Outline: Input that bypasses the minibuffer counts too
      Manual says: only a command whose arguments are read in the minibuffer is recorded.
      Emacs does: A command that reads its argument with the code `c` or with `read-event` is recorded too, as `(my-reader 97)`.

      Given I evaluate `(defun my-reader (char) (interactive <descriptor>))`
      When I press "@ a"
      Then `command-history` returns `((my-reader 97))`

      Examples:
        | descriptor          |
        | "cCharacter: "      |
        | (list (read-event)) |

  Rule: command-history leaves out a command whose arguments need no minibuffer, and a call from Lisp

    Scenario: The arguments need no input
      When I press "a C-u 1 C-b"
      Then `command-history` returns `nil`
      When I press "@ one RET"
      Then `command-history` returns `((my-reader "one"))`

    Scenario: The body uses the minibuffer
      Given "&" runs `(read-string "Text: ")`
      When I press "& one RET"
      Then `command-history` returns `nil`
      When I press "@ two RET"
      Then `command-history` returns `((my-reader "two"))`

    Scenario: The command is called from Lisp
      When I evaluate `(my-reader "one")`
      Then `command-history` returns `nil`
      When I press "@ two RET"
      Then `command-history` returns `((my-reader "two"))`

  Rule: Each element of command-history is a form that repeats the command

    Scenario: Evaluating the element runs the command again
      Given I press "@ one RET"
      When I evaluate `(eval (car command-history))`
      Then the notes are `("one" "one")`

    Scenario: Symbols and lists are quoted
      Given I evaluate `(defun my-reader (a b c) (interactive "xA: \nxB: \nxC: "))`
      When I press "@ name RET (1) RET t RET"
      Then `command-history` returns `((my-reader 'name '(1) t))`

    @observed
    Scenario: Positions from code letters are recorded as calls
      Given I evaluate `(defun my-command (a b c d) (interactive "d\nm\nr"))`
      And the mark is at 1
      When I evaluate `(call-interactively 'my-command t)`
      Then `command-history` returns `((my-command (point) (mark) (region-beginning) (region-end)))`

    @observed
    Scenario Outline: Optional arguments that a form leaves nil
      Given I evaluate `(defun my-command (a &optional b c) (interactive (list 1 2 nil)))`
      When I evaluate `(call-interactively 'my-command t)`
      Then `command-history` returns `(<entry>)`

      @since:30
      Examples:
        | entry            |
        | (my-command 1 2) |

      @until:28
      Examples:
        | entry                |
        | (my-command 1 2 nil) |

    @observed
    Scenario Outline: Final nils stay where the call needs them, or would be short without them
      Given I evaluate `(defun my-command <parameters> (interactive '<arguments>))`
      When I evaluate `(call-interactively 'my-command t)`
      Then `(cdar command-history)` returns `<arguments>`

      Examples:
        | parameters        | arguments   |
        | (a b c)           | (1 2 nil)   |
        | (a &optional b c) | (1 nil nil) |
        | (&rest all)       | (1 2 nil)   |

    @observed
    Scenario: A nameless command keeps its final nils
      When I evaluate `(call-interactively (lambda (a &optional b c) (interactive '(1 2 nil))) t)`
      Then `(cdar command-history)` returns `(1 2 nil)`

  Rule: command-history is a minibuffer history list, limited by history-length and history-delete-duplicates
    Manual: (elisp) Minibuffer History

    Scenario Outline: The oldest elements make way
      Given I evaluate `<limit>`
      When I press "@ a RET @ b RET @ c RET"
      Then `command-history` returns `((my-reader "c") (my-reader "b"))`

      Examples:
        | limit                                    |
        | (setq history-length 2)                  |
        | (put 'command-history 'history-length 2) |

    @observed
    Scenario: Even an immediate repetition is added
      When I press "@ a RET @ a RET"
      Then `command-history` returns `((my-reader "a") (my-reader "a"))`

    Scenario Outline: history-delete-duplicates removes an earlier equal element
      Given `history-delete-duplicates` is `<delete>`
      When I press "@ a RET @ b RET @ a RET"
      Then `(mapcar 'cadr command-history)` returns `<texts>`

      Examples:
        | delete | texts         |
        | nil    | ("a" "b" "a") |
        | t      | ("a" "b")     |

  @observed
  Rule: repeat-complex-command offers an element for editing, then runs it

    Background:
      Given `command-history` is `(list '(my-reader 2) '(my-reader 1))`

    Scenario Outline: The prefix and the history commands choose the element
      When I press "<keys>"
      Then the notes are `(<argument>)`
      And `(car command-history)` returns `(my-reader <argument>)`

      Examples:
        | keys                    | argument |
        | C-x ESC ESC RET         | 2        |
        | M-2 C-x ESC ESC RET     | 1        |
        | C-x ESC ESC M-p RET     | 1        |
        | C-x ESC ESC C-b 5 RET   | 25       |

    Scenario: There is no such element
      Then `(repeat-complex-command 3)` signals `error`
      When I evaluate `(let ((command-history nil)) (repeat-complex-command 1))`
      Then it signals `error`

    Scenario Outline: The error tells an empty history from a short one
      Given `command-history` is `'<history>`
      Then `(repeat-complex-command 2)` signals `(error "<message>")`

      Examples:
        | history    | message                                           |
        | nil        | There are no previous complex commands to repeat  |
        | ((ignore)) | Argument 2 is beyond length of command history    |

    Scenario: The minibuffer holds the element as it prints
      Given "&" runs `(note (buffer-substring-no-properties 1 (point-max)))`
      When I press "C-x ESC ESC & RET"
      Then the notes are `("Redo: (my-reader 2)" 2)`

    Scenario Outline: The form is added unless it is the newest element already
      When I press "<keys>"
      Then `(mapcar 'cadr command-history)` returns `<arguments>`
      And `(car notes)` is `(cadar command-history)`

      Examples:
        | keys                  | arguments |
        | C-x ESC ESC RET       | (2 1)     |
        | C-x ESC ESC C-b 5 RET | (25 2 1)  |

    Scenario: The arguments are evaluated, with lexical binding
      Given `command-history` is `(list '(my-reader (funcall (let ((x 3)) (lambda () x)))))`
      When I press "C-x ESC ESC RET"
      Then the notes are `(3)`

    Scenario: The keys come from read-expression-map
      Given `read-expression-map` is `(make-sparse-keymap)`
      And I evaluate `(define-key read-expression-map "!" 'exit-minibuffer)`
      When I press "C-x ESC ESC !"
      Then the notes are `(2)`
      And the buffer contains ""
