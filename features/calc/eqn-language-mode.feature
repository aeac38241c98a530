@needs:calc
Feature: Eqn Language Mode
  Manual: (calc) Eqn Language Mode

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

  Rule: Eqn's words are read as operators, which take one operand or a group

    Scenario Outline: A word applies to the operand next to it
      Given I evaluate `(calc-set-language 'eqn)`
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text             | formula                                   |
        | "1 sup 2"        | (^ 1 2)                                   |
        | "1 sub 2"        | (calcFunc-subscr 1 2)                     |
        | "sqrt 1+2"       | (+ (calcFunc-sqrt 1) 2)                   |
        | "sqrt {1+2}"     | (calcFunc-sqrt (+ 1 2))                   |
        | "sqrt \\"1+a\\"" | (calcFunc-sqrt (+ 1 (var a var-a)))       |
        | "sin x+1"        | (+ (* (var sin var-sin) (var x var-x)) 1) |
        | "1 := 2"         | (calcFunc-assign 1 2)                     |
        | "1 => 2"         | (calcFunc-evalto 1 2)                     |

      @observed
      Examples:
        | text                         | formula                         |
        | "1 + 2 over 3"               | (+ 1 (/ 2 3))                   |
        | "1 times 2 over 3"           | (* 1 (/ 2 3))                   |
        | "1 times 2 / 3"              | (/ (* 1 2) 3)                   |
        | "1 == 2"                     | (calcFunc-eq 1 2)               |
        | "1 =>"                       | (calcFunc-evalto 1)             |
        | "\|1\|"                      | (calcFunc-abs 1)                |
        | "left floor 1 right floor"   | (calcFunc-floor 1)              |
        | "left ceil 1 right ceil + 2" | (+ (calcFunc-ceil 1) 2)         |
        | "2 sqrt 3"                   | (error 2 "Syntax error")        |
        | "\\"a\\" \\"b\\""            | (* (var a var-a) (var b var-b)) |
        | "1 sup 2 sub 3"              | (^ 1 (calcFunc-subscr 2 3))     |

    @erratum
    Scenario Outline: An arrow or a plus-or-minus sign is read as its first character
      Manual says: Assignment is written <- and evaluates-to is written ->, beside the usual signs that are also read.
      Emacs does: It reads only the first character, and skips the one after the sign, so `1 <- 2` is `(calcFunc-lt 1 2)`.

      Given I evaluate `(calc-set-language 'eqn)`
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text            | formula           |
        | "1 <- 2"        | (calcFunc-lt 1 2) |
        | "evalto 1 -> 2" | (- 1 2)           |
        | "1 +- 2"        | (+ 1 2)           |
        | "1 <-23"        | (calcFunc-lt 1 3) |

    Scenario Outline: A function takes its arguments in parentheses or braces
      Given I evaluate `(calc-set-language 'eqn)`
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text            | formula                |
        | "sin ( 1 + 2 )" | (calcFunc-sin (+ 1 2)) |
        | "sin~{1}"       | (calcFunc-sin 1)       |

      @observed
      Examples:
        | text                      | formula                 |
        | "f{1, 2}"                 | (calcFunc-f 1 2)        |
        | "arc sin ( 1 )"           | (calcFunc-arcsin 1)     |
        | "arc tanh~{1}"            | (calcFunc-arctanh 1)    |
        | "arc sec(1)"              | (calcFunc-sec 1)        |
        | "GAMMA(1)"                | (calcFunc-gamma 1)      |
        | "inf"                     | (var uinf var-uinf)     |
        | "f{left ( 1 , 2 right )}" | (calcFunc-f (cplx 1 2)) |

  Rule: Eqn ignores marks for space, codes for font and position, and four words

    Scenario Outline: What is ignored leaves the formula as it is
      Given I evaluate `(calc-set-language 'eqn)`
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text                     | formula       |
        | "2^3"                    | (* 2 3)       |
        | "2~4"                    | (* 2 4)       |
        | "roman 1 + 2"            | (+ 1 2)       |
        | "1 + down 20 3"          | (+ 1 3)       |
        | "left ( 1 + 2 right ) 3" | (* (+ 1 2) 3) |
        | "mark 1 + lineup 4"      | (+ 1 4)       |

      @observed
      Examples:
        | text                          | formula                 |
        | "italic 1 + bold 2"           | (+ 1 2)                 |
        | "size 10 1 + font B 2"        | (+ 1 2)                 |
        | "up 5 1 + fwd 5 2 + back 5 3" | (+ (+ 1 2) 3)           |
        | "evalto 1"                    | 1                       |
        | "fat 1"                       | (* (var fat var-fat) 1) |

  Rule: An accent is read as a call, and a prime becomes part of a name

    Scenario Outline: Accents and primes after each kind of operand
      Given I evaluate `(calc-set-language 'eqn)`
      Then `(math-read-expr <text>)` returns `` <formula> ``

      Examples:
        | text                        | formula                                |
        | "1 dot"                     | (calcFunc-dot 1)                       |
        | "1 vec"                     | (calcFunc-Vec 1)                       |
        | "x prime"                   | (var x\\' var-x\\')                    |
        | "f prime prime ( x prime )" | (calcFunc-f\\'\\' (var x\\' var-x\\')) |
        | "{1 + 2} prime"             | (calcFunc-Prime (+ 1 2))               |

      @observed
      Examples:
        | text                    | formula                   |
        | "f prime ( )"           | (calcFunc-f\\')           |
        | "f prime ( 1 , 2 ) + 3" | (+ (calcFunc-f\\' 1 2) 3) |
        | "1 sup x prime"         | (^ 1 (var x\\' var-x\\')) |
        | "f prime ( 1 ]"         | (error 12 "Expected `)'") |

  Rule: A matrix is read by columns, however they are justified

    Scenario Outline: The columns become rows
      Given I evaluate `(calc-set-language 'eqn)`
      Then `(math-read-expr <text>)` returns `` <formula> ``

      Examples:
        | text                                               | formula                   |
        | "matrix { ccol { 1 above 3 } ccol { 2 above 4 } }" | (vec (vec 1 2) (vec 3 4)) |
        | "matrix { lcol { 1 } rcol { 2 } }"                 | (vec (vec 1 2))           |
        | "[1, 2]"                                           | (vec 1 2)                 |

      @observed
      Examples:
        | text                                   | formula                   |
        | "matrix { }"                           | (vec)                     |
        | "matrix { 1 }"                         | (error 9 "Expected `}'")  |
        | "matrix { ccol 1 }"                    | (error 14 "Expected `{'") |
        | "matrix { ccol { 1"                    | (error 17 "Expected `}'") |
        | "matrix { ccol {1} ccol {2 above 3} }" | (vec (vec 1 2))           |
