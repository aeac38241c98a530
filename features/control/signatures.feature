# Written by `npm run signatures control`.
@signature
Feature: Signatures in Control Structures
  Manual: (elisp) Control Structures

  Rule: Each function, macro and special form takes a set number of arguments

    Scenario Outline: The least and the most arguments
      Then `(func-arity '<function>)` returns `<arity>`

      Examples:
        | function                    | arity           |
        | progn                       | (0 . unevalled) |
        | prog1                       | (1 . unevalled) |
        | prog2                       | (2 . many)      |
        | if                          | (2 . unevalled) |
        | when                        | (1 . many)      |
        | unless                      | (1 . many)      |
        | cond                        | (0 . unevalled) |
        | not                         | (1 . 1)         |
        | and                         | (0 . unevalled) |
        | or                          | (0 . unevalled) |
        | xor                         | (2 . 2)         |
        | pcase                       | (1 . many)      |
        | pcase-defmacro              | (2 . many)      |
        | pcase-let                   | (1 . many)      |
        | pcase-let*                  | (1 . many)      |
        | pcase-dolist                | (1 . many)      |
        | pcase-setq                  | (2 . many)      |
        | pcase-lambda                | (1 . many)      |
        | while                       | (1 . unevalled) |
        | dolist                      | (1 . many)      |
        | dotimes                     | (1 . many)      |
        | catch                       | (1 . unevalled) |
        | throw                       | (2 . 2)         |
        | error                       | (0 . many)      |
        | signal                      | (2 . 2)         |
        | user-error                  | (1 . many)      |
        | condition-case-unless-debug | (2 . many)      |
        | condition-case              | (2 . unevalled) |
        | error-message-string        | (1 . 1)         |
        | ignore-errors               | (0 . many)      |
        | ignore-error                | (1 . many)      |
        | with-demoted-errors         | (1 . many)      |
        | define-error                | (2 . 3)         |
        | unwind-protect              | (1 . unevalled) |

      @since:30
      Examples:
        | function     | arity      |
        | if-let*      | (2 . many) |
        | when-let*    | (1 . many) |
        | and-let*     | (1 . many) |
        | while-let    | (1 . many) |
        | handler-bind | (1 . many) |
        | static-if    | (2 . many) |

  Rule: A function is a command only where it is meant for the user to call

    Scenario Outline: A function, and whether it is a command
      Then `(functionp '<function>)` returns `t`
      And `(commandp '<function>)` returns `<command>`

      Examples:
        | function             | command |
        | not                  | nil     |
        | xor                  | nil     |
        | throw                | nil     |
        | error                | nil     |
        | signal               | nil     |
        | user-error           | nil     |
        | error-message-string | nil     |
        | define-error         | nil     |

  Rule: A macro is expanded, so it cannot be called as a function

    Scenario Outline: A macro
      Then `(macrop '<function>)` returns non-nil
      And `(functionp '<function>)` returns `nil`

      Examples:
        | function                    |
        | prog2                       |
        | when                        |
        | unless                      |
        | pcase                       |
        | pcase-defmacro              |
        | pcase-let                   |
        | pcase-let*                  |
        | pcase-dolist                |
        | pcase-setq                  |
        | pcase-lambda                |
        | dolist                      |
        | dotimes                     |
        | condition-case-unless-debug |
        | ignore-errors               |
        | ignore-error                |
        | with-demoted-errors         |

      @since:30
      Examples:
        | function     |
        | if-let*      |
        | when-let*    |
        | and-let*     |
        | while-let    |
        | handler-bind |
        | static-if    |

  Rule: A special form is built into the evaluator

    Scenario Outline: A special form
      Then `(special-form-p '<function>)` returns `t`
      And `(functionp '<function>)` returns `nil`

      Examples:
        | function       |
        | progn          |
        | prog1          |
        | if             |
        | cond           |
        | and            |
        | or             |
        | while          |
        | catch          |
        | condition-case |
        | unwind-protect |

  Rule: Nearly every standard variable is special, so that let binds it dynamically

    Scenario Outline: A variable, and whether it is special
      Then `(boundp '<variable>)` returns `t`
      And `(special-variable-p '<variable>)` returns `<special>`
      And `(special-variable-p 'my-plain-name)` returns `nil`

      Examples:
        | variable               | special |
        | command-error-function | t       |

  Rule: Some variables become local to a buffer when they are set, and the others do not

    Scenario Outline: A variable, and whether it is automatically buffer-local
      Then `(boundp '<variable>)` returns `t`
      And `(local-variable-if-set-p '<variable>)` returns `<local>`

      Examples:
        | variable               | local |
        | command-error-function | nil   |
