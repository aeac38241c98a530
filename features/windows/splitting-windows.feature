Feature: Splitting Windows
  Manual: (elisp) Splitting Windows

  Background:
    Given `old` is `(selected-window)`

  Rule: A positive SIZE is what the old window keeps, and a negative one what the new window gets

    Scenario Outline: The window is split in its height
      When `new` is `<split>`
      Then `(window-total-height <window>)` returns `5`
      And `(selected-window)` is `old`

      Examples:
        | split                       | window |
        | (split-window nil 5)        | old    |
        | (split-window nil -5)       | new    |
        | (split-window nil 5 'above) | old    |
        | (split-window-below 5)      | old    |
        | (split-window-below -5)     | new    |

    Scenario Outline: The window is split in its width
      When `new` is `<split>`
      Then `(< (window-width <narrow>) 20 (window-width <wide>))` returns `t`

      Examples:
        | split                        | narrow | wide |
        | (split-window nil 15 'right) | old    | new  |
        | (split-window nil -15 'left) | new    | old  |
        | (split-window-right 15)      | old    | new  |

    @observed
    Scenario Outline: A SIZE that leaves nothing for one of the windows is an error
      Then `(split-window nil <size>)` signals `error`
      And `(one-window-p)` returns `t`

      Examples:
        | size  |
        | 0     |
        | 1000  |
        | -1000 |

    Scenario: SIZE may be less than window-min-height
      Then `(window-total-height (split-window nil -3))` returns `3`

    @observed
    Scenario: The commands refuse so small a new window
      Then `(split-window-below -3)` signals `(error "Size of new window too small")`

    @observed
    Scenario: The prefix argument of a command is its SIZE
      When I press "C-u 5 C-x 2"
      Then `(window-total-height)` returns `5`

  Rule: SIDE says where the new window goes

    Scenario Outline: The minibuffer window is followed by the window at the top left
      Given `height` is `(window-total-height)`
      When `new` is `(split-window nil nil <side>)`
      Then `(next-window (minibuffer-window))` is `<first>`
      And `(< (window-total-height) height)` returns `<stacked>`

      Examples:
        | side   | first | stacked |
        | 'below | old   | t       |
        | 'above | new   | t       |
        | 'right | old   | nil     |
        | t      | old   | nil     |
        | 'left  | new   | nil     |

  @since:30
  Rule: The splitting commands take the window to split

    Scenario Outline: The new window follows the one that was split
      Given `lower` is `(split-window)`
      When `new` is `(<command> nil lower)`
      Then `(window-list)` is `(list old lower new)`
      And `(length (window-list))` returns `3`

      Examples:
        | command            |
        | split-window-below |
        | split-window-right |
