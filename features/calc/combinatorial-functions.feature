@needs:calc
Feature: Factorials
  Manual: (calc) Combinatorial Functions

  Background:
    Given I evaluate `(require 'calc)`

  Rule: The factorial of a natural number is exact, and that of a whole float is a float

    Scenario Outline: The factorial of an integer and of a whole float
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text   | result                       |
        | "0!"   | "1"                          |
        | "1!"   | "1"                          |
        | "5!"   | "120"                        |
        | "25!"  | "15511210043330985984000000" |
        | "5.!"  | "120."                       |
        | "25.!" | "1.55112100433e25"           |

    @observed
    Scenario: The factorial of a small float is rounded only once
      Then `(calc-eval '("19.!" calc-internal-prec 4))` returns `"1.216e17"`

  Rule: A double factorial multiplies every other number

    Scenario Outline: The double factorial of an odd and of an even number
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text  | result |
        | "7!!" | "105"  |
        | "8!!" | "384"  |

      @observed
      Examples:
        | text  | result |
        | "0!!" | "1"    |
        | "1!!" | "1"    |
