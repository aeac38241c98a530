@needs:calc
Feature: Reading Formulas
  Manual: (calc) Formatting Lisp Functions

  Formulas are written in the Lisp forms of the node Data Type Formats.

  Background:
    Given I evaluate `(require 'calc-ext)`

  Rule: math-read-expr gives the formula as it is written

    Scenario Outline: Reading computes and simplifies nothing
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text         | formula                                            |
        | "1 + 2"      | (+ 1 2)                                            |
        | "x"          | (var x var-x)                                      |
        | "x - x"      | (- (var x var-x) (var x var-x))                    |
        | "sqrt(4)"    | (calcFunc-sqrt 4)                                  |
        | "1 / 0"      | (/ 1 0)                                            |
        | "2 x + f(y)" | (+ (* 2 (var x var-x)) (calcFunc-f (var y var-y))) |

  Rule: Text that is no formula gives a list of the symbol error, a position and a message

    Scenario Outline: Each kind of mistake is reported and not signalled
      Then `(car (math-read-expr <text>))` returns `error`

      Examples:
        | text        |
        | ""          |
        | "1 +"       |
        | "* 2"       |
        | "1 )"       |
        | "(1]"       |
        | "f(1;2)"    |
        | "[1,]"      |
        | "1 ? 2"     |
        | "1, 2"      |
        | "1 < 2 > 3" |

      @observed
      Examples:
        | text  |
        | "1:0" |
        | "$"   |

    Scenario: The position is an integer and the message a string
      Given `fault` is `(math-read-expr "1 + * 2")`
      Then `(length fault)` returns `3`
      And `(integerp (nth 1 fault))` returns `t`
      And `(stringp (nth 2 fault))` returns `t`

    @observed
    Scenario Outline: The position and the wording of each mistake
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text               | formula                                     |
        | ""                 | (error 0 "Expected a number")               |
        | "1 +"              | (error 3 "Expected a number")               |
        | "1 + * 2"          | (error 4 "Expected a number")               |
        | "12 )"             | (error 3 "Syntax error")                    |
        | "1, 2"             | (error 1 "Syntax error")                    |
        | "[1,,2]"           | (error 3 "Expected a number")               |
        | "1 + 1:0 + 1"      | (error 7 "Bad format")                      |
        | "1.2.3"            | (error 5 "Bad format")                      |
        | "2#12"             | (error 4 "Bad format")                      |
        | "1 < 2 > 3"        | (error 8 "Syntax error")                    |
        | "1 /= 2"           | (error 2 "Syntax error")                    |
        | "1 + $"            | (error 4 "$'s not allowed in this context") |
        | "1 + #"            | (error 4 "#'s not allowed in this context") |
        | "1+0@"             | (error 4 "Bad format")                      |
        | "[1 + 2; 3 - 4 *]" | (error 15 "Expected a number")              |

    @observed
    Scenario: A missing parenthesis is named
      Then `(math-read-expr "(1, 2, 3)")` returns:
        """
        (error 5 "Expected `)'")
        """

    @observed
    Scenario: A missing bracket is named
      Then `(math-read-expr "[1; 2 \\dots 3]")` returns:
        """
        (error 6 "Expected `]'")
        """

    @observed
    Scenario: A missing colon is named
      Then `(math-read-expr "1 ? 2")` returns:
        """
        (error 5 "Expected `:'")
        """

    @erratum
    Scenario Outline: The position can lie beyond the string
      Manual says: The position is an index into the string.
      Emacs does: It counts in a longer, respelled copy, and gives `8` for the six characters of `(1..2}`.

      Then `(nth 1 (math-read-expr <text>))` returns `<position>`

      Examples:
        | text     | position |
        | "(1..2}" | 8        |
        | "½ +"    | 7        |

    @observed
    Scenario Outline: The end of the text closes whatever is open
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text      | formula        |
        | "(1 + 2"  | (+ 1 2)        |
        | "[1, 2"   | (vec 1 2)      |
        | "f(1"     | (calcFunc-f 1) |
        | "\\"ab"   | (vec 97 98)    |
        | "[1 .. 2" | (intv 3 1 2)   |

    @observed
    Scenario Outline: The text must be a string
      Then `(math-read-expr <text>)` signals `wrong-type-argument`

      Examples:
        | text |
        | 5    |
        | nil  |

    @observed
    Scenario: A hash sign after a formula is taken for a factor
      Then `(math-read-expr "2 #")` returns `(error 2 "#'s not allowed in this context")`

  Rule: math-read-exprs gives a list of the formulas between the commas

    Scenario Outline: Only commas outside brackets separate
      Then `(math-read-exprs <text>)` returns `<formulas>`

      Examples:
        | text                      | formulas                                |
        | "1"                       | (1)                                     |
        | "1, 2, 3"                 | (1 2 3)                                 |
        | "1 + 2, x"                | ((+ 1 2) (var x var-x))                 |
        | "f(1, 2), [3, 4], (5, 6)" | ((calcFunc-f 1 2) (vec 3 4) (cplx 5 6)) |
        | "1 2, 3"                  | ((* 1 2) 3)                             |

  Rule: A mistake in any of the formulas replaces the whole list

    Scenario Outline: A mistake in the first, a middle or the last formula
      Then `(car (math-read-exprs <text>))` returns `error`

      Examples:
        | text      |
        | "1 +, 2"  |
        | "1, *, 3" |
        | "1, 2,"   |
        | "1; 2"    |

      @observed
      Examples:
        | text |
        | ""   |

    @observed
    Scenario Outline: The position counts from the start of the whole text
      Then `(math-read-exprs <text>)` returns `<formulas>`

      Examples:
        | text      | formulas                      |
        | "1, 2, *" | (error 6 "Expected a number") |
        | "1, 2)"   | (error 4 "Syntax error")      |
