# Written by `npm run signatures read-and-print`.
@signature
Feature: Signatures in Read and Print
  Manual: (elisp) Read and Print

  Rule: Each function, macro and special form takes a set number of arguments

    Scenario Outline: The least and the most arguments
      Then `(func-arity '<function>)` returns `<arity>`

      Examples:
        | function                  | arity      |
        | read                      | (0 . 1)    |
        | read-from-string          | (1 . 3)    |
        | set-binary-mode           | (2 . 2)    |
        | external-debugging-output | (1 . 1)    |
        | print                     | (1 . 2)    |
        | princ                     | (1 . 2)    |
        | terpri                    | (0 . 2)    |
        | write-char                | (1 . 2)    |
        | with-output-to-string     | (0 . many) |
        | pp                        | (1 . 2)    |

      @since:30
      Examples:
        | function                 | arity   |
        | read-positioning-symbols | (0 . 1) |
        | readablep                | (1 . 1) |
        | prin1                    | (1 . 3) |
        | flush-standard-output    | (0 . 0) |
        | prin1-to-string          | (1 . 3) |

      @until:28
      Examples:
        | function        | arity   |
        | prin1           | (1 . 2) |
        | prin1-to-string | (1 . 2) |

  Rule: A function is a command only where it is meant for the user to call

    Scenario Outline: A function, and whether it is a command
      Then `(functionp '<function>)` returns `t`
      And `(commandp '<function>)` returns `<command>`

      Examples:
        | function                  | command |
        | read                      | nil     |
        | read-from-string          | nil     |
        | set-binary-mode           | nil     |
        | external-debugging-output | nil     |
        | print                     | nil     |
        | prin1                     | nil     |
        | princ                     | nil     |
        | terpri                    | nil     |
        | write-char                | nil     |
        | prin1-to-string           | nil     |
        | pp                        | nil     |

      @since:30
      Examples:
        | function                 | command |
        | read-positioning-symbols | nil     |
        | readablep                | nil     |
        | flush-standard-output    | nil     |

  Rule: A macro is expanded, so it cannot be called as a function

    Scenario Outline: A macro
      Then `(macrop '<function>)` returns non-nil
      And `(functionp '<function>)` returns `nil`

      Examples:
        | function              |
        | with-output-to-string |

  Rule: Nearly every standard variable is special, so that let binds it dynamically

    Scenario Outline: A variable, and whether it is special
      Then `(boundp '<variable>)` returns `t`
      And `(special-variable-p '<variable>)` returns `<special>`
      And `(special-variable-p 'my-plain-name)` returns `nil`

      Examples:
        | variable                        | special |
        | standard-input                  | t       |
        | read-circle                     | t       |
        | standard-output                 | t       |
        | print-quoted                    | t       |
        | print-escape-newlines           | t       |
        | print-escape-control-characters | t       |
        | print-escape-nonascii           | t       |
        | print-escape-multibyte          | t       |
        | print-charset-text-property     | t       |
        | print-length                    | t       |
        | print-level                     | t       |
        | eval-expression-print-length    | t       |
        | eval-expression-print-level     | t       |
        | print-circle                    | t       |
        | print-gensym                    | t       |
        | print-continuous-numbering      | t       |
        | print-number-table              | t       |
        | float-output-format             | t       |
        | print-integers-as-characters    | t       |

      @since:30
      Examples:
        | variable                  | special |
        | print-unreadable-function | t       |

  Rule: Some variables become local to a buffer when they are set, and the others do not

    Scenario Outline: A variable, and whether it is automatically buffer-local
      Then `(boundp '<variable>)` returns `t`
      And `(local-variable-if-set-p '<variable>)` returns `<local>`

      Examples:
        | variable                        | local |
        | standard-input                  | nil   |
        | read-circle                     | nil   |
        | standard-output                 | nil   |
        | print-quoted                    | nil   |
        | print-escape-newlines           | nil   |
        | print-escape-control-characters | nil   |
        | print-escape-nonascii           | nil   |
        | print-escape-multibyte          | nil   |
        | print-charset-text-property     | nil   |
        | print-length                    | nil   |
        | print-level                     | nil   |
        | eval-expression-print-length    | nil   |
        | eval-expression-print-level     | nil   |
        | print-circle                    | nil   |
        | print-gensym                    | nil   |
        | print-continuous-numbering      | nil   |
        | print-number-table              | nil   |
        | float-output-format             | nil   |
        | print-integers-as-characters    | nil   |

      @since:30
      Examples:
        | variable                  | local |
        | print-unreadable-function | nil   |
