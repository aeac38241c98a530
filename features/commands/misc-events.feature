Feature: Miscellaneous System Events
  Manual: (elisp) Misc Events

  @needs:signals
  Rule: SIGUSR1 and SIGUSR2 arrive as the special events sigusr1 and sigusr2, with no other data

    Scenario Outline: A handler in special-event-map finds the event in last-input-event
      Given `debug-on-event` is `nil`
      And `handler` is a command that runs `(note last-input-event)`
      And I evaluate `(define-key special-event-map [<event>] 'handler)`
      And I evaluate `(signal-process (emacs-pid) '<signal>)`
      When I evaluate `(read-event nil nil 0.05)`
      Then the notes are `(<event>)`

      Examples:
        | signal  | event   |
        | sigusr1 | sigusr1 |
        | sigusr2 | sigusr2 |

      @observed
      Examples:
        | signal  | event   |
        | SIGUSR1 | sigusr1 |
        | usr1    | sigusr1 |

    @observed
    Scenario: The handler waits until input is read
      Given `handler` is a command that runs `(note 'handled)`
      And I evaluate `(define-key special-event-map [sigusr1] 'handler)`
      When I evaluate `(signal-process (emacs-pid) 'sigusr1)`
      Then it returns `0`
      And nothing was noted
      When I evaluate `(read-event nil nil 0.05)`
      Then the notes are `(handled)`

    @observed
    Scenario: A global binding does not catch the signal
      Given "<sigusr1>" runs `(note 'handled)`
      And I evaluate `(signal-process (emacs-pid) 'sigusr1)`
      When I press "a" in a command loop
      Then nothing was noted
      And the buffer contains "a"

    @observed
    Scenario: Without a special binding the signal is an ordinary event
      Given I evaluate `(define-key special-event-map [sigusr1] nil)`
      And I evaluate `(signal-process (emacs-pid) 'sigusr1)`
      Then `(read-event nil nil 1)` returns `sigusr1`

    @superseded
    Scenario: The signal arrives as a sequence of two events
      Older manuals say that SIGUSR1 arrives as [signal usr1], which can be bound in the global map.
      Given "<signal> <usr1>" runs `(note (this-command-keys))`
      And I evaluate `(signal-process (emacs-pid) 'sigusr1)`
      When I press "a" in a command loop
      Then the notes are `([signal usr1])`

    @observed
    Scenario: A read with a time limit of zero leaves the signal waiting
      Given `handler` is a command that runs `(note 'handled)`
      And I evaluate `(define-key special-event-map [sigusr1] 'handler)`
      And I evaluate `(signal-process (emacs-pid) 'sigusr1)`
      When I evaluate `(read-event nil nil 0)`
      Then nothing was noted
      When I evaluate `(read-event nil nil 0.05)`
      Then the notes are `(handled)`

  Rule: A system event that arrives after a prefix key is kept out of the key sequence

    @needs:signals
    Scenario: A signal is handled before the key is complete
      Given `handler` is a command that runs `(progn (note 'signal) (setq unread-command-events (list ?a)))`
      And I evaluate `(define-key special-event-map [sigusr1] 'handler)`
      And "C-c a" is bound to `ignore`
      And the pending input is "C-c"
      And I evaluate `(signal-process (emacs-pid) 'sigusr1)`
      Then `(read-key-sequence nil)` returns `"\C-ca"`
      And the notes are `(signal)`

  Rule: A focus event that arrives after a prefix key is kept out of the key sequence
    Manual: (elisp) Focus Events

    Scenario: A frame switch runs after the key
      Given "C-c a" runs `(note 'key)`
      And "<switch-frame>" runs `(note 'switch)`
      And `unread-command-events` is `(list ?\C-c (list 'switch-frame (selected-frame)))`
      When I press "a" in a command loop
      Then the notes are `(key switch)`
      And `unread-command-events` returns `nil`

  Rule: Some system events have standard commands in special-event-map

    @observed
    Scenario Outline: Deleting has a command, and a change of visibility is ignored
      Then `(lookup-key special-event-map [<event>])` returns `<command>`

      Examples:
        | event              | command             |
        | delete-frame       | handle-delete-frame |
        | iconify-frame      | ignore              |
        | make-frame-visible | ignore              |
        | wheel-up           | nil                 |

  @observed
  Rule: The standard command for a frame switch passes the prefix argument on

    Scenario: A switch between the argument and its command
      Given the hook `mouse-leave-buffer-hook` is watched
      When I evaluate `(execute-kbd-macro (vector ?\C-u (list 'switch-frame (selected-frame)) ?a))`
      Then the buffer contains "aaaa"
      And the notes are `(mouse-leave-buffer-hook)`

  @needs:signals @observed
  Rule: debug-on-event names the signal that enters the debugger in place of making an event

    Scenario: SIGUSR2 is reserved for the debugger at first
      Then `debug-on-event` returns `sigusr2`
      And `(special-variable-p 'debug-on-event)` returns `t`
