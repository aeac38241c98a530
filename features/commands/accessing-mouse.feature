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

  Rule: posn-area, posn-x-y, posn-image, posn-object-x-y and posn-object-width-height each give one part of a position

    Scenario: A click on an image in the margin has them all
      Given `position` is `'(w left-margin (1 . 2) 900 nil 6 (3 . 4) (image :type xbm) (7 . 8) (10 . 11))`
      Then `(posn-area position)` returns `left-margin`
      And `(posn-x-y position)` returns `(1 . 2)`
      And `(posn-image position)` returns `(image :type xbm)`
      And `(posn-object-x-y position)` returns `(7 . 8)`
      And `(posn-object-width-height position)` returns `(10 . 11)`

    Scenario: A click on a string in the text has no area and no image
      Given `position` is `'(w 6 (1 . 2) 900 ("s" . 0) 6 (3 . 4) nil (7 . 8) (10 . 11))`
      Then `(list (posn-area position) (posn-image position))` returns `(nil nil)`

  Rule: posn-col-row estimates the column and row from the pixels, in units of the frame's characters

    Scenario: The actual column and row in the position play no part
      Given `pixels` is `(cons (* 3 (frame-char-width)) (* 4 (frame-char-height)))`
      Then `(posn-col-row (list (selected-window) 1 pixels 0 nil 1 '(7 . 8)))` returns `(3 . 4)`
      And `(posn-col-row (list (selected-frame) nil pixels 0))` returns `(3 . 4)`

    @needs:gui
    Scenario: The last pixel of a character still belongs to it
      Given `pixels` is `(cons (1- (* 3 (frame-char-width))) (1- (frame-char-height)))`
      Then `(posn-col-row (list (selected-window) 1 pixels 0))` returns `(2 . 0)`

    @observed @needs:gui
    Scenario: On a scroll bar the ratio is scaled to the window
      Then `(posn-col-row (list (selected-window) 'horizontal-scroll-bar '(1 . 1) 0))` is `(cons (window-width) 0)`
      And `(posn-col-row (list (selected-window) 'vertical-scroll-bar '(0 . 9) 0))` returns `(0 . 0)`

    @observed
    Scenario: A position in no window is at the origin
      Then `(posn-col-row '(nil 1 (3 . 4)))` returns `(0 . 0)`
      And `(posn-col-row '(w 1 (3 . 4)))` signals `(wrong-type-argument window-valid-p w)`

  @needs:gui
  Rule: posn-at-point gives the position list of a visible buffer position, by default the window's point

    Background:
      Given a buffer containing "abc\ndefgh"
      And point is at 7

    Scenario Outline: The list tells where the character is shown
      When I evaluate `(progn (redisplay t) (setq position (posn-at-point <arguments>)))`
      Then `(posn-point position)` returns `<point>`
      And `(posn-col-row position)` returns `<cell>`
      And `(posn-window position)` is `(selected-window)`

      Examples:
        | arguments | point | cell |
        | | 7 | (2 . 1) |
        | 2 | 2 | (1 . 0) |
        | 4 (selected-window) | 4 | (3 . 0) |

    Scenario: In another window the default is that window's point
      Given `other` is `(split-window)`
      And I evaluate `(progn (set-window-point other 2) (redisplay t))`
      Then `(posn-point (posn-at-point nil other))` returns `2`
      And `(posn-window (posn-at-point nil other))` is `other`

    Scenario: A position below the window's last line gives nil
      Given I evaluate `(progn (save-excursion (insert (make-string 200 ?\n))) (redisplay t))`
      Then `(posn-at-point (point-max))` returns `nil`
      And `(posn-at-point 1)` returns non-nil

  @needs:gui
  Rule: posn-at-x-y gives the position list of a pixel, counted from the corner of a window's text

    Background:
      Given a buffer containing "abc\ndefgh"
      And I evaluate `(redisplay t)`

    Scenario Outline: The position is that of the character under the pixel, or the nearest in its line
      When I evaluate `(setq position (posn-at-x-y (1+ (* <column> (frame-char-width))) (* <row> (frame-char-height))))`
      Then `(posn-point position)` returns `<point>`
      And `(posn-actual-col-row position)` returns `(<column> . <row>)`

      Examples:
        | column | row | point |
        | 0 | 0 | 1 |
        | 2 | 1 | 7 |
        | 9 | 0 | 4 |

    Scenario: With WHOLE the fringe counts towards X
      Given `x` is `(* 3 (frame-char-width))`
      Then `(posn-point (posn-at-x-y x 0))` returns `4`
      And `(< (posn-point (posn-at-x-y x 0 (selected-window) t)) 4)` returns `t`

    Scenario: A window that is given counts instead of the selected one
      Given `other` is `(split-window)`
      And I evaluate `(redisplay t)`
      Then `(eq (posn-window (posn-at-x-y 0 0 other)) other)` returns `t`
      And `(eq (posn-window (posn-at-x-y 0 0)) other)` returns `nil`

  @needs:gui @since:30
  Rule: While mouse-prefer-closest-glyph is non-nil, the right half of a character counts as the position after it

    Scenario Outline: A pixel is near one edge of the first character
      Given a buffer containing "abc"
      And `mouse-prefer-closest-glyph` is `<prefer>`
      And I evaluate `(redisplay t)`
      Then `(posn-point (posn-at-x-y <x> 0))` returns `<point>`

      Examples:
        | prefer | x | point |
        | nil | (1- (frame-char-width)) | 1 |
        | t | (1- (frame-char-width)) | 2 |
        | t | 1 | 1 |

    @observed
    Scenario: The column and the offset are those of the next character too
      Given a buffer containing "abc"
      And `mouse-prefer-closest-glyph` is `t`
      When I evaluate `(progn (redisplay t) (setq position (posn-at-x-y (1- (frame-char-width)) 0)))`
      Then `(list (posn-actual-col-row position) (posn-object-x-y position))` returns `((1 . 0) (-1 . 0))`
