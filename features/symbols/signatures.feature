# Written by `npm run signatures symbols`.
@signature
Feature: Signatures in Symbols
  Manual: (elisp) Symbols

  Rule: Each function, macro and special form takes a set number of arguments

    Scenario Outline: The least and the most arguments
      Then `(func-arity '<function>)` returns `<arity>`

      Examples:
        | function     | arity   |
        | symbolp      | (1 . 1) |
        | obarray-make | (0 . 1) |
        | obarrayp     | (1 . 1) |
        | symbol-name  | (1 . 1) |
        | make-symbol  | (1 . 1) |
        | gensym       | (0 . 1) |
        | intern       | (1 . 2) |
        | intern-soft  | (1 . 2) |
        | mapatoms     | (1 . 2) |
        | unintern     | (1 . 2) |
        | get          | (2 . 2) |
        | put          | (3 . 3) |
        | symbol-plist | (1 . 1) |
        | setplist     | (2 . 2) |
        | function-get | (2 . 3) |
        | function-put | (3 . 3) |

      @since:30
      Examples:
        | function            | arity   |
        | obarray-clear       | (1 . 1) |
        | symbol-with-pos-p   | (1 . 1) |
        | bare-symbol         | (1 . 1) |
        | symbol-with-pos-pos | (1 . 1) |
        | position-symbol     | (2 . 2) |

  Rule: A function is a command only where it is meant for the user to call

    Scenario Outline: A function, and whether it is a command
      Then `(functionp '<function>)` returns `t`
      And `(commandp '<function>)` returns `<command>`

      Examples:
        | function     | command |
        | symbolp      | nil     |
        | obarray-make | nil     |
        | obarrayp     | nil     |
        | symbol-name  | nil     |
        | make-symbol  | nil     |
        | gensym       | nil     |
        | intern       | nil     |
        | intern-soft  | nil     |
        | mapatoms     | nil     |
        | unintern     | nil     |
        | get          | nil     |
        | put          | nil     |
        | symbol-plist | nil     |
        | setplist     | nil     |
        | function-get | nil     |
        | function-put | nil     |

      @since:30
      Examples:
        | function            | command |
        | obarray-clear       | nil     |
        | symbol-with-pos-p   | nil     |
        | bare-symbol         | nil     |
        | symbol-with-pos-pos | nil     |
        | position-symbol     | nil     |

  Rule: Nearly every standard variable is special, so that let binds it dynamically

    Scenario Outline: A variable, and whether it is special
      Then `(boundp '<variable>)` returns `t`
      And `(special-variable-p '<variable>)` returns `<special>`
      And `(special-variable-p 'my-plain-name)` returns `nil`

      Examples:
        | variable               | special |
        | obarray                | t       |
        | read-symbol-shorthands | t       |

      @since:30
      Examples:
        | variable                 | special |
        | symbols-with-pos-enabled | t       |
        | print-symbols-bare       | t       |

  Rule: Some variables become local to a buffer when they are set, and the others do not

    Scenario Outline: A variable, and whether it is automatically buffer-local
      Then `(boundp '<variable>)` returns `t`
      And `(local-variable-if-set-p '<variable>)` returns `<local>`

      Examples:
        | variable               | local |
        | obarray                | nil   |
        | read-symbol-shorthands | nil   |

      @since:30
      Examples:
        | variable                 | local |
        | symbols-with-pos-enabled | nil   |
        | print-symbols-bare       | nil   |
