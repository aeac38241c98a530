Feature: Size Parameters
  Manual: (elisp) Size Parameters

  A window system grants a new size in its own time, and some toolkits round it to whole characters
  unless frame-resize-pixelwise is set.

  Rule: width and height give the size of the text area, in characters or in pixels

    @needs:gui
    Scenario: The size is given in characters
      Given `before` is `(frame-edges)`
      When I evaluate `(modify-frame-parameters nil '((width . 50) (height . 20)))`
      And I wait until `(not (equal (frame-edges) before))`
      Then `(list (frame-width) (frame-height))` returns `(50 20)`
      And `(frame-parameter nil 'width)` returns `50`
      And `(frame-parameter nil 'height)` returns `20`

    @needs:gui
    Scenario: The size is given in pixels
      Given `before` is `(frame-edges)`
      And I evaluate `(setq frame-resize-pixelwise t)`
      When I evaluate `(modify-frame-parameters nil '((width text-pixels . 403) (height text-pixels . 301)))`
      And I wait until `(not (equal (frame-edges) before))`
      Then `(list (frame-text-width) (frame-text-height))` returns `(403 301)`

    Scenario: Every frame has a size, whether or not one was given
      Then `(frame-parameter nil 'width)` is `(frame-width)`
      And `(frame-parameter nil 'height)` is `(frame-height)`
      And `(null (frame-parameter nil 'width))` returns `nil`

    @observed
    Scenario: A frame starts out wider than it is high
      Then `(> (frame-width) (frame-height) 0)` returns `t`

    @needs:gui
    Scenario: Another frame has a size of its own
      When `frame` is `(make-frame '((width . 100) (height . 20)))`
      Then `(frame-height frame)` returns `20`
      And `(> (frame-width frame) (frame-width))` returns `t`
      And `(< (frame-text-height frame) (frame-text-height))` returns `t`

  Rule: A float gives the frame's outer size as a share of the display

    @needs:gui
    Scenario: The frame is half as wide as the display
      Given `before` is `(frame-edges)`
      And I evaluate `(setq frame-resize-pixelwise t)`
      When I evaluate `(set-frame-parameter nil 'width 0.5)`
      And I wait until `(not (equal (frame-edges) before))`
      And `edges` is `(frame-edges nil 'outer-edges)`
      Then `(- (nth 2 edges) (nth 0 edges))` is `(/ (display-pixel-width) 2)`
      And `(equal (frame-edges) before)` returns `nil`

  Rule: user-size says that the user chose the width and height

    Scenario: The parameter is nil until it is set
      Then `(frame-parameter nil 'user-size)` returns `nil`
      When I evaluate `(set-frame-parameter nil 'user-size t)`
      Then `(frame-parameter nil 'user-size)` returns `t`
      And `(frame-parameter nil 'user-position)` returns `nil`

    @needs:gui
    Scenario: user-size goes with a size, and says nothing of the position
      When `frame` is `(make-frame '((left . 30) (top . 40) (width . 50) (user-size . t)))`
      Then `(frame-text-width frame)` is `(* 50 (frame-char-width frame))`
      And `(conformance-placed-by frame)` returns `program`

    @needs:gui @observed
    Scenario: A new frame keeps neither user-size nor user-position
      When `frame` is `(make-frame '((left . 30) (user-position . t) (width . 50) (user-size . t)))`
      Then `(frame-parameter frame 'user-size)` returns `nil`
      And `(frame-parameter frame 'user-position)` returns `nil`

  Rule: fullscreen stretches the frame over the display's width, its height, or both

    @needs:gui
    Scenario Outline: The frame is stretched
      Given `before` is `(frame-edges)`
      And I evaluate `(setq frame-resize-pixelwise t)`
      When I evaluate `(set-frame-parameter nil 'fullscreen '<value>)`
      And I wait until `(or (not '<value>) (not (equal (frame-edges) before)))`
      And `edges` is `(frame-edges nil 'outer-edges)`
      Then `(= (- (nth 2 edges) (nth 0 edges)) (display-pixel-width))` returns `<wide>`
      And `(= (- (nth 3 edges) (nth 1 edges)) (display-pixel-height))` returns `<tall>`
      And `(frame-parameter nil 'fullscreen)` returns `<value>`

      Examples:
        | value      | wide | tall |
        | fullwidth  | t    | nil  |
        | fullheight | nil  | t    |
        | fullboth   | t    | t    |
        | maximized  | t    | t    |
        | nil        | nil  | nil  |
