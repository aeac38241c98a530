Feature: Indenting Macros
  Manual: (elisp) Indenting Macros

  Rule: An indent declaration sets the macro's lisp-indent-function property

    Scenario: A number, defun and a function name are stored unevaluated
      Given I evaluate `(progn (defmacro my-a () (declare (indent 2))) (defmacro my-b () (declare (indent defun))) (defmacro my-c () "Doc." (declare (indent my-indenter))))`
      Then `(mapcar (lambda (name) (get name 'lisp-indent-function)) '(my-a my-b my-c))` returns `(2 defun my-indenter)`

    Scenario: Nil or no declaration leaves no property
      Given I evaluate `(progn (defmacro my-a () (declare (indent nil))) (defmacro my-b ()) (defmacro my-c () (declare (indent 0))))`
      Then `(mapcar (lambda (name) (get name 'lisp-indent-function)) '(my-a my-b my-c))` returns `(nil nil 0)`
