# Written by `npm run signatures records`.
@signature
Feature: Signatures in Records
  Manual: (elisp) Records

  Rule: Each function, macro and special form takes a set number of arguments

    Scenario Outline: The least and the most arguments
      Then `(func-arity '<function>)` returns `<arity>`

      Examples:
        | function    | arity      |
        | recordp     | (1 . 1)    |
        | record      | (1 . many) |
        | make-record | (3 . 3)    |

  Rule: A function is a command only where it is meant for the user to call

    Scenario Outline: A function, and whether it is a command
      Then `(functionp '<function>)` returns `t`
      And `(commandp '<function>)` returns `<command>`

      Examples:
        | function    | command |
        | recordp     | nil     |
        | record      | nil     |
        | make-record | nil     |
