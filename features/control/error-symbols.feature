Feature: Error Symbols and Condition Names
  Manual: (elisp) Error Symbols

  Rule: define-error gives a symbol a message and the conditions of its parent

    Scenario: The parent is error by default
      Given I evaluate `(define-error 'my-error "My trouble")`
      Then `(list (get 'my-error 'error-conditions) (get 'my-error 'error-message))` returns `((my-error error) "My trouble")`

    Scenario: Every ancestor's handler takes the error
      Given I evaluate `(progn (define-error 'my-wide "Wide" 'arith-error) (define-error 'my-narrow "Narrow" 'my-wide))`
      Then `(list (condition-case nil (signal 'my-narrow nil) (my-narrow 1)) (condition-case nil (signal 'my-narrow nil) (my-wide 2)) (condition-case nil (signal 'my-narrow nil) (arith-error 3)) (condition-case nil (signal 'my-narrow nil) (error 4)))` returns `(1 2 3 4)`

    Scenario: A handler for the child does not take the parent
      Given I evaluate `(progn (define-error 'my-wide "Wide") (define-error 'my-narrow "Narrow" 'my-wide))`
      Then `(condition-case nil (signal 'my-wide nil) (my-narrow 1) (error 2))` returns `2`

    Scenario: error-message-string uses the message, if it is a string
      Given I evaluate `(progn (define-error 'my-error "A new error") (define-error 'my-odd nil))`
      Then `(list (error-message-string '(my-error x y)) (error-message-string '(my-odd)))` returns `("A new error: x, y" "peculiar error")`

    @observed
    Scenario: Several parents are merged without repeats
      Given I evaluate `(define-error 'my-error "Both" '(arith-error file-error))`
      Then `(get 'my-error 'error-conditions)` returns `(my-error arith-error error file-error)`

    @observed
    Scenario: An unknown parent is an error only in a list
      Then `(define-error 'my-error "A" '(my-unknown))` signals `error`
      And `(progn (define-error 'my-error "A" 'my-unknown) (get 'my-error 'error-conditions))` returns `(my-error my-unknown)`

    @observed
    Scenario: A nil message keeps the earlier one
      Given I evaluate `(progn (define-error 'my-error "First") (define-error 'my-error nil 'arith-error))`
      Then `(list (get 'my-error 'error-message) (get 'my-error 'error-conditions))` returns `("First" (my-error arith-error error))`

    @erratum
    Scenario: A child of quit is no error
      Manual says: The conditions of a defined error always include `error`.
      Emacs does: It gets only those of its parent, so a child of `quit` has `(my-quit quit)`.

      Given I evaluate `(define-error 'my-quit "Stop" 'quit)`
      Then `(get 'my-quit 'error-conditions)` returns `(my-quit quit)`

  Rule: Handlers go by the error-conditions property alone

    Scenario: Conditions that are put by hand work
      Given I evaluate `(put 'my-error 'error-conditions '(my-error my-class error))`
      Then `(condition-case e (signal 'my-error '(1)) (my-class e))` returns `(my-error 1)`

    @observed
    Scenario: A symbol without conditions does not match even its own name
      Then `(condition-case nil (signal 'my-unknown nil) (my-unknown 1) (error 2) (t 3))` returns `3`
