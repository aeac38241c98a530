@since:30
Feature: Conditional Compilation
  Manual: (elisp) Conditional Compilation

  Rule: static-if chooses its branch when it is expanded

    Scenario: macroexpand-1 gives the second form, or the rest in a progn
      Then `(list (macroexpand-1 '(static-if (= 1 1) (a) (b))) (macroexpand-1 '(static-if (= 1 2) (a) (b) (c))))` returns `((a) (progn (b) (c)))`

    Scenario: The alternative may be empty
      Then `(list (static-if nil 1) (static-if 0 1))` returns `(nil 1)`

    Scenario: After macroexpand the condition is not tested again
      Given I evaluate `(progn (setq my-flag t) (setq my-form (macroexpand '(static-if my-flag 'yes 'no))) (setq my-flag nil))`
      Then `(list (eval my-form t) (static-if my-flag 'yes 'no))` returns `(yes no)`
