# Written by `npm run signatures commands`.
@signature
Feature: Signatures in Command Loop
  Manual: (elisp) Command Loop

  Rule: Each function, macro and special form takes a set number of arguments

    Scenario Outline: The least and the most arguments
      Then `(func-arity '<function>)` returns `<arity>`

      Examples:
        | function                            | arity           |
        | interactive                         | (0 . unevalled) |
        | interactive-form                    | (1 . 1)         |
        | define-alternatives                 | (1 . many)      |
        | commandp                            | (1 . 2)         |
        | call-interactively                  | (1 . 3)         |
        | funcall-interactively               | (1 . many)      |
        | command-execute                     | (1 . 4)         |
        | execute-extended-command            | (1 . 3)         |
        | execute-extended-command-for-buffer | (1 . 3)         |
        | called-interactively-p              | (0 . 1)         |
        | this-command-keys                   | (0 . 0)         |
        | this-command-keys-vector            | (0 . 0)         |
        | clear-this-command-keys             | (0 . 1)         |
        | eventp                              | (1 . 1)         |
        | event-click-count                   | (1 . 1)         |
        | event-modifiers                     | (1 . 1)         |
        | event-basic-type                    | (1 . 1)         |
        | mouse-movement-p                    | (1 . 1)         |
        | event-start                         | (1 . 1)         |
        | event-end                           | (1 . 1)         |
        | posnp                               | (1 . 1)         |
        | posn-window                         | (1 . 1)         |
        | posn-area                           | (1 . 1)         |
        | posn-point                          | (1 . 1)         |
        | posn-x-y                            | (1 . 1)         |
        | posn-actual-col-row                 | (1 . 1)         |
        | posn-string                         | (1 . 1)         |
        | posn-image                          | (1 . 1)         |
        | posn-object                         | (1 . 1)         |
        | posn-object-x-y                     | (1 . 1)         |
        | posn-object-width-height            | (1 . 1)         |
        | posn-timestamp                      | (1 . 1)         |
        | posn-at-point                       | (0 . 2)         |
        | posn-at-x-y                         | (2 . 4)         |
        | read-event                          | (0 . 3)         |
        | read-char                           | (0 . 3)         |
        | read-char-exclusive                 | (0 . 3)         |
        | read-key                            | (0 . 2)         |
        | read-char-choice                    | (2 . 3)         |
        | read-quoted-char                    | (0 . 1)         |
        | listify-key-sequence                | (1 . 1)         |
        | input-pending-p                     | (0 . 1)         |
        | while-no-input                      | (0 . many)      |
        | discard-input                       | (0 . 0)         |
        | sleep-for                           | (1 . 2)         |
        | with-local-quit                     | (0 . many)      |
        | keyboard-quit                       | (0 . 0)         |
        | prefix-numeric-value                | (1 . 1)         |
        | universal-argument                  | (0 . 0)         |
        | digit-argument                      | (1 . 1)         |
        | negative-argument                   | (1 . 1)         |
        | recursive-edit                      | (0 . 0)         |
        | exit-recursive-edit                 | (0 . 0)         |
        | abort-recursive-edit                | (0 . 0)         |
        | top-level                           | (0 . 0)         |
        | recursion-depth                     | (0 . 0)         |
        | enable-command                      | (1 . 1)         |
        | disable-command                     | (1 . 1)         |
        | execute-kbd-macro                   | (1 . 3)         |

      @since:30
      Examples:
        | function                 | arity   |
        | device-class             | (2 . 2) |
        | posn-col-row             | (1 . 2) |
        | read-key-sequence        | (1 . 6) |
        | read-key-sequence-vector | (1 . 6) |
        | read-multiple-choice     | (2 . 5) |
        | key-translate            | (2 . 2) |
        | sit-for                  | (1 . 2) |

      @until:28
      Examples:
        | function                 | arity   |
        | posn-col-row             | (1 . 1) |
        | read-key-sequence        | (1 . 5) |
        | read-key-sequence-vector | (1 . 5) |
        | read-multiple-choice     | (2 . 3) |
        | sit-for                  | (1 . 3) |

  Rule: A function is a command only where it is meant for the user to call

    Scenario Outline: A function, and whether it is a command
      Then `(functionp '<function>)` returns `t`
      And `(commandp '<function>)` returns `<command>`

      Examples:
        | function                            | command |
        | interactive-form                    | nil     |
        | commandp                            | nil     |
        | call-interactively                  | nil     |
        | funcall-interactively               | nil     |
        | command-execute                     | nil     |
        | execute-extended-command            | t       |
        | execute-extended-command-for-buffer | t       |
        | called-interactively-p              | nil     |
        | this-command-keys                   | nil     |
        | this-command-keys-vector            | nil     |
        | clear-this-command-keys             | nil     |
        | eventp                              | nil     |
        | event-click-count                   | nil     |
        | event-modifiers                     | nil     |
        | event-basic-type                    | nil     |
        | mouse-movement-p                    | nil     |
        | event-start                         | nil     |
        | event-end                           | nil     |
        | posnp                               | nil     |
        | posn-window                         | nil     |
        | posn-area                           | nil     |
        | posn-point                          | nil     |
        | posn-x-y                            | nil     |
        | posn-col-row                        | nil     |
        | posn-actual-col-row                 | nil     |
        | posn-string                         | nil     |
        | posn-image                          | nil     |
        | posn-object                         | nil     |
        | posn-object-x-y                     | nil     |
        | posn-object-width-height            | nil     |
        | posn-timestamp                      | nil     |
        | posn-at-point                       | nil     |
        | posn-at-x-y                         | nil     |
        | read-key-sequence                   | nil     |
        | read-key-sequence-vector            | nil     |
        | read-event                          | nil     |
        | read-char                           | nil     |
        | read-char-exclusive                 | nil     |
        | read-key                            | nil     |
        | read-char-choice                    | nil     |
        | read-multiple-choice                | nil     |
        | read-quoted-char                    | nil     |
        | listify-key-sequence                | nil     |
        | input-pending-p                     | nil     |
        | discard-input                       | nil     |
        | sit-for                             | nil     |
        | sleep-for                           | nil     |
        | keyboard-quit                       | t       |
        | prefix-numeric-value                | nil     |
        | universal-argument                  | t       |
        | digit-argument                      | t       |
        | negative-argument                   | t       |
        | recursive-edit                      | t       |
        | exit-recursive-edit                 | t       |
        | abort-recursive-edit                | t       |
        | top-level                           | t       |
        | recursion-depth                     | nil     |
        | enable-command                      | t       |
        | disable-command                     | t       |
        | execute-kbd-macro                   | nil     |

      @since:30
      Examples:
        | function      | command |
        | device-class  | nil     |
        | key-translate | nil     |

  Rule: A command's code string says how it gets its arguments

    Scenario Outline: The code string of a command
      Then `(interactive-form '<function>)` returns `(interactive <codes>)`
      And `(interactive-form 'car)` returns `nil`

      Examples:
        | function          | codes                |
        | digit-argument    | "P"                  |
        | negative-argument | "P"                  |
        | enable-command    | "CEnable command: "  |
        | disable-command   | "CDisable command: " |

  Rule: A macro is expanded, so it cannot be called as a function

    Scenario Outline: A macro
      Then `(macrop '<function>)` returns non-nil
      And `(functionp '<function>)` returns `nil`

      Examples:
        | function            |
        | define-alternatives |
        | while-no-input      |
        | with-local-quit     |

  Rule: A special form is built into the evaluator

    Scenario Outline: A special form
      Then `(special-form-p '<function>)` returns `t`
      And `(functionp '<function>)` returns `nil`

      Examples:
        | function    |
        | interactive |

  Rule: Nearly every standard variable is special, so that let binds it dynamically

    Scenario Outline: A variable, and whether it is special
      Then `(boundp '<variable>)` returns `t`
      And `(special-variable-p '<variable>)` returns `<special>`
      And `(special-variable-p 'my-plain-name)` returns `nil`

      Examples:
        | variable                        | special |
        | pre-command-hook                | t       |
        | post-command-hook               | t       |
        | last-command                    | t       |
        | real-last-command               | t       |
        | last-repeatable-command         | t       |
        | this-command                    | t       |
        | this-original-command           | t       |
        | current-minibuffer-command      | t       |
        | last-nonmenu-event              | t       |
        | last-command-event              | t       |
        | last-event-frame                | t       |
        | disable-point-adjustment        | t       |
        | global-disable-point-adjustment | t       |
        | double-click-fuzz               | t       |
        | double-click-time               | t       |
        | mouse-fine-grained-tracking     | t       |
        | num-input-keys                  | t       |
        | num-nonmacro-input-events       | t       |
        | extra-keyboard-modifiers        | t       |
        | keyboard-translate-table        | t       |
        | input-method-function           | t       |
        | unread-command-events           | t       |
        | last-input-event                | t       |
        | while-no-input-ignore-events    | t       |
        | quit-flag                       | t       |
        | inhibit-quit                    | t       |
        | current-prefix-arg              | t       |
        | prefix-arg                      | t       |
        | last-prefix-arg                 | t       |
        | disabled-command-function       | t       |
        | command-history                 | t       |
        | executing-kbd-macro             | t       |
        | defining-kbd-macro              | t       |
        | last-kbd-macro                  | t       |
        | kbd-macro-termination-hook      | t       |

      @since:30
      Examples:
        | variable                   | special |
        | last-event-device          | t       |
        | mouse-prefer-closest-glyph | t       |

  Rule: Some variables become local to a buffer when they are set, and the others do not

    Scenario Outline: A variable, and whether it is automatically buffer-local
      Then `(boundp '<variable>)` returns `t`
      And `(local-variable-if-set-p '<variable>)` returns `<local>`

      Examples:
        | variable                        | local |
        | pre-command-hook                | nil   |
        | post-command-hook               | nil   |
        | last-command                    | nil   |
        | real-last-command               | nil   |
        | last-repeatable-command         | nil   |
        | this-command                    | nil   |
        | this-original-command           | nil   |
        | current-minibuffer-command      | nil   |
        | last-nonmenu-event              | nil   |
        | last-command-event              | nil   |
        | last-event-frame                | nil   |
        | disable-point-adjustment        | nil   |
        | global-disable-point-adjustment | nil   |
        | double-click-fuzz               | nil   |
        | double-click-time               | nil   |
        | mouse-fine-grained-tracking     | nil   |
        | num-input-keys                  | nil   |
        | num-nonmacro-input-events       | nil   |
        | extra-keyboard-modifiers        | nil   |
        | keyboard-translate-table        | nil   |
        | input-method-function           | nil   |
        | unread-command-events           | nil   |
        | last-input-event                | nil   |
        | while-no-input-ignore-events    | nil   |
        | quit-flag                       | nil   |
        | inhibit-quit                    | nil   |
        | current-prefix-arg              | nil   |
        | prefix-arg                      | nil   |
        | last-prefix-arg                 | nil   |
        | disabled-command-function       | nil   |
        | command-history                 | nil   |
        | executing-kbd-macro             | nil   |
        | defining-kbd-macro              | nil   |
        | last-kbd-macro                  | nil   |
        | kbd-macro-termination-hook      | nil   |

      @since:30
      Examples:
        | variable                   | local |
        | last-event-device          | nil   |
        | mouse-prefer-closest-glyph | nil   |
