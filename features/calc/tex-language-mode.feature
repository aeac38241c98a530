@needs:calc
Feature: TeX Language Mode
  Manual: (calc) TeX and LaTeX Language Modes

  A formula that is read is shown in the Lisp forms of the node Data Type Formats.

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

  Rule: TeX's commands are read as operators

    Scenario Outline: Each command stands for its operation
      Given I evaluate `(calc-set-language 'tex)`
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text                    | formula               |
        | "{1 \\\\over 2}"        | (/ 1 2)               |
        | "{1 \\\\choose 2}"      | (calcFunc-choose 1 2) |
        | "1 \\\\pm 2"            | (sdev 1 2)            |
        | "2 \\\\* 3"             | (* 2 3)               |
        | "\\\\evalto 1 \\\\to 2" | (calcFunc-evalto 1 2) |
        | "[1 \\\\ldots 2)"       | (intv 2 1 2)          |

      @observed
      Examples:
        | text                    | formula                             |
        | "2 \\\\times 3"         | (* 2 3)                             |
        | "1 \\\\leq 2"           | (calcFunc-leq 1 2)                  |
        | "1 \\\\ne 2"            | (calcFunc-neq 1 2)                  |
        | "1 \\\\mod 2"           | (% 1 2)                             |
        | "1 \\\\gets 2"          | (calcFunc-assign 1 2)               |
        | "\\\\lnot 1 \\\\land 2" | (calcFunc-land (calcFunc-lnot 1) 2) |
        | "1 => 2"                | (calcFunc-evalto 1 2)               |
        | "1 \\\\to"              | (calcFunc-evalto 1)                 |
        | "1 =>"                  | (calcFunc-evalto 1)                 |
        | "1 + 2 \\\\over 3 + 4"  | (/ (+ 1 2) (+ 3 4))                 |
        | "1 / 2 3"               | (/ 1 (* 2 3))                       |
        | "1^2_3"                 | (^ 1 (calcFunc-subscr 2 3))         |
        | "1 <= 2"                | (error 2 "Syntax error")            |
        | "[1 \\\\dots 2]"        | (intv 3 1 2)                        |

    @erratum
    Scenario Outline: A range is not seen after a parenthesis or a comma
      Manual says: Intervals are entered and shown with \ldots.
      Emacs does: Unless the interval opens with a square bracket, it takes the command for a variable: `(* 1 (* (var \\ldots var-\\ldots) 2))`.

      Given I evaluate `(calc-set-language 'tex)`
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text              | formula                                   |
        | "(1 \\\\ldots 2)" | (* 1 (* (var \\\\ldots var-\\\\ldots) 2)) |

    Scenario Outline: Bars, floors and ceilings enclose a formula
      Given I evaluate `(calc-set-language 'tex)`
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text                          | formula                  |
        | "\|1 + 2\|"                   | (calcFunc-abs (+ 1 2))   |
        | "\\\\lfloor 1 + 2 \\\\rfloor" | (calcFunc-floor (+ 1 2)) |
        | "\\\\lceil 1 \\\\rceil + 2"   | (+ (calcFunc-ceil 1) 2)  |

      @observed
      Examples:
        | text                        | formula                  |
        | "\\\\lfloor 1 \\\\rceil"    | (calcFunc-floor 1)       |
        | "\|1"                       | (calcFunc-abs 1)         |
        | "\|1\| 2"                   | (* (calcFunc-abs 1) 2)   |
        | "2 \|1\|"                   | (error 3 "Syntax error") |
        | "2 \\\\lfloor 1 \\\\rfloor" | (error 2 "Syntax error") |

    Scenario Outline: An accent is a call on the operand after it
      Given I evaluate `(calc-set-language 'tex)`
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text              | formula                |
        | "\\\\tilde 1"     | (calcFunc-tilde 1)     |
        | "\\\\bar{1 + 2}"  | (calcFunc-bar (+ 1 2)) |
        | "\\\\ddot 1"      | (calcFunc-dotdot 1)    |
        | "\\\\vec 1"       | (calcFunc-Vec 1)       |
        | "\\\\underline 1" | (calcFunc-under 1)     |

      @observed
      Examples:
        | text          | formula                |
        | "\\\\bar 1^2" | (^ (calcFunc-bar 1) 2) |

    @observed
    Scenario Outline: A sum or a product has an equation below and a limit above
      Given I evaluate `(calc-set-language 'tex)`
      Then `(math-read-expr <text>)` returns `` <formula> ``

      Examples:
        | text                     | formula                                   |
        | "\\\\sum_{k=1}^{5}{2}"   | (calcFunc-sum 2 (var k var-k) 1 5)        |
        | "\\\\prod_{k=1}^5 2 + 3" | (+ (calcFunc-prod 2 (var k var-k) 1 5) 3) |
        | "\\\\sum_{k}{2}"         | (error 6 "Expected equation")             |
        | "\\\\sum_{k=1}{2}"       | (error 10 "Expected `^'")                 |
        | "\\\\sum 2"              | (error 5 "Expected `_'")                  |

  Rule: In TeX braces group as parentheses do, and enclose arguments as well

    Scenario Outline: Braces and parentheses are read alike
      Given I evaluate `(calc-set-language 'tex)`
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text         | formula          |
        | "{1 + 2} 3"  | (* (+ 1 2) 3)    |
        | "2 {3 + 4}"  | (* 2 (+ 3 4))    |
        | "\\\\sin{1}" | (calcFunc-sin 1) |
        | "\\\\sin(1)" | (calcFunc-sin 1) |
        | "2^{3 + 4}"  | (^ 2 (+ 3 4))    |

      @observed
      Examples:
        | text             | formula                         |
        | "{1 + 2) 3"      | (* (+ 1 2) 3)                   |
        | "\\\\sqrt{2}"    | (calcFunc-sqrt 2)               |
        | "\\\\{1, 2\\\\}" | (vec 1 2)                       |
        | "\\\\sin 1"      | (* (var \\\\sin var-\\\\sin) 1) |

  Rule: TeX's names are read as Calc's

    Scenario Outline: A command or a unit is translated, and another command is a name
      Given I evaluate `(calc-set-language 'tex)`
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text        | formula                   |
        | "\\\\infty" | (var inf var-inf)         |
        | "pt"        | (var texpt var-texpt)     |
        | "\\\\foo"   | (var \\\\foo var-\\\\foo) |

      @observed
      Examples:
        | text         | formula               |
        | "\\\\pi"     | (var pi var-pi)       |
        | "\\\\sigma"  | (var sigma var-sigma) |
        | "\\\\log(1)" | (calcFunc-log10 1)    |
        | "\\\\phi(1)" | (calcFunc-totient 1)  |
        | "pint"       | (var pt var-pt)       |
        | "\\\\foo(1)" | (calcFunc-\\\\foo 1)  |

    Scenario Outline: With a negative option a function loses its backslash
      Given I evaluate `(calc-set-language 'tex -1)`
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text         | formula                   |
        | "\\\\foo(1)" | (calcFunc-foo 1)          |
        | "\\\\sin(1)" | (calcFunc-sin 1)          |
        | "\\\\foo"    | (var \\\\foo var-\\\\foo) |

    @observed
    Scenario Outline: With a positive option a function keeps its backslash
      Given I evaluate `(calc-set-language 'tex 1)`
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text         | formula              |
        | "\\\\foo(1)" | (calcFunc-\\\\foo 1) |
        | "\\\\bar 1"  | (calcFunc-bar 1)     |

  Rule: Commands for spacing, size and font are ignored in reading

    Scenario Outline: An ignored command leaves the formula as it is
      Given I evaluate `(calc-set-language 'tex)`
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text                                                                            | formula               |
        | "1 + \\\\, \\\\> \\\\: \\\\; \\\\! 2"                                           | (+ 1 2)               |
        | "1 + \\\\quad \\\\qquad \\\\hfil \\\\hfill \\\\displaystyle 3"                  | (+ 1 3)               |
        | "1 + \\\\textstyle \\\\dsize \\\\tsize \\\\scriptstyle \\\\scriptscriptstyle 4" | (+ 1 4)               |
        | "1 + \\\\ssize \\\\rm \\\\bf \\\\it \\\\sl 5"                                   | (+ 1 5)               |
        | "1 + \\\\roman \\\\bold \\\\italic \\\\slanted \\\\cal 6"                       | (+ 1 6)               |
        | "1 + \\\\mit \\\\Cal \\\\Bbb \\\\frak \\\\goth 7"                               | (+ 1 7)               |
        | "\\\\left( 1 + 2 \\\\right) 3"                                                  | (* (+ 1 2) 3)         |
        | "\\\\hbox{ab} + 1"                                                              | (+ (var ab var-ab) 1) |
        | "\\\\hbox{foo}(1)"                                                              | (calcFunc-foo 1)      |
        | "\\\\mbox{ab}"                                                                  | (var ab var-ab)       |
        | "\\\\text{ab}"                                                                  | (var ab var-ab)       |
        | "\\\\hbox{1 + 2}"                                                               | (+ 1 2)               |

      @observed
      Examples:
        | text                   | formula                 |
        | "1 + \\\\sssize\\\\ 2" | (+ 1 2)                 |
        | "\\\\text{foo}(1)"     | (* (var foo var-foo) 1) |
        | "\\\\hbox {a1}(1)"     | (calcFunc-a1 1)         |

    @erratum
    Scenario Outline: All from an earlier backslash up to a boxed name is lost
      Manual says: The \hbox notation is ignored in reading.
      Emacs does: It also drops the text from the first backslash before it, so that a sine plus a boxed name is only `(var ab var-ab)`.

      Given I evaluate `(calc-set-language 'tex)`
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text                        | formula               |
        | "\\\\sin{1} + \\\\hbox{ab}" | (var ab var-ab)       |
        | "2 \\\\pm 3 \\\\hbox{ab}"   | (* 2 (var ab var-ab)) |

  Rule: A thin space between digits does not split a number that is entered
    Manual: (calc) Grouping Digits

    Scenario: Digits grouped by thin spaces are one number
      Given I evaluate `(calc-set-language 'tex)`
      Then `(math-read-exprs "1\\,234\\,567")` returns `(1234567)`
      And `(math-read-exprs "2\\,x")` returns `((* 2 (var x var-x)))`

    @observed
    Scenario: The reader of a single formula takes the groups for factors
      Given I evaluate `(calc-set-language 'tex)`
      Then `(math-read-expr "1\\,234")` returns `(* 1 234)`

  Rule: \matrix is read as a vector, with & for a comma and \cr or two backslashes for a semicolon

    Scenario Outline: Each command and each separator
      Given I evaluate `(calc-set-language 'tex)`
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text                                 | formula                   |
        | "\\\\matrix{ 1 & 2 \\\\\\\\ 3 & 4 }" | (vec (vec 1 2) (vec 3 4)) |
        | "\\\\pmatrix{ 1 \\\\cr 2 }"          | (vec (vec 1) (vec 2))     |
        | "\\\\bmatrix{ 1 & 2 } + 3"           | (+ (vec 1 2) 3)           |

      @observed
      Examples:
        | text               | formula                 |
        | "f(1 & 2)"         | (calcFunc-f 1 2)        |
        | "\\\\matrix(1)"    | (calcFunc-\\\\matrix 1) |
        | "\\\\matrix 1 {2}" | (vec 2)                 |

    @erratum
    Scenario Outline: A brace inside a matrix ends it
      Manual says: The braces of \matrix are read as square brackets.
      Emacs does: It takes the first closing brace for the end of the matrix, and returns a list that starts with `error`.

      Given I evaluate `(calc-set-language 'tex)`
      Then `(math-read-expr <text>)` returns `` <formula> ``

      Examples:
        | text                      | formula                   |
        | "\\\\matrix{ 1^{2} & 3 }" | (error 13 "Expected `)'") |
