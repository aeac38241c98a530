Feature: Windows and Frames
  Manual: (elisp) Windows and Frames

  Rule: A function of a window looks at WINDOW, and by default at the selected one

    Scenario: The window shows another buffer
      Given a buffer `other` containing "xyz"
      And `lower` is `(split-window)`
      And I evaluate `(set-window-buffer lower other)`
      Then `(window-buffer lower)` is `other`
      And `(window-buffer)` is `(current-buffer)`

    Scenario: The window is the minibuffer's
      Then `(window-minibuffer-p (minibuffer-window))` returns `t`
      And `(window-minibuffer-p)` returns `nil`

    Scenario: A window has a frame until it is deleted
      Given `lower` is `(split-window)`
      Then `(window-frame lower)` is `(selected-frame)`
      When I evaluate `(delete-window lower)`
      Then `(window-frame lower)` signals `wrong-type-argument`

    @needs:gui
    Scenario: The width is asked for in pixels
      Then `(window-width nil t)` is `(* (window-width) (frame-char-width))`

  Rule: A function of a frame or a display takes a frame, and nothing of another type

    Scenario Outline: The selected frame is the default
      Then `(<function> (selected-frame))` is `(<function>)`
      And `(<function> 5)` signals `<error>`

      Examples:
        | function              | error               |
        | frame-selected-window | wrong-type-argument |
        | minibuffer-window     | wrong-type-argument |
        | window-system         | wrong-type-argument |
        | window-list           | error               |
        | display-graphic-p     | error               |

      @needs:gui
      Examples: On a graphical display
        | function                    | error               |
        | frame-char-width            | wrong-type-argument |
        | frame-internal-border-width | wrong-type-argument |
        | frame-edges                 | error               |
        | display-pixel-width         | error               |
        | display-pixel-height        | error               |
