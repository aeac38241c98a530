@needs:calc
Feature: Maple Language Mode
  Manual: (calc) Maple Language Mode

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
