Feature: NAME
  `npx elisp-conformance list --steps` shows the sentences that you can use.

  Rule: Loading the package leaves typing as it was

    Scenario: A word goes in at point
      Given the buffer is drawn as "hello-!-!"
      When I type " world"
      Then the buffer is drawn as "hello world-!-!"
      And the buffer has 1 line
