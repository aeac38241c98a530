Feature: Motion by Characters
  Manual: (elisp) Character Motion

  Background:
    Given a buffer containing "abcdef"
    And the buffer is narrowed from 2 to 6
    And point is at 4

  Rule: goto-char keeps point within the accessible portion, and returns its argument

    Scenario Outline: Going to a position
      Then `(goto-char <asked>)` returns `<asked>`
      And point is at <got>

      Examples:
        | asked | got |
        | 3     | 3   |
        | 1     | 2   |
        | 99    | 6   |

    @observed
    Scenario: Going to something that is no position
      Then `(goto-char 2.0)` signals `wrong-type-argument`

  Rule: forward-char and backward-char move by a count of characters

    Scenario Outline: Moving within the text
      When I evaluate `<motion>`
      Then point is at <position>

      Examples:
        | motion             | position |
        | (forward-char)     | 5        |
        | (forward-char 2)   | 6        |
        | (forward-char -2)  | 2        |
        | (backward-char)    | 3        |
        | (backward-char -1) | 5        |

    Scenario Outline: Moving too far signals an error that names the edge
      Then `<motion>` signals `<error>`

      Examples:
        | motion | error |
        | (forward-char 3) | end-of-buffer |
        | (backward-char 3) | beginning-of-buffer |

    @observed
    Scenario Outline: Moving too far leaves point at the edge
      Then `<motion>` signals `<error>`
      And point is at <position>

      Examples:
        | motion | error | position |
        | (forward-char 3) | end-of-buffer | 6 |
        | (backward-char 3) | beginning-of-buffer | 2 |
