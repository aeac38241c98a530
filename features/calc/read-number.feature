@needs:calc
Feature: Reading a Number
  Manual: (calc) Formatting Lisp Functions

  Numbers are written in the Lisp forms of the node Data Type Formats.

  Background:
    Given I evaluate `(require 'calc-ext)`

  Rule: A string that holds an integer gives that integer
    Manual: (calc) Integers

    Scenario Outline: Integers of any size and sign
      Then `(math-read-number <text>)` returns `<number>`

      Examples:
        | text                             | number                         |
        | "0"                              | 0                              |
        | "42"                             | 42                             |
        | "007"                            | 7                              |
        | "-42"                            | -42                            |
        | "+42"                            | 42                             |
        | "123456789012345678901234567890" | 123456789012345678901234567890 |

    @observed
    Scenario Outline: Other spellings of an integer
      Then `(math-read-number <text>)` returns `<number>`

      Examples:
        | text        | number  |
        | "_42"       | -42     |
        | "--42"      | 42      |
        | "1 000 000" | 1000000 |

  Rule: A fraction is read in lowest terms
    Manual: (calc) Fractions

    Scenario Outline: Fractions of two and three parts
      Then `(math-read-number <text>)` returns `<number>`

      Examples:
        | text    | number      |
        | "3:4"   | (frac 3 4)  |
        | "6:8"   | (frac 3 4)  |
        | "-3:4"  | (frac -3 4) |
        | "8:4"   | 2           |
        | "0:5"   | 0           |
        | "2:3:4" | (frac 11 4) |

    @observed
    Scenario Outline: Slashes and missing parts in a fraction
      Then `(math-read-number <text>)` returns `<number>`

      Examples:
        | text    | number      |
        | "3/4"   | (frac 3 4)  |
        | "2/3/4" | (frac 11 4) |
        | ":2"    | 1           |
        | "1::3"  | 2           |
        | "1:"    | nil         |
        | "1:0"   | nil         |

    Scenario Outline: The parts of a fraction may have many digits
      Then `(math-read-number <text>)` returns `<result>`

      Examples:
        | text       | result        |
        | "12:34:56" | (frac 353 28) |

    Scenario Outline: Every part of a fraction is in the radix before it
      Then `(math-read-number <text>)` returns `<number>`

      Examples:
        | text      | number     |
        | "16#a:c"  | (frac 5 6) |
        | "2#1:1:1" | 2          |

    Scenario Outline: A fraction in another radix may have long parts
      Then `(math-read-number <text>)` returns `<result>`

      Examples:
        | text         | result        |
        | "16#1f:2a"   | (frac 31 42)  |
        | "16#10:11:f" | (frac 257 15) |

  Rule: A float is a decimal mantissa without trailing zeros, and an exponent
    Manual: (calc) Floats

    Scenario Outline: A point or an exponent makes a float
      Then `(math-read-number <text>)` returns `<number>`

      Examples:
        | text      | number         |
        | "1.5"     | (float 15 -1)  |
        | "1.50"    | (float 15 -1)  |
        | "100."    | (float 1 2)    |
        | ".25"     | (float 25 -2)  |
        | "-0.001"  | (float -1 -3)  |
        | "0.0"     | (float 0 0)    |
        | "1e3"     | (float 1 3)    |
        | "23.5e-2" | (float 235 -3) |

    Scenario Outline: A float is rounded to the current precision, ties away from zero
      Then `(let ((calc-internal-prec <digits>)) (math-read-number <text>))` returns `<number>`

      Examples:
        | text      | digits | number           |
        | "1.2344"  | 4      | (float 1234 -3)  |
        | "1.2345"  | 4      | (float 1235 -3)  |
        | "-1.2345" | 4      | (float -1235 -3) |
        | "9.9995"  | 4      | (float 1 1)      |
        | "1.2345"  | 5      | (float 12345 -4) |

    Scenario Outline: The exponent has limits
      Then `(math-read-number <text>)` returns `<number>`

      Examples:
        | text         | number             |
        | "1e3999999"  | (float 1 3999999)  |
        | "1e4000000"  | nil                |
        | "1e-3999999" | (float 1 -3999999) |
        | "1e-4000000" | nil                |

    @observed
    Scenario Outline: An exponent needs no mantissa
      Then `(math-read-number <text>)` returns `<number>`

      Examples:
        | text   | number      |
        | "e3"   | (float 1 3) |
        | "1E+3" | (float 1 3) |

    @observed
    Scenario Outline: A mantissa can carry a float out of range
      Then `(math-read-number <text>)` signals `<error>`

      Examples:
        | text           | error          |
        | "10e3999999"   | math-overflow  |
        | "0.1e-3999999" | math-underflow |

    Scenario Outline: A float in another radix is converted to decimal
      Then `(math-read-number <text>)` returns `<number>`

      Examples:
        | text           | number                   |
        | "2#1.1"        | (float 15 -1)            |
        | "3#0.1"        | (float 333333333333 -12) |
        | "8#1234567e-4" | (float 835915527344 -10) |

    Scenario Outline: A float in another radix may have long parts
      Then `(math-read-number <text>)` returns `<result>`

      Examples:
        | text      | result               |
        | "16#10.8" | (float 165 -1)       |
        | "8#1e10"  | (float 1073741824 0) |

    Scenario: A point makes a float even in Fraction mode
      Given `calc-prefer-frac` is `t`
      Then `(math-read-number "2#0.1")` returns `(float 5 -1)`

    Scenario Outline: An exponent has at most seven digits
      Then `(math-read-number <text>)` returns `<result>`

      Examples:
        | text         | result      |
        | "1e0000001"  | (float 1 1) |
        | "1e00000001" | nil         |

  Rule: An integer may be written in another radix
    Manual: (calc) Integers

    Scenario Outline: The radix and a hash sign come before the digits
      Then `(math-read-number <text>)` returns `<number>`

      Examples:
        | text     | number |
        | "2#101"  | 5      |
        | "16#ff"  | 255    |
        | "16#FF"  | 255    |
        | "36#z"   | 35     |
        | "-8#17"  | -15    |
        | "16#1e3" | 483    |

    @observed
    Scenario Outline: Two's complement and other marks
      Then `(math-read-number <text>)` returns `<number>`

      Examples:
        | text           | number     |
        | "16##ffffffff" | -1         |
        | "16##7fffffff" | 2147483647 |
        | "16^^ff"       | 255        |
        | "16#f."        | 15         |

    Scenario Outline: A long integer in another radix stays positive
      Then `(math-read-number <text>)` returns `<result>`

      Examples:
        | text          | result     |
        | "16#ffffffff" | 4294967295 |

    @observed
    Scenario Outline: Missing parts in another radix
      Then `(math-read-number <text>)` returns `<result>`

      Examples:
        | text        | result     |
        | "16#:2"     | (frac 1 2) |
        | "16#5:"     | 5          |
        | "16#1::2"   | (frac 3 2) |
        | "16#1:1:10" | nil        |
        | "0#."       | 0          |

    @observed
    Scenario Outline: Two's complement reaches only as far as the word
      Then `(math-read-number <text>)` returns `<result>`

      Examples:
        | text            | result     |
        | "16##1ffffffff" | 8589934591 |

    @observed
    Scenario: A wrong digit in two's complement is an error
      Then `(math-read-number "2##2")` signals `(wrong-type-argument number-or-marker-p nil)`

  Rule: An HMS form has hours, minutes and seconds
    Manual: (calc) HMS Forms

    Scenario Outline: Each part has its mark, and Emacs lets any be left out
      Then `(math-read-number <text>)` returns `<number>`

      Examples:
        | text           | number                  |
        | "1@ 2' 3\\""   | (hms 1 2 3)             |
        | "1h2m3s"       | (hms 1 2 3)             |
        | "1o 2' 3.5\\"" | (hms 1 2 (float 35 -1)) |

      @observed
      Examples:
        | text          | number         |
        | "1@"          | (hms 1 0 0)    |
        | "1@ 2'"       | (hms 1 2 0)    |
        | "1@ 3\\""     | (hms 1 0 3)    |
        | "2' 3\\""     | (hms 0 2 3)    |
        | "3\\""        | (hms 0 0 3)    |
        | "-1@ 2' 3\\"" | (hms -1 -2 -3) |

    Scenario Outline: Minutes are whole, and minutes and seconds stay below sixty
      Then `(math-read-number <text>)` returns `<number>`

      Examples:
        | text             | number                    |
        | "1@ 60'"         | nil                       |
        | "60\\""          | nil                       |
        | "1.5@"           | nil                       |
        | "1@ 2.5'"        | nil                       |
        | "1@ 59' 59.5\\"" | (hms 1 59 (float 595 -1)) |

      @observed
      Examples:
        | text      | number                   |
        | "1@ 59'"  | (hms 1 59 0)             |
        | "59.5\\"" | (hms 0 0 (float 595 -1)) |

    @observed
    Scenario Outline: The last mark may be missing
      Then `(math-read-number <text>)` returns `<number>`

      Examples:
        | text        | number       |
        | "1@ 2"      | (hms 1 2 0)  |
        | "1@ 2' 3"   | (hms 1 2 3)  |
        | "2' 70"     | (hms 0 3 10) |
        | "1@ 59' 70" | nil          |

    @observed
    Scenario Outline: Float seconds have four digits fewer, and vanish when they are tiny
      Then `(math-read-number <text>)` returns `<number>`

      Examples:
        | text               | number                        |
        | "2m1.23456789012s" | (hms 0 2 (float 12345679 -7)) |
        | "2m1e-10s"         | (hms 0 2 (float 1 -10))       |
        | "2m1e-11s"         | (hms 0 2 0)                   |
        | "2m0.s"            | (hms 0 2 0)                   |
        | "0.s"              | (hms 0 0 (float 0 0))         |

    @observed
    Scenario Outline: What follows a mark is read as a number in its own right
      Then `(math-read-number <text>)` returns `<number>`

      Examples:
        | text      | number                |
        | "22@36#m" | (hms 22 22 0)         |
        | "7'+16#f" | (hms 0 7 15)          |
        | "1@2."    | (hms 1 (float 2 0) 0) |
        | "1'0'3s"  | (hms 0 1 3)           |
        | "1@0d"    | (hms 1 0 0)           |
        | "1@0@"    | nil                   |
        | "1'2'"    | nil                   |
        | "1@-2'"   | nil                   |
        | "1'-2"    | nil                   |
        | "1@60"    | nil                   |
        | "60'"     | nil                   |
        | "1@x"     | nil                   |
        | "16#1'"   | nil                   |
        | "8#1:1s"  | nil                   |
        | "8#1:1d"  | nil                   |
        | "8#1:1@"  | nil                   |
        | "16#f@"   | nil                   |
        | "0.'3s"   | (hms 0 0 3)           |

    @observed
    Scenario Outline: Degrees may be spelled out
      Then `(math-read-number <text>)` returns `(hms 1 2 0)`

      Examples:
        | text     |
        | "1d2"    |
        | "1de2"   |
        | "1dg2"   |
        | "1DEG2M" |
        | "01d2"   |

    @observed
    Scenario Outline: A whole float as the leading part is an error
      Then `(math-read-number <text>)` signals `(wrong-type-argument number-or-marker-p <float>)`

      Examples:
        | text    | float       |
        | "1.@"   | (float 1 0) |
        | "1.@@"  | (float 1 0) |
        | "0@2."  | (float 2 0) |
        | "2.'70" | (float 2 0) |
        | "1@2.'" | (float 2 0) |
        | "1.@0'" | (float 1 0) |

    @observed
    Scenario Outline: Sixty is carried once, and once more for each sign, blank or part joined on
      Then `(math-read-number <text>)` returns `<number>`

      Examples:
        | text            | number                        |
        | "1'900"         | (hms 0 2 840)                 |
        | "1'  900"       | (hms 0 4 720)                 |
        | "-1'900"        | (hms 0 -3 -780)               |
        | "1@1'900"       | (hms 1 4 720)                 |
        | "0@1'900"       | (hms 0 3 780)                 |
        | "1'900+/-1"     | (sdev (hms 0 3 780) 1)        |
        | "130'0s"        | (hms 1 70 0)                  |
        | "130'1s"        | (hms 2 10 1)                  |
        | "7'2123456789." | (hms 0 8 (float 212345674 1)) |

    @observed
    Scenario Outline: Marks in capitals, and amounts that a part cannot have
      Then `(math-read-number <text>)` returns `<result>`

      Examples:
        | text     | result       |
        | "1H2M3S" | (hms 1 2 3)  |
        | "1:2@"   | nil          |
        | "1@1:2"  | nil          |
        | "1.5'"   | nil          |
        | "-1s"    | (hms 0 0 -1) |
        | "1'-2s"  | nil          |
        | "1s2"    | nil          |
        | "0'0'0@" | nil          |

  Rule: Any other string gives nil

    Scenario Outline: Text that is no number
      Then `(math-read-number <text>)` returns `<number>`

      Examples:
        | text     | number |
        | ""       | nil    |
        | "x"      | nil    |
        | "1x"     | nil    |
        | "1+2"    | nil    |
        | "."      | nil    |
        | "1.2.3"  | nil    |
        | "1,000"  | nil    |
        | "(1, 2)" | nil    |
        | "[1]"    | nil    |
        | "inf"    | nil    |
        | "-x"     | nil    |
        | "xe1"    | nil    |

    @erratum
    Scenario Outline: Modulo forms and error forms count as numbers
      Manual says: A string that is no integer, fraction, float or HMS form gives nil.
      Emacs does: It also reads modulo forms and error forms, so "17 mod 5" gives `(mod 2 5)`.

      Then `(math-read-number <text>)` returns `<number>`

      Examples:
        | text        | number                |
        | "17 mod 5"  | (mod 2 5)             |
        | "1 +/- 0.5" | (sdev 1 (float 5 -1)) |
        | "1 +/- 0"   | 1                     |
        | "1 +/- -2"  | (sdev 1 2)            |

    @observed
    Scenario Outline: A leading sign applies to the whole form
      Then `(math-read-number <text>)` returns `<number>`

      Examples:
        | text        | number                       |
        | "-1 mod 5"  | (mod 4 5)                    |
        | "-1 +/- 2"  | (sdev -1 2)                  |
        | "-1 mod 0"  | (neg (calcFunc-makemod 1 0)) |
        | "--1 mod 0" | (calcFunc-makemod 1 0)       |

    @observed
    Scenario: The argument must be a string
      Then `(math-read-number 5)` signals `wrong-type-argument`

    Scenario Outline: A number with other text before or after it
      Then `(math-read-number <text>)` returns `<result>`

      Examples:
        | text        | result |
        | "x1:2"      | nil    |
        | "1:2x"      | nil    |
        | "x16#f"     | nil    |
        | "x16#1:2"   | nil    |
        | "x16#1:1:2" | nil    |
        | "x16#1.8"   | nil    |
        | "16#1.8!"   | nil    |
        | "8#1e1!"    | nil    |
        | "1e3x"      | nil    |
        | "1:2e3"     | nil    |
        | "1mod2e!"   | nil    |

    @observed
    Scenario Outline: Both halves of a modulo or error form are plain numbers
      Then `(math-read-number <text>)` returns `<result>`

      Examples:
        | text        | result       |
        | "10mod12"   | (mod 10 12)  |
        | "10+/-12"   | (sdev 10 12) |
        | "xmod2"     | nil          |
        | "1modx"     | nil          |
        | "1mod2mod3" | nil          |
        | "1+/-2+/-3" | nil          |
        | "1mod2+/-3" | nil          |

    Scenario Outline: A digit must belong to its radix
      Then `(math-read-number <text>)` returns `<number>`

      Examples:
        | text    | number |
        | "2#102" | nil    |
        | "8#1.9" | nil    |
        | "2#1:2" | nil    |
        | "2#2e1" | nil    |

    Scenario Outline: A digit outside the radix spoils any part
      Then `(math-read-number <text>)` returns `<result>`

      Examples:
        | text      | result |
        | "2#2:1"   | nil    |
        | "2#2:1:1" | nil    |
        | "8#9.1"   | nil    |

  Rule: An integer may be written as the current language writes it
    Manual: (calc) C FORTRAN Pascal

    @observed
    Scenario Outline: Octal and hexadecimal in C and Pascal
      Given I evaluate `(calc-set-language '<language> nil t)`
      Then `(math-read-number <text>)` returns `<number>`

      Examples:
        | language | text    | number         |
        | c        | "010"   | 8              |
        | c        | "10"    | 10             |
        | c        | "0x1f"  | 31             |
        | c        | "010.5" | (float 105 -1) |
        | c        | "010e1" | (float 1 2)    |
        | c        | "$1f"   | nil            |
        | pascal   | "$1f"   | 31             |
        | c        | "10x1f" | nil            |
        | c        | "0x1fg" | nil            |
        | pascal   | "1$1f"  | nil            |
        | pascal   | "$1fg"  | nil            |
        | pascal   | "010"   | 10             |
        | nil      | "0x1f"  | nil            |

    @observed
    Scenario Outline: In C the parts of a number are octal too
      Given I evaluate `(calc-set-language 'c nil t)`
      Then `(math-read-number <text>)` returns `<number>`

      Examples:
        | text      | number        |
        | "09"      | nil           |
        | "2#1e09"  | nil           |
        | "1:010"   | (frac 1 8)    |
        | "010@"    | (hms 8 0 0)   |
        | "2#1e010" | (float 256 0) |

    @observed
    Scenario: Giac has C's octal, but not its hexadecimal
      Given I evaluate `(require 'calc-lang)`
      And `calc-language` is `'giac`
      Then `(math-read-number "010")` returns `8`
      And `(math-read-number "0x10")` returns `nil`

    @observed
    Scenario Outline: DECIMAL keeps a plain run of digits from being octal
      Given I evaluate `(calc-set-language 'c nil t)`
      Then `(math-read-number <text> t)` returns `<number>`

      Examples:
        | text    | number |
        | "010"   | 10     |
        | " 010 " | 10     |
        | "0 10"  | 8      |
        | "-010"  | -8     |
        | "0x10"  | 16     |
