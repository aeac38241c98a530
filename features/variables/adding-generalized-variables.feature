Feature: Adding Generalized Variables
  Manual: (elisp) Adding Generalized Variables

  Rule: gv-define-simple-setter makes setf call a setter with the value as its last argument

    Background:
      Given I evaluate `(defun my-store (a b value) (note (list a b value)) 'stored)`

    Scenario: The setter's own value is returned
      Given I evaluate `(gv-define-simple-setter my-get my-store)`
      Then `(setf (my-get 1 2) 3)` returns `stored`
      And the notes are `((1 2 3))`

    Scenario: With FIX-RETURN the new value is returned, and evaluated once
      Given I evaluate `(gv-define-simple-setter my-get my-store t)`
      Then `(setf (my-get 1 2) (note 3))` returns `3`
      And the notes are `(3 (1 2 3))`

  Rule: gv-define-setter computes the storing form from the forms of the value and the arguments

    Background:
      Given I evaluate `(defun my-second (x) (car (cdr x)))`
      And I evaluate `(gv-define-setter my-second (value x) (list 'setcar (list 'cdr x) value))`

    Scenario: The new place works with setf and push
      Then `(let ((x (list 1 2))) (setf (my-second x) nil) (push 'a (my-second (progn (note 'once) x))) x)` returns `(1 (a))`
      And the notes are `(once)`

    @observed
    Scenario: An alias of the accessor and a macro for it are places too
      Given I evaluate `(progn (defalias 'my-alias 'my-second) (defmacro my-macro (x) (list 'my-second x)))`
      Then `(let ((x (list 1 2)) (y (list 1 2))) (setf (my-alias x) 'a (my-macro y) 'b) (list x y))` returns `((1 a) (1 b))`

  Rule: gv-define-expander hands a function the place's forms, and a continuation for its getter and setter

    Scenario: A place converts on the way in and out
      Given I evaluate `(gv-define-expander my-negated (lambda (do place) (gv-letplace (getter setter) place (funcall do (list '- getter) (lambda (value) (funcall setter (list '- value)))))))`
      Then `(let ((x (list 0))) (setf (my-negated (car x)) 5) x)` returns `(-5)`
      And `(let ((x (list 2 1))) (setf (my-negated (nth 1 x)) -3) x)` returns `(2 3)`

  Rule: gv-letplace gives a macro a form that reads a place, and a function that makes the form to store in it

    Scenario: The parts of the place are evaluated once
      Given I evaluate `(defmacro my-double (place) (gv-letplace (getter setter) place (funcall setter (list '+ getter getter))))`
      Then `(let ((v (vector 1 2)) (a 4)) (my-double (aref v (note 1))) (my-double a) (list v a))` returns `([1 4] 8)`
      And the notes are `(1)`

  Rule: macroexp-let2* takes a test before its bindings, which the manual's examples leave out

    @erratum
    Scenario: The value is evaluated once when the test is given
      Manual says: In its examples the bindings are the first argument of `macroexp-let2*`.
      Emacs does: They are the second, and with nil before them the macro here gives `(1 1)`.

      Given I evaluate `(defmacro my-twice (form) (macroexp-let2* nil ((v form)) (list 'list v v)))`
      Then `(my-twice (note 1))` returns `(1 1)`
      And the notes are `(1)`

  Rule: make-obsolete-generalized-variable leaves a place working

    @since:29 @observed
    Scenario: The marked place still stores, and the mark names its successor
      Given I evaluate `(require 'gv)`
      And I evaluate `(gv-define-simple-setter my-old setcar)`
      And I evaluate `(make-obsolete-generalized-variable 'my-old 'car "1.0")`
      Then `(let ((x (list 1))) (setf (my-old x) 2) x)` returns `(2)`
      And `(get 'my-old 'byte-obsolete-generalized-variable)` returns `(car "1.0")`
