@needs:calc
Feature: Mathematica Language Mode
  Manual: (calc) Mathematica Language Mode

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

  Rule: Built-in functions are capitalized, and every call has square brackets

    Scenario Outline: A built-in and an unknown function are called with brackets
      Then `(shown 'math <text>)` returns `<result>`

      Examples:
        | text       | result     |
        | "sin(2 x)" | "Sin[2 x]" |
        | "f(x, y)"  | "f[x, y]"  |

      @observed
      Examples:
        | text        | result      |
        | "arctan(x)" | "ArcTan[x]" |

    @observed
    Scenario: Functions that have another name altogether
      Then `(shown 'math "ln(x) + choose(n, k) + a % b")` returns `"Log[x] + Binomial[n, k] + Mod[a, b]"`

  Rule: Vectors have braces, and subscripts double brackets

    Scenario: A matrix and a subscript in Mathematica
      Then `(shown 'math "[[1, 2], [3, 4]]")` returns `"{{1, 2}, {3, 4}}"`
      And `(shown 'math "a_i")` returns `"a[[I]]"`

  Rule: The special constants have Mathematica's names

    Scenario: Each constant and each infinity has a name of its own
      Then `(shown 'math "[pi, e, i, phi, gamma]")` returns `"{Pi, E, I, GoldenRatio, EulerGamma}"`
      And `(shown 'math "[inf, uinf, nan]")` returns `"{Infinity, ComplexInfinity, Indeterminate}"`

  Rule: Numbers are written as Mathematica reads them

    Scenario: A complex number and a large float
      Then `(shown 'math "(3, 4)")` returns `"3 + 4 I"`
      And `(shown 'math "1.23e30")` returns `"1.23*10.^30"`

    Scenario: Two carets follow the radix
      Given `calc-number-radix` is `2`
      Then `(shown 'math "5")` returns `"2^^101"`

    @observed
    Scenario: A float with an exponent is enclosed where a product would be
      Then `(shown 'math "1.23e30^x")` returns `"(1.23*10.^30)^x"`
