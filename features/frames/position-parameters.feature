Feature: Position Parameters
  Manual: (elisp) Position Parameters

  Rule: A positive left, or (+ POS), is the distance from the left of the display to the frame

    @needs:gui
    Scenario Outline: The frame is moved sideways
      Given I evaluate `(set-frame-parameter nil 'top 15)`
      When I evaluate `(set-frame-parameter nil 'left '<left>)`
      Then `(frame-position)` returns `(<x> . 15)`
      And `(frame-parameter nil 'left)` returns `<reported>`

      Examples:
        | left    | x   | reported |
        | 30      | 30  | 30       |
        | (+ 30)  | 30  | 30       |
        | (+ -30) | -30 | (+ -30)  |

  Rule: A negative left, or (- POS), is the distance from the frame to the right of the display

    @needs:gui
    Scenario Outline: The frame is placed from the right
      When I evaluate `(set-frame-parameter nil 'left '<left>)`
      Then `(- (display-pixel-width) (nth 2 (frame-edges nil 'outer-edges)))` returns `<gap>`

      Examples:
        | left   | gap |
        | -30    | 30  |
        | (- 30) | 30  |
        | (- 0)  | 0   |

    @needs:gui @erratum @until:28
    Scenario: A negative POS in (- POS) counts from the left again
      The manual says that it puts the frame's right edge beyond the display.

      When I evaluate `(set-frame-parameter nil 'left '(- -30))`
      Then `(car (frame-position))` returns `30`

  Rule: top works as left does, but vertically

    @needs:gui
    Scenario Outline: The frame is placed from the top
      Given I evaluate `(set-frame-parameter nil 'left 15)`
      When I evaluate `(set-frame-parameter nil 'top '<top>)`
      Then `(frame-position)` returns `(15 . <y>)`
      And `(frame-parameter nil 'top)` returns `<reported>`

      Examples:
        | top     | y   | reported |
        | 40      | 40  | 40       |
        | (+ -40) | -40 | (+ -40)  |

    @needs:gui
    Scenario Outline: The frame is placed from the bottom
      When I evaluate `(set-frame-parameter nil 'top '<top>)`
      Then `(- (display-pixel-height) (nth 3 (frame-edges nil 'outer-edges)))` returns `40`

      Examples:
        | top    |
        | -40    |
        | (- 40) |

    @needs:gui
    Scenario: The parameter of a frame that was never moved tells where it is
      Then `(frame-parameter nil 'top)` is `(cdr (frame-position))`

  Rule: A float from 0.0 to 1.0 is the share of the free space that lies before the frame

    @needs:gui
    Scenario: The frame is flush with the right and the top
      Given I evaluate `(set-frame-parameter nil 'top 40)`
      When I evaluate `(modify-frame-parameters nil '((left . 1.0) (top . 0.0)))`
      Then `(nth 2 (frame-edges nil 'outer-edges))` is `(display-pixel-width)`
      And `(cdr (frame-position))` returns `0`

    @needs:gui
    Scenario: The frame is centred
      When I evaluate `(set-frame-parameter nil 'left 0.5)`
      And `edges` is `(frame-edges nil 'outer-edges)`
      Then `(/ (+ (nth 0 edges) (nth 2 edges) 1) 2)` is `(/ (display-pixel-width) 2)`

  Rule: user-position tells the window manager whether the user chose a new frame's position

    @needs:gui
    Scenario Outline: A frame is made at a given position
      When `frame` is `(make-frame '((left . 30) (top . 40) (user-position . <flag>)))`
      Then `(conformance-placed-by frame)` returns `<chooser>`
      And `(frame-position frame)` returns `(30 . 40)`

      Examples:
        | flag | chooser |
        | t    | user    |
        | nil  | program |

    @needs:gui
    Scenario: Without a position there is nothing to tell
      When `frame` is `(make-frame '((user-position . t)))`
      Then `(conformance-placed-by frame)` returns `nil`

    Scenario: The parameter is nil until it is set
      Then `(frame-parameter nil 'user-position)` returns `nil`
      When I evaluate `(modify-frame-parameters nil '((user-position . t)))`
      Then `(frame-parameter nil 'user-position)` returns `t`

    @needs:gui
    Scenario Outline: One coordinate is position enough
      When `frame` is `(make-frame '((<side> . 30) (user-position . t)))`
      Then `(conformance-placed-by frame)` returns `user`

      Examples:
        | side |
        | left |
        | top  |

  Rule: Position parameters do not move a frame on a text terminal

    Scenario: A position is given
      When I evaluate `(modify-frame-parameters nil '((left . 30) (top . 40)))`
      Then `(frame-position)` is `(if (display-graphic-p) '(30 . 40) '(0 . 0))`
