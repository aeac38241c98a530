Feature: Eval
  Manual: (elisp) Eval

  Rule: eval evaluates the value of its argument

    Scenario: The argument is evaluated twice in all
      Given I evaluate `(setq my-foo 'my-bar my-bar 'baz)`
      Then `(list (eval 'my-foo) (eval my-foo))` returns `(my-bar baz)`

    Scenario: The form sees and sets the dynamic bindings around the call
      Given I evaluate `(defvar my-v 0)`
      Then `(list (let ((my-v 1)) (eval '(setq my-v (1+ my-v)) t) my-v) my-v)` returns `(2 0)`

    Scenario: A throw passes out through eval
      Then `(catch 'tag (eval '(throw 'tag 1) t) 2)` returns `1`

  Rule: The LEXICAL argument of eval chooses the kind of binding

    Scenario: Nil or no argument means dynamic binding
      Then `(list (eval '(let ((my-v 1)) (boundp 'my-v))) (eval '(let ((my-v 1)) (boundp 'my-v)) nil))` returns `(t t)`

    Scenario: The value t means lexical binding
      Then `(eval '(let ((my-v 1)) (boundp 'my-v)) t)` returns `nil`
      And `(funcall (eval '(let ((a 1)) (lambda () a)) t))` returns `1`

    Scenario: The lexical variables of the caller are out of reach
      Then `(eval '(let ((my-v 1)) (eval 'my-v t)) t)` signals `void-variable`

    Scenario: An alist supplies lexical variables
      Then `(eval '(list a b (boundp 'a)) '((a . 1) (b . 2)))` returns `(1 2 nil)`

    Scenario: A bare symbol in the list is bound dynamically
      Then `(eval '(let ((my-a 1) (my-b 2)) (list (boundp 'my-a) (boundp 'my-b))) '(my-a))` returns `(t nil)`

    @observed
    Scenario: The first pair for a name counts, and setq changes that pair
      Then `(let ((pairs (list (cons 'a 1) (cons 'a 2)))) (eval '(setq a (+ a 10)) pairs) pairs)` returns `((a . 11) (a . 2))`

    @observed
    Scenario: Any other atom acts as t does
      Then `(eval '(let ((my-v 1)) (list my-v (boundp 'my-v))) 'yes)` returns `(1 nil)`

  Rule: max-lisp-eval-depth turns recursion that goes too deep into an error

    Scenario: The same recursion fails under a low limit and passes under a high one
      Given I evaluate `(defun my-down (n) (if (> n 0) (my-down (1- n)) 'done))`
      Then `(let ((max-lisp-eval-depth 200)) (my-down 200))` signals an error
      And `(let ((max-lisp-eval-depth 800)) (my-down 200))` returns `done`

    Scenario: Evaluation goes on normally after endless recursion is caught
      Given I evaluate `(defun my-endless () (my-endless))`
      Then `(let ((max-lisp-eval-depth 300)) (list (condition-case nil (my-endless) (error 1)) (condition-case nil (my-endless) (error 2))))` returns `(1 2)`

    Scenario: A limit below 100 is raised to 100 when it is reached
      Given I evaluate `(defun my-down (n) (if (> n 0) (my-down (1- n)) max-lisp-eval-depth))`
      Then `(let ((max-lisp-eval-depth 5)) (my-down 5))` returns `100`

    @since:30
    Scenario: The limit starts at 1600
      Then `max-lisp-eval-depth` returns `1600`

    @observed @since:29
    Scenario: The error has a symbol of its own
      Given I evaluate `(defun my-endless () (my-endless))`
      Then `(let ((max-lisp-eval-depth 300)) (my-endless))` signals `(excessive-lisp-nesting 301)`

  @since:30
  Rule: lisp-eval-depth-reserve bounds the extra depth that a handler of handler-bind gets

    Scenario: The reserve starts at 200
      Then `lisp-eval-depth-reserve` returns `200`

    Scenario: A handler for too deep a nesting has room to run
      Given I evaluate `(defun my-endless () (my-endless))`
      And I evaluate `(defun my-limit (_e) (throw 'out max-lisp-eval-depth))`
      Then `(let ((max-lisp-eval-depth 300)) (list (< 300 (catch 'out (handler-bind ((error #'my-limit)) (my-endless))) 501) max-lisp-eval-depth))` returns `(t 300)`

    Scenario: A small reserve gives only that much
      Given I evaluate `(defun my-endless () (my-endless))`
      And I evaluate `(defun my-limit (_e) (throw 'out max-lisp-eval-depth))`
      Then `(let ((max-lisp-eval-depth 300) (lisp-eval-depth-reserve 10)) (catch 'out (handler-bind ((error #'my-limit)) (my-endless))))` returns `310`

  Rule: values collects what eval-expression has evaluated, the latest first

    Scenario: Plain eval adds nothing to the list
      Given I evaluate `(setq values nil)`
      And I evaluate `(progn (eval-expression 1) (eval 2))`
      Then `values` returns `(1)`
      And `(progn (eval-expression '(+ 1 2)) values)` returns `(3 1)`
