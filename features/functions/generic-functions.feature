Feature: Generic Functions
  Manual: (elisp) Generic Functions

  Rule: cl-defgeneric defines a function whose body is the default method

    Scenario: A method takes over for its own type
      Given I evaluate `(cl-defgeneric my-f (a) "Doc." (:method ((a string)) 'string) 'default)`
      And I evaluate `(cl-defmethod my-f ((a integer)) 'integer)`
      Then `(list (my-f 1) (my-f "a") (my-f 1.0))` returns `(integer string default)`

    Scenario: Without a body an argument that no method takes is an error
      Given I evaluate `(progn (cl-defgeneric my-f (a)) (cl-defmethod my-f ((a integer)) a))`
      Then `(my-f 1)` returns `1`
      And `(my-f "a")` signals an error

    @observed
    Scenario: The errors of dispatch name the function and the arguments
      Given I evaluate `(progn (cl-defmethod my-f ((a integer)) (cl-call-next-method)) (cl-defmethod my-f :before ((a string)) 1))`
      Then `(my-f 'a)` signals `(cl-no-applicable-method my-f a)`
      And `(my-f "a")` signals `(cl-no-primary-method my-f "a")`
      And `(condition-case e (my-f 1) (error (car e)))` returns `cl-no-next-method`

  Rule: cl-defmethod specializes on a type, on an eql value or on the head of a list, and the most specific method runs

    Scenario: A type covers its descendants
      Given I evaluate `(progn (cl-defmethod my-f ((a number)) 'number) (cl-defmethod my-f ((a sequence)) 'sequence) (cl-defmethod my-f ((a array)) 'array) (cl-defmethod my-f ((a symbol)) 'symbol))`
      Then `(mapcar 'my-f '(1 1.0 (1) "a" [1] a t))` returns `(number number sequence array array symbol symbol)`

    Scenario: The order of definition does not matter
      Given I evaluate `(progn (cl-defmethod my-f ((a (eql 1))) 'one) (cl-defmethod my-f ((a integer)) 'integer) (cl-defmethod my-f (a) 'any) (cl-defmethod my-f ((a null)) 'null) (cl-defmethod my-f ((a symbol)) 'symbol))`
      Then `(mapcar 'my-f '(1 2 1.0 nil a))` returns `(one integer any null symbol)`

    Scenario: A head is more specific than a cons
      Given I evaluate `(progn (cl-defmethod my-f ((a (head x))) 'head) (cl-defmethod my-f ((a cons)) 'cons) (cl-defmethod my-f (a) 'any))`
      Then `(mapcar 'my-f '((x 1) (y x) x))` returns `(head cons any)`

    @observed
    Scenario: The form after eql is evaluated
      Given I evaluate `(progn (cl-defmethod my-f ((a (eql (+ 1 2)))) 'three) (cl-defmethod my-f ((a (eql 'x))) 'x))`
      Then `(list (my-f 3) (my-f 'x))` returns `(three x)`

    Scenario: A method with the same specializers replaces the old one, unless it has an :extra label
      Given I evaluate `(progn (cl-defmethod my-f (a) (note 'old)) (cl-defmethod my-f (a) (note 'new)) (cl-defmethod my-f :extra "more" (a) (note 'extra) (cl-call-next-method)))`
      And I evaluate `(my-f 1)`
      Then the notes are `(extra new)`

    Scenario: A specializer after &context tests an expression at each call
      Given I evaluate `(progn (defvar my-x nil) (cl-defmethod my-f (a &context (my-x (eql t))) 'on) (cl-defmethod my-f (a) 'off))`
      Then `(list (my-f 1) (let ((my-x t)) (my-f 1)))` returns `(off on)`

    @observed
    Scenario: An unknown type and a plain function are refused
      Given I evaluate `(defun my-plain (a) a)`
      Then `(cl-defmethod my-f ((a my-unknown)) 1)` signals `error`
      And `(cl-defmethod my-plain ((a integer)) 1)` signals `error`

  Rule: Methods on several arguments are compared from the left, or as :argument-precedence-order says

    Scenario: The first argument decides by default
      Given I evaluate `(progn (cl-defgeneric my-f (a b)) (cl-defmethod my-f ((a integer) (b number)) 'first) (cl-defmethod my-f ((a number) (b integer)) 'second))`
      Then `(list (my-f 1 1) (my-f 1.0 1))` returns `(first second)`

    Scenario: The declared order puts the second argument first
      Given I evaluate `(progn (cl-defgeneric my-f (a b) (:argument-precedence-order b a)) (cl-defmethod my-f ((a integer) (b number)) 'first) (cl-defmethod my-f ((a number) (b integer)) 'second))`
      Then `(list (my-f 1 1) (my-f 1 1.0))` returns `(second first)`

  Rule: The :around methods run first, then the :before methods, the primary method, and the :after methods in reverse

    Background:
      Given I evaluate `(progn (cl-defmethod my-f ((a number)) (note 'primary)) (cl-defmethod my-f :before ((a number)) (note 'before-number)) (cl-defmethod my-f :before ((a integer)) (note 'before-integer)))`
      And I evaluate `(progn (cl-defmethod my-f :after ((a number)) (note 'after-number)) (cl-defmethod my-f :after ((a integer)) (note 'after-integer)))`

    Scenario: The primary method gives the value
      Then `(my-f 1)` returns `primary`
      And the notes are `(before-integer before-number primary after-number after-integer)`

    Scenario: An :around method decides whether the others run
      Given I evaluate `(cl-defmethod my-f :around ((a float)) (if (> a 0) (list (cl-call-next-method)) 'skipped))`
      Then `(list (my-f -1.0) (my-f 1.0))` returns `(skipped (primary))`
      And the notes are `(before-number primary after-number)`

  Rule: cl-call-next-method runs the next most specific method, and cl-next-method-p tells whether there is one

    Scenario: The original arguments are passed on unless others are given
      Given I evaluate `(cl-defmethod my-f ((a number)) (list 'number a))`
      And I evaluate `(cl-defmethod my-f ((a integer)) (setq a 0) (list (cl-call-next-method) (cl-call-next-method 2.5)))`
      Then `(my-f 1)` returns `((number 1) (number 2.5))`

    Scenario: Only the last method has no next one
      Given I evaluate `(progn (cl-defmethod my-f ((a number)) (cl-next-method-p)) (cl-defmethod my-f ((a integer)) (cl-next-method-p)))`
      Then `(my-f 1)` returns non-nil
      And `(my-f 1.0)` returns `nil`

    @observed
    Scenario: Outside a method there is nothing to call
      Then `(cl-call-next-method)` signals `error`
