Feature: Command Loop Overview
  Manual: (elisp) Command Overview

  Rule: The loop reads a key sequence and runs what the active keymaps bind it to

    Scenario: Each complete key runs its command
      Given "@" runs `(note 'one)`
      And "C-c a" runs `(note 'two)`
      When I press "@ C-c a @"
      Then the notes are `(one two one)`

    Scenario: A prefix key alone runs nothing
      Given "C-c a" runs `(note 'ran)`
      When I press "C-c"
      Then nothing was noted
      When I press "C-c a"
      Then the notes are `(ran)`

    Scenario: A key bound to a string or vector runs it as a keyboard macro
      Given I evaluate `(global-set-key "@" "ab")`
      When I press "@ c"
      Then the buffer contains "abc"

    @observed
    Scenario: A key bound to a function that is no command
      Given "@" is bound to `car`
      When I press "@"
      Then it signals `wrong-type-argument`

    @observed
    Scenario: An undefined key is reported, and the loop goes on
      When I press "C-c z a" in a command loop
      Then the last message is "C-c z is undefined"
      And the buffer contains "a"

    @observed
    Scenario: An undefined key uses up the prefix argument
      When I press "C-u C-^ a" in a command loop
      Then the buffer contains "a"

    @observed
    Scenario: Each command starts in the selected window's buffer
      Given a buffer `other` containing ""
      And "@" runs `(set-buffer other)`
      And I evaluate `(with-current-buffer other (local-set-key "a" 'ignore))`
      When I press "@ a"
      Then the buffer contains "a"

    @observed
    Scenario: A buffer switch while the key is being read does not reach the command
      Given a buffer `other` containing ""
      And I evaluate `(define-key key-translation-map "x" (lambda (_) (set-buffer other) "a"))`
      When I press "x"
      Then the buffer contains "a"

    @observed
    Scenario: A key that is bound to undefined is reported likewise
      Given "@" is bound to `undefined`
      When I press "@" in a command loop
      Then the last message is "@ is undefined"

    @observed @needs:terminal
    Scenario Outline: The bell for an undefined key ends a keyboard macro, as beep does
      Given "@" runs `(beep)`
      When I press "<key> a"
      Then it signals `(user-error "Keyboard macro terminated by a command ringing the bell")`

      Examples:
        | key  |
        | C-^ |
        | @ |

  Rule: An undo boundary is made before each command

    Scenario: The changes of two commands are undone apart
      Given `buffer-undo-list` is `nil`
      And "@" runs `(insert "x")`
      When I press "@ @"
      Then `(list (nth 0 buffer-undo-list) (nth 1 buffer-undo-list) (nth 2 buffer-undo-list))` returns `((2 . 3) nil (1 . 2))`
      And `(progn (primitive-undo 1 buffer-undo-list) (buffer-string))` returns `"x"`

  Rule: pre-command-hook runs before each command, when this-command is that command and last-command the one before

    Background:
      Given `first` is a command that runs `(note 'first-ran)`
      And `second` is a command that runs `(note 'second-ran)`
      And "@" is bound to `first`
      And "&" is bound to `second`

    Scenario: Two commands in a row
      Given I evaluate `(add-hook 'pre-command-hook (lambda () (note (list this-command last-command))))`
      When I press "@ &"
      Then the notes are `((first nil) first-ran (second first) second-ran)`

    Scenario: The hook does not run when a command is called from Lisp
      Given the hook `pre-command-hook` is watched
      When I evaluate `(call-interactively 'first)`
      Then the notes are `(first-ran)`

    @observed
    Scenario: The hook can choose another command
      Given I evaluate `(add-hook 'pre-command-hook (lambda () (setq this-command 'second)))`
      When I press "@"
      Then the notes are `(second-ran)`

    @observed
    Scenario: The hook runs for an undefined key too
      Given I evaluate `(add-hook 'pre-command-hook (lambda () (note (list this-command))))`
      When I press "C-^" in a command loop
      Then the notes are `((nil))`

  Rule: post-command-hook runs on entering the loop, and after each command however it ends

    Background:
      Given `fine` is a command that runs `nil`
      And `failing` is a command that runs `(error "Oops")`
      And "@" is bound to `fine`
      And "&" is bound to `failing`
      And I evaluate `(add-hook 'post-command-hook (lambda () (note (list this-command last-command))))`

    Scenario: Entering the loop, with no command at all
      When I press ""
      Then the notes are `((nil nil))`

    Scenario: After a command, this-command is that command and last-command the one before
      When I press "@ a"
      Then the notes are `((nil nil) (fine nil) (self-insert-command fine))`

    @observed
    Scenario: After an error has been reported
      When I press "@ & @" in a command loop
      Then the notes are `((nil nil) (fine nil) (error "Oops") (failing fine) (fine failing))`

    @observed
    Scenario: After a quit has been reported
      When I press "@ C-g" in a command loop
      Then the notes are `((nil nil) (fine nil) (quit) (keyboard-quit fine))`

    @observed
    Scenario: An error leaves a keyboard macro without running the hook
      When I press "&"
      Then it signals `error`
      And the notes are `((nil nil))`

    @observed
    Scenario: An inner loop starts with the variables of the command that entered it
      Given `this-command` is `'outer`
      And `last-command` is `'earlier`
      When I press "@"
      Then the notes are `((outer earlier) (fine outer))`

  Rule: pre-command-hook and post-command-hook surround every command

    @observed
    Scenario: A prefix argument is a command of its own
      Given the hooks `pre-command-hook post-command-hook` are watched
      And "@" runs `(note 'command)`
      When I press "C-u @"
      Then the hooks ran in this order:
        | post-command-hook |
        | pre-command-hook  |
        | post-command-hook |
        | pre-command-hook  |
        | command           |
        | post-command-hook |

    Scenario: The command runs between the two hooks
      Given "@" runs `(note 'command)`
      And I evaluate `(add-hook 'pre-command-hook (lambda () (note 'before)))`
      And I evaluate `(add-hook 'post-command-hook (lambda () (if notes (note 'after))))`
      When I press "@"
      Then the notes are `(before command after)`

  Rule: Quitting is suppressed while pre-command-hook and post-command-hook run

    Scenario Outline: inhibit-quit is on in the hook, and off in the command
      Given I evaluate `(add-hook '<hook> (lambda () (if this-command (note inhibit-quit))))`
      And "@" runs `(note inhibit-quit)`
      When I press "@"
      Then the notes are `<notes>`

      Examples:
        | hook              | notes   |
        | pre-command-hook  | (t nil) |
        | post-command-hook | (nil t) |

    Scenario: A quit requested in the hook waits until the hook is over
      Given I evaluate `(add-hook 'pre-command-hook (lambda () (setq quit-flag t) (note 'hook-finished)))`
      When I press "a"
      Then it signals `quit`
      And the notes are `(hook-finished)`
      And the buffer contains ""

  Rule: A hook function that fails is removed, the error is silenced, and the other functions still run

    Background:
      Given the definitions:
        """
        (defun failing () (error "Oops"))
        (defun sound () (if this-command (note 'sound)))
        """

    Scenario Outline: The first of two functions fails
      Given `<hook>` is `(list 'failing 'sound)`
      When I press "a b"
      Then `<hook>` returns `(sound)`
      And the notes are `(sound sound)`
      And the buffer contains "ab"

      Examples:
        | hook              |
        | pre-command-hook  |
        | post-command-hook |

    Scenario: A buffer-local function is removed from the local value
      Given `pre-command-hook` is `(list 'sound)`
      And I evaluate `(add-hook 'pre-command-hook 'failing nil t)`
      When I press "a"
      Then `pre-command-hook` returns `(t)`
      And `(default-value 'pre-command-hook)` returns `(sound)`

    Scenario: A global function is removed from the global value
      Given `pre-command-hook` is `(list 'failing)`
      And I evaluate `(add-hook 'pre-command-hook 'sound nil t)`
      When I press "a"
      Then `pre-command-hook` returns `(sound t)`
      And `(default-value 'pre-command-hook)` returns `nil`

    @observed
    Scenario: The failure is shown as a message
      Given `pre-command-hook` is `(list 'failing)`
      When I press "a"
      Then the last message is "Error in pre-command-hook (failing): (error \"Oops\")"

    @observed
    Scenario: Signalling a quit counts as failing
      Given `pre-command-hook` is `(list 'keyboard-quit)`
      When I press "a"
      Then `pre-command-hook` returns `nil`
      And the buffer contains "a"

    @observed
    Scenario: A hook whose value is one bare function keeps it
      Given `pre-command-hook` is `'failing`
      When I press "a"
      Then `pre-command-hook` returns `failing`
      And the buffer contains "a"

  Rule: When transient-mark-mode has the obsolete value only, the mode stays on for one more command

    @observed
    Scenario Outline: Three commands look at the mode
      Given "@" runs `(note transient-mark-mode)`
      And the mark is at 1
      And the mark is <state>
      And `transient-mark-mode` is `'only`
      When I press "@ @ @"
      Then the notes are `<seen>`

      Examples:
        | state    | seen                |
        | active   | (only identity nil) |
        | inactive | (only only only)    |
