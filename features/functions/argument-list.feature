Feature: Argument List
  Manual: (elisp) Argument List

  Rule: A call with too few or too many arguments signals wrong-number-of-arguments

    Scenario: The required parameters set the least number
      Then `(funcall (lambda (a b &rest c) a) 1)` signals `wrong-number-of-arguments`
      And `(funcall (lambda (a b &rest c) (list a b c)) 1 2)` returns `(1 2 nil)`

    Scenario: The optional parameters set the greatest number
      Then `(funcall (lambda (a &optional b) a) 1 2 3)` signals `wrong-number-of-arguments`
      And `(funcall (lambda () 1) nil)` signals `wrong-number-of-arguments`

    @observed
    Scenario: The error ends with the number that was given
      Then `(condition-case e (funcall (lambda (a) a) 1 2 3) (error (nth 2 e)))` returns `3`

  Rule: Optional parameters default to nil, and the rest parameter is a list of what remains

    Background:
      Given I evaluate `(defun my-f (a &optional b c &rest d) (list a b c d))`

    Scenario: The parameters fill from the left
      Then `(list (my-f 1) (my-f 1 2) (my-f 1 2 3) (my-f 1 2 3 4 5))` returns `((1 nil nil nil) (1 2 nil nil) (1 2 3 nil) (1 2 3 (4 5)))`

    Scenario: An explicit nil among the rest is an element
      Then `(my-f 1 nil nil nil)` returns `(1 nil nil (nil))`

    Scenario: An omitted parameter shadows an outer variable
      Then `(let ((a 1) (b 2)) (funcall (lambda (&optional a &rest b) (list a b))))` returns `(nil nil)`

    Scenario: The optional section may be empty
      Then `(funcall (lambda (a &optional &rest b) (list a b)) 1 2)` returns `(1 (2))`

  Rule: A malformed list of parameters makes the function invalid when it is called

    @observed
    Scenario: Markers that are out of place, and parameters that are no symbols
      Then `(funcall '(lambda (&rest) 1))` signals `invalid-function`
      And `(funcall '(lambda (&rest a &optional b) 1))` signals `invalid-function`
      And `(funcall '(lambda (&optional &optional a) 1))` signals `invalid-function`
      And `(funcall '(lambda ((a 1)) 1) 1)` signals `invalid-function`
      And `(funcall '(lambda (&optional a &rest b) 1))` returns `1`
