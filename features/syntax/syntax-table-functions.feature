Feature: Syntax Table Functions
  Manual: (elisp) Syntax Table Functions

  Rule: char-syntax gives the designator of a character's class in the current buffer's table

    Scenario Outline: The standard table
      Then `(string (char-syntax <char>))` returns `<class>`

      Examples:
        | char | class |
        | ?a   | "w"   |
        | ?é   | "w"   |
        | ?\\n | " "   |
        | ?-   | "_"   |
        | ?,   | "."   |
        | ?\\[ | "("   |
        | ?\\" | "\\"" |
        | ?×   | "_"   |

  Rule: modify-syntax-entry changes one character or a range, in one table

    Background:
      Given `table` is `(make-syntax-table)`

    Scenario: The current buffer's table is the default
      Given I evaluate `(set-syntax-table table)`
      When I evaluate `(modify-syntax-entry ?- "w")`
      Then it returns `nil`
      And `(char-syntax ?-)` returns `?w`
      And `(with-temp-buffer (char-syntax ?-))` returns `?_`

    Scenario: A range includes both its ends
      When I evaluate `(modify-syntax-entry '(?b . ?d) "." table)`
      Then `(with-syntax-table table (concat (mapcar 'char-syntax "abcde")))` returns `"w...w"`
      And `(char-syntax ?b)` returns `?w`

    Scenario: The second character names the matching parenthesis
      Given I evaluate `(set-syntax-table table)`
      When I evaluate `(modify-syntax-entry ?< "(>")`
      Then `(matching-paren ?<)` returns `?>`
      And `(matching-paren ?a)` returns `nil`

    Scenario: The descriptor names no class
      Then `(modify-syntax-entry ?a "x" table)` signals `error`

  Rule: A new table inherits from the standard one, or from the table given

    Scenario: A later change of the parent shows through
      Given `parent` is `(make-syntax-table)`
      And `table` is `(make-syntax-table parent)`
      When I evaluate `(modify-syntax-entry ?a "." parent)`
      Then `(with-syntax-table table (char-syntax ?a))` returns `?.`

    Scenario: A copy is independent
      Given `table` is `(make-syntax-table)`
      And `copy` is `(copy-syntax-table table)`
      When I evaluate `(modify-syntax-entry ?a "." table)`
      Then `(with-syntax-table copy (char-syntax ?a))` returns `?w`
      And `(syntax-table-p copy)` returns `t`

    Scenario: A copy has the entries of the table given
      Given `table` is `(make-syntax-table)`
      And I evaluate `(modify-syntax-entry ?a "." table)`
      Then `(with-syntax-table (copy-syntax-table table) (char-syntax ?a))` returns `?.`
      And `(with-syntax-table (copy-syntax-table) (char-syntax ?a))` returns `?w`

  Rule: with-syntax-table puts the old table back after any exit

    Scenario: The body signals an error
      When I evaluate `(ignore-errors (with-syntax-table (make-syntax-table) (error "No")))`
      Then `(eq (syntax-table) (standard-syntax-table))` returns `t`

  Rule: Regexps and motion follow the current table

    Background:
      Given a buffer containing "one-two three"
      And point is at 1

    Scenario Outline: The hyphen changes its class
      Given I evaluate `(set-syntax-table (make-syntax-table))`
      And I evaluate `(modify-syntax-entry ?- <class>)`
      Then `(progn (looking-at "\\w+") (match-end 0))` returns `<end>`
      And `(save-excursion (forward-word) (point))` returns `<end>`
      And `(save-excursion (skip-syntax-forward "w") (point))` returns `<end>`

      Examples:
        | class | end |
        | "_"   | 4   |
        | "w"   | 8   |

    Scenario: Motion stops at a limit, or at the edge of the buffer
      Then `(skip-syntax-forward "^ " 3)` returns `2`
      And `(skip-syntax-backward "w")` returns `-2`
      And `(forward-word 4)` returns `nil`
      And `(backward-word)` returns `t`
      And point is at 9

    Scenario: Motion backward takes a limit or a count too
      Given point is at 14
      Then `(skip-syntax-backward "w" 12)` returns `-2`
      And `(backward-word 2)` returns `t`
      And point is at 5

    Scenario: syntax-ppss parses as far as the position given, and leaves point there
      Given I evaluate `(insert "((")`
      Then `(car (syntax-ppss 2))` returns `1`
      And point is at 2
