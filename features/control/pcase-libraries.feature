Feature: Patterns for Regexps and Types
  Manual: (elisp) pcase Macro

  Background:
    Given I evaluate `(require 'rx)`
    And I evaluate `(require 'cl-lib)`

  Rule: An rx pattern matches a string as string-match does

    Scenario: The regexp may match anywhere in the string
      Then `(mapcar (lambda (v) (pcase v ((rx "b" digit) 'yes) (_ 'no))) '("ab1c" "ab"))` returns `(yes no)`

    @observed
    Scenario: An object other than a string fails without an error
      Then `(mapcar (lambda (v) (pcase v ((rx "b") 'yes) (_ 'no))) '(b 98 "b"))` returns `(no no yes)`

    Scenario: A let binds a variable to a submatch, or to nil
      Then `(pcase "key:42" ((rx (let k (+ alpha)) ":" (let v (+ digit)) (opt (let more "!"))) (list k v more)))` returns `("key" "42" nil)`

    Scenario: A backref may name an earlier let
      Then `(mapcar (lambda (v) (pcase v ((rx bos (let a alpha) "-" (backref a)) a) (_ 'no))) '("x-x" "x-y"))` returns `("x" no)`

  Rule: A cl-type pattern matches the values of a type

    Scenario: A plain type and a range of integers
      Then `(mapcar (lambda (v) (pcase v ((cl-type (integer 0 10)) 'small) ((cl-type integer) 'integer) (_ 'other))) '(0 10 11 "a"))` returns `(small small integer other)`
      And `(pcase "a" ((cl-type string) 'string))` returns `string`
