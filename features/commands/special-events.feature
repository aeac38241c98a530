Feature: Special Events
  Manual: (elisp) Special Events

  @needs:signals
  Rule: read-event runs the binding of a special event itself, and goes on to wait for another

    Background:
      Given `handler` is a command that runs `(note last-input-event)`
      And I evaluate `(define-key special-event-map [sigusr1] 'handler)`

    Scenario: No other event comes
      Given I evaluate `(signal-process (emacs-pid) 'sigusr1)`
      Then `(read-event nil nil 0.05)` returns `nil`
      And the notes are `(sigusr1)`

    Scenario: An event that is not special comes next
      Given `debug-on-event` is `nil`
      And I evaluate `(define-key special-event-map [sigusr2] nil)`
      And I evaluate `(progn (signal-process (emacs-pid) 'sigusr1) (sleep-for 0.02))`
      And I evaluate `(run-with-timer 0.02 nil 'signal-process (emacs-pid) 'sigusr2)`
      Then `(read-event)` returns `sigusr2`
      And the notes are `(sigusr1)`

    Scenario: special-event-map is given another keymap
      Given `other` is a command that runs `(note 'other)`
      And `special-event-map` is `'(keymap (sigusr1 . other))`
      When I evaluate `(progn (signal-process (emacs-pid) 'sigusr1) (read-event nil nil 0.05))`
      Then the notes are `(other)`

  @needs:signals
  Rule: A special event is no part of the command around it

    Background:
      Given `handler` is a command that runs `(progn (note 'handler) (setq unread-command-events '((t . ?a) ?\C-\M-c)))`
      And I evaluate `(define-key special-event-map [sigusr1] 'handler)`

    Scenario: It is not among the command's keys
      Given "C-c a" runs `(note (list (this-command-keys) last-command-event))`
      And the pending input is "C-c"
      When I evaluate `(progn (signal-process (emacs-pid) 'sigusr1) (recursive-edit))`
      Then the notes are `(handler ("\C-ca" 97))`

    Scenario: It does not discard a prefix argument
      Given the pending input is "C-u 3"
      When I evaluate `(progn (signal-process (emacs-pid) 'sigusr1) (recursive-edit))`
      Then the notes are `(handler)`
      And the buffer contains "aaa"

    Scenario: It is not recorded in a macro being defined
      Given "@" runs `(start-kbd-macro nil)`
      And the pending input is "@ x"
      When I evaluate `(progn (signal-process (emacs-pid) 'sigusr1) (recursive-edit))`
      And I evaluate `(end-kbd-macro)`
      Then `(append last-kbd-macro nil)` returns `(120 97)`

    @observed
    Scenario: It runs no command hook
      Given the hook `pre-command-hook` is watched
      When I evaluate `(progn (signal-process (emacs-pid) 'sigusr1) (recursive-edit))`
      Then the notes are `(handler pre-command-hook pre-command-hook)`

  Rule: An event is not special when it is unread or comes from a keyboard macro

    Background:
      Given `handler` is a command that runs `(note 'special)`
      And I evaluate `(define-key special-event-map [sigusr1] 'handler)`

    Scenario: An unread signal event is returned like any other
      Given the pending input is "<sigusr1>"
      Then `(read-event)` returns `sigusr1`
      And nothing was noted

    Scenario: In a keyboard macro
      Given "<sigusr1>" runs `(note 'ordinary)`
      When I press "<sigusr1>"
      Then the notes are `(ordinary)`

  @needs:signals
  Rule: The interactive code e looks for an event with parameters, and a signal has none

    @observed
    Scenario: A handler that uses the code fails
      Given the definitions:
        """
        (defun handler (event) (interactive "e") (note event))
        """
      And I evaluate `(define-key special-event-map [sigusr1] 'handler)`
      Then `(progn (signal-process (emacs-pid) 'sigusr1) (read-event nil nil 1))` signals `error`

  @needs:signals @needs:terminal
  Rule: A special event does not echo

    Scenario: Only the typed keys are shown, though a signal came between them
      Given `handler` is a command that runs `(setq handled t)`
      And I evaluate `(define-key special-event-map [sigusr1] 'handler)`
      And "C-c a b" is bound to `ignore`
      And `echo-keystrokes` is `0.01`
      And `echo-keystrokes-help` is `nil`
      And I evaluate `(define-key key-translation-map "\C-c" (lambda (_) (signal-process (emacs-pid) 'sigusr1) nil))`
      When I evaluate `(read-key-sequence nil)` while the user does `"C-c" "a" look "b"`
      Then the notes are `("C-c a-")`
      And `handled` returns `t`
