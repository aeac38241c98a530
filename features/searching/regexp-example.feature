Feature: Complex Regexp Example
  Manual: (elisp) Regexp Example

  Background:
    Given `example` is `"[.?!][]\"')}]*\\($\\| $\\|\t\\|  \\)[ \t\n]*"`

  Rule: A match begins with a period, a question mark or an exclamation mark

    Scenario Outline: Only these three characters begin a match
      Then `(string-match example <text>)` returns `<start>`

      Examples:
        | text     | start |
        | "Go.  A" | 2     |
        | "Go?  A" | 2     |
        | "Go!  A" | 2     |
        | "Go,  A" | nil   |

  Rule: Any number of closing brackets and quotation marks may come next

    Scenario: Every closing character, and one twice
      When I evaluate `(string-match example "Go.]\"')})  A")`
      Then it returns `2`
      And `(match-end 0)` returns `11`

    Scenario: An opening bracket spoils the match
      Then `(string-match example "Go.(  A")` returns `nil`

  Rule: Then comes the end of a line, a tab, or two spaces

    Scenario Outline: What the group matches
      Given `text` is `(concat "Go." <after>)`
      When I evaluate `(string-match example text)`
      Then `(match-string 1 text)` returns `<gap>`

      Examples:
        | after   | gap   |
        | ""      | ""    |
        | "\\nA"  | ""    |
        | " \\nA" | " "   |
        | "\\tA"  | "\\t" |
        | "   A"  | "  "  |

    Scenario Outline: One space, or none, ends no sentence
      Then `(string-match example <text>)` returns `nil`

      Examples:
        | text    |
        | "Dr. A" |
        | "3.14"  |

  Rule: The match takes in all further whitespace

    Scenario: Spaces, tabs and newlines all belong to the match
      When I evaluate `(string-match example "Go.  \t\n A")`
      Then it returns `2`
      And `(match-end 0)` returns `8`

  Rule: The default regexp for sentences also takes characters that need no space after them

    @observed
    Scenario: An ideographic full stop
      Then `(string-match (sentence-end) "行く。次")` returns `2`
      And `(string-match example "行く。次")` returns `nil`
