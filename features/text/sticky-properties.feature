Feature: Stickiness of Text Properties
  Manual: (elisp) Sticky Properties

  Background:
    Given a buffer containing "ab"
    And point is at 2

  Rule: Only the inheriting functions give new text the properties of its neighbours

    Scenario Outline: Inserting inside a run
      Given I evaluate `(put-text-property 1 3 'colour 'red)`
      When I evaluate `<insertion>`
      Then `(get-text-property 2 'colour)` returns `<value>`

      Examples:
        | insertion                                           | value |
        | (insert "x")                                        | nil   |
        | (insert-and-inherit "x")                            | red   |
        | (insert-before-markers-and-inherit "x")             | red   |
        | (insert-char ?x 1 t)                                | red   |

    @observed
    Scenario: An inherited value overrides the one that the new text brings
      Given I evaluate `(put-text-property 1 3 'colour 'red)`
      When I evaluate `(insert-and-inherit (propertize "x" 'colour 'blue 'size 1))`
      Then `(get-text-property 2 'colour)` returns `red`
      And `(get-text-property 2 'size)` returns `1`

  Rule: A property comes from the character before, unless stickiness says otherwise

    Scenario Outline: Inserting between two characters
      Given I evaluate `(set-text-properties 1 2 '<before>)`
      And I evaluate `(set-text-properties 2 3 '<after>)`
      When I evaluate `(insert-and-inherit "x")`
      Then `(get-text-property 2 'colour)` returns `<value>`

      Examples:
        | before                               | after                               | value |
        | (colour red)                         | (colour blue)                       | red   |
        | nil                                  | (colour blue)                       | nil   |
        | nil                                  | (colour blue front-sticky t)        | blue  |
        | nil                                  | (colour blue front-sticky (size))   | nil   |
        | (colour red)                         | (colour blue front-sticky (colour)) | red   |
        | (colour red rear-nonsticky t)        | (colour blue front-sticky (colour)) | blue  |
        | (colour red rear-nonsticky (colour)) | nil                                 | nil   |

    Scenario: text-property-default-nonsticky names properties that are not inherited
      Given I evaluate `(put-text-property 1 2 'colour 'red)`
      And `text-property-default-nonsticky` is `'((colour . t))`
      When I evaluate `(insert-and-inherit "x")`
      Then `(get-text-property 2 'colour)` returns `nil`

  Rule: Insertion is refused where the new text could inherit read-only
    Manual: (elisp) Special Properties

    Scenario Outline: Inserting beside a read-only character
      Given I evaluate `(set-text-properties <character> '<properties>)`
      Then `(condition-case nil (insert "x") (text-read-only 'refused))` returns `<outcome>`

      Examples:
        | character | properties                     | outcome |
        | 1 2       | (read-only t)                  | refused |
        | 1 2       | (read-only t rear-nonsticky t) | nil     |
        | 2 3       | (read-only t)                  | nil     |
        | 2 3       | (read-only t front-sticky t)   | refused |

  Rule: inhibit-read-only may list the values of read-only that are to be overlooked
    Manual: (elisp) Read Only Buffers

    Scenario: A read-only character cannot be deleted, unless inhibit-read-only lists its value
      Given I evaluate `(put-text-property 1 2 'read-only 'locked)`
      Then `(let ((inhibit-read-only '(other))) (delete-region 1 2))` signals `text-read-only`
      When I evaluate `(let ((inhibit-read-only '(locked))) (delete-region 1 2))`
      Then the buffer contains "b"
