Feature: Function Documentation
  Manual: (elisp) Function Documentation

  Rule: A string after the parameters is documentation only when a form follows it

    Scenario: A lone string is the value
      Then `(list (funcall (lambda () "Text")) (funcall (lambda () "Text" nil)))` returns `("Text" nil)`

    Scenario: The string before the body can be retrieved
      Then `(documentation (lambda () "Text" nil))` returns `"Text"`

  Rule: A :documentation form is evaluated when the function is made

    Scenario: Each closure has its own text
      Given I evaluate `(defun my-adder (x) (lambda (y) (:documentation (concat "Add " (note x))) y))`
      Then `(list (documentation (my-adder "one")) (funcall (my-adder "two") 5))` returns `("Add one" 5)`
      And the notes are `("one" "two")`

  Rule: The function-documentation property is evaluated each time the documentation is asked for

    Scenario: The text follows a variable
      Given I evaluate `(progn (defun my-f () "Own." nil) (put 'my-f 'function-documentation '(concat "Now " my-x)))`
      Then `(progn (setq my-x "a") (documentation 'my-f))` returns `"Now a"`
      And `(progn (setq my-x "b") (documentation 'my-f))` returns `"Now b"`
