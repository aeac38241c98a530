Feature: Replacing the Text that Matched
  Manual: (elisp) Replacing Match

  Background:
    Given a buffer containing "one Two three"
    And point is at 1
    And I evaluate `(re-search-forward "t\\(w\\)o")`

  Rule: replace-match puts new text in place of the match, and leaves point after it

    Scenario Outline: Replacing in the buffer
      When I evaluate `(replace-match <arguments>)`
      Then the buffer contains "<text>"
      And point is at <position>

      Examples:
        | arguments      | text           | position |
        | "four"         | one Four three | 9        |
        | "four" t       | one four three | 9        |
        | "" t nil nil 1 | one To three   | 6        |

    @observed
    Scenario: The match data describe the new text
      When I evaluate `(replace-match "www" t nil nil 1)`
      Then `(match-string 0)` returns `"Twwwo"`

  Rule: A replacement is a change that the hooks hear of

    @observed
    Scenario: The replacement is announced with point after it
      Given I evaluate `(add-hook 'after-change-functions (lambda (&rest change) (note change) (note (point))) nil t)`
      And point is at 1
      When I evaluate `(replace-match "twenty" t)`
      Then the notes are `((5 11 3) 11)`

    @observed
    Scenario Outline: Adapting the case is announced first, while point is only relocated
      Given I evaluate `(add-hook 'after-change-functions (lambda (&rest change) (note change) (note (point))) nil t)`
      And point is at <before>
      When I evaluate `(replace-match "twenty")`
      Then the notes are `((5 6 1) <after> (5 11 3) 11)`

      Examples:
        | before | after |
        | 5      | 5     |
        | 6      | 11    |
        | 10     | 13    |

    @observed
    Scenario: Replacing nothing by nothing is no change
      Given I evaluate `(set-buffer-modified-p nil)`
      And I evaluate `(looking-at "")`
      When I evaluate `(replace-match "")`
      Then `(buffer-modified-p)` returns `nil`

  Rule: A replacement can be undone
    Manual: (elisp) Undo

    Scenario: Undoing a replacement brings the old text back
      Given `buffer-undo-list` is `nil`
      And I evaluate `(replace-match "twenty")`
      Then the buffer contains "one Twenty three"
      When I evaluate `(primitive-undo 1 buffer-undo-list)`
      Then the buffer contains "one Two three"

  Rule: Markers stay outside the replaced text

    @observed
    Scenario Outline: A marker is near the match
      Given `m` is `(copy-marker <before>)`
      When I evaluate `(replace-match "twenty")`
      Then `(marker-position m)` returns `<after>`

      Examples:
        | before | after |
        | 5      | 5     |
        | 7      | 5     |
        | 8      | 11    |
        | 9      | 12    |

  Rule: Replacing an empty match inserts the text

    Background:
      Given I evaluate `(looking-at "")`
      And `m` is `(point-marker)`
      And I evaluate `(replace-match "XY")`

    @observed
    Scenario: A marker at the match goes after the text, whatever its insertion type
      Then `(marker-position m)` returns `10`
      And the buffer contains "one TwoXY three"

    @observed @since:30
    Scenario: The match covers the new text
      Then `(match-string 0)` returns `"XY"`

    @observed @until:28
    Scenario: The match stays empty
      Then `(match-beginning 0)` returns `10`
