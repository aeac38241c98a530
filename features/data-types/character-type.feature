Feature: Character Type
  Manual: (elisp) Character Type

  Rule: A character is an integer

    Scenario: It is the same object as its code, and prints as that
      Then `(eq ?A 65)` returns `t`
      And `(type-of ?A)` returns `integer`
      And `(prin1-to-string ?A)` returns `"65"`

    Scenario: A string holds codes beyond those of Unicode
      Then `(aref (concat '(4194175)) 0)` returns `4194175`
      And `(concat '(4194304))` signals an error

  Rule: A question mark and a character stand for its code
    Manual: (elisp) Basic Char Syntax

    Scenario Outline: The code is that of the whole character
      Then `'<text>` returns `<result>`

      Examples:
        | text | result |
        | ?Q | 81 |
        | ?q | 113 |
        | ?0 | 48 |
        | ?+ | 43 |
        | ?? | 63 |
        | ?é | 233 |
        | ?😀 | 128512 |

    Scenario Outline: A backslash takes away a special meaning, or does nothing
      Then `(read <text>)` returns `<result>`

      Examples:
        | text        | result |
        | "?\\\\("    | 40 |
        | "?\\\\\\\\" | 92 |
        | "?\\\\\\""  | 34 |
        | "?\\\\+"    | 43 |
        | "?\\\\q"    | 113 |
        | "?\\\\ "    | 32 |
        | "?\\\\é"    | 233 |

    @observed
    Scenario: A letter may not follow at once, though a delimiter may
      Then `(read "?ab")` signals `invalid-read-syntax`
      And `(read "?\\sa")` signals `invalid-read-syntax`
      And `(read "(?a?b ?c(d))")` returns `(97 98 99 (d))`

    @observed
    Scenario: A bare space or tab needs no delimiter after it
      Then `(read "(? a ?\tb)")` returns `(32 a 9 b)`

    @observed
    Scenario: A question mark alone is unfinished
      Then `(read "?")` signals `end-of-file`

  Rule: Ten letters after a backslash name control characters and the space
    Manual: (elisp) Basic Char Syntax

    Scenario Outline: Each letter has its code
      Then `'<text>` returns `<result>`

      Examples:
        | text     | result |
        | ?\\a | 7 |
        | ?\\b | 8 |
        | ?\\t | 9 |
        | ?\\n | 10 |
        | ?\\v | 11 |
        | ?\\f | 12 |
        | ?\\r | 13 |
        | ?\\e | 27 |
        | ?\\s | 32 |
        | ?\\d | 127 |

  Rule: A character can be written by its Unicode value
    Manual: (elisp) General Escape Syntax

    Scenario Outline: The digits are hexadecimal in either case
      Then `'<text>` returns `<result>`

      Examples:
        | text              | result |
        | ?\\u00e0      | 224 |
        | ?\\u03BB      | 955 |
        | ?\\U0001F600  | 128512 |
        | ?\\U0010FFFF  | 1114111 |
        | ?\\N{U+E0}    | 224 |
        | ?\\N{U+1f600} | 128512 |

    Scenario Outline: A value beyond Unicode is an error
      Then `(read <text>)` signals an error

      Examples:
        | text               |
        | "?\\\\U00110000"   |
        | "?\\\\N{U+110000}" |

    @observed
    Scenario Outline: Too few digits, a surrogate by name or no brace is an error
      Then `(read <text>)` signals an error

      Examples:
        | text             |
        | "?\\\\u12 "      |
        | "?\\\\U0011"     |
        | "?\\\\N{U+D800}" |
        | "?\\\\Na"        |

  Rule: A character can be written by its code in hexadecimal or octal
    Manual: (elisp) General Escape Syntax

    Scenario Outline: Hexadecimal takes any number of digits, and octal up to three
      Then `'<text>` returns `<result>`

      Examples:
        | text           | result |
        | ?\\x1      | 1 |
        | ?\\x41     | 65 |
        | ?\\xe0     | 224 |
        | ?\\x000041 | 65 |
        | ?\\x3fff7f | 4194175 |
        | ?\\0       | 0 |
        | ?\\101     | 65 |
        | ?\\351     | 233 |
        | ?\\777     | 511 |

    @observed
    Scenario: An 8 is no octal digit
      Then `(read "?\\8")` returns `56`

    @observed @since:30
    Scenario: A hexadecimal escape needs a digit
      Then `(read "?\\x ")` signals an error

  Rule: \^ and \C- make the ASCII control character where there is one
    Manual: (elisp) Ctl-Char Syntax

    Scenario Outline: The case of the letter makes no difference
      Then `(read <text>)` returns `<result>`

      Examples:
        | text           | result |
        | "?\\\\^I"      | 9 |
        | "?\\\\^i"      | 9 |
        | "?\\\\C-i"     | 9 |
        | "?\\\\C-I"     | 9 |
        | "?\\\\C-@"     | 0 |
        | "?\\\\C-z"     | 26 |
        | "?\\\\C-_"     | 31 |
        | "?\\\\C-\\\\[" | 27 |

    Scenario Outline: The control of a question mark is DEL
      Then `'<text>` returns `<result>`

      Examples:
        | text       | result |
        | ?\\^?  | 127 |
        | ?\\C-? | 127 |

    Scenario Outline: Any other character gets bit 26
      Then `(- '<text> 67108864)` returns `<result>`

      Examples:
        | text             | result |
        | ?\\C-%       | 37 |
        | ?\\^1        | 49 |
        | ?\\C-{       | 123 |
        | ?\\C-\\s   | 32 |
        | ?\\C-λ       | 955 |
        | ?\\C-\\C-a | 1 |

  Rule: \M- sets bit 27 of any character
    Manual: (elisp) Meta-Char Syntax

    Scenario Outline: It combines with the other syntaxes in any order
      Then `(- '<text> 134217728)` returns `<result>`

      Examples:
        | text             | result |
        | ?\\M-A       | 65 |
        | ?\\M-a       | 97 |
        | ?\\M-\\101 | 65 |
        | ?\\M-\\C-b | 2 |
        | ?\\C-\\M-b | 2 |
        | ?\\M-\\n   | 10 |
        | ?\\M-\\M-a | 97 |

    @observed
    Scenario: The dash may not be left out
      Then `(read "?\\Ma")` signals an error

  Rule: Shift, hyper, super and alt have bits 25 down to 22
    Manual: (elisp) Other Char Bits

    Scenario Outline: Each prefix adds its bit, and its case matters
      Then `'<text>` returns `<result>`

      Examples:
        | text                   | result |
        | ?\\C-\\S-o       | 33554447 |
        | ?\\C-\\S-O       | 33554447 |
        | ?\\H-a             | 16777313 |
        | ?\\s-a             | 8388705 |
        | ?\\A-a             | 4194401 |
        | ?\\H-\\M-\\A-x | 155189368 |

    @observed
    Scenario: Shift does not change the case of a letter
      Then `(- (read "?\\S-a") 33554432)` returns `97`
