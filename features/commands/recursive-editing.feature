Feature: Recursive Editing
  Manual: (elisp) Recursive Editing

  Rule: recursive-edit runs a command loop, and resumes its caller when that is exited

    Scenario: Editing in the middle of a function
      Given the pending input is "b c C-M-c z"
      When I evaluate `(progn (insert "a") (recursive-edit) (insert "d"))`
      Then the buffer contains "abcd"
      And the pending input is "z"

    Scenario: A key can enter a recursive edit
      Given "@" is bound to `recursive-edit`
      And "&" runs `(note (recursion-depth))`
      When I press "@ & C-M-c &"
      Then the notes are `(1 0)`

    @observed
    Scenario: The end of a keyboard macro ends it too
      Given "@" runs `(note (progn (recursive-edit) 'resumed))`
      When I press "@ a"
      Then the notes are `(resumed)`
      And the buffer contains "a"

    @observed
    Scenario: It starts with no prefix argument
      Given the pending input is "a C-M-c"
      When I evaluate `(progn (setq prefix-arg 3) (recursive-edit))`
      Then the buffer contains "a"

  Rule: An error in a command does not exit the loop

    Background:
      Given "@" runs `(error "Oops")`

    Scenario: The next key is read
      When I press "a @ b" in a command loop
      Then the notes are `((error "Oops"))`
      And the buffer contains "ab"

    Scenario: A handler around the loop does not see the error
      Given "&" runs `(condition-case nil (recursive-edit) (error (note 'handled)))`
      When I press "& @ C-M-c" in a command loop
      Then the notes are `((error "Oops"))`

    @observed
    Scenario Outline: The error ends a keyboard macro, and command-error-function learns how often that ran
      Given `backtrace-on-error-noninteractive` is `nil`
      And `command-error-function` is `(lambda (_error context _caller) (note context) (throw 'done executing-kbd-macro))`
      And "&" runs `(if (= (buffer-size) <runs>) (recursive-edit))`
      And "%" runs `(if (> (recursion-depth) 0) (error "Oops"))`
      Then `(catch 'done (execute-kbd-macro [?& ?% ?a] 5))` returns `nil`
      And the notes are `("<context>: ")`

      Examples:
        | runs | context                      |
        | 0    | After 0 kbd macro iterations |
        | 1    | After 1 kbd macro iteration  |

    @observed @needs:terminal
    Scenario: By default the error is shown, and waiting input is discarded
      Given I evaluate `(run-with-idle-timer 0 nil 'exit-recursive-edit)`
      And the pending input is "@ a"
      When I evaluate `(recursive-edit)`
      Then the buffer contains ""

    @observed
    Scenario: command-error-function runs with quitting inhibited, and no prefix argument or context
      Given `backtrace-on-error-noninteractive` is `nil`
      And `command-error-function` is `(lambda (_error context _caller) (note (list context inhibit-quit prefix-arg)))`
      And "&" runs `(progn (setq prefix-arg 4) (error "Oops"))`
      And the pending input is "& C-M-c"
      When I evaluate `(recursive-edit)`
      Then the notes are `(("" t nil))`

    @observed
    Scenario: A quit that it requests is forgotten, and the next command may quit again
      Given `backtrace-on-error-noninteractive` is `nil`
      And `command-error-function` is `(lambda (&rest _) (note 'error) (setq quit-flag t))`
      And "&" runs `(note inhibit-quit)`
      And the pending input is "@ & C-M-c"
      When I evaluate `(recursive-edit)`
      Then the notes are `(error nil)`

    @observed @needs:terminal
    Scenario: By default the message is the error's
      Given I evaluate `(run-with-idle-timer 0 nil 'exit-recursive-edit)`
      And the pending input is "@"
      When I evaluate `(recursive-edit)`
      Then the last message is "Oops"

    @observed
    Scenario: The minibuffer has a command-error-function of its own
      Given "&" runs `(note command-error-function)`
      When I evaluate `(read-string "Text: ")` and answer "& RET"
      Then the notes are `(minibuffer-error-function)`

    @observed
    Scenario: backtrace-on-error-noninteractive holds t or nil
      Then `(let ((backtrace-on-error-noninteractive 5)) backtrace-on-error-noninteractive)` returns `t`

    @observed @needs:terminal
    Scenario: With no command-error-function the error is not reported
      Given `command-error-function` is `nil`
      And the pending input is "@ a C-M-c"
      When I evaluate `(recursive-edit)`
      Then the buffer contains "a"

  Rule: The value thrown to exit decides how recursive-edit ends

    Background:
      Given the pending input is "@"

    Scenario Outline: Any other value makes it return nil
      Given "@" runs `(throw 'exit <value>)`
      Then `(recursive-edit)` returns `nil`

      Examples:
        | value             |
        | nil               |
        | 5                 |
        | 'no-such-function |

    Scenario: t makes it quit
      Given "@" runs `(throw 'exit t)`
      Then `(recursive-edit)` signals `quit`

    Scenario: A string makes it signal an error
      Given "@" runs `(throw 'exit "100% wrong")`
      Then `(recursive-edit)` signals `(error "100% wrong")`

    Scenario: A function is called before it returns
      Given "@" runs `(throw 'exit (lambda () (note 'called)))`
      Then `(recursive-edit)` returns `nil`
      And the notes are `(called)`

  Rule: The current buffer is restored only if it was not the selected window's

    Background:
      Given a buffer `other` containing ""
      And a buffer `hidden` containing ""
      And "@" runs `(switch-to-buffer other)`

    Scenario: It was the window's buffer
      Given the pending input is "@ C-M-c"
      Then `(progn (recursive-edit) (eq (current-buffer) other))` returns `t`

    Scenario: It was another buffer
      Given the pending input is "@ C-M-c"
      Then `(progn (set-buffer hidden) (recursive-edit) (eq (current-buffer) hidden))` returns `t`
      And `(window-buffer)` is `other`
      And `(eq (window-buffer) hidden)` returns `nil`

    Scenario: It was another buffer, and the edit is aborted
      Given the pending input is "@ C-]"
      Then `(progn (set-buffer hidden) (condition-case nil (recursive-edit) (quit (eq (current-buffer) hidden))))` returns `t`

  Rule: exit-recursive-edit leaves the innermost level, and abort-recursive-edit quits the command that entered it

    Background:
      Given "@" runs `(progn (recursive-edit) (note (list 'resumed (recursion-depth))))`

    Scenario: C-M-c leaves one level at a time
      When I press "@ @ C-M-c C-M-c"
      Then the notes are `((resumed 1) (resumed 0))`

    Scenario: C-] quits into the loop one level up
      When I press "@ C-] a" in a command loop
      Then the notes are `((quit))`
      And the buffer contains "a"

    @erratum
    Scenario Outline: There is no recursive edit to leave
      Manual says: the commands for exiting do nothing when no recursive edit is in progress.
      Emacs does: They signal `(user-error "No recursive edit is in progress")`.

      Then `(<command>)` signals `(user-error "No recursive edit is in progress")`

      Examples:
        | command              |
        | exit-recursive-edit  |
        | abort-recursive-edit |

  Rule: top-level leaves every level of recursive editing at once

    @observed
    Scenario: It throws to the tag top-level
      Given "@" runs `(unwind-protect (progn (recursive-edit) (note 'resumed)) (note 'unwound))`
      And "&" runs `(top-level)`
      When I evaluate `(catch 'top-level (execute-kbd-macro [?@ ?@ ?&]))`
      Then the notes are `(unwound unwound)`
      And `(recursion-depth)` returns `0`

  Rule: recursion-depth counts the active recursive edits, the minibuffer among them

    Background:
      Given "&" runs `(note (recursion-depth))`

    Scenario: With no recursive edit the depth is 0
      Then `(recursion-depth)` returns `0`

    Scenario: A keyboard macro is none
      When I press "&"
      Then the notes are `(0)`

    Scenario: Each nested level adds one
      Given "@" is bound to `recursive-edit`
      When I press "@ @ & C-M-c & C-M-c &"
      Then the notes are `(2 1 0)`

    Scenario: An active minibuffer adds one
      When I evaluate `(read-string "Text: ")` and answer "& RET"
      Then the notes are `(1)`

  @observed
  Rule: The commands of a recursive edit use the standard streams

    Scenario: The caller had bound standard-output
      Given "@" runs `(note standard-output)`
      And the pending input is "@ C-M-c"
      When I evaluate `(let ((standard-output 'ignore)) (recursive-edit))`
      Then the notes are `(t)`
      And `(progn (setq unread-command-events (list ?\M-\C-c)) (let ((standard-output 'ignore)) (recursive-edit) standard-output))` returns `ignore`

    Scenario: The caller had bound standard-input
      Given "@" runs `(note standard-input)`
      And the pending input is "@ C-M-c"
      When I evaluate `(let ((standard-input "text")) (recursive-edit))`
      Then the notes are `(t)`
