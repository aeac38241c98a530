@needs:calc
Feature: Algebraic Simplifications
  Manual: (calc) Algebraic Simplifications

  Background:
    Given I evaluate `(require 'calc)`

  Rule: Constants move to the end of a sum, except from the start of a difference

    Scenario Outline: Constants in sums
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text        | result      |
        | "1 + x"     | "x + 1"     |
        | "a + 2 + b" | "a + b + 2" |
        | "2 - x"     | "2 - x"     |
        | "1 + x + 2" | "x + 3"     |

  Rule: Like terms merge wherever they stand

    Scenario Outline: Terms that are not neighbours
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text          | result    |
        | "x + y + 2 x" | "y + 3 x" |
        | "x + y - x"   | "y"       |
        | "x y + y x"   | "2 x y"   |
        | "y + x"       | "y + x"   |

  Rule: Products are sorted, and their powers merge wherever they stand

    Scenario Outline: Sorted products
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text           | result         |
        | "b c a"        | "a b c"        |
        | "y x 2"        | "2 x y"        |
        | "x^2 y"        | "y x^2"        |
        | "y^2 x^3"      | "x^3 y^2"      |
        | "g(x) f(y) a"  | "a f(y) g(x)"  |
        | "f(2) f(1)"    | "f(1) f(2)"    |
        | "f(x, y) f(x)" | "f(x) f(x, y)" |
        | "x y x"        | "y x^2"        |
        | "(x + 1) x"    | "x*(x + 1)"    |

    Scenario Outline: A fraction with numerator one becomes a division
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text     | result   |
        | "1:2 x"  | "x / 2"  |
        | "-1:3 x" | "x / -3" |

  Rule: Quotients cancel wherever the factors stand

    Scenario Outline: Cancelled factors
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text                  | result          |
        | "x a / (y a)"         | "x / y"         |
        | "a x^2 b / (c x^3 d)" | "a b / (c d x)" |
        | "y x / x"             | "y"             |
