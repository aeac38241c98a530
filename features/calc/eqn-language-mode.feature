@needs:calc
Feature: Eqn Language Mode
  Manual: (calc) Eqn Language Mode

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

  Rule: Words are kept apart by blanks, and the operands of eqn's operators are grouped by braces

    Scenario Outline: Powers, subscripts and roots
      Then `(shown 'eqn <text>)` returns `<result>`

      Examples:
        | text          | result          |
        | "x^2"         | "x sup 2"       |
        | "a_i"         | "a sub i"       |
        | "x^(n + 1)"   | "x sup {n + 1}" |
        | "sqrt(x + 1)" | "sqrt {x + 1}"  |

    @observed
    Scenario Outline: Quotients, parentheses and other brackets
      Then `(shown 'eqn <text>)` returns `<result>`

      Examples:
        | text                | result                             |
        | "(a + b) / c"       | "{a + b} over c"                   |
        | "x * (x + 1)"       | "x times ( x + 1 )"                |
        | "(a / b + 1) c"     | "{left ( a over b + 1 right )} c"  |
        | "(-a)!"             | "{( -a )}!"                        |
        | "f(a, b)"           | "f{left ( a , b right )}"          |
        | "abs(x) + floor(x)" | "\|x\| + left floor x right floor" |
        | "[1 .. 2)"          | "[1 ... 2)"                        |

  Rule: A function such as sin takes a simple argument in braces after a tilde

    Scenario Outline: Simple and less simple arguments
      Then `(shown 'eqn <text>)` returns `<result>`

      Examples:
        | text         | result          |
        | "sin(x)"     | "sin~{x}"       |
        | "ln(2 x)"    | "ln~{2 x}"      |
        | "sin(x + y)" | "sin ( x + y )" |
        | "f(x)"       | "f ( x )"       |

  Rule: Accents follow their operand, and so do the primes of a name

    Scenario: An accent or a prime is a word after its operand
      Then `(shown 'eqn "dot(x)")` returns `"x dot"`
      And `(shown 'eqn "2 f'(2 x)")` returns `"2 f prime ( 2 x )"`
      And `(shown 'eqn "f''(x')")` returns `"f prime prime ( x prime )"`

  Rule: Assignment and evaluates-to are arrows

    Scenario: Each arrow, at the top and inside a vector
      Then `(shown 'eqn "a := b")` returns `"a <- b"`
      And `(shown 'eqn "2 + 3 => 5")` returns `"evalto 2 + 3 -> 5"`
      And `(shown 'eqn "[2 + 3 => 5, 1]")` returns `"[2 + 3 -> 5, 1]"`

  Rule: A vector keeps its brackets, and a matrix is written by columns, justified as the mode says

    Scenario: A plain vector is written as in the normal language
      Then `(shown 'eqn "[a, b]")` returns `"[a, b]"`

    Scenario Outline: The word for a column follows the justification
      Given `calc-matrix-just` is `'<justification>`
      Then `(shown 'eqn "[[a, b], [c, d]]")` returns `<result>`

      Examples:
        | justification | result                                             |
        | center        | "matrix { ccol { a above c } ccol { b above d } }" |
        | right         | "matrix { rcol { a above c } rcol { b above d } }" |
        | nil           | "matrix { lcol { a above c } lcol { b above d } }" |
