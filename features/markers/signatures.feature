# Written by `npm run signatures markers`.
@signature
Feature: Signatures in Markers
  Manual: (elisp) Markers

  Rule: Each function, macro and special form takes a set number of arguments

    Scenario Outline: The least and the most arguments
      Then `(func-arity '<function>)` returns `<arity>`

      Examples:
        | function                  | arity   |
        | markerp                   | (1 . 1) |
        | integer-or-marker-p       | (1 . 1) |
        | number-or-marker-p        | (1 . 1) |
        | make-marker               | (0 . 0) |
        | point-marker              | (0 . 0) |
        | point-min-marker          | (0 . 0) |
        | point-max-marker          | (0 . 0) |
        | copy-marker               | (0 . 2) |
        | marker-position           | (1 . 1) |
        | marker-buffer             | (1 . 1) |
        | set-marker-insertion-type | (2 . 2) |
        | marker-insertion-type     | (1 . 1) |
        | set-marker                | (2 . 3) |
        | move-marker               | (2 . 3) |
        | mark                      | (0 . 1) |
        | mark-marker               | (0 . 0) |
        | set-mark                  | (1 . 1) |
        | push-mark                 | (0 . 3) |
        | pop-mark                  | (0 . 0) |
        | deactivate-mark           | (0 . 1) |
        | handle-shift-selection    | (0 . 0) |
        | region-beginning          | (0 . 0) |
        | region-end                | (0 . 0) |
        | use-region-p              | (0 . 0) |

      @since:30
      Examples:
        | function             | arity   |
        | marker-last-position | (1 . 1) |

  Rule: A function is a command only where it is meant for the user to call

    Scenario Outline: A function, and whether it is a command
      Then `(functionp '<function>)` returns `t`
      And `(commandp '<function>)` returns `<command>`

      Examples:
        | function                  | command |
        | markerp                   | nil     |
        | integer-or-marker-p       | nil     |
        | number-or-marker-p        | nil     |
        | make-marker               | nil     |
        | point-marker              | nil     |
        | point-min-marker          | nil     |
        | point-max-marker          | nil     |
        | copy-marker               | nil     |
        | marker-position           | nil     |
        | marker-buffer             | nil     |
        | set-marker-insertion-type | nil     |
        | marker-insertion-type     | nil     |
        | set-marker                | nil     |
        | move-marker               | nil     |
        | mark                      | nil     |
        | mark-marker               | nil     |
        | set-mark                  | nil     |
        | push-mark                 | nil     |
        | pop-mark                  | nil     |
        | deactivate-mark           | nil     |
        | handle-shift-selection    | nil     |
        | region-beginning          | nil     |
        | region-end                | nil     |
        | use-region-p              | nil     |

      @since:30
      Examples:
        | function             | command |
        | marker-last-position | nil     |

  Rule: Nearly every standard variable is special, so that let binds it dynamically

    Scenario Outline: A variable, and whether it is special
      Then `(boundp '<variable>)` returns `t`
      And `(special-variable-p '<variable>)` returns `<special>`
      And `(special-variable-p 'my-plain-name)` returns `nil`

      Examples:
        | variable              | special |
        | transient-mark-mode   | t       |
        | mark-even-if-inactive | t       |
        | deactivate-mark       | t       |
        | mark-active           | t       |
        | activate-mark-hook    | t       |
        | deactivate-mark-hook  | t       |
        | mark-ring             | t       |
        | mark-ring-max         | t       |

  Rule: Some variables become local to a buffer when they are set, and the others do not

    Scenario Outline: A variable, and whether it is automatically buffer-local
      Then `(boundp '<variable>)` returns `t`
      And `(local-variable-if-set-p '<variable>)` returns `<local>`

      Examples:
        | variable              | local |
        | transient-mark-mode   | nil   |
        | mark-even-if-inactive | nil   |
        | deactivate-mark       | t     |
        | mark-active           | t     |
        | activate-mark-hook    | nil   |
        | deactivate-mark-hook  | nil   |
        | mark-ring             | t     |
        | mark-ring-max         | nil   |
