Feature: Information from the Command Loop
  Manual: (elisp) Command Loop Info

  Rule: this-command names the running command, and becomes last-command when that returns

    Background:
      Given `report` is a command that runs `(note (list this-command last-command))`
      And "@" is bound to `report`

    Scenario: A command sees itself and the one before
      When I press "a @ @"
      Then the notes are `((report self-insert-command) (report report))`

    Scenario: A command sets this-command as a flag for the next
      Given "&" runs `(setq this-command 'flag)`
      When I press "& @"
      Then the notes are `((report flag))`

    Scenario: A prefix argument does not become last-command
      When I press "a C-u 3 @"
      Then the notes are `((report self-insert-command))`

    Scenario: A command that fails becomes last-command as it left this-command
      Given "&" runs `(progn (setq this-command t) (error "Oops"))`
      When I press "& @" in a command loop
      Then the notes are `((error "Oops") (report t))`

    Scenario: Calling a command from Lisp changes neither
      When I evaluate `(call-interactively 'report)`
      Then the notes are `((nil nil))`

    @observed
    Scenario: this-command is nil while the next key is read
      When I press "a"
      Then `(list this-command real-this-command this-original-command)` returns `(nil nil nil)`
      And `last-command` returns `self-insert-command`

  Rule: real-last-command is the previous command whatever Lisp did to this-command

    @observed
    Scenario: The previous command disguised itself
      Given `disguised` is a command that runs `(setq this-command 'other)`
      And "@" is bound to `disguised`
      And "&" runs `(note (list last-command real-last-command))`
      When I press "@ &"
      Then the notes are `((other disguised))`

    @observed
    Scenario: A prefix argument does not count as a command
      Given "&" runs `(note real-last-command)`
      When I press "a C-u &"
      Then the notes are `(self-insert-command)`

  Rule: last-repeatable-command is the last command that was not run by an event with parameters

    @observed
    Scenario: A click does not replace it
      Given "<mouse-9>" is bound to `ignore`
      When I evaluate `(execute-kbd-macro [?a (mouse-9 (nil 1 (0 . 0) 0))])`
      Then `last-command` returns `ignore`
      And `last-repeatable-command` returns `self-insert-command`

  Rule: this-original-command differs from this-command only under remapping

    Background:
      Given `report` is a command that runs `(note (list this-command this-original-command))`

    Scenario: Without remapping the two are the same
      Given "@" is bound to `report`
      When I press "@"
      Then the notes are `((report report))`

    Scenario: Under remapping it is the command that the key names
      Given I evaluate `(global-set-key [remap forward-char] 'report)`
      When I press "C-f"
      Then the notes are `((report forward-char))`

  Rule: this-command-keys gives the keys that ran the command: a string if they fit in one, or else a vector

    Scenario Outline: The keys of one command
      Given "<keys>" runs `(note (this-command-keys))`
      When I press "x <keys>"
      Then the notes are `(<value>)`

      Examples:
        | keys     | value   |
        | a        | "a"     |
        | C-c a    | "\C-ca" |
        | M-a      | "\M-a"  |
        | <f5>     | [f5]    |
        | C-c <f5> | [3 f5]  |
        | C-%      | [?\C-%] |

    Scenario: this-command-keys-vector always gives a vector
      Given "C-c a" runs `(note (this-command-keys-vector))`
      When I press "C-c a"
      Then the notes are `([3 97])`

    @observed
    Scenario: Keys are given as translated, and this-single-command-raw-keys as typed
      Given "C-c RET" runs `(note (list (this-command-keys-vector) (this-single-command-raw-keys)))`
      When I press "x C-c <return>"
      Then the notes are `(([3 13] [3 return]))`

  Rule: The keys of a prefix argument are not part of this-command-keys

    Background:
      Given "@" runs `(note (this-command-keys))`

    Scenario: The keys of a numeric argument are left out
      When I press "C-u 1 2 @"
      Then the notes are `("@")`
      When I press "C-u @"
      Then the notes are `("@" "@")`

    @superseded
    Scenario: The keys of a numeric argument come first
      Older manuals say that the value includes the keys of the commands that made the prefix argument.
      When I press "C-u 1 2 @"
      Then the notes are `("\C-u12@")`

  Rule: Events that the command reads without a time-out are added to this-command-keys

    Scenario Outline: The command reads one more event
      Given "@" runs `(progn <read> (note (this-command-keys)))`
      When I press "@ a"
      Then the notes are `(<keys>)`

      Examples:
        | read                    | keys    |
        | (read-event)            | "@a" |
        | (read-char)             | "@a" |
        | (read-char-exclusive)   | "@a" |
        | (read-event nil nil 10) | "@"    |
        | (read-char nil nil 10)  | "@"    |

  Rule: After read-key-sequence, this-command-keys gives the last sequence read

    Scenario: The command's own keys are gone
      Given "@" runs `(progn (read-key-sequence nil) (read-key-sequence nil) (note (this-command-keys)))`
      When I press "@ a C-x C-f"
      Then the notes are `("\C-x\C-f")`
      When I press "@ C-x C-f b"
      Then the notes are `("\030\006" "b")`

  Rule: clear-this-command-keys empties this-command-keys, and recent-keys too unless KEEP-RECORD is non-nil

    Scenario Outline: Clearing in a command
      Given I evaluate `(clear-this-command-keys)`
      And "@" runs `(progn (clear-this-command-keys <keep>) (note (this-command-keys)))`
      When I press "a @ b" in a command loop
      Then the notes are `("")`
      And `(recent-keys)` returns `<recent>`

      Examples:
        | keep | recent     |
        | nil  | [98]       |
        | t    | [97 ?@ 98] |

  Rule: recent-keys gives the last 300 events that did not come from a keyboard macro
    Manual: (elisp) Recording Input

    Background:
      Given I evaluate `(clear-this-command-keys)`

    Scenario: The events of a macro are left out
      When I press "a"
      Then the buffer contains "a"
      And `(recent-keys)` returns `[]`
      When I press "b" in a command loop
      Then `(recent-keys)` returns `[98]`

    Scenario: The oldest events are forgotten
      Given `unread-command-events` is `(number-sequence 1000 1300)`
      When I evaluate `(while unread-command-events (read-event))`
      Then `(length (recent-keys))` returns `300`
      And `(aref (recent-keys) 0)` returns `1001`

    Scenario: INCLUDE-CMDS adds the commands that ran
      Given "<mouse-9>" is bound to `ignore`
      And `unread-command-events` is `(list '(mouse-9 (nil 1)))`
      When I press "a" in a command loop
      Then `(recent-keys t)` returns `[(mouse-9 (nil 1)) (nil . ignore) 97 (nil . self-insert-command)]`
      And `(recent-keys)` returns `[(mouse-9 (nil 1)) 97]`

  Rule: last-command-event is the last event of the key that ran the command

    Scenario: A key of two events
      Given "C-c a" runs `(note last-command-event)`
      When I press "C-c a"
      Then the notes are `(97)`

    Scenario: Reading more input does not change it
      Given "@" runs `(progn (read-event) (read-key-sequence nil) (note last-command-event))`
      When I press "@ a b"
      Then the notes are `(?@)`

  Rule: last-nonmenu-event is the last event read as part of a key sequence

    Scenario Outline: What the command reads
      Given "C-c a" runs `(progn <read> (note last-nonmenu-event))`
      When I press "C-c a b"
      Then the notes are `(<event>)`

      Examples:
        | read                    | event |
        | nil                     | 97    |
        | (read-event)            | 97    |
        | (read-key-sequence nil) | 98    |

  Rule: last-event-frame is the frame that the last event was directed to, or macro

    Scenario: An event from a keyboard macro
      Given "@" runs `(note last-event-frame)`
      When I press "@"
      Then the notes are `(macro)`

    @needs:signals
    Scenario: A signal is directed to the selected frame
      When I press "a"
      Then `last-event-frame` returns `macro`
      Given I evaluate `(signal-process (emacs-pid) 'sigusr1)`
      When I evaluate `(read-event nil nil 0.05)`
      Then `last-event-frame` is `(selected-frame)`

    @observed
    Scenario: An unread event leaves it alone
      Given `last-event-frame` is `'macro`
      And the pending input is "a"
      When I evaluate `(read-event)`
      Then `last-event-frame` returns `macro`

  Rule: last-nonmenu-event is nil while no event of a key has been read

    @observed
    Scenario: A keyboard macro has ended
      When I press "a"
      Then the buffer contains "a"
      And `last-nonmenu-event` returns `nil`
      When I evaluate `(progn (setq unread-command-events (list ?b)) (read-key-sequence nil))`
      Then `last-nonmenu-event` returns `?b`

  Rule: Whether the end of a keyboard macro sets last-event-frame depends on the edition

    @observed @since:30
    Scenario: An empty macro leaves last-event-frame alone
      Given `last-event-frame` is `nil`
      When I press ""
      Then `last-event-frame` returns `nil`
      When I press "a"
      Then `last-event-frame` returns `macro`

    @observed @until:28
    Scenario: An empty macro sets last-event-frame all the same
      Given `last-event-frame` is `nil`
      Then `last-event-frame` returns `nil`
      When I press ""
      Then `last-event-frame` returns `macro`

  Rule: The loop clears what one command left behind before it runs the next

    @observed
    Scenario Outline: A variable is looked at while the next key is being read
      Given "@" runs `(setq <variable> t)`
      And I evaluate `(define-key key-translation-map "x" (lambda (_) (note <variable>) nil))`
      When I press "@ x"
      Then the notes are `<seen>`

      Examples:
        | variable                           | seen  |
        | deactivate-mark                    | (nil) |
        | this-command-keys-shift-translated | (nil) |

    @observed
    Scenario: deactivate-mark was set while the key was being read
      Given "@" runs `(note deactivate-mark)`
      And I evaluate `(define-key key-translation-map "x" (lambda (_) (setq deactivate-mark t) "@"))`
      When I press "x"
      Then the notes are `(nil)`
      When I evaluate `(progn (setq deactivate-mark t) (call-interactively (key-binding "@")))`
      Then the notes are `(nil t)`

    @observed
    Scenario Outline: A variable was set before the loop was entered
      Given I evaluate `(add-hook 'post-command-hook (lambda () (note <variable>)))`
      When I evaluate `(progn (setq <variable> 5) (execute-kbd-macro ""))`
      Then the notes are `(nil)`

      Examples:
        | variable        |
        | last-prefix-arg |
        | deactivate-mark |

  Rule: The command loop's variables and hooks are bound before any command has run

    Scenario Outline: A variable is bound
      Then `(boundp '<variable>)` returns `t`
      And `(boundp 'my-unbound)` returns `nil`

      Examples:
        | variable                          |
        | last-repeatable-command           |
        | last-command-event                |
        | pre-command-hook                  |
        | post-command-hook                 |
        | kbd-macro-termination-hook        |

  Rule: last-command belongs to the terminal, and cannot be buffer-local

    Scenario: this-command can be made local, and last-command cannot
      Then `(make-local-variable 'last-command)` signals an error
      And `(with-temp-buffer (make-local-variable 'this-command))` returns `this-command`

    @observed
    Scenario Outline: The other records of the previous command and the next prefix are alike
      Then `(make-local-variable '<variable>)` signals `(error "Symbol <variable> may not be buffer-local")`

      Examples:
        | variable |
        | real-last-command |
        | last-repeatable-command |
        | prefix-arg |
        | last-prefix-arg |

  Rule: current-minibuffer-command tells the hooks of a minibuffer which command opened it

    Scenario: It stays while other commands run in the minibuffer
      Given I evaluate `(defun my-reader (text) (interactive "sText: "))`
      And "@" is bound to `my-reader`
      And I evaluate `(add-hook 'minibuffer-exit-hook (lambda () (note (list this-command current-minibuffer-command))))`
      When I press "@ a RET"
      Then the notes are `((exit-minibuffer my-reader))`
      And `current-minibuffer-command` returns `nil`

  Rule: this-command-keys-vector gives a vector even for keys that fit in a string

    Scenario: A meta key keeps its modifier bit there
      Given "M-a" runs `(note (this-command-keys-vector))`
      When I press "M-a"
      Then the notes are `([?\M-a])`

    Scenario: A plain character comes in a vector too
      Given "@" runs `(note (this-command-keys-vector))`
      When I press "@"
      Then the notes are `([64])`

  @needs:gui
  Rule: When the focus is redirected, last-event-frame is the frame that got the event

    @own-process
    Scenario: A key is typed at the selected frame, before and after the redirection
      Given `home` is `(selected-frame)`
      And `other` is `(make-frame '((visibility . nil)))`
      When I evaluate `(read-char)` while the user does `"a"`
      Then `last-event-frame` is `home`
      When I evaluate `(progn (redirect-frame-focus home other) (read-char))` while the user does `"b"`
      Then `last-event-frame` is `other`
      And `(eq last-event-frame home)` returns `nil`
      And `(selected-frame)` is `home`

  @since:29
  Rule: last-event-device names the device of the last event, and is nil for an unread event or that of a macro

    Scenario: An unread event has no device
      Given `last-event-device` is `"A device"`
      And the pending input is "a"
      Then `(list (read-event) last-event-device)` returns `(?a nil)`

    Scenario: An event of a keyboard macro has no device
      Given `last-event-device` is `"A device"`
      And "@" runs `(note last-event-device)`
      When I press "@"
      Then the notes are `(nil)`

    @needs:terminal
    Scenario: A typed key has the name of a keyboard
      When I evaluate `(progn (read-event) (stringp last-event-device))` while the user does `"a"`
      Then it returns `t`

  @since:29
  Rule: device-class tells the kind of a device by its name

    Scenario Outline: The two names that every system uses have their classes
      Then `(device-class (selected-frame) <name>)` returns `<class>`

      Examples:
        | name | class |
        | "Virtual core keyboard" | core-keyboard |
        | "Virtual core pointer" | core-pointer |

      @observed
      Examples:
        | name | class |
        | nil | nil |
