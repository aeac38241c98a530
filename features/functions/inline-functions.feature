Feature: Inline Functions
  Manual: (elisp) Inline Functions

  Rule: defsubst defines a function as defun does

    Scenario: Each argument is evaluated once, and the function can be mapped
      Given I evaluate `(defsubst my-f (a &optional b) "Doc." (list a a b))`
      Then `(list (my-f (note 1)) (mapcar 'my-f '(2)))` returns `((1 1 nil) ((2 2 nil)))`
      And the notes are `(1)`

  Rule: define-inline defines a function from the code that inline-quote gives, with inline-letevals evaluating each argument once

    Scenario: The call and its expansion agree
      Given I evaluate `(define-inline my-f (a) (inline-letevals (a) (inline-quote (list ,a ,a))))`
      Then `(list (mapcar 'my-f '(1)) (eval (macroexpand-all '(my-f (note 2))) t))` returns `(((1 1)) (2 2))`
      And the notes are `(2)`

    Scenario: A new variable and the rest of the arguments can be bound
      Given I evaluate `(define-inline my-f (a &rest r) (inline-letevals ((b (inline-quote (1+ ,a))) . r) (inline-quote (list ,b . ,r))))`
      Then `(list (funcall 'my-f 1 5 6) (eval (macroexpand-all '(my-f 1 (+ 2 3) 6)) t))` returns `((2 5 6) (2 5 6))`

    Scenario: The call is a place
      Given I evaluate `(define-inline my-first (a) (inline-letevals (a) (inline-quote (car ,a))))`
      Then `(let ((x (list 1))) (setf (my-first x) 2) x)` returns `(2)`

  Rule: inline-const-p and inline-const-val look at an argument whose value is known, and inline-error signals

    Scenario: A constant is known when the call is expanded, and every value is when it runs
      Given I evaluate `(define-inline my-f (a) (if (inline-const-p a) (inline-quote (list 'known ,(inline-const-val a))) (inline-quote 'unknown)))`
      Then `(list (funcall 'my-f 1) (eval (macroexpand-all '(my-f 2)) t) (eval (macroexpand-all '(my-f my-x)) t))` returns `((known 1) (known 2) unknown)`

    Scenario: The error is formatted from its arguments
      Given I evaluate `(define-inline my-f (a) (inline-error "Bad %s" a))`
      Then `(condition-case e (funcall 'my-f 1) (error (cdr e)))` returns `("Bad 1")`
