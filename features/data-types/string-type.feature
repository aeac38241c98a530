Feature: String Type
  Manual: (elisp) String Type

  Rule: A string evaluates to itself

    Scenario: The value is the very same string
      Then `(let ((s (copy-sequence "a"))) (list (eq (eval s) s) (eq (eval s) (copy-sequence s))))` returns `(t nil)`
      And `(eval "car")` returns `"car"`

  Rule: In a string a backslash quotes, or starts an escape as in a character
    Manual: (elisp) Syntax for Strings

    Scenario Outline: The string holds these codes
      Then `(append <string> nil)` returns `<result>`

      Examples:
        | string      | result |
        | "\\""       | (34) |
        | "\\\\"      | (92) |
        | "a\\r"      | (97 13) |
        | "a\\^Ib"    | (97 9 98) |
        | "\\e\\d\\a" | (27 127 7) |
        | "\\q"       | (113) |
        | "\\u00e0"   | (224) |

    Scenario: Only the quote and the backslash are escaped in print
      Then `(append (prin1-to-string "\"\\\t'") nil)` returns `(34 92 34 92 92 9 39 34)`

    @observed
    Scenario: A dash after backslash s stays a dash
      Then `(append "\s-a" nil)` returns `(32 45 97)`

  Rule: A newline is part of a string unless it is escaped, and an escaped space is dropped
    Manual: (elisp) Syntax for Strings

    Scenario Outline: The escaped character leaves nothing behind
      Then `(append (read <text>) nil)` returns `<result>`

      Examples:
        | text               | result |
        | "\\"a\\nb\\""      | (97 10 98) |
        | "\\"a\\\\\\nb\\""  | (97 98) |
        | "\\"a\\\\\\n b\\"" | (97 32 98) |
        | "\\"a\\\\ b\\""    | (97 98) |

  Rule: Byte escapes alone make a unibyte string, and a non-ASCII character makes it multibyte
    Manual: (elisp) Non-ASCII in Strings

    Scenario Outline: The escapes decide the representation
      Then `(list (multibyte-string-p <string>) (aref <string> 0))` returns `<result>`

      Examples:
        | string    | result |
        | "\\340"   | (nil 224) |
        | "\\xe0"   | (nil 224) |
        | "à"       | (t 224) |
        | "\\u00e0" | (t 224) |
        | "\\x0e0"  | (t 224) |
        | "\\x100"  | (t 256) |
        | "\\400"   | (t 256) |

    @observed
    Scenario: Beside a multibyte character a byte escape is a raw byte
      Then `(append "\340é" nil)` returns `(4194272 233)`

    @erratum
    Scenario: A Unicode escape for an ASCII character leaves the string unibyte
      Manual says: Any Unicode escape makes the string multibyte, even one for ASCII.
      Emacs does: `multibyte-string-p` of such a string is `nil`.

      Then `(multibyte-string-p (read "\"\\u0041\""))` returns `nil`

  Rule: A numeric escape ends at the first character that is not one of its digits
    Manual: (elisp) Non-ASCII in Strings

    Scenario Outline: An escaped space ends it early
      Then `(append <string> nil)` returns `<result>`

      Examples:
        | string      | result |
        | "\\x41g"    | (65 103) |
        | "\\x41b"    | (1051) |
        | "\\x41\\ b" | (65 98) |
        | "\\18"      | (1 56) |
        | "\\1\\ 1"   | (1 49) |
        | "\\1011"    | (65 49) |
        | "\\u00411"  | (65 49) |

  Rule: A string holds ASCII control characters, and meta as bit 7
    Manual: (elisp) Nonprinting Characters

    Scenario Outline: Control and meta give codes below 256
      Then `(append <string> nil)` returns `<result>`

      Examples:
        | string       | result |
        | "\\C-a\\C-A" | (1 1) |
        | "\\^?"       | (127) |
        | "\\M-a"      | (225) |
        | "\\M-\\C-a"  | (129) |

    Scenario Outline: Any other modifier is an error
      Then `(read <text>)` signals an error

      Examples:
        | text            |
        | "\\"\\\\C-%\\"" |
        | "\\"\\\\H-a\\"" |
        | "\\"\\\\A-a\\"" |
        | "\\"\\\\M-λ\\"" |

    @observed
    Scenario: Shift gives a capital, and control with space gives zero
      Then `(append (read "\"\\S-a\\C- \"") nil)` returns `(65 0)`

  Rule: #( gives ranges of a string their properties, as text-properties-at shows
    Manual: (elisp) Text Props and Strings

    Scenario Outline: A range includes its start and not its end
      Then `(text-properties-at <index> (read "#(\"foo bar\" 0 3 (face bold) 4 7 (face italic))"))` returns `<result>`

      Examples:
        | index | result |
        | 0     | (face bold) |
        | 2     | (face bold) |
        | 3     | nil |
        | 4     | (face italic) |

    Scenario: The printed form leaves out ranges with no properties
      Then `(prin1-to-string (read "#(\"abc\" 0 1 (p 1) 1 2 nil 2 3 (q \"x\"))"))` returns `"#(\"abc\" 0 1 (p 1) 2 3 (q \"x\"))"`
      And `(prin1-to-string (read "#(\"abc\")"))` returns `"\"abc\""`

    @observed
    Scenario: A later range replaces the properties of an earlier one
      Then `(prin1-to-string (read "#(\"ab\" 0 2 (p 1) 2 1 (q 2))"))` returns `"#(\"ab\" 0 1 (p 1) 1 2 (q 2))"`

    @observed
    Scenario Outline: Malformed property data is an error
      Then `(read <text>)` signals `<result>`

      Examples:
        | text                   | result |
        | "#(a)"                 | (invalid-read-syntax "#") |
        | "#(\\"a\\" 0 1)"       | (invalid-read-syntax "Invalid string property list") |
        | "#(\\"a\\" 0 2 (p 1))" | (args-out-of-range 0 2) |
        | "#(\\"a\\" x 1 (p 1))" | (wrong-type-argument integer-or-marker-p x) |
        | "#(\\"a\\" 0 1 (p))"   | (error "Odd length text property list") |
