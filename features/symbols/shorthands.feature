Feature: Shorthands
  Manual: (elisp) Shorthands

  Rule: read-symbol-shorthands makes read spell out the prefix of a name

    Scenario Outline: Only a prefix is replaced, and only once
      Then `(let ((read-symbol-shorthands '(("s-" . "long-") ("l" . "x")))) (read <text>))` returns `<result>`

      Examples:
        | text                   | result |
        | "s-a"                  | long-a |
        | "s-"                   | long- |
        | "as-a"                 | as-a |
        | "S-a"                  | S-a |
        | "s-s-a"                | long-s-a |
        | "(s-a [lb] \\"s-a\\")" | (long-a [xb] "s-a") |

    Scenario: The short name is not interned
      Then `(let ((read-symbol-shorthands '(("shh-" . "long-")))) (read "shh-unseen"))` returns `long-unseen`
      And `(intern-soft "shh-unseen")` returns `nil`

    @observed
    Scenario: When the variable is bound, the first entry that fits is used
      Then `(let ((read-symbol-shorthands '(nonsense ("t/" . "a-") ("t//" . "b-")))) (read "t//x"))` returns `a-/x`

    @observed
    Scenario: intern and intern-soft spell it out too
      Then `(let ((read-symbol-shorthands '(("s-" . "long-")))) (list (intern "s-a") (intern-soft "s-a")))` returns `(long-a long-a)`

  Rule: read leaves operators, and names after #_, alone in spite of read-symbol-shorthands

    Scenario Outline: The name is exempt only as a whole
      Then `(let ((read-symbol-shorthands '(("-" . "m-") ("/=" . "n-")))) (read <text>))` returns `<result>`

      Examples:
        | text   | result |
        | "-"    | - |
        | "/="   | /= |
        | "->"   | -> |
        | "-a"   | m-a |
        | "#_-a" | -a |
        | "-1"   | -1 |

    @erratum
    Scenario: Some symbol constituents do not make an operator
      Manual says: A name made only of symbol constituents is not transformed.
      Emacs does: With a shorthand for the dash, it reads -$ as `m-$`.

      Then `(let ((read-symbol-shorthands '(("-" . "m-")))) (read "-$"))` returns `m-$`
