Feature: Text from Minibuffer
  Manual: (elisp) Text from Minibuffer

  Rule: read-from-minibuffer returns the text that the user leaves after the prompt

    Scenario Outline: Ordinary editing commands work on it
      When I evaluate `(read-from-minibuffer "Text: ")` and answer "<keys> RET"
      Then it returns `"<text>"`

      Examples:
        | keys           | text |
        |                |      |
        | abc            | abc  |
        | abc DEL        | ab   |
        | bc C-a a       | abc  |
        | bc C-a a C-e d | abcd |
        | C-u 3 a        | aaa  |

    Scenario: The caller's buffer is untouched and current again
      Given a buffer containing "mine"
      And `home` is `(current-buffer)`
      When I evaluate `(progn (read-from-minibuffer "Text: ") (eq (current-buffer) home))` and answer "abc RET"
      Then it returns `t`
      And the buffer contains "mine"

    Scenario Outline: The user can give up
      When I evaluate `(condition-case nil (read-from-minibuffer "Text: ") (quit 'gave-up))` and answer "abc <key>"
      Then it returns `gave-up`

      Examples:
        | key |
        | C-g |

      @observed
      Examples: C-] gives up too
        | key |
        | C-] |

  Rule: inhibit-interaction forbids reading from the minibuffer
    Manual: (elisp) Inhibiting Interaction

    Scenario: A request to read signals inhibited-interaction
      Given `inhibit-interaction` is `t`
      Then `(read-from-minibuffer "Text: ")` signals `inhibited-interaction`
      When `inhibit-interaction` is `nil`
      And I evaluate `(read-from-minibuffer "Text: ")` and answer "a RET"
      Then it returns `"a"`

  Rule: The minibuffer is a buffer that starts with the prompt, as a read-only field
    Manual: (elisp) Intro to Minibuffers

    Scenario Outline: The prompt is part of the text, and a field of its own
      Given "C-c a" runs `(note <question>)`
      When I evaluate `(read-from-minibuffer "Text: ")` and answer "ab C-c a RET"
      Then the notes are `(<answer>)`

      Examples:
        | question | answer |
        | (buffer-string) | "Text: ab" |
        | (field-beginning) | 7 |
        | (field-end 1) | 7 |

    Scenario: The prompt is read-only
      Given "C-c a" runs `(condition-case problem (delete-char -1) (error (note (car problem))))`
      When I evaluate `(read-from-minibuffer "Text: ")` and answer "C-c a RET"
      Then the notes are `(text-read-only)`

  Rule: The contents of the minibuffer are what follows the prompt
    Manual: (elisp) Minibuffer Contents

    Scenario Outline: The functions on the contents leave the prompt out
      Given "C-c a" runs `(note <question>)`
      When I evaluate `(read-from-minibuffer "Text: ")` and answer "ab C-c a RET"
      Then the notes are `(<answer>)`

      Examples:
        | question | answer |
        | (minibuffer-contents) | "ab" |
        | (minibuffer-prompt-end) | 7 |
        | (progn (delete-minibuffer-contents) (buffer-size)) | 6 |

  Rule: active-minibuffer-window gives the window of the active minibuffer, or nil
    Manual: (elisp) Minibuffer Windows

    Scenario: There is such a window only during the reading
      Given "C-c a" runs `(note (eq (selected-window) (active-minibuffer-window)))`
      When I evaluate `(read-from-minibuffer "Text: ")` and answer "ab C-c a RET"
      Then the notes are `(t)`
      And `(active-minibuffer-window)` returns `nil`

  Rule: minibufferp tells whether a buffer is a minibuffer, and with LIVE an active one
    Manual: (elisp) Minibuffer Misc

    Scenario: The current buffer is one only during the reading
      Given "C-c a" runs `(note (list (not (minibufferp)) (not (minibufferp nil t))))`
      When I evaluate `(read-from-minibuffer "Text: ")` and answer "ab C-c a RET"
      Then the notes are `((nil nil))`
      And `(minibufferp)` returns `nil`

    Scenario: A minibuffer that was left is still one, but not an active one
      When I evaluate `(read-from-minibuffer "Text: ")` and answer "RET"
      Then `(minibufferp " *Minibuf-1*")` returns non-nil
      And `(minibufferp " *Minibuf-1*" t)` returns `nil`

    @observed
    Scenario: The true value of minibufferp is t
      Given "C-c a" runs `(note (list (minibufferp) (minibufferp nil t)))`
      When I evaluate `(read-from-minibuffer "Text: ")` and answer "ab C-c a RET"
      Then the notes are `((t t))`
      And `(minibufferp " *Minibuf-1*" nil)` returns `t`

  Rule: Hooks and minibuffer-help-form prepare each minibuffer
    Manual: (elisp) Minibuffer Misc

    Scenario: A hook runs on the way in and another on the way out
      Given the hooks `minibuffer-setup-hook minibuffer-exit-hook` are watched
      And "C-c a" runs `(note 'editing)`
      When I evaluate `(read-from-minibuffer "Text: ")` and answer "C-c a RET"
      Then the notes are `(minibuffer-setup-hook editing minibuffer-exit-hook)`

    Scenario: minibuffer-with-setup-hook calls its function for the minibuffer of its body
      When I evaluate `(list (minibuffer-with-setup-hook (lambda () (insert "x")) (read-string "")) (read-string ""))` and answer "a RET b RET"
      Then it returns `("xa" "b")`

    @observed
    Scenario: minibuffer-with-setup-hook prepares only the first minibuffer of its body
      When I evaluate `(minibuffer-with-setup-hook (lambda () (insert "x")) (list (read-string "") (read-string "")))` and answer "a RET b RET"
      Then it returns `("xa" "b")`

    Scenario: minibuffer-help-form is the help-form meanwhile
      Given `minibuffer-help-form` is `'(ignore)`
      And "C-c a" runs `(note help-form)`
      When I evaluate `(read-from-minibuffer "Text: ")` and answer "C-c a RET"
      Then the notes are `((ignore))`

    @observed
    Scenario: current-minibuffer-command is the command whose argument is being read
      Given I evaluate `(defun my-command (text) (interactive "sText: "))`
      And "C-c a" is bound to `my-command`
      And I evaluate `(add-hook 'minibuffer-setup-hook (lambda () (note current-minibuffer-command)))`
      When I press "C-c a RET"
      Then the notes are `(my-command)`

  Rule: Minibuffers nest only under enable-recursive-minibuffers, and minibuffer-depth counts them
    Manual: (elisp) Recursive Mini

    Scenario: The depth is 1 during the reading and 0 after it
      Given "C-c a" runs `(note (minibuffer-depth))`
      When I evaluate `(read-from-minibuffer "Text: ")` and answer "ab C-c a RET"
      Then the notes are `(1)`
      And `(minibuffer-depth)` returns `0`

    Scenario Outline: enable-recursive-minibuffers allows one inside another
      Given `enable-recursive-minibuffers` is `<enable>`
      And "C-c a" runs `(note (condition-case nil (read-string "Inner: ") (error 'refused)))`
      When I evaluate `(read-from-minibuffer "Outer: ")` and answer "a C-c a <keys> RET"
      Then it returns `"ac"`
      And the notes are `(<inner>)`

      Examples:
        | enable | keys | inner |
        | t | b RET c | "b" |
        | nil | c | refused |

  Rule: Options govern the prompt's properties, the windows after the reading, and M-<

    Scenario: minibuffer-prompt-properties go on the prompt
      Given `minibuffer-prompt-properties` is `'(mine 1)`
      And "C-c a" runs `(note (list (get-text-property 1 'mine) (get-text-property 1 'read-only)))`
      When I evaluate `(read-from-minibuffer "Text: ")` and answer "C-c a RET"
      Then the notes are `((1 nil))`

    Scenario Outline: read-minibuffer-restore-windows undoes changes to the windows
      Given `read-minibuffer-restore-windows` is `<restore>`
      And `home` is `(selected-window)`
      And "C-c a" runs `(split-window home)`
      When I evaluate `(read-from-minibuffer "Text: ")` and answer "C-c a RET"
      Then `(length (window-list))` returns `<windows>`

      Examples:
        | restore | windows |
        | t | 1 |
        | nil | 2 |

    @observed
    Scenario Outline: minibuffer-beginning-of-buffer-movement makes M-< stop at the prompt first
      Given `minibuffer-beginning-of-buffer-movement` is `<stop>`
      And "C-c a" runs `(note (point))`
      When I evaluate `(read-from-minibuffer "Text: " "a\nb")` and answer "<keys> C-c a RET"
      Then the notes are `(<point>)`

      Examples:
        | stop | keys    | point |
        | nil  | M-<     | 1     |
        | t    | M-<     | 7     |
        | t    | M-< M-< | 1     |
        | t    | M-1 M-< | 9     |

    @observed
    Scenario Outline: Whether M-< sets the mark there
      Given "C-c a" runs `(note (mark t))`
      When I evaluate `(read-from-minibuffer "Text: " "ab")` and answer "<keys> C-c a RET"
      Then the notes are `(<mark>)`

      @since:30
      Examples:
        | keys | mark |
        | M-<  | 9    |

      @until:28
      Examples:
        | keys    | mark |
        | C-u M-< | 9    |

  Rule: INITIAL is there before the user types
    Manual: (elisp) Initial Input

    Scenario Outline: A position in it counts from 1
      When I evaluate `(read-from-minibuffer "Text: " '<initial>)` and answer "x RET"
      Then it returns `"<text>"`

      Examples:
        | initial     | text |
        | "abc"       | abcx |
        | ("abc" . 2) | axbc |

      @observed
      Examples: A position of 0 stands for the start too
        | initial     | text |
        | ("abc" . 0) | xabc |

    Scenario: read-string takes it too
      When I evaluate `(read-string "Text: " "abc")` and answer "x RET"
      Then it returns `"abcx"`

  Rule: KEYMAP takes the place of minibuffer-local-map

    Scenario: A key of its own ends the input
      Given `map` is `(make-sparse-keymap)`
      And I evaluate `(define-key map "." 'exit-minibuffer)`
      When I evaluate `(read-from-minibuffer "Text: " nil map)` and answer "ab."
      Then it returns `"ab"`

    Scenario: Without it, minibuffer-local-map is in effect
      Given `minibuffer-local-map` is `(make-sparse-keymap)`
      And I evaluate `(define-key minibuffer-local-map "." 'exit-minibuffer)`
      When I evaluate `(read-from-minibuffer "Text: ")` and answer "cd.e RET"
      Then it returns `"cd"`

  Rule: READ turns the text into a Lisp object, and only then does DEFAULT replace no text

    Scenario Outline: With and without READ
      When I evaluate `(read-from-minibuffer "Text: " nil nil <read> nil '("1" "2"))` and answer "<keys> RET"
      Then it returns `<result>`

      Examples:
        | read | keys | result |
        | t    | (a)  | (a)    |
        | t    |      | 1      |
        | nil  |      | ""     |

  Rule: The text loses its properties unless minibuffer-allow-text-properties is set

    Scenario Outline: The initial text has a property
      Given `minibuffer-allow-text-properties` is `<allow>`
      When I evaluate `(get-text-property 0 'mine (read-from-minibuffer "Text: " (propertize "a" 'mine 1)))` and answer "RET"
      Then it returns `<property>`

      Examples:
        | allow | property |
        | nil   | nil      |
        | t     | 1        |

  Rule: read-string returns its default in place of no text

    Scenario Outline: The first of several defaults
      When I evaluate `(read-string "Text: " nil nil '<default>)` and answer "<keys> RET"
      Then it returns `"<text>"`

      Examples:
        | default   | keys | text |
        | "a"       |      | a    |
        | ("a" "b") |      | a    |
        | "a"       | x    | x    |

  Rule: format-prompt shows a default in a prompt

    Scenario Outline: With and without a default
      Then `(format-prompt <arguments>)` returns `"<prompt>: "`

      Examples:
        | arguments          | prompt             |
        | "Name" nil         | Name               |
        | "Name" '("a" "b")  | Name (default a)   |
        | "Name %d" "a" 2    | Name 2 (default a) |

    Scenario: minibuffer-default-prompt-format words the default in the prompt
      Given `minibuffer-default-prompt-format` is `" [%s]"`
      Then `(format-prompt "Name" "a")` returns `"Name [a]: "`

  @observed
  Rule: read-number takes a default and a history list

    Scenario: The default shows in the prompt, and stands for no text
      Given "C-c a" runs `(note (minibuffer-prompt))`
      When I evaluate `(read-number "Count: " 5)` and answer "C-c a RET"
      Then it returns `5`
      And the notes are `("Count (default 5): ")`

    Scenario Outline: The list is read-number-history unless another is named
      Given `read-number-history` is `(list "1")`
      And I evaluate `(defvar my-history (list "2" "3"))`
      When I evaluate `(read-number "Count: " nil '<history>)` and answer "M-p C-e 0 RET"
      Then it returns `<number>`
      And `read-number-history` returns `<usual>`

      Examples:
        | history          | number | usual      |
        | nil              | 10     | ("10" "1") |
        | my-history       | 20     | ("1")      |
        | (my-history . 1) | 30     | ("1")      |
