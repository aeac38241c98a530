Feature: Calling Functions
  Manual: (elisp) Calling Functions

  Rule: funcall calls a function with arguments that are evaluated once

    Scenario: The function is computed first and the values are passed as they are
      Then `(funcall (note 'list) (note 'x) ''y '(z))` returns `(x 'y (z))`
      And the notes are `(list x)`

    Scenario: Special forms and macros cannot be called
      Given I evaluate `(defmacro my-macro (a) a)`
      Then `(funcall 'and t nil)` signals an error
      And `(funcall 'my-macro 1)` signals an error

    @observed
    Scenario: The errors name what was to be called
      Then `(funcall 'my-void)` signals `(void-function my-void)`
      And `(funcall nil)` signals `(void-function nil)`
      And `(funcall 1)` signals `(invalid-function 1)`

  Rule: apply spreads its last argument, which must be a list

    Scenario: Only the last argument is spread, and only one level
      Then `(apply 'list '(1) 2 '(3 (4)))` returns `((1) 2 3 (4))`
      And `(list (apply '+ nil) (apply 'list 1 nil))` returns `(0 (1))`

    Scenario: A single argument holds the function too
      Then `(apply '(+ 3 4))` returns `7`

    Scenario: A symbol, a vector and a dotted list are refused
      Then `(apply 'list 1 'z)` signals an error
      And `(apply 'list [1 2])` signals an error
      And `(apply 'list '(1 . 2))` signals an error

    @observed
    Scenario: A rest parameter gets a new list
      Then `(let ((x (list 1 2))) (apply (lambda (&rest r) (setcar r 'a)) x) x)` returns `(1 2)`

  Rule: apply-partially makes a function that has its first arguments fixed

    Scenario: The fixed arguments come first, at every call
      Then `(let ((f (apply-partially 'list 1 2))) (list (funcall f 3 4) (funcall f)))` returns `((1 2 3 4) (1 2))`

    Scenario: Nothing is called until the new function is
      Given I evaluate `(setq my-f (apply-partially 'note 'called))`
      And I evaluate `(progn (note 'made) (funcall my-f))`
      Then the notes are `(made called)`

  Rule: identity returns its argument, ignore returns nil and always returns t

    Scenario: The very same object comes back
      Then `(let ((x (list 1))) (list (identity x) (eq x (identity x))))` returns `((1) t)`

    Scenario: Any number of arguments is evaluated and dropped
      Then `(list (ignore) (ignore (note 1) 2) (always) (always nil (note 2)))` returns `(nil nil t t)`
      And the notes are `(1 2)`
