Feature: Select among Command Alternatives
  Manual: (elisp) Generic Commands

  Background:
    Given the definitions:
      """
      (defun my-one () (interactive) (note 'one))
      (defun my-two (n) (interactive (list 2)) (note n))
      """
    # Emacs would pause for three seconds to tell how to choose again.
    And I evaluate `(fset 'sit-for 'ignore)`

  Rule: define-alternatives makes a command, and a user option that lists its implementations

    Scenario: The option starts as nil
      When I evaluate `(define-alternatives my-open)`
      Then `(commandp 'my-open)` returns `t`
      And `my-open-alternatives` returns `nil`
      And `(get 'my-open-alternatives 'standard-value)` returns non-nil

    Scenario: A list that was made beforehand is kept
      Given I evaluate `(defvar my-open-alternatives '(("one" . my-one)))`
      When I evaluate `(define-alternatives my-open :group 'files :version "42.1")`
      Then `my-open-alternatives` returns `(("one" . my-one))`

  Rule: A command of define-alternatives asks for an implementation once, and again after C-u

    Background:
      Given I evaluate `(define-alternatives my-open)`
      And `my-open-alternatives` is `'(("one" . my-one) ("two" . my-two))`

    Scenario: The name is completed, and the next call does not ask
      When I press "M-x my-open RET o RET M-x my-open RET a"
      Then the notes are `(one one)`
      And the buffer contains "a"

    Scenario: The implementation reads its own arguments
      When I press "M-x my-open RET two RET"
      Then the notes are `(2)`

    Scenario: A new choice takes the place of the old one
      When I press "M-x my-open RET one RET C-u M-x my-open RET two RET M-x my-open RET"
      Then the notes are `(one 2 2)`

    @observed
    Scenario: An empty answer keeps the old choice
      When I press "M-x my-open RET one RET C-u M-x my-open RET RET"
      Then the notes are `(one one)`

    @observed
    Scenario: An empty first answer runs nothing, and says so
      Given "@" runs `(note (minibuffer-prompt))`
      When I evaluate `(my-open)` and answer "@ RET"
      Then it returns `"No implementation selected for command ‘my-open’"`
      And the notes are `("Select implementation for command ‘my-open’: ")`
