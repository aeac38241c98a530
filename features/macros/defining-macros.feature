Feature: Defining Macros
  Manual: (elisp) Defining Macros

  Rule: A macro object is a cons of the symbol macro and a function

    Scenario: defmacro stores one in the function cell, as symbol-function shows
      Given I evaluate `(defmacro my-m (a) (list 'quote a))`
      Then `(list (car (symbol-function 'my-m)) (funcall (cdr (symbol-function 'my-m)) 'b))` returns `(macro 'b)`

    Scenario: An object that fset stores works as a macro
      Given I evaluate `(fset 'my-m (cons 'macro (lambda (a b) (list b a))))`
      Then `(my-m 1 1+)` returns `2`

    Scenario: The function may be a symbol
      Given I evaluate `(fset 'my-m '(macro . list))`
      Then `(my-m + 1 2)` returns `3`

    @observed
    Scenario: A macro cannot be called as a function
      Given I evaluate `(defmacro my-m (a) a)`
      Then `(funcall 'my-m 1)` signals `(invalid-function my-m)`

  Rule: The parameters of defmacro are those of a function

    Scenario: Optional and rest parameters take the forms that are left
      Given I evaluate `(defmacro my-m (a &optional b &rest c) (list 'quote (list a b c)))`
      Then `(list (my-m x) (my-m x (y)) (my-m x y z (w)))` returns `((x nil nil) (x (y) nil) (x y (z (w))))`

    Scenario: Too few or too many arguments are an error
      Given I evaluate `(defmacro my-m (a) a)`
      Then `(my-m)` signals an error
      And `(my-m 1 2)` signals an error

    @observed
    Scenario: A parameter list cannot take its arguments apart
      Then `(progn (defmacro my-m ((a b)) a) (my-m (1 2)))` signals an error

  Rule: A doc string and a declare form may come before the body of defmacro

    Scenario: documentation returns the string, and neither is part of the body
      Given I evaluate `(defmacro my-m (a) "Do it." (declare (indent 1)) (list '1+ a))`
      Then `(list (documentation 'my-m) (my-m 1))` returns `("Do it." 2)`

    @observed
    Scenario: A lone string is the expansion, and an empty body expands to nil
      Given I evaluate `(progn (defmacro my-m () "text") (defmacro my-n ()))`
      Then `(list (my-m) (my-n))` returns `("text" nil)`

  Rule: defmacro replaces whatever definition the name had

    Scenario: A function becomes a macro, and then another
      Given I evaluate `(progn (defun my-m (a) a) (defmacro my-m (a) (list 'quote a)))`
      Then `(my-m (+ 1 2))` returns `(+ 1 2)`
      When I evaluate `(defmacro my-m (a) (list '- a))`
      Then `(my-m (+ 1 2))` returns `-3`
