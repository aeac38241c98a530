Feature: Function Safety
  Manual: (elisp) Function Safety

  Rule: unsafep returns nil for a form that can do no harm, and otherwise a reason

    Scenario: Pure functions are safe and unknown ones are not
      Then `(unsafep '(if (> a 1) (+ a 2) '(my-unknown)))` returns `nil`
      And `(unsafep '(+ 1 (my-unknown)))` returns non-nil

    Scenario: A variable may be set only where it is bound or local
      Then `(list (unsafep '(let ((a 1)) (setq a 2))) (unsafep '(setq a 2) '(a)))` returns `(nil nil)`
      And `(unsafep '(setq my-x 2))` returns non-nil
      And `(progn (make-local-variable 'my-x) (unsafep '(setq my-x 2)))` returns `nil`

    @observed
    Scenario: The reason names its kind and the culprit
      Then `(mapcar 'unsafep '((my-f) (push 1 a) (let* ((a-hook 1)) 1) (let ((1 2))) (mapcar f a) (mapcar 'my-f a) (cond ((pop a)))))` returns `(#'my-f (global-variable a) (risky-local-variable a-hook) (variable 1) (unquoted f) #'my-f (global-variable a))`

    @observed
    Scenario: The check goes inside functions, loops and handlers
      Then `(mapcar 'unsafep '((mapcar (lambda (a) (setq a (my-f))) b) (dolist (a b) (setq a 1)) (condition-case nil 1 (error (my-g)))))` returns `(#'my-f nil #'my-g)`
