Feature: Timers for Delayed Execution
  Manual: (elisp) Timers

  Rule: A timer calls FUNCTION with ARGS once its time has come and Emacs waits

    Scenario Outline: The time is now, or a moment away
      When I evaluate `(progn (<function> <time> nil 'note 'ran) (note 'set))`
      And I evaluate `(while (not (memq 'ran notes)) (sleep-for 0.01))`
      Then the notes are `(set ran)`

      Examples:
        | function       | time           |
        | run-at-time    | 0.02           |
        | run-at-time    | (current-time) |
        | run-with-timer | 0              |

      @observed
      Examples: A time of nil means now
        | function       | time           |
        | run-at-time    | nil            |

    Scenario: The time has not come
      Given `timer` is `(run-at-time 1000 nil 'note 'ran)`
      When I evaluate `(sleep-for 0.01)`
      Then nothing was noted
      And `(timerp timer)` returns non-nil

    @observed
    Scenario: timerp gives t for a timer
      Given `timer` is `(run-at-time 1000 nil 'note 'ran)`
      When I evaluate `(sleep-for 0.01)`
      Then `(timerp timer)` returns `t`

    @observed
    Scenario: The time makes no sense
      Then `(run-at-time 'soon nil 'ignore)` signals `error`

  Rule: With REPEAT it runs again every so many seconds, until it is cancelled

    Scenario: The timer cancels itself on its third run
      Given `timer` is `(run-at-time 0 0.001 (lambda () (if (= (length notes) 2) (cancel-timer timer)) (note 'ran)))`
      When I evaluate `(while (< (length notes) 3) (sleep-for 0.01))`
      And I evaluate `(sleep-for 0.01)`
      Then the notes are `(ran ran ran)`

    Scenario: The timer is cancelled before it runs
      When I evaluate `(cancel-timer (run-at-time 0 nil 'note 'ran))`
      And I evaluate `(sleep-for 0.01)`
      Then nothing was noted

  Rule: with-timeout gives up a body that is still waiting when the time is over

    Scenario Outline: The timeout forms give the value only when the time runs out
      Then `(with-timeout (<limit> 'late) (sleep-for <wait>) 'done)` returns `<value>`

      Examples:
        | limit | wait | value |
        | 0.01  | 1000 | late  |
        | 1000  | 0.01 | done  |

  Rule: Quitting is inhibited while a timer runs

    Scenario: The function looks at inhibit-quit
      When I evaluate `(run-at-time 0 nil (lambda () (note inhibit-quit)))`
      And I evaluate `(while (not notes) (sleep-for 0.01))`
      Then the notes are `(t)`
      And `inhibit-quit` returns `nil`

  Rule: An error in a timer does not reach the code that waits

    @observed
    Scenario: The error becomes a message
      Given I evaluate `(run-at-time 0 nil (lambda () (note 'ran) (error "Broken")))`
      When I evaluate `(while (not notes) (sleep-for 0.01))`
      Then the last message is "Error running timer: (error \"Broken\")"
      And the notes are `(ran)`
