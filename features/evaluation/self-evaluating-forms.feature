Feature: Self-Evaluating Forms
  Manual: (elisp) Self-Evaluating Forms

  Rule: An object that is neither a list nor a symbol evaluates to itself

    Scenario: Numbers, characters and strings stand for themselves
      Then `(list 25 -1.5 ?a "foo")` returns `(25 -1.5 97 "foo")`
      And `(eval (eval 123 t) t)` returns `123`

    Scenario: The result is the same object and no copy
      Then `(let ((s (copy-sequence "ab"))) (eq s (eval s t)))` returns `t`
      And `(let ((v (vector 1))) (eq v (eval v t)))` returns `t`

    Scenario: A record, which looks like no other form, evaluates to itself
      Then `(let ((r (record 'note 1))) (eq r (eval r t)))` returns `t`

  Rule: The elements of a vector are not evaluated

    Scenario: A call and a void variable inside a vector stay as written
      Then `[(note 1) my-void 'a]` returns `[(note 1) my-void (quote a)]`
      And `(vector (note 2))` returns `[2]`
      And the notes are `(2)`
