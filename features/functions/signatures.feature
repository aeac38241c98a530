# Written by `npm run signatures functions`.
@signature
Feature: Signatures in Functions
  Manual: (elisp) Functions

  Rule: Each function, macro and special form takes a set number of arguments

    Scenario Outline: The least and the most arguments
      Then `(func-arity '<function>)` returns `<arity>`

      Examples:
        | function                          | arity           |
        | functionp                         | (1 . 1)         |
        | func-arity                        | (1 . 1)         |
        | subrp                             | (1 . 1)         |
        | byte-code-function-p              | (1 . 1)         |
        | subr-arity                        | (1 . 1)         |
        | defun                             | (2 . many)      |
        | defalias                          | (2 . 3)         |
        | funcall                           | (1 . many)      |
        | apply                             | (1 . many)      |
        | apply-partially                   | (1 . many)      |
        | identity                          | (1 . 1)         |
        | ignore                            | (0 . many)      |
        | always                            | (0 . many)      |
        | mapcar                            | (2 . 2)         |
        | mapcan                            | (2 . 2)         |
        | mapc                              | (2 . 2)         |
        | lambda                            | (0 . many)      |
        | function                          | (1 . unevalled) |
        | cl-defgeneric                     | (2 . many)      |
        | cl-defmethod                      | (2 . many)      |
        | cl-call-next-method               | (0 . many)      |
        | cl-next-method-p                  | (0 . 0)         |
        | symbol-function                   | (1 . 1)         |
        | fboundp                           | (1 . 1)         |
        | fmakunbound                       | (1 . 1)         |
        | fset                              | (2 . 2)         |
        | add-function                      | (3 . 4)         |
        | remove-function                   | (2 . 2)         |
        | advice-function-member-p          | (2 . 2)         |
        | advice-function-mapc              | (2 . 2)         |
        | advice-eval-interactive-spec      | (1 . 1)         |
        | define-advice                     | (2 . many)      |
        | advice-add                        | (3 . 4)         |
        | advice-remove                     | (2 . 2)         |
        | advice-member-p                   | (2 . 2)         |
        | advice-mapc                       | (2 . 2)         |
        | make-obsolete                     | (3 . 3)         |
        | define-obsolete-function-alias    | (3 . 4)         |
        | set-advertised-calling-convention | (3 . 3)         |
        | defsubst                          | (2 . many)      |
        | define-inline                     | (2 . many)      |
        | declare                           | (0 . many)      |
        | declare-function                  | (2 . many)      |
        | unsafep                           | (1 . 2)         |

      @since:30
      Examples:
        | function               | arity      |
        | compiled-function-p    | (1 . 1)    |
        | interpreted-function-p | (1 . 1)    |
        | closurep               | (1 . 1)    |
        | cl-functionp           | (1 . 1)    |
        | primitive-function-p   | (1 . 1)    |
        | function-alias-p       | (1 . 2)    |
        | mapconcat              | (2 . 3)    |
        | oclosure-define        | (1 . many) |
        | oclosure-lambda        | (2 . many) |
        | oclosure-type          | (1 . 1)    |

      @until:28
      Examples:
        | function  | arity   |
        | mapconcat | (3 . 3) |

  Rule: A function is a command only where it is meant for the user to call

    Scenario Outline: A function, and whether it is a command
      Then `(functionp '<function>)` returns `t`
      And `(commandp '<function>)` returns `<command>`

      Examples:
        | function                          | command |
        | functionp                         | nil     |
        | func-arity                        | nil     |
        | subrp                             | nil     |
        | byte-code-function-p              | nil     |
        | subr-arity                        | nil     |
        | defalias                          | nil     |
        | funcall                           | nil     |
        | apply                             | nil     |
        | apply-partially                   | nil     |
        | identity                          | nil     |
        | ignore                            | t       |
        | always                            | nil     |
        | mapcar                            | nil     |
        | mapcan                            | nil     |
        | mapc                              | nil     |
        | mapconcat                         | nil     |
        | cl-call-next-method               | nil     |
        | cl-next-method-p                  | nil     |
        | symbol-function                   | nil     |
        | fboundp                           | nil     |
        | fmakunbound                       | nil     |
        | fset                              | nil     |
        | advice-function-member-p          | nil     |
        | advice-function-mapc              | nil     |
        | advice-eval-interactive-spec      | nil     |
        | advice-add                        | nil     |
        | advice-member-p                   | nil     |
        | advice-mapc                       | nil     |
        | make-obsolete                     | nil     |
        | set-advertised-calling-convention | nil     |
        | unsafep                           | nil     |

      @since:30
      Examples:
        | function               | command |
        | compiled-function-p    | nil     |
        | interpreted-function-p | nil     |
        | closurep               | nil     |
        | cl-functionp           | nil     |
        | primitive-function-p   | nil     |
        | function-alias-p       | nil     |
        | oclosure-type          | nil     |
        | advice-remove          | t       |

      @until:28
      Examples:
        | function      | command |
        | advice-remove | nil     |

  Rule: A macro is expanded, so it cannot be called as a function

    Scenario Outline: A macro
      Then `(macrop '<function>)` returns non-nil
      And `(functionp '<function>)` returns `nil`

      Examples:
        | function                       |
        | defun                          |
        | lambda                         |
        | cl-defgeneric                  |
        | cl-defmethod                   |
        | add-function                   |
        | remove-function                |
        | define-advice                  |
        | define-obsolete-function-alias |
        | defsubst                       |
        | define-inline                  |
        | declare                        |
        | declare-function               |

      @since:30
      Examples:
        | function        |
        | oclosure-define |
        | oclosure-lambda |

  Rule: A special form is built into the evaluator

    Scenario Outline: A special form
      Then `(special-form-p '<function>)` returns `t`
      And `(functionp '<function>)` returns `nil`

      Examples:
        | function |
        | function |
