Feature: Local Variables
  Manual: (elisp) Local Variables

  Rule: let evaluates all the values in order, and only then binds the variables

    Scenario: A later value sees the outer binding
      Then `(let ((y 2)) (let ((y 1) (z y)) (list y z)))` returns `(1 2)`

    Scenario: Special variables are not bound early either
      Given I evaluate `(defvar my-y 2)`
      Then `(let ((my-y 1) (z my-y)) (list my-y z))` returns `(1 2)`

    Scenario: The values come before the body, from left to right
      Then `(let ((a (note 1)) (b (note 2))) (note 3) (list a b))` returns `(1 2)`
      And the notes are `(1 2 3)`

  Rule: let binds a variable that has no value form to nil, and returns the value of its last form

    Scenario: A bare symbol and a list of one shadow the outer values
      Then `(let ((a 1) (b 2)) (let (a (b)) (list a b)))` returns `(nil nil)`

    Scenario: The list of bindings may be empty
      Then `(let () 1 2)` returns `2`

    @observed
    Scenario: Without a body the value is nil
      Then `(list (let ((a (note 1)))) (let* ((a (note 2)))))` returns `(nil nil)`
      And the notes are `(1 2)`

    @observed
    Scenario: A binding with two values or without a symbol is refused
      Then `(let ((a 1 2)) a)` signals `error`
      And `(let ((1 2)) 3)` signals `(wrong-type-argument symbolp 1)`
      And `(let* (("a" 2)) 3)` signals `(wrong-type-argument symbolp "a")`

  Rule: The value that let shadows comes back however the body ends

    Background:
      Given I evaluate `(defvar my-x 'outer)`

    Scenario: An assignment in the body changes only the local binding
      Then `(list (let ((my-x 1)) (setq my-x 2) my-x) my-x)` returns `(2 outer)`

    Scenario: A throw undoes every binding that it leaves
      Then `(list (catch 'out (let ((my-x 1)) (let ((my-x 2)) (throw 'out my-x)))) my-x)` returns `(2 outer)`

    Scenario: A handler runs after the binding is undone
      Then `(condition-case nil (let ((my-x 1)) (car my-x)) (error my-x))` returns `outer`

    Scenario: A cleanup form sees the bindings around it and not those inside
      Given I evaluate `(catch 'out (let ((my-x 1)) (unwind-protect (let ((my-x 2)) (throw 'out nil)) (note my-x))))`
      Then the notes are `(1)`

    Scenario: An error in a later value of let* undoes the earlier binding
      Then `(condition-case nil (let* ((my-x 1) (b (car my-x))) b) (error my-x))` returns `outer`

    @dynamic-binding
    Scenario: A variable that was void is void again
      Then `(list (let ((my-new 1)) (boundp 'my-new)) (boundp 'my-new))` returns `(t nil)`

  Rule: let* binds each variable before it computes the next value

    Scenario: A later value sees the new binding
      Then `(let ((y 2)) (let* ((y 1) (z y)) (list y z)))` returns `(1 1)`

    Scenario: One variable can be bound twice
      Then `(let* ((a 1) (a (+ a 1)) b (c)) (list a b c))` returns `(2 nil nil)`

    Scenario: A function called for a later value sees a special variable's new binding
      Given I evaluate `(defvar my-x 0)`
      And I evaluate `(defun my-get () my-x)`
      Then `(let* ((before (my-get)) (my-x 1) (after (my-get))) (list before after))` returns `(0 1)`

    Scenario: Each of two bindings of one name has its own closures
      Then `(let* ((a 1) (f (lambda () a)) (a 2)) (list (funcall f) a))` returns `(1 2)`

  Rule: letrec binds all the variables before it computes any value

    Scenario: Two local functions call each other
      Then `(letrec ((even (lambda (n) (if (= n 0) t (funcall odd (1- n))))) (odd (lambda (n) (if (= n 0) nil (funcall even (1- n)))))) (list (funcall even 4) (funcall even 3)))` returns `(t nil)`

    Scenario: The values are assigned in order
      Then `(letrec ((a 1) (b (+ a 1))) (list a b))` returns `(1 2)`

    Scenario: A variable that is not yet assigned already shadows the outer one
      Then `(let ((b 'outer)) (letrec ((a (eq b 'outer)) (b 2)) (list a b)))` returns `(nil 2)`

  Rule: dlet binds its variables dynamically, and does not leave them special

    Scenario: A function sees the binding of dlet and not that of a later let
      Given I evaluate `(defun my-get () (if (boundp 'my-x) (symbol-value 'my-x) 'void))`
      Then `(dlet ((my-x 1)) (my-get))` returns `1`
      And `(let ((my-x 2)) (my-get))` returns `void`

    Scenario: The values are computed before anything is bound
      Then `(dlet ((my-a 1)) (dlet ((my-a 2) (my-b my-a) my-c) (list my-a my-b my-c)))` returns `(2 1 nil)`

  Rule: named-let binds a local function that runs its body again with new values

    @since:29
    Scenario: A loop sums a list
      Then `(named-let sum ((items '(1 2 3 4)) (total 0)) (if items (sum (cdr items) (+ total (car items))) total))` returns `10`
      And `(fboundp 'sum)` returns `nil`

    @since:29
    Scenario: The new values are all computed from the old ones
      Then `(named-let swap ((a 1) (b 2) (n 3)) (if (= n 0) (list a b) (swap b a (1- n))))` returns `(2 1)`

    @since:29
    Scenario: A call that is not in tail position returns to its caller
      Then `(named-let fact ((n 5)) (if (= n 0) 1 (* n (fact (1- n)))))` returns `120`

    @since:29
    Scenario: Calls in tail position take no stack
      Then `(named-let again ((n 0)) (if (< n 5000) (again (1+ n)) n))` returns `5000`
      And `(named-let again ((n 0)) (cond ((= n 3000) n) (t (let ((m (1+ n))) (and m (progn (again m)))))))` returns `3000`

    @since:29
    Scenario: A call inside the binding of a special variable still sees it
      Given I evaluate `(defvar my-x 'outer)`
      Then `(named-let again ((n 1)) (if (= n 0) my-x (let ((my-x 'inner)) (again 0))))` returns `inner`

    @since:29
    Scenario: The first values call the global function of that name
      Given I evaluate `(defun my-f (n) (* n 10))`
      Then `(named-let my-f ((n (my-f 1))) (if (< n 12) (my-f (1+ n)) n))` returns `12`
