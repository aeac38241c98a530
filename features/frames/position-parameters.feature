Feature: Position Parameters
  Manual: (elisp) Position Parameters

  Rule: A positive left, or (+ POS), is the distance from the left of the display to the frame

    @needs:gui
    Scenario Outline: The frame is moved sideways
      Given I evaluate `(set-frame-parameter nil 'top 15)`
      When I evaluate `(set-frame-parameter nil 'left '<left>)`
      Then `(frame-position)` returns `(<x> . 15)`

      Examples:
        | left | x |
        | 30 | 30 |
        | (+ 30) | 30 |
        | (+ -30) | -30 |

    @observed @needs:gui
    Scenario Outline: left reads back as an integer, or as (+ POS) beyond the left edge
      Given I evaluate `(set-frame-parameter nil 'top 15)`
      When I evaluate `(set-frame-parameter nil 'left '<left>)`
      Then `(frame-parameter nil 'left)` returns `<reported>`

      Examples:
        | left | reported |
        | 30 | 30 |
        | (+ 30) | 30 |
        | (+ -30) | (+ -30) |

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
      Manual says: In `(- POS)` a negative POS puts the frame's right edge outside the display.
      Emacs does: Emacs 28 counts from the left edge instead, so `(- -30)` puts the frame at x `30`.

      When I evaluate `(set-frame-parameter nil 'left '(- -30))`
      Then `(car (frame-position))` returns `30`

  Rule: top works as left does, but vertically

    @needs:gui
    Scenario Outline: The frame is placed from the top
      Given I evaluate `(set-frame-parameter nil 'left 15)`
      When I evaluate `(set-frame-parameter nil 'top '<top>)`
      Then `(frame-position)` returns `(15 . <y>)`

      Examples:
        | top | y |
        | 40 | 40 |
        | (+ -40) | -40 |

    @observed @needs:gui
    Scenario Outline: top reads back as an integer, or as (+ POS) beyond the top edge
      Given I evaluate `(set-frame-parameter nil 'left 15)`
      When I evaluate `(set-frame-parameter nil 'top '<top>)`
      Then `(frame-parameter nil 'top)` returns `<reported>`

      Examples:
        | top | reported |
        | 40 | 40 |
        | (+ -40) | (+ -40) |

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

    @observed @needs:gui
    Scenario: Without a position there is nothing to tell
      When `frame` is `(make-frame '((user-position . t)))`
      Then `(conformance-placed-by frame)` returns `nil`

    Scenario: The parameter is nil until it is set
      Then `(frame-parameter nil 'user-position)` returns `nil`
      When I evaluate `(modify-frame-parameters nil '((user-position . t)))`
      Then `(frame-parameter nil 'user-position)` returns `t`

    @observed @needs:gui
    Scenario Outline: One coordinate is position enough
      When `frame` is `(make-frame '((<side> . 30) (user-position . t)))`
      Then `(conformance-placed-by frame)` returns `user`

      Examples:
        | side |
        | left |
        | top  |

  Rule: icon-left and icon-top hold the position of the frame's icon, and not of the frame

    @observed
    Scenario: Set on an existing frame, they are kept only on a text terminal
      When I evaluate `(modify-frame-parameters nil '((icon-left . 30) (icon-top . 40)))`
      Then `(frame-parameter nil 'icon-left)` is `(if (display-graphic-p) nil 30)`
      And `(frame-parameter nil 'icon-top)` is `(if (display-graphic-p) nil 40)`
      And `(frame-parameter nil 'icon-right)` returns `nil`

    @needs:gui
    Scenario: The frame stays where it was
      Given I evaluate `(modify-frame-parameters nil '((left . 10) (top . 20)))`
      When I evaluate `(modify-frame-parameters nil '((icon-left . 30) (icon-top . 40)))`
      Then `(frame-position)` returns `(10 . 20)`

    @needs:gui @observed
    Scenario Outline: A new frame that is given only one of the two is an error
      Then `(make-frame '((<side> . 30)))` signals `(error "Both left and top icon corners of icon must be specified")`

      Examples:
        | side |
        | icon-left |
        | icon-top |

    @needs:gui
    Scenario: A new frame that is given both keeps them
      When `frame` is `(make-frame '((icon-left . 30) (icon-top . 40)))`
      Then `(frame-parameter frame 'icon-left)` returns `30`
      And `(frame-parameter frame 'icon-top)` returns `40`

    @needs:gui @observed
    Scenario: A coordinate that is no integer is a wrong type of argument
      Then `(make-frame '((icon-left . a) (icon-top . 40)))` signals `(wrong-type-argument fixnump a)`

  Rule: Position parameters do not move a frame on a text terminal
    Manual: (elisp) Frame Layout

    Scenario: Only a graphical frame goes to the position that is given
      When I evaluate `(modify-frame-parameters nil '((left . 30) (top . 40)))`
      Then `(frame-position)` is `(if (display-graphic-p) '(30 . 40) '(0 . 0))`
      And `(equal (frame-position) (if (display-graphic-p) '(0 . 0) '(30 . 40)))` returns `nil`
