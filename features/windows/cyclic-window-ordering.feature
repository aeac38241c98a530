Feature: Cyclic Ordering of Windows
  Manual: (elisp) Cyclic Window Ordering

  Background:
    Given `upper` is `(selected-window)`
    And `mini` is `(minibuffer-window)`

  Rule: next-window and window-list go on from WINDOW

    Scenario: WINDOW is not the selected one
      Given `lower` is `(split-window)`
      Then `(next-window lower)` is `upper`
      And `(window-list nil nil lower)` is `(list lower upper)`
      And `(eq (next-window upper) upper)` returns `nil`

  Rule: MINIBUF t takes in the minibuffer window, nil only while it is active, and anything else never

    Scenario Outline: The minibuffer is not active
      Then `(next-window nil <minibuf>)` is `<next>`
      And `(window-list nil <minibuf>)` is `(list <windows>)`

      Examples:
        | minibuf | next  | windows    |
        | nil     | upper | upper      |
        | t       | mini  | upper mini |

    Scenario Outline: The minibuffer is active
      Given "C-c a" runs `(note (eq (next-window upper <minibuf>) mini))`
      When I evaluate `(read-string "Text: ")` and answer "C-c a RET"
      Then the notes are `(<reached>)`

      Examples:
        | minibuf | reached |
        | nil     | t       |
        | 'never  | nil     |

  Rule: one-window-p counts an active minibuffer window, unless NO-MINI

    @observed
    Scenario: Asked from the minibuffer, only NO-MINI overlooks its window
      Given "C-c a" runs `(note (list (one-window-p) (one-window-p t)))`
      When I evaluate `(read-string "Text: ")` and answer "C-c a RET"
      Then the notes are `((nil t))`
      And `(one-window-p)` returns `t`

    Scenario: The value is nil once the window has been split
      Then `(one-window-p)` returns `t`
      When I evaluate `(split-window)`
      Then `(one-window-p)` returns `nil`

  @needs:terminal
  Rule: A user is told when there is no other window

    @observed
    Scenario Outline: A window command has nothing to do
      Given I evaluate `(message "Nothing new")`
      When I evaluate `(<command> <argument>)`
      Then the last message is "Nothing new"
      When I evaluate `(call-interactively '<command>)`
      Then the last message is "<message>"

      Examples:
        | command              | argument | message                    |
        | other-window         | 1        | No other window to select  |
        | delete-other-windows | nil      | No other windows to delete |
