Feature: Accepting Output from Processes
  Manual: (elisp) Accepting Output

  Rule: accept-process-output returns nil when no output comes within SECONDS and MILLISEC

    Scenario Outline: There is no process
      Given `start` is `(float-time)`
      Then `(accept-process-output nil <time>)` returns `nil`
      And `(> (- (float-time) start) 0.02)` returns `t`

      Examples:
        | time |
        | 0.03 |
        | 0 30 |

    @observed
    Scenario: PROCESS is no process
      Then `(accept-process-output 5 0)` signals `wrong-type-argument`
