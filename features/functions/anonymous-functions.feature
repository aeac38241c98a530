Feature: Anonymous Functions
  Manual: (elisp) Anonymous Functions

  Rule: lambda and function make a closure of a lambda expression, where quote leaves a list

    Scenario: Only the unquoted forms see the lexical variable
      Given I evaluate `(setq my-x 'global)`
      Then `(let ((my-x 'lexical)) (list (funcall (lambda () my-x)) (funcall (function (lambda () my-x))) (funcall #'(lambda () my-x)) (funcall '(lambda () my-x))))` returns `(lexical lexical lexical global)`

    @dynamic-binding
    Scenario: Under dynamic binding nothing is captured
      Given I evaluate `(setq my-x 'global)`
      Then `(funcall (let ((my-x 'bound)) (function (lambda () my-x))))` returns `global`

  Rule: function returns a symbol as it is

    Scenario: The name is not looked up
      Then `(list (function car) (function my-void))` returns `(car my-void)`

    @observed
    Scenario: It takes exactly one argument
      Then `(function car cdr)` signals `wrong-number-of-arguments`
