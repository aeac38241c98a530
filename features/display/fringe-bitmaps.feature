@needs:gui
Feature: Fringe Bitmaps
  Manual: (elisp) Fringe Bitmaps

  The window is 80 columns wide.

  Rule: fringe-bitmaps-at-pos returns (LEFT RIGHT OV) for the screen line that shows POS

    Scenario: The line has nothing in its fringes
      Given a buffer containing "abc"
      When I evaluate `(redisplay t)`
      Then `(fringe-bitmaps-at-pos 1)` returns `(nil nil nil)`

    Scenario Outline: A long line is continued over three screen lines
      Given I evaluate `(insert (make-string 200 ?x) "\nshort")`
      When I evaluate `(redisplay t)`
      Then `(fringe-bitmaps-at-pos <pos>)` returns `<bitmaps>`

      Examples:
        | pos | bitmaps                                  |
        | 1   | (nil right-curly-arrow nil)              |
        | 80  | (nil right-curly-arrow nil)              |
        | 81  | (left-curly-arrow right-curly-arrow nil) |
        | 201 | (left-curly-arrow nil nil)               |
        | 202 | (nil nil nil)                            |

    Scenario Outline: A truncated line has an arrow on the right
      Given `truncate-lines` is `t`
      And I evaluate `(insert (make-string <length> ?x) "\n")`
      When I evaluate `(redisplay t)`
      Then `(fringe-bitmaps-at-pos 1)` returns `<bitmaps>`

      Examples:
        | length | bitmaps               |
        | 80     | (nil nil nil)         |
        | 81     | (nil right-arrow nil) |

    Scenario: The empty line at the end of the buffer is marked
      Given `indicate-empty-lines` is `t`
      And a buffer containing "a\n"
      When I evaluate `(redisplay t)`
      Then `(fringe-bitmaps-at-pos 1)` returns `(nil nil nil)`
      And `(equal (fringe-bitmaps-at-pos 3) '(nil nil nil))` returns `nil`

    @observed
    Scenario: The bitmap of the empty line is empty-line, on the left
      Given `indicate-empty-lines` is `t`
      And a buffer containing "a\n"
      When I evaluate `(redisplay t)`
      Then `(fringe-bitmaps-at-pos 3)` returns `(empty-line nil nil)`

    @superseded
    Scenario: The value is a pair
      An older manual gave the value as (LEFT . RIGHT).

      Given I evaluate `(insert (make-string 200 ?x))`
      When I evaluate `(redisplay t)`
      Then `(fringe-bitmaps-at-pos 81)` returns `(left-curly-arrow . right-curly-arrow)`

  Rule: A display property puts a bitmap, named by a symbol, in the fringe of its line

    Scenario Outline: The property is in the middle of the first line
      Given I evaluate `(insert "a" (propertize "b" 'display '<property>) "c\nd")`
      When I evaluate `(redisplay t)`
      Then `(fringe-bitmaps-at-pos 1)` returns `<bitmaps>`
      And `(fringe-bitmaps-at-pos 5)` returns `(nil nil nil)`

      Examples:
        | property                     | bitmaps                 |
        | (left-fringe filled-square)  | (filled-square nil nil) |
        | (right-fringe question-mark) | (nil question-mark nil) |

      @observed
      Examples: No bitmap has that name
        | property              | bitmaps       |
        | (left-fringe no-such) | (nil nil nil) |

    @observed
    Scenario: The last property on a line wins
      Given I evaluate `(insert (propertize "a" 'display '(left-fringe up-arrow)))`
      And I evaluate `(insert (propertize "b" 'display '(left-fringe down-arrow)))`
      When I evaluate `(redisplay t)`
      Then `(fringe-bitmaps-at-pos 1)` returns `(down-arrow nil nil)`

    Scenario: The property is on the first character of the second line
      Given I evaluate `(insert "a\n" (propertize "b" 'display '(left-fringe filled-square)) "c")`
      When I evaluate `(redisplay t)`
      Then `(fringe-bitmaps-at-pos 1)` returns `(nil nil nil)`
      And `(fringe-bitmaps-at-pos 4)` returns `(filled-square nil nil)`

  Rule: OV is non-nil on the line that has the overlay arrow

    Background:
      Given a buffer containing "a\nb\nc"
      And `overlay-arrow-position` is `(copy-marker 3)`
      And I evaluate `(redisplay t)`

    Scenario: The arrow points at the second line
      Then `(nth 2 (fringe-bitmaps-at-pos 4))` returns non-nil
      And `(fringe-bitmaps-at-pos 1)` returns `(nil nil nil)`
      And `(fringe-bitmaps-at-pos 5)` returns `(nil nil nil)`

    @observed
    Scenario: OV names the arrow's bitmap, and LEFT does not
      Then `(fringe-bitmaps-at-pos 3)` returns `(nil nil right-triangle)`

  Rule: The value is nil when POS is not visible

    Scenario Outline: The buffer is longer than the window
      Given I evaluate `(insert (make-string 500 ?\n))`
      And point is at <point>
      When I evaluate `(redisplay t)`
      Then `(fringe-bitmaps-at-pos <point>)` returns `(nil nil nil)`
      And `(fringe-bitmaps-at-pos <hidden>)` returns `nil`

      Examples:
        | point | hidden |
        | 1     | 400    |
        | 400   | 1      |

    @observed
    Scenario Outline: POS is not in the buffer
      Given a buffer containing "abc"
      Then `(fringe-bitmaps-at-pos <pos>)` signals `<error>`

      Examples:
        | pos  | error               |
        | 5    | args-out-of-range   |
        | 'top | wrong-type-argument |

  Rule: WINDOW defaults to the selected window, and POS to point in WINDOW

    Scenario: Point is on the second screen line
      Given I evaluate `(insert (make-string 100 ?x))`
      When I evaluate `(redisplay t)`
      Then `(fringe-bitmaps-at-pos)` returns `(left-curly-arrow nil nil)`

    Scenario: Another window shows the long line
      Given I evaluate `(insert (make-string 100 ?x))`
      And `lower` is `(split-window)`
      And I evaluate `(switch-to-buffer "empty")`
      When I evaluate `(redisplay t)`
      Then `(fringe-bitmaps-at-pos 1 nil)` returns `(nil nil nil)`
      And `(fringe-bitmaps-at-pos 1 lower)` returns `(nil right-curly-arrow nil)`
      And `(fringe-bitmaps-at-pos nil lower)` returns `(left-curly-arrow nil nil)`

    @observed
    Scenario: A WINDOW that is no window is a wrong type of argument
      Then `(fringe-bitmaps-at-pos 1 5)` signals `(wrong-type-argument windowp 5)`
