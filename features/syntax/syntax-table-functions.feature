Feature: Syntax Table Functions
  Manual: (elisp) Syntax Table Functions

  Rule: char-syntax gives the designator of a character's class in the current buffer's table

    Scenario Outline: A letter is a word constituent in the standard table
      Then `(string (char-syntax <char>))` returns `<class>`

      Examples:
        | char | class |
        | ?a   | "w"   |

      @observed
      Examples: The classes of other characters in the standard table
        | char | class |
        | ?é   | "w"   |
        | ?\\n | " "   |
        | ?-   | "_"   |
        | ?,   | "."   |
        | ?\\[ | "("   |
        | ?\\" | "\\"" |
        | ?×   | "_"   |

    Scenario: Each class has its designator
      Given I evaluate `(set-syntax-table (make-syntax-table))`
      And I evaluate `(modify-syntax-entry ?/ ". 14")`
      And I evaluate `(modify-syntax-entry ?$ "(^")`
      Then `(string (char-syntax ?/) (char-syntax ?$))` returns `".("`

  Rule: modify-syntax-entry changes one character or a range, in one table

    Background:
      Given `table` is `(make-syntax-table)`

    Scenario: The current buffer's table is the default
      Given I evaluate `(set-syntax-table table)`
      When I evaluate `(modify-syntax-entry ?- "w")`
      Then it returns `nil`
      And `(char-syntax ?-)` returns `?w`
      And `(with-temp-buffer (eq (char-syntax ?-) ?w))` returns `nil`

    Scenario: A range includes both its ends
      When I evaluate `(modify-syntax-entry '(?b . ?d) "." table)`
      Then `(with-syntax-table table (concat (mapcar 'char-syntax "abcde")))` returns `"w...w"`
      And `(char-syntax ?b)` returns `?w`

    @observed
    Scenario: The second character names the matching parenthesis
      Given I evaluate `(set-syntax-table table)`
      When I evaluate `(modify-syntax-entry ?< "(>")`
      Then `(matching-paren ?<)` returns `?>`
      And `(matching-paren ?a)` returns `nil`

    Scenario: The descriptor names no class
      Then `(modify-syntax-entry ?a "x" table)` signals an error

    @observed
    Scenario: A bad descriptor signals a plain error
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

    @observed
    Scenario: The body signals an error
      Given `table` is `(make-syntax-table)`
      When I evaluate `(ignore-errors (with-syntax-table table (note (eq (syntax-table) table)) (error "No")))`
      Then the notes are `(t)`
      And `(eq (syntax-table) (standard-syntax-table))` returns `t`

    Scenario: The table is current in the body only, whose last form gives the value
      Given `table` is `(make-syntax-table)`
      Then `(with-syntax-table table (eq (syntax-table) table))` returns `t`
      And `(eq (syntax-table) table)` returns `nil`

  Rule: In a regexp, the word constituents are those of the current table
    Manual: (elisp) Regexp Backslash

    Scenario Outline: A word takes in the hyphen once that is a word constituent
      Given a buffer containing "one-two three"
      And point is at 1
      And I evaluate `(set-syntax-table (make-syntax-table))`
      And I evaluate `(modify-syntax-entry ?- <class>)`
      Then `(progn (looking-at "\\w+") (match-end 0))` returns `<end>`

      Examples:
        | class | end |
        | "_" | 4 |
        | "w" | 8 |

  Rule: Motion by words follows the current table, and tells whether it went all the way
    Manual: (elisp) Word Motion

    Background:
      Given a buffer containing "one-two three"
      And point is at 1

    Scenario Outline: The hyphen changes its class
      Given I evaluate `(set-syntax-table (make-syntax-table))`
      And I evaluate `(modify-syntax-entry ?- <class>)`
      When I evaluate `(forward-word)`
      Then point is at <end>

      Examples:
        | class | end |
        | "_" | 4 |
        | "w" | 8 |

    Scenario: Word motion stops at the edge of the buffer
      Then `(forward-word 4)` returns `nil`
      And `(backward-word)` returns `t`
      And point is at 9

    Scenario: Word motion backward takes a count too
      Given point is at 12
      Then `(backward-word 2)` returns `t`
      And point is at 5

  Rule: skip-syntax-forward and skip-syntax-backward pass the characters of some classes, up to LIMIT
    Manual: (elisp) Motion and Syntax

    Background:
      Given a buffer containing "one-two three"
      And point is at 1

    Scenario Outline: The classes are those of the current table
      Given I evaluate `(set-syntax-table (make-syntax-table))`
      And I evaluate `(modify-syntax-entry ?- <class>)`
      When I evaluate `(skip-syntax-forward "w")`
      Then point is at <end>

      Examples:
        | class | end |
        | "_" | 4 |
        | "w" | 8 |

    Scenario: Motion stops at a limit, or at the edge of the buffer
      Then `(skip-syntax-forward "^ " 3)` returns `2`
      And `(skip-syntax-backward "w")` returns `-2`

    Scenario: Motion backward takes a limit too
      Given point is at 14
      Then `(skip-syntax-backward "w" 12)` returns `-2`

  Rule: syntax-ppss gives the parser's state at a position
    Manual: (elisp) Position Parse

    Scenario: syntax-ppss parses as far as the position given
      Given a buffer containing "((one"
      Then `(car (syntax-ppss 2))` returns `1`
      And `(car (syntax-ppss 3))` returns `2`

    @observed
    Scenario: syntax-ppss leaves point at the position given
      Given a buffer containing "((one"
      When I evaluate `(syntax-ppss 2)`
      Then point is at 2
