Feature: Searching for Strings
  Manual: (elisp) String Search

  Background:
    Given a buffer containing "a.c abc A.C"
    And point is at 1

  Rule: A search moves point past the match it finds, and returns point

    Scenario Outline: Searching from either end
      Given point is at <from>
      Then `<search>` returns `<position>`
      And point is at <position>
      And `(match-beginning 0)` returns `<start>`

      Examples:
        | from | search                            | position | start |
        | 1    | (search-forward "a.c")            | 4        | 1     |
        | 12   | (search-backward "abc")           | 5        | 5     |

      @observed
      Examples: By default a search ignores case
        | from | search                            | position | start |
        | 1    | (search-forward "a.c" nil nil 2)  | 12       | 9     |
        | 12   | (search-forward "a.c" nil nil -2) | 1        | 1     |

      @observed
      Examples: A COUNT of zero matches nothing, at point
        | from | search                            | position | start |
        | 3    | (search-forward "abc" nil nil 0)  | 3        | 3     |

    Scenario: COUNT repeats the search, and a negative one turns it round
      Then `(search-forward "." nil nil 2)` returns `11`
      And `(search-forward "." nil nil -2)` returns `2`

  Rule: case-fold-search says whether a search ignores case
    Manual: (elisp) Searching and Case

    Scenario: A capital matches a small letter only while case-fold-search is on
      Given `case-fold-search` is `nil`
      Then `(search-forward "A")` returns `10`
      When `case-fold-search` is `t`
      And point is at 1
      Then `(search-forward "A")` returns `2`

  Rule: The whole match must lie within LIMIT

    Scenario: The limit is at the end of the match, or just short of it
      Then `(search-forward "abc" 7 t)` returns `nil`
      And `(search-forward "abc" 8 t)` returns `8`

    @observed
    Scenario: The limit is behind point
      Given point is at 5
      Then `(search-forward "abc" 4)` signals `(error "Invalid search bound (wrong side of point)")`

  Rule: NOERROR decides what a failed search does

    Scenario: By default failure is an error
      Then `(search-forward "z")` signals `search-failed`
      And point is at 1

    Scenario Outline: Failure gives nil, and point moves to LIMIT unless NOERROR is t
      Then `(search-forward "z" 6 <noerror>)` returns `nil`
      And point is at <position>

      Examples:
        | noerror | position |
        | t       | 1        |
        | 'move   | 6        |

  Rule: search-backward takes the same arguments, and its match must begin at or after LIMIT

    Background:
      Given point is at 12

    Scenario: The limit is at the start of the match, or just past it
      Then `(search-backward "abc" 6 t)` returns `nil`
      And `(search-backward "abc" 5 t)` returns `5`

    Scenario: COUNT asks for an earlier match
      Then `(search-backward "." nil nil 2)` returns `2`

    @observed
    Scenario: Each earlier match ignores case too
      Then `(search-backward "a.c" nil nil 2)` returns `1`
