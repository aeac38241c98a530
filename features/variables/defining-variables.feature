Feature: Defining Variables
  Manual: (elisp) Defining Variables

  Rule: defvar evaluates the value only if the variable is void, and returns the symbol

    Scenario: The second definition changes nothing
      Then `(defvar my-x (note 1))` returns `my-x`
      And `(defvar my-x (note 2))` returns `my-x`
      And `my-x` returns `1`
      And the notes are `(1)`

    Scenario: A value of nil is not replaced
      Given I evaluate `(setq my-x nil)`
      Then `(progn (defvar my-x 1) (list my-x))` returns `(nil)`

    Scenario: Without a value the variable stays void
      Then `(list (defvar my-x) (boundp 'my-x))` returns `(my-x nil)`

    Scenario: The doc string is stored even when the value is kept
      Given I evaluate `(defvar my-x 1 "Old.")`
      And I evaluate `(defvar my-x 2 "New.")`
      Then `(list my-x (get 'my-x 'variable-documentation))` returns `(1 "New.")`

    @observed
    Scenario: A fourth argument is an error
      Then `(defvar my-x 1 "Doc." 2)` signals `(error "Too many arguments")`

  Rule: defvar makes a variable special for good only when it has a value form

    Scenario: Even a value of nil makes later bindings dynamic
      Given I evaluate `(defvar my-x nil)`
      Then `(let ((my-x 1)) (symbol-value 'my-x))` returns `1`

    Scenario: A variable that already has a value becomes special too
      Given I evaluate `(setq my-x 0)`
      And I evaluate `(defvar my-x 5)`
      Then `(let ((my-x 1)) (symbol-value 'my-x))` returns `1`

    Scenario: Without a value the effect ends with the scope
      Then `(let ((a 0)) (defvar my-x) (let ((my-x 1)) (boundp 'my-x)))` returns `t`
      And `(let ((my-x 1)) (boundp 'my-x))` returns `nil`

  Rule: defvar initializes the top-level default value, past any local or let binding

    Scenario: A buffer's own value is left alone
      Given I evaluate `(set (make-local-variable 'my-x) 'own)`
      And I evaluate `(defvar my-x 'default)`
      Then `(list my-x (default-value 'my-x))` returns `(own default)`

    @dynamic-binding
    Scenario: The value shows when the let ends
      Then `(let ((my-x 'bound)) (defvar my-x 'top) my-x)` returns `bound`
      And `my-x` returns `top`

    @dynamic-binding
    Scenario: A top-level value under a let is kept
      Given I evaluate `(setq my-x 'top)`
      Then `(list (let ((my-x 'bound)) (defvar my-x 'new) my-x) my-x)` returns `(bound top)`

  Rule: defconst always sets the default value, and makes the variable special and risky

    Scenario: The second definition replaces the value
      Then `(defconst my-x 1)` returns `my-x`
      When I evaluate `(defconst my-x 2 "Two.")`
      Then `(list my-x (get 'my-x 'variable-documentation))` returns `(2 "Two.")`

    Scenario: The constant can be set and is bound dynamically
      Given I evaluate `(defconst my-x 1)`
      Then `(list (let ((my-x 2)) (symbol-value 'my-x)) (setq my-x 3))` returns `(2 3)`
      And `(get 'my-x 'risky-local-variable)` returns non-nil

    Scenario: A buffer's own value survives the definition
      Given I evaluate `(set (make-local-variable 'my-x) 'own)`
      And I evaluate `(defconst my-x 'default)`
      Then `(list my-x (default-value 'my-x))` returns `(own default)`

  Rule: A defvar whose value form is cut short leaves the variable void
    Manual: (elisp) Tips for Defining

    Scenario: The next attempt initializes the variable
      Given I evaluate `(catch 'out (defvar my-x (throw 'out nil)))`
      Then `(boundp 'my-x)` returns `nil`
      And `(progn (defvar my-x 2) my-x)` returns `2`
