Feature: Putting Keyboard Events in Strings
  Manual: (elisp) Strings of Events

  Rule: A character from 0 to 127 goes into a string as it is, and its meta variant with bit 7 set

    Scenario Outline: The code in the string
      Given I evaluate `(global-set-key (vector <event>) 'ignore)`
      And `unread-command-events` is `(list <event>)`
      And `key` is `(read-key-sequence nil)`
      Then `(stringp key)` returns `t`
      And `(multibyte-string-p key)` returns `nil`
      And `(aref key 0)` returns `<code>`

      Examples:
        | event    | code |
        | 0        | 0    |
        | ?a       | 97   |
        | 127      | 127  |
        | ?\M-\C-@ | 128  |
        | ?\M-a    | 225  |
        | ?\M-\d   | 255  |

  Rule: Any other event makes the key sequence a vector

    Scenario Outline: The event does not fit
      Given `unread-command-events` is `(list <event>)`
      Then `(read-key-sequence nil)` is `(vector <event>)`

      Examples:
        | event          |
        | 128            |
        | 255            |
        | ?\C-%          |
        | ?\H-a          |
        | (+ ?\M-\0 128) |
        | 'f5            |

    Scenario: One event of several does not fit
      Given the pending input is "C-c <f5>"
      Then `(read-key-sequence nil)` returns `[3 f5]`

    @erratum
    Scenario: A character above 256 does not fit either
      Manual says: a character above 256 can be in a multibyte string, and `read-key-sequence` makes a vector only when the events do not fit in a string.
      Emacs does: For the key λ it returns the vector `[955]`.

      Given the pending input is "λ"
      Then `(read-key-sequence nil)` returns `[955]`

  Rule: The syntax \M- in a string gives the code that a meta key has there

    Scenario: The string runs the meta key's command
      Given "M-a" runs `(note last-command-event)`
      When I evaluate `(execute-kbd-macro "\M-a")`
      Then the notes are `(?\M-a)`

    @observed
    Scenario: In a macro, even a multibyte string holds meta keys below 256
      Given "M-a" runs `(insert "meta")`
      When I evaluate `(execute-kbd-macro (string 225 256))`
      Then the buffer contains "metaĀ"

  Rule: key-description gives the same notation for a string and for a vector

    Scenario: A meta key is described alike in both
      Then `(key-description "\C-x\M-a")` returns `"C-x M-a"`
      And `(key-description [?\C-x ?\M-a])` returns `"C-x M-a"`
      And `(key-description [?\C-x ?a])` returns `"C-x a"`

  Rule: A keyboard macro that is a string follows the same rules

    Scenario Outline: The event of one code
      Given "<key>" runs `(note last-command-event)`
      When I evaluate `(execute-kbd-macro <macro>)`
      Then the notes are `(<event>)`

      Examples:
        | macro   | key   | event  |
        | "a"     | a     | ?a     |
        | "\M-\d" | M-DEL | ?\M-\d |
        | "Ā"     | Ā     | 256    |
