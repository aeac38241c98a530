@needs:terminal
Feature: Displaying Messages in the Echo Area
  Manual: (elisp) Displaying Messages

  Rule: message shows its text in the echo area, unless inhibit-message is non-nil

    Scenario Outline: current-message gives the text only when it was not inhibited
      When I evaluate `(let ((inhibit-message <inhibit>)) (message nil) (message "text") (current-message))`
      Then it returns `<shown>`

      Examples:
        | inhibit | shown  |
        | nil     | "text" |
        | t       | nil    |

    @observed
    Scenario: An inhibited message still removes the one before
      When I evaluate `(progn (message "first") (let ((inhibit-message t)) (message "second")) (current-message))`
      Then it returns `nil`
