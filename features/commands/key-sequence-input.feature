Feature: Key Sequence Input
  Manual: (elisp) Key Sequence Input

  Rule: read-key-sequence reads events until they make a key that is no prefix in the active keymaps

    Scenario Outline: What is read and what is left
      Given the pending input is "<input>"
      Then `(read-key-sequence nil)` returns `<key>`
      And the pending input is "<left>"

      Examples:
        | input     | key        | left |
        | a b       | "a"        | b    |
        | C-x C-f a | "\C-x\C-f" | a    |
        | C-x 4 f a | "\C-x4f"   | a    |
        | ESC f a   | "\ef"      | a    |
        | C-c z a   | "\C-cz"    | a    |
        | <f9> a    | [f9]       | a    |

    Scenario: A prefix key of the local map
      Given I evaluate `(local-set-key "ab" 'ignore)`
      And the pending input is "a b c"
      Then `(read-key-sequence nil)` returns `"ab"`

    Scenario: A local command hides a global prefix key
      Given I evaluate `(local-set-key "\C-x" 'ignore)`
      And the pending input is "C-x C-f"
      Then `(read-key-sequence nil)` returns `"\C-x"`

    Scenario: A default binding completes the key
      Given I evaluate `(local-set-key [t] 'ignore)`
      And the pending input is "C-x C-f"
      Then `(read-key-sequence nil)` returns `"\C-x"`

    Scenario: The command is not run
      Given "@" runs `(note 'ran)`
      And the pending input is "@"
      When I evaluate `(read-key-sequence nil)`
      Then it returns `"@"`
      And nothing was noted

    @observed
    Scenario Outline: A keyboard macro ends before the key does
      Given "@" runs `(note (read-key-sequence nil))`
      When I press "@ <keys>"
      Then the notes are `("")`

      Examples:
        | keys |
        |      |
        | C-x  |

  Rule: The help character runs prefix-help-command when it follows a prefix key and is not bound there
    Manual: (elisp) Help Functions

    Scenario: The help character after a prefix key runs prefix-help-command
      Given `my-help` is a command that runs `(note (this-command-keys))`
      And `prefix-help-command` is `'my-help`
      When I press "C-c C-h C-c <f1> C-c z" in a command loop
      Then the notes are `("\C-c\C-h" [3 f1])`

    @observed
    Scenario: A help character that is bound, or follows no prefix, is an ordinary key
      Given `my-help` is a command that runs `(note 'help)`
      And `prefix-help-command` is `'my-help`
      And `help-event-list` is `'(f9)`
      And "C-c C-h" runs `(note 'bound)`
      When I press "C-c C-h <f9>" in a command loop
      Then the notes are `(bound)`

  Rule: read-key-sequence-vector is the same, but always returns a vector

    Scenario Outline: The key would fit in a string, or not
      Given the pending input is "<input>"
      Then `(read-key-sequence-vector nil)` returns `<key>`

      Examples:
        | input   | key     |
        | a       | [97]    |
        | C-x C-f | [24 6]  |
        | M-f     | [?\M-f] |
        | <f5>    | [f5]    |

  Rule: The PROMPT of read-key-sequence is a string or nil

    Scenario Outline: A prompt does not change the key
      Given the pending input is "C-x C-f"
      Then `(<function> "Key: ")` returns `<key>`

      Examples:
        | function                 | key        |
        | read-key-sequence        | "\C-x\C-f" |
        | read-key-sequence-vector | [24 6]     |

    @observed
    Scenario: A prompt of another type
      Given the pending input is "a"
      Then `(read-key-sequence 'prompt)` signals `wrong-type-argument`
      And the pending input is "a"

  Rule: With CONTINUE-ECHO, read-key-sequence adds its key to this-command-keys

    @observed
    Scenario Outline: The earlier keys stay in this-command-keys
      When I evaluate `(progn (<function> nil <continue>) (list (this-command-keys-vector) (this-single-command-keys)))` and answer "C-x K"
      Then it returns `(<keys> [24 107])`

      Examples:
        | function                 | continue | keys         |
        | read-key-sequence        | nil      | [24 107]     |
        | read-key-sequence        | t        | [f35 24 107] |
        | read-key-sequence-vector | nil      | [24 107]     |
        | read-key-sequence-vector | t        | [f35 24 107] |

  Rule: An undefined upper-case or shifted event is converted if its lower-case form is defined

    Background:
      Given "C-c a" is bound to `ignore`
      And "C-c é" is bound to `ignore`
      And "C-c M-a" is bound to `ignore`
      And "C-c p a" is bound to `ignore`
      And "<f5>" is bound to `ignore`

    Scenario Outline: Only an undefined key with a defined lower-case form changes
      Given the pending input is "<typed>"
      Then `(key-description (read-key-sequence nil))` returns `"<read>"`

      Examples:
        | typed       | read    |
        | C-c A       | C-c a   |
        | C-c S-a     | C-c a   |
        | C-c É       | C-c é   |
        | C-c M-A     | C-c M-a |
        | C-S-f       | C-f     |
        | S-<f5>      | <f5>    |
        | C-c P a     | C-c p a |
        | C-c P A     | C-c p a |
        | A           | A       |
        | C-c Z       | C-c Z   |
        | S-<f9>      | S-<f9>  |

      @observed
      Examples:
        | typed       | read    |
        | S-<return>  | RET     |
        | S-<kp-left> | <left>  |

    Scenario: The upper-case key has its own binding
      Given "C-c A" is bound to `ignore`
      And the pending input is "C-c A"
      Then `(read-key-sequence nil)` returns `"\C-cA"`

    Scenario: lookup-key does not convert
      Then `(lookup-key global-map "\C-cA")` returns `nil`
      And `(lookup-key global-map "\C-ca")` returns `ignore`

    @observed
    Scenario: A converted prefix stays converted when the whole key is undefined
      Given the pending input is "C-c P z"
      Then `(read-key-sequence nil)` returns `"\C-cpz"`

    @since:29
    Scenario: translate-upper-case-key-bindings turns the conversion off
      Given `translate-upper-case-key-bindings` is `nil`
      And the pending input is "C-c A"
      Then `(read-key-sequence nil)` returns `"\C-cA"`

    @since:29 @observed
    Scenario: That goes for shifted function keys too
      Given `translate-upper-case-key-bindings` is `nil`
      And the pending input is "S-<f5>"
      Then `(read-key-sequence nil)` returns `[S-f5]`

  Rule: DONT-DOWNCASE-LAST keeps the case of the last event, and of no other

    Scenario Outline: The key that is read with the argument
      Given "C-c p a" is bound to `ignore`
      And the pending input is "<typed>"
      Then `(key-description (<function> nil nil t))` returns `"<read>"`

      Examples:
        | function                 | typed     | read      |
        | read-key-sequence        | C-c p A   | C-c p A   |
        | read-key-sequence        | C-c P a   | C-c p a   |
        | read-key-sequence        | C-c P A   | C-c p A   |
        | read-key-sequence        | C-S-f     | C-S-f     |
        | read-key-sequence        | S-<right> | S-<right> |
        | read-key-sequence-vector | C-c P A   | C-c p A   |

  Rule: this-command-keys-shift-translated tells whether the key was converted

    Scenario Outline: In the command that the key runs
      Given "C-c p a" runs `(note this-command-keys-shift-translated)`
      And "<f5>" runs `(note this-command-keys-shift-translated)`
      When I press "<keys>"
      Then the notes are `<notes>`

      Examples:
        | keys        | notes   |
        | C-c p a     | (nil)   |
        | C-c p A     | (t)     |
        | C-c P a     | (t)     |
        | S-<f5> <f5> | (t nil) |

    Scenario Outline: read-key-sequence sets it only when it converted the key
      Given `this-command-keys-shift-translated` is `nil`
      And the pending input is "<keys>"
      When I evaluate `(read-key-sequence nil nil <keep-case>)`
      Then `this-command-keys-shift-translated` returns `<translated>`

      Examples:
        | keys   | keep-case | translated |
        | C-S-f  | nil       | t          |
        | C-S-f  | t         | nil        |
        | C-f    | nil       | nil        |
        | S-<f9> | nil       | nil        |

  Rule: A frame switch is put off until after the key, unless it comes first and SWITCH-FRAME-OK is non-nil

    Background:
      Given `switch` is `(list 'switch-frame (selected-frame))`

    Scenario Outline: The switch is put off
      Given `unread-command-events` is `(list <events>)`
      Then `(key-description (<function> nil nil nil <ok>))` returns `"C-x C-f"`
      And `(eq (read-event nil nil 0) switch)` returns `t`
      And `(read-event nil nil 0)` returns `nil`

      Examples:
        | function                 | events      | ok  |
        | read-key-sequence        | switch 24 6 | nil |
        | read-key-sequence        | 24 switch 6 | nil |
        | read-key-sequence        | 24 switch 6 | t   |
        | read-key-sequence-vector | switch 24 6 | nil |
        | read-key-sequence-vector | 24 switch 6 | t   |

    Scenario Outline: The switch is the key
      Given `unread-command-events` is `(list switch 24 6)`
      Then `(<function> nil nil nil t)` is `(vector switch)`
      And the pending input is "C-x C-f"

      Examples:
        | function                 |
        | read-key-sequence        |
        | read-key-sequence-vector |

    Scenario: The command loop takes a switch that comes first
      Given "<switch-frame>" runs `(note 'switch)`
      And "@" runs `(note 'key)`
      And `unread-command-events` is `(list switch)`
      When I press "@" in a command loop
      Then the notes are `(switch key)`

    @observed
    Scenario: Unread events come before the switch that was put off, which is recorded only once
      Given I evaluate `(clear-this-command-keys)`
      And `unread-command-events` is `(list switch ?a ?b)`
      When I evaluate `(read-key-sequence nil)`
      Then `(read-event)` returns `98`
      And `(eq (read-event) switch)` returns `t`
      And `(length (recent-keys))` returns `3`

  Rule: COMMAND-LOOP says that the caller will go on to read more commands

    @observed
    Scenario Outline: An input method is told whether to stop after one character
      Given `input-method-function` is `(lambda (char) (note (list input-method-exit-on-first-char input-method-use-echo-area)) (list char))`
      And the pending input is "a"
      When I evaluate `(<function> nil nil nil nil <loop>)`
      Then the notes are `(<told>)`

      Examples:
        | function                 | loop | told      |
        | read-key-sequence        | nil  | (t t)     |
        | read-key-sequence        | t    | (nil nil) |
        | read-key-sequence-vector | nil  | (t t)     |
        | read-key-sequence-vector | t    | (nil nil) |

    Scenario: All the arguments together
      Given `switch` is `(list 'switch-frame (selected-frame))`
      And `unread-command-events` is `(list ?\C-x switch ?K)`
      Then `(read-key-sequence "Key: " t t t t)` returns `"\C-xK"`
      And `(eq (read-event) switch)` returns `t`

  Rule: C-g is an ordinary key while a key sequence is read

    Scenario Outline: It does not quit
      Given the pending input is "<keys>"
      Then `(key-description (read-key-sequence nil))` returns `"<keys>"`
      And `quit-flag` returns `nil`

      Examples:
        | keys    |
        | C-g     |
        | C-x C-g |

    @observed
    Scenario: A quit that is pending is read as C-g
      When I evaluate `(let ((inhibit-quit t)) (setq quit-flag t) (read-key-sequence nil))`
      Then it returns `"\C-g"`

  Rule: A key that starts with a mouse event is read in the keymaps of the buffer that was clicked

    Background:
      Given a buffer `other` containing "xyz"
      And `window` is `(split-window)`
      And I evaluate `(set-window-buffer window other)`
      And `click` is `(list 'mouse-9 (list window 2 '(0 . 0) 0 nil 2))`

    Scenario: The click is a prefix key only in the other buffer
      Given I evaluate `(with-current-buffer other (local-set-key [mouse-9 ?a] 'ignore))`
      And `unread-command-events` is `(list click ?a)`
      Then `(read-key-sequence nil)` is `(vector click ?a)`

    Scenario: The current buffer's map does not count
      Given I evaluate `(local-set-key [mouse-9 ?a] 'ignore)`
      And `unread-command-events` is `(list click ?a)`
      Then `(read-key-sequence nil)` is `(vector click)`

    Scenario: A click that is not first is looked up in the current buffer
      Given I evaluate `(local-set-key [?\C-c mouse-9 ?a] 'ignore)`
      And `unread-command-events` is `(list ?\C-c click ?a)`
      Then `(read-key-sequence nil)` is `(vector ?\C-c click ?a)`

    Scenario: A click on the mode line uses that window's buffer too
      Given I evaluate `(put 'mouse-9 'event-kind 'mouse-click)`
      And I evaluate `(with-current-buffer other (local-set-key [mode-line mouse-9 ?a] 'ignore))`
      And `unread-command-events` is `(list (list 'mouse-9 (list window 'mode-line '(0 . 0) 0)) ?a)`
      Then `(length (read-key-sequence nil))` returns `3`

  Rule: A click is looked up in the keymap property of the text that was clicked
    Manual: (elisp) Searching Keymaps

    Background:
      Given a buffer `other` containing "xyz"
      And `window` is `(split-window)`
      And I evaluate `(set-window-buffer window other)`
      And `click` is `(list 'mouse-9 (list window 2 '(0 . 0) 0 nil 2))`

    Scenario Outline: The keymap property of the clicked character counts, and not that at point
      Given I evaluate `(put-text-property <from> <to> 'keymap '(keymap (mouse-9 keymap)) other)`
      And `unread-command-events` is `(list click ?a)`
      Then `(length (read-key-sequence nil))` returns `<length>`

      Examples:
        | from | to | length |
        | 2    | 3  | 2      |
        | 3    | 4  | 1      |

    @observed
    Scenario: A click outside the accessible text counts as one at point
      Given I evaluate `(put-text-property 3 4 'keymap '(keymap (mouse-9 keymap)) other)`
      And I evaluate `(with-current-buffer other (narrow-to-region 3 4))`
      And `unread-command-events` is `(list click ?a)`
      Then `(length (read-key-sequence nil))` returns `2`

  Rule: An unbound drag becomes a click, and an unbound button-down event is discarded

    Background:
      Given `down` is `'(down-mouse-9 (nil 1 (0 . 0) 0))`
      And `drag` is `'(drag-mouse-9 (nil 1 (0 . 0) 0) (nil 5 (4 . 0) 9))`

    Scenario: Only the click is bound
      Given "<mouse-9>" is bound to `ignore`
      And `unread-command-events` is `(list down drag)`
      Then `(read-key-sequence nil)` returns `[(mouse-9 (nil 1 (0 . 0) 0))]`

    Scenario: Both events are bound
      Given "<down-mouse-9>" is bound to `ignore`
      And "<drag-mouse-9>" is bound to `ignore`
      And `unread-command-events` is `(list down drag)`
      Then `(read-key-sequence nil)` is `(vector down)`
      And `(read-key-sequence nil)` is `(vector drag)`

    Scenario: The click is not bound either
      Given `unread-command-events` is `(list drag)`
      Then `(read-key-sequence nil)` is `(vector drag)`

    Scenario: A button-down event after a prefix key
      When I evaluate `(progn (setq unread-command-events (list (cons t ?\C-x) (cons t down) (cons t ?\C-f))) (read-key-sequence nil))`
      Then it returns `"\C-x\C-f"`
      And `(this-command-keys)` returns `"\C-x\C-f"`

    @observed
    Scenario: The events after a discarded one are still translated
      Given I evaluate `(define-key input-decode-map [?\C-c ?a] [f5])`
      And `unread-command-events` is `(list ?\C-c down ?a)`
      Then `(read-key-sequence nil)` returns `[f5]`

    @observed
    Scenario: The first button is read like any other where there is no link
      Given `unread-command-events` is `(list '(down-mouse-1 (nil 1 (0 . 0) 0)) '(mouse-1 (nil 1 (0 . 0) 0)))`
      Then `(car (aref (read-key-sequence nil) 0))` returns `down-mouse-1`
      And `(car (aref (read-key-sequence nil) 0))` returns `mouse-1`

  Rule: A click in a special part of a window gets an imaginary prefix key that names the part

    Background:
      Given I evaluate `(dolist (type '(mouse-9 down-mouse-9)) (put type 'event-kind 'mouse-click))`

    Scenario Outline: Each part of the window has its own prefix key
      Given `click` is `(list 'mouse-9 (list (selected-window) '<part> '(0 . 0) 0))`
      And I evaluate `(global-set-key [<part> mouse-9] 'ignore)`
      And `unread-command-events` is `(list click)`
      Then `(read-key-sequence nil)` is `(vector '<part> click)`
      And `(this-command-keys)` is `(vector '<part> click)`

      Examples:
        | part                |
        | mode-line           |
        | header-line         |
        | tab-line            |
        | vertical-line       |
        | vertical-scroll-bar |
        | left-margin         |
        | right-fringe        |
        | bottom-divider      |

    Scenario Outline: A click in the text, or one that has had its prefix, gets none
      Given `click` is `(list 'mouse-9 (list (selected-window) '<place> '(0 . 0) 0))`
      And `unread-command-events` is `(list click)`
      Then `(read-key-sequence nil)` is `(vector click)`

      Examples:
        | place       |
        | 1           |
        | (mode-line) |

    Scenario: The prefix key follows a real one
      Given `click` is `(list 'mouse-9 (list (selected-window) 'mode-line '(0 . 0) 0))`
      And "C-c <mode-line> <mouse-9>" runs `(note (length (this-command-keys)))`
      When I evaluate `(execute-kbd-macro (vector ?\C-c click))`
      Then the notes are `(3)`

    Scenario: An unbound button-down event is discarded with its prefix key
      Given `unread-command-events` is `(list (list 'down-mouse-9 (list (selected-window) 'mode-line '(0 . 0) 0)) ?a)`
      Then `(read-key-sequence nil)` returns `"a"`

    @observed
    Scenario: read-event and read-key give the click alone
      Given `click` is `(list 'mouse-9 (list (selected-window) 'mode-line '(0 . 0) 0))`
      And `unread-command-events` is `(list click click)`
      Then `(eq (read-event) click)` returns `t`
      And `(eq (read-key) click)` returns `t`

    @observed
    Scenario: An event of another kind gets none
      Given `unread-command-events` is `(list '(other-event (nil mode-line (0 . 0) 0)))`
      Then `(length (read-key-sequence nil))` returns `1`

    @observed
    Scenario: Adding the prefix key does not add earlier events to the command's keys
      Given `click` is `(list 'mouse-9 (list nil 'mode-line '(0 . 0) 0))`
      And `unread-command-events` is `(list ?\C-c ?\C-c click)`
      And "C-c C-c <mode-line> <mouse-9>" is bound to `ignore`
      When I evaluate `(read-key-sequence nil)`
      Then `(mapcar (lambda (event) (or (car-safe event) event)) (this-command-keys-vector))` returns `(3 mode-line mouse-9)`

    @observed
    Scenario: An event that only its lookup shows to be a click gets the prefix key when it is looked up again
      Given `click` is `'(double-knob (nil mode-line (0 . 0) 0))`
      And I evaluate `(local-set-key [double-knob ?b] 'ignore)`
      And I evaluate `(put 'knob 'event-kind 'mouse-click)`
      And `unread-command-events` is `(list click ?A)`
      Then `(read-key-sequence nil)` returns `[mode-line 65]`

  Rule: num-input-keys counts the key sequences that the command loop has processed

    Scenario: Keys of a keyboard macro count too
      Given "C-c a" runs `(note (- num-input-keys before))`
      And `before` is `num-input-keys`
      When I press "C-c a x C-c a"
      Then the notes are `(1 3)`
      When I press "x x C-c a"
      Then the notes are `(1 3 7)`

  Rule: read-key-sequence can lose an event that it put off or looked up in place of another

    @observed
    Scenario: A second key sequence forgets a frame switch that the first put off
      Given `unread-command-events` is `(list (list 'switch-frame (selected-frame)) ?a ?b)`
      When I evaluate `(list (read-key-sequence nil) (read-key-sequence nil))`
      Then `(read-event nil nil 0)` returns `nil`

    @observed
    Scenario: A drag that stands in for a prefix key is forgotten when the key goes on
      Given "<mouse-9> @ &" is bound to `ignore`
      And `unread-command-events` is `(list '(drag-mouse-9 (nil 1)) ?@ ?&)`
      Then `(read-key-sequence nil)` returns `"@"`

    @observed
    Scenario: A button-down event is discarded after an undefined key that may yet be translated
      Given I evaluate `(define-key key-translation-map [f5 f6] "a")`
      And `unread-command-events` is `(list 'f5 '(down-mouse-9 (nil 1)) 'f6)`
      Then `(read-key-sequence nil)` returns `"a"`

  @observed
  Rule: A key sequence has at most 30 events

    Background:
      Given `map` is `(make-sparse-keymap)`
      And I evaluate `(progn (define-key map "a" map) (define-key map "b" 'ignore) (use-local-map map))`

    Scenario: A key of thirty events is read
      Given the pending input is "29*a b"
      Then `(length (read-key-sequence nil))` returns `30`

    Scenario: A key of thirty-one events is an error
      Given the pending input is "30*a b"
      Then `(read-key-sequence nil)` signals `(error "Key sequence too long")`

    Scenario: A translation that makes thirty
      Given I evaluate `(define-key key-translation-map [f5] (make-string 30 ?b))`
      And the pending input is "<f5>"
      Then `(read-key-sequence nil)` signals `(error "Key sequence too long")`

  @observed
  Rule: A prefix that a translation keymap has begun still applies after shift translation

    Scenario: The unshifted function key is looked up after the begun prefix, and so not translated
      Given I evaluate `(define-key input-decode-map [f5] [S-return ?b])`
      And I evaluate `(define-key local-function-key-map [?b f6] "c")`
      And the pending input is "<f5>"
      Then `(read-key-sequence nil)` returns `[S-return ?b]`
      And `(let ((unread-command-events (list ?b 'f6))) (read-key-sequence nil))` returns `"b"`

  @observed
  Rule: prefix-help-command is describe-prefix-bindings at first, and the flags of key reading are off

    Scenario: Before any key is read
      Then `prefix-help-command` returns `describe-prefix-bindings`
      And `input-method-exit-on-first-char` returns `nil`
      And `input-method-use-echo-area` returns `nil`
      And `(boundp 'this-command-keys-shift-translated)` returns `t`
      And `(boundp 'last-nonmenu-event)` returns `t`

    @since:29
    Scenario: translate-upper-case-key-bindings is a boolean
      Then `translate-upper-case-key-bindings` returns `t`
      And `(let ((translate-upper-case-key-bindings 5)) translate-upper-case-key-bindings)` returns `t`

  @observed
  Rule: The second element of a first event that is a list says where to look for keymaps

    Background:
      Given a buffer containing "abc"
      And I evaluate `(put-text-property 1 2 'keymap '(keymap (my-event keymap)))`

    Scenario Outline: A number is a position in the current buffer
      Given `unread-command-events` is `(list '<event> ?a)`
      Then `(length (read-key-sequence nil))` returns `<length>`

      Examples:
        | event        | length |
        | (my-event 1) | 2      |
        | (my-event 3) | 1      |
        | (my-event)   | 1      |

  Rule: Shift translation waits for the other translations

    @observed
    Scenario: An upper-case letter begins a translation
      Given "C-c a" is bound to `ignore`
      And I evaluate `(define-key key-translation-map "Ab" [f5])`
      And the pending input is "C-c A b"
      Then `(read-key-sequence nil)` returns `[3 f5]`

    @observed
    Scenario: A letter that has been converted is not translated afterwards
      Given I evaluate `(define-key key-translation-map "a" [f5])`
      And "C-c a" is bound to `ignore`
      And the pending input is "C-c A"
      Then `(read-key-sequence nil)` returns `"\C-ca"`

    @observed
    Scenario: What follows a complete key is not translated a second time
      Given I evaluate `(define-key key-translation-map [f5] [S-return f5])`
      And the pending input is "<f5>"
      Then `(read-key-sequence nil)` returns `[13 f5]`

  @observed
  Rule: A discarded button-down event affects neither translation nor this-command-keys

    Background:
      Given I evaluate `(put 'down-mouse-9 'event-kind 'mouse-click)`
      And `down` is `(list 'down-mouse-9 (list (selected-window) 'mode-line '(0 . 0) 0))`

    Scenario: The event after it is translated, though an imaginary prefix key was there before
      Given I evaluate `(define-key key-translation-map "a" "b")`
      And `unread-command-events` is `(list down ?a)`
      Then `(read-key-sequence nil)` returns `"b"`

    Scenario: The prefix key before it is not added to this-command-keys again
      Given `unread-command-events` is `(list ?\C-x ?4 '(down-mouse-9 (nil 1)) '(t . ?f))`
      When I evaluate `(list (read-key-sequence nil) (this-command-keys))`
      Then it returns `("\C-x4f" "\C-xf")`
