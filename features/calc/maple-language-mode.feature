@needs:calc
Feature: Maple Language Mode
  Manual: (calc) Maple Language Mode

  A formula that is read is shown in the Lisp forms of the node Data Type Formats.

  Background:
    Given I evaluate `(require 'calccomp)`
    And I evaluate `(require 'calc-aent)`
    And I evaluate `(calc-create-buffer)`
    And the definitions:
      """
      (defun shown (language text)
        (calc-set-language nil)
        (let ((formula (math-read-expr text)))
          (calc-set-language language)
          (math-format-value formula)))
      """

  Rule: Products have a sign, subscripts have brackets, and names may have underscores

    Scenario Outline: A product, a subscript and a long name in Maple
      Then `(shown 'maple <text>)` returns `<result>`

      Examples:
        | text       | result     |
        | "2 x^2"    | "2*x^2"    |
        | "a_i"      | "a[I]"     |
        | "max#size" | "max_size" |

    @observed
    Scenario: Maple's own operators and function names
      Then `(shown 'maple "a != b && !c")` returns `"a <> b and not c"`
      And `(shown 'maple "vunion(a, b)")` returns `"a union b"`
      And `(shown 'maple "integ(gamma(x), x)")` returns `"int(GAMMA(x), x)"`

  Rule: A vector is a list, and a matrix a call to matrix

    Scenario: A vector has brackets, and a matrix is wrapped in a call
      Then `(shown 'maple "[1, 2]")` returns `"[1, 2]"`
      And `(shown 'maple "[[1, 2], [3, 4]]")` returns `"matrix([[1, 2], [3, 4]])"`

  Rule: An interval has no brackets, so open and closed ones look alike

    Scenario: Closed, open and half-open intervals are written alike
      Then `(shown 'maple "[2 .. 3]")` returns `"2 .. 3"`
      And `(shown 'maple "(2 .. 3)")` returns `"2 .. 3"`
      And `(shown 'maple "[a .. b)")` returns `"a .. b"`

  Rule: Numbers and constants are written as Maple reads them

    Scenario: A complex number and a large float
      Then `(shown 'maple "(3, 4)")` returns `"3 + 4*I"`
      And `(shown 'maple "1.23e30")` returns `"1.23*10.^30"`

    Scenario: The constants have Maple's names, with one for all infinities
      Then `(shown 'maple "[pi, e, i, inf, uinf, nan]")` returns `"[Pi, E, I, infinity, infinity, infinity]"`

  Rule: Maple reads two signs for a power, brackets for a subscript, and no product without its sign

    Scenario Outline: Powers, subscripts and names are read
      Given I evaluate `(calc-set-language 'maple)`
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text       | formula                           |
        | "2 ^ 3"    | (^ 2 3)                           |
        | "2 ** 3"   | (^ 2 3)                           |
        | "2 * 3"    | (* 2 3)                           |
        | "a[1]"     | (calcFunc-subscr (var a var-a) 1) |
        | "max_size" | (var max\\#size max-size)         |
        | "Pi"       | (var pi var-pi)                   |
        | "E"        | (var e var-e)                     |
        | "I"        | (var i var-i)                     |

      @observed
      Examples:
        | text                    | formula                                 |
        | "infinity"              | (var inf var-inf)                       |
        | "2 ** 3 ** 4"           | (^ 2 (^ 3 4))                           |
        | "1 / 2 * 3"             | (* (/ 1 2) 3)                           |
        | "1 mod 2 + 3"           | (% 1 (+ 2 3))                           |
        | "1 <> 2"                | (calcFunc-neq 1 2)                      |
        | "1 < 2 < 3"             | (calcFunc-lt 1 (calcFunc-lt 2 3))       |
        | "not 1 and 2"           | (calcFunc-land (calcFunc-lnot 1) 2)     |
        | "1 union 2 intersect 3" | (calcFunc-vunion 1 (calcFunc-vint 2 3)) |
        | "irem(1, 2)"            | (% 1 2)                                 |
        | "iquo(1, 2)"            | (calcFunc-idiv 1 2)                     |
        | "int(1, 2)"             | (calcFunc-integ 1 2)                    |

    Scenario: Two operands side by side are a mistake
      Given I evaluate `(calc-set-language 'maple)`
      Then `(car (math-read-expr "2 x"))` returns `error`

  Rule: Maple's lists, sets and matrices are all read as vectors

    Scenario Outline: Each notation gives a vector
      Given I evaluate `(calc-set-language 'maple)`
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text                       | formula                   |
        | "[1, 2]"                   | (vec 1 2)                 |
        | "{1, 2}"                   | (vec 1 2)                 |
        | "matrix([[1, 2], [3, 4]])" | (vec (vec 1 2) (vec 3 4)) |
        | "MATRIX([[5], [6]])"       | (vec (vec 5) (vec 6))     |

      @observed
      Examples:
        | text                  | formula             |
        | "matrix 1"            | 1                   |
        | "2 * matrix([1]) + 3" | (+ (* 2 (vec 1)) 3) |

  Rule: Two periods with no brackets are read as a closed interval, as in Giac

    Scenario: A bare range is a closed interval
      Given I evaluate `(calc-set-language 'maple)`
      Then `(math-read-expr "2 .. 3")` returns `(intv 3 2 3)`

    @observed
    Scenario Outline: A range binds between a sum and a relation
      Given I evaluate `(calc-set-language 'maple)`
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text             | formula                                      |
        | "1 + 2 .. 3 + 4" | (intv 3 (+ 1 2) (+ 3 4))                     |
        | "1 < 2 .. 3 < 4" | (calcFunc-lt 1 (calcFunc-lt (intv 3 2 3) 4)) |
        | "1 .. 2 .. 3"    | (intv 3 1 (intv 3 2 3))                      |
        | "(1 .. 2]"       | (intv 3 1 2)                                 |
        | "[1 .. 2, 3]"    | (vec (intv 3 1 2) 3)                         |
