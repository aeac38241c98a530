@needs:calc
Feature: Composing a Formula
  Manual: (calc) Formatting Lisp Functions

  Background:
    Given I evaluate `(require 'calccomp)`
    And I evaluate `(calc-create-buffer)`
    And the definitions:
      """
      (defun shown (formula precedence)
        (math-composition-to-string (math-compose-expr formula precedence) 80))
      """

  Rule: math-compose-expr lays a formula out in the current language

    Scenario Outline: One formula in each language
      Given I evaluate `(calc-set-language '<language>)`
      Then `(shown '(calcFunc-eq (^ (var pi var-pi) 2) (vec 1 2)) 0)` returns `<result>`

      Examples:
        | language | result                   |
        | nil      | "pi^2 = [1, 2]"          |
        | c        | "pow(M_PI, 2) == {1, 2}" |
        | maple    | "Pi^2 = [1, 2]"          |
        | eqn      | "pi sup 2 = [1, 2]"      |

      @observed
      Examples:
        | language | result                |
        | pascal   | "pow(pi, 2) = [1, 2]" |
        | fortran  | "pi**2 .EQ. /1, 2/"   |
        | math     | "Pi^2 == {1, 2}"      |

    @observed
    Scenario: A composition is a string, or a list headed by its kind
      Then `(math-compose-expr 12 0)` returns `"12"`
      And `(math-compose-expr '(+ 1 2) 0)` returns `(horiz (set 1 1) "1" (break 1) " + " "2")`
      And `(math-compose-expr '(vec 1 2) 0)` returns `(horiz "[" (horiz (set 1) "1" ", " (break 1) "2") "]")`
      When I evaluate `(calc-set-language 'big)`
      Then `(math-compose-expr '(/ 1 (^ 2 3)) 0)` returns `(vcent 1 "1" (rule 45) (supscr "2" "3"))`
      And `(math-compose-expr '(calcFunc-subscr 1 2) 0)` returns `(subscr "1" "2")`

    @observed
    Scenario: A third argument says that the formula is a divisor
      Then `(math-composition-to-string (math-compose-expr '(* 2 3) 0 t) 80)` returns `"(2 3)"`

    @observed
    Scenario: Binding the language variable changes the layout, but not the operators and names
      Given `formula` is `'(^ (var pi var-pi) (frac 1 2))`
      Then `(let ((calc-language 'big)) (shown formula 0))` returns the text:
        """
          1:2
        pi
        """
      And `(let ((calc-language 'fortran)) (shown '(^ (var pi var-pi) 2) 0))` returns `"pi^2"`

    @observed
    Scenario: Choosing a language needs the Calculator's buffer, unless nothing is to be redrawn
      Given I evaluate `(kill-buffer "*Calculator*")`
      Then `(calc-set-language 'c)` signals `(error "Calculator buffer not available")`
      And `(calc-set-language 'c nil t)` returns `nil`
      And `calc-language` returns `c`

  Rule: The precedence is that of the operator around the formula
    Manual: (calc) Composition Basics

    Scenario: A precedence above the operator's calls for parentheses
      Then `(shown '(+ 1 2) 180)` returns `"1 + 2"`
      And `(shown '(+ 1 2) 181)` returns `"(1 + 2)"`

    Scenario: The right operand of a sum is composed one step above the sum
      Given I evaluate `(put 'calcFunc-f 'math-compose-normal (lambda (call precedence) (format "%S at %d" call precedence)))`
      Then `(shown '(+ 1 (calcFunc-f)) 0)` returns `"1 + (calcFunc-f) at 181"`

  Rule: A function's math-compose-LANG property composes calls to it in that language

    Scenario Outline: The property of the current language is used
      Given I evaluate `(put 'calcFunc-f '<property> (lambda (call precedence) "mine"))`
      And I evaluate `(calc-set-language '<language>)`
      Then `(shown '(calcFunc-f 1) 0)` returns `<result>`

      Examples:
        | language | property             | result |
        | nil      | math-compose-normal  | "mine" |
        | big      | math-compose-big     | "mine" |
        | c        | math-compose-c       | "mine" |
        | pascal   | math-compose-pascal  | "mine" |
        | fortran  | math-compose-fortran | "mine" |
        | tex      | math-compose-tex     | "mine" |
        | eqn      | math-compose-eqn     | "mine" |
        | math     | math-compose-math    | "mine" |
        | maple    | math-compose-maple   | "mine" |

    Scenario: The property of another language is not used
      Given I evaluate `(put 'calcFunc-f 'math-compose-normal (lambda (call precedence) "normal"))`
      And I evaluate `(put 'calcFunc-g 'math-compose-big (lambda (call precedence) "big"))`
      Then `(shown '(calcFunc-g 1) 0)` returns `"g(1)"`
      When I evaluate `(calc-set-language 'c)`
      Then `(shown '(calcFunc-f 1) 0)` returns `"f(1)"`

    Scenario: It receives the call and the precedence
      Given I evaluate `(put 'calcFunc-f 'math-compose-normal (lambda (call precedence) (format "%S at %d" call precedence)))`
      Then `(shown '(calcFunc-f 1 2) 7)` returns `"(calcFunc-f 1 2) at 7"`

    Scenario: It may compose the arguments in turn
      Given I evaluate `(put 'calcFunc-f 'math-compose-normal (lambda (call precedence) (math-compose-expr (cadr call) precedence)))`
      Then `(shown '(* 2 (calcFunc-f (+ 3 4))) 0)` returns `"2 (3 + 4)"`

    @observed
    Scenario: It may build a composition of its own
      Given I evaluate `(put 'calcFunc-f 'math-compose-normal (lambda (call precedence) '(vright 1 "1" (rule ?=) "234")))`
      Then `(shown '(+ (calcFunc-f) 5) 0)` returns the text:
        """
          1
        === + 5
        234
        """

    @observed
    Scenario: A function that the language writes as an operator does not consult it
      Given I evaluate `(put 'calcFunc-fact 'math-compose-normal (lambda (call precedence) "mine"))`
      Then `(shown '(calcFunc-fact 3) 0)` returns `"3!"`

  Rule: Big tries math-compose-big, and then math-compose-normal

    Scenario: Only the normal property is there
      Given I evaluate `(put 'calcFunc-f 'math-compose-normal (lambda (call precedence) "normal"))`
      And I evaluate `(calc-set-language 'big)`
      Then `(shown '(calcFunc-f 1) 0)` returns `"normal"`

    Scenario: Both properties are there
      Given I evaluate `(put 'calcFunc-f 'math-compose-normal (lambda (call precedence) "normal"))`
      And I evaluate `(put 'calcFunc-f 'math-compose-big (lambda (call precedence) "big"))`
      And I evaluate `(calc-set-language 'big)`
      Then `(shown '(calcFunc-f 1) 0)` returns `"big"`

    @observed
    Scenario: When the Big property returns nil the normal one is tried
      Given I evaluate `(put 'calcFunc-f 'math-compose-normal (lambda (call precedence) "normal"))`
      And I evaluate `(put 'calcFunc-f 'math-compose-big #'ignore)`
      And I evaluate `(calc-set-language 'big)`
      Then `(shown '(calcFunc-f 1) 0)` returns `"normal"`

    @observed
    Scenario: Big's own drawing of a function is such a property, and can be replaced
      Given I evaluate `(put 'calcFunc-sqrt 'math-compose-big #'ignore)`
      And I evaluate `(calc-set-language 'big)`
      Then `(shown '(calcFunc-sqrt 2) 0)` returns `"sqrt(2)"`

  Rule: With no property, or one that returns nil, the call is written in the language's usual way

    Scenario Outline: The usual notation for a call
      Given I evaluate `(put 'calcFunc-f '<property> <function>)`
      And I evaluate `(calc-set-language '<language>)`
      Then `(shown '(calcFunc-f 1 2) 0)` returns `<result>`

      Examples:
        | language | property            | function | result    |
        | nil      | math-compose-normal | nil      | "f(1, 2)" |
        | nil      | math-compose-normal | #'ignore | "f(1, 2)" |
        | big      | math-compose-big    | #'ignore | "f(1, 2)" |
        | math     | math-compose-math   | #'ignore | "f[1, 2]" |
