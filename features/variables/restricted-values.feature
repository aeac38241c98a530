Feature: Variables with Restricted Values
  Manual: (elisp) Variables with Restricted Values

  Rule: A built-in boolean variable turns every non-nil value into t

    Scenario: Binding and setting both convert the value
      Then `(list (let ((display-hourglass 5)) display-hourglass) (let ((display-hourglass nil)) display-hourglass))` returns `(t nil)`
      And `(progn (setq display-hourglass "yes") display-hourglass)` returns `t`

  Rule: A built-in integer variable refuses any other value

    Scenario: A float is refused and the old value stays
      Given I evaluate `(setq max-lisp-eval-depth 900)`
      Then `(setq max-lisp-eval-depth 1000.0)` signals an error
      And `(let ((max-lisp-eval-depth nil)) 1)` signals an error
      And `max-lisp-eval-depth` returns `900`

  Rule: scroll-up-aggressively and scroll-down-aggressively take only nil or a number from 0 to 1 in a buffer

    @observed
    Scenario: The limits themselves are accepted
      Then `(list (setq scroll-up-aggressively 0) (setq scroll-up-aggressively 1.0) (setq scroll-down-aggressively 0.5) (setq scroll-up-aggressively nil))` returns `(0 1.0 0.5 nil)`

    @observed
    Scenario: A value out of range is refused and the old one stays
      Given I evaluate `(setq scroll-up-aggressively 0.25)`
      Then `(setq scroll-up-aggressively 2)` signals `(error "Value should be from 0.0 to 1.0" 2)`
      And `(setq scroll-down-aggressively -0.1)` signals `(error "Value should be from 0.0 to 1.0" -0.1)`
      And `(let ((scroll-up-aggressively t)) 1)` signals `(error "Value should be from 0.0 to 1.0" t)`
      And `scroll-up-aggressively` returns `0.25`
