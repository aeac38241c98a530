Feature: Introduction to Evaluation
  Manual: (elisp) Intro Eval

  Rule: Reading with read makes a form, and only evaluation runs it

    Scenario: A form that was read has no effect until it is evaluated
      Given I evaluate `(setq my-form (read "(note 1)"))`
      Then the notes are `nil`
      And `(eval my-form t)` returns `1`
      And the notes are `(1)`

  Rule: The parts of a form are evaluated before the call that holds them

    Scenario: Nested calls run from the inside outwards
      Then `(note (+ (note 1) (note (* (note 2) 3))))` returns `7`
      And the notes are `(1 2 6 7)`

  Rule: How eval treats an object depends on whether it is a symbol, a list or anything else
    Manual: (elisp) Forms

    Scenario: The same name as a string, a symbol and the head of a list
      Given I evaluate `(setq my-name 'variable)`
      And I evaluate `(defun my-name () 'function)`
      Then `(list (eval "my-name" t) (eval 'my-name t) (eval '(my-name) t))` returns `("my-name" variable function)`
      And `(eval [my-name] t)` returns `[my-name]`
