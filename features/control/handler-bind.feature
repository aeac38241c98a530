@since:30
Feature: Handlers That Run Before Unwinding
  Manual: (elisp) Handling Errors

  Rule: handler-bind evaluates its handlers, and then returns the value of its body

    Scenario: Without an error no handler is called
      Then `(handler-bind ((error (progn (note 'first) #'note)) (quit (progn (note 'second) #'note))) (note 1) (note 2))` returns `2`
      And the notes are `(first second 1 2)`

  Rule: A handler of handler-bind that returns declines the error

    Scenario: The search goes on to an outer condition-case
      Then `(condition-case e (handler-bind ((error #'note)) (signal 'arith-error '(1))) (error (list 'outer e)))` returns `(outer (arith-error 1))`
      And the notes are `((arith-error 1))`

    Scenario: Nested handlers are called from the inside out
      Then `(handler-bind ((error (lambda (_) (note 'outer)))) (handler-bind ((error (lambda (_) (note 'inner)))) (car 1)))` signals an error
      And the notes are `(inner outer)`

    @observed
    Scenario: Every matching handler of one form is called, in order
      Then `(handler-bind ((error (lambda (_) (note 1))) (no-catch (lambda (_) (note 2))) (arith-error (lambda (_) (note 3)))) (signal 'arith-error nil))` signals an error
      And the notes are `(1 3)`

    @observed
    Scenario: The outer handler gets the very same error object
      Then `(condition-case e (handler-bind ((error (lambda (seen) (setq my-seen seen)))) (car 1)) (error (eq e my-seen)))` returns `t`

  Rule: handler-bind calls a handler only for its conditions, and only for errors that get that far

    Scenario: A list of conditions matches any of its members
      Given I evaluate `(mapcar (lambda (s) (condition-case nil (handler-bind (((arith-error no-catch) #'note)) (signal s nil)) (error nil))) '(no-catch scan-error overflow-error))`
      Then the notes are `((no-catch) (overflow-error))`

    Scenario: An error that the body handles is not seen
      Then `(handler-bind ((error #'note)) (condition-case nil (car 1) (error nil)) (signal 'arith-error nil))` signals an error
      And the notes are `((arith-error))`

  Rule: A handler of handler-bind runs where the error happened

    Scenario: It sees the inner bindings, and runs before the cleanups
      Given I evaluate `(defvar my-v 'outer)`
      Then `(handler-bind ((error (lambda (_) (note my-v)))) (let ((my-v 'inner)) (unwind-protect (car 1) (note 'cleanup))))` signals an error
      And the notes are `(inner cleanup)`

    Scenario: It can leave by a throw, even to a catch inside the body
      Then `(handler-bind ((error (lambda (e) (throw 'tag (car e))))) (list (catch 'tag (car 1))))` returns `(wrong-type-argument)`

  Rule: While a handler of handler-bind runs, the handlers inside that form are suspended

    Scenario: A new error skips a condition-case in the body
      Then `(condition-case nil (handler-bind ((no-catch (lambda (_) (signal 'arith-error nil)))) (condition-case nil (signal 'no-catch nil) (arith-error 'inner))) (arith-error 'outer))` returns `outer`

    Scenario: A new error reaches neither the handler itself nor its neighbours
      Then `(handler-bind ((error (lambda (e) (note e) (signal 'arith-error nil))) (arith-error #'note)) (signal 'no-catch nil))` signals `(arith-error)`
      And the notes are `((no-catch))`

    Scenario: A condition-case inside the handler works
      Then `(catch 'tag (handler-bind ((error (lambda (_) (throw 'tag (condition-case nil (car 2) (error 'own)))))) (car 1)))` returns `own`
