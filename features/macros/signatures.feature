# Written by `npm run signatures macros`.
@signature
Feature: Signatures in Macros
  Manual: (elisp) Macros

  Rule: Each function, macro and special form takes a set number of arguments

    Scenario Outline: The least and the most arguments
      Then `(func-arity '<function>)` returns `<arity>`

      Examples:
        | function        | arity      |
        | macrop          | (1 . 1)    |
        | macroexpand     | (1 . 2)    |
        | macroexpand-all | (1 . 2)    |
        | macroexpand-1   | (1 . 2)    |
        | defmacro        | (2 . many) |

  Rule: A function is a command only where it is meant for the user to call

    Scenario Outline: A function, and whether it is a command
      Then `(functionp '<function>)` returns `t`
      And `(commandp '<function>)` returns `<command>`

      Examples:
        | function        | command |
        | macrop          | nil     |
        | macroexpand     | nil     |
        | macroexpand-all | nil     |
        | macroexpand-1   | nil     |

  Rule: A macro is expanded, so it cannot be called as a function

    Scenario Outline: A macro
      Then `(macrop '<function>)` returns non-nil
      And `(functionp '<function>)` returns `nil`

      Examples:
        | function |
        | defmacro |
