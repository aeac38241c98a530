# Written by `npm run signatures nonascii`.
@signature
Feature: Signatures in Non-ASCII Characters
  Manual: (elisp) Non-ASCII Characters

  Rule: Each function, macro and special form takes a set number of arguments

    Scenario Outline: The least and the most arguments
      Then `(func-arity '<function>)` returns `<arity>`

      Examples:
        | function                  | arity      |
        | position-bytes            | (1 . 1)    |
        | byte-to-position          | (1 . 1)    |
        | bufferpos-to-filepos      | (1 . 3)    |
        | filepos-to-bufferpos      | (1 . 3)    |
        | multibyte-string-p        | (1 . 1)    |
        | string-bytes              | (1 . 1)    |
        | unibyte-string            | (0 . many) |
        | string-to-multibyte       | (1 . 1)    |
        | string-to-unibyte         | (1 . 1)    |
        | byte-to-string            | (1 . 1)    |
        | multibyte-char-to-unibyte | (1 . 1)    |
        | unibyte-char-to-multibyte | (1 . 1)    |
        | set-buffer-multibyte      | (1 . 1)    |
        | string-as-unibyte         | (1 . 1)    |
        | string-as-multibyte       | (1 . 1)    |
        | characterp                | (1 . 2)    |
        | char-from-name            | (1 . 2)    |
        | get-byte                  | (0 . 2)    |
        | coding-system-get         | (2 . 2)    |
        | coding-system-aliases     | (1 . 1)    |
        | coding-system-p           | (1 . 1)    |
        | check-coding-system       | (1 . 1)    |
        | coding-system-eol-type    | (1 . 1)    |
        | read-coding-system        | (1 . 2)    |
        | encode-coding-region      | (3 . 4)    |
        | encode-coding-string      | (2 . 4)    |
        | decode-coding-region      | (3 . 4)    |
        | decode-coding-string      | (2 . 4)    |

      @since:30
      Examples:
        | function     | arity   |
        | max-char     | (0 . 1) |
        | char-to-name | (1 . 1) |

      @until:28
      Examples:
        | function | arity   |
        | max-char | (0 . 0) |

  Rule: A function is a command only where it is meant for the user to call

    Scenario Outline: A function, and whether it is a command
      Then `(functionp '<function>)` returns `t`
      And `(commandp '<function>)` returns `<command>`

      Examples:
        | function                  | command |
        | position-bytes            | nil     |
        | byte-to-position          | nil     |
        | bufferpos-to-filepos      | nil     |
        | filepos-to-bufferpos      | nil     |
        | multibyte-string-p        | nil     |
        | string-bytes              | nil     |
        | unibyte-string            | nil     |
        | string-to-multibyte       | nil     |
        | string-to-unibyte         | nil     |
        | byte-to-string            | nil     |
        | multibyte-char-to-unibyte | nil     |
        | unibyte-char-to-multibyte | nil     |
        | set-buffer-multibyte      | nil     |
        | string-as-unibyte         | nil     |
        | string-as-multibyte       | nil     |
        | characterp                | nil     |
        | max-char                  | nil     |
        | char-from-name            | nil     |
        | get-byte                  | nil     |
        | coding-system-get         | nil     |
        | coding-system-aliases     | nil     |
        | coding-system-p           | nil     |
        | check-coding-system       | nil     |
        | coding-system-eol-type    | nil     |
        | read-coding-system        | nil     |
        | encode-coding-region      | t       |
        | encode-coding-string      | nil     |
        | decode-coding-region      | t       |
        | decode-coding-string      | nil     |

      @since:30
      Examples:
        | function     | command |
        | char-to-name | nil     |

  Rule: A command's code string says how it gets its arguments

    Scenario Outline: The code string of a command
      Then `(interactive-form '<function>)` returns `(interactive <codes>)`
      And `(interactive-form 'car)` returns `nil`

      Examples:
        | function             | codes                  |
        | encode-coding-region | "r\\nzCoding system: " |
        | decode-coding-region | "r\\nzCoding system: " |

  Rule: Nearly every standard variable is special, so that let binds it dynamically

    Scenario Outline: A variable, and whether it is special
      Then `(boundp '<variable>)` returns `t`
      And `(special-variable-p '<variable>)` returns `<special>`
      And `(special-variable-p 'my-plain-name)` returns `nil`

      Examples:
        | variable                    | special |
        | enable-multibyte-characters | t       |
        | last-coding-system-used     | t       |

  Rule: Some variables become local to a buffer when they are set, and the others do not

    Scenario Outline: A variable, and whether it is automatically buffer-local
      Then `(boundp '<variable>)` returns `t`
      And `(local-variable-if-set-p '<variable>)` returns `<local>`

      Examples:
        | variable                    | local |
        | enable-multibyte-characters | t     |
        | last-coding-system-used     | nil   |
