# Written by `npm run signatures data-types`.
@signature
Feature: Signatures in Lisp Data Types
  Manual: (elisp) Lisp Data Types

  Rule: Each function, macro and special form takes a set number of arguments

    Scenario Outline: The least and the most arguments
      Then `(func-arity '<function>)` returns `<arity>`

      Examples:
        | function                   | arity   |
        | make-finalizer             | (1 . 1) |
        | type-of                    | (1 . 1) |
        | eq                         | (2 . 2) |
        | equal                      | (2 . 2) |
        | equal-including-properties | (2 . 2) |

      @since:30
      Examples:
        | function   | arity   |
        | cl-type-of | (1 . 1) |

  Rule: A function is a command only where it is meant for the user to call

    Scenario Outline: A function, and whether it is a command
      Then `(functionp '<function>)` returns `t`
      And `(commandp '<function>)` returns `<command>`

      Examples:
        | function                   | command |
        | make-finalizer             | nil     |
        | type-of                    | nil     |
        | eq                         | nil     |
        | equal                      | nil     |
        | equal-including-properties | nil     |

      @since:30
      Examples:
        | function   | command |
        | cl-type-of | nil     |
