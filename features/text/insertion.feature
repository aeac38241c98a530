Feature: Inserting Text
  Manual: (elisp) Insertion

  Background:
    Given a buffer containing "ab"
    And point is at 2

  Rule: insert puts strings and characters before point

    Scenario: Several arguments
      When I evaluate `(insert "XY" ?Z)`
      Then it returns `nil`
      And the buffer contains "aXYZb"
      And point is at 5

    Scenario: A string brings its properties
      When I evaluate `(insert (propertize "X" 'face 'bold))`
      Then `(text-properties-at 2)` returns `(face bold)`

    Scenario: An argument that is not text
      Then `(insert 'x)` signals `wrong-type-argument`

    @observed
    Scenario: The arguments before a bad one are inserted
      Then `(insert "X" -1 "Y")` signals `(wrong-type-argument char-or-string-p -1)`
      And the buffer contains "aXb"

  Rule: insert-char inserts COUNT copies of a character

    Scenario Outline: Inserting copies
      When I evaluate `(insert-char ?x <count>)`
      Then the buffer contains "<text>"

      Examples:
        | count | text  |
        | nil   | axb   |
        | 3     | axxxb |
        | -1    | ab    |

  Rule: insert-buffer-substring copies from the accessible portion of a buffer

    Background:
      Given a buffer `other` containing "uvwxyz"

    Scenario Outline: Copying from another buffer
      When I evaluate `(insert-buffer-substring other <bounds>)`
      Then the buffer contains "<text>"

      Examples:
        | bounds | text     |
        | nil    | auvwxyzb |
        | 5      | ayzb     |
        | 4 2    | avwb     |

    Scenario: Copying beyond the other buffer
      Then `(insert-buffer-substring other 1 8)` signals `args-out-of-range`

    Scenario: Copying without properties
      Given I evaluate `(put-text-property 1 7 'face 'bold other)`
      When I evaluate `(insert-buffer-substring-no-properties other)`
      Then `(text-properties-at 2)` returns `nil`

    Scenario: Copying a part without properties
      When I evaluate `(insert-buffer-substring-no-properties other 2 4)`
      Then the buffer contains "avwb"
