@needs:calc
Feature: Algebraic Simplifications
  Manual: (calc) Algebraic Simplifications

  Background:
    Given I evaluate `(require 'calc)`

  Rule: Constants move to the end of a sum, except from the start of a difference

    Scenario Outline: A constant is moved behind the other terms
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

    Scenario Outline: Numbers come first, and the other factors in order
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text    | result  |
        | "b c a" | "a b c" |
        | "y x 2" | "2 x y" |

      @observed
      Examples:
        | text           | result         |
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
        | text    | result  |
        | "1:2 x" | "x / 2" |

      @observed
      Examples:
        | text     | result   |
        | "-1:3 x" | "x / -3" |

    @erratum
    Scenario: Any other fraction stays a factor
      Manual says: A fraction that multiplies a formula turns into a product and a division by integers.
      Emacs does: That holds only for a numerator of 1 or -1, so `"2:3 x"` is left as it is.

      Then `(calc-eval "2:3 x")` returns `"2:3 x"`

  Rule: Quotients cancel wherever the factors stand

    Scenario Outline: A factor is cancelled from any place in the numerator
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text          | result  |
        | "x a / (y a)" | "x / y" |
        | "y x / x"     | "y"     |

      @observed
      Examples:
        | text                  | result          |
        | "a x^2 b / (c x^3 d)" | "a b / (c d x)" |
