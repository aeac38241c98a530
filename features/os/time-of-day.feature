Feature: Time of Day
  Manual: (elisp) Time of Day

  Rule: float-time gives a timestamp of any form in seconds

    Scenario Outline: The timestamp is given
      Then `(float-time '<time>)` returns `<seconds>`

      Examples:
        | time           | seconds |
        | 5              | 5.0     |
        | (1 . 4)        | 0.25    |
        | (1 2)          | 65538.0 |
        | (0 2 500000 0) | 2.5     |

    @observed
    Scenario: The argument is no timestamp
      Then `(float-time "noon")` signals `error`

  Rule: current-time, and float-time with no argument, tell the present

    Scenario: Emacs sleeps in between
      Given `earlier` is `(current-time)`
      When I evaluate `(sleep-for 0.02)`
      Then `(> (- (float-time) (float-time earlier)) 0.01)` returns `t`
      And `(> (float-time earlier) (float-time))` returns `nil`
