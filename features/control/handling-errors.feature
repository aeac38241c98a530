Feature: Writing Code to Handle Errors
  Manual: (elisp) Handling Errors

  Rule: condition-case returns the value of its form, or of the handler for its error

    Scenario: Without an error no handler runs
      Then `(condition-case nil (note 1) (error (note 2)))` returns `1`
      And the notes are `(1)`

    Scenario: Every form of the handler runs, and the last gives the value
      Then `(condition-case nil (car 1) (error (note 2) (note 3)))` returns `3`
      And the notes are `(2 3)`

    @observed
    Scenario: A handler with no forms gives nil
      Then `(list (condition-case e (car 1) (error)) (condition-case e 2 (error)))` returns `(nil 2)`

    @observed
    Scenario: A malformed handler is an error before the form runs
      Then `(condition-case nil (note 1) 5)` signals `(error "Invalid condition handler: 5")`
      And `(condition-case 5 (note 2))` signals `wrong-type-argument`
      And `(condition-case nil (note 3) nil)` returns `3`
      And the notes are `(3)`

  Rule: A handler applies when it names one of the error's conditions

    Scenario: An error with no matching handler passes through
      Then `(condition-case nil (signal 'arith-error '(1)) (void-variable 'no))` signals `(arith-error 1)`

    Scenario: A list of conditions matches any of its members
      Then `(mapcar (lambda (s) (condition-case nil (signal s nil) ((arith-error no-catch) 'listed) (error 'other))) '(arith-error no-catch scan-error))` returns `(listed listed other)`

    Scenario: The first handler that applies wins, not the most specific
      Then `(condition-case nil (signal 'arith-error nil) (no-catch 1) (error 2) (arith-error 3))` returns `2`

    Scenario: The condition t takes even a quit, and error does not
      Then `(list (condition-case nil (signal 'quit nil) (error 1) (t 2)) (condition-case nil (signal 'my-unknown nil) (error 1) (t 3)))` returns `(2 3)`

    Scenario: The word debug among the conditions does not change what is handled
      Then `(mapcar (lambda (s) (condition-case nil (signal s nil) ((debug arith-error) 1) (error 2))) '(arith-error no-catch))` returns `(1 2)`

  Rule: The innermost condition-case with a matching handler takes the error

    Scenario: A general inner handler wins over a specific outer one
      Then `(condition-case nil (list (condition-case nil (signal 'arith-error nil) (error 'inner))) (arith-error 'outer))` returns `(inner)`

    Scenario: An inner form that does not match is left
      Then `(condition-case nil (list (condition-case nil (car 1) (arith-error 'inner))) (error 'outer))` returns `outer`

    Scenario: An error in a handler is not offered to its neighbours
      Then `(condition-case nil (condition-case nil (car 1) (wrong-type-argument (signal 'arith-error nil)) (arith-error 'inner)) (arith-error 'outer))` returns `outer`

    Scenario: A handler can signal the same error again
      Then `(condition-case e (signal 'arith-error '(1 2)) (error (note 'seen) (signal (car e) (cdr e))))` signals `(arith-error 1 2)`
      And the notes are `(seen)`

  Rule: The variable of condition-case holds the error only inside a handler

    Scenario: The protected form and later forms see the outer variable
      Then `(let ((e 'outer)) (list (condition-case e (signal 'error (list e)) (error e)) e))` returns `((error outer) outer)`

    @observed
    Scenario: With lexical binding a closure keeps the error
      Then `(funcall (condition-case e (signal 'arith-error '(1)) (error (lambda () e))))` returns `(arith-error 1)`

    @observed @dynamic-binding
    Scenario: With dynamic binding a function that the handler calls sees it
      Given I evaluate `(defun my-peek () my-e)`
      Then `(condition-case my-e (signal 'arith-error '(1)) (error (my-peek)))` returns `(arith-error 1)`

  Rule: Bindings are undone and cleanups run before a handler of condition-case

    Scenario: The handler sees the outer value, after the cleanup has seen the inner
      Given I evaluate `(defvar my-v 'outer)`
      And I evaluate `(condition-case nil (let ((my-v 'inner)) (unwind-protect (car 1) (note my-v))) (error (note my-v)))`
      Then the notes are `(inner outer)`
      And `(condition-case nil (let ((my-v 'inner)) (car 1)) (error my-v))` returns `outer`

  Rule: Errors and throws do not intercept each other

    Scenario: A throw passes every handler
      Then `(catch 'error (condition-case nil (throw 'error 'thrown) (t 'handled)))` returns `thrown`

    Scenario: A catch does not stop an error
      Then `(catch 'error (signal 'error '("A")))` signals `(error "A")`

  Rule: A :success handler runs with the form's value when there was no error

    Scenario: It replaces the value, even a value of nil
      Then `(list (condition-case v 1 (error 'no) (:success (note v) (list v))) (condition-case v nil (:success (list v))) (condition-case nil 1 (:success 2)))` returns `((1) (nil) 2)`
      And the notes are `(1)`

    Scenario: It does not run after an error
      Then `(condition-case nil (car 1) (:success (note 'success)) (error (note 'handler)))` returns `handler`
      And the notes are `(handler)`

    Scenario: An error inside it is not handled by the same form
      Then `(condition-case nil 1 (:success (signal 'arith-error nil)) (error 'handled))` signals `(arith-error)`

  Rule: condition-case-unless-debug is condition-case while debug-on-error is nil

    Scenario: It handles a matching error and passes on another
      Then `(condition-case-unless-debug e (signal 'arith-error '(1)) (no-catch 1) ((scan-error arith-error) e))` returns `(arith-error 1)`
      And `(condition-case-unless-debug nil (signal 'no-catch nil) (arith-error 1))` signals `(no-catch)`

    @since:30
    Scenario: Without an error it gives the value or runs :success
      Then `(list (condition-case-unless-debug nil 1 (error 2)) (condition-case-unless-debug v 1 (:success (list v))))` returns `(1 (1))`

    @observed @until:28
    Scenario: A :success handler is passed over
      Then `(condition-case-unless-debug v 1 (:success (list v)))` returns `1`

  Rule: ignore-errors returns the last value of its body, or nil after an error

    Scenario: The forms after the error are skipped
      Then `(list (ignore-errors (note 1) (note 2)) (ignore-errors (note 3) (car 4) (note 5)) (ignore-errors))` returns `(2 nil nil)`
      And the notes are `(1 2 3)`

    Scenario: A quit and a throw are not ignored
      Then `(ignore-errors (signal 'quit nil))` signals `(quit)`
      And `(catch 'tag (ignore-errors (throw 'tag 1)) 2)` returns `1`

  Rule: ignore-error ignores only the conditions that it names

    Scenario: A named condition gives nil, and another error passes
      Then `(list (ignore-error arith-error 1 2) (ignore-error arith-error (signal 'overflow-error nil)))` returns `(2 nil)`
      And `(ignore-error arith-error (signal 'no-catch nil))` signals `(no-catch)`

    Scenario: The condition may be a list
      Then `(list (ignore-error (no-catch arith-error) (signal 'arith-error nil)) (ignore-error (no-catch) 1))` returns `(nil 1)`

  Rule: with-demoted-errors turns an error into a message

    Scenario: The format is applied to the error object
      Given I evaluate `(with-demoted-errors "Trouble: %S" (note 1) (signal 'arith-error '(2)) (note 3))`
      Then the last message is "Trouble: (arith-error 2)"
      And the notes are `(1)`

    @observed
    Scenario: The value is that of the body, or nil after an error
      Then `(list (with-demoted-errors "E: %S" 1 2) (with-demoted-errors "E: %S" (car 1)))` returns `(2 nil)`

    Scenario: A quit is not demoted
      Then `(with-demoted-errors "E: %S" (signal 'quit nil))` signals `(quit)`
