@needs:calc
Feature: Vector and Matrix Display Formats
  Manual: (calc) Vector and Matrix Formats

  Background:
    Given I evaluate `(require 'calccomp)`
    And I evaluate `(require 'calc-aent)`
    And the definitions:
      """
      (defun shown (text)
        (replace-regexp-in-string " +$" "" (math-format-value (math-read-expr text))))
      """

  Rule: The elements of a matrix are centered in their columns, or justified to either side

    Scenario: Elements are centered at first
      Then `(shown "[[1, 22222], [33333, 4]]")` returns the text:
        """
        [ [   1,   22222 ]
          [ 33333,   4   ] ]
        """

    Scenario: Elements are justified to the left
      Given `calc-matrix-just` is `nil`
      Then `(shown "[[1, 22222], [33333, 4]]")` returns the text:
        """
        [ [ 1,     22222 ]
          [ 33333, 4     ] ]
        """

    Scenario: Elements are justified to the right
      Given `calc-matrix-just` is `'right`
      Then `(shown "[[1, 22222], [33333, 4]]")` returns the text:
        """
        [ [     1, 22222 ]
          [ 33333,     4 ] ]
        """

    @observed
    Scenario: One row, and rows of unequal length, stay on one line
      Then `(shown "[[1, 2]]")` returns `"[[ 1, 2 ]]"`
      And `(shown "[[1, 2], [3]]")` returns `"[[1, 2], [3]]"`

  Rule: The brackets around a vector can be changed or left out

    Scenario Outline: A vector is shown in brackets, braces, parentheses or none
      Given `calc-vector-brackets` is `<brackets>`
      Then `(shown "[1, 2]")` returns `<result>`

      Examples:
        | brackets | result   |
        | "[]"     | "[1, 2]" |
        | "{}"     | "{1, 2}" |
        | "()"     | "(1, 2)" |
        | nil      | "1, 2"   |

  Rule: A matrix may have brackets around each row, brackets around the whole, and marks between rows

    Scenario: With R alone only the rows have brackets
      Given `calc-matrix-brackets` is `'(R)`
      Then `(shown "[[1, 2], [3, 4]]")` returns the text:
        """
        [ 1, 2 ]
        [ 3, 4 ]
        """

    Scenario: With R, O and C a comma ends each row but the last
      Given `calc-matrix-brackets` is `'(R O C)`
      Then `(shown "[[1, 2], [3, 4]]")` returns the text:
        """
        [ [ 1, 2 ],
          [ 3, 4 ] ]
        """

    Scenario: Without row brackets the mark is a semicolon
      Given `calc-matrix-brackets` is `'(O C)`
      Then `(shown "[[1, 2], [3, 4]]")` returns the text:
        """
        [ 1, 2;
          3, 4 ]
        """

    Scenario: With no letter a matrix has no brackets
      Given `calc-matrix-brackets` is `nil`
      Then `(shown "[[1, 2], [3, 4]]")` returns the text:
        """
        1, 2
        3, 4
        """

  Rule: Without commas, an element that is a formula gets parentheses

    Scenario: A product is enclosed when blanks part the elements
      Given `calc-vector-commas` is `nil`
      Then `(shown "[1, a b, c]")` returns `"[1 (a b) c]"`

    @observed
    Scenario: The columns of a matrix stay two blanks apart
      Given `calc-vector-commas` is `nil`
      Then `(shown "[[1, 2], [3, 4]]")` returns the text:
        """
        [ [ 1  2 ]
          [ 3  4 ] ]
        """

  Rule: A vector of six or more elements can be abbreviated to its first three and its last

    Scenario: Five elements and six
      Given `calc-full-vectors` is `nil`
      Then `(shown "[1, 2, 3, 4, 5]")` returns `"[1, 2, 3, 4, 5]"`
      And `(shown "[1, 2, 3, 4, 5, 6]")` returns `"[1, 2, 3, ..., 6]"`

    Scenario: Nothing is abbreviated at first
      Then `(shown "[1, 2, 3, 4, 5, 6]")` returns `"[1, 2, 3, 4, 5, 6]"`

    @observed
    Scenario: A tall matrix is abbreviated by rows
      Given `calc-full-vectors` is `nil`
      Then `(shown "[[1], [2], [3], [4], [5], [6]]")` returns the text:
        """
        [ [1],
          [2],
          [3],
          ...,
          [6] ]
        """

  Rule: A vector can be broken into one element a line, which leaves inner vectors alone

    Scenario: Each element has a line, and an inner vector keeps to one
      Given `calc-break-vectors` is `t`
      Then `(remove ?\s (shown "[a, [b, c], d]"))` returns `"[a,\n[b,c],\nd]"`

    @observed
    Scenario: The elements line up under the first
      Given `calc-break-vectors` is `t`
      Then `(shown "[a, [b, c], d]")` returns the text:
        """
        [ a,
          [b, c],
          d ]
        """
