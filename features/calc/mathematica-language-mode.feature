@needs:calc
Feature: Mathematica Language Mode
  Manual: (calc) Mathematica Language Mode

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

  Rule: Mathematica reads square brackets as a call, and double ones as a subscript

    Scenario Outline: Calls, subscripts and vectors are read
      Given I evaluate `(calc-set-language 'math)`
      Then `(math-read-expr <text>)` returns `` <formula> ``

      Examples:
        | text               | formula                                        |
        | "Sin[2 x]"         | (calcFunc-sin (* 2 (var x var-x)))             |
        | "f[1, 2]"          | (calcFunc-f 1 2)                               |
        | "f[g[1]]"          | (calcFunc-f (calcFunc-g 1))                    |
        | "a[[1]]"           | (calcFunc-subscr (var a var-a) 1)              |
        | "f[a[[1]]]"        | (calcFunc-f (calcFunc-subscr (var a var-a) 1)) |
        | "{{1, 2}, {3, 4}}" | (vec (vec 1 2) (vec 3 4))                      |

      @observed
      Examples:
        | text          | formula                                 |
        | "f(1)"        | (* (var f var-f) 1)                     |
        | "f[]"         | (calcFunc-f)                            |
        | "ArcTan[1]"   | (calcFunc-arctan 1)                     |
        | "Log[1]"      | (calcFunc-ln 1)                         |
        | "Sin"         | (var Sin var-Sin)                       |
        | "2[1]"        | (error 1 "Syntax error")                |
        | "f[1)"        | (error 3 "Expected `)'")                |
        | "a[[1, 2]]"   | (error 4 "Expected `]]'")               |
        | "a[[1]"       | (error 5 "Expected `]]'")               |
        | "2^a[[1]]"    | (^ 2 (calcFunc-subscr (var a var-a) 1)) |
        | "{1, 2}[[1]]" | (calcFunc-subscr (vec 1 2) 1)           |
        | "[[1]]"       | (error 0 "Expected a number")           |

  Rule: Mathematica's constants and numbers are read as they are written

    Scenario Outline: Each constant has Calc's name once it is read
      Given I evaluate `(calc-set-language 'math)`
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text              | formula               |
        | "Pi"              | (var pi var-pi)       |
        | "E"               | (var e var-e)         |
        | "I"               | (var i var-i)         |
        | "GoldenRatio"     | (var phi var-phi)     |
        | "EulerGamma"      | (var gamma var-gamma) |
        | "Infinity"        | (var inf var-inf)     |
        | "ComplexInfinity" | (var uinf var-uinf)   |
        | "Indeterminate"   | (var nan var-nan)     |
        | "16^^7fff"        | 32767                 |

  Rule: Mathematica is read with operators of its own

    @observed
    Scenario Outline: Three signs assign, and a quotient binds before a product
      Given I evaluate `(calc-set-language 'math)`
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text      | formula                           |
        | "1 = 2"   | (calcFunc-assign 1 2)             |
        | "1 -> 2"  | (calcFunc-assign 1 2)             |
        | "1 :> 2"  | (calcFunc-assign 1 2)             |
        | "1 == 2"  | (calcFunc-eq 1 2)                 |
        | "1 / 2 3" | (* (/ 1 2) 3)                     |
        | "1 2 / 3" | (* 1 (/ 2 3))                     |
        | "!1 == 2" | (calcFunc-lnot (calcFunc-eq 1 2)) |
        | "3!!"     | (calcFunc-dfact 3)                |
        | "1 % 2"   | (error 2 "Syntax error")          |
