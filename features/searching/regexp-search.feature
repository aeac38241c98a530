Feature: Regular Expression Searching
  Manual: (elisp) Regexp Search

  Background:
    Given a buffer containing "ab 123 cd"

  Rule: A forward search ends after the first match, and a backward one at the nearest start

    Scenario: A forward search takes the whole number
      Given point is at 1
      Then `(re-search-forward "[0-9]+")` returns `7`
      And `(match-string 0)` returns `"123"`

    Scenario: A backward search finds only the last digit
      Then `(re-search-backward "[0-9]+")` returns `6`
      And `(match-string 0)` returns `"3"`

    @observed
    Scenario: A POSIX search takes a non-greedy operator too
      Given point is at 1
      Then `(posix-search-forward "1+?")` returns `5`

  Rule: looking-at matches only at point, and looking-back only up to it

    Background:
      Given point is at 6

    Scenario Outline: Looking from inside the number
      Then `<test>` returns `<answer>`
      And point is at 6

      Examples:
        | test                    | answer |
        | (looking-at "3 ")       | t      |
        | (looking-at "cd")       | nil    |
        | (looking-back "12" nil) | t      |
        | (looking-back "12" 5)   | nil    |
        | (looking-back "ab" nil) | nil    |

    Scenario Outline: GREEDY extends the match backward
      When I evaluate `(looking-back "[0-9]+" nil <greedy>)`
      Then `(match-string 0)` returns `<text>`

      Examples:
        | greedy | text |
        | nil    | "2"  |
        | t      | "12" |

    Scenario: looking-at-p leaves the match data alone
      Given I evaluate `(looking-at "3")`
      When I evaluate `(looking-at-p "3 cd")`
      Then `(match-end 0)` returns `7`

    @since:29
    Scenario Outline: INHIBIT-MODIFY leaves the match data alone too
      Given I evaluate `(looking-at "3")`
      Then `(<function> "3 cd" t)` returns `t`
      And `(match-end 0)` returns `7`

      Examples:
        | function         |
        | looking-at       |

      @observed
      Examples: posix-looking-at takes it too
        | function         |
        | posix-looking-at |

    @observed @until:28
    Scenario Outline: There is no INHIBIT-MODIFY
      Then `(<function> "3 cd" t)` signals `wrong-number-of-arguments`

      Examples:
        | function         |
        | looking-at       |
        | posix-looking-at |

  Rule: LIMIT, NOERROR and COUNT work as they do in a search for a string

    Scenario Outline: Searching forward for a digit
      Given point is at 1
      Then `(<function> "[0-9]" nil nil 2)` returns `6`
      And `(<function> "[0-9]" 6 t)` returns `nil`
      And `(<function> "[0-9]" 7 t)` returns `7`

      Examples:
        | function             |
        | re-search-forward    |

      @observed
      Examples: The POSIX search takes them too
        | function             |
        | posix-search-forward |

    Scenario Outline: Searching backward for a digit
      Then `(<function> "[0-9]" nil nil 2)` returns `5`
      And `(<function> "[0-9]" 5 t)` returns `nil`
      And `(<function> "[0-9]" 4 t)` returns `4`

      Examples:
        | function              |
        | re-search-backward    |

      @observed
      Examples: The backward POSIX search takes them too
        | function              |
        | posix-search-backward |
