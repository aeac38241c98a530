@needs:gui
Feature: Clicks, Drags and Repeats of a Real Mouse
  Manual: (elisp) Repeat Events

  Which events Emacs makes of the presses, releases and motions of the mouse.

  Background:
    Given a buffer containing "abcdefghijklmnop\nqrstuvwxyz"
    And `double-click-time` is `60000`

  Rule: A press makes a button-down event, and a release in the same place a click
    Manual: (elisp) Button-Down Events

    Scenario: A button is clicked on a character
      When the mouse does `(point-at 20) (click 3)`
      Then it returns `(down-mouse-3 mouse-3)`
      And `(mapcar 'event-click-count events)` returns `(1 1)`
      And `(posn-window (event-start (nth 1 events)))` is `(selected-window)`
      And `(posn-point (event-start (nth 1 events)))` returns `20`
      And `(nth 6 (event-start (nth 1 events)))` returns `(2 . 1)`

  Rule: posn-timestamp counts milliseconds
    Manual: (elisp) Click Events

    Scenario: The timestamps of two events differ by milliseconds
      When the mouse does `(point-at 1) (press 1) (pause 0.05) (release 1)`
      And `times` is `(mapcar (lambda (event) (posn-timestamp (event-start event))) events)`
      Then `(< 45 (- (nth 1 times) (nth 0 times)) 45000)` returns `t`
      And `(mapcar #'integerp times)` returns `(t t)`
      And `(equal (car times) (nth 1 times))` returns `nil`

  Rule: A release in another place makes a drag, which holds both places
    Manual: (elisp) Drag Events

    Scenario: The mouse is dragged to the second line
      When the mouse does `(point-at 2) (press 1) (point-at 20) (release 1)`
      Then it returns `(down-mouse-1 drag-mouse-1)`
      And `(posn-point (event-start (nth 1 events)))` returns `2`
      And `(posn-point (event-end (nth 1 events)))` returns `20`

    @observed
    Scenario: The mouse comes back before the release
      When the mouse does `(point-at 2) (press 1) (point-at 20) (point-at 2) (release 1)`
      Then it returns `(down-mouse-1 mouse-1)`

  Rule: double-click-fuzz is the motion, in pixels, from which on a release is a drag

    Scenario Outline: The mouse slips within one character
      Given `double-click-fuzz` is `<fuzz>`
      When the mouse does `(point-at 2) (press 1) (move <right> <down>) (release 1)`
      Then it returns `(down-mouse-1 <release>)`

      Examples:
        | fuzz | right | down | release      |
        | 3    | 2     | 2    | mouse-1      |
        | 5    | 3     | 4    | mouse-1      |

      @observed
      Examples:
        | fuzz | right | down | release      |
        | 3    | 3     | 0    | drag-mouse-1 |
        | 3    | 0     | 3    | drag-mouse-1 |

    @erratum @until:28
    Scenario: Reaching another character is a drag, whatever the fuzz
      Manual says: `double-click-fuzz` is the threshold for motion to count as a drag.
      Emacs does: With a fuzz of 100, a release one character away gives `drag-mouse-1`.

      Given `double-click-fuzz` is `100`
      When the mouse does `(point-at 2) (press 1) (point-at 3) (release 1)`
      Then it returns `(down-mouse-1 drag-mouse-1)`

  Rule: Quick clicks of one button make double, then triple events, which carry their count

    Scenario: The button is clicked four times
      When the mouse does `(point-at 2) (click 1) (click 1) (click 1) (click 1)`
      Then it returns:
        """
        (down-mouse-1 mouse-1
         double-down-mouse-1 double-mouse-1
         triple-down-mouse-1 triple-mouse-1
         triple-down-mouse-1 triple-mouse-1)
        """
      And `(mapcar 'event-click-count events)` returns `(1 1 2 2 3 3 4 4)`

    Scenario: The second press ends in a drag
      When the mouse does `(point-at 2) (click 1) (press 1) (point-at 9) (release 1)`
      Then it returns `(down-mouse-1 mouse-1 double-down-mouse-1 double-drag-mouse-1)`

    Scenario: Another button comes in between
      When the mouse does `(point-at 2) (click 1) (click 3) (click 1)`
      Then it returns `(down-mouse-1 mouse-1 down-mouse-3 mouse-3 down-mouse-1 mouse-1)`

    @observed
    Scenario: A click after a drag starts again at one
      When the mouse does `(point-at 2) (press 1) (point-at 9) (release 1) (point-at 2) (click 1)`
      Then it returns `(down-mouse-1 drag-mouse-1 down-mouse-1 mouse-1)`

  Rule: double-click-fuzz is the most that the mouse may move, either way, between repeated clicks

    Scenario Outline: The mouse moves between two clicks
      Given `double-click-fuzz` is `<fuzz>`
      When the mouse does `(point-at 2) (click 1) (move <right> <down>) (click 1)`
      Then `(car (nth 3 events))` returns `<second>`

      Examples:
        | fuzz | right | down | second         |
        | 3    | 3     | 3    | double-mouse-1 |
        | 3    | 4     | 0    | mouse-1        |
        | 3    | 0     | 4    | mouse-1        |
        | 3    | -4    | 0    | mouse-1        |
        | 40   | 40    | 0    | double-mouse-1 |

    @observed
    Scenario: The distance counts from the latest click
      Given `double-click-fuzz` is `3`
      When the mouse does `(point-at 2) (click 1) (move 3 0) (click 1) (move 3 0) (click 1)`
      Then `(car (nth 5 events))` returns `triple-mouse-1`

  Rule: double-click-time limits the milliseconds between presses; nil allows no repeat, t any delay

    Scenario Outline: The user pauses between two clicks
      Given `double-click-time` is `<limit>`
      When the mouse does `(point-at 2) (click 1) (pause <seconds>) (click 1)`
      Then `(car (nth 3 events))` returns `<second>`

      Examples:
        | limit | seconds | second         |
        | 100   | 0.15    | mouse-1        |
        | 60000 | 0.6     | double-mouse-1 |
        | nil   | 0       | mouse-1        |
        | t     | 0.6     | double-mouse-1 |

    Scenario: The time runs from the press, not from the release
      Given `double-click-time` is `100`
      When the mouse does `(point-at 2) (press 1) (pause 0.15) (release 1) (click 1)`
      Then `(car (nth 3 events))` returns `mouse-1`
