Feature: Waiting for Elapsed Time or Input
  Manual: (elisp) Waiting

  Rule: sit-for returns t when it has waited the full time, and nil when there is input

    Scenario: No input comes, and timers run meanwhile
      When I evaluate `(progn (run-with-timer 0.01 nil 'note 'ran) (sit-for 0.05))`
      Then it returns `t`
      And the notes are `(ran)`

    @needs:terminal
    Scenario: Input is waiting, and stays so
      Given the pending input is "a"
      Then `(sit-for 5)` returns `nil`
      And the pending input is "a"

    @needs:terminal
    Scenario: The user types nothing
      Then `(sit-for 0.01)` returns `t`

  @needs:gui
  Rule: sit-for first redisplays, unless NODISP

    Scenario Outline: A long line is to be truncated from now on
      Given I evaluate `(progn (insert (make-string 100 ?x) "\n") (redisplay t))`
      When I evaluate `(progn (setq truncate-lines t) (sit-for 0 <nodisp>) (fringe-bitmaps-at-pos 1))`
      Then it returns `(nil <bitmap> nil)`

      Examples:
        | nodisp | bitmap            |
        | nil    | right-arrow       |
        | t      | right-curly-arrow |

  Rule: sleep-for waits the full time, whatever input there is

    Scenario: A fraction of a second passes, and the input is still there
      Given the pending input is "a"
      And `start` is `(float-time)`
      Then `(sleep-for 0.03)` returns `nil`
      And `(> (- (float-time) start) 0.02)` returns `t`
      And the pending input is "a"

    @observed
    Scenario: An obsolete second argument adds milliseconds
      Given the pending input is "a"
      And `start` is `(float-time)`
      When I evaluate `(sleep-for 0 30)`
      Then `(> (- (float-time) start) 0.02)` returns `t`

    @observed
    Scenario: A quit that is requested meanwhile is signalled by the wait
      Given I evaluate `(run-with-timer 0.01 nil (lambda () (setq quit-flag t)))`
      Then `(condition-case nil (sleep-for 0.05) (quit 'interrupted))` returns `interrupted`
