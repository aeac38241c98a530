@needs:calc
Feature: Basic Arithmetic
  Manual: (calc) Basic Arithmetic

  Background:
    Given I evaluate `(require 'calc)`

  Rule: Sums, differences and products of integers are exact
    Manual: (calc) Integers

    Scenario Outline: Integers of any size
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text                          | result                     |
        | "2 + 3"                       | "5"                        |
        | "2 - 3"                       | "-1"                       |
        | "99999999999999999999 + 1"    | "100000000000000000000"    |
        | "123456789012 * 987654321098" | "121932631136585886175176" |
        | "6 / 3"                       | "2"                        |

  Rule: A fractional result is in lowest terms, and may be an integer
    Manual: (calc) Fractions

    Scenario Outline: Fractions stay in lowest terms
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text        | result |
        | "1:2 + 1:3" | "5:6"  |
        | "1:2 - 1:2" | "0"    |
        | "2:3 * 3:4" | "1:2"  |
        | "1:2 / -3"  | "-1:6" |
        | "3 / 1:2"   | "6"    |

  Rule: A float makes the result a float, rounded in decimal to the current precision
    Manual: (calc) Floats

    Scenario Outline: The result has twelve decimal digits at most
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text        | result           |
        | "0.1 + 0.2" | "0.3"            |
        | "1 + 1."    | "2."             |
        | "1:4 + 0.5" | "0.75"           |
        | "0. + 1"    | "1."             |
        | "1.5 - 1.5" | "0."             |
        | "1 / 3"     | "0.333333333333" |
        | "2 / 3"     | "0.666666666667" |
        | "1e30 + 1"  | "1e30"           |

      @observed
      Examples:
        | text                  | result           |
        | "1:3 * 3."            | "0.999999999999" |
        | "999999999999. + 0.5" | "1e12"           |

    Scenario Outline: The precision decides the number of digits
      Then `(calc-eval '(<text> calc-internal-prec <digits>))` returns `<result>`

      Examples:
        | text          | digits | result                             |
        | "2 / 3"       | 3      | "0.667"                            |
        | "2 / 3"       | 30     | "0.666666666666666666666666666667" |
        | "1.25 * 1.1"  | 3      | "1.38"                             |
        | "-1.25 * 1.1" | 3      | "-1.38"                            |

      @observed
      Examples:
        | text      | digits | result                                     |
        | "sqrt(5)" | 15     | "2.23606797749979"                         |
        | "sqrt(2)" | 40     | "1.41421356237309504880168872420969807857" |

  Rule: Integer division rounds down, and a remainder has the sign of the divisor

    Scenario Outline: Each sign of dividend and divisor
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text         | result |
        | "7 \\\\ 2"   | "3"    |
        | "-7 \\\\ 2"  | "-4"   |
        | "7.5 \\\\ 2" | "3"    |
        | "7 % 3"      | "1"    |
        | "-7 % 3"     | "2"    |
        | "7 % -3"     | "-2"   |
        | "7.5 % 2"    | "1.5"  |
        | "7:2 % 1:3"  | "1:6"  |

    @observed
    Scenario Outline: A negative dividend longer than the precision gives a remainder out of range
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text                    | result |
        | "-1168391319287331 % 5" | "2669" |

  Rule: A division by zero is left undone
    Manual: (calc) Infinite Mode

    Scenario: The quotient stays a formula, and a divisor that is not zero divides
      Then `(calc-eval "1 / 0" 'raw)` returns `(/ 1 0)`
      And `(calc-eval "0 / 1" 'raw)` returns `0`

    @observed
    Scenario Outline: Each way of dividing by zero
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text                | result     |
        | "1 / 0"             | "1/0"      |
        | "1.5 / 0."          | "1.5 / 0." |
        | "7 \\\\ 0"          | "7 \\\\ 0" |
        | "7 % 0"             | "7 % 0"    |
        | "0 ^ -1"            | "0^-1"     |
        | "(1 + 1) / (1 - 1)" | "2/0"      |

  Rule: Powers are exact when they can be

    Scenario Outline: A whole exponent multiplies the base out
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text       | result                            |
        | "2 ^ 100"  | "1267650600228229401496703205376" |
        | "(-2) ^ 3" | "-8"                              |
        | "2:3 ^ 2"  | "4:9"                             |
        | "2:3 ^ -2" | "9:4"                             |
        | "2 ^ -2"   | "0.25"                            |
        | "1.1 ^ 10" | "2.5937424601"                    |
        | "5 ^ 0"    | "1"                               |

      @observed
      Examples:
        | text      | result |
        | "5. ^ 0"  | "1."   |
        | "1 ^ 2.5" | "1"    |

    Scenario Outline: Fractions and floats as exponents
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text        | result          |
        | "8 ^ 2:3"   | "4"             |
        | "2 ^ 1:2"   | "1.41421356237" |
        | "16 ^ 0.25" | "2."            |
        | "4 ^ 1.5"   | "8."            |

      @observed
      Examples:
        | text        | result          |
        | "4:9 ^ 1:2" | "2:3"           |
        | "2 ^ 0.1"   | "1.07177346254" |
        | "10 ^ 0.3"  | "1.99526231497" |
        | "3 ^ 2."    | "9."            |
        | "(-2) ^ 3." | "-8."           |
        | "2 ^ 0."    | "1."            |

    @observed
    Scenario Outline: The last digit of a power can be out
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text       | result          |
        | "12 ^ 3:4" | "6.447419591"   |
        | "2 ^ 1.5"  | "2.82842712473" |

  Rule: Zero to the power zero is one, and to a positive power zero
    Manual: (calc) Basic Simplifications

    Scenario Outline: Zero is raised to a power
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text    | result |
        | "0 ^ 0" | "1"    |
        | "0 ^ 3" | "0"    |

  Rule: A square root is exact for a perfect square, and imaginary for a negative number

    Scenario Outline: The root of a square, of another number and of a negative one
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text         | result           |
        | "sqrt(0)"    | "0"              |
        | "sqrt(144)"  | "12"             |
        | "sqrt(2.25)" | "1.5"            |
        | "sqrt(2)"    | "1.41421356237"  |
        | "sqrt(1:2)"  | "0.707106781187" |
        | "sqrt(-4)"   | "(0, 2)"         |

      @observed
      Examples:
        | text            | result                |
        | "sqrt(4:9)"     | "2:3"                 |
        | "sqrt(-2)"      | "(0., 1.41421356237)" |
        | "sqrt((3, -4))" | "(2., -1.)"           |

    @observed
    Scenario Outline: A square root is rounded twice
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text      | result          |
        | "sqrt(7)" | "2.64575131107" |

  Rule: Complex numbers take part in all of arithmetic
    Manual: (calc) Complex Numbers

    Scenario Outline: Sums, products, quotients and powers of complex numbers
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text               | result         |
        | "(1, 2) + (3, 4)"  | "(4, 6)"       |
        | "(1, 2) - 1"       | "(0, 2)"       |
        | "(1, 2) + (1, -2)" | "2"            |
        | "(1, 2) * (3, 4)"  | "(-5, 10)"     |
        | "(1, 2) / (3, 4)"  | "(0.44, 0.08)" |
        | "(2, 4) / 2"       | "(1, 2)"       |
        | "(1, 1) ^ 4"       | "-4"           |

      @observed
      Examples:
        | text          | result   |
        | "(1, 2) + 0." | "(1, 2)" |

  Rule: The absolute value of a number is its distance from zero

    Scenario Outline: The absolute value of a real or a complex number
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text           | result          |
        | "abs(-3)"      | "3"             |
        | "abs(3:4)"     | "3:4"           |
        | "abs((3, 4))"  | "5"             |
        | "abs((1, 1))"  | "1.41421356237" |
        | "abs((0, -2))" | "2"             |
