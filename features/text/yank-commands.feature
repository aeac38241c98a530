Feature: Functions for Yanking
  Manual: (elisp) Yank Commands

  Background:
    Given I evaluate `(mapc 'kill-new '("three" "two" "one"))`

  Rule: A number as the argument chooses an older kill

    Scenario Outline: yank counts from the newest, and yank-pop from the one just yanked
      When I press "<keys>"
      Then the buffer contains "<text>"

      Examples:
        | keys            | text  |
        | M-2 C-y         | two   |
        | C-y M-2 M-y     | three |
        | M-2 C-y M-- M-y | one   |
