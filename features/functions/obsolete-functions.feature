Feature: Obsolete Functions
  Manual: (elisp) Obsolete Functions

  Rule: make-obsolete only marks a function, and define-obsolete-function-alias also makes it an alias

    Scenario: An obsolete function keeps its own definition
      Given I evaluate `(progn (defun my-old () 1) (defun my-new () 2) (make-obsolete 'my-old 'my-new "1.0"))`
      Then `(my-old)` returns `1`

    Scenario: An obsolete alias calls its successor and has its own doc string
      Given I evaluate `(define-obsolete-function-alias 'my-old 'car "1.0" "Doc.")`
      Then `(list (my-old '(2)) (documentation 'my-old))` returns `(2 "Doc.")`

    @observed
    Scenario: The mark is on the alias, and holds the successor and the version
      Then `(make-obsolete 'my-a "use less." "1.0")` returns `my-a`
      When I evaluate `(define-obsolete-function-alias 'my-b 'my-c "2.0")`
      Then `(list (get 'my-a 'byte-obsolete-info) (get 'my-b 'byte-obsolete-info) (get 'my-c 'byte-obsolete-info))` returns `(("use less." nil "1.0") (my-c nil "2.0") nil)`

  Rule: set-advertised-calling-convention does not change how a function can be called

    Background:
      Given I evaluate `(defun my-f (a &optional b) (list a b))`
      And I evaluate `(set-advertised-calling-convention 'my-f '(a) "1.0")`

    Scenario: The argument that is not advertised still works
      Then `(my-f 1 2)` returns `(1 2)`
      And `(my-f 1)` returns `(1 nil)`

    @since:29 @observed
    Scenario: The convention can be read back from the function object
      Then `(list (get-advertised-calling-convention (symbol-function 'my-f)) (get-advertised-calling-convention (lambda (a) a)))` returns `((a) t)`
