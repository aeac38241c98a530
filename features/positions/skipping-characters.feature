Feature: Skipping Characters
  Manual: (elisp) Skipping Characters

  Background:
    Given a buffer containing "ab-12 cd"

  Rule: Point skips over the characters of a set, and the value is the distance

    Scenario Outline: Skipping forward stops at the first other character, or at LIMIT
      Given point is at 1
      Then `(skip-chars-forward <arguments>)` returns `<distance>`
      And `(1- (point))` returns `<distance>`

      Examples:
        | arguments    | distance |
        | "a-z"        | 2        |
        | "a-z-"       | 3        |
        | "^ "         | 5        |
        | "[:alnum:]-" | 5        |
        | "A-Z"        | 0        |
        | "^ " 3       | 2        |

    Scenario: Skipping backward gives a negative distance
      Then `(skip-chars-backward "a-z ")` returns `-3`
      And point is at 6

    Scenario: Skipping backward stops at LIMIT
      Then `(skip-chars-backward "a-z " 8)` returns `-1`
