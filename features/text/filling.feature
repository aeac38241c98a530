Feature: Filling
  Manual: (elisp) Filling

  Background:
    Given `fill-column` is `8`

  Rule: fill-region-as-paragraph breaks a line so that its parts are nearly fill-column long, and no longer

    Scenario Outline: A word that would pass the column starts the next line
      Given a buffer containing <text>
      When I evaluate `(fill-region-as-paragraph (point-min) (point-max))`
      Then `(buffer-string)` returns `<filled>`

      Examples:
        | text                | filled |
        | "aaa bbbb"          | "aaa bbbb"      |
        | "aaa bbbbb"         | "aaa\\nbbbbb"      |
        | "aa bb cc dd ee ff g" | "aa bb cc\\ndd ee ff\\ng"      |

  Rule: While sentence-end-double-space is non-nil, filling breaks no line after a period and one space

    Scenario Outline: The period is followed by one space, or by two
      Given `sentence-end-double-space` is `<option>`
      And a buffer containing <text>
      When I evaluate `(fill-region-as-paragraph (point-min) (point-max))`
      Then `(buffer-string)` returns `<filled>`

      Examples:
        | option | text          | filled |
        | t      | "aaa bb. cc"  | "aaa\\nbb. cc"      |
        | nil    | "aaa bb. cc"  | "aaa bb.\\ncc"      |
        | t      | "aaa bb.  cc" | "aaa bb.\\ncc"      |
        | t      | "aaa bb, cc"  | "aaa bb,\\ncc"      |

      @observed
      Examples: A question mark does not hold the line together, and a period holds even a long one
        | option | text           | filled |
        | t      | "aaa bb? cc"   | "aaa bb?\\ncc"      |
        | t      | "aaaaa. bbb c" | "aaaaa. bbb\\nc"      |
