Feature: Quoting
  Manual: (elisp) Quoting

  Rule: quote returns its argument without evaluating it

    Scenario: A call and a symbol come back as data
      Then `(list (quote (+ 1 2)) (quote my-void) (quote 5))` returns `((+ 1 2) my-void 5)`

    Scenario: The result is the object in the form and no copy
      Then `(let ((data (list 1))) (eq data (eval (list 'quote data) t)))` returns `t`

    @observed
    Scenario: Any other number of arguments is an error
      Then `(quote)` signals `(wrong-number-of-arguments quote 0)`
      And `(quote a b)` signals `(wrong-number-of-arguments quote 2)`

  Rule: An apostrophe abbreviates a list of quote and the next object

    Scenario: Evaluation takes off one quote only
      Then `(list (car ''a) (cdr ''a) (length '''a))` returns `(quote (a) 2)`

    Scenario: A quote inside a vector or a quoted list stays there
      Then `(list (car (aref ['a] 0)) (car (car '('a))))` returns `(quote quote)`
