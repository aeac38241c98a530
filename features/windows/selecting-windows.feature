Feature: Selecting Windows
  Manual: (elisp) Selecting Windows

  Background:
    Given a buffer containing "abcdef"
    And a buffer `other` containing "xyz"
    And `upper` is `(selected-window)`
    And `lower` is `(split-window)`

  Rule: Selecting a window makes its buffer current

    Scenario: The window shows another buffer
      Given I evaluate `(set-window-buffer lower other)`
      Then `(get-buffer-window other)` is `lower`
      When I evaluate `(select-window lower)`
      Then `(current-buffer)` is `other`
      And `(frame-selected-window)` is `lower`

    Scenario Outline: NORECORD keeps the buffer from the front of the buffer list
      Given I evaluate `(set-window-buffer lower other)`
      When I evaluate `(select-window lower <norecord>)`
      Then `(eq (car (buffer-list)) other)` returns `<first>`

      Examples:
        | norecord | first |
        | nil      | t     |
        | t        | nil   |

    @observed
    Scenario: A deleted window cannot be selected
      When I evaluate `(delete-window lower)`
      Then `(window-live-p lower)` returns `nil`
      And `(select-window lower)` signals `wrong-type-argument`

  Rule: Each window has a point of its own, which is the buffer's while it is selected
    Manual: (elisp) Window Point

    Scenario: Two windows show one buffer
      Given I evaluate `(set-window-point lower 2)`
      And I evaluate `(set-window-point upper 5)`
      Then point is at 5
      When I evaluate `(select-window lower)`
      Then point is at 2
      And `(window-point upper)` returns `5`

  Rule: with-selected-window selects a window for the time of its body

    Scenario: The body ends in an error
      When I evaluate `(with-selected-window lower (note (eq (selected-window) lower)) (error "Out"))`
      Then it signals `error`
      And the notes are `(t)`
      And `(selected-window)` is `upper`

  Rule: save-window-excursion brings back the windows, their buffers and the selection
    Manual: (elisp) Window Configurations

    Scenario: The body leaves one window, on another buffer
      When I evaluate `(save-window-excursion (delete-other-windows lower) (switch-to-buffer other) (one-window-p))`
      Then it returns `t`
      And `(window-list)` is `(list upper lower)`
      And `(window-buffer lower)` is `(current-buffer)`
      And the buffer contains "abcdef"

  Rule: other-window goes COUNT windows on in the cyclic order
    Manual: (elisp) Cyclic Window Ordering

    Scenario Outline: There are three windows
      Given `beside` is `(split-window lower nil 'right)`
      Then `(window-list)` is `(list upper lower beside)`
      And `(next-window)` is `lower`
      When I evaluate `(other-window <count>)`
      Then `(selected-window)` is `<window>`
      And `(eq (next-window) (selected-window))` returns `nil`

      Examples:
        | count | window |
        | 1     | lower  |
        | -1    | beside |
        | 3     | upper  |

  Rule: When the selected window is deleted, another is selected
    Manual: (elisp) Deleting Windows

    Scenario Outline: The window that remains is selected, and cannot be deleted
      When I evaluate `<deletion>`
      Then `(window-list)` is `(list lower)`
      And `(selected-window)` is `lower`
      And `(delete-window)` signals an error

      Examples:
        | deletion |
        | (delete-window) |
        | (delete-other-windows lower) |

    @observed
    Scenario Outline: Deleting the only window signals a plain error
      When I evaluate `<deletion>`
      Then `(delete-window)` signals `error`

      Examples:
        | deletion |
        | (delete-window) |
        | (delete-other-windows lower) |

    Scenario Outline: Of several, it is the one that was selected last
      Given `beside` is `(split-window lower nil 'right)`
      And I evaluate `(mapc 'select-window (list <order> beside))`
      When I evaluate `(delete-window)`
      Then `(selected-window)` is `<latest>`

      Examples:
        | order       | latest |
        | upper lower | lower  |
        | lower upper | upper  |
