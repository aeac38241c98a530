Feature: Void Variables
  Manual: (elisp) Void Variables

  Rule: Evaluating a void variable signals void-variable, and nil is a value like any other

    Scenario: A variable is void until it is set
      Then `my-x` signals `void-variable`
      When I evaluate `(setq my-x nil)`
      Then `my-x` returns `nil`

    @observed
    Scenario: The error names the variable
      Then `my-x` signals `(void-variable my-x)`
      And `(symbol-value 'my-y)` signals `(void-variable my-y)`

  Rule: makunbound voids the current binding, and returns the symbol

    Scenario: A global value is removed and the function stays
      Given I evaluate `(setq my-x 1)`
      And I evaluate `(defun my-x () 2)`
      Then `(makunbound 'my-x)` returns `my-x`
      And `(list (boundp 'my-x) (my-x))` returns `(nil 2)`

    @dynamic-binding
    Scenario: The shadowed value comes back after a voided binding
      Given I evaluate `(setq my-x 1)`
      Then `(let ((my-x 2)) (list (let ((my-x 3)) (makunbound 'my-x) (boundp 'my-x)) my-x))` returns `(nil 2)`
      And `my-x` returns `1`

    Scenario: A lexical binding is out of its reach
      Given I evaluate `(setq my-x 1)`
      Then `(let ((my-x 2)) (makunbound 'my-x) my-x)` returns `2`
      And `(boundp 'my-x)` returns `nil`

  Rule: boundp tells whether a symbol's value cell holds a value

    Scenario: A value of nil counts, and so do constants
      Given I evaluate `(setq my-x nil)`
      Then `(list (boundp 'my-x) (boundp 'my-y) (boundp nil) (boundp :a))` returns `(t nil t t)`

    Scenario: A lexical binding does not count
      Then `(let ((my-x 1)) (list my-x (boundp 'my-x)))` returns `(1 nil)`

    @observed
    Scenario: Anything but a symbol is refused
      Then `(boundp "a")` signals `(wrong-type-argument symbolp "a")`
      And `(makunbound 1)` signals `(wrong-type-argument symbolp 1)`
