@needs:calc
Feature: Integer Truncation
  Manual: (calc) Integer Truncation

  Background:
    Given I evaluate `(require 'calc)`

  Rule: floor, ceil, trunc and round give a neighbouring integer

    Scenario Outline: Each function on either side of zero
      Then `(calc-eval "floor(<x>), ceil(<x>), trunc(<x>), round(<x>)")` returns `<results>`

      Examples:
        | x    | results          |
        | 3.4  | "3, 4, 3, 3"     |
        | 3.5  | "3, 4, 3, 4"     |
        | -3.4 | "-4, -3, -3, -3" |
        | -3.5 | "-4, -3, -3, -4" |
        | 7:2  | "3, 4, 3, 4"     |
        | 4    | "4, 4, 4, 4"     |

    Scenario: A whole float that fills the precision is not rounded up
      Then `(calc-eval '("round(1234.), round(-1234.)" calc-internal-prec 4))` returns `"1234, -1234"`
