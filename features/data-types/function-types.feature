Feature: Function Types
  Manual: (elisp) Function Type

  Rule: A list that starts with lambda can be called without a name

    Scenario: The list may be built at run time
      Then `(funcall (list 'lambda '(x) '(* x 2)) 4)` returns `8`
      And `(apply '(lambda (a b) (list b a)) '(1 2))` returns `(2 1)`

  Rule: A macro is a list of the symbol macro and a function, as symbol-function shows
    Manual: (elisp) Macro Type

    Scenario: defmacro stores such a list
      When I evaluate `(defmacro first-of (a b) a)`
      Then `(car (symbol-function 'first-of))` returns `macro`
      And `(funcall (cdr (symbol-function 'first-of)) 'x 'y)` returns `x`

    Scenario: Such a list is a macro when fset stores it
      When I evaluate `(fset 'quoting '(macro lambda (x) (list 'quote x)))`
      Then `(quoting (+ 1 2))` returns `(+ 1 2)`

  Rule: A primitive from symbol-function satisfies subrp and prints in hash notation
    Manual: (elisp) Primitive Function Type

    Scenario: A function and a special form are both primitives
      Then `(prin1-to-string (symbol-function 'car))` returns `"#<subr car>"`
      And `(list (subrp (symbol-function 'if)) (subrp 'car))` returns `(t nil)`

  @since:30
  Rule: A closure is written as a vector after a hash sign
    Manual: (elisp) Closure Type

    Scenario: What is printed can be read and called
      Then `(aref (prin1-to-string (lambda (x) x)) 1)` returns `91`
      And `(funcall (read (prin1-to-string (lambda (x) (* x 2)))) 4)` returns `8`

  Rule: autoload stores a list that names a file, as symbol-function shows
    Manual: (elisp) Autoload Type

    Scenario: The list starts with the symbol autoload
      When I evaluate `(autoload 'not-yet-here "some-file")`
      Then `(car (symbol-function 'not-yet-here))` returns `autoload`
      And `(nth 1 (symbol-function 'not-yet-here))` returns `"some-file"`

  Rule: make-finalizer makes an object that holds a function for later
    Manual: (elisp) Finalizer Type

    Scenario: The function is not called while the finalizer is held
      Given `calls` is `0`
      And `count-call` is `(lambda () (setq calls (1+ calls)))`
      And `held` is `(make-finalizer count-call)`
      Then `(list (type-of held) calls)` returns `(finalizer 0)`
      And `(funcall count-call)` returns `1`

    @observed @since:30
    Scenario: Only a function is accepted
      Then `(make-finalizer 1)` signals `(wrong-type-argument functionp 1)`

    @observed
    Scenario: A finalizer has no read syntax
      Then `(prin1-to-string (make-finalizer (lambda ())))` returns `"#<finalizer>"`
