Feature: Variable Scoping
  Manual: (elisp) Variable Scoping

  Rule: A lexical binding is seen only by the code written inside it
    Manual: (elisp) Lexical Binding

    Scenario: A function defined elsewhere sees the global value
      Given I evaluate `(defun my-get () my-x)`
      Then `(let ((my-x 1)) (my-get))` signals `void-variable`
      When I evaluate `(setq my-x 'global)`
      Then `(let ((my-x 1)) (list my-x (my-get)))` returns `(1 global)`

    Scenario: A parameter is hidden from the functions that are called
      Given I evaluate `(defun my-inner () (boundp 'my-x))`
      Then `(funcall (lambda (my-x) (list my-x (my-inner))) 1)` returns `(1 nil)`

    Scenario: The variable of a handler is lexical too
      Then `(condition-case my-x (car 1) (error (list (car my-x) (boundp 'my-x))))` returns `(wrong-type-argument nil)`

  Rule: A lexical binding outlives the form that made it, where a dynamic one does not

    Scenario: A closure keeps counting after its let has ended
      Given I evaluate `(setq my-tick (let ((n 0)) (lambda () (setq n (1+ n)))))`
      Then `(list (funcall my-tick) (funcall my-tick) (boundp 'n))` returns `(1 2 nil)`

    Scenario: A special variable is not captured
      Given I evaluate `(defvar my-x 'global)`
      Then `(funcall (let ((my-x 'bound)) (lambda () my-x)))` returns `global`

  Rule: A dynamic binding is seen and changed by all code that runs while it lasts
    Manual: (elisp) Dynamic Binding

    Scenario: A called function changes the binding and not the global value
      Given I evaluate `(defvar my-x -99)`
      And I evaluate `(defun my-add () (setq my-x (1+ my-x)))`
      Then `(list (let ((my-x 1)) (my-add) (my-add)) (my-add))` returns `(3 -98)`

    @dynamic-binding
    Scenario: In the old dialect a parameter is visible to other functions
      Given I evaluate `(defun my-get () my-x)`
      Then `(funcall (lambda (my-x) (my-get)) 1)` returns `1`

    @dynamic-binding
    Scenario: In the old dialect a function sees its caller's binding
      Then `(let ((f (let ((a 'maker)) (lambda () a)))) (let ((a 'caller)) (funcall f)))` returns `caller`

    Scenario: One name is dynamic under a local defvar and lexical elsewhere
      Given I evaluate `(let ((a 0)) (defvar my-x) (let ((my-x -99)) (defun my-dynamic () my-x)))`
      And I evaluate `(let ((my-x 'lexical)) (defun my-lexical () my-x))`
      Then `(let ((a 0)) (defvar my-x) (let ((my-x 'dynamic)) (list (my-lexical) (my-dynamic))))` returns `(lexical dynamic)`

  Rule: special-variable-p is true of the variables that are special for good
    Manual: (elisp) Dynamic Binding

    Scenario: A definition with a value counts, and an assignment does not
      Given I evaluate `(progn (defvar my-a nil) (defconst my-b 1) (setq my-c 1))`
      Then `(and (special-variable-p 'my-a) (special-variable-p 'my-b))` returns non-nil
      And `(special-variable-p 'my-c)` returns `nil`

    Scenario: A defvar without a value does not count
      Then `(let ((a 0)) (defvar my-x) (let ((my-x 1)) (list (boundp 'my-x) (special-variable-p 'my-x))))` returns `(t nil)`

  Rule: A variable declared by defvar without a value is void outside its bindings
    Manual: (elisp) Dynamic Binding Tips

    Scenario: The same function works inside a binding and signals outside
      Given I evaluate `(defun my-get () my-x)`
      Then `(let ((a 0)) (defvar my-x) (let ((my-x 1)) (my-get)))` returns `1`
      And `(my-get)` signals `void-variable`

  Rule: lexical-binding belongs to each buffer, and eval takes the dialect from its argument
    Manual: (elisp) Selecting Lisp Dialect

    Scenario: The argument of eval decides whatever the variable says
      Then `(let ((lexical-binding t)) (eval '(let ((my-x 1)) (boundp 'my-x))))` returns `t`
      And `(let ((lexical-binding nil)) (eval '(let ((my-x 1)) (boundp 'my-x)) t))` returns `nil`

    Scenario: Setting the variable affects one buffer
      Given I evaluate `(set-buffer (get-buffer-create "my-other"))`
      Then `(progn (set 'lexical-binding t) (list lexical-binding (local-variable-p 'lexical-binding)))` returns `(t t)`
