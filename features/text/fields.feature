Feature: Defining and Using Fields
  Manual: (elisp) Fields

  Background:
    Given I evaluate `(insert (propertize "abc" 'field 1) (propertize "def" 'field 2) "gh\nij")`

  Rule: A field is a run of characters with the same field property

    Scenario Outline: A position between two fields belongs to the one that it inherits from
      Then `(field-beginning <position>)` returns `<start>`
      And `(field-end <position>)` returns `<end>`
      And `(field-string-no-properties <position>)` returns `"<text>"`

      Examples:
        | position | start | end | text |
        | 2        | 1     | 4   | abc  |
        | 4        | 1     | 4   | abc  |
        | 5        | 4     | 7   | def  |

    Scenario: ESCAPE-FROM-EDGE reaches into the next field
      Then `(field-end 4 t)` returns `7`

    Scenario: It reaches back from a field that is sticky in front
      Given I evaluate `(put-text-property 1 7 'rear-nonsticky t)`
      And I evaluate `(put-text-property 4 7 'front-sticky t)`
      Then `(field-beginning 4)` returns `4`
      And `(field-beginning 4 t)` returns `1`

    Scenario Outline: LIMIT is returned if the edge lies beyond it
      Then `<call>` returns `<position>`

      Examples:
        | call                      | position |
        | (field-beginning 6 nil 5) | 5        |
        | (field-beginning 6 nil 2) | 4        |
        | (field-end 5 nil 6)       | 6        |
        | (field-end 5 nil 9)       | 7        |

    Scenario: field-string keeps the properties
      Then `(get-text-property 0 'field (field-string 5))` returns `2`

    Scenario: delete-field removes the text
      When I evaluate `(delete-field 5)`
      Then the buffer contains "abcgh\nij"

  Rule: constrain-to-field returns the nearest position in the field of OLD-POS

    Scenario Outline: ESCAPE-FROM-EDGE and ONLY-IN-LINE loosen it
      Then `(constrain-to-field <arguments>)` returns `<position>`

      Examples:
        | arguments  | position |
        | 1 5        | 4        |
        | 6 5        | 6        |
        | 9 4        | 4        |
        | 9 4 t      | 7        |
        | 11 5       | 7        |
        | 11 5 nil t | 11       |
        | 9 5 nil t  | 7        |

    Scenario: nil stands for point, which then moves
      When I evaluate `(constrain-to-field nil 5)`
      Then point is at 7

    Scenario Outline: Text with INHIBIT-CAPTURE-PROPERTY holds nothing back
      Given I evaluate `(put-text-property 4 7 'loose t)`
      Then `(constrain-to-field 9 <old> nil nil 'loose)` returns `<position>`

      Examples:
        | old | position |
        | 2   | 4        |
        | 5   | 9        |

    Scenario: inhibit-field-text-motion frees every position
      Given `inhibit-field-text-motion` is `t`
      Then `(constrain-to-field 1 5)` returns `1`

    @observed
    Scenario Outline: C-a stops at the edge of a field, and C-e does not
      Given point is at 5
      When I press "<key>"
      Then point is at <point>

      Examples:
        | key | point |
        | C-a | 4     |
        | C-e | 9     |
