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

    Scenario: inhibit-message does not stop the logging
      When I evaluate `(let ((inhibit-message t)) (message "quiet"))`
      Then the last message is "quiet"
      And `(current-message)` returns `nil`

  Rule: Repeated messages share a line, and so does a series that goes on after its dots

    Scenario Outline: Messages follow one another
      When I evaluate `(mapc 'message '("first" <messages>))`
      Then `(with-current-buffer "*Messages*" (buffer-string))` returns `<log>`

      Examples:
        | messages                      | log                        |
        | "again" "again" "again"       | "first\nagain [3 times]\n" |
        | "Loading..." "Loading...done" | "first\nLoading...done\n"  |
        | "Loading..." "Saving..."      | "Loading...\nSaving...\n"  |
