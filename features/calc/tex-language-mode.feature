@needs:calc
Feature: TeX Language Mode
  Manual: (calc) TeX and LaTeX Language Modes

  Background:
    Given I evaluate `(require 'calccomp)`
    And I evaluate `(require 'calc-aent)`
    And I evaluate `(calc-create-buffer)`
    And the definitions:
      """
      (defun tex (text &optional option)
        (calc-set-language nil)
        (let ((formula (math-read-expr text)))
          (calc-set-language 'tex option)
          (math-format-value formula)))
      """

  Rule: Numbers, forms and operators are written with TeX's commands

    Scenario: A complex number is a sum with i
      Then `(remove ?\s (tex "(3, 4)"))` returns `"3+4i"`

    Scenario: Intervals and error forms have commands
      Then `(tex "[3 .. 4)")` returns `"[3 \\ldots 4)"`
      And `(tex "3 +/- 4")` returns `"3 \\pm 4"`

    @observed
    Scenario: A blank stands before the i of a complex number
      Then `(tex "(3, 4)")` returns `"3 + 4 i"`

    Scenario: A binomial coefficient is written with \choose
      Then `(tex "choose(a, b)")` returns `"{a \\choose b}"`

    @erratum
    Scenario: A quotient is written with a slash
      Manual says: Fractions and quotients are written with \over.
      Emacs does: It writes a slash between braces: `"{a / b}"`.

      Then `(tex "a / b")` returns `"{a / b}"`
      And `(tex "3:4")` returns `"{3/4}"`

    Scenario: Both infinities look the same
      Then `(tex "[inf, uinf]")` returns `"[\\infty, \\infty]"`

    Scenario: Absolute value, floor and ceiling have their own brackets
      Then `(tex "abs(x + 1)")` returns `"|x + 1|"`
      And `(tex "floor(a)")` returns `"\\lfloor a \\rfloor"`
      And `(tex "ceil(a)")` returns `"\\lceil a \\rceil"`

    @observed
    Scenario: An exponent or a subscript of several characters is put in braces
      Then `(tex "x^2")` returns `"x^2"`
      And `(tex "x^10")` returns `"x^{10}"`
      And `(tex "2^(x + 1)")` returns `"2^{(x + 1)}"`
      And `(tex "a_ij")` returns `"a_{ij}"`

    @observed
    Scenario: Brackets grow around what may be tall
      Then `(tex "abs(a / b)")` returns `"\\left| a / b \\right|"`
      And `(tex "(a / b + 1)^2")` returns `"\\left( {a / b} + 1 \\right)^2"`
      And `(tex "(a^2 + 1)^2")` returns `"(a^2 + 1)^2"`
      And `(tex "f(a, b)")` returns `"f\\left( a, b \\right)"`

    @observed
    Scenario: Relations, products, roots and sums
      Then `(tex "a <= b && !c")` returns `"a \\leq b \\land \\lnot c"`
      And `(tex "x * (x + 1)")` returns `"x \\times (x + 1)"`
      And `(tex "2 * (a / b + 1)")` returns `"2 \\times \\left( {a / b} + 1 \\right)"`
      And `(tex "sqrt(x + 1)")` returns `"\\sqrt{x + 1}"`
      And `(tex "sum(k, k, 1, n)")` returns `"\\sum_{k=1}^{n}{k}"`
      And `(tex "prod(k, k)")` returns `"\\prod_{k}{k}"`

  Rule: A function that TeX has a name for takes a very simple argument in braces

    Scenario: Simple and less simple arguments
      Then `(tex "sin(a)")` returns `"\\sin{a}"`
      And `(tex "sin(2 a)")` returns `"\\sin{2 a}"`
      And `(tex "sin(2 + a)")` returns `"\\sin(2 + a)"`
      And `(tex "f(a)")` returns `"f(a)"`

    Scenario: An accent is a command before its operand
      Then `(tex "tilde(x)")` returns `"\\tilde x"`
      And `(tex "dotdot(x)")` returns `"\\ddot x"`
      And `(tex "Vec(x)")` returns `"\\vec x"`
      And `(tex "under(x)")` returns `"\\underline x"`

    Scenario: TeX's units lose their prefix
      Then `(tex "2 texpt")` returns `"2 pt"`

    @observed
    Scenario: A Greek letter is a command
      Then `(tex "sin(pi)")` returns `"\\sin{\\pi}"`

  Rule: An option protects names of more than one letter

    Scenario: A long name is boxed, or made a command if the option is negative
      Then `(tex "foo(a) + size")` returns `"foo(a) + size"`
      And `(tex "foo(a) + size + f(b)" 1)` returns `"\\hbox{foo}(a) + \\hbox{size} + f(b)"`
      And `(tex "foo(a + b) + size" -1)` returns `"\\foo(a + b) + \\hbox{size}"`

    @observed
    Scenario: No option, a positive one and a negative one
      Then `(tex "[f(a), foo(bar), sin(pi)]")` returns `"[f(a), foo(bar), \\sin{\\pi}]"`
      And `(tex "[f(a), foo(bar), sin(pi)]" 1)` returns `"[f(a), \\hbox{foo}(\\hbox{bar}), \\sin{\\pi}]"`
      And `(tex "[f(a), foo(bar), sin(pi)]" -1)` returns `"[f(a), \\foo{\\hbox{bar}}, \\sin{\\pi}]"`

  Rule: A matrix is written with \matrix, on several lines if the option is 2 or -2

    @erratum
    Scenario: Rows are separated by \cr
      Manual says: Two backslashes stand between the rows of a matrix.
      Emacs does: It writes `\cr` between them.

      Then `(tex "[[a, b], [c, d]]")` returns `"\\matrix{ a & b \\cr c & d }"`

    @observed
    Scenario: A matrix on several lines
      Then `(replace-regexp-in-string " +$" "" (tex "[[a, b], [c, d]]" 2))` returns the text:
        """
        \matrix{
        a & b \cr
        c & d
        }
        """

  Rule: The evaluates-to operator is \to, announced by \evalto when it is the whole formula

    Scenario: At the top and further in
      Then `(tex "2 + 3 => 5")` returns `"\\evalto 2 + 3 \\to 5"`
      And `(tex "[2 + 3 => 5, 1]")` returns `"[{2 + 3 \\to 5}, 1]"`
