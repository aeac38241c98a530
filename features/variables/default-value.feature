Feature: Default Value
  Manual: (elisp) Default Value

  Rule: default-value and default-boundp look past a buffer's own value

    Scenario: The local value is set and the default is void
      Given I evaluate `(set (make-local-variable 'my-x) 1)`
      Then `(list (boundp 'my-x) (default-boundp 'my-x))` returns `(t nil)`
      And `(condition-case nil (default-value 'my-x) (error 'refused))` returns `refused`

    Scenario: The local value is void and the default is set
      Given I evaluate `(progn (setq my-x nil) (make-local-variable 'my-x) (makunbound 'my-x))`
      Then `(list (boundp 'my-x) (default-boundp 'my-x) (default-value 'my-x))` returns `(nil t nil)`

    Scenario: A let of the default value is seen
      Given I evaluate `(defvar my-x 1)`
      Then `(let ((my-x 2)) (default-value 'my-x))` returns `2`

  Rule: setq-default and set-default change the default value and return it

    Scenario: A buffer with its own value does not see the change
      Given I evaluate `(set (make-local-variable 'my-x) 'own)`
      Then `(list (setq-default my-x 1) my-x (default-value 'my-x))` returns `(1 own 1)`
      And `(list (set-default (car '(my-x)) 2) my-x (default-value 'my-x))` returns `(2 own 2)`

    Scenario: Several pairs are set in turn
      Then `(setq-default my-x 1 my-y (1+ my-x))` returns `2`
      And `(list my-x my-y)` returns `(1 2)`

    Scenario: An automatically local variable does not become local
      Given I evaluate `(make-variable-buffer-local 'my-x)`
      Then `(list (setq-default my-x 1) my-x (local-variable-p 'my-x))` returns `(1 1 nil)`

    Scenario: Inside a let only the bound value changes
      Given I evaluate `(defvar my-x 1)`
      Then `(list (let ((my-x 2)) (set-default 'my-x 3) my-x) my-x)` returns `(3 1)`

  Rule: default-toplevel-value and set-default-toplevel-value reach the value outside every let

    Background:
      Given I evaluate `(defvar my-x 'top)`

    Scenario: The value under two bindings is found
      Then `(let ((my-x 1)) (let ((my-x 2)) (default-toplevel-value 'my-x)))` returns `top`

    Scenario: A new top-level value shows only after the outermost let
      Then `(list (let ((my-x 1)) (list (let ((my-x 2)) (set-default-toplevel-value 'my-x 'new) my-x) my-x)) my-x)` returns `((2 1) new)`

    Scenario: A let of a buffer's own value is no obstacle
      Given I evaluate `(set (make-local-variable 'my-x) 'own)`
      Then `(let ((my-x 1)) (list (default-toplevel-value 'my-x) (progn (set-default-toplevel-value 'my-x 'new) (default-value 'my-x))))` returns `(top new)`
      And `my-x` returns `own`

    @dynamic-binding @observed
    Scenario: A variable that is void outside the let is an error
      Then `(let ((my-y 1)) (default-toplevel-value 'my-y))` signals `(void-variable my-y)`
