Feature: Backquote
  Manual: (elisp) Backquote

  Rule: Without a comma a backquote acts as quote does

    Scenario: Lists, symbols and vectors stay as written
      Then `` (list `(a (+ 2 3)) `a `5 `[a (b)] `() `(a . b)) `` returns `((a (+ 2 3)) a 5 [a (b)] nil (a . b))`
      And `` `(car x) `` returns `(car x)`

  Rule: A comma puts the value of a form into the structure

    Scenario: The value is one element, even if it is a list or nil
      Then `` `(a ,(+ 2 3) ,(list 1 2) ,nil) `` returns `(a 5 (1 2) nil)`

    Scenario: A comma works at any depth, and under a quote
      Then `` `(1 (2 (3 ,(+ 4 5))) ',(+ 1 1)) `` returns `(1 (2 (3 9)) '2)`

    Scenario: A comma after a dot gives the tail
      Then `` (list `(1 . ,(+ 1 1)) `(1 . ,(list 2 3)) `(,(+ 1 1) . b)) `` returns `((1 . 2) (1 2 3) (2 . b))`

    @observed
    Scenario: A comma works inside a vector, and right after the backquote
      Then `` (list `[a ,(+ 1 2) (,(+ 2 2))] `(a . [,(+ 1 1)]) `,(+ 1 2)) `` returns `([a 3 (4)] (a . [2]) 3)`

    @observed
    Scenario: The forms are evaluated once each, from left to right
      Then `` `(,(note 1) (,(note 2)) ,@(note '(3)) . ,(note 4)) `` returns `(1 (2) 3 . 4)`
      And the notes are `(1 2 (3) 4)`

    @observed
    Scenario: A comma with two forms, or outside a backquote, is an error
      Then `` (eval (list '\` (list (list '\, 1 2))) t) `` signals `error`
      And `(eval (list '\, 1) t)` signals `void-function`

  Rule: A comma and an at sign splice the elements of a list into the list around it

    Scenario: A splice may come first, in the middle or last
      Then `` (let ((l '(2 3))) (list `(,@l 4) `(1 ,@l 4 ,@l) `((,@l)))) `` returns `((2 3 4) (1 2 3 4 2 3) ((2 3)))`

    Scenario: Splicing nil adds nothing, and inner lists stay whole
      Then `` (list `(1 ,@nil 2) `(,@nil) `(0 ,@'((1 2) 3))) `` returns `((1 2) nil (0 (1 2) 3))`

    Scenario: The spliced list is not changed by what follows it
      Then `` (let ((l (list 1 2))) `(,@l 3) l) `` returns `(1 2)`

    @observed
    Scenario: A splice works in a vector and before a dot
      Then `` (list `[1 ,@(list 2 3) 4] `(,@(list 1 2) . 3)) `` returns `([1 2 3 4] (1 2 . 3))`

    @observed
    Scenario: Only a final splice shares its list with the result
      Then `` (let ((l (list 1))) (list (eq l (cdr `(0 ,@l))) (eq l `(,@l 2)))) `` returns `(t nil)`

    @observed
    Scenario: A final splice may be any object, and an earlier one must be a sequence
      Then `` (list `(1 ,@2) `(,@[1 2] 3)) `` returns `((1 . 2) (1 2 3))`
      And `` `(,@2 1) `` signals `wrong-type-argument`

  @observed
  Rule: In nested backquotes each comma belongs to the innermost backquote that has none

    Scenario: One comma waits for the inner backquote
      Then `` (eval ` `(a ,(note 1) ,,(note 2)) t) `` returns `(a 1 2)`
      And the notes are `(2 1)`

    Scenario: A comma, a quote and a comma carry an outer value inside
      Then `` (let ((v 'b)) (eval ` `(a ,',v) t)) `` returns `(a b)`

    Scenario: A backquote inside a comma starts afresh
      Then `` `(a ,(car `(,(+ 1 2)))) `` returns `(a 3)`

  @observed
  Rule: A backquote makes new conses for the parts that hold a comma

    Scenario: Two evaluations give lists that are not eq
      Given I evaluate `` (defun my-f (a) `(,a b)) ``
      Then `(list (eq (my-f 1) (my-f 1)) (my-f 1))` returns `(nil (1 b))`
      And `(progn (setcar (my-f 1) 9) (my-f 2))` returns `(2 b)`
