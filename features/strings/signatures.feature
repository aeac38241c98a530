# Written by `npm run signatures strings`.
@signature
Feature: Signatures in Strings and Characters
  Manual: (elisp) Strings and Characters

  Rule: Each function, macro and special form takes a set number of arguments

    Scenario Outline: The least and the most arguments
      Then `(func-arity '<function>)` returns `<arity>`

      Examples:
        | function                | arity      |
        | stringp                 | (1 . 1)    |
        | string-or-null-p        | (1 . 1)    |
        | char-or-string-p        | (1 . 1)    |
        | make-string             | (2 . 3)    |
        | string                  | (0 . many) |
        | substring               | (1 . 3)    |
        | substring-no-properties | (1 . 3)    |
        | concat                  | (0 . many) |
        | split-string            | (1 . 4)    |
        | string-clean-whitespace | (1 . 1)    |
        | string-trim-left        | (1 . 2)    |
        | string-trim-right       | (1 . 2)    |
        | string-trim             | (1 . 3)    |
        | clear-string            | (1 . 1)    |
        | char-equal              | (2 . 2)    |
        | string-equal            | (2 . 2)    |
        | string=                 | (2 . 2)    |
        | string-collate-equalp   | (2 . 4)    |
        | string-lessp            | (2 . 2)    |
        | string<                 | (2 . 2)    |
        | string-greaterp         | (2 . 2)    |
        | string>                 | (2 . 2)    |
        | string-collate-lessp    | (2 . 4)    |
        | string-version-lessp    | (2 . 2)    |
        | string-prefix-p         | (2 . 3)    |
        | string-suffix-p         | (2 . 3)    |
        | string-search           | (2 . 3)    |
        | compare-strings         | (6 . 7)    |
        | string-distance         | (2 . 3)    |
        | assoc-string            | (2 . 3)    |
        | number-to-string        | (1 . 1)    |
        | string-to-number        | (1 . 2)    |
        | char-to-string          | (1 . 1)    |
        | string-to-char          | (1 . 1)    |
        | format                  | (1 . many) |
        | format-message          | (1 . many) |
        | format-spec             | (2 . 4)    |
        | downcase                | (1 . 1)    |
        | upcase                  | (1 . 1)    |
        | capitalize              | (1 . 1)    |
        | upcase-initials         | (1 . 1)    |
        | case-table-p            | (1 . 1)    |
        | set-standard-case-table | (1 . 1)    |
        | standard-case-table     | (0 . 0)    |
        | current-case-table      | (0 . 0)    |
        | set-case-table          | (1 . 1)    |
        | with-case-table         | (1 . many) |
        | set-case-syntax-pair    | (3 . 3)    |
        | set-case-syntax-delims  | (3 . 3)    |
        | set-case-syntax         | (3 . 3)    |

      @since:30
      Examples:
        | function                 | arity   |
        | string-fill              | (2 . 2) |
        | string-limit             | (2 . 4) |
        | string-lines             | (1 . 3) |
        | string-pad               | (2 . 4) |
        | string-chop-newline      | (1 . 1) |
        | string-equal-ignore-case | (2 . 2) |

      @until:28
      Examples:
        | function     | arity   |
        | string-lines | (1 . 2) |

  Rule: A function is a command only where it is meant for the user to call

    Scenario Outline: A function, and whether it is a command
      Then `(functionp '<function>)` returns `t`
      And `(commandp '<function>)` returns `<command>`

      Examples:
        | function                | command |
        | stringp                 | nil     |
        | string-or-null-p        | nil     |
        | char-or-string-p        | nil     |
        | make-string             | nil     |
        | string                  | nil     |
        | substring               | nil     |
        | substring-no-properties | nil     |
        | concat                  | nil     |
        | split-string            | nil     |
        | string-clean-whitespace | nil     |
        | string-trim-left        | nil     |
        | string-trim-right       | nil     |
        | string-trim             | nil     |
        | string-lines            | nil     |
        | clear-string            | nil     |
        | char-equal              | nil     |
        | string-equal            | nil     |
        | string=                 | nil     |
        | string-collate-equalp   | nil     |
        | string-lessp            | nil     |
        | string<                 | nil     |
        | string-greaterp         | nil     |
        | string>                 | nil     |
        | string-collate-lessp    | nil     |
        | string-version-lessp    | nil     |
        | string-prefix-p         | nil     |
        | string-suffix-p         | nil     |
        | string-search           | nil     |
        | compare-strings         | nil     |
        | string-distance         | nil     |
        | assoc-string            | nil     |
        | number-to-string        | nil     |
        | string-to-number        | nil     |
        | char-to-string          | nil     |
        | string-to-char          | nil     |
        | format                  | nil     |
        | format-message          | nil     |
        | format-spec             | nil     |
        | downcase                | nil     |
        | upcase                  | nil     |
        | capitalize              | nil     |
        | upcase-initials         | nil     |
        | case-table-p            | nil     |
        | set-standard-case-table | nil     |
        | standard-case-table     | nil     |
        | current-case-table      | nil     |
        | set-case-table          | nil     |
        | set-case-syntax-pair    | nil     |
        | set-case-syntax-delims  | nil     |
        | set-case-syntax         | nil     |

      @since:30
      Examples:
        | function                 | command |
        | string-fill              | nil     |
        | string-limit             | nil     |
        | string-pad               | nil     |
        | string-chop-newline      | nil     |
        | string-equal-ignore-case | nil     |

  Rule: A macro is expanded, so it cannot be called as a function

    Scenario Outline: A macro
      Then `(macrop '<function>)` returns non-nil
      And `(functionp '<function>)` returns `nil`

      Examples:
        | function        |
        | with-case-table |

  Rule: Nearly every standard variable is special, so that let binds it dynamically

    Scenario Outline: A variable, and whether it is special
      Then `(boundp '<variable>)` returns `t`
      And `(special-variable-p '<variable>)` returns `<special>`
      And `(special-variable-p 'my-plain-name)` returns `nil`

      Examples:
        | variable                        | special |
        | split-string-default-separators | t       |
        | ascii-case-table                | t       |

  Rule: Some variables become local to a buffer when they are set, and the others do not

    Scenario Outline: A variable, and whether it is automatically buffer-local
      Then `(boundp '<variable>)` returns `t`
      And `(local-variable-if-set-p '<variable>)` returns `<local>`

      Examples:
        | variable                        | local |
        | split-string-default-separators | nil   |
        | ascii-case-table                | nil   |
