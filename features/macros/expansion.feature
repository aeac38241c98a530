Feature: Expansion of a Macro Call
  Manual: (elisp) Expansion

  Background:
    Given I evaluate `(defmacro my-inc (var) (list 'setq var (list '1+ var)))`
    And I evaluate `(defmacro my-bump (var) (list 'my-inc var))`
    And I evaluate `(defmacro my-both (a b) (list 'progn (list 'my-inc a) (list 'my-inc b)))`

  Rule: A macro's body runs as a function's does, and its value is then evaluated

    Scenario: The body runs before any part of the expansion
      Given I evaluate `(defmacro my-m (form) (note (list 'saw form)) form)`
      Then `(my-m (note 1))` returns `1`
      And the notes are `((saw (note 1)) 1)`

    Scenario: A macro may expand to a call of itself
      Given I evaluate `(defmacro my-count (&rest forms) (if forms (list '1+ (cons 'my-count (cdr forms))) 0))`
      Then `(my-count a b c)` returns `3`

  Rule: macroexpand expands a form until it is no longer a macro call

    Scenario: The result of one macro is expanded in turn
      Then `(macroexpand '(my-bump r))` returns `(setq r (1+ r))`

    Scenario: Calls inside the result are left alone
      Then `(macroexpand '(my-both r s))` returns `(progn (my-inc r) (my-inc s))`

    Scenario: Anything else is returned as given
      Then `(let ((form (list 'car '(my-inc r)))) (eq form (macroexpand form)))` returns `t`
      And `(list (macroexpand 'my-inc) (macroexpand 5) (macroexpand nil) (macroexpand '(my-void 1)))` returns `(my-inc 5 nil (my-void 1))`

    Scenario: A function from defsubst is not expanded
      Given I evaluate `(defsubst my-inline (a) (car a))`
      Then `(macroexpand '(my-inline b))` returns `(my-inline b)`

    @observed
    Scenario: Expansion stops when a macro returns the very form that called it
      Given I evaluate `(progn (setq my-form (list 'my-m)) (defmacro my-m () (note 1) my-form))`
      Then `(macroexpand my-form)` returns `(my-m)`
      And the notes are `(1)`

  Rule: macroexpand-1 takes a single step

    Scenario: A result that is a macro call stays one
      Then `(macroexpand-1 '(my-bump r))` returns `(my-inc r)`

    Scenario: A form that is no macro call is unchanged
      Then `(list (macroexpand-1 '(car (my-inc r))) (macroexpand-1 'a))` returns `((car (my-inc r)) a)`

    @observed
    Scenario: Following an alias is a step of its own
      Given I evaluate `(fset 'my-alias 'my-inc)`
      Then `(list (macroexpand-1 '(my-alias r)) (macroexpand '(my-alias r)))` returns `((my-inc r) (setq r (1+ r)))`

  Rule: macroexpand-all expands the macro calls at every depth

    Scenario: Calls in an expansion and in arguments are expanded
      Then `(macroexpand-all '(list (my-both r s)))` returns `(list (progn (setq r (1+ r)) (setq s (1+ s))))`

    Scenario: A form with no macro call comes back eq
      Then `(let ((form '(let ((a (f 1)) b) (cond (a b)) #'(lambda (c) c)))) (eq form (macroexpand-all form)))` returns `t`

    Scenario: Quoted data and vectors hold no calls
      Then `(macroexpand-all '(list '(my-inc a) [(my-inc a)] (my-inc a)))` returns `(list '(my-inc a) [(my-inc a)] (setq a (1+ a)))`

    Scenario: A binding of let is no call, although its value may be
      Then `(macroexpand-all '(let ((my-inc (my-inc a))) (my-inc b)))` returns `(let ((my-inc (setq a (1+ a)))) (setq b (1+ b)))`
      And `(macroexpand-all '(let* ((my-inc a)) (my-inc b)))` returns `(let* ((my-inc a)) (setq b (1+ b)))`

    Scenario: A clause of cond is no call, although its parts may be
      Then `(macroexpand-all '(cond (my-inc a) ((my-inc a) (my-inc b))))` returns `(cond (my-inc a) ((setq a (1+ a)) (setq b (1+ b))))`

    Scenario: A parameter list and the head of a handler are no calls
      Then `(macroexpand-all '#'(lambda (my-inc a) (my-inc a)))` returns `#'(lambda (my-inc a) (setq a (1+ a)))`
      And `(macroexpand-all '(condition-case e (my-inc a) (my-inc (my-inc b))))` returns `(condition-case e (setq a (1+ a)) (my-inc (setq b (1+ b))))`

    Scenario: The given form is not modified
      Then `(let ((form (list 'list (list 'my-inc 'a)))) (macroexpand-all form) form)` returns `(list (my-inc a))`

  Rule: The ENVIRONMENT of macroexpand, macroexpand-1 and macroexpand-all shadows the defined macros

    Scenario: An entry replaces a macro at each step
      Then `(macroexpand '(my-bump r) (list (cons 'my-inc (lambda (a) (list 'local a)))))` returns `(local r)`

    Scenario: An entry may define a new macro
      Then `(macroexpand-1 '(my-new r) (list (cons 'my-new (lambda (a) (list 'my-inc a)))))` returns `(my-inc r)`
      And `(macroexpand-all '(list (my-new r)) (list (cons 'my-new (lambda (a) (list 'my-inc a)))))` returns `(list (setq r (1+ r)))`

    @observed
    Scenario: An entry with no function stops the expansion of that name
      Then `(macroexpand '(my-bump r) '((my-inc)))` returns `(my-inc r)`
