Feature: Symbol Type
  Manual: (elisp) Symbol Type

  Rule: Letters, digits and most punctuation make a name as they stand

    Scenario Outline: The name is the text, case included
      Then `(symbol-name '<text>)` returns `<result>`

      Examples:
        | text                 | result |
        | foo                | "foo" |
        | FOO                | "FOO" |
        | 1+                 | "1+" |
        | +-*/_~!@$%^&=:<>{} | "+-*/_~!@$%^&=:<>{}" |
        | a?b                | "a?b" |
        | λé                 | "λé" |

    Scenario: Names that differ in case are different symbols
      Then `(list (eq 'foo 'FOO) (eq 'foo 'foo))` returns `(nil t)`

    @observed
    Scenario Outline: Blanks, brackets, quotes and a hash sign end a name
      Then `(symbol-name (read <text>))` returns `<result>`

      Examples:
        | text        | result |
        | "a(b"       | "a" |
        | "b]c"       | "b" |
        | "c\\"d"     | "c" |
        | "d'e"       | "d" |
        | "e,f"       | "e" |
        | "f#g"       | "f" |
        | "g\\fh"     | "g" |
        | "h\\u00a0i" | "h" |
        | "i.j"       | "i.j" |
        | "\|j k\|"   | "\|j" |

  Rule: A backslash in a name quotes just the next character

    Scenario Outline: It is no escape sequence, and makes a number a name
      Then `(symbol-name (read <text>))` returns `<result>`

      Examples:
        | text                      | result |
        | "\\\\+1"                  | "+1" |
        | "1\\\\2"                  | "12" |
        | "\\\\(*\\\\ 1\\\\ 2\\\\)" | "(* 1 2)" |
        | "a\\\\tb"                 | "atb" |
        | "a\\\\\\\\b"              | "a\\\\b" |
        | "\\\\x41"                 | "x41" |

    Scenario: A needless backslash gives the same symbol
      Then `(eq (read "\\n\\il") nil)` returns `t`

    @observed
    Scenario: A backslash at the very end is unfinished
      Then `(read "a\\")` signals `end-of-file`

  Rule: A symbol prints as its name, with backslashes where the reader needs them

    Scenario Outline: The printed name reads back as a symbol of that name
      Then `(symbol-name (read (prin1-to-string (make-symbol <name>))))` returns `<result>`

      Examples:
        | name       | result |
        | "a b"      | "a b" |
        | "-1"       | "-1" |
        | "1e5"      | "1e5" |
        | "1."       | "1." |
        | "."        | "." |
        | "?a"       | "?a" |
        | "a;b"      | "a;b" |
        | "#a"       | "#a" |
        | "a\\\\b"   | "a\\\\b" |
        | "'a"       | "'a" |
        | "[a]"      | "[a]" |
        | "1.0e+INF" | "1.0e+INF" |

    @observed
    Scenario Outline: Only what would be misread gets a backslash
      Then `(prin1-to-string (make-symbol <name>))` returns `<result>`

      Examples:
        | name  | result |
        | "1+"  | "1+" |
        | "-"   | "-" |
        | "-1"  | "\\\\-1" |
        | "a b" | "a\\\\ b" |
        | "?a"  | "\\\\?a" |
        | "a#b" | "a\\\\#b" |
        | "a,b" | "a\\\\,b" |
        | "1e"  | "1e" |
        | "é"   | "é" |

    @observed @since:29
    Scenario: A point or question mark inside a name is left alone
      Then `(prin1-to-string '(a.b a?))` returns `"(a.b a?)"`

  Rule: A keyword is a constant whose value is itself

    Scenario: It evaluates to itself and cannot be set
      Then `:size` returns `:size`
      And `(setq :size 1)` signals an error

    Scenario: A colon elsewhere in the name makes no keyword
      Then `(list (boundp 'a:b) (boundp ':b))` returns `(nil t)`
