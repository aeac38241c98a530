@needs:calc
Feature: Standard Forms of Data
  Manual: (calc) Data Types

  Background:
    Given I evaluate `(require 'calc)`

  Rule: A modulo form is reduced by its modulus
    Manual: (calc) Modulo Forms

    Scenario Outline: Modulo forms lie between zero and the modulus
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text         | result      |
        | "17 mod 5"   | "2 mod 5"   |
        | "(-1) mod 5" | "4 mod 5"   |
        | "2 mod 5"    | "2 mod 5"   |
        | "5.5 mod 2"  | "1.5 mod 2" |

  Rule: An error form has a positive error, or is a plain number
    Manual: (calc) Error Forms

    Scenario Outline: The error of an error form is positive
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text       | result    |
        | "1 +/- 2"  | "1 +/- 2" |
        | "1 +/- -2" | "1 +/- 2" |
        | "1 +/- 0"  | "1"       |

  Rule: An interval stays one unless it is closed around a single number
    Manual: (calc) Interval Forms

    Scenario Outline: A closed interval of one number is that number
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text           | result     |
        | "[1 .. 1 + 1]" | "[1 .. 2]" |
        | "[3 .. 3]"     | "3"        |
        | "[3 .. 3)"     | "[3 .. 3)" |

    @observed
    Scenario Outline: An empty interval shrinks to its lower limit
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text       | result     |
        | "[3 .. 2]" | "[3 .. 3)" |
        | "(3 .. 2]" | "(3 .. 3]" |

  Rule: An HMS form is shown with a mark after each part
    Manual: (calc) HMS Forms

    Scenario Outline: A negative HMS form keeps its parts
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text         | result       |
        | "1@ 2' 3\\"" | "1@ 2' 3\\"" |

      @observed
      Examples:
        | text          | result        |
        | "-1@ 2' 3\\"" | "-1@ 2' 3\\"" |

    Scenario: Each part is shown as it is stored
      Then `(calc-eval '(hms 23 30 (float 1575 -2)))` returns `"23@ 30' 15.75\""`

  Rule: The percent sign divides by a hundred
    Manual: (calc) Percentages

    Scenario Outline: A percentage is a hundredth
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text   | result  |
        | "25%"  | "0.25"  |
        | "200%" | "2"     |
        | "1:2%" | "1:200" |
