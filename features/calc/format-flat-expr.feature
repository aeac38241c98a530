@needs:calc
Feature: The Flat Format
  Manual: (calc) Formatting Lisp Functions

  Background:
    Given I evaluate `(require 'calc-ext)`
    And I evaluate `(require 'calc-aent)`
    And the definitions:
      """
      (defun flat (text precedence)
        (math-format-flat-expr (math-read-expr text) precedence))
      """

  Rule: math-format-flat-expr writes any formula on one line, in a way that reads back

    Scenario Outline: A formula survives being written and read again
      Given `formula` is `(math-read-expr <text>)`
      Then `(equal (math-read-expr (math-format-flat-expr formula 0)) formula)` returns `<result>`

      Examples:
        | text                      | result |
        | "2 x + 1"                 | t      |
        | "a - (b - c)"             | t      |
        | "(a b) c"                 | t      |
        | "(-2)^x"                  | t      |
        | "-(a + b)"                | t      |
        | "f(x, 1.5e30)!"           | t      |
        | "[[1, 2], [3:4, (5, 6)]]" | t      |
        | "[a b]"                   | t      |
        | "[1 .. x + 1)"            | t      |
        | "a ? b : c"               | t      |
        | "1 +/- 0.5"               | t      |

    @observed
    Scenario: A relation on the left of another loses its parentheses, and reads back as a chain
      Then `(flat "(a < b) < c" 0)` returns `"a < b < c"`
      And `(equal (math-read-expr "(a < b) < c") (math-read-expr "a < b < c"))` returns `nil`

    @observed
    Scenario Outline: Products have a sign, and only infix operators and minus stay operators
      Then `(flat <text> 0)` returns `<result>`

      Examples:
        | text               | result             |
        | "2 x + 1"          | "2 * x + 1"        |
        | "a/b^2"            | "a / b^2"          |
        | "(-1)_i"           | "(-1)_i"           |
        | "n!"               | "fact(n)"          |
        | "!a && b"          | "lnot(a) && b"     |
        | "a ? b : c"        | "if(a, b, c)"      |
        | "[[1, 2], [3, 4]]" | "[[1, 2], [3, 4]]" |
        | "(a .. b + 1]"     | "(a .. (b + 1)]"   |
        | "[a + b]"          | "[(a + b)]"        |

    @observed
    Scenario: A nameless function keeps its notation
      Then `(math-format-flat-expr '(calcFunc-lambda (var x var-x) (var x var-x)) 0)` returns `"<x : x>"`
      And `(math-format-flat-expr '(calcFunc-lambda (var ArgA var-ArgA) (neg (var ArgA var-ArgA))) 0)` returns `"<-#>"`
      And `(math-format-flat-expr '(calcFunc-lambda (var ArgA var-ArgA) (var ArgB var-ArgB) (var ArgB var-ArgB)) 0)` returns `"<#2>"`

    @observed
    Scenario: What is no formula is shown quoted
      Then `(math-format-flat-expr 'word 0)` returns `"'word"`

    @observed
    Scenario: A conditional with a branch missing is written as a call
      Then `(math-format-flat-expr '(calcFunc-if 1 2) 0)` returns `"if(1, 2)"`

  Rule: It ignores the display modes that would keep the text from being read

    Scenario Outline: A mode that it ignores
      Given `<variable>` is `<value>`
      Then `(math-format-flat-expr '<number> 0)` returns `<result>`

      Examples:
        | variable            | value | number        | result    |
        | calc-group-digits   | t     | 1234567       | "1234567" |
        | calc-point-char     | ","   | (float 15 -1) | "1.5"     |
        | calc-complex-format | 'i    | (cplx 1 2)    | "(1, 2)"  |

      @observed
      Examples:
        | variable             | value       | number      | result       |
        | calc-frac-format     | '("/" nil)  | (frac 8 3)  | "8:3"        |
        | calc-hms-format      | "%sh%sm%ss" | (hms 1 2 3) | "1@ 2' 3\\"" |
        | calc-vector-brackets | "{}"        | (vec 1 2)   | "[1, 2]"     |

    @observed
    Scenario: It follows the radix
      Given `calc-number-radix` is `16`
      Then `(math-format-flat-expr 255 0)` returns `"16#FF"`

    @observed
    Scenario: It follows the float format, even where digits are lost
      Given `calc-float-format` is `'(fix 1)`
      Then `(math-format-flat-expr '(float 125 -2) 0)` returns `"1.3"`

  Rule: The format of the trail is the same in every language
    Manual: (calc) Language Modes

    Scenario: In C mode a power and a vector are written as usual
      Given I evaluate `(calc-create-buffer)`
      And I evaluate `(calc-set-language 'c)`
      Then `(math-format-flat-expr '(^ (var pi var-pi) 2) 0)` returns `"pi^2"`
      And `(math-format-flat-expr '(vec 1 2) 0)` returns `"[1, 2]"`

  Rule: A high precedence puts parentheses around the formula, but not around a number or a variable

    Scenario Outline: At precedence 1000 a sum is enclosed and a number is not
      Then `(flat <text> 1000)` returns `<result>`

      Examples:
        | text    | result    |
        | "a + b" | "(a + b)" |
        | "a^b"   | "(a^b)"   |
        | "17"    | "17"      |
        | "-1.5"  | "-1.5"    |
        | "x"     | "x"       |

    @observed
    Scenario: Parentheses start just above the operator's own precedence
      Then `(flat "a + b" 180)` returns `"a + b"`
      And `(flat "a + b" 181)` returns `"(a + b)"`

    @erratum
    Scenario Outline: Calls, vectors and negations stay bare too
      Manual says: At a precedence such as 1000, all but a plain number or a variable gets parentheses.
      Emacs does: It leaves a call, a vector and a negation bare, as in `"f(x)"`.

      Then `(flat <text> 1000)` returns `<result>`

      Examples:
        | text     | result   |
        | "f(x)"   | "f(x)"   |
        | "[1, 2]" | "[1, 2]" |
        | "-a"     | "-a"     |
