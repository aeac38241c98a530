@needs:calc
Feature: Radix Modes
  Manual: (calc) Radix Modes

  Background:
    Given I evaluate `(require 'calc-ext)`

  Rule: A number is shown in the current radix, from 2 to 36, with letters for the digits beyond 9

    Scenario Outline: An integer in another radix
      Given `calc-number-radix` is `<radix>`
      Then `(math-format-number <number>)` returns `<result>`

      Examples:
        | radix | number | result   |
        | 2     | 5      | "2#101"  |
        | 8     | 64     | "8#100"  |
        | 10    | 255    | "255"    |
        | 16    | 255    | "16#FF"  |
        | 16    | -255   | "-16#FF" |
        | 16    | 0      | "16#0"   |
        | 36    | 35     | "36#Z"   |

    @observed
    Scenario: An HMS form stays decimal
      Given `calc-number-radix` is `16`
      Then `(math-format-number '(hms 17 17 17))` returns `"17@ 17' 17\""`

  Rule: A fraction is shown in the current radix
    Manual: (calc) Fractions

    Scenario: A fraction names its radix once
      Given `calc-number-radix` is `16`
      Then `(math-format-number '(frac 17 31))` returns `"16#11:1F"`
      And `(math-format-number '(frac -1 16))` returns `"-16#1:10"`

  Rule: A float is shown in the current radix
    Manual: (calc) Floats

    Scenario: A float has digits of that radix after the point
      Given `calc-number-radix` is `2`
      Then `(math-format-number '(float 25 -1))` returns `"2#10.1"`
      And `(math-format-number '(float 0 0))` returns `"2#0."`

    @observed
    Scenario: A float gets as many digits as the precision is worth
      Given `calc-number-radix` is `16`
      Then `(math-format-number '(float 1 -1))` returns `"16#0.19999999A"`

    @observed
    Scenario Outline: Where e is a digit, an exponent is written as a power of the radix
      Given `calc-number-radix` is `<radix>`
      Then `(math-format-number '(float 1 20))` returns `<result>`

      Examples:
        | radix | result                  |
        | 8     | "8#1.265707274266e22"   |
        | 14    | "14#3.3CB3BB44Ae17"     |
        | 15    | "15#1.035749E26*15.^17" |
        | 16    | "16#5.6BC75E2D*16.^16"  |

  Rule: With leading zeros, an integer has at least as many digits as the largest one that fits in a word

    Scenario Outline: Padding to the word size
      Given `calc-leading-zeros` is `t`
      And `calc-number-radix` is `<radix>`
      And `calc-word-size` is `<size>`
      Then `(math-format-number <number>)` returns `<result>`

      Examples:
        | radix | size | number | result        |
        | 2     | 8    | 5      | "2#00000101"  |
        | 2     | -8   | 5      | "2#00000101"  |
        | 16    | 32   | 255    | "16#000000FF" |
        | 16    | 9    | 1      | "16#001"      |
        | 10    | 8    | 7      | "007"         |
        | 10    | 8    | -7     | "-007"        |
        | 10    | 8    | 12345  | "12345"       |

    Scenario: A float is not padded
      Given `calc-leading-zeros` is `t`
      Then `(math-format-number '(float 15 -1))` returns `"1.5"`
