Feature: Global Variables
  Manual: (elisp) Global Variables

  Rule: A variable set by setq keeps that value everywhere until it is set again

    Scenario: A second assignment replaces the first
      Given I evaluate `(setq my-x '(a b))`
      Then `my-x` returns `(a b)`
      When I evaluate `(setq my-x 4)`
      Then `my-x` returns `4`

    Scenario: A value set inside a function outlives the call
      Given I evaluate `(funcall (lambda () (setq my-x 1)))`
      Then `my-x` returns `1`

  Rule: A symbol's use as a variable is independent of its use as a function
    Manual: (elisp) Variables

    Scenario: One symbol has both a value and a definition
      Given I evaluate `(defun my-x () 'called)`
      Then `(boundp 'my-x)` returns `nil`
      When I evaluate `(setq my-x 'read)`
      Then `(list my-x (my-x))` returns `(read called)`
