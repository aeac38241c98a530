@needs:calc
Feature: Logical Operations
  Manual: (calc) Logical Operations

  Background:
    Given I evaluate `(require 'calc)`

  Rule: A comparison of numbers is 1 when it holds and 0 when it does not

    Scenario Outline: Each relation for each order
      Then `(calc-eval "<a> < <b>, <a> <= <b>, <a> = <b>, <a> != <b>, <a> >= <b>, <a> > <b>")` returns `<results>`

      Examples:
        | a   | b   | results            |
        | 1   | 2   | "1, 1, 0, 1, 0, 0" |
        | 2   | 1   | "0, 0, 0, 1, 1, 1" |
        | 1:2 | 0.5 | "0, 1, 1, 0, 1, 0" |

    Scenario Outline: A chain tests both limits
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text         | result |
        | "1 < 2 < 3"  | "1"    |
        | "1 < 1 < 3"  | "0"    |
        | "1 <= 1 < 3" | "1"    |
        | "1 < 3 < 3"  | "0"    |
        | "1 < 3 <= 3" | "1"    |

  Rule: Zero is false and every other number is true

    Scenario: Of two true operands either one is the result
      Then `(member (calc-eval "2 && 3") '("2" "3"))` returns non-nil
      And `(member (calc-eval "2 || 3") '("2" "3"))` returns non-nil

    Scenario Outline: And, or and not
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text       | result |
        | "0 && 3"   | "0"    |
        | "0 \|\| 3" | "3"    |
        | "!0"       | "1"    |
        | "!2"       | "0"    |

      @observed
      Examples:
        | text       | result |
        | "2 && 3"   | "3"    |
        | "2 \|\| 3" | "2"    |

    Scenario Outline: A condition picks one branch
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text                    | result |
        | "2 ? x : y"             | "x"    |
        | "0 ? x : y"             | "y"    |
        | "1 < 2 ? 3 + 4 : 1 / 0" | "7"    |
