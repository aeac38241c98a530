Feature: Examining Buffer Contents
  Manual: (elisp) Buffer Contents

  Background:
    Given a buffer containing "abcdef"

  Rule: buffer-substring copies the text between two accessible positions

    Scenario: The positions may come in either order
      Then `(buffer-substring 2 5)` returns `"bcd"`
      And `(buffer-substring 5 2)` returns `"bcd"`

    @observed
    Scenario: The copy is a multibyte string
      Then `(multibyte-string-p (buffer-substring 2 5))` returns `t`

    Scenario Outline: A position is out of range
      Then `(buffer-substring <from> <to>)` signals `args-out-of-range`

      Examples:
        | from | to |
        | 0    | 2  |
        | 2    | 8  |

  Rule: The copy has the text's properties, unless it is asked for without them

    Scenario: Copying text that has a property
      Given I evaluate `(put-text-property 2 3 'face 'bold)`
      Then `(text-properties-at 0 (buffer-substring 2 4))` returns `(face bold)`
      And `(text-properties-at 0 (buffer-substring-no-properties 2 4))` returns `nil`

  Rule: filter-buffer-substring hands the copying over to filter-buffer-substring-function

    Scenario Outline: By default the text is copied, and DELETE takes it out too
      Then `(filter-buffer-substring 2 4 <delete>)` returns `"bc"`
      And the buffer contains "<left>"

      Examples:
        | delete | left   |
        | nil    | abcdef |
        | t      | adef   |

    Scenario: Another function gets all three arguments, and gives the value
      Given `filter-buffer-substring-function` is `'list`
      Then `(filter-buffer-substring 2 4 t)` returns `(2 4 t)`
      And the buffer contains "abcdef"
