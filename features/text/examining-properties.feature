Feature: Examining Text Properties
  Manual: (elisp) Examining Properties

  Background:
    Given a buffer containing "abcdef"
    And I evaluate `(put-text-property 2 4 'colour 'red)`

  Rule: A position names the character after it

    Scenario Outline: Reading a property in a buffer
      Then `(get-text-property <position> 'colour)` returns `<value>`
      And `(get-char-property <position> 'colour)` returns `<value>`

      Examples:
        | position | value |
        | 1        | nil   |
        | 2        | red   |
        | 4        | nil   |
        | 7        | nil   |

    Scenario: In a string positions start at zero
      Then `(text-properties-at 1 (buffer-string))` returns `(colour red)`
      And `(get-char-property 0 'colour (buffer-string))` returns `nil`

    @observed
    Scenario: Reading beyond the text
      Then `(get-text-property 8 'colour)` signals `args-out-of-range`
      And `(get-char-property 8 'colour)` signals `args-out-of-range`

    @observed
    Scenario: Reading something that holds no text
      Then `(get-text-property 1 'colour 'buffer)` signals `wrong-type-argument`

  Rule: get-pos-property gives what text inserted at a position would inherit

    Scenario: At the two edges of a run
      Then `(get-pos-property 2 'colour)` returns `nil`
      And `(get-pos-property 4 'colour)` returns `red`

    Scenario: OBJECT names another buffer
      Given a buffer `other` containing "uvwxyz"
      And I evaluate `(put-text-property 2 4 'colour 'blue other)`
      Then `(get-pos-property 4 'colour other)` returns `blue`

  Rule: A missing property may come from a category, an alias or the defaults

    Scenario Outline: The character has no size of its own
      When I evaluate `<source>`
      Then `(get-text-property 2 'size)` returns `<value>`

      Examples:
        | source                                                            | value |
        | (progn (put 'big 'size 9) (put-text-property 2 3 'category 'big)) | 9     |
        | (setq char-property-alias-alist '((size weight colour)))          | red   |
        | (setq default-text-properties '(size 1))                          | 1     |

    Scenario: The character's own value comes first
      Given `default-text-properties` is `'(colour blue)`
      Then `(get-text-property 2 'colour)` returns `red`
