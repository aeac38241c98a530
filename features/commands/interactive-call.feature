Feature: Interactive Call
  Manual: (elisp) Interactive Call

  Background:
    Given I evaluate `(defun my-command (prefix) (interactive "P") (list 'ran prefix))`

  Rule: commandp accepts interactive functions and keyboard macros

    Scenario Outline: With FOR-CALL-INTERACTIVELY it accepts the functions alone
      Given I evaluate `(fset 'my-macro "abc")`
      Then `(commandp <object>)` returns `<command>`
      And `(commandp <object> t)` returns `<callable>`

      Examples:
        | object                     | command | callable |
        | 'my-command                | t       | t        |
        | (lambda () (interactive))  | t       | t        |
        | '(lambda () (interactive)) | t       | t        |
        | 'forward-char              | t       | t        |
        | '(autoload "file" nil t)   | t       | t        |
        | "abc"                      | t       | nil      |
        | [?a]                       | t       | nil      |
        | 'my-macro                  | t       | nil      |
        | '(autoload "file")         | nil     | nil      |
        | (lambda ())                | nil     | nil      |
        | 'car                       | nil     | nil      |
        | 'if                        | nil     | nil      |
        | 'my-undefined              | nil     | nil      |
        | (make-sparse-keymap)       | nil     | nil      |
        | nil                        | nil     | nil      |
        | 5                          | nil     | nil      |

    @observed
    Scenario Outline: Some functions that programs call are commands as well
      Then `(commandp '<function>)` returns `t`

      Examples:
        | function            |
        | make-local-variable |
        | getenv              |

  Rule: A symbol with an interactive-form property is a command

    Background:
      Given I evaluate `(defun my-function ())`
      And I evaluate `(put 'my-function 'interactive-form '(interactive))`

    @until:28
    Scenario: commandp accepts the symbol's plain function
      Then `(commandp 'my-function)` returns `t`

    @erratum @since:30
    Scenario: commandp signals an error for an interpreted function
      Manual says: a symbol with a non-nil `interactive-form` property is a command, so `commandp` returns `t`.
      Emacs does: If the function is interpreted and has no `interactive` form, `commandp` signals `error`.

      Then `(commandp 'my-function)` signals `error`

    @observed
    Scenario: A symbol with the property and no function is none
      Given I evaluate `(put 'my-undefined 'interactive-form '(interactive))`
      Then `(commandp 'my-undefined)` returns `nil`

  Rule: call-interactively supplies the arguments and returns the command's value

    Scenario Outline: A symbol stands for its definition
      Given I evaluate `(defalias 'my-alias 'my-command)`
      And `current-prefix-arg` is `3`
      Then `(call-interactively <command>)` returns `(ran 3)`

      Examples:
        | command                       |
        | 'my-command                   |
        | 'my-alias                     |
        | (symbol-function 'my-command) |

    @observed
    Scenario: Reading an argument does not change this-command
      Given I evaluate `(defun my-reader (text) (interactive "sText: ") (note this-command))`
      And "@" is bound to `my-reader`
      When I press "@ abc RET"
      Then the notes are `(my-reader)`

  Rule: call-interactively rejects all but interactive functions

    Scenario Outline: Keyboard macros are rejected too
      Then `(call-interactively <object>)` signals an error

      Examples:
        | object        |
        | 'car          |
        | (lambda ())   |
        | 'my-undefined |
        | 5             |
        | "abc"         |
        | [?a]          |

    @observed
    Scenario Outline: What is no interactive function is of the wrong type
      Then `(call-interactively <object>)` signals `wrong-type-argument`

      Examples:
        | object        |
        | 'car          |
        | (lambda ())   |
        | 'my-undefined |
        | 5             |
        | "abc"         |
        | [?a]          |

    @observed
    Scenario: The error names the object
      Then `(call-interactively 'car)` signals `(wrong-type-argument commandp car)`

  Rule: RECORD-FLAG puts any call into the command history

    Scenario Outline: A command that reads nothing is recorded only on request
      When I evaluate `(<caller> 'my-command <flag>)`
      Then `command-history` returns `<history>`

      Examples:
        | caller             | flag | history            |
        | call-interactively | t    | ((my-command nil)) |
        | call-interactively | nil  | nil                |
        | command-execute    | t    | ((my-command nil)) |
        | command-execute    | nil  | nil                |

    Scenario: A command that uses the minibuffer is recorded without it
      Given I evaluate `(defun my-reader (text) (interactive "sText: "))`
      When I evaluate `(call-interactively 'my-reader)` and answer "abc RET"
      Then `command-history` returns `((my-reader "abc"))`

    @observed
    Scenario: A keyboard macro is recorded as a call that runs it
      When I evaluate `(command-execute "a" t)`
      Then `command-history` returns `((execute-kbd-macro "a" nil))`
      And the buffer contains "a"

    @observed
    Scenario Outline: A read-only buffer stops the recording unless only the prefix or region is read
      Given I evaluate `(defun my-writer (n) (interactive "<descriptor>"))`
      And `buffer-read-only` is `t`
      Then `(call-interactively 'my-writer t)` signals `buffer-read-only`
      And `command-history` returns `<history>`

      Examples:
        | descriptor | history         |
        | *p         | ((my-writer 1)) |
        | *d         | nil             |

    @observed
    Scenario: Without it a keyboard macro is not recorded
      When I evaluate `(command-execute "a")`
      Then `command-history` returns `nil`
      And the buffer contains "a"

    Scenario: One argument from the minibuffer is enough
      Given I evaluate `(defun my-reader (n text) (interactive "p\nsText: "))`
      When I evaluate `(call-interactively 'my-reader)` and answer "abc RET"
      Then `command-history` returns `((my-reader 1 "abc"))`

    @observed
    Scenario Outline: In a read-only buffer every code after the * counts
      Given I evaluate `(defun my-writer (a b) (interactive <descriptor>))`
      And `buffer-read-only` is `t`
      Then `(call-interactively 'my-writer t)` signals `buffer-read-only`
      And `command-history` returns `<history>`

      Examples:
        | descriptor | history             |
        | "*p\\nP"   | ((my-writer 1 nil)) |
        | "*p\\nd"   | nil                 |

    Scenario: A command without * is recorded and run in a read-only buffer
      Given `buffer-read-only` is `t`
      Then `(call-interactively 'my-command t)` returns `(ran nil)`
      And `command-history` returns `((my-command nil))`

  Rule: KEYS is a vector of the events that the command is told invoked it

    Background:
      Given I evaluate `(defun my-handler (event) (interactive "e") (note event))`

    Scenario Outline: The event comes from KEYS
      Then `(<caller> 'my-handler nil [(my-event 1)])` returns `(my-event 1)`

      Examples:
        | caller             |
        | call-interactively |
        | command-execute    |

    Scenario: By default the events are those of this-command-keys-vector
      Given I evaluate `(global-set-key [my-event] (lambda () (interactive) (call-interactively 'my-handler)))`
      When I evaluate `(execute-kbd-macro [(my-event nil 2)])`
      Then the notes are `((my-event nil 2))`

    @observed
    Scenario: A string will not do
      Then `(call-interactively 'my-command nil "a")` signals `wrong-type-argument`

    @observed
    Scenario: this-command-keys does not report KEYS
      Given `my-reporter` is a command that runs `(note (this-command-keys-vector))`
      And "@" runs `(call-interactively 'my-reporter nil [?&])`
      When I press "@"
      Then the notes are `([?@])`

  Rule: called-interactively-p is true in a function that call-interactively or funcall-interactively called
    Manual: (elisp) Distinguish Interactive

    Background:
      Given I evaluate `(defun my-asker (&rest args) (interactive) (cons (called-interactively-p 'any) args))`

    Scenario Outline: called-interactively-p tells the calls apart
      Then `<call>` returns `<answer>`

      Examples:
        | call                                                      | answer  |
        | (funcall-interactively 'my-asker 1 2)                     | (t 1 2) |
        | (call-interactively 'my-asker)                            | (t)     |
        | (command-execute 'my-asker)                               | (t)     |
        | (funcall 'my-asker 1)                                     | (nil 1) |
        | (call-interactively (lambda () (interactive) (my-asker))) | (nil)   |

    Scenario: A keyboard macro is not the user
      Given "@" runs `(note (list (called-interactively-p 'any) (called-interactively-p 'interactive)))`
      When I press "@"
      Then the notes are `((t nil))`

    Scenario: An interactive call that has ended leaves no trace
      When I evaluate `(list (funcall-interactively 'my-asker) (funcall 'my-asker) (my-asker))`
      Then it returns `((t) (nil) (nil))`

    Scenario Outline: Neither a macro nor batch mode is the user
      Given I evaluate `(defun my-asker () (interactive) <question>)`
      Then `(let ((noninteractive <batch>) (executing-kbd-macro <macro>)) (call-interactively 'my-asker))` returns `<answer>`

      Examples:
        | question                              | batch | macro | answer |
        | (called-interactively-p 'interactive) | nil   | nil   | t      |
        | (called-interactively-p 'interactive) | nil   | "a"   | nil    |

      @observed
      Examples:
        | question                              | batch | macro | answer |
        | (called-interactively-p 'interactive) | t     | nil   | nil    |
        | (interactive-p)                       | nil   | nil   | t      |
        | (interactive-p)                       | t     | nil   | nil    |

  Rule: funcall-interactively calls any function, as funcall does
    Manual: (elisp) Interactive Call

    Scenario: The function need not be a command
      Then `(funcall-interactively 'car '(a b))` returns `a`
      And `(funcall-interactively 'list 1 2)` returns `(1 2)`

  Rule: command-execute calls a function interactively and runs a keyboard macro

    Scenario: A function is called with the arguments that it asks for
      Then `(command-execute 'my-command)` returns `(ran nil)`

    Scenario Outline: A string, a vector or its name is run as keys
      Given I evaluate `(fset 'my-macro "ab")`
      When I evaluate `(command-execute <macro>)`
      Then the buffer contains "ab"

      Examples:
        | macro     |
        | "ab"      |
        | [?a ?b]   |
        | 'my-macro |

    @observed
    Scenario Outline: What is no command is of the wrong type
      Then `(command-execute <object>)` signals `wrong-type-argument`

      Examples:
        | object        |
        | 'car          |
        | 'my-undefined |

  Rule: An autoloaded command is loaded, and its new definition decides what happens

    Background:
      Given I evaluate `(autoload 'my-later "~/library" nil t)`

    @needs:files
    Scenario Outline: The file defines a command
      Given I evaluate `(write-region (prin1-to-string '<definition>) nil "~/library.el")`
      Then `(commandp 'my-later)` returns `t`
      When I evaluate `(command-execute 'my-later)`
      Then the buffer contains "ab"

      Examples:
        | definition                                      |
        | (defun my-later () (interactive) (insert "ab")) |
        | (fset 'my-later "ab")                           |

    @observed @needs:files
    Scenario Outline: The file does not define a command
      Given I evaluate `(write-region "<source>" nil "~/library.el")`
      Then `(command-execute 'my-later)` signals `<error>`

      Examples:
        | source              | error               |
        | (defun my-later ()) | wrong-type-argument |
        | (defun my-other ()) | error               |

    @observed @needs:files
    Scenario: There is no such file
      Then `(command-execute 'my-later)` signals `file-missing`

  Rule: command-execute uses up the prefix argument, unless SPECIAL

    Background:
      Given `prefix-arg` is `3`

    Scenario: The command gets the prefix, which is cleared
      Then `(command-execute 'my-command)` returns `(ran 3)`
      And `prefix-arg` returns `nil`

    Scenario: With SPECIAL the prefix is neither passed nor cleared
      Then `(command-execute 'my-command nil nil t)` returns `(ran nil)`
      And `prefix-arg` returns `3`

    @observed
    Scenario Outline: The prefix repeats a keyboard macro
      When I evaluate `(command-execute "a" nil nil <special>)`
      Then the buffer contains "<text>"

      Examples:
        | special | text |
        | nil     | aaa  |
        | t       | a    |

  Rule: execute-extended-command reads a command's name and runs it with the prefix argument

    Background:
      Given I evaluate `(defun my-noter (prefix) (interactive "P") (note prefix))`

    Scenario: It is bound to M-x
      Then "M-x" is bound to `execute-extended-command`

    Scenario Outline: The name is typed or completed
      When I press "<keys>"
      Then the notes are `(<prefix>)`

      Examples:
        | keys                 | prefix |
        | M-x my-noter RET     | nil    |
        | M-x my-n RET         | nil    |
        | C-u M-x my-noter RET | (4)    |

    Scenario: From Lisp the prefix is an argument
      When I evaluate `(execute-extended-command 3)` and answer "my-noter RET"
      Then the notes are `(3)`

    Scenario Outline: The prompt describes the prefix
      Given "@" runs `(note (minibuffer-prompt))`
      When I press "<prefix> M-x @ my-command RET"
      Then the notes are `("<prompt> ")`

      Examples:
        | prefix  | prompt  |
        |         | M-x     |
        | M-3     | 3 M-x   |

      @observed
      Examples:
        | prefix  | prompt  |
        | C-u     | C-u M-x |
        | C-u C-u | 16 M-x  |
        | M--     | - M-x   |

    @observed
    Scenario: The named command becomes this-command
      Given `my-reporter` is a command that runs `(note this-command)`
      When I press "M-x my-reporter RET"
      Then the notes are `(my-reporter)`

    @observed
    Scenario Outline: The name of something else is an error
      Then `(execute-extended-command nil "<name>")` signals `(error "‘<name>’ is not a valid command name")`

      Examples:
        | name       |
        | car        |
        | my-nothing |

    @erratum
    Scenario: The command's value is not passed on
      Manual says: `execute-extended-command` returns what the command returns.
      Emacs does: It returns `nil`, whatever the command's value.

      When I evaluate `(execute-extended-command nil)` and answer "my-command RET"
      Then it returns `nil`

    @observed
    Scenario: The name of a keyboard macro will do
      Given I evaluate `(fset 'my-macro "ab")`
      When I evaluate `(execute-extended-command nil "my-macro")`
      Then the buffer contains "ab"

    @observed
    Scenario: The names have a history list of their own
      When I press "M-x my-noter RET M-x my-command RET M-x M-p M-p RET"
      Then the notes are `(nil nil)`
      And `extended-command-history` returns `("my-noter" "my-command" "my-noter")`

    Scenario: read-extended-command-predicate chooses what is offered in the buffer
      Given `home` is `(current-buffer)`
      And `read-extended-command-predicate` is `(lambda (name buffer) (and (eq buffer home) (eq name 'my-noter)))`
      When I press "M-3 M-x my- RET"
      Then the notes are `(3)`

  @observed
  Rule: eval-expression, on M-:, evaluates a form and prints its value

    Scenario: The form is read with a history of its own, and the value joins values
      Given `values` is `'(0)`
      When I press "M-: (1+ SPC 1) RET M-: M-p RET"
      Then `values` returns `(2 2 0)`
      And the buffer contains ""

    Scenario Outline: The other arguments insert the value, in full, and in more notations
      When I evaluate `(eval-expression <arguments>)`
      Then the buffer contains "<text>"

      Examples:
        | arguments                   | text                             |
        | "a" t                       | \\"a\\"                          |
        | '(make-list 13 0) t         | (0 0 0 0 0 0 0 0 0 0 0 0 ...)    |
        | '(make-list 13 0) t t       | (0 0 0 0 0 0 0 0 0 0 0 0 0)      |
        | 65 t                        | 65                               |
        | 65 t nil 65                 | 65 (#o101, #x41, ?A)             |
        | 65 t nil 64                 | 65 (#o101, #x41)                 |
        | 1 t nil 127                 | 1 (#o1, #x1, ?\\\\C-a)           |
        | 40 t nil 127                | 40 (#o50, #x28, ?\\\\()          |

    Scenario: Two options say how much of a list is printed
      Given `eval-expression-print-length` is `2`
      And `eval-expression-print-level` is `1`
      When I evaluate `(eval-expression ''(a (b) c) t)`
      Then the buffer contains "(a ... ...)"

    Scenario: Inserting the value leaves the mark active
      Given `transient-mark-mode` is `t`
      When I press "C-SPC C-u M-: 1 RET"
      Then the buffer contains "1"
      And the mark is active

    Scenario Outline: The prefix argument chooses the notations
      Given `eval-expression-print-maximum-character` is `64`
      When I press "<prefix> M-: 65 RET"
      Then the buffer contains "<text>"
      And `(car values)` returns `65`

      Examples:
        | prefix | text                 |
        | C-u    | 65                   |
        | M-0    | 65 (#o101, #x41)     |
        | M-- 1  | 65 (#o101, #x41, ?A) |
        | M--    |                      |
