@needs:calc
Feature: Vector and Matrix Arithmetic
  Manual: (calc) Vector and Matrix Arithmetic

  Background:
    Given I evaluate `(require 'calc)`

  Rule: Sums work element by element, and a number goes with every element
    Manual: (calc) Basic Arithmetic

    Scenario Outline: A vector is added to, negated or scaled
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text              | result     |
        | "[1, 2] + [3, 4]" | "[4, 6]"   |
        | "[1, 2] - 1"      | "[0, 1]"   |
        | "1 - [1, 2]"      | "[0, -1]"  |
        | "-[1, -2]"        | "[-1, 2]"  |
        | "2 [1, x]"        | "[2, 2 x]" |
        | "[2, 3] / 2"      | "[1, 1.5]" |

      @observed
      Examples:
        | text                          | result                 |
        | "[[1, 2], [3, 4]] + [10, 20]" | "[[11, 12], [23, 24]]" |

    @observed
    Scenario: A float zero leaves a vector as it is
      Then `(calc-eval "[1, 2] + 0.")` returns `"[1, 2]"`
      And `(calc-eval "0. + [1, 2]")` returns `"[1, 2]"`

  Rule: The product of two vectors is a matrix product
    Manual: (calc) Basic Arithmetic

    Scenario Outline: A plain vector is a row or a column as needed
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text                                | result             |
        | "[1, 2] [3, 4]"                     | "11"               |
        | "[[1, 2], [3, 4]] [5, 6]"           | "[17, 39]"         |
        | "[5, 6] [[1, 2], [3, 4]]"           | "[23, 34]"         |
        | "[[1, 2], [3, 4]] [[0, 1], [1, 0]]" | "[[2, 1], [4, 3]]" |
        | "[[1], [2]] [[3, 4]]"               | "[[3, 4], [6, 8]]" |

    Scenario Outline: Powers of a square matrix
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text                    | result                 |
        | "[[1, 1], [1, 0]] ^ 10" | "[[89, 55], [55, 34]]" |
        | "[[1, 2], [3, 4]] ^ 1"  | "[[1, 2], [3, 4]]"     |
        | "[[1, 2], [3, 4]] ^ 0"  | "[[1, 0], [0, 1]]"     |

  Rule: A bar joins vectors, and takes a number for a vector of one
    Manual: (calc) Building Vectors

    Scenario Outline: Vectors, numbers and rows are joined
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text                 | result             |
        | "[1, 2] \| [3]"      | "[1, 2, 3]"        |
        | "1 \| 2"             | "[1, 2]"           |
        | "[[1, 2]] \| [3, 4]" | "[[1, 2], [3, 4]]" |

  Rule: A subscript picks an element, counting from one
    Manual: (calc) Extracting Elements

    Scenario Outline: An element of a vector and of a matrix
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text                   | result |
        | "[10, 20, 30]_2"       | "20"   |
        | "[[1, 2], [3, 4]]_2_1" | "3"    |
