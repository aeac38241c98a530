@needs:calc
Feature: Standard Forms of Data
  Manual: (calc) Data Types

  Background:
    Given I evaluate `(require 'calc)`

  Rule: Evaluation brings each kind of object into its standard form

    Scenario Outline: Modulo forms lie between zero and the modulus
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text         | result      |
        | "17 mod 5"   | "2 mod 5"   |
        | "(-1) mod 5" | "4 mod 5"   |
        | "2 mod 5"    | "2 mod 5"   |
        | "5.5 mod 2"  | "1.5 mod 2" |

    Scenario Outline: The error of an error form is positive
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text       | result    |
        | "1 +/- 2"  | "1 +/- 2" |
        | "1 +/- -2" | "1 +/- 2" |
        | "1 +/- 0"  | "1"       |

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

    Scenario Outline: A negative HMS form keeps its parts
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text          | result        |
        | "1@ 2' 3\\""  | "1@ 2' 3\\""  |
        | "-1@ 2' 3\\"" | "-1@ 2' 3\\"" |

    Scenario Outline: A percentage is a hundredth
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text   | result  |
        | "25%"  | "0.25"  |
        | "200%" | "2"     |
        | "1:2%" | "1:200" |
