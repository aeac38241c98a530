Feature: Changing Text Properties
  Manual: (elisp) Changing Properties

  Background:
    Given a buffer containing "abcdef"
    And I evaluate `(put-text-property 2 5 'colour 'red)`

  Rule: add-text-properties adds or overrides properties, and tells whether any changed

    Scenario Outline: Adding to a run
      Then `(add-text-properties 3 4 '<properties>)` returns `<changed>`
      And `(list (get-text-property 3 'colour) (get-text-property 3 'size))` returns `<values>`
      And `(text-properties-at 4)` returns `(colour red)`

      Examples:
        | properties    | changed | values     |
        | (size 1)      | t       | (red 1)    |
        | (colour blue) | t       | (blue nil) |
        | (colour red)  | nil     | (red nil)  |

    Scenario: Adding to a string
      Given `text` is `(copy-sequence "xyz")`
      Then `(add-text-properties 0 1 '(size 1) text)` returns `t`
      And `(text-properties-at 0 text)` returns `(size 1)`

    @observed
    Scenario: Adding beyond the text
      Then `(add-text-properties 1 8 '(size 1))` signals `args-out-of-range`

    @observed
    Scenario: A property has no value
      Then `(add-text-properties 1 2 '(size))` signals `(error "Odd length text property list")`

  Rule: set-text-properties replaces the whole list

    Scenario Outline: The old properties go, and the given ones are all that is left
      When I evaluate `(set-text-properties 1 7 '<properties>)`
      Then `(text-properties-at 3)` returns `<properties>`

      Examples:
        | properties |
        | (size 1)   |
        | nil        |

  Rule: Properties are removed by name, whatever their values

    Scenario Outline: Only a named property is removed, and the value tells whether one was
      Then `<removal>` returns `<changed>`
      And `(text-properties-at 3)` returns `<left>`

      Examples:
        | removal                                        | changed | left         |
        | (remove-text-properties 1 7 '(colour blue))    | t       | nil          |
        | (remove-text-properties 1 7 '(size colour))    | nil     | (colour red) |
        | (remove-list-of-text-properties 1 7 '(colour)) | t       | nil          |

    @observed
    Scenario: A name that is not in a list removes nothing
      Then `(remove-list-of-text-properties 1 7 'colour)` returns `nil`
      And `(text-properties-at 3)` returns `(colour red)`

  Rule: With OBJECT, properties are set or removed there, and the current buffer keeps its own

    Scenario Outline: A string has the same property as the buffer
      Given `text` is `(propertize "uvwxyz" 'colour 'red)`
      When I evaluate `<change>`
      Then `(text-properties-at 3 text)` returns `<left>`
      And `(text-properties-at 3)` returns `(colour red)`

      Examples:
        | change                                              | left     |
        | (set-text-properties 1 5 '(size 1) text)            | (size 1) |
        | (remove-text-properties 1 5 '(colour nil) text)     | nil      |
        | (remove-list-of-text-properties 1 5 '(colour) text) | nil      |
