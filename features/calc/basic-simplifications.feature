@needs:calc
Feature: Basic Simplifications
  Manual: (calc) Basic Simplifications

  Background:
    Given I evaluate `(require 'calc)`

  Rule: Arguments are simplified even when the function is unknown

    Scenario Outline: Calls of unknown functions
      Then `(calc-eval '(<text> calc-simplify-mode nil))` returns `<result>`

      Examples:
        | text               | result       |
        | "f(1 + 2)"         | "f(3)"       |
        | "f(g(2 3), x + 0)" | "f(g(6), x)" |

  Rule: Sums lose zeros and merge neighbouring terms that differ only in a number

    Scenario Outline: Zeros vanish and like neighbours merge
      Then `(calc-eval '(<text> calc-simplify-mode nil))` returns `<result>`

      Examples:
        | text                    | result        |
        | "x + 0"                 | "x"           |
        | "0 - x"                 | "-x"          |
        | "x + x"                 | "2 x"         |
        | "2 x + 3 x"             | "5 x"         |
        | "x - x"                 | "0"           |
        | "a + b + b + c"         | "a + 2 b + c" |
        | "2 (x + y) + 3 (x + y)" | "5 (x + y)"   |

      @observed
      Examples:
        | text            | result  |
        | "x + 1 + 2"     | "x + 3" |
        | "x / 2 + x / 3" | "5:6 x" |
        | "x / 2. + x"    | "1.5 x" |

    Scenario Outline: Terms that keep their places
      Then `(calc-eval '(<text> calc-simplify-mode nil))` returns `<result>`

      Examples:
        | text          | result      |
        | "b + a"       | "b + a"     |
        | "a + b + a"   | "a + b + a" |
        | "1 + x"       | "1 + x"     |
        | "a b + b a"   | "a b + b a" |
        | "a + (b - c)" | "a + b - c" |

  Rule: Minus signs move to where they are simplest

    Scenario Outline: A minus sign is absorbed or moved outward
      Then `(calc-eval '(<text> calc-simplify-mode nil))` returns `<result>`

      Examples:
        | text       | result   |
        | "a + (-b)" | "a - b"  |
        | "-b + a"   | "a - b"  |
        | "a - (-b)" | "a + b"  |
        | "-(-x)"    | "x"      |
        | "-(a + b)" | "-a - b" |
        | "-(a - b)" | "b - a"  |
        | "-(2 x)"   | "-2 x"   |
        | "-(x / 2)" | "x / -2" |
        | "-(a b)"   | "-(a b)" |
        | "(-a) b"   | "-(a b)" |
        | "a * (-b)" | "-(a b)" |

      @observed
      Examples:
        | text             | result      |
        | "-((a - b) c)"   | "(b - a) c" |
        | "-(c * (a - b))" | "c*(b - a)" |

  Rule: Products put numbers first and merge neighbouring powers

    Scenario Outline: Factors that merge or move
      Then `(calc-eval '(<text> calc-simplify-mode nil))` returns `<result>`

      Examples:
        | text          | result    |
        | "1 x"         | "x"       |
        | "0 x"         | "0"       |
        | "-1 x"        | "-x"      |
        | "a b 2"       | "2 a b"   |
        | "2 x 3"       | "6 x"     |
        | "x x"         | "x^2"     |
        | "x^2 x^3 y"   | "x^5 y"   |
        | "x^-2 y"      | "y / x^2" |
        | "y x^-2"      | "y / x^2" |
        | "a * (b / c)" | "a b / c" |
        | "(a / b) c"   | "a c / b" |
        | "b a"         | "b a"     |

      @observed
      Examples:
        | text        | result |
        | "(a / b) b" | "a"    |

    Scenario Outline: A number is spread over a sum only if the sum holds a number
      Then `(calc-eval '(<text> calc-simplify-mode nil))` returns `<result>`

      Examples:
        | text         | result      |
        | "2 (x + 3)"  | "2 x + 6"   |
        | "2 (3 - x)"  | "6 - 2 x"   |
        | "2 (x + y)"  | "2 (x + y)" |
        | "-2 (x - y)" | "2 (y - x)" |

  Rule: Quotients cancel only their leading factors

    Scenario Outline: A quotient is cancelled, flattened or spread
      Then `(calc-eval '(<text> calc-simplify-mode nil))` returns `<result>`

      Examples:
        | text          | result        |
        | "0 / x"       | "0"           |
        | "x / 1"       | "x"           |
        | "x / -1"      | "-x"          |
        | "x / x"       | "1"           |
        | "x^3 / x"     | "x^2"         |
        | "a x / (a y)" | "x / y"       |
        | "x a / (y a)" | "x a / (y a)" |
        | "(a / b) / c" | "a / (b c)"   |
        | "a / (b / c)" | "a c / b"     |
        | "x / 2:3"     | "3:2 x"       |
        | "(x + 4) / 2" | "x / 2 + 2"   |
        | "1 / x^2"     | "x^-2"        |
        | "a / b^-2"    | "a b^2"       |

    Scenario Outline: A minus sign leaves a quotient or cancels
      Then `(calc-eval '(<text> calc-simplify-mode nil))` returns `<result>`

      Examples:
        | text             | result        |
        | "(-a) / b"       | "-(a / b)"    |
        | "a / (-b)"       | "-(a / b)"    |
        | "(-a) / (-b)"    | "a / b"       |
        | "(-a) / (b - c)" | "a / (c - b)" |
        | "(a - b) / (-2)" | "(b - a) / 2" |

  Rule: A whole power is spread over products, quotients and powers

    Scenario Outline: A power is spread or multiplied out
      Then `(calc-eval '(<text> calc-simplify-mode nil))` returns `<result>`

      Examples:
        | text        | result      |
        | "x^0"       | "1"         |
        | "(2 a b)^2" | "4 a^2 b^2" |
        | "(a / b)^2" | "a^2 / b^2" |
        | "(x^2)^3"   | "x^6"       |
        | "(-x)^2"    | "x^2"       |
        | "(-x)^3"    | "-x^3"      |

      @observed
      Examples:
        | text        | result      |
        | "x^1"       | "x"         |
        | "(a + b)^2" | "(a + b)^2" |
