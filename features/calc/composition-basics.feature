@needs:calc
Feature: Composition Basics
  Manual: (calc) Composition Basics

  Background:
    Given I evaluate `(require 'calccomp)`
    And I evaluate `(require 'calc-aent)`
    And the definitions:
      """
      (defun shown (text)
        (math-format-value (math-read-expr text)))
      (defun broken (text width)
        (math-composition-to-string (math-compose-expr (math-read-expr text) 0) width))
      (defun trimmed (lines)
        (replace-regexp-in-string " +$" "" lines))
      """

  Rule: An operand gets parentheses when its operator binds less tightly than the one outside

    Scenario Outline: Parentheses stay only around the weaker operator
      Then `(shown <text>)` returns `<result>`

      Examples:
        | text                 | result            |
        | "(a * b) + c"        | "a b + c"         |
        | "(a + b) * c"        | "(a + b) c"       |
        | "(a + b)^2"          | "(a + b)^2"       |
        | "(a^2)!"             | "(a^2)!"          |
        | "(a < b) && (c = d)" | "a < b && c = d"  |
        | "(a && b) = c"       | "(a && b) = c"    |
        | "(a ? b : c) + 1"    | "(a ? b : c) + 1" |
        | "a := (b => c)"      | "a := (b => c)"   |

    Scenario: Arguments and elements need none
      Then `(shown "f((a := b), [(c + d), 1])")` returns `"f(a := b, [c + d, 1])"`

    Scenario: A minus sign binds less tightly than a power
      Then `(shown "-(a^2)")` returns `"-a^2"`
      And `(shown "(-a)^2")` returns `"(-a)^2"`

    @observed
    Scenario Outline: Parentheses that precedence alone would not ask for
      Then `(shown <text>)` returns `<result>`

      Examples:
        | text          | result        |
        | "a / (b c)"   | "a / (b c)"   |
        | "(-2)^x"      | "(-2)^x"      |
        | "(1 +/- 2) x" | "(1 +/- 2) x" |
        | "[(a b)]"     | "[(a b)]"     |

  Rule: An operator that groups to one side keeps the parentheses on the other

    Scenario Outline: Sums group to the left and powers to the right
      Then `(shown <text>)` returns `<result>`

      Examples:
        | text          | result        |
        | "(a + b) + c" | "a + b + c"   |
        | "a + (b + c)" | "a + (b + c)" |
        | "a^(b^c)"     | "a^b^c"       |
        | "(a^b)^c"     | "(a^b)^c"     |

  Rule: A product has a sign only where it would be misread without one

    @observed
    Scenario Outline: A product is written with a blank or with a sign
      Then `(shown <text>)` returns `<result>`

      Examples:
        | text            | result        |
        | "2 * x"         | "2 x"         |
        | "2 * (x + 1)"   | "2 (x + 1)"   |
        | "x * (x + 1)"   | "x*(x + 1)"   |
        | "x^2 * (x + 1)" | "x^2 (x + 1)" |
        | "x * -2"        | "x*-2"        |

    @observed
    Scenario: A matrix is set off by blanks
      Then `(shown "2 * [[1], [2]]")` returns the text:
        """
        2 * [ [ 1 ]
              [ 2 ] ]
        """

  Rule: A flat composition that is too wide is broken into lines that are as full as they can be

    @observed
    Scenario: A long sum is broken before a sign
      Then `(trimmed (broken "alpha + beta + gamma + delta + epsilon" 22))` returns the text:
        """
        alpha + beta + gamma
          + delta + epsilon
        """

    Scenario: A formula that just fits is left whole
      Then `(broken "alpha + beta" 12)` returns `"alpha + beta"`
      And `(string-match "\n" (broken "alpha + beta" 11))` returns non-nil

    @observed
    Scenario: A broken line ends in a blank
      Then `(broken "alpha + beta" 11)` returns `"alpha \n  + beta"`

    @observed
    Scenario: With no width given, a line holds 75 characters, or 79 without line numbers
      Given `composition` is `(math-compose-expr (list '+ (expt 10 37) (expt 10 34)) 0)`
      Then `(math-comp-width composition)` returns `76`
      And `(string-match "\n" (math-composition-to-string composition))` returns `39`
      When `calc-line-numbering` is `nil`
      Then `(string-match "\n" (math-composition-to-string composition))` returns `nil`

    @observed
    Scenario: Arguments line up, unless that would indent them by more than twelve
      Then `(trimmed (broken "function(alpha, beta, gamma)" 22))` returns the text:
        """
        function(alpha, beta,
                 gamma)
        """
      And `(trimmed (broken "averylongfunction(alpha, beta, gamma)" 32))` returns the text:
        """
        averylongfunction(alpha, beta,
             gamma)
        """

    @observed
    Scenario: No break is made that would gain no room
      Then `(broken "a + averylongname" 8)` returns `"a + averylongname"`

    @observed
    Scenario: A continuation line with no usable break point leaves a blank line behind
      Then `(broken "averylongfunction(aaa, bbb, ccc)" 12)` returns `"averylongfunction(aaa, \n     \n     bbb, ccc)"`

  Rule: Line breaking can be turned off
    Manual: (calc) Normal Language Modes

    Scenario: With the mode off a long sum stays on one line
      Given `calc-line-breaking` is `nil`
      Then `(broken "alpha + beta + gamma" 10)` returns `"alpha + beta + gamma"`
      And `(broken "delta + epsilon" 10)` returns `"delta + epsilon"`
      When `calc-line-breaking` is `t`
      Then `(string-match "\n" (broken "alpha + beta + gamma" 10))` returns non-nil

  Rule: An outer formula is broken before an inner one

    Scenario: The line ends at a comma, although the next term would fit
      Then `(remove ?\s (broken "[a + b + c, d + e + f, g + h + i, j + k + l, m]" 28))` returns `"[a+b+c,d+e+f,\ng+h+i,j+k+l,m]"`

    @observed
    Scenario: A vector of sums is broken at a comma
      Then `(trimmed (broken "[a + b + c, d + e + f, g + h + i, j + k + l, m]" 28))` returns the text:
        """
        [a + b + c, d + e + f,
         g + h + i, j + k + l, m]
        """

    @observed
    Scenario: A sum is broken only when it is too wide by itself
      Then `(trimmed (broken "[alpha + beta + gamma, delta + epsilon + zeta]" 18))` returns the text:
        """
        [alpha + beta
           + gamma,
         delta + epsilon
           + zeta]
        """

  Rule: A composition of several lines is never broken

    Scenario: A matrix is wider than the width that is given
      Then `(broken "[[1000, 2000, 3000], [4000, 5000, 6000]]" 10)` returns the text:
        """
        [ [ 1000, 2000, 3000 ]
          [ 4000, 5000, 6000 ] ]
        """
      And `(length (split-string (broken "alpha + beta + gamma + [[1], [2]]" 10) "\n"))` returns `2`
