@needs:calc
Feature: Formatting a Number
  Manual: (calc) Formatting Lisp Functions

  Formulas are written in the Lisp forms of the node Data Type Formats.

  Background:
    Given I evaluate `(require 'calc-ext)`

  Rule: math-format-number writes a real number as a string

    Scenario Outline: An integer, a fraction or a float
      Then `(math-format-number '<number>)` returns `<result>`

      Examples:
        | number                         | result                           |
        | 0                              | "0"                              |
        | -17                            | "-17"                            |
        | 123456789012345678901234567890 | "123456789012345678901234567890" |
        | (frac 3 4)                     | "3:4"                            |
        | (frac -8 3)                    | "-8:3"                           |
        | (float 15 -1)                  | "1.5"                            |
        | (float -25 -2)                 | "-0.25"                          |
        | (float 3 0)                    | "3."                             |
        | (float 0 0)                    | "0."                             |

  Rule: It writes complex numbers and HMS forms too

    Scenario Outline: A number of several parts
      Then `(math-format-number '<number>)` returns `<result>`

      Examples:
        | number                           | result        |
        | (cplx 1 2)                       | "(1, 2)"      |
        | (cplx (float -15 -1) (frac 1 2)) | "(-1.5, 1:2)" |
        | (polar 2 30)                     | "(2; 30)"     |
        | (hms 1 2 3)                      | "1@ 2' 3\\""  |

      @observed
      Examples:
        | number                    | result          |
        | (hms 0 -2 (float -35 -1)) | "-0@ 2' 3.5\\"" |

    @observed
    Scenario: A complex number with no imaginary part is written as a real one
      Then `(math-format-number '(cplx 5 0))` returns `"5"`

    @observed
    Scenario: A formula is written as Lisp data
      Then `(math-format-number '(+ 1 2))` returns `"(+ 1 2)"`
      And `(math-format-number 'word)` returns `"word"`

  Rule: A second argument is the precedence of the operator that the number stands beside

    @observed
    Scenario Outline: A float that is written as a product gets parentheses
      Given `calc-number-radix` is `16`
      Then `(math-format-number '(float 1 30) <precedence>)` returns `<result>`

      Examples:
        | precedence | result                  |
        | nil        | "16#C.9F2C9CD*16.^24"   |
        | 191        | "16#C.9F2C9CD*16.^24"   |
        | 192        | "(16#C.9F2C9CD*16.^24)" |

    @observed
    Scenario: A complex number that is written as a sum comes as a composition
      Given `calc-complex-format` is `'i`
      Then `(math-composition-to-string (math-format-number '(cplx 1 2) 1000))` returns `"(1 + 2 i)"`
      And `(stringp (math-format-number '(cplx 1 2) 0))` returns `nil`

    @observed
    Scenario: Other numbers stay bare
      Then `(math-format-number '(frac -1 2) 1000)` returns `"-1:2"`
