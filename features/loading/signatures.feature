# Written by `npm run signatures loading`.
@signature
Feature: Signatures in Loading
  Manual: (elisp) Loading

  Rule: Each function, macro and special form takes a set number of arguments

    Scenario Outline: The least and the most arguments
      Then `(func-arity '<function>)` returns `<arity>`

      Examples:
        | function             | arity      |
        | load                 | (1 . 5)    |
        | load-file            | (1 . 1)    |
        | load-library         | (1 . 1)    |
        | get-load-suffixes    | (0 . 0)    |
        | locate-library       | (1 . 4)    |
        | autoload             | (2 . 5)    |
        | autoloadp            | (1 . 1)    |
        | autoload-do-load     | (1 . 3)    |
        | provide              | (1 . 2)    |
        | require              | (1 . 3)    |
        | featurep             | (1 . 2)    |
        | with-eval-after-load | (1 . many) |

  Rule: A function is a command only where it is meant for the user to call

    Scenario Outline: A function, and whether it is a command
      Then `(functionp '<function>)` returns `t`
      And `(commandp '<function>)` returns `<command>`

      Examples:
        | function          | command |
        | load              | nil     |
        | load-file         | t       |
        | load-library      | t       |
        | get-load-suffixes | nil     |
        | locate-library    | t       |
        | autoload          | nil     |
        | autoloadp         | nil     |
        | autoload-do-load  | nil     |
        | provide           | nil     |
        | require           | nil     |
        | featurep          | nil     |

  Rule: A macro is expanded, so it cannot be called as a function

    Scenario Outline: A macro
      Then `(macrop '<function>)` returns non-nil
      And `(functionp '<function>)` returns `nil`

      Examples:
        | function             |
        | with-eval-after-load |

  Rule: Nearly every standard variable is special, so that let binds it dynamically

    Scenario Outline: A variable, and whether it is special
      Then `(boundp '<variable>)` returns `t`
      And `(special-variable-p '<variable>)` returns `<special>`
      And `(special-variable-p 'my-plain-name)` returns `nil`

      Examples:
        | variable               | special |
        | load-in-progress       | t       |
        | load-file-name         | t       |
        | load-read-function     | t       |
        | load-suffixes          | t       |
        | load-file-rep-suffixes | t       |
        | load-prefer-newer      | t       |
        | load-path              | t       |
        | features               | nil     |
        | after-load-functions   | t       |

  Rule: Some variables become local to a buffer when they are set, and the others do not

    Scenario Outline: A variable, and whether it is automatically buffer-local
      Then `(boundp '<variable>)` returns `t`
      And `(local-variable-if-set-p '<variable>)` returns `<local>`

      Examples:
        | variable               | local |
        | load-in-progress       | nil   |
        | load-file-name         | nil   |
        | load-read-function     | nil   |
        | load-suffixes          | nil   |
        | load-file-rep-suffixes | nil   |
        | load-prefer-newer      | nil   |
        | load-path              | nil   |
        | features               | nil   |
        | after-load-functions   | nil   |
