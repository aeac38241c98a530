Feature: Reading One Event
  Manual: (elisp) Reading One Event

  Rule: read-event returns the next event, of whatever kind, untranslated

    Scenario Outline: An event of each kind
      Given `unread-command-events` is `(list '<event> ?z)`
      Then `(read-event)` returns `<event>`
      And the pending input is "z"

      Examples:
        | event                  |
        | ?a                     |
        | ?\C-x                  |
        | ?\S-a                  |
        | right                  |
        | return                 |
        | (down-mouse-9 (nil 1)) |

    Scenario: The event comes from a keyboard macro
      When I evaluate `(read-event)` and answer "a b"
      Then it returns `97`
      And the buffer contains "b"

    @observed @since:30
    Scenario: At the end of a keyboard macro it waits for the user
      Given "@" runs `(note (read-event nil nil 0.01))`
      When I press "@"
      Then the notes are `(nil)`

    @observed @until:29
    Scenario: At the end of a keyboard macro it returns -1
      Given "@" runs `(note (read-event nil nil 0.01))`
      When I press "@"
      Then the notes are `(-1)`

    @observed
    Scenario Outline: PROMPT is a string or nil
      Given the pending input is "a"
      Then `(<function> 'prompt)` signals `wrong-type-argument`
      And `(<function> "Key: ")` returns `97`

      Examples:
        | function            |
        | read-event          |
        | read-char           |
        | read-char-exclusive |

  Rule: SECONDS limits the wait, after which the value is nil

    Scenario Outline: With no input the wait ends in nil
      Then `(<function> nil nil <seconds>)` returns `nil`

      Examples:
        | function            | seconds |
        | read-event          | 0       |
        | read-event          | 0.01    |
        | read-char           | 0.01    |
        | read-char-exclusive | 0.01    |

      @observed
      Examples:
        | function            | seconds |
        | read-event          | -1      |

    Scenario: Input is there already
      Given the pending input is "a"
      Then `(read-event nil nil 0)` returns `97`

    Scenario: Input comes in time
      Given I evaluate `(run-with-timer 0.02 nil (lambda () (setq unread-command-events (list ?a))))`
      Then `(read-event nil nil 5)` returns `97`

    Scenario: Input comes too late
      Given I evaluate `(run-with-timer 5 nil (lambda () (setq unread-command-events (list ?a))))`
      Then `(read-event nil nil 0.01)` returns `nil`

  Rule: Emacs is idle while it waits without SECONDS, and a wait with SECONDS leaves idleness as it is

    Background:
      Given the definitions:
        """
        (defun type-a () (setq unread-command-events (list ?a)))
        """

    Scenario: An idle timer runs during an unlimited wait
      Given I evaluate `(run-with-idle-timer 0.01 nil 'type-a)`
      Then `(read-event)` returns `97`

    Scenario: An idle timer does not run during a limited wait
      Given I evaluate `(run-with-idle-timer 0.01 nil 'type-a)`
      Then `(read-event nil nil 0.05)` returns `nil`

    Scenario: A limited wait inside an idle timer stays idle
      Given I evaluate `(run-with-idle-timer 0 nil (lambda () (type-a) (read-event nil nil 0) (read-event nil nil 0.01) (note (and (current-idle-time) t)) (type-a)))`
      When I evaluate `(read-event)`
      Then the notes are `(t)`

    @observed
    Scenario: Idleness ends with the wait
      Given I evaluate `(run-with-idle-timer 0 nil 'type-a)`
      When I evaluate `(read-event)`
      Then `(current-idle-time)` returns `nil`

  Rule: INHERIT-INPUT-METHOD lets the input method convert a printing character

    Background:
      Given `input-method-function` is `(lambda (char) (if (eq char ?n) nil (list ?< char ?>)))`

    Scenario Outline: With and without the argument
      Given the pending input is "a"
      Then `(<function> nil <inherit>)` returns `<event>`

      Examples:
        | function            | inherit | event |
        | read-event          | nil     | ?a    |
        | read-event          | t       | ?<    |
        | read-char           | nil     | ?a    |
        | read-char           | t       | ?<    |
        | read-char-exclusive | nil     | ?a    |
        | read-char-exclusive | t       | ?<    |

  Rule: input-method-function turns a printing character that starts a key into the list of events that it returns
    Manual: (elisp) Invoking the Input Method

    Background:
      Given `input-method-function` is `(lambda (char) (if (eq char ?n) nil (list ?< char ?>)))`

    Scenario: The rest of the conversion comes next, and is not converted again
      Given the pending input is "a b"
      Then `(list (read-event nil t) (read-event nil t) (read-event nil t) (read-event))` returns `(?< ?a ?> ?b)`

    Scenario: An empty conversion is no input
      Given the pending input is "n <f5>"
      Then `(read-event nil t)` returns `f5`

    Scenario Outline: Which events are converted
      Given `unread-command-events` is `(list <event>)`
      Then `(read-event nil t)` returns `<read>`

      Examples:
        | event | read  |
        | 31    | 31    |
        | 32    | ?<    |
        | 127   | 127   |
        | 255   | ?<    |
        | ?\M-a | ?\M-a |

      @observed
      Examples: Beyond Latin-1
        | event | read |
        | 256   | 256  |

    Scenario: Only the first event of a key sequence is converted
      Given the pending input is "C-c a a"
      Then `(read-key-sequence nil)` returns `"\C-ca"`
      And `(read-key-sequence nil)` returns `"<"`

    Scenario: There is no input method
      Given `input-method-function` is `nil`
      And the pending input is "a"
      Then `(read-event nil t)` returns `97`

    @observed
    Scenario: The events of a keyboard macro are converted too
      When I press "a"
      Then the buffer contains "<a>"

  Rule: While help-form is non-nil, read-event handles the help character itself
    Manual: (elisp) Help Functions

    Scenario Outline: The form is evaluated and another event is read
      Given `help-form` is `'(note 'help)`
      And the pending input is "<input>"
      Then `(read-event)` returns `<event>`
      And the notes are `<notes>`

      Examples:
        | input    | event | notes  |
        | C-h a b  | ?a    | (help) |
        | <f1> a b | ?a    | (help) |
        | a        | ?a    | nil    |

      @observed
      Examples: A space only dismisses the help
        | input     | event | notes       |
        | C-h SPC b | ?b    | (help)      |
        | C-h C-h b | ?b    | (help help) |

    Scenario: Without help-form the help character is returned
      Given the pending input is "C-h a"
      Then `(read-event)` returns `8`

  Rule: read-char returns a character, and signals an error for any other event

    Scenario: A character is returned as its code
      Given the pending input is "1"
      Then `(read-char)` returns `49`

    Scenario Outline: Another kind of event
      Given `unread-command-events` is `(list '<event>)`
      Then `(read-char)` signals an error

      Examples:
        | event             |
        | f5                |
        | (mouse-1 (nil 1)) |

    @observed
    Scenario Outline: The error for another kind of event is plain error
      Given `unread-command-events` is `(list '<event>)`
      Then `(read-char)` signals `error`

      Examples:
        | event             |
        | f5                |
        | (mouse-1 (nil 1)) |

    @observed
    Scenario: The rejected event is all the input that is left
      Given the pending input is "<f5> a"
      Then `(read-char)` signals `(error "Non-character input-event")`
      And the pending input is "<f5>"

    @erratum
    Scenario Outline: A function key that stands for a character
      Manual says: `read-char` signals an error for a function key, apart from `backspace`, `tab`, `newline`, `return` and `delete`.
      Emacs does: For any key that stands for an ASCII character it returns that character, such as `48` for `kp-0` and `27` for `escape`.

      Given `unread-command-events` is `(list '<key>)`
      Then `(read-char)` returns `<char>`

      Examples:
        | key          | char   |
        | C-tab        | ?\C-\t |
        | linefeed     | 10     |
        | clear        | 12     |
        | escape       | 27     |
        | kp-0         | ?0     |
        | kp-9         | ?9     |
        | kp-add       | ?+     |
        | kp-subtract  | ?-     |
        | kp-multiply  | ?*     |
        | kp-divide    | ?/     |
        | kp-decimal   | ?.     |
        | kp-separator | ?,     |
        | kp-equal     | ?=     |
        | kp-space     | 32     |
        | kp-tab       | 9      |
        | kp-enter     | 13     |

    @observed
    Scenario: A modified function key stands for a character only once its symbol has been taken apart
      Given the pending input is "A-H-<tab>"
      Then `(read-char)` signals `error`
      When I evaluate `(event-modifiers 'A-H-tab)`
      Then `(read-char)` returns `?\A-\H-\t`

    @observed
    Scenario Outline: A frame switch is put off
      Given `switch` is `(list 'switch-frame (selected-frame))`
      And `unread-command-events` is `(list switch ?a)`
      Then `(<function>)` returns `97`
      And `(eq (read-event nil nil 0) switch)` returns `t`

      Examples:
        | function            |
        | read-char           |
        | read-char-exclusive |

  Rule: read-char and read-char-exclusive resolve the modifiers that a character code can express

    Scenario Outline: The modifiers that are left
      Given `unread-command-events` is `(list <event> <event>)`
      Then `(read-char)` returns `<char>`
      And `(read-char-exclusive)` returns `<char>`

      Examples:
        | event             | char      |
        | (+ ?a (ash 1 26)) | 1         |
        | ?\S-a             | ?A        |
        | ?\C-\M-a          | 134217729 |
        | ?\C-%             | ?\C-%     |
        | ?\S-1             | ?\S-1     |
        | ?\S-é             | ?\S-é     |

      @observed
      Examples:
        | event             | char      |
        | ?\S-A             | ?A        |
        | ?\C-\s            | 0         |
        | (+ ?? (ash 1 26)) | 127       |

    @observed
    Scenario Outline: Shift is dropped from a blank or a control character
      Given `unread-command-events` is `(list <event>)`
      Then `(read-char)` is `<char>`

      Examples:
        | event  | char   |
        | ?\S-\s | ?\s    |
        | ?\S-\t | ?\t    |

  Rule: read-char-exclusive skips events that are not characters

    Scenario: A function key and a click come first
      Given `unread-command-events` is `(list 'f5 '(mouse-1 (nil 1)) ?a ?b)`
      Then `(read-char-exclusive)` returns `97`
      And the pending input is "b"

    Scenario: No character comes in time
      Given the pending input is "<f5>"
      Then `(read-char-exclusive nil nil 0.01)` returns `nil`
      And the pending input is ""

  Rule: read-event, read-char and read-char-exclusive do not suppress quitting

    Scenario Outline: A quit is requested during the wait
      Given I evaluate `(run-with-timer 0 nil (lambda () (setq quit-flag t)))`
      Then `(progn (<function>) (ignore))` signals `quit`

      Examples:
        | function            |
        | read-event          |
        | read-char           |
        | read-char-exclusive |

    @observed
    Scenario: Where quitting is inhibited, the request is read as C-g
      Then `(let ((inhibit-quit t)) (setq quit-flag t) (list (read-event) quit-flag))` returns `(7 nil)`

    @observed
    Scenario: A C-g that was unread is an ordinary character
      Given the pending input is "C-g"
      Then `(read-event)` returns `7`

  Rule: num-nonmacro-input-events counts the events that did not come from a keyboard macro

    Scenario: Two events are read, and one is executed
      Given `before` is `num-nonmacro-input-events`
      And the pending input is "a b"
      When I evaluate `(list (read-event) (read-event))`
      And I press "c"
      Then `(- num-nonmacro-input-events before)` returns `2`
      And the buffer contains "c"

  Rule: read-key reads one key, with translations but without prefix keys

    Scenario Outline: The key that is read
      Given the pending input is "<input>"
      Then `(read-key)` returns `<key>`

      Examples:
        | input            | key      |
        | a                | ?a       |
        | <return>         | 13       |
        | C-c a            | 3        |
        | C-x              | 24       |
        | C-S-f            | ?\C-\S-f |
        | <down-mouse-9> a | ?a       |

    Scenario: A translation of several events
      Given I evaluate `(define-key input-decode-map "ab" [f5])`
      When I evaluate `(read-key "Key: ")` and answer "a b"
      Then it returns `f5`

    Scenario: DISABLE-FALLBACKS keeps a button-down event
      Given the pending input is "<down-mouse-9> a"
      Then `(read-key nil t)` returns `down-mouse-9`

    @observed
    Scenario Outline: read-key-delay is how long it waits for the rest of a translation
      Given I evaluate `(define-key input-decode-map "ab" [f5])`
      And `read-key-delay` is `<delay>`
      And the pending input is "a"
      When I evaluate `(progn (run-with-timer <late> nil (lambda () (push ?b unread-command-events))) (read-key))`
      Then it returns `<key>`

      Examples:
        | delay | late | key |
        | 1000  | 0.05 | f5  |
        | 0.01  | 1000 | ?a  |

  Rule: While inhibit-interaction is non-nil, reading an event is an error
    Manual: (elisp) Inhibiting Interaction

    Scenario Outline: Input is there, and stays
      Given the pending input is "a"
      Then `(let ((inhibit-interaction t)) (<function>))` signals `inhibited-interaction`
      And the pending input is "a"

      Examples:
        | function            |
        | read-event          |
        | read-char           |
        | read-char-exclusive |
        | read-quoted-char    |

  Rule: The events in help-event-list ask for help as the help character does
    Manual: (elisp) Help Functions

    @observed
    Scenario: At first the list holds help, f1 and a question mark
      Then `help-event-list` returns `(help f1 ??)`

    Scenario Outline: Only the events in the list ask for help
      Given `help-form` is `'(note 'help)`
      And `help-event-list` is `'(f5)`
      And the pending input is "<key> a"
      Then `(read-event)` returns `<event>`

      Examples:
        | key  | event |
        | <f5> | ?a    |
        | <f1> | f1    |

  Rule: input-method-function is called for characters alone
    Manual: (elisp) Invoking the Input Method

    Background:
      Given `input-method-function` is `(lambda (char) (note char) (list char))`

    Scenario: A function key passes it by
      Given the pending input is "<f5>"
      When I evaluate `(read-event nil t)`
      Then nothing was noted
      Given the pending input is "a"
      When I evaluate `(read-event nil t)`
      Then the notes are `(?a)`

  Rule: read-key does not convert the case of a key, and starts a key sequence of its own

    Scenario: An upper-case key stays so
      Given I evaluate `(define-key local-function-key-map [f5] "a")`
      And the pending input is "S-<f5>"
      Then `(read-key)` returns `S-f5`

    @observed
    Scenario: It starts a new key sequence
      When I evaluate `(progn (read-key) (this-command-keys))` and answer "a"
      Then it returns `"a"`

    Scenario: It waits as long as it takes for the first event
      Given I evaluate `(run-with-idle-timer 0.05 nil (lambda () (push ?a unread-command-events)))`
      Then `(read-key)` returns `97`

  Rule: A wait with SECONDS inside an idle timer does not end the idleness when input comes

    Scenario: A timer supplies the input
      Given the definitions:
        """
        (defun type-a () (push ?a unread-command-events))
        (defun wait-briefly ()
          (run-with-timer 0.01 nil 'type-a)
          (read-event nil nil 5)
          (note (and (current-idle-time) t))
          (type-a))
        """
      When I evaluate `(progn (run-with-idle-timer 0 nil 'wait-briefly) (read-event))`
      Then the notes are `(t)`
      And `(current-idle-time)` returns `nil`

  @observed
  Rule: read-char leaves alone a frame switch that was put off earlier

    Scenario: A character is read in between
      Given `switch` is `(list 'switch-frame (selected-frame))`
      And `unread-command-events` is `(list switch ?a ?b)`
      When I evaluate `(list (read-key-sequence nil) (read-char))`
      Then `(eq (read-event nil nil 0) switch)` returns `t`
      And `(read-event nil nil 0)` returns `nil`

  Rule: read-char takes the keys return, tab, backspace and delete for their ASCII characters
    Manual: (elisp) Function Keys

    Scenario Outline: A key that is named for a control character gives that character
      Given `unread-command-events` is `(list '<key>)`
      Then `(read-char)` returns `<char>`

      Examples:
        | key | char |
        | return       | 13     |
        | tab          | 9      |
        | backspace    | 127    |
        | delete       | 127    |

  Rule: cursor-in-echo-area moves only the cursor while read-event waits, and neither point nor the selected window

    @needs:terminal
    Scenario: The prompt is shown, and the buffer stays current with its point
      Given a buffer containing "abc"
      And `home` is `(selected-window)`
      And I evaluate `(run-with-idle-timer 0 nil (lambda () (note (list (eq (selected-window) home) (point)))))`
      When I evaluate `(let ((cursor-in-echo-area t)) (read-event "Key: "))` while the user does `look "a"`
      Then it returns `?a`
      And the notes are `((t 4) "Key: ")`

    @observed
    Scenario: The variable is nil at first, and holds only t or nil
      Then `cursor-in-echo-area` returns `nil`
      And `(let ((cursor-in-echo-area 5)) cursor-in-echo-area)` returns `t`
