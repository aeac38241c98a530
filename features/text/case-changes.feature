Feature: Case Changes
  Manual: (elisp) Case Changes

  Background:
    Given a buffer containing "one TWO three"

  Rule: The case of a region is changed in place

    Scenario Outline: Converting part of the text
      Given `m` is `(copy-marker 6)`
      When I evaluate `(<function> 1 10)`
      Then the buffer contains "<text>"

      Examples:
        | function | text |
        | upcase-region | ONE TWO Three |
        | downcase-region | one two three |
        | capitalize-region | One Two Three |

    @observed
    Scenario Outline: Markers and point stay where they were
      Given `m` is `(copy-marker 6)`
      When I evaluate `(<function> 1 10)`
      Then `(marker-position m)` returns `6`
      And point is at 14

      Examples:
        | function |
        | upcase-region |
        | downcase-region |
        | capitalize-region |

    @observed
    Scenario Outline: The after-change functions hear only of the letters that changed
      Given I evaluate `(add-hook 'after-change-functions (lambda (&rest change) (note change)) nil t)`
      When I evaluate `(<function> <from> <to>)`
      Then the notes are `<changes>`

      Examples:
        | function        | from | to | changes   |
        | downcase-region | 2    | 10 | ((5 8 3)) |
        | upcase-region   | 5    | 8  | nil       |

  Rule: A change of case can be undone
    Manual: (elisp) Undo

    Scenario: Undoing the conversion brings the old case back
      Given `buffer-undo-list` is `nil`
      And I evaluate `(upcase-region 1 10)`
      Then the buffer contains "ONE TWO Three"
      When I evaluate `(primitive-undo 1 buffer-undo-list)`
      Then the buffer contains "one TWO three"

  Rule: The word commands convert from point, and move only when they go forward

    Scenario Outline: Converting words around point
      Given I evaluate `(erase-buffer)`
      And I evaluate `(insert "ab cD ef")`
      And point is at 3
      When I evaluate `<form>`
      Then the buffer contains "<text>"
      And point is at <point>

      Examples:
        | form                | text     | point |
        | (upcase-word 1)     | ab CD ef | 6     |
        | (downcase-word 1)   | ab cd ef | 6     |
        | (capitalize-word 2) | ab Cd Ef | 9     |
        | (upcase-word -1)    | AB cD ef | 3     |
