Feature: Miscellaneous Event Input Features
  Manual: (elisp) Event Input Misc

  Rule: The events in unread-command-events are used in order, and removed as they are used

    Scenario: Reading them one by one
      Given the pending input is "a @ b"
      Then `(list (read-event) (read-event))` returns `(97 ?@)`
      And the pending input is "b"

    Scenario: The event unread last is read first
      Given the pending input is "a"
      When I evaluate `(push ?b unread-command-events)`
      Then `(read-event)` returns `98`

    Scenario: The command loop runs an event that a command put back
      Given "@" runs `(push (read-event) unread-command-events)`
      When I press "@ a b"
      Then the buffer contains "ab"

    @observed
    Scenario: An event put back by the last command of a macro still runs
      Given "@" runs `(push ?x unread-command-events)`
      When I press "@"
      Then the buffer contains "x"

  Rule: An unread event is added to the command's keys only in the form (t . EVENT)

    Scenario Outline: The command reads the event
      Given "@" runs `(progn (setq unread-command-events '(<element>)) (note (read-event)) (note (this-command-keys)))`
      When I press "@"
      Then the notes are `(97 <keys>)`

      Examples:
        | element          | keys    |
        | ?a               | "@"    |
        | (t . ?a)         | "@a" |
        | (no-record . ?a) | "@"    |

    @observed
    Scenario Outline: The first event of a key is added in any case
      Given `unread-command-events` is `'<elements>`
      When I evaluate `(progn (read-key-sequence nil) (this-command-keys))`
      Then it returns `<keys>`

      Examples:
        | elements     | keys       |
        | (24 6)       | "\C-x"     |
        | (24 (t . 6)) | "\C-x\C-f" |

  Rule: An element (no-record . EVENT) is read without being recorded

    Scenario: recent-keys leaves the event out
      Given I evaluate `(clear-this-command-keys)`
      And `unread-command-events` is `'(?a (no-record . ?b) (t . ?c))`
      Then `(list (read-event) (read-event) (read-event))` returns `(97 98 99)`
      And `(recent-keys)` returns `[97 99]`

    Scenario: A macro being defined leaves the event out
      Given "@" runs `(start-kbd-macro nil)`
      And "&" runs `(end-kbd-macro)`
      And `unread-command-events` is `'(?@ ?a (no-record . ?b) ?c)`
      When I press "&" in a command loop
      Then the buffer contains "abc"
      And `(append last-kbd-macro nil)` returns `(97 99)`

  Rule: listify-key-sequence turns a string or vector into a list of events

    Scenario Outline: Meta characters in a string become events with the meta bit
      Then `(listify-key-sequence <key>)` returns `<events>`

      Examples:
        | key               | events               |
        | ""                | nil                  |
        | "a\C-x"           | (97 24)              |
        | "\d\M-\C-@\M-a"   | (127 ?\M-\C-@ ?\M-a) |
        | [97 f5 225]       | (97 f5 225)          |
        | [(mouse-1 (w 1))] | ((mouse-1 (w 1)))    |

    @observed
    Scenario: Something that is no sequence
      Then `(listify-key-sequence 'f5)` signals `wrong-type-argument`

  Rule: input-pending-p tells whether input is there, without using it

    Scenario: With no input the value is nil
      Then `(input-pending-p)` returns `nil`

    Scenario: There is an unread event
      Given the pending input is "a"
      Then `(input-pending-p)` returns `t`
      And the pending input is "a"

    @observed
    Scenario: An input method has left events
      Given `input-method-function` is `(lambda (char) (list char char))`
      And the pending input is "a"
      When I evaluate `(read-event nil t)`
      Then `(input-pending-p)` returns `t`

    @observed
    Scenario: The rest of a keyboard macro does not count
      Given "@" runs `(note (input-pending-p))`
      When I press "@ a"
      Then the notes are `(nil)`

    Scenario Outline: CHECK-TIMERS runs the timers that are due
      When I evaluate `(progn (run-with-timer 0 nil 'note 'ran) (input-pending-p <check>) notes)`
      Then it returns `<notes>`

      Examples:
        | check | notes |
        | nil   | nil   |
        | t     | (ran) |

  Rule: last-input-event is the last event read, by the command loop or by a program

    Scenario: A command reads a character
      Given "@" runs `(progn (note last-input-event) (read-char) (note last-input-event) (note last-command-event))`
      When I press "@ 1"
      Then the notes are `(?@ 49 ?@)`

    @observed
    Scenario: A wait that runs out leaves it alone
      Given the pending input is "a"
      When I evaluate `(list (read-event) (read-event nil nil 0))`
      Then `last-input-event` returns `97`

  Rule: while-no-input gives the value of its body, or t if there is input, or nil after a quit

    Scenario: With no input the body gives the value
      Then `(while-no-input 1 2)` returns `2`

    Scenario: Waiting input keeps the body from starting
      Given the pending input is "a"
      Then `(while-no-input (note 'ran))` returns `t`
      And nothing was noted
      Given the pending input is ""
      Then `(while-no-input (note 'ran))` returns `ran`

    Scenario: A real quit gives nil
      Then `(let ((inhibit-quit t)) (prog1 (while-no-input (keyboard-quit) 1) (setq quit-flag nil)))` returns `nil`

  Rule: discard-input throws away waiting input, ends the definition of a macro, and returns nil

    @observed
    Scenario: Unread events are thrown away too
      Given the pending input is "a b"
      Then `(discard-input)` returns `nil`
      And the pending input is ""

    @needs:signals
    Scenario: An event from outside
      Given I evaluate `(define-key special-event-map [sigusr1] nil)`
      And I evaluate `(progn (signal-process (emacs-pid) 'sigusr1) (sleep-for 0.05))`
      Then `(input-pending-p)` returns `t`
      When I evaluate `(discard-input)`
      Then `(read-event nil nil 0.01)` returns `nil`

    Scenario: While a macro is being defined
      Given I evaluate `(start-kbd-macro nil)`
      When I evaluate `(discard-input)`
      Then `defining-kbd-macro` returns `nil`

    @observed
    Scenario: No macro is being defined
      Given `last-kbd-macro` is `"abc"`
      When I evaluate `(discard-input)`
      Then `last-kbd-macro` returns `"abc"`

  Rule: recent-keys records an unread event as it is finally read

    @observed
    Scenario: Only the first event that an input method makes is recorded
      Given I evaluate `(clear-this-command-keys)`
      And `input-method-function` is `(lambda (char) (list ?1 char))`
      And the pending input is "a"
      When I evaluate `(list (read-event nil t) (read-event nil t))`
      Then `(recent-keys)` returns `[49]`

    @observed
    Scenario: Nothing is recorded while a keyboard macro executes
      Given I evaluate `(clear-this-command-keys)`
      And the pending input is "a"
      When I press "b"
      Then the buffer contains "ab"
      And `(recent-keys)` returns `[]`

  Rule: last-input-event and last-event-frame exist before any event is read

    @observed
    Scenario: Both variables are bound in a fresh Emacs
      Then `(list (boundp 'last-input-event) (boundp 'last-event-frame))` returns `(t t)`
      And `(boundp 'my-unbound)` returns `nil`

  Rule: Events that an input method leaves over are not added to the command's keys

    @observed
    Scenario: The second event of a conversion
      Given "C-t" runs `(progn (read-event nil t) (read-event) (note (this-command-keys)))`
      And `input-method-function` is `(lambda (_) (list ?x ?y))`
      When I press "C-t a"
      Then the notes are `("\C-tx")`
      And `unread-post-input-method-events` returns `nil`

  @needs:signals
  Rule: Input that arrives during while-no-input ends its body as a quit would

    Background:
      Given I evaluate `(define-key special-event-map [sigusr1] 'ignore)`
      And the definitions:
        """
        (defun send-input ()
          (signal-process (emacs-pid) 'sigusr1)
          (sleep-for 0.05))
        """

    Scenario: The rest of the body does not run
      Then `(while-no-input (note 'before) (send-input) (note 'after))` returns `t`
      And the notes are `(before)`

    Scenario: A part that inhibits quitting is finished first
      Then `(while-no-input (let ((inhibit-quit t)) (send-input) (note 'inside)) (note 'after))` returns `t`
      And the notes are `(inside)`

    @observed
    Scenario: throw-on-input names the tag that input throws to
      Then `(catch 'my-tag (let ((throw-on-input 'my-tag)) (send-input) (note 'after)))` returns `t`
      And nothing was noted

  Rule: while-no-input-ignore-events lists events of the window system that do not end while-no-input

    @observed
    Scenario: At first it holds changes of focus and visibility, and no key or signal
      Then `(mapcar (lambda (event) (and (memq event while-no-input-ignore-events) t)) '(focus-in help-echo iconify-frame sigusr1))` returns `(t t t nil)`
      And `(memq ?a while-no-input-ignore-events)` returns `nil`

    @erratum @needs:signals
    Scenario: A signal ends the body even when it is listed
      Manual says: `while-no-input` ignores the special events in `while-no-input-ignore-events`.
      Emacs does: With `sigusr1` in the list, that signal still ends the body, and the value is `t`.

      Given I evaluate `(define-key special-event-map [sigusr1] 'ignore)`
      And `while-no-input-ignore-events` is `'(sigusr1)`
      Then `(while-no-input (signal-process (emacs-pid) 'sigusr1) (sleep-for 0.05) 'done)` returns `t`
      And `(progn (discard-input) (while-no-input 'done))` returns `done`
