Feature: What Is a Function
  Manual: (elisp) What Is a Function

  Rule: functionp is true of what funcall can call, and of its names

    Scenario: Functions, their names and their aliases count
      Given I evaluate `(defalias 'my-alias 'car)`
      Then `(list (functionp 'car) (functionp (symbol-function 'car)) (functionp (lambda ())) (functionp 'my-alias))` returns `(t t t t)`

    Scenario: Macros, special forms, void names and keyboard macros do not count
      Given I evaluate `(progn (defmacro my-macro () 1) (fset 'my-keys "ab"))`
      Then `(list (functionp 'my-macro) (functionp 'if) (functionp 'my-void) (functionp 'my-keys) (functionp nil) (functionp 1))` returns `(nil nil nil nil nil nil)`

  Rule: func-arity gives the least and the greatest number of arguments

    Scenario: Optional and rest parameters widen the range
      Then `(list (func-arity (lambda ())) (func-arity (lambda (a &optional b c))) (func-arity (lambda (a b &optional c &rest d))))` returns `((0 . 0) (1 . 3) (2 . many))`

    Scenario: Built-in functions and special forms are known by name
      Then `(list (func-arity 'car) (func-arity 'list) (func-arity 'if))` returns `((1 . 1) (0 . many) (2 . unevalled))`

    @observed
    Scenario: A macro has the arity of its expander, and anything else is an error
      Given I evaluate `(defmacro my-macro (a &optional b) a)`
      Then `(func-arity 'my-macro)` returns `(1 . 2)`
      And `(func-arity 'my-void)` signals `(void-function my-void)`
      And `(func-arity 1)` signals `(invalid-function 1)`

  Rule: subrp and subr-arity are about built-in objects, and do not look through a name

    Scenario: The object is built in and its name is not
      Then `(list (subrp (symbol-function 'car)) (subrp (symbol-function 'if)) (subrp 'car) (subrp (lambda ())))` returns `(t t nil nil)`

    Scenario: Only a built-in object has an arity of this kind
      Then `(list (subr-arity (symbol-function 'cons)) (subr-arity (symbol-function 'and)))` returns `((2 . 2) (0 . unevalled))`
      And `(subr-arity 'car)` signals an error
      And `(subr-arity (lambda (a) a))` signals an error

  Rule: compiled-function-p, byte-code-function-p and primitive-function-p tell how a function object is implemented

    @since:29
    Scenario: A primitive is compiled, and is no byte code
      Then `(list (compiled-function-p (symbol-function 'car)) (compiled-function-p 'car) (compiled-function-p (lambda ())) (byte-code-function-p (symbol-function 'car)))` returns `(t nil nil nil)`

    @since:30
    Scenario: A special form is no primitive function
      Then `(list (primitive-function-p (symbol-function 'car)) (primitive-function-p (symbol-function 'if)) (primitive-function-p 'car) (subr-primitive-p (symbol-function 'if)))` returns `(t nil nil t)`

  Rule: interpreted-function-p, closurep and cl-functionp are true of function objects, and not of lists or names

    @since:30
    Scenario: An evaluated lambda differs from a quoted one
      Then `(list (interpreted-function-p (lambda ())) (interpreted-function-p '(lambda ())) (interpreted-function-p (symbol-function 'car)))` returns `(t nil nil)`
      And `(list (closurep (lambda ())) (closurep '(lambda ())) (closurep (symbol-function 'car)))` returns `(t nil nil)`

    @since:30
    Scenario: Only objects count as functions for cl-functionp
      Then `(and (cl-functionp (lambda ())) (cl-functionp (symbol-function 'car)))` returns non-nil
      And `(list (cl-functionp 'car) (cl-functionp '(lambda ())))` returns `(nil nil)`
