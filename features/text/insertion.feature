Feature: Inserting Text
  Manual: (elisp) Insertion

  Background:
    Given a buffer containing "ab"
    And point is at 2

  Rule: insert puts strings and characters before point

    Scenario: Strings and characters go in one after another
      When I evaluate `(insert "XY" ?Z)`
      Then it returns `nil`
      And the buffer contains "aXYZb"
      And point is at 5

    Scenario: A string brings its properties
      When I evaluate `(insert (propertize "X" 'face 'bold))`
      Then `(text-properties-at 2)` returns `(face bold)`

    Scenario: An argument that is not text is an error
      Then `(insert 'x)` signals an error

    @observed
    Scenario: An argument that is not text is of the wrong type
      Then `(insert 'x)` signals `wrong-type-argument`

    @observed
    Scenario: The arguments before a bad one are inserted
      Then `(insert "X" -1 "Y")` signals `(wrong-type-argument char-or-string-p -1)`
      And the buffer contains "aXb"

  Rule: insert-char inserts COUNT copies of a character

    Scenario Outline: COUNT says how many copies go in
      When I evaluate `(insert-char ?x <count>)`
      Then the buffer contains "<text>"

      Examples:
        | count | text  |
        | 3     | axxxb |

      @observed
      Examples: COUNT defaults to one, and a negative one inserts nothing
        | count | text  |
        | nil   | axb   |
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

      @observed
      Examples: The bounds may come in either order
        | bounds | text     |
        | 4 2    | avwb     |

    @observed
    Scenario: Copying beyond the other buffer
      Then `(insert-buffer-substring other 1 8)` signals `args-out-of-range`

    Scenario: insert-buffer-substring-no-properties leaves the properties behind
      Given I evaluate `(put-text-property 1 7 'face 'bold other)`
      When I evaluate `(insert-buffer-substring-no-properties other)`
      Then `(text-properties-at 2)` returns `nil`

    Scenario: Copying a part without properties
      When I evaluate `(insert-buffer-substring-no-properties other 2 4)`
      Then the buffer contains "avwb"
