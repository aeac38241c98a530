# Written by `npm run signatures variables`.
@signature
Feature: Signatures in Variables
  Manual: (elisp) Variables

  Rule: Each function, macro and special form takes a set number of arguments

    Scenario Outline: The least and the most arguments
      Then `(func-arity '<function>)` returns `<arity>`

      Examples:
        | function                                 | arity           |
        | keywordp                                 | (1 . 1)         |
        | let                                      | (1 . unevalled) |
        | let*                                     | (1 . unevalled) |
        | letrec                                   | (1 . many)      |
        | dlet                                     | (1 . many)      |
        | makunbound                               | (1 . 1)         |
        | boundp                                   | (1 . 1)         |
        | defvar                                   | (1 . unevalled) |
        | defconst                                 | (2 . unevalled) |
        | symbol-value                             | (1 . 1)         |
        | setq                                     | (0 . unevalled) |
        | set                                      | (2 . 2)         |
        | add-variable-watcher                     | (2 . 2)         |
        | remove-variable-watcher                  | (2 . 2)         |
        | get-variable-watchers                    | (1 . 1)         |
        | special-variable-p                       | (1 . 1)         |
        | make-local-variable                      | (1 . 1)         |
        | setq-local                               | (0 . many)      |
        | make-variable-buffer-local               | (1 . 1)         |
        | defvar-local                             | (2 . 3)         |
        | local-variable-p                         | (1 . 2)         |
        | local-variable-if-set-p                  | (1 . 2)         |
        | buffer-local-value                       | (2 . 2)         |
        | buffer-local-boundp                      | (2 . 2)         |
        | buffer-local-variables                   | (0 . 1)         |
        | kill-local-variable                      | (1 . 1)         |
        | default-value                            | (1 . 1)         |
        | default-boundp                           | (1 . 1)         |
        | setq-default                             | (0 . many)      |
        | set-default                              | (2 . 2)         |
        | default-toplevel-value                   | (1 . 1)         |
        | set-default-toplevel-value               | (2 . 2)         |
        | hack-local-variables                     | (0 . 2)         |
        | safe-local-variable-p                    | (2 . 2)         |
        | risky-local-variable-p                   | (1 . 2)         |
        | hack-dir-local-variables                 | (0 . 0)         |
        | hack-dir-local-variables-non-file-buffer | (0 . 0)         |
        | dir-locals-set-class-variables           | (2 . 2)         |
        | dir-locals-set-directory-class           | (2 . 3)         |
        | connection-local-set-profile-variables   | (2 . 2)         |
        | connection-local-set-profiles            | (1 . many)      |
        | hack-connection-local-variables-apply    | (1 . 1)         |
        | with-connection-local-variables          | (0 . many)      |
        | defvaralias                              | (2 . 3)         |
        | make-obsolete-variable                   | (3 . 4)         |
        | define-obsolete-variable-alias           | (3 . 4)         |
        | indirect-variable                        | (1 . 1)         |
        | setf                                     | (0 . many)      |
        | gv-define-simple-setter                  | (2 . 3)         |
        | gv-define-setter                         | (2 . many)      |
        | gv-define-expander                       | (2 . 2)         |
        | gv-letplace                              | (2 . many)      |

      @since:30
      Examples:
        | function                                    | arity      |
        | named-let                                   | (2 . many) |
        | setopt                                      | (0 . many) |
        | kill-all-local-variables                    | (0 . 1)    |
        | hack-connection-local-variables             | (1 . 1)    |
        | with-connection-local-application-variables | (1 . many) |
        | setq-connection-local                       | (0 . many) |
        | connection-local-p                          | (1 . 2)    |
        | connection-local-value                      | (1 . 2)    |

      @until:28
      Examples:
        | function                 | arity   |
        | kill-all-local-variables | (0 . 0) |

  Rule: A function is a command only where it is meant for the user to call

    Scenario Outline: A function, and whether it is a command
      Then `(functionp '<function>)` returns `t`
      And `(commandp '<function>)` returns `<command>`

      Examples:
        | function                                 | command |
        | keywordp                                 | nil     |
        | makunbound                               | nil     |
        | boundp                                   | nil     |
        | symbol-value                             | nil     |
        | set                                      | nil     |
        | add-variable-watcher                     | nil     |
        | remove-variable-watcher                  | nil     |
        | get-variable-watchers                    | nil     |
        | special-variable-p                       | nil     |
        | make-local-variable                      | t       |
        | make-variable-buffer-local               | t       |
        | local-variable-p                         | nil     |
        | local-variable-if-set-p                  | nil     |
        | buffer-local-value                       | nil     |
        | buffer-local-boundp                      | nil     |
        | buffer-local-variables                   | nil     |
        | kill-local-variable                      | t       |
        | kill-all-local-variables                 | nil     |
        | default-value                            | nil     |
        | default-boundp                           | nil     |
        | set-default                              | nil     |
        | default-toplevel-value                   | nil     |
        | set-default-toplevel-value               | nil     |
        | hack-local-variables                     | nil     |
        | safe-local-variable-p                    | nil     |
        | risky-local-variable-p                   | nil     |
        | hack-dir-local-variables                 | nil     |
        | hack-dir-local-variables-non-file-buffer | nil     |
        | dir-locals-set-class-variables           | nil     |
        | dir-locals-set-directory-class           | nil     |
        | connection-local-set-profile-variables   | nil     |
        | connection-local-set-profiles            | nil     |
        | hack-connection-local-variables-apply    | nil     |
        | defvaralias                              | nil     |
        | make-obsolete-variable                   | nil     |
        | indirect-variable                        | nil     |

      @since:30
      Examples:
        | function                        | command |
        | hack-connection-local-variables | nil     |

  Rule: A command's code string says how it gets its arguments

    Scenario Outline: The code string of a command
      Then `(interactive-form '<function>)` returns `(interactive <codes>)`
      And `(interactive-form 'car)` returns `nil`

      Examples:
        | function                   | codes                           |
        | make-local-variable        | "vMake Local Variable: "        |
        | make-variable-buffer-local | "vMake Variable Buffer Local: " |
        | kill-local-variable        | "vKill Local Variable: "        |

  Rule: A macro is expanded, so it cannot be called as a function

    Scenario Outline: A macro
      Then `(macrop '<function>)` returns non-nil
      And `(functionp '<function>)` returns `nil`

      Examples:
        | function                        |
        | letrec                          |
        | dlet                            |
        | setq-local                      |
        | defvar-local                    |
        | setq-default                    |
        | with-connection-local-variables |
        | define-obsolete-variable-alias  |
        | setf                            |
        | gv-define-simple-setter         |
        | gv-define-setter                |
        | gv-define-expander              |
        | gv-letplace                     |

      @since:30
      Examples:
        | function                                    |
        | named-let                                   |
        | setopt                                      |
        | with-connection-local-application-variables |
        | setq-connection-local                       |
        | connection-local-p                          |
        | connection-local-value                      |

  Rule: A special form is built into the evaluator

    Scenario Outline: A special form
      Then `(special-form-p '<function>)` returns `t`
      And `(functionp '<function>)` returns `nil`

      Examples:
        | function |
        | let      |
        | let*     |
        | defvar   |
        | defconst |
        | setq     |

  Rule: Nearly every standard variable is special, so that let binds it dynamically

    Scenario Outline: A variable, and whether it is special
      Then `(boundp '<variable>)` returns `t`
      And `(special-variable-p '<variable>)` returns `<special>`
      And `(special-variable-p 'my-plain-name)` returns `nil`

      Examples:
        | variable                            | special |
        | lexical-binding                     | t       |
        | change-major-mode-hook              | t       |
        | enable-local-variables              | t       |
        | inhibit-local-variables-regexps     | t       |
        | permanently-enabled-local-variables | t       |
        | file-local-variables-alist          | t       |
        | before-hack-local-variables-hook    | t       |
        | hack-local-variables-hook           | t       |
        | safe-local-variable-values          | t       |
        | ignored-local-variable-values       | t       |
        | ignored-local-variables             | t       |
        | enable-local-eval                   | t       |
        | safe-local-eval-forms               | t       |
        | dir-locals-file                     | t       |
        | dir-locals-class-alist              | t       |
        | dir-locals-directory-cache          | t       |
        | dir-local-variables-alist           | t       |
        | enable-dir-local-variables          | t       |
        | enable-connection-local-variables   | t       |

      @since:30
      Examples:
        | variable                               | special |
        | safe-local-variable-directories        | t       |
        | hack-dir-local-get-variables-functions | t       |

  Rule: Some variables become local to a buffer when they are set, and the others do not

    Scenario Outline: A variable, and whether it is automatically buffer-local
      Then `(boundp '<variable>)` returns `t`
      And `(local-variable-if-set-p '<variable>)` returns `<local>`

      Examples:
        | variable                            | local |
        | lexical-binding                     | t     |
        | change-major-mode-hook              | nil   |
        | enable-local-variables              | nil   |
        | inhibit-local-variables-regexps     | nil   |
        | permanently-enabled-local-variables | nil   |
        | file-local-variables-alist          | t     |
        | before-hack-local-variables-hook    | nil   |
        | hack-local-variables-hook           | nil   |
        | safe-local-variable-values          | nil   |
        | ignored-local-variable-values       | nil   |
        | ignored-local-variables             | nil   |
        | enable-local-eval                   | nil   |
        | safe-local-eval-forms               | nil   |
        | dir-locals-file                     | nil   |
        | dir-locals-class-alist              | nil   |
        | dir-locals-directory-cache          | nil   |
        | dir-local-variables-alist           | t     |
        | enable-dir-local-variables          | nil   |
        | enable-connection-local-variables   | nil   |

      @since:30
      Examples:
        | variable                               | local |
        | safe-local-variable-directories        | nil   |
        | hack-dir-local-get-variables-functions | nil   |
