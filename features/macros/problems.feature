Feature: Common Problems Using Macros
  Manual: (elisp) Problems with Macros

  Rule: What a macro's body does happens at expansion, and what it returns happens at evaluation
    Manual: (elisp) Wrong Time

    Scenario: Expanding runs the body and not the expansion
      Given I evaluate `(defmacro my-m () (note 'early) '(note 'late))`
      And I evaluate `(setq my-form (macroexpand '(my-m)))`
      Then the notes are `(early)`
      And `(eval my-form t)` returns `late`
      And the notes are `(early late)`

  Rule: A macro's argument is evaluated each time the expansion reaches it
    Manual: (elisp) Argument Evaluation

    Scenario: A limit in the test of a loop is computed in every round
      Given I evaluate `(defmacro my-for (var final) (list 'let (list (list var 0)) (list 'while (list '< var final) (list 'setq var (list '1+ var))) var))`
      Then `(my-for i (note 2))` returns `2`
      And the notes are `(2 2 2)`

    Scenario: An argument that the expansion binds is computed once
      Given I evaluate `(defmacro my-square (form) (list 'let (list (list 'v form)) '(* v v)))`
      Then `(my-square (note 3))` returns `9`
      And the notes are `(3)`

  Rule: A variable that an expansion binds captures the caller's, unless it is uninterned
    Manual: (elisp) Surprising Local Vars

    Scenario: An interned name hides the caller's variable
      Given I evaluate `(defmacro my-with (form) (list 'let '((top 'macro)) form))`
      Then `(let ((top 'caller)) (my-with top))` returns `macro`

    Scenario: An uninterned symbol of the same name hides nothing
      Given I evaluate `(defmacro my-with (form) (let ((v (make-symbol "top"))) (list 'let (list (list v ''macro)) (list 'list v form))))`
      Then `(let ((top 'caller)) (my-with top))` returns `(macro caller)`

  Rule: A macro that calls eval on an argument does so outside the caller's context
    Manual: (elisp) Eval During Expansion

    @dynamic-binding
    Scenario: With dynamic binding the macro's parameter hides the caller's variable
      Given I evaluate `(defmacro my-m (my-a) (list 'quote (eval my-a)))`
      And I evaluate `(setq my-x 'b my-a 'c)`
      Then `(list (my-m my-x) (my-m my-a))` returns `(b my-a)`

    Scenario: The caller's lexical variables are not there yet
      Given I evaluate `(defmacro my-m (a) (eval a t))`
      Then `(eval '(let ((my-local 1)) (my-m my-local)) t)` signals `void-variable`

  Rule: The interpreter expands a macro call each time it evaluates it
    Manual: (elisp) Repeated Expansion

    Scenario: A call in a loop is expanded in every round
      Given I evaluate `(defmacro my-m () (note 'expanded) nil)`
      And I evaluate `(let ((i 0)) (while (< i 2) (my-m) (setq i (1+ i))))`
      Then the notes are `(expanded expanded)`

    @dynamic-binding
    Scenario: An object that the macro constructs is new at each call of a function
      Given I evaluate `(defmacro my-empty () (list 'quote (list nil)))`
      And I evaluate `(defun my-f (a) (let ((cell (my-empty))) (if a (setcar cell a)) cell))`
      Then `(list (my-f 1) (my-f nil))` returns `((1) (nil))`

    @dynamic-binding
    Scenario: An interpreted function sees a macro that is redefined later
      Given I evaluate `(progn (defmacro my-m () 1) (defun my-f () (my-m)))`
      Then `(list (my-f) (progn (defmacro my-m () 2) (my-f)))` returns `(1 2)`
