@needs:calc
Feature: Grouping Digits
  Manual: (calc) Grouping Digits

  Background:
    Given I evaluate `(require 'calc-ext)`

  Rule: Grouping mode puts commas between clumps of three or four digits, according to the radix

    Scenario: Digits are not grouped at first
      Then `(math-format-number 1234567)` returns `"1234567"`

    Scenario Outline: The usual size of a group
      Given `calc-group-digits` is `t`
      And `calc-number-radix` is `<radix>`
      Then `(math-format-number '<number>)` returns `<result>`

      Examples:
        | radix | number             | result          |
        | 10    | 999                | "999"           |
        | 10    | 1000               | "1,000"         |
        | 10    | -123456            | "-123,456"      |
        | 10    | 1234567            | "1,234,567"     |
        | 10    | (frac 12345 67891) | "12,345:67,891" |

      @observed
      Examples:
        | radix | number  | result        |
        | 16    | 1048575 | "16#F,FFFF"   |
        | 2     | 255     | "2#1111,1111" |
        | 8     | 4096    | "8#10,000"    |

    @observed
    Scenario: An HMS form is not grouped
      Given `calc-group-digits` is `t`
      Then `(math-format-number '(hms 12345 0 0))` returns `"12345@ 0' 0\""`

  Rule: A number sets the size of a group, and a negative one also groups the digits after the point

    Scenario Outline: A float under a chosen size
      Given `calc-group-digits` is `<size>`
      Then `(math-format-number '(float 12345678901 -5))` returns `<result>`

      Examples:
        | size | result             |
        | t    | "123,456.78901"    |
        | 2    | "12,34,56.78901"   |
        | -2   | "12,34,56.78,90,1" |
        | -3   | "123,456.789,01"   |

    @observed
    Scenario: An exponent is not grouped
      Given `calc-group-digits` is `-3`
      Then `(math-format-number '(float 12345 2000))` returns `"1.234,5e2004"`

  Rule: Any character may separate the groups

    Scenario: A blank between groups
      Given `calc-group-digits` is `t`
      And `calc-group-char` is `" "`
      Then `(math-format-number 1234567)` returns `"1 234 567"`

    Scenario: The separator alone turns nothing on
      Given `calc-group-char` is `" "`
      Then `(math-format-number 1234567)` returns `"1234567"`
