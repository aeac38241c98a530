Feature: Closures
  Manual: (elisp) Closures

  Rule: A closure keeps the lexical bindings themselves, and not copies of their values

    Scenario: Two closures share one variable
      Then `(let* ((n 0) (add (lambda () (setq n (1+ n)))) (get (lambda () n))) (funcall add) (setq n (* n 10)) (list (funcall get) n))` returns `(10 10)`

    Scenario: Each call of the maker creates a new variable
      Given I evaluate `(defun my-counter (n) (lambda () (setq n (1+ n))))`
      Then `(let ((a (my-counter 0)) (b (my-counter 10))) (list (funcall a) (funcall b) (funcall a)))` returns `(1 11 2)`

    Scenario: A binding made in each round of a loop is captured apart
      Then `(let ((i 0) all) (while (< i 2) (let ((j i)) (setq all (cons (lambda () (list i j)) all))) (setq i (1+ i))) (mapcar 'funcall all))` returns `((2 1) (2 0))`

    Scenario: A named function is a closure too
      Given I evaluate `(let ((n 5)) (defun my-f () n))`
      Then `(let ((n 6)) (my-f))` returns `5`

  Rule: A closure is a function object, and no longer a list

    @since:30 @erratum
    Scenario: A closure is not a cons
      Manual says: A closure is a list whose first element is the symbol `closure`.
      Emacs does: It is an object of its own type, and `consp` returns `nil`.

      Then `(consp (lambda (x) x))` returns `nil`
      And `(functionp (lambda (x) x))` returns `t`
