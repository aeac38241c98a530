@needs:calc
Feature: Normal Language Modes
  Manual: (calc) Normal Language Modes

  A formula that is read is shown in the Lisp forms of the node Data Type Formats.

  Background:
    Given I evaluate `(require 'calccomp)`
    And I evaluate `(require 'calc-aent)`
    And I evaluate `(calc-create-buffer)`
    And the definitions:
      """
      (defun shown (language text)
        (calc-set-language language)
        (replace-regexp-in-string " +$" "" (math-format-value (math-read-expr text))))
      ;; Keeps Big to ASCII, whatever the terminal can show.
      (fset 'char-displayable-p #'ignore)
      """

  Rule: The normal language writes a matrix as a table, and all else as it would be typed

    Scenario: A formula and a matrix
      Then `(shown nil "sqrt((a + 1) / b + c^2)")` returns `"sqrt((a + 1) / b + c^2)"`
      And `(shown nil "[[1, 2], [3, 4]]")` returns the text:
        """
        [ [ 1, 2 ]
          [ 3, 4 ] ]
        """

    @observed
    Scenario Outline: The spacing of operators
      Then `(shown nil <text>)` returns `<result>`

      Examples:
        | text         | result          |
        | "1/2 + a/2"  | "1/2 + a / 2"   |
        | "n! + n!!"   | "n! + n !!"     |
        | "!a && !!!b" | "!a && (!!! b)" |
        | "a_i + 5%"   | "a_i + 5%"      |
        | "a ? b : c"  | "a ? b : c"     |
        | "[1 .. 2)"   | "[1 .. 2)"      |
        | "2 mod 7"    | "2 mod 7"       |

    @observed
    Scenario: A nameless function is written in angle brackets
      Then `(math-format-value '(calcFunc-lambda (var x var-x) (neg (var x var-x))))` returns `"<x : -x>"`
      And `(math-format-value '(calcFunc-lambda (var ArgA var-ArgA) (neg (var ArgA var-ArgA))))` returns `"<-#>"`

  Rule: The flat language keeps a matrix on one line too

    Scenario: A matrix in the flat language
      Then `(shown 'flat "[[1, 2], [3, 4]]")` returns `"[[1, 2], [3, 4]]"`
      And `(shown 'flat "2 x + 1")` returns `"2 x + 1"`

  Rule: The unformatted language has no operators

    Scenario: Each operator becomes a call
      Then `(shown 'unform "sqrt((a + 1) / b + c^2)")` returns `"sqrt(add(div(add(a, 1), b), pow(c, 2)))"`
      And `(shown 'unform "a - b")` returns `"sub(a, b)"`

  Rule: Big draws quotients, powers and square roots in two dimensions

    Scenario: A root is drawn over a quotient and a power
      Then `(shown 'big "sqrt((a + 1) / b + c^2)")` returns the text:
        """
          ____________
         | a + 1    2
         | ----- + c
        \|   b
        """

    Scenario: A quotient is stacked over a line
      Then `(shown 'big "1 + (a + b) / c")` returns the text:
        """
            a + b
        1 + -----
              c
        """

    Scenario: An exponent is raised by one line
      Then `(shown 'big "(a + b)^(n + 1)")` returns the text:
        """
               n + 1
        (a + b)
        """

    Scenario: A negative fraction looks like a negated quotient
      Then `(shown 'big "-3:4")` returns the text:
        """
          3
        - -
          4
        """
      And `(shown 'big "-(a / b)")` returns the text:
        """
          a
        - -
          b
        """

    @observed
    Scenario: An exponent is written on one line
      Then `(shown 'big "a^(b / c)")` returns the text:
        """
         b / c
        a
        """

    @observed
    Scenario: A quotient directly inside another is written on one line
      Then `(shown 'big "(a / b) / (c / d + 1)")` returns the text:
        """
        a / b
        -----
        c
        - + 1
        d
        """

    @observed
    Scenario: A base that is tall or negative gets parentheses
      Then `(shown 'big "(a / b)^2 + (-2)^n + (-a - b)^2 + (-2 a)^2")` returns the text:
        """
         a 2       n           2         2
        (-)  + (-2)  + (-a - b)  + (-2 a)
         b
        """

    @observed
    Scenario: An interval counts as negative when all of it is
      Then `(shown 'big "[-3 .. 0)^2 + [-3 .. 0]^2")` returns the text:
        """
                   2            2
        ([-3 .. 0))  + [-3 .. 0]
        """

    @observed
    Scenario: A product has a sign beside a quotient, but not beside a power or a root
      Then `(shown 'big "(a / b) * c + a^2 sqrt(b)")` returns the text:
        """
        a        2  ___
        - * c + a  V b
        b
        """

    @observed
    Scenario: Complex numbers and the evaluates-to arrow
      Then `(shown 'big "(1:2, 3) => (2; 30)")` returns the text:
        """
         1
        (-, 3)  =>  (2; 30)
         2
        """

  Rule: Big lowers subscripts, and joins double ones with commas

    Scenario: One subscript is lowered, and two share a line
      Then `(shown 'big "a_i")` returns the text:
        """
        a
         i
        """
      And `(shown 'big "a_i_j")` returns the text:
        """
        a
         i, j
        """

  Rule: Big writes a radix, and the base of a logarithm, as a subscript

    Scenario: The radix of an integer is lowered
      Given `calc-number-radix` is `16`
      Then `(shown 'big "194")` returns the text:
        """
        C2
          16
        """

    Scenario: The base of a logarithm is lowered
      Then `(shown 'big "log(x, b) + log10(x)")` returns the text:
        """
        log (x) + log  (x)
           b         10
        """

    @observed
    Scenario: Fractions and floats in another radix
      Given `calc-number-radix` is `16`
      Then `(shown 'big "17:3 - 1.5")` returns the text:
        """
         11
        (--)   - 1.8
         3          16
            16
        """
      And `(shown 'big "x * 1e20")` returns the text:
        """
                           16
        x*(5.6BC75E2D   16.  )
                     16
        """
      When `calc-number-radix` is `8`
      Then `(shown 'big "1e20")` returns the text:
        """
        1.265707274266 e22
                      8
        """

  Rule: Big has signs for the operations of calculus and combinatorics

    @observed
    Scenario: A sum and a product
      Then `(shown 'big "sum(k^2, k, 1, n)")` returns the text:
        """
          n
        ----
        \     2
         >   k
        /
        ----
        k = 1
        """
      And `(shown 'big "prod(k, k)")` returns the text:
        """
        -----
         | |
         | |  k
         | |
          k
        """

    @observed
    Scenario: A sum is enclosed when more terms follow
      Then `(shown 'big "sum(k, k) + 1")` returns the text:
        """
         ----
         \
        ( >   k) + 1
         /
         ----
           k
        """

    @observed
    Scenario: An integral has its limits above and below the sign
      Then `(shown 'big "integ(x^2, x, 0, 1)")` returns the text:
        """
          1
          /
         |  2
         | x  dx
         |
        /
        0
        """

    @observed
    Scenario: The differential joins a numerator that is a number
      Then `(shown 'big "integ(1 / x, x)")` returns the text:
        """
          /
         | dx
         | --
         | x
        /
        """

    @observed
    Scenario: A negative power is integrated as a quotient
      Then `(shown 'big "integ(e^(-x^2), x)")` returns the text:
        """
          /
         |  dx
         | ----
         |  x^2
        /  e
        """
      And `(shown 'big "integ(x^-1, x)")` returns the text:
        """
          /
         | dx
         | --
         | x
        /
        """

    @observed
    Scenario: A derivative and a binomial coefficient
      Then `(shown 'big "deriv(f(x), x) + choose(n, k)")` returns the text:
        """
        df(x)    n
        ----- + ( )
         dx      k
        """

    @observed
    Scenario: With other arguments they are plain calls
      Then `(shown 'big "integ(x, 2) + sum(a, b, c)")` returns `"integ(x, 2) + sum(a, b, c)"`

  Rule: Big uses characters beyond ASCII where they can be displayed

    @observed
    Scenario: A root of one line
      Then `(shown 'big "sqrt(x)")` returns the text:
        """
         ___
        V x
        """
      When I evaluate `(fset 'char-displayable-p (lambda (char) t))`
      Then `(shown 'big "sqrt(x)")` returns the text:
        """
         ___
        √ x
        """

    @observed
    Scenario: Brackets grow with what they enclose
      Given I evaluate `(fset 'char-displayable-p (lambda (char) t))`
      Then `(shown 'big "f(a / b) + [1:2 .. 1)")` returns the text:
        """
         ⎛a⎞   ⎡1     ⎞
        f⎜-⎟ + ⎢- .. 1⎟
         ⎝b⎠   ⎣2     ⎠
        """

    @observed
    Scenario: The integral sign is built of three characters
      Given I evaluate `(fset 'char-displayable-p (lambda (char) t))`
      Then `(shown 'big "integ(f(x), x)")` returns the text:
        """
        ⌠
        ⎮ f(x) dx
        ⌡
        """

  Rule: The flat, Big and unformatted languages are read as the normal one is

    Scenario Outline: The usual operators work in each of them
      Given I evaluate `(calc-set-language '<language>)`
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | language | text    | formula       |
        | flat     | "2 3^4" | (* 2 (^ 3 4)) |
        | big      | "2 / 3" | (/ 2 3)       |
        | unform   | "2 - 3" | (- 2 3)       |

  Rule: Unformatted notation is read in any language

    Scenario Outline: The functions of the arithmetic operators are computed
      Then `(calc-eval '(<text> calc-language <language>) 'raw)` returns `<result>`

      Examples:
        | language | text                | result |
        | c        | "add(1, mul(2, 3))" | 7      |
        | pascal   | "sub(9, div(6, 3))" | 7      |
        | tex      | "mod(pow(2, 3), 5)" | 3      |
        | math     | "add[4, mul[2, 3]]" | 10     |

  Rule: Binding the language variable changes how text is cut up, but not the operators and names
    Manual: (calc) Language Modes

    @observed
    Scenario: The variable says C while the normal language is in force
      Given I evaluate `(calc-set-language nil)`
      Then `(let ((calc-language 'c)) (math-read-expr "2 a_b[1]^2"))` returns `(* 2 (^ (calcFunc-subscr (var a\#b a-b) 1) 2))`

    @observed
    Scenario: The variable is nil while C is in force
      Given I evaluate `(calc-set-language 'c)`
      Then `(let ((calc-language nil)) (math-read-expr "asin(1)^2"))` returns `(calcFunc-xor (calcFunc-arcsin 1) 2)`
      And `(let ((calc-language nil)) (math-read-expr "a[1]"))` returns `(error 1 "Syntax error")`
