Feature: A Simple Example of a Macro
  Manual: (elisp) Simple Macro

  Rule: A macro gets the name of a variable, and so can expand to a form that sets it

    Scenario: The expansion increments the caller's variable
      Given I evaluate `(defmacro my-inc (var) (list 'setq var (list '1+ var)))`
      Then `(let ((a 1)) (list (my-inc a) (my-inc a) a))` returns `(2 3 3)`
      And `(macroexpand '(my-inc b))` returns `(setq b (1+ b))`

  Rule: macrop tells macros from everything else

    Scenario: A macro's name, an alias of it and a macro object are macros
      Given I evaluate `(progn (defmacro my-m ()) (fset 'my-alias 'my-m))`
      Then `(list (macrop 'my-m) (macrop 'my-alias) (macrop (cons 'macro (lambda () 1))))` returns `(t t t)`

    Scenario: Functions, special forms and data are not macros
      Then `(mapcar #'macrop (list 'car 'if 'my-void nil 1 (lambda () 1)))` returns `(nil nil nil nil nil nil)`

    @observed
    Scenario: A name that autoload declares as a macro counts before it is loaded
      Given I evaluate `(progn (autoload 'my-m "my-missing" nil nil 'macro) (autoload 'my-f "my-missing"))`
      Then `(list (not (macrop 'my-m)) (not (macrop 'my-f)))` returns `(nil t)`
