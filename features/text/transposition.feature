Feature: Transposition of Text
  Manual: (elisp) Transposition

  Background:
    Given a buffer containing "abcdefgh"

  Rule: Two stretches of text change places, unless they overlap

    Scenario Outline: The text between them stays between them
      When I evaluate `(transpose-regions <bounds>)`
      Then the buffer contains "<text>"

      Examples:
        | bounds  | text     |
        | 2 4 5 8 | aefgdbch |
        | 5 8 2 4 | aefgdbch |
        | 1 3 5 7 | efcdabgh |
        | 1 3 3 9 | cdefghab |

    Scenario: Overlapping stretches are an error
      Then `(transpose-regions 1 4 3 6)` signals an error
      And the buffer contains "abcdefgh"

    @observed
    Scenario: Overlapping stretches signal a plain error
      Then `(transpose-regions 1 4 3 6)` signals `error`

  Rule: Markers travel with their text, unless they are told to stay

    Scenario Outline: A marker in the first stretch
      Given `m` is `(copy-marker 3)`
      When I evaluate `(transpose-regions 2 4 5 8 <stay>)`
      Then `(marker-position m)` returns `<position>`

      Examples:
        | stay | position |
        | nil  | 7        |
        | t    | 3        |

  Rule: A transposition is one change

    @observed
    Scenario: The change hooks hear of one change, from the first stretch to the second
      Given I evaluate `(add-hook 'after-change-functions (lambda (&rest change) (note change)) nil t)`
      When I evaluate `(transpose-regions 2 3 5 7)`
      Then the notes are `((2 7 5))`
      And the buffer contains "aefcdbgh"

  Rule: A transposition sets the modified flag
    Manual: (elisp) Buffer Modification

    Scenario: The buffer was unmodified
      Given I evaluate `(set-buffer-modified-p nil)`
      Then `(buffer-modified-p)` returns `nil`
      When I evaluate `(transpose-regions 1 2 3 4)`
      Then `(buffer-modified-p)` returns `t`
