Feature: Logging Messages in *Messages*
  Manual: (elisp) Logging Messages

  Background:
    Given `message-log-max` is `2`

  Rule: message-log-max limits the lines of the log, and nil turns logging off

    Scenario: A third line pushes out the first
      When I evaluate `(mapc 'message '("one" "two" "three"))`
      Then `(with-current-buffer "*Messages*" (buffer-string))` returns `"two\nthree\n"`

    Scenario: Logging is off for one message
      Given I evaluate `(message "public")`
      When I evaluate `(let ((message-log-max nil)) (message "secret"))`
      Then it returns `"secret"`
      And the last message is "public"

  Rule: inhibit-message keeps a message from the echo area only
    Manual: (elisp) Displaying Messages

    Scenario: inhibit-message does not stop the logging
      When I evaluate `(let ((inhibit-message t)) (message "quiet"))`
      Then the last message is "quiet"
      And `(current-message)` returns `nil`

  Rule: Repeated messages share a line, and so does a series that goes on after its dots

    Scenario Outline: A series keeps only its last message
      When I evaluate `(mapc 'message '("first" <messages>))`
      Then `(with-current-buffer "*Messages*" (buffer-string))` returns `<log>`

      Examples:
        | messages                      | log                        |
        | "Loading..." "Loading...done" | "first\nLoading...done\n"  |
        | "Loading..." "Saving..."      | "Loading...\nSaving...\n"  |

      @observed
      Examples: The line of a repeated message counts the repetitions
        | messages                      | log                        |
        | "again" "again" "again"       | "first\nagain [3 times]\n" |

    Scenario: Identical messages take one line
      When I evaluate `(mapc 'message '("first" "again" "again" "again"))`
      Then `(with-current-buffer "*Messages*" (buffer-substring 1 12))` returns `"first\nagain"`
