Feature: Switching to a Buffer in a Window
  Manual: (elisp) Switching Buffers

  Background:
    Given a buffer `other` containing "xyz"

  Rule: The buffer goes to the front of the buffer list, unless NORECORD

    Scenario Outline: The selected window is given another buffer
      When I evaluate `(<function> other <norecord>)`
      Then `(window-buffer)` is `other`
      And `(eq (car (buffer-list)) other)` returns `<first>`

      Examples:
        | function                  | norecord | first |
        | switch-to-buffer          | nil      | t     |
        | switch-to-buffer          | t        | nil   |

      @observed
      Examples: pop-to-buffer-same-window does the same
        | function                  | norecord | first |
        | pop-to-buffer-same-window | nil      | t     |
        | pop-to-buffer-same-window | t        | nil   |

  Rule: With FORCE-SAME-WINDOW it is an error if the selected window cannot show the buffer

    Scenario: The minibuffer window cannot show another buffer
      Then `(with-selected-window (minibuffer-window) (switch-to-buffer other nil t))` signals an error

    @observed
    Scenario: The refusal of the minibuffer window is a user error
      Then `(with-selected-window (minibuffer-window) (switch-to-buffer other nil t))` signals `user-error`

    Scenario: An ordinary window shows the buffer
      When I evaluate `(switch-to-buffer other nil t)`
      Then `(window-buffer)` is `other`
