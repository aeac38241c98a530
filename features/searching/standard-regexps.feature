Feature: Standard Regular Expressions Used in Editing
  Manual: (elisp) Standard Regexps

  Rule: page-delimiter matches a form feed at the start of a line

    Scenario Outline: Where a page begins
      Then `(string-match page-delimiter <text>)` returns `<start>`

      Examples:
        | text       | start |
        | "a\\n\\fb" | 2     |
        | "a\\fb"    | nil   |

  Rule: paragraph-separate matches a blank line; paragraph-start also one that begins with a form feed

    Scenario Outline: At the start of a line
      Given a buffer containing <line>
      And point is at 1
      Then `(looking-at paragraph-separate)` returns `<separates>`
      And `(looking-at paragraph-start)` returns `<starts>`

      Examples:
        | line      | separates | starts |
        | "\\n"     | t         | t      |
        | " \\t\\n" | t         | t      |
        | "\\f\\n"  | t         | t      |
        | "\\fa"    | nil       | t      |
        | " a"      | nil       | nil    |

  Rule: The variable sentence-end is nil by default, and the function then builds the regexp

    Scenario: The variable is nil and the function gives a string
      Then `sentence-end` returns `nil`
      And `(stringp (sentence-end))` returns `t`

    @superseded
    Scenario: The variable holds the default regexp
      An older manual gave a regexp as the default value of the variable.

      Then `(string-match sentence-end "Go.  A")` returns `2`

    Scenario Outline: Punctuation before two spaces, a tab or the end of a line ends a sentence
      When I evaluate `(string-match (sentence-end) <text>)`
      Then it returns `2`
      And `(match-end 0)` returns `<end>`

      Examples:
        | text          | end |
        | "Go.  A"      | 5   |
        | "Go?\\nA"     | 4   |
        | "Go."         | 3   |
        | "Go. \\n\\n A" | 7  |

      @observed
      Examples: Closing punctuation and a tab may follow
        | text          | end |
        | "Go!)\\tA"    | 5   |

    @observed
    Scenario Outline: Punctuation and spaces beyond ASCII count too
      Then `(string-match (sentence-end) <text>)` returns `2`

      Examples:
        | text                  |
        | "Go…  A"              |
        | "Go.”  A"             |
        | "Go.\\u00a0\\u00a0A"  |

    @observed
    Scenario: sentence-end-base gives the punctuation
      Given `sentence-end-base` is `";"`
      Then `(string-match (sentence-end) "a.  b;  c")` returns `5`

  Rule: When the variable is not nil, the function returns it

    Scenario: The other options no longer count
      Given `sentence-end` is `"STOP *"`
      And `sentence-end-without-period` is `t`
      Then `(sentence-end)` returns `"STOP *"`

    @observed
    Scenario: Sentence motion uses it
      Given a buffer containing "a.  b STOP c"
      And point is at 1
      And `sentence-end` is `"STOP *"`
      When I evaluate `(forward-sentence)`
      Then point is at 11

  Rule: While sentence-end-double-space is not nil, one space after a period ends no sentence
    Manual: (elisp) Filling

    @observed
    Scenario: sentence-end-double-space is on by default
      Then `sentence-end-double-space` returns `t`

    Scenario Outline: Spaces after a period
      Given `sentence-end-double-space` is `<option>`
      Then `(string-match (sentence-end) <text>)` returns `<start>`

      Examples:
        | option | text     | start |
        | t      | "Dr. A"  | nil   |
        | t      | "Dr.  A" | 2     |
        | nil    | "Dr. A"  | 2     |
        | nil    | "Dr.  A" | 2     |
        | nil    | "3.14"   | nil   |

  Rule: sentence-end-without-period lets two spaces after a word end a sentence
    Manual: (elisp) Filling

    @observed
    Scenario: sentence-end-without-period is off by default
      Then `sentence-end-without-period` returns `nil`

    Scenario Outline: A word and then spaces
      Given `sentence-end-without-period` is `<option>`
      Then `(string-match (sentence-end) <text>)` returns `<start>`

      Examples:
        | option | text     | start |
        | nil    | "Go  A"  | nil   |
        | t      | "Go  A"  | 1     |
        | t      | "Go A"   | nil   |
        | t      | "Go,  A" | nil   |
        | t      | "Go.  A" | 2     |

  Rule: The characters in sentence-end-without-space end a sentence with no space after them
    Manual: (elisp) Filling

    Scenario: Characters of one's own
      Given `sentence-end-without-space` is `"#;"`
      Then `(string-match (sentence-end) "ab;c")` returns `2`
      And `(string-match (sentence-end) "ab。c")` returns `nil`

    @observed
    Scenario: The default characters are the ideographic full stops and marks
      Then `sentence-end-without-space` returns `"。．？！"`

  Rule: The end of a paragraph ends a sentence too

    @observed
    Scenario Outline: Motion over a sentence
      Given a buffer containing <text>
      And point is at 1
      When I evaluate `(forward-sentence <count>)`
      Then point is at <end>

      Examples:
        | text             | count | end |
        | "ab\\n\\ncd.  e" | 1     | 3   |
        | "ab\\n\\ncd.  e" | 2     | 8   |
        | "ab\\ncd.  e"    | 1     | 7   |

    Scenario: Sentence motion stops at the end of a paragraph that has no period
      Given a buffer containing "ab\n\ncd.  e"
      And point is at 1
      When I evaluate `(forward-sentence)`
      Then point is at 3

    @observed
    Scenario Outline: Motion from the edge of a paragraph, or to the end of the text
      Given a buffer containing <text>
      And point is at <from>
      When I evaluate `(forward-sentence)`
      Then point is at <end>

      Examples:
        | text                    | from | end |
        | "ab\\n\\ncd\\nef\\n\\n" | 3    | 10  |
        | "\\n\\n\\nab\\n\\ncd"   | 1    | 6   |
        | "ab\\ncd"               | 1    | 6   |
        | "ab\\n\\fcd"            | 1    | 3   |

    @observed
    Scenario: Point is at the end of the text already
      Given a buffer containing "ab\nc"
      Then `(forward-sentence)` signals `(end-of-buffer)`

  @observed
  Rule: The end of one sentence also tells where the next one starts

    Scenario Outline: Moving back by sentences
      Given I evaluate `(insert "One.  Two. Too.\n\n  Three.")`
      When I evaluate `(backward-sentence <count>)`
      Then point is at <point>

      Examples:
        | count | point |
        | 1     | 20    |
        | 2     | 7     |
        | 3     | 1     |

    Scenario Outline: Failing that, it starts where the text of its paragraph does
      Given a buffer containing <text>
      And point is at <from>
      When I evaluate `(backward-sentence)`
      Then point is at <start>

      Examples:
        | text                    | from | start |
        | "ab\\n\\n cd\\nef\\ngh" | 14   | 6     |
        | "ab\\ncd\\nef"          | 9    | 1     |
        | "ab"                    | 1    | 1     |
        | "a\\n\\fb"              | 2    | 1     |

    Scenario: Both motions are commands, and take a count
      Given a buffer containing "A.  B.  C.  D."
      When I press "C-u 3 M-a"
      Then point is at 5
      When I press "C-u 2 M-e"
      Then point is at 11

  @observed
  Rule: Other values of paragraph-separate and paragraph-start put the ends of paragraphs elsewhere

    Background:
      Given a buffer containing "ab\n--\ncd\n* ef\ngh"

    Scenario Outline: A line of hyphens separates paragraphs
      Given `paragraph-separate` is `"--$"`
      And `paragraph-start` is `"--$"`
      And point is at <from>
      When I evaluate `(forward-sentence <count>)`
      Then point is at <to>

      Examples:
        | from | count | to |
        | 1    | 1     | 3  |
        | 4    | 1     | 17 |
        | 17   | -1    | 7  |

    Scenario Outline: A line with a star starts one, and belongs to it
      Given `paragraph-start` is `"\\* \\|$"`
      And point is at <from>
      When I evaluate `(forward-sentence <count>)`
      Then point is at <to>

      Examples:
        | from | count | to |
        | 1    | 1     | 9  |
        | 10   | 1     | 17 |
        | 17   | -1    | 10 |

  @observed @since:30
  Rule: Sentence motion is done by the function in forward-sentence-function

    Scenario Outline: It gets the number of sentences, and gives the value
      Given `forward-sentence-function` is `'list`
      Then `<motion>` returns `(<count>)`

      Examples:
        | motion                | count |
        | (forward-sentence)    | 1     |
        | (forward-sentence 3)  | 3     |
        | (backward-sentence 2) | -2    |
