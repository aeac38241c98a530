Feature: Comments
  Manual: (elisp) Comments

  Rule: A semicolon starts a comment that the reader drops up to the end of the line

    Scenario Outline: The comment leaves no trace in the object
      Then `(read <text>)` returns `<result>`

      Examples:
        | text            | result |
        | "; a\\nb"       | b      |
        | "(a ; b)\\n c)" | (a c)      |
        | "(a;b\\nc)"     | (a c)      |
        | "[1 ;\\"\\n 2]" | [1 2]      |
        | "(a . ;x\\n b)" | (a . b)      |
        | "';x\\na"       | 'a      |
        | "; a\\rb\\nc"   | c      |
        | "; a\\\\\\nb"   | b      |

    Scenario Outline: An escaped or quoted semicolon starts no comment
      Then `(read <text>)` returns `<result>`

      Examples:
        | text         | result |
        | "\\"a;b\\""  | "a;b"      |
        | "(?\\\\; 1)" | (59 1)      |
        | "(a\\\\;b)"  | (a\\;b)      |

    @observed
    Scenario: Text with nothing but a comment has no object
      Then `(read "; a")` signals `end-of-file`

  @observed
  Rule: #! starts a comment too

    Scenario: The first line of a script is passed over
      Then `(read "#!/bin/sh\na")` returns `a`
      And `(read "(a #!b\n c)")` returns `(a c)`

  Rule: #@ skips text that the byte compiler wrote

    @erratum
    Scenario: In a string the count does not decide how much is skipped
      Manual says: #@COUNT skips that many characters.
      Emacs does: Outside a file it skips to the next unit separator, and so reads `c`.

      Then `(read "#@2 a b\037c")` returns `c`
      And `(read "#@9 a\037b c")` returns `b`
