Feature: Using Interactive
  Manual: (elisp) Using Interactive

  Rule: An interactive form makes a function a command

    Scenario Outline: Only a function that has the form is a command
      When I evaluate `(defun my-function () <body>)`
      Then `(commandp 'my-function)` returns `<command>`

      Examples:
        | body                       | command |
        | (interactive) 1            | t       |
        | "Doc." (interactive) 1     | t       |
        | 1                          | nil     |
        | (progn (interactive)) 1    | nil     |

    Scenario: A key can run the command
      Given `my-command` is a command that runs `(insert "ran")`
      And "@" is bound to `my-command`
      When I press "@"
      Then the buffer contains "ran"

    Scenario: The form need not come first in a lambda expression
      Then `(commandp '(lambda () 1 (interactive)))` returns `t`

    @until:28
    Scenario: The form need not come first in a closure
      Then `(commandp (lambda () 1 (interactive)))` returns `t`

    @erratum @since:30
    Scenario: The form must come first in a closure
      Manual says: the `interactive` form need only be at top level in the body.
      Emacs does: In a closure it counts only as the first form: `(commandp (lambda () 1 (interactive)))` gives `nil`.

      Then `(commandp (lambda () 1 (interactive)))` returns `nil`

  Rule: In a call from Lisp, the interactive form does nothing

    Scenario: The caller supplies the arguments
      Given I evaluate `(defun my-command (n) (interactive "p") n)`
      Then `(my-command 'mine)` returns `mine`

    Scenario: The descriptor is not evaluated
      Given I evaluate `(defun my-command () (interactive (note 'evaluated)) 'done)`
      Then `(my-command)` returns `done`
      And nothing was noted

    Scenario: The form itself returns nil
      Then `(interactive (error "Never"))` returns `nil`

  Rule: An interactive form with no descriptor gives the command no arguments

    Scenario Outline: The descriptor is omitted, nil or empty
      Given I evaluate `(defun my-command (&rest args) <form> args)`
      And `current-prefix-arg` is `3`
      Then `(call-interactively 'my-command)` returns `nil`

      Examples:
        | form              |
        | (interactive)     |
        | (interactive nil) |
        | (interactive "")  |

    Scenario: A command that requires an argument fails
      Given I evaluate `(defun my-command (needed) (interactive) needed)`
      Then `(call-interactively 'my-command)` signals an error

    @observed
    Scenario: The missing argument is a wrong number of arguments
      Given I evaluate `(defun my-command (needed) (interactive) needed)`
      Then `(call-interactively 'my-command)` signals `wrong-number-of-arguments`

  Rule: A string in interactive has a line for each argument: a code letter, then a prompt

    Scenario: The arguments come in the order of the lines
      Given I evaluate `(defun my-command (&rest args) (interactive "P\nsName: \nd") args)`
      When I evaluate `(let ((current-prefix-arg 7)) (call-interactively 'my-command))` and answer "abc RET"
      Then it returns `(7 "abc" 1)`

    Scenario: The rest of the line is the prompt
      Given I evaluate `(defun my-command (name) (interactive "sYour name: "))`
      And "@" runs `(note (minibuffer-prompt))`
      When I evaluate `(call-interactively 'my-command)` and answer "@ RET"
      Then the notes are `("Your name: ")`

    Scenario: Without a newline a second letter is only a prompt
      Then `(call-interactively (lambda (&rest args) (interactive "pP") args))` returns `(1)`

    @observed
    Scenario: A final newline adds no argument
      Then `(call-interactively (lambda (&rest args) (interactive "p\n") args))` returns `(1)`

    @observed
    Scenario Outline: A line that starts with no code letter is an error
      Given I evaluate `(defun my-command (&rest args) (interactive <descriptor>))`
      Then `(call-interactively 'my-command)` signals `(error "<message>")`

      Examples:
        | descriptor | message                                                                  |
        | "q"        | Invalid control letter ‘q’ (#o161, #x0071) in interactive calling string |
        | "+"        | ‘+’ is not used in ‘interactive’ for ordinary commands                   |

    Scenario: The newline after a prompt is no part of it
      Given I evaluate `(defun my-command (name n) (interactive "sName: \np"))`
      And "@" runs `(note (minibuffer-prompt))`
      When I evaluate `(call-interactively 'my-command)` and answer "@ RET"
      Then the notes are `("Name: ")`

    @observed
    Scenario: An empty line is an error
      Then `(call-interactively (lambda (&rest args) (interactive "p\n\np")))` signals `(error "Invalid control letter ‘\n’ (#o012, #x000a) in interactive calling string")`

  Rule: A prompt in interactive is a format string over the earlier arguments

    Background:
      Given "@" runs `(note (minibuffer-prompt))`

    Scenario: Each %s takes the next argument, from the first on
      Given I evaluate `(defun my-command (a b c) (interactive "sOld: \nnTimes: \nsRename %s %s times to: "))`
      When I evaluate `(call-interactively 'my-command)` and answer "abc RET 12 RET @ RET"
      Then the notes are `("Rename abc 12 times to: ")`

    Scenario: Quotes are curved as in a message
      Given I evaluate `(defun my-command (a) (interactive "sWhat's 100%% of it? "))`
      When I evaluate `(call-interactively 'my-command)` and answer "@ RET"
      Then the notes are `("What’s 100% of it? ")`

    @observed
    Scenario: There must be an argument for each %s
      Given I evaluate `(defun my-command (a) (interactive "sAfter %s: "))`
      When I evaluate `(call-interactively 'my-command)` and answer "RET"
      Then it signals `error`

    @erratum
    Scenario: An argument that needed no input shows as nil
      Manual says: `%` in a prompt includes the values of previous arguments.
      Emacs does: An argument that was not typed, such as that of `p`, shows as `nil`.

      Given I evaluate `(defun my-command (n name) (interactive "p\nsCount %s: "))`
      When I evaluate `(call-interactively 'my-command)` and answer "@ RET"
      Then the notes are `("Count nil: ")`

  Rule: A leading * refuses a read-only buffer

    Background:
      Given I evaluate `(defun my-command (n) (interactive "*p") (note n))`

    Scenario: The command runs in a writable buffer
      Then `(call-interactively 'my-command)` returns `1`

    Scenario: The command does not start in a read-only buffer
      Given `buffer-read-only` is `t`
      Then `(call-interactively 'my-command)` signals an error
      And nothing was noted

    @observed
    Scenario: The error for a read-only buffer is buffer-read-only
      Given `buffer-read-only` is `t`
      Then `(call-interactively 'my-command)` signals `buffer-read-only`
      And nothing was noted

    @observed
    Scenario: inhibit-read-only lifts the check
      Given `buffer-read-only` is `t`
      Then `(let ((inhibit-read-only t)) (call-interactively 'my-command))` returns `1`

    Scenario: A call from Lisp is not checked
      Given `buffer-read-only` is `t`
      Then `(my-command 5)` returns `5`

  Rule: A leading @ selects the window of the first mouse event among the keys

    Background:
      Given `home` is `(selected-window)`
      And `clicked` is `(split-window)`
      And `click` is `(list 'mouse-1 (list clicked 1 '(0 . 0) 0))`
      And I evaluate `(defun my-command () (interactive "@"))`

    Scenario: The keys hold a click
      When I evaluate `(call-interactively 'my-command nil (vector ?a click))`
      Then `(selected-window)` is `clicked`

    Scenario: The keys hold two clicks
      When I evaluate `(call-interactively 'my-command nil (vector (list 'mouse-1 (list home 1)) click))`
      Then `(selected-window)` is `home`

    Scenario: The keys hold no click
      When I evaluate `(call-interactively 'my-command nil [?a f5])`
      Then `(selected-window)` is `home`

    Scenario: The descriptor has no @
      When I evaluate `(call-interactively (lambda () (interactive "")) nil (vector click))`
      Then `(selected-window)` is `home`

    @observed
    Scenario: An inactive minibuffer window cannot be selected
      Given `click` is `(list 'mouse-1 (list (minibuffer-window) 1))`
      Then `(call-interactively 'my-command nil (vector click))` signals `(error "Attempt to select inactive minibuffer window")`

    @observed
    Scenario: An event that happened in no window selects none
      When I evaluate `(call-interactively 'my-command nil [(mouse-1 (nil 1))])`
      Then `(selected-window)` is `home`

    @observed
    Scenario: mouse-leave-buffer-hook runs in the window that is left
      Given I evaluate `(add-hook 'mouse-leave-buffer-hook (lambda () (note (eq (selected-window) home))))`
      When I evaluate `(call-interactively 'my-command nil (vector click))`
      Then the notes are `(t)`

    @observed
    Scenario: An active minibuffer window can be selected
      Given `click` is `(list 'mouse-1 (list (minibuffer-window) 1))`
      And "@" runs `(progn (select-window home) (call-interactively 'my-command nil (vector click)) (note (minibufferp)))`
      When I evaluate `(read-string "Text: ")` and answer "@ RET"
      Then the notes are `(t)`

  Rule: A leading ^ lets a shifted key select text

    Background:
      Given a buffer containing "abcdef"
      And point is at 2
      And I evaluate `(defun my-command () (interactive "^") (forward-char))`
      And "C-t" is bound to `my-command`

    Scenario: The first shifted key sets the mark and later ones extend the region
      When I press "C-S-t C-S-t"
      Then the mark is at 2
      And point is at 4
      And `(region-active-p)` returns `t`

    Scenario: An unshifted key ends the selection
      When I press "C-S-t C-t"
      Then `(region-active-p)` returns `nil`
      And point is at 4

    Scenario: shift-select-mode turns this off
      Given `shift-select-mode` is `nil`
      When I press "C-S-t"
      Then `(mark t)` returns `nil`
      And point is at 3

    Scenario: A command without ^ selects nothing
      Given "C-o" runs `(forward-char)`
      When I press "C-S-o"
      Then `(mark t)` returns `nil`
      And point is at 3

  Rule: The three special characters combine in any order

    Scenario Outline: The arguments start after the last of them
      Given I evaluate `(defun my-command (&rest args) (interactive "<specials>p") args)`
      Then `(call-interactively 'my-command)` returns `(1)`
      When I evaluate `(let ((buffer-read-only t)) (call-interactively 'my-command))`
      Then it signals an error

      Examples:
        | specials |
        | *@^      |
        | ^*@      |
        | @^*      |

    @observed
    Scenario Outline: In any order, the error is buffer-read-only
      Given I evaluate `(defun my-command (&rest args) (interactive "<specials>p") args)`
      Then `(call-interactively 'my-command)` returns `(1)`
      When I evaluate `(let ((buffer-read-only t)) (call-interactively 'my-command))`
      Then it signals `buffer-read-only`

      Examples:
        | specials |
        | *@^      |
        | ^*@      |
        | @^*      |

    @observed
    Scenario: They mean nothing later in the string
      Then `(call-interactively (lambda (&rest args) (interactive "p\n*")))` signals `error`

    Scenario: None of them has the effect of another
      Given `home` is `(selected-window)`
      And `click` is `(list 'mouse-1 (list (split-window) 1))`
      And `this-command-keys-shift-translated` is `t`
      When I evaluate `(call-interactively (lambda () (interactive "*")) nil (vector click))`
      Then `(selected-window)` is `home`
      And `(mark t)` returns `nil`
      And `(let ((buffer-read-only t)) (call-interactively (lambda () (interactive "^@") 'ran)))` returns `ran`

    Scenario: In a prompt they are only text
      Given `buffer-read-only` is `t`
      Then `(call-interactively (lambda (n) (interactive "p*+") n))` returns `1`

  Rule: A descriptor of interactive that is no string is a form whose value is the list of arguments

    Scenario: The form is evaluated at each call
      Given I evaluate `(defun my-command (a b) (interactive (list (point) 'second)) (list a b))`
      And a buffer containing "abc"
      Then `(call-interactively 'my-command)` returns `(4 second)`

    Scenario: The form may read input
      Given I evaluate `(defun my-command (name) (interactive (list (read-string "Name: "))) name)`
      When I evaluate `(call-interactively 'my-command)` and answer "abc RET"
      Then it returns `"abc"`

    @observed
    Scenario: The value must be a list
      Then `(call-interactively (lambda (a) (interactive 5)))` signals `wrong-type-argument`

    @observed
    Scenario: The form sees the variables that the command closed over
      Then `(let ((x 7)) (call-interactively (lambda (a) (interactive (list x)) a)))` returns `7`

  Rule: Calls that give a position are kept as calls in the command history

    Background:
      Given a buffer containing "abcdef"
      And the mark is at 2
      And the definitions:
        """
        (defun my-command (a b c d e)
          (interactive
           (let ((sum (1+ (point))))
             (list (point) (mark) (region-beginning) (region-end) sum))))
        """

    @until:28
    Scenario: The four functions are recognized
      When I evaluate `(call-interactively 'my-command t)`
      Then `(car command-history)` returns `(my-command (point) (mark) (region-beginning) (region-end) 8)`
      And `(progn (goto-char 1) (call-interactively 'my-command t) (nth 5 (car command-history)))` returns `2`

    @erratum @since:30
    Scenario: Their values are recorded like any others
      Manual says: the history gets the calls of `point`, `mark`, `region-beginning` and `region-end` in place of their values.
      Emacs does: It records the values: `(my-command 7 2 2 7 8)`.

      When I evaluate `(call-interactively 'my-command t)`
      Then `(car command-history)` returns `(my-command 7 2 2 7 8)`
      And `(progn (goto-char 1) (call-interactively 'my-command t) (car command-history))` returns `(my-command 1 2 1 2 2)`

  Rule: A symbol's interactive-form property goes before the form in the body

    Background:
      Given I evaluate `(put 'my-command 'interactive-form '(interactive (list 'property)))`

    Scenario: The property supplies the arguments
      Given I evaluate `(defun my-command (source) (interactive (list 'body)) source)`
      Then `(call-interactively 'my-command)` returns `property`

    @observed
    Scenario: The property is found through an alias
      Given I evaluate `(defun my-command (source) (interactive (list 'body)) source)`
      And I evaluate `(defalias 'my-alias 'my-command)`
      Then `(interactive-form 'my-alias)` returns `(interactive (list 'property))`

    Scenario: The property makes a plain function callable
      Given I evaluate `(defun my-command (source) source)`
      Then `(call-interactively 'my-command)` returns `property`

    @observed
    Scenario: The property counts for nothing without a function
      Then `(interactive-form 'my-command)` returns `nil`

  Rule: interactive-form returns a command's form, and nil for anything else

    Scenario Outline: A command gives its form, by name or as an object
      Given I evaluate `(defun my-command (n) (interactive "p"))`
      And I evaluate `(defalias 'my-alias 'my-command)`
      Then `(interactive-form <command>)` returns `(interactive <descriptor>)`

      Examples:
        | command                               | descriptor |
        | 'my-command                           | "p"        |
        | 'my-alias                             | "p"        |
        | (symbol-function 'my-command)         | "p"        |
        | (lambda (a) (interactive (list 1)))   | (list 1)   |
        | '(lambda (a) (interactive "P"))       | "P"        |

      @observed
      Examples:
        | command                               | descriptor |
        | 'forward-char                         | "^p"       |
        | (lambda () (interactive "" text-mode)) | ""        |

    Scenario Outline: Not an interactively callable function
      Then `(interactive-form <object>)` returns `nil`

      Examples:
        | object        |
        | 'car          |
        | (lambda () 1) |
        | 'my-undefined |
        | "macro"       |
        | 5             |

    @observed @since:30
    Scenario: An omitted descriptor comes back as nil
      Then `(interactive-form (lambda () (interactive)))` returns `(interactive nil)`

    @observed @until:28
    Scenario: An omitted descriptor stays omitted
      Then `(interactive-form (lambda () (interactive)))` returns `(interactive)`

    @observed
    Scenario Outline: A lambda expression keeps its form as written, less the modes
      Then `(interactive-form '(lambda () <written>))` returns `<form>`

      Examples:
        | written                    | form             |
        | (interactive)              | (interactive)    |
        | (interactive "" text-mode) | (interactive "") |

    @observed
    Scenario: A standard command that takes no arguments
      Then `(interactive-form 'exit-minibuffer)` returns `(interactive nil)`

  Rule: An interactive-only property is advice for the compiler, and Lisp can still call the command
    Manual: (elisp) Defining Commands

    Scenario: A declaration sets the property
      When I evaluate `(defun my-command () (declare (interactive-only t)) (interactive) 'ran)`
      Then `(get 'my-command 'interactive-only)` returns non-nil
      And `(my-command)` returns `ran`
      And `(get 'forward-char 'interactive-only)` returns `nil`
