Feature: Click Events
  Manual: (elisp) Click Events

  Rule: A click is a list of its type, a position and a count, and only the type counts for key lookup

    Scenario: Clicks in two places run one command, which sees the whole event
      Given "<mouse-9>" runs `(note last-command-event)`
      When I evaluate `(execute-kbd-macro [(mouse-9 (nil 1 (0 . 0) 10) 1) (mouse-9 (nil 1 (5 . 7) 20) 1)])`
      Then the notes are `((mouse-9 (nil 1 (0 . 0) 10) 1) (mouse-9 (nil 1 (5 . 7) 20) 1))`

    Scenario: Modifier keys make another type
      Given "<mouse-9>" runs `(note 'plain)`
      And "C-M-<mouse-9>" runs `(note 'modified)`
      When I evaluate `(execute-kbd-macro [(C-M-mouse-9 (nil 1 (0 . 0) 0))])`
      Then the notes are `(modified)`

  Rule: A position lists what posn-window, posn-x-y, posn-timestamp, posn-string, posn-point, posn-actual-col-row, posn-image, posn-object-x-y and posn-object-width-height give

    Scenario Outline: Each element has its accessor
      Given `position` is `'(a-window 5 (1 . 2) 900 ("s" . 0) 6 (3 . 4) (image) (7 . 8) (10 . 11))`
      Then `(<accessor> position)` returns `<value>`

      Examples:
        | accessor                 | value     |
        | posn-window              | a-window  |
        | posn-x-y                 | (1 . 2)   |
        | posn-timestamp           | 900       |
        | posn-string              | ("s" . 0) |
        | posn-point               | 6         |
        | posn-actual-col-row      | (3 . 4)   |
        | posn-image               | (image)   |
        | posn-object-x-y          | (7 . 8)   |
        | posn-object-width-height | (10 . 11) |

  Rule: The place in a position is a buffer position, or a symbol for a part of the window, bare or in a list, which posn-area gives

    Scenario Outline: The area of a place
      Then `(posn-area '(a-window <place> (0 . 0) 0))` returns `<area>`

      Examples:
        | place          | area         |
        | 5              | nil          |
        | mode-line      | mode-line    |
        | left-margin    | left-margin  |
        | (right-fringe) | right-fringe |

    @erratum
    Scenario: The place stays a bare symbol after its imaginary prefix key is made
      Manual says: once the imaginary prefix key has been made, the place in the position is a list of the symbol.
      Emacs does: After `read-key-sequence` the place is still the bare symbol `mode-line`.

      Given I evaluate `(put 'mouse-1 'event-kind 'mouse-click)`
      And `unread-command-events` is `(list (list 'mouse-1 (list (selected-window) 'mode-line '(0 . 0) 0)))`
      And `key` is `(read-key-sequence nil)`
      Then `(aref key 0)` returns `mode-line`
      And `(nth 1 (event-start (aref key 1)))` returns `mode-line`

  Rule: A position on a scroll bar has the part that was clicked in place of an object

    @observed
    Scenario: The handle of a scroll bar
      Given `position` is `'(a-window vertical-scroll-bar (10 . 200) 900 handle)`
      Then `(posn-area position)` returns `vertical-scroll-bar`
      And `(posn-x-y position)` returns `(10 . 200)`
      And `(posn-string position)` returns `nil`

  Rule: A click is looked up in the keymaps of the clicked buffer, and does not select its window
    Manual: (elisp) Mouse Events

    Background:
      Given a buffer `other` containing "xyz"
      And `window` is `(split-window)`
      And I evaluate `(set-window-buffer window other)`
      And `click` is `(list 'mouse-9 (list window 2 '(0 . 0) 0 nil 2))`

    Scenario: Neither the window nor its buffer is selected for the command
      Given `report` is a command that runs `(note (list (eq (selected-window) window) (eq (current-buffer) other)))`
      And I evaluate `(with-current-buffer other (local-set-key [mouse-9] 'report))`
      When I evaluate `(execute-kbd-macro (vector click))`
      Then the notes are `((nil nil))`
      And `(key-binding [mouse-9])` returns `nil`
