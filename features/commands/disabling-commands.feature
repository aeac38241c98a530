Feature: Disabling Commands
  Manual: (elisp) Disabling Commands

  Background:
    Given `my-command` is a command that runs `(note 'ran)`
    And "@" is bound to `my-command`

  Rule: disabled-command-function runs in place of a command with a non-nil disabled property

    Background:
      Given `disabled-command-function` is `(lambda () (note 'refused))`

    Scenario Outline: Any non-nil property disables the command
      Given I evaluate `(put 'my-command 'disabled <property>)`
      When I press "@"
      Then the notes are `(<outcome>)`

      Examples:
        | property   | outcome |
        | t          | refused |
        | "A reason" | refused |
        | nil        | ran     |

    Scenario: M-x is no way around it
      Given I evaluate `(put 'my-command 'disabled t)`
      When I press "M-x my-command RET"
      Then the notes are `(refused)`

    Scenario: The function can find out what was typed
      Given I evaluate `(put 'my-command 'disabled t)`
      And `disabled-command-function` is `(lambda () (note (key-binding (this-command-keys))))`
      When I press "@"
      Then the notes are `(my-command)`

    @observed
    Scenario Outline: A few commands start out disabled
      Then `(get '<command> 'disabled)` returns `<disabled>`

      Examples:
        | command          | disabled |
        | narrow-to-region | t        |
        | erase-buffer     | t        |
        | forward-char     | nil      |

    @observed
    Scenario: An alias is not disabled along with its target
      Given I evaluate `(put 'my-command 'disabled t)`
      And I evaluate `(defalias 'my-alias 'my-command)`
      When I evaluate `(command-execute 'my-alias)`
      Then the notes are `(ran)`

    @superseded
    Scenario: The functions are in disabled-command-hook
      The manual said that the normal hook disabled-command-hook is run instead of the command.

      Given I evaluate `(put 'my-command 'disabled t)`
      And `disabled-command-hook` is `(list (lambda () (note 'hook)))`
      When I press "@"
      Then the notes are `(hook)`

    Scenario: A list is a property like any other
      Given I evaluate `(put 'my-command 'disabled '(a b))`
      When I press "@"
      Then the notes are `(refused)`

  Rule: Disabling does not affect calls from Lisp

    Scenario Outline: Only command-execute looks at the property
      Given I evaluate `(put 'my-command 'disabled t)`
      And `disabled-command-function` is `(lambda () (note 'refused))`
      When I evaluate `(<caller> 'my-command)`
      Then the notes are `(<outcome>)`

      Examples:
        | caller             | outcome |
        | funcall            | ran     |
        | command-execute    | refused |

      @observed
      Examples:
        | caller             | outcome |
        | call-interactively | ran     |

  Rule: When disabled-command-function is nil, disabled commands run normally

    Scenario: No question is asked
      Given I evaluate `(put 'my-command 'disabled t)`
      And `disabled-command-function` is `nil`
      When I press "@"
      Then the notes are `(ran)`
      And `(get 'my-command 'disabled)` returns `t`

    @superseded
    Scenario: The variable to clear is disabled-command-hook
      The manual said that disabled commands run normally while disabled-command-hook is nil.

      Given I evaluate `(put 'my-command 'disabled t)`
      And `disabled-command-hook` is `nil`
      When I press "@ n"
      Then the notes are `(ran)`

  Rule: By default disabled-command-function asks the user whether to go on

    Background:
      Given I evaluate `(put 'my-command 'disabled t)`

    @observed
    Scenario Outline: The answer decides whether it runs and whether it stays disabled
      When I press "@ <answer>" in a command loop
      Then the notes are `<notes>`
      And `(get 'my-command 'disabled)` returns `<disabled>`

      Examples:
        | answer | notes | disabled |
        | n      | nil   | t        |
        | SPC    | (ran) | t        |
        | y      | (ran) | nil      |
        | x SPC  | (ran) | t        |

    @observed
    Scenario: The command gets the prefix argument that was typed before the question
      Given I evaluate `(defun my-command (prefix) (interactive "P") (note prefix))`
      When I press "M-3 @ SPC"
      Then the notes are `(3)`

    @observed
    Scenario: The answer ! enables every command
      When I press "@ ! @"
      Then the notes are `(ran ran)`
      And `disabled-command-function` returns `nil`

    @observed
    Scenario Outline: The answers SPC and y leave other commands disabled
      When I press "@ <answer>"
      Then `disabled-command-function` returns `disabled-command-function`
      And the notes are `(ran)`

      Examples:
        | answer |
        | SPC    |
        | y      |

    @observed
    Scenario Outline: A key that is no answer is passed over
      When I press "@ <key> n" in a command loop
      Then nothing was noted
      And the buffer contains ""
      When I press "@ <key> SPC" in a command loop
      Then the notes are `(ran)`

      Examples:
        | key  |
        | x    |
        | <f6> |

    @observed
    Scenario Outline: A capital letter as the answer
      When I press "@ N SPC" in a command loop
      Then the notes are `<notes>`

      @since:30
      Examples:
        | notes |
        | (ran) |

      @until:28
      Examples:
        | notes |
        | nil   |

    @observed @until:28
    Scenario: C-g in a keyboard macro quits the question
      When I press "@ C-g SPC"
      Then it signals `quit`
      And nothing was noted

    @observed @since:30
    Scenario: C-g in a keyboard macro is passed over
      Like any key that is no answer it rings the bell, which on a screen ends the macro.

      When I evaluate `(condition-case nil (execute-kbd-macro (kbd "@ C-g SPC")) (user-error (note 'bell)))`
      Then `notes` is `(if noninteractive '(ran) '(bell))`

    @observed @needs:terminal
    Scenario: The bell for a key that is no answer ends a keyboard macro
      When I press "@ x SPC"
      Then it signals `(user-error "Keyboard macro terminated by a command ringing the bell")`
      And nothing was noted

    @observed
    Scenario: A program can name the command and the keys to ask about
      Given the pending input is "SPC"
      When I evaluate `(disabled-command-function 'my-command "@")`
      Then the notes are `(ran)`

  Rule: A disabled property that starts with query, as command-query makes it, asks its own question

    @observed @since:29
    Scenario Outline: command-query sets it up
      When I evaluate `(command-query 'my-command "Sure? " t)`
      Then `(get 'my-command 'disabled)` returns `(query t "Sure? ")`
      When I press "@ <answer> RET a"
      Then the notes are `<notes>`
      And the buffer contains "a"

      Examples:
        | answer | notes |
        | yes    | (ran) |
        | no     | nil   |

    @since:29
    Scenario Outline: VERBOSE chooses between the two kinds of question
      Given I evaluate `(command-query 'my-command "Sure? " <verbose>)`
      And I evaluate `(fset 'y-or-n-p (lambda (question) (note (list 'short question))))`
      And I evaluate `(fset 'yes-or-no-p (lambda (question) (note (list 'long question))))`
      When I press "@"
      Then the notes are `((<kind> "Sure? ") ran)`

      Examples:
        | verbose | kind  |
        | nil     | short |
        | t       | long  |

  Rule: disable-command and enable-command act at once and in the init file

    Background:
      Given `user-init-file` is `(expand-file-name "~/init.el")`
      And I evaluate `(defun init-file () (with-temp-buffer (insert-file-contents user-init-file) (buffer-string)))`

    @observed @needs:files
    Scenario: disable-command sets the property and writes the form that sets it
      When I evaluate `(disable-command 'my-command)`
      Then `(get 'my-command 'disabled)` returns `t`
      And `(init-file)` returns `"(put 'my-command 'disabled t)\n"`

    @observed @needs:files
    Scenario: enable-command clears the property and replaces that form
      Given I evaluate `(disable-command 'my-command)`
      When I evaluate `(enable-command 'my-command)`
      Then `(get 'my-command 'disabled)` returns `nil`
      And `(init-file)` returns `"(put 'my-command 'disabled nil)\n"`

    @observed @needs:files
    Scenario: The rest of the file is kept
      Given I evaluate `(write-region "(put 'ignore 'disabled t)\n(setq a 1)" nil user-init-file)`
      When I evaluate `(disable-command 'my-command)`
      Then `(init-file)` returns `"(put 'ignore 'disabled t)\n(setq a 1)\n(put 'my-command 'disabled t)\n"`

    @observed @needs:files
    Scenario: As a command it reads the name and asks nothing else
      When I press "M-x disable-command RET my-command RET"
      Then `(init-file)` returns `"(put 'my-command 'disabled t)\n"`

    @needs:files @observed
    Scenario Outline: After the answer y, the user may have the change saved
      Given I evaluate `(disable-command 'my-command)`
      When I press "@ y <answer> RET"
      Then `(init-file)` returns `"(put 'my-command 'disabled <saved>)\n"`
      And the notes are `(ran)`

      Examples:
        | answer | saved |
        | y      | nil   |
        | n      | t     |

    @needs:files @observed
    Scenario: An init file that was not loaded is left alone
      Given `user-init-file` is `nil`
      And I evaluate `(write-region "" nil "~/.emacs")`
      Then `(disable-command 'my-command)` signals `error`

    @needs:files @observed
    Scenario: With no init file loaded, ~/.emacs is used
      Given `user-init-file` is `nil`
      When I evaluate `(disable-command 'my-command)`
      Then `(file-exists-p "~/.emacs")` returns `t`

    @observed
    Scenario Outline: The argument must be a symbol that names a command
      Then `(<function> <argument>)` signals `<error>`

      Examples:
        | function        | argument     | error               |
        | disable-command | 'car         | error               |
        | enable-command  | "my-command" | wrong-type-argument |

    @observed @needs:files
    Scenario: enable-command reads the name too
      When I press "M-x enable-command RET my-command RET"
      Then `(init-file)` returns `"(put 'my-command 'disabled nil)\n"`

    @needs:files @observed
    Scenario: The init file is left in a buffer, saved
      When I evaluate `(disable-command 'my-command)`
      Then `(buffer-modified-p (get-buffer "init.el"))` returns `nil`

    @observed
    Scenario: The error names what is no command
      Then `(disable-command 'car)` signals `(error "Invalid command name ‘car’")`
