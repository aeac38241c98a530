Feature: Accessing Scroll Bar Events
  Manual: (elisp) Accessing Scroll

  Background:
    # A build with no window system does not preload the library.
    Given I evaluate `(or (fboundp 'scroll-bar-scale) (require 'scroll-bar))`

  Rule: scroll-bar-scale multiplies a ratio by a total, and gives an integer

    Scenario Outline: The ratio is a pair of a portion and a whole
      Then `(scroll-bar-scale '<ratio> <total>)` returns `<scaled>`

      Examples:
        | ratio | total | scaled |
        | (1 . 4) | 100 | 25 |
        | (0 . 4) | 100 | 0 |
        | (1 . 49) | 49 | 1 |
        | (1 . 3) | 10 | 3 |

      @observed
      Examples: The fraction is dropped, and nothing else is lost
        | ratio | total | scaled |
        | (2 . 3) | 10 | 6 |
        | (-2 . 3) | 10 | -6 |
        | (1 . 1) | 9007199254740993 | 9007199254740993 |

    @observed
    Scenario: A whole of zero is an arithmetic error
      Then `(scroll-bar-scale '(1 . 0) 10)` signals `arith-error`

  Rule: scroll-bar-event-ratio gives the third element of its argument, which in a position is the ratio

    @erratum
    Scenario: It needs the position of the event, not the event
      Manual says: `scroll-bar-event-ratio` takes a scroll bar event, and returns its `(PORTION . WHOLE)`.
      Emacs does: For a click on a scroll bar it returns `nil`. It gives the pair only for the click's position.

      Given `position` is `'(a-window vertical-scroll-bar (10 . 200) 0 handle)`
      Then `(scroll-bar-event-ratio (list 'mouse-1 position))` returns `nil`
      And `(scroll-bar-event-ratio position)` returns `(10 . 200)`
