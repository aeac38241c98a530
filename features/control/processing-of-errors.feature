Feature: How Emacs Processes Errors
  Manual: (elisp) Processing of Errors

  Rule: A handler runs after the functions inside its condition-case have been left

    Scenario: Control goes on after the handler, and never returns to the function
      Given I evaluate `(defun my-f () (car 1) (note 'resumed))`
      Then `(progn (condition-case nil (my-f) (error (note 'handler))) (note 'after))` returns `after`
      And the notes are `(handler after)`

  Rule: command-error-function gets the errors that reach the command loop of a recursive-edit

    Scenario: The function receives the error object and two more arguments
      Given `backtrace-on-error-noninteractive` is `nil`
      And `command-error-function` is `(lambda (data _context _caller) (throw 'done data))`
      And "a" runs `(signal 'arith-error '(1))`
      And the pending input is "a"
      Then `(catch 'done (recursive-edit))` returns `(arith-error 1)`

    Scenario: An error that the command handles never reaches it
      Given `backtrace-on-error-noninteractive` is `nil`
      And `command-error-function` is `(lambda (data _context _caller) (throw 'done data))`
      And "a" runs `(condition-case nil (error "First") (error nil))`
      And "b" runs `(error "Second")`
      And the pending input is "a b"
      Then `(catch 'done (recursive-edit))` returns `(error "Second")`
