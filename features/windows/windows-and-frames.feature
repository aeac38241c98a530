Feature: Windows and Frames
  Manual: (elisp) Windows and Frames

  Rule: window-buffer gives the buffer of WINDOW, by default the selected one
    Manual: (elisp) Buffers and Windows

    Scenario: The window shows another buffer
      Given a buffer `other` containing "xyz"
      And `lower` is `(split-window)`
      And I evaluate `(set-window-buffer lower other)`
      Then `(window-buffer lower)` is `other`
      And `(window-buffer)` is `(current-buffer)`
      And `(eq (window-buffer) other)` returns `nil`

  Rule: window-minibuffer-p tells whether a window is a minibuffer's
    Manual: (elisp) Minibuffer Windows

    Scenario: The window is the minibuffer's
      Then `(window-minibuffer-p (minibuffer-window))` returns `t`
      And `(window-minibuffer-p)` returns `nil`

  Rule: window-frame gives the frame that a window belongs to

    Scenario: A new window is on the frame of the one that was split
      Then `(window-frame (split-window))` is `(selected-frame)`

    @observed
    Scenario: A window has a frame until it is deleted
      Given `lower` is `(split-window)`
      When I evaluate `(delete-window lower)`
      Then `(window-frame lower)` signals `wrong-type-argument`

  Rule: window-width counts pixels when it is asked to
    Manual: (elisp) Window Sizes

    @needs:gui
    Scenario: The width is asked for in pixels
      Then `(window-width nil t)` is `(* (window-width) (frame-char-width))`
      And `(= (window-width nil t) (window-width))` returns `nil`

  @observed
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
        | frame-char-height | wrong-type-argument |
        | frame-internal-border-width | wrong-type-argument |
        | frame-edges                 | error               |
        | display-pixel-width         | error               |
        | display-pixel-height        | error               |
