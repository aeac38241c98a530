Feature: Accessing Mouse Events
  Manual: (elisp) Accessing Mouse

  Rule: event-start and event-end give the two ends of a drag, and the one position of other mouse events

    Scenario Outline: Only a drag ends elsewhere than it starts
      Then `(event-start '<event>)` returns `<start>`
      And `(event-end '<event>)` returns `<end>`

      Examples:
        | event                      | start | end   |
        | (mouse-1 (w 1))            | (w 1) | (w 1) |
        | (down-mouse-1 (w 1) 1)     | (w 1) | (w 1) |
        | (drag-mouse-1 (w 1) (w 9)) | (w 1) | (w 9) |

  Rule: event-start and event-end take a keyboard event too, with zero or nil for what does not apply

    @observed
    Scenario Outline: A key is taken to happen at point in the selected window
      Given a buffer containing "abc"
      And point is at 2
      And `position` is `(<function> <event>)`
      Then `(posn-window position)` is `(selected-window)`
      And `(posn-point position)` returns `2`
      And `(posn-timestamp position)` returns `0`
      And `(posn-string position)` returns `nil`

      Examples:
        | function    | event |
        | event-start | ?a    |
        | event-end   | 'f5   |

  Rule: posnp recognizes a mouse position list

    Scenario: A position in a window
      Then `(posnp (list (selected-window) 1 '(0 . 0) 0))` returns non-nil

    Scenario Outline: Something is missing or of the wrong kind
      Then `(posnp <object>)` returns `nil`

      Examples:
        | object                              |
        | nil                                 |
        | 5                                   |
        | (list 'w 1 '(0 . 0) 0)              |
        | (list (selected-window) 1)          |
        | (list (selected-window) 1 '(0 . 0)) |
        | (list (selected-window) 1 'x 0)     |

  Rule: posn-point gives the buffer position of a click in the text, a margin or a fringe

    Scenario Outline: A click beside the text gives the position of its line
      Then `(posn-point '<position>)` returns `<point>`

      Examples:
        | position                         | point |
        | (w 5 (0 . 0) 0)                  | 5     |
        | (w left-margin (0 . 0) 0 nil 7)  | 7     |
        | (w right-fringe (0 . 0) 0 nil 8) | 8     |

  Rule: posn-object gives the image or else the string that was clicked, and nil for buffer text

    Scenario Outline: An image goes before a string
      Then `(posn-object '(w 1 (0 . 0) 0 <string> 1 (0 . 0) <image>))` returns `<object>`

      Examples:
        | string    | image             | object            |
        | nil       | nil               | nil               |
        | ("s" . 0) | nil               | ("s" . 0)         |
        | nil       | (image :type xbm) | (image :type xbm) |
        | ("s" . 0) | (image :type xbm) | (image :type xbm) |

  Rule: posn-actual-col-row is nil for a position that lacks the values

    Scenario: A position of four elements
      Then `(posn-actual-col-row '(w 1 (0 . 0) 0))` returns `nil`
      And `(posn-actual-col-row '(w 1 (0 . 0) 0 nil 1 (3 . 4)))` returns `(3 . 4)`

  Rule: posn-timestamp takes a position, and gives the time of its event in milliseconds

    Scenario: The two ends of a drag have their own times
      Given `drag` is `'(drag-mouse-1 (w 1 (0 . 0) 1000) (w 9 (8 . 0) 1250))`
      Then `(posn-timestamp (event-start drag))` returns `1000`
      And `(posn-timestamp (event-end drag))` returns `1250`

    @observed
    Scenario: The position is required
      Then `(posn-timestamp)` signals `wrong-number-of-arguments`

  Rule: event-line-count gives the lines that a wheel event stands for

    @observed
    Scenario Outline: The count is the fourth element, or else one
      Then `(event-line-count '<event>)` returns `<lines>`

      Examples:
        | event                | lines |
        | (wheel-up (w 1) 1 3) | 3     |
        | (wheel-up (w 1))     | 1     |
