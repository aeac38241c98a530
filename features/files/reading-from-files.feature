@needs:files
Feature: Reading from Files
  Manual: (elisp) Reading from Files

  Background:
    Given I evaluate `(write-region "abcdef" nil "file")`

  Rule: insert-file-contents inserts a file after point, and returns its absolute name and the length

    Scenario: Point is in the middle of other text
      Given a buffer containing "<>"
      And point is at 2
      Then `(insert-file-contents "file")` is `(list (expand-file-name "file") 6)`
      And the buffer contains "<abcdef>"
      And point is at 2
      And `(buffer-file-name)` returns `nil`

    Scenario Outline: The file cannot be read
      Then `(insert-file-contents <name>)` signals an error

      Examples:
        | name |
        | "missing" |
        | "." |

    @observed
    Scenario Outline: A missing file signals file-missing, and a directory file-error
      Then `(insert-file-contents <name>)` signals `<error>`

      Examples:
        | name | error |
        | "missing" | file-missing |
        | "." | file-error |

  Rule: BEG and END are the offsets of the part to insert

    Scenario Outline: Part of the file is inserted
      When I evaluate `(insert-file-contents "file" nil <beg> <end>)`
      Then the buffer contains "<text>"

      Examples:
        | beg | end | text |
        | 1   | 3   | bc   |

      @observed
      Examples: One offset may be left out, and END may lie beyond the file
        | beg | end | text |
        | 4   | nil | ef   |
        | nil | 2   | ab   |
        | 4   | 99  | ef   |

    @observed
    Scenario: An offset is negative
      Then `(insert-file-contents "file" nil -1)` signals `(wrong-type-argument file-offset -1)`

  Rule: With VISIT the buffer then visits the file, and is unmodified

    Scenario: The buffer takes the file's text and name
      When I evaluate `(insert-file-contents "file" t)`
      Then the buffer contains "abcdef"
      And `(buffer-file-name)` is `(expand-file-name "file")`
      And `(buffer-modified-p)` returns `nil`

    @observed
    Scenario: VISIT with a part of the file is an error
      Then `(insert-file-contents "file" t 1 3)` signals `error`

    @observed
    Scenario: A missing file is visited in spite of the error
      Then `(insert-file-contents "missing" t)` signals `file-missing`
      And `(buffer-file-name)` is `(expand-file-name "missing")`

    @observed
    Scenario: The buffer is not empty
      Given a buffer containing "x"
      Then `(insert-file-contents "file" t)` signals `(error "Cannot do file visiting in a non-empty buffer")`

    @observed
    Scenario: The insertion runs no change hook and cannot be undone
      Given `buffer-undo-list` is `nil`
      And I evaluate `(add-hook 'after-change-functions (lambda (&rest _) (note 'changed)) nil t)`
      When I evaluate `(insert-file-contents "file" t)`
      Then nothing was noted
      And `buffer-undo-list` returns `nil`

  Rule: REPLACE puts the file in place of the accessible text, and keeps positions in what is unchanged

    Scenario: Only the accessible text of a narrowed buffer is replaced
      Given a buffer containing "<xyz>"
      And the buffer is narrowed from 2 to 5
      When I evaluate `(insert-file-contents "file" nil nil nil t)`
      Then the buffer contains "<abcdef>"

    Scenario: A marker in the unchanged start of the text stays where it is
      Given a buffer containing "abXYZef"
      And `marker` is `(copy-marker 2)`
      When I evaluate `(insert-file-contents "file" nil nil nil t)`
      Then the buffer contains "abcdef"
      And `(marker-position marker)` returns `2`

    @observed
    Scenario Outline: Markers and point keep their places in the text that is unchanged
      Given a buffer containing "abXYZef"
      And point is at <before>
      And `marker` is `(point-marker)`
      When I evaluate `(insert-file-contents "file" nil nil nil t)`
      Then the buffer contains "abcdef"
      And `(marker-position marker)` returns `<after>`
      And point is at <after>

      Examples:
        | before | after |
        | 2      | 2     |
        | 7      | 6     |

    @observed
    Scenario: Point keeps its share of the changed text, which alone is counted in the value
      Given a buffer containing "aXYf"
      And point is at 3
      Then `(cdr (insert-file-contents "file" nil nil nil t))` returns `(4)`
      And point is at 4

    @observed @since:30
    Scenario: Point at the end of the changed text stays at its end
      Given a buffer containing "aX"
      When I evaluate `(insert-file-contents "file" nil nil nil t)`
      Then point is at 7

    @observed @until:28
    Scenario: Point at the end of the changed text goes to its start
      Given a buffer containing "aX"
      When I evaluate `(insert-file-contents "file" nil nil nil t)`
      Then point is at 2
