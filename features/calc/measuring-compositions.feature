@needs:calc
Feature: Converting and Measuring Compositions
  Manual: (calc) Formatting Lisp Functions

  Background:
    Given I evaluate `(require 'calccomp)`
    And I evaluate `(require 'calc-aent)`
    And I evaluate `(calc-create-buffer)`
    And I evaluate `(calc-set-language 'big)`
    And the definitions:
      """
      (defun composed (text)
        (math-compose-expr (math-read-expr text) 0))
      """

  Rule: math-composition-to-string gives a composition's text, with newlines between its lines

    Scenario: A flat composition gives a single line
      Then `(math-composition-to-string (composed "a + b") 80)` returns `"a + b"`

    Scenario: A tall composition gives its lines from the top
      Then `(math-composition-to-string (composed "17 + (a + b^2) / c") 80)` returns the text:
        """
                  2
             a + b
        17 + ------
               c
        """

    @observed
    Scenario: A composition of one bare character gives the empty string
      Then `(math-composition-to-string (composed "x") 80)` returns `""`
      And `(math-composition-to-string (composed "xy") 80)` returns `"xy"`

    @observed
    Scenario Outline: A stack is open to line breaking only when it is one flat row
      Then `(math-composition-to-string '(horiz (set 1) "aaaaaaaa" (break 1) " + " <stack> (break 1) " + cccccccc") 12)` returns `<result>`

      Examples:
        | stack                | result                                                 |
        | (vleft 0 "bbbbbbbb") | "aaaaaaaa \\n + bbbbbbbb \\n + cccccccc"               |
        | (vleft 1 "bbbbbbbb") | "           bbbbbbbb\\naaaaaaaa +          + cccccccc" |
        | (vleft 0 "b" "b")    | "aaaaaaaa + b + cccccccc\\n           b"               |

  Rule: math-comp-width counts the characters across

    Scenario Outline: The width is that of the widest line
      Then `(math-comp-width (composed <text>))` returns `<result>`

      Examples:
        | text               | result |
        | "x"                | 1      |
        | "a + b"            | 5      |
        | "a / b"            | 1      |
        | "1 / (a + b)"      | 5      |
        | "x^10"             | 3      |
        | "[[1, 2], [3, 4]]" | 12     |

  Rule: math-comp-height counts the lines

    Scenario Outline: Powers, quotients and rows add to the height
      Then `(math-comp-height (composed <text>))` returns `<result>`

      Examples:
        | text              | result |
        | "a + b"           | 1      |
        | "x^2"             | 2      |
        | "a / b"           | 3      |
        | "a^2 / b_i"       | 5      |
        | "[[1], [2], [3]]" | 3      |

  Rule: math-comp-ascent counts the lines on or above the baseline, which is one for a single line

    Scenario Outline: Exponents and numerators add to the ascent
      Then `(math-comp-ascent (composed <text>))` returns `<result>`

      Examples:
        | text      | result |
        | "a + b"   | 1      |
        | "x^2"     | 2      |
        | "x_i"     | 1      |
        | "a / b"   | 2      |
        | "a^2 / b" | 3      |
        | "a / b^2" | 2      |

  Rule: math-comp-descent counts the lines below the baseline, which is none for a single line

    Scenario Outline: Subscripts and denominators add to the descent
      Then `(math-comp-descent (composed <text>))` returns `<result>`

      Examples:
        | text      | result |
        | "a + b"   | 0      |
        | "x^2"     | 0      |
        | "x_i"     | 1      |
        | "a / b"   | 1      |
        | "a^2 / b" | 1      |
        | "a / b^2" | 2      |

  Rule: math-comp-first-char gives the leftmost character of a flat composition, and otherwise nil

    Scenario Outline: A flat formula has a first character and a tall one has none
      Then `(math-comp-first-char (composed <text>))` returns `<result>`

      Examples:
        | text         | result |
        | "x"          | 120    |
        | "a + b"      | 97     |
        | "-a"         | 45     |
        | "(a + b) c"  | 40     |
        | "a / b"      | nil    |
        | "[[1], [2]]" | nil    |

    @erratum
    Scenario: A tall composition that starts with plain text has a first character
      Manual says: The result is nil unless the composition is flat.
      Emacs does: It is nil only when something tall stands at the left edge, so `a + b / c` in Big gives `97`.

      Then `(math-comp-first-char (composed "a + b / c"))` returns `97`
      And `(math-comp-first-char (composed "x^2"))` returns `120`

    @observed
    Scenario Outline: Empty parts at the left edge are passed over
      Then `(math-comp-first-char '<composition>)` returns `<result>`

      Examples:
        | composition                   | result |
        | (horiz "" "a")                | 97     |
        | (horiz (horiz "" "") "a")     | 97     |
        | (horiz (break 1) (set 1) "a") | 97     |
        | (horiz (supscr "" "") "a")    | 97     |
        | (horiz (supscr "" "b") "a")   | 98     |
        | (horiz (subscr "b" "") "a")   | 98     |
        | (horiz (vleft 0 "b" "c") "a") | nil    |
        | (horiz "")                    | nil    |

  Rule: math-comp-last-char gives the rightmost character of a flat composition, and otherwise nil

    Scenario Outline: A flat formula has a last character and a tall one has none
      Then `(math-comp-last-char (composed <text>))` returns `<result>`

      Examples:
        | text    | result |
        | "x"     | 120    |
        | "a + b" | 98     |
        | "f(x)"  | 41     |
        | "a / b" | nil    |
        | "x^2"   | nil    |
        | "x_i"   | nil    |

    @erratum
    Scenario: A tall composition that ends with plain text has a last character
      Manual says: The result is nil unless the composition is flat.
      Emacs does: It is nil only when something tall stands at the right edge, so `a / b + c` in Big gives `99`.

      Then `(math-comp-last-char (composed "a / b + c"))` returns `99`

    @observed
    Scenario: An empty composition has no first or last character
      Then `(math-comp-first-char "")` returns `nil`
      And `(math-comp-last-char "")` returns `nil`

    @observed
    Scenario Outline: Empty parts at the right edge are passed over
      Then `(math-comp-last-char '<composition>)` returns `<result>`

      Examples:
        | composition           | result |
        | (horiz "a" "")        | 97     |
        | (horiz "a" (break 1)) | 97     |
        | (horiz "")            | nil    |
