Feature: Access to Frame Parameters
  Manual: (elisp) Parameter Access

  Rule: modify-frame-parameters stores any parameter, and frame-parameter reads it or gives nil

    Scenario Outline: The parameter is a program's own
      Then `(frame-parameter nil '<name>)` returns `nil`
      When I evaluate `(modify-frame-parameters nil '((<name> . 1)))`
      Then `(frame-parameter nil '<name>)` returns `1`

      Examples:
        | name       |
        | my-name    |
        | name-of-it |

    @observed
    Scenario: The first of two entries counts
      When I evaluate `(modify-frame-parameters nil '((my-level . 1) (my-level . 2)))`
      Then `(frame-parameter nil 'my-level)` returns `1`

    @observed
    Scenario: FRAME is no frame
      Then `(frame-parameter 5 'width)` signals `(wrong-type-argument framep 5)`
