@needs:calc
Feature: Formulas
  Manual: (calc) Formulas

  Formulas are written in the Lisp forms of the node Data Type Formats.

  Background:
    Given I evaluate `(require 'calc-ext)`

  Rule: Names are variables, or functions when a parenthesis follows

    Scenario Outline: A name alone is a variable, and before a parenthesis a call
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text      | formula                     |
        | "x"       | (var x var-x)               |
        | "Ab1"     | (var Ab1 var-Ab1)           |
        | "f()"     | (calcFunc-f)                |
        | "f(1, 2)" | (calcFunc-f 1 2)            |
        | "f (1)"   | (calcFunc-f 1)              |
        | "f(g(1))" | (calcFunc-f (calcFunc-g 1)) |

    @observed
    Scenario Outline: Greek letters in a name, and a hash sign in that of a function
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text             | formula         |
        | "αβ"             | (var αβ var-αβ) |
        | "my#function(1)" | (my-function 1) |

  Rule: A name may hold apostrophes, and hash signs that stand for hyphens
    Manual: (calc) Variables

    Scenario Outline: A prime or a hash sign is part of the name
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text      | formula                 |
        | "x'"      | (var x\\' var-x\\')     |
        | "my#name" | (var my\\#name my-name) |

  Rule: Each operator stands for a function

    Scenario Outline: An infix operator calls its function on both operands
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text         | formula                  |
        | "1 _ 2"      | (calcFunc-subscr 1 2)    |
        | "1 mod 2"    | (mod 1 2)                |
        | "1 +/- 2"    | (sdev 1 2)               |
        | "1 ^ 2"      | (^ 1 2)                  |
        | "1 * 2"      | (* 1 2)                  |
        | "1 / 2"      | (/ 1 2)                  |
        | "1 % 2"      | (% 1 2)                  |
        | "1 \\\\ 2"   | (calcFunc-idiv 1 2)      |
        | "1 + 2"      | (+ 1 2)                  |
        | "1 - 2"      | (- 1 2)                  |
        | "1 \| 2"     | (\| 1 2)                 |
        | "1 = 2"      | (calcFunc-eq 1 2)        |
        | "1 != 2"     | (calcFunc-neq 1 2)       |
        | "1 < 2"      | (calcFunc-lt 1 2)        |
        | "1 > 2"      | (calcFunc-gt 1 2)        |
        | "1 <= 2"     | (calcFunc-leq 1 2)       |
        | "1 >= 2"     | (calcFunc-geq 1 2)       |
        | "1 && 2"     | (calcFunc-land 1 2)      |
        | "1 \|\| 2"   | (calcFunc-lor 1 2)       |
        | "1 ? 2 : 3"  | (calcFunc-if 1 2 3)      |
        | "1 &&& 2"    | (calcFunc-pand 1 2)      |
        | "1 \|\|\| 2" | (calcFunc-por 1 2)       |
        | "1 := 2"     | (calcFunc-assign 1 2)    |
        | "1 :: 2"     | (calcFunc-condition 1 2) |
        | "1 => 2"     | (calcFunc-evalto 1 2)    |

    Scenario Outline: Prefix and postfix operators
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text   | formula              |
        | "-x"   | (neg (var x var-x))  |
        | "!1"   | (calcFunc-lnot 1)    |
        | "!!!1" | (calcFunc-pnot 1)    |
        | "1%"   | (calcFunc-percent 1) |
        | "1!"   | (calcFunc-fact 1)    |
        | "1!!"  | (calcFunc-dfact 1)   |

      @observed
      Examples:
        | text   | formula             |
        | "1 =>" | (calcFunc-evalto 1) |

    @observed
    Scenario Outline: Second spellings of operators
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text     | formula               |
        | "1 ** 2" | (^ 1 2)               |
        | "1 × 2"  | (* 1 2)               |
        | "1 ≤ 2"  | (calcFunc-leq 1 2)    |
        | "1 ± 2"  | (sdev 1 2)            |
        | "2²³"    | (^ 2 23)              |
        | "2⁻¹"    | (^ 2 -1)              |
        | "2₁"     | (calcFunc-subscr 2 1) |
        | "∞"      | (var inf var-inf)     |

    @observed
    Scenario Outline: A sign becomes part of a number
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text       | formula        |
        | "-1"       | -1             |
        | "- 1.5"    | (float -15 -1) |
        | "-(1, 2)"  | (cplx -1 -2)   |
        | "-(1; 30)" | (polar 1 -150) |
        | "+x"       | (var x var-x)  |
        | "_1"       | -1             |
        | "2 _1"     | (* 2 -1)       |

  Rule: Operators bind in a fixed order, and parentheses override it

    Scenario Outline: The tighter of two neighbouring operators is applied first
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text               | formula                                      |
        | "1_2%"             | (calcFunc-percent (calcFunc-subscr 1 2))     |
        | "!1%"              | (calcFunc-lnot (calcFunc-percent 1))         |
        | "!1 mod 2"         | (mod (calcFunc-lnot 1) 2)                    |
        | "1 +/- 2!"         | (calcFunc-fact (sdev 1 2))                   |
        | "1 ^ 2!"           | (^ 1 (calcFunc-fact 2))                      |
        | "-1 ^ 2"           | (neg (^ 1 2))                                |
        | "1 * 2 ^ 3"        | (* 1 (^ 2 3))                                |
        | "1 / 2 * 3"        | (/ 1 (* 2 3))                                |
        | "1 + 2 / 3"        | (+ 1 (/ 2 3))                                |
        | "1 \| 2 + 3"       | (\| 1 (+ 2 3))                               |
        | "1 = 2 \| 3"       | (calcFunc-eq 1 (\| 2 3))                     |
        | "1 && 2 = 3"       | (calcFunc-land 1 (calcFunc-eq 2 3))          |
        | "1 \|\| 2 && 3"    | (calcFunc-lor 1 (calcFunc-land 2 3))         |
        | "1 \|\| 2 ? 3 : 4" | (calcFunc-if (calcFunc-lor 1 2) 3 4)         |
        | "!!!1 \|\| 2"      | (calcFunc-pnot (calcFunc-lor 1 2))           |
        | "!!!1 &&& 2"       | (calcFunc-pand (calcFunc-pnot 1) 2)          |
        | "1 \|\|\| 2 &&& 3" | (calcFunc-por 1 (calcFunc-pand 2 3))         |
        | "1 := 2 \|\|\| 3"  | (calcFunc-assign 1 (calcFunc-por 2 3))       |
        | "1 :: 2 := 3"      | (calcFunc-condition 1 (calcFunc-assign 2 3)) |
        | "1 => 2 :: 3"      | (calcFunc-evalto 1 (calcFunc-condition 2 3)) |
        | "(1 + 2) * 3"      | (* (+ 1 2) 3)                                |

    @observed
    Scenario Outline: A row of equal operators groups to the left or to the right
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text                | formula                                   |
        | "1 / 2 / 3"         | (/ (/ 1 2) 3)                             |
        | "1 / 2 % 3"         | (% (/ 1 2) 3)                             |
        | "1 := 2 := 3"       | (calcFunc-assign 1 (calcFunc-assign 2 3)) |
        | "1 ? 2 : 3 ? 4 : 5" | (calcFunc-if 1 2 (calcFunc-if 3 4 5))     |

    Scenario Outline: A percent sign is infix whenever an operand can follow
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text       | formula                    |
        | "5 % -2"   | (% 5 -2)                   |
        | "(5%) - 2" | (- (calcFunc-percent 5) 2) |
        | "5% * 2"   | (* (calcFunc-percent 5) 2) |

    @observed
    Scenario Outline: A string or a brace after a percent sign is an operand
      Then `(math-read-expr <text>)` returns `<result>`

      Examples:
        | text          | result         |
        | "5 % \\"a\\"" | (% 5 (vec 97)) |
        | "5 % {1}"     | (% 5 (vec 1))  |

  Rule: A sum groups to the left and a power to the right, and mod binds more tightly than +/-
    Manual: (calc) Composition Basics

    Scenario Outline: Operators of one rank, or of neighbouring ranks, in a row
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text            | formula            |
        | "1 - 2 - 3"     | (- (- 1 2) 3)      |
        | "1 - 2 + 3"     | (+ (- 1 2) 3)      |
        | "1 ^ 2 ^ 3"     | (^ 1 (^ 2 3))      |
        | "1 +/- 2 mod 3" | (sdev 1 (mod 2 3)) |

  Rule: A product groups to the right, unless it is made to rank with division
    Manual: (calc) Customizing Calc

    Scenario Outline: Multiplication can be made no tighter than division
      Then `(let ((calc-multiplication-has-precedence nil)) (math-read-expr <text>))` returns `<formula>`

      Examples:
        | text        | formula       |
        | "1 / 2 * 3" | (* (/ 1 2) 3) |
        | "1 / 2 3"   | (* (/ 1 2) 3) |
        | "1 * 2 * 3" | (* (* 1 2) 3) |

    Scenario Outline: By default three factors group to the right
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text        | formula       |
        | "1 * 2 * 3" | (* 1 (* 2 3)) |

  Rule: The multiplication sign may be left out before a number, a name or a parenthesis

    Scenario Outline: Neighbouring operands are multiplied
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text      | formula                         |
        | "2 3"     | (* 2 3)                         |
        | "2x"      | (* 2 (var x var-x))             |
        | "2(3)"    | (* 2 3)                         |
        | "(2)(3)"  | (* 2 3)                         |
        | "x y"     | (* (var x var-x) (var y var-y)) |
        | "xy"      | (var xy var-xy)                 |
        | "1 / 2 3" | (/ 1 (* 2 3))                   |
        | "2 3 ^ 4" | (* 2 (^ 3 4))                   |

    @observed
    Scenario Outline: Braces and strings start no implicit product
      Then `(car (math-read-expr <text>))` returns `error`

      Examples:
        | text        |
        | "2 {3}"     |
        | "2 \\"a\\"" |

  Rule: Square brackets and braces make vectors, and semicolons the rows of a matrix
    Manual: (calc) Vectors and Matrices

    Scenario Outline: Commas part the elements and semicolons the rows
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text               | formula                   |
        | "[]"               | (vec)                     |
        | "[1]"              | (vec 1)                   |
        | "[1, 2]"           | (vec 1 2)                 |
        | "{1, 2}"           | (vec 1 2)                 |
        | "[[1, 2], [3, 4]]" | (vec (vec 1 2) (vec 3 4)) |
        | "[1, 2; 3, 4]"     | (vec (vec 1 2) (vec 3 4)) |

  Rule: Spaces separate elements only in square brackets that hold no comma

    Scenario Outline: Each space starts an element
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text           | formula                   |
        | "[1 2 3]"      | (vec 1 2 3)               |
        | "[ 1+2 3 ]"    | (vec (+ 1 2) 3)           |
        | "[1 -2]"       | (vec 1 -2)                |
        | "[(1 2) 3]"    | (vec (* 1 2) 3)           |
        | "[[1 2][3 4]]" | (vec (vec 1 2) (vec 3 4)) |
        | "[1 2; 3 4]"   | (vec (vec 1 2) (vec 3 4)) |
        | "[f(1, 2) 3]"  | (vec (calcFunc-f 1 2) 3)  |

    @observed
    Scenario Outline: There, a bracket right after a vector or a string starts the next element
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text            | formula                         |
        | "[{1}[2]]"      | (vec (vec 1) (vec 2))           |
        | "[\\"a\\"[2]]"  | (vec (vec 97) (vec 2))          |
        | "[1[2][3]]"     | (vec (* (* 1 (vec 2)) (vec 3))) |
        | "[[1 .. 2][3]]" | (vec (* (intv 3 1 2) (vec 3)))  |
        | "[[1][2], 3]"   | (vec (* (vec 1) (vec 2)) 3)     |

    @observed
    Scenario: A space after the parenthesis of a call stops spaces from separating
      Then `(math-read-expr "[f( 1) 3]")` returns `(vec (* (calcFunc-f 1) 3))`
      And `(math-read-expr "[f(1 ) 3]")` returns `(vec (calcFunc-f 1) 3)`
      And `(math-read-expr "[f( (")` returns `(error 3 "Expected a number")`

    Scenario Outline: Elsewhere spaces in a vector mean nothing
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text       | formula         |
        | "[1 2, 3]" | (vec (* 1 2) 3) |
        | "{1 2}"    | (vec (* 1 2))   |
        | "[1 - 2]"  | (vec (- 1 2))   |

  Rule: Double quotes make a vector of character codes
    Manual: (calc) Strings

    Scenario Outline: A string is a vector of character codes
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text              | formula        |
        | "\\"\\""          | (vec)          |
        | "\\"ab\\""        | (vec 97 98)    |
        | "\\"a\\\\\\"b\\"" | (vec 97 34 98) |
        | "\\"\\\\n\\""     | (vec 10)       |

  Rule: Parentheses around two numbers make a complex number
    Manual: (calc) Complex Numbers

    Scenario Outline: Rectangular and polar numbers
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text          | formula                          |
        | "(1, 2)"      | (cplx 1 2)                       |
        | "(1.5, -2:3)" | (cplx (float 15 -1) (frac -2 3)) |
        | "(2; 30)"     | (polar 2 30)                     |

      @observed
      Examples:
        | text     | formula |
        | "(1, 0)" | 1       |
        | "(2; 0)" | 2       |

    @observed
    Scenario Outline: Complex numbers in other shapes
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text       | formula                               |
        | "(x, 2)"   | (+ (var x var-x) (* 2 (var i var-i))) |
        | "(-2; 30)" | (polar 2 -150)                        |
        | "(2; 180)" | -2                                    |
        | "(0; 30)"  | (polar 0 0)                           |

  Rule: Two periods make an interval, open at a parenthesis and closed at a bracket
    Manual: (calc) Interval Forms

    Scenario Outline: The four kinds of interval
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text       | formula      |
        | "(1 .. 2)" | (intv 0 1 2) |
        | "(1 .. 2]" | (intv 1 1 2) |
        | "[1 .. 2)" | (intv 2 1 2) |
        | "[1 .. 2]" | (intv 3 1 2) |
        | "[1..2]"   | (intv 3 1 2) |

    Scenario Outline: A missing limit is infinite
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text     | formula                            |
        | "[.. 2]" | (intv 3 (neg (var inf var-inf)) 2) |
        | "(.. 2)" | (intv 0 (neg (var inf var-inf)) 2) |
        | "[1 ..]" | (intv 3 1 (var inf var-inf))       |

    @observed
    Scenario Outline: Odd spellings of an interval
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text              | formula                           |
        | "[1....5]"        | (intv 3 (float 1 0) (float 5 -1)) |
        | "[1 \\\\ldots 2]" | (intv 3 1 2)                      |
        | "{1 .. 2}"        | (intv 3 1 2)                      |
        | "[1, 2 .. 3]"     | (intv 3 (calcFunc-mul 1 2) 3)     |

    @observed
    Scenario: An interval in braces cannot end with a bracket
      Then `(math-read-expr "{1..]")` returns `(error 7 "Expected a number")`
      And `(math-read-expr "{1..}")` returns `(intv 3 1 (var inf var-inf))`

    @erratum
    Scenario Outline: Of three periods in a row, the last is a decimal point
      Manual says: Periods in a row are taken from the left, so the first of three belongs to the lower limit.
      Emacs does: It gives the last to the upper limit, and reads `[1...5]` as `(intv 3 1 (float 5 -1))`.

      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text      | formula                 |
        | "[1...5]" | (intv 3 1 (float 5 -1)) |

  Rule: Relations in a row form one test
    Manual: (calc) Logical Operations

    Scenario Outline: A chain is one call, or a test against an interval
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text          | formula                                              |
        | "1 = 2 = 3"   | (calcFunc-eq 1 2 3)                                  |
        | "1 != 2 != 3" | (calcFunc-neq 1 2 3)                                 |
        | "1 < 2 < 3"   | (calcFunc-in 2 (intv 0 1 3))                         |
        | "1 <= 2 < 3"  | (calcFunc-in 2 (intv 2 1 3))                         |
        | "3 >= 2 > 1"  | (calcFunc-in 2 (intv 1 1 3))                         |
        | "x < 2 <= y"  | (calcFunc-in 2 (intv 1 (var x var-x) (var y var-y))) |

    @observed
    Scenario: The limits of a chain must be real
      Then `(math-read-expr "[1] < 2 < 3")` signals `wrong-type-argument`

    @observed
    Scenario: A complex limit is named in the error
      Then `(math-read-expr "(1, 2) < x < 3")` signals `(wrong-type-argument realp (cplx 1 2))`

    Scenario Outline: Equality has a second spelling
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text     | formula           |
        | "1 == 2" | (calcFunc-eq 1 2) |

  Rule: Numbers in a formula have the same notations as on their own

    Scenario Outline: Numbers of each kind as operands
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text          | formula                      |
        | "16#ff + 3:4" | (+ 255 (frac 3 4))           |
        | "1e-3 - 2."   | (- (float 1 -3) (float 2 0)) |

      @observed
      Examples:
        | text              | formula                     |
        | "1@ 2' 3\\" + 4'" | (+ (hms 1 2 3) (hms 0 4 0)) |

  Rule: In a radix up to 14 the letter e starts an exponent, and above that it is a digit
    Manual: (calc) Floats

    Scenario Outline: The same letters in radix 2 and in radix 16
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text      | formula      |
        | "2#1e-1"  | (float 5 -1) |
        | "16#1e-1" | (- 30 1)     |

  Rule: A fraction may be typed with the fraction slash, or as one character
    Manual: (calc) Fractions

    Scenario Outline: Other ways to type a fraction
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text  | formula    |
        | "¾"   | (frac 3 4) |
        | "⅞"   | (frac 7 8) |

      @since:30
      Examples:
        | text  | formula    |
        | "2⁄3" | (frac 2 3) |

  Rule: Two percent signs start a comment that ends with the line

    Scenario Outline: Comments and line breaks
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text               | formula   |
        | "1 %% + 2"         | 1         |
        | "[1, %% one\\n 2]" | (vec 1 2) |
        | "1 +\\n 2"         | (+ 1 2)   |
