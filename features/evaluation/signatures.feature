# Written by `npm run signatures evaluation`.
@signature
Feature: Signatures in Evaluation
  Manual: (elisp) Evaluation

  Rule: Each function, macro and special form takes a set number of arguments

    Scenario Outline: The least and the most arguments
      Then `(func-arity '<function>)` returns `<arity>`

      Examples:
        | function          | arity           |
        | indirect-function | (1 . 2)         |
        | special-form-p    | (1 . 1)         |
        | quote             | (1 . unevalled) |
        | eval              | (1 . 2)         |
        | eval-region       | (2 . 4)         |
        | eval-buffer       | (0 . 5)         |

  Rule: A function is a command only where it is meant for the user to call

    Scenario Outline: A function, and whether it is a command
      Then `(functionp '<function>)` returns `t`
      And `(commandp '<function>)` returns `<command>`

      Examples:
        | function          | command |
        | indirect-function | nil     |
        | special-form-p    | nil     |
        | eval              | nil     |
        | eval-region       | t       |
        | eval-buffer       | t       |

  Rule: A command's code string says how it gets its arguments

    Scenario Outline: The code string of a command
      Then `(interactive-form '<function>)` returns `(interactive <codes>)`
      And `(interactive-form 'car)` returns `nil`

      Examples:
        | function    | codes |
        | eval-region | "r"   |

  Rule: A special form is built into the evaluator

    Scenario Outline: A special form
      Then `(special-form-p '<function>)` returns `t`
      And `(functionp '<function>)` returns `nil`

      Examples:
        | function |
        | quote    |

  Rule: Nearly every standard variable is special, so that let binds it dynamically

    Scenario Outline: A variable, and whether it is special
      Then `(boundp '<variable>)` returns `t`
      And `(special-variable-p '<variable>)` returns `<special>`
      And `(special-variable-p 'my-plain-name)` returns `nil`

      Examples:
        | variable            | special |
        | max-lisp-eval-depth | t       |
        | values              | nil     |

      @since:30
      Examples:
        | variable                | special |
        | lisp-eval-depth-reserve | t       |

  Rule: Some variables become local to a buffer when they are set, and the others do not

    Scenario Outline: A variable, and whether it is automatically buffer-local
      Then `(boundp '<variable>)` returns `t`
      And `(local-variable-if-set-p '<variable>)` returns `<local>`

      Examples:
        | variable            | local |
        | max-lisp-eval-depth | nil   |
        | values              | nil   |

      @since:30
      Examples:
        | variable                | local |
        | lisp-eval-depth-reserve | nil   |
