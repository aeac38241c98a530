Feature: Classification of List Forms
  Manual: (elisp) Classifying Lists

  Rule: The first element of a list form is not evaluated

    Scenario: A variable of the same name does not hide a function
      Then `(let ((car #'cdr)) (car '(1 2)))` returns `1`

    Scenario: A variable that holds a function cannot head a call
      Then `(let ((my-f #'car)) (my-f '(1)))` signals `void-function`

    Scenario: A form that would compute a function cannot head a call
      Then `((note 'car) '(1))` signals an error
      And `(funcall (note 'cdr) '(1 2))` returns `(2)`
      And the notes are `(cdr)`

  Rule: The first element alone decides whether the others are evaluated

    Scenario: The same arguments go to a function, a macro and a special form
      Given I evaluate `(defun my-function (a) (list a))`
      And I evaluate `(defmacro my-macro (a) (list 'quote (list a)))`
      Then `(list (my-function (+ 1 2)) (my-macro (+ 1 2)) (quote (+ 1 2)))` returns `((3) ((+ 1 2)) (+ 1 2))`
      And `(my-macro (my-undefined))` returns `((my-undefined))`
