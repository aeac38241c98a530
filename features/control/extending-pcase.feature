Feature: Extending pcase
  Manual: (elisp) Extending pcase

  Rule: pcase-defmacro defines a kind of pattern by rewriting it to other patterns

    Scenario: The new pattern works in pcase with its arguments
      Given I evaluate `(pcase-defmacro my-below (n) "Match a number below N." (list 'pred (list '> n)))`
      Then `(mapcar (lambda (v) (pcase v ((my-below 5) 'yes) (_ 'no))) '(4 5))` returns `(yes no)`

    Scenario: The arguments arrive unevaluated, and so may be patterns for pcase
      Given I evaluate `(pcase-defmacro my-pair (a &optional b) (list 'and '(pred consp) (list 'app 'car a) (list 'app 'cdr (or b '_))))`
      Then `(list (pcase '(1 . 2) ((my-pair x y) (list y x))) (pcase '(1) ((my-pair 2) 'two) ((my-pair 1) 'one)))` returns `((2 1) one)`

    Scenario: One new pattern of pcase may be written with another
      Given I evaluate `(pcase-defmacro my-below (n) (list 'pred (list '> n)))`
      And I evaluate `(pcase-defmacro my-small () '(and (pred integerp) (my-below 5)))`
      Then `(mapcar (lambda (v) (pcase v ((my-small) 'yes) (_ 'no))) '(4 4.0 5 a))` returns `(yes no no no)`

    Scenario: A pattern for pcase leaves the function of that name alone
      Given I evaluate `(progn (defun my-one () 'function) (pcase-defmacro my-one () 1))`
      Then `(pcase 1 ((my-one) (my-one)))` returns `function`
