Feature: Text Property Search Functions
  Manual: (elisp) Property Search

  Background:
    Given a buffer containing "abcdefgh"
    And I evaluate `(put-text-property 3 7 'colour 'red)`
    And I evaluate `(put-text-property 5 7 'size 1)`

  Rule: A search for a change gives the next boundary, or else LIMIT or nil

    Scenario Outline: Searching for a change
      Then `<search>` returns `<position>`

      Examples:
        | search                                            | position |
        | (next-property-change 1)                          | 3        |
        | (next-property-change 3)                          | 5        |
        | (next-property-change 7)                          | nil      |
        | (next-property-change 1 nil 2)                    | 2        |
        | (previous-property-change 7)                      | 5        |
        | (previous-property-change 3)                      | nil      |
        | (next-single-property-change 3 'colour)           | 7        |
        | (next-single-property-change 7 'colour nil 20)    | 20       |
        | (previous-single-property-change 7 'colour)       | 3        |
        | (previous-single-property-change 7 'colour nil 4) | 4        |

    Scenario: A search back for any change stops at LIMIT
      Then `(previous-property-change 7 nil 6)` returns `6`

  Rule: The char-property searches give the end of the text in place of nil

    Scenario: No change is left in either direction
      Then `(next-single-char-property-change 7 'colour)` returns `9`
      And `(previous-single-char-property-change 3 'colour)` returns `1`

    Scenario: LIMIT comes before the change
      Then `(next-single-char-property-change 3 'colour nil 5)` returns `5`
      And `(previous-single-char-property-change 7 'colour nil 5)` returns `5`

  Rule: text-property-any and text-property-not-all find the first character that has, or lacks, a value

    Scenario Outline: Searching for a value
      Then `(<function> <from> <to> 'colour 'red)` returns `<position>`

      Examples:
        | function              | from | to | position |
        | text-property-any     | 1    | 9  | 3        |
        | text-property-any     | 1    | 3  | nil      |
        | text-property-not-all | 3    | 9  | 7        |
        | text-property-not-all | 3    | 7  | nil      |

  Rule: Each search looks through OBJECT in place of the current buffer

    Scenario Outline: Only the character at index 1 of a string has the property
      Given `text` is `(concat "a" (propertize "b" 'colour 'red) "cdefgh")`
      Then `<search>` returns `<index>`

      Examples:
        | search                                                | index |
        | (next-property-change 1 text)                         | 2     |
        | (previous-property-change 7 text)                     | 2     |
        | (next-single-property-change 1 'colour text)          | 2     |
        | (previous-single-property-change 7 'colour text)      | 2     |
        | (next-single-char-property-change 1 'colour text)     | 2     |
        | (previous-single-char-property-change 7 'colour text) | 2     |
        | (text-property-any 1 8 'colour 'red text)             | 1     |
        | (text-property-not-all 1 8 'colour 'red text)         | 2     |
