Feature: Declaring Functions
  Manual: (elisp) Declaring Functions

  Rule: declare-function neither defines nor loads the function

    Scenario: The name stays void until it is defined
      Given I evaluate `(declare-function my-f "my-missing-file" (a &optional b) t)`
      Then `(fboundp 'my-f)` returns `nil`
      And `(progn (defun my-f () 1) (my-f))` returns `1`
