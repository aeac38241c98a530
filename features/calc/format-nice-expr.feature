@needs:calc
Feature: The Format for Editing
  Manual: (calc) Formatting Lisp Functions

  Background:
    Given I evaluate `(require 'calc-ext)`
    And I evaluate `(require 'calc-aent)`
    And the definitions:
      """
      (defun nice (text width)
        (math-format-nice-expr (math-read-expr text) width))
      """

  Rule: math-format-nice-expr is the flat format, with newlines to keep within a width

    Scenario: A short formula is as in the flat format
      Then `(nice "2 x + 1" 80)` is `(math-format-flat-expr (math-read-expr "2 x + 1") 0)`

    @observed
    Scenario: A short product keeps its sign
      Then `(nice "2 x + 1" 80)` returns `"2 * x + 1"`

    Scenario: A long formula is broken, and still reads back
      Given `text` is `"alpha + beta + gamma + delta + epsilon"`
      Then `(string-match "\n" (nice text 20))` returns non-nil
      And `(math-read-expr (nice text 20))` is `(math-read-expr text)`

    @observed
    Scenario: A line ends at its last blank, and the next is indented by two
      Then `(nice "alpha + beta + gamma + delta + epsilon" 20)` returns the text:
        """
        alpha + beta +
          gamma + delta +
          epsilon
        """

    @observed
    Scenario: A formula exactly as long as the width is broken
      Then `(nice "alpha + beta" 13)` returns `"alpha + beta"`
      And `(nice "alpha + beta" 12)` returns the text:
        """
        alpha +
          beta
        """

    @observed
    Scenario: A line with no blank in it runs over
      Then `(nice "averyveryverylongname + b" 12)` returns the text:
        """
        averyveryverylongname +
          b
        """

    @observed
    Scenario: A formula with a double quote in it is never broken
      Then `(math-format-nice-expr '(+ (hms 10 20 30) (hms 10 20 30)) 12)` returns `"10@ 20' 30\" + 10@ 20' 30\""`

    @observed
    Scenario: The width must be a number
      Then `(nice "a + b" nil)` signals `(wrong-type-argument number-or-marker-p nil)`

    @observed
    Scenario Outline: Where each line of a long formula ends
      Then `(math-format-nice-expr (math-read-expr <text>) <width>)` returns `<result>`

      Examples:
        | text                                   | width | result                                          |
        | "abcd + efghijklmnop"                  | 10    | "abcd +\\n  efghijklmnop"                       |
        | "abc + efghijklmnop"                   | 10    | "abc + efghijklmnop"                            |
        | "a + b + c + d + e + f + g + h + i"    | 10    | "a + b + c\\n  + d + e\\n  + f + g\\n  + h + i" |
        | "a + b + c + d + e + f + g + h + i"    | 11    | "a + b + c\\n  + d + e\\n  + f + g\\n  + h + i" |
        | "abcdefghijkl + m + nopqrstuvwxyz + a" | 10    | "abcdefghijkl + m +\\n  nopqrstuvwxyz + a"      |
        | "a + b"                                | 1     | "a + b"                                         |

  Rule: A vector that looks like a matrix or like rewrite rules has an element on each line

    Scenario: A matrix and a set of rules take several lines, and still read back
      Then `(string-match "\n" (nice "[[1, 2], [30, 40]]" 80))` returns non-nil
      And `(math-read-expr (nice "[[1, 2], [30, 40]]" 80))` is `(math-read-expr "[[1, 2], [30, 40]]")`
      And `(string-match "\n" (nice "[f(x) := 2 x, g(x) := x]" 80))` returns non-nil
      And `(math-read-expr (nice "[f(x) := 2 x, g(x) := x]" 80))` is `(math-read-expr "[f(x) := 2 x, g(x) := x]")`

    @observed
    Scenario: Each row of a matrix has a line
      Then `(nice "[[1, 2], [30, 40]]" 80)` returns the text:
        """
        [ [1, 2],
          [30, 40] ]
        """

    @observed
    Scenario: Each rewrite rule has a line
      Then `(nice "[f(x) := 2 x, g(x) := x :: x > 0]" 80)` returns the text:
        """
        [ f(x) := 2 * x,
          g(x) := x :: x > 0 ]
        """

    Scenario: A plain vector stays on one line
      Then `(nice "[a = 1, b = 2]" 80)` returns `"[a = 1, b = 2]"`

    @observed
    Scenario: One row or one rule among the first three elements is enough
      Then `(nice "[1, 2, [3, 4]]" 80)` returns the text:
        """
        [ 1,
          2,
          [3, 4] ]
        """
      And `(nice "[1, 2, 3, [4, 5]]" 80)` returns `"[1, 2, 3, [4, 5]]"`
      And `(nice "[iterations(1), a]" 80)` returns the text:
        """
        [ iterations(1),
          a ]
        """

    @observed
    Scenario: With calc-break-vectors any vector is laid out so
      Given `calc-break-vectors` is `t`
      Then `(nice "[1, 2]" 80)` returns the text:
        """
        [ 1,
          2 ]
        """

    @observed
    Scenario: A single row stays on one line
      Then `(nice "[[1, 2]]" 80)` returns `"[[1, 2]]"`

    @observed
    Scenario: A row is not broken to fit
      Then `(nice "[[1000, 2000, 3000], [4000, 5000, 6000]]" 12)` returns the text:
        """
        [ [1000, 2000, 3000],
          [4000, 5000, 6000] ]
        """
