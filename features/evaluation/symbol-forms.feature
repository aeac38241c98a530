Feature: Symbol Forms
  Manual: (elisp) Symbol Forms

  Rule: A symbol evaluates to its value as a variable

    Scenario: The value is not evaluated again
      Given I evaluate `(setq my-a 'my-b my-b '(note 1))`
      Then `my-a` returns `my-b`
      And `my-b` returns `(note 1)`

    Scenario: A function definition gives the symbol no value
      Given I evaluate `(defun my-f () 1)`
      Then `my-f` signals `void-variable`
      And `(my-f)` returns `1`

    @observed
    Scenario: The error for a void variable names it
      Then `my-void` signals `(void-variable my-void)`

  Rule: nil, t and keywords evaluate to themselves, and cannot be changed

    Scenario: The constants need no quote
      Then `(list nil t :key (eval :other t))` returns `(nil t :key :other)`

    Scenario: Setting or binding a constant is an error
      Then `(setq t 1)` signals an error
      And `(setq nil 1)` signals an error
      And `(setq :key 1)` signals an error
      And `(let ((t 1)) t)` signals an error
      And `(let ((nil 1)) 2)` signals an error

    @observed
    Scenario: An uninterned symbol whose name starts with a colon is an ordinary variable
      Then `(eval (make-symbol ":key") t)` signals `void-variable`
