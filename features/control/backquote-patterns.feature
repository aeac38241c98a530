Feature: Backquote-Style Patterns
  Manual: (elisp) Backquote Patterns

  Rule: In pcase a backquoted list matches conses of the same shape

    Scenario: The length must be exact
      Then `` (mapcar (lambda (v) (pcase v (`(,a ,b) (list b a)) (_ 'no))) '((1 2) (1) (1 2 3) (1 2 . 3) nil [1 2])) `` returns `((2 1) no no no no no)`

    Scenario: A dotted pattern takes the rest, but needs a cons
      Then `` (mapcar (lambda (v) (pcase v (`(,a . ,b) (list a b)) (_ 'no))) '((1) (1 . 2) (1 2 3) nil)) `` returns `((1 nil) (1 2) (1 (2 3)) no)`

    Scenario: Patterns nest to any depth
      Then `` (pcase '((1 [2 (3)]) 4) (`((,a [,b (,c)]) ,d) (list a b c d))) `` returns `(1 2 3 4)`

  Rule: In pcase a backquoted vector matches a vector of the same length

    Scenario: Other lengths, lists and strings do not match
      Then `` (mapcar (lambda (v) (pcase v (`[,a ,b] (list a b)) (`[] 'empty) (_ 'no))) '([1 2] [1] [1 2 3] (1 2) "ab" [])) `` returns `((1 2) no no no no empty)`
      And `` (pcase [1 [2]] (`[1 [,a]] a)) `` returns `2`

  Rule: In pcase an atom under a backquote matches what is equal to it

    Scenario: A symbol is compared and not bound
      Then `` (mapcar (lambda (v) (pcase v (`(add ,a) a) (_ 'no))) '((add 1) (sub 1))) `` returns `(1 no)`

    Scenario: Keywords, numbers, strings and nil are literal
      Then `` (mapcar (lambda (v) (pcase v (`(:k 1.5 "s" nil) 'yes) (_ 'no))) '((:k 1.5 "s" nil) (:k 1.5 "S" nil) (:k 1.5 "s" t))) `` returns `(yes no no)`

    Scenario: An underscore without a comma is only a symbol
      Then `` (list (pcase '(1) (`(_) 'literal) (`(,_) 'any)) (pcase '(_) (`(_) 'literal))) `` returns `(any literal)`

  Rule: In pcase a comma under a backquote takes any pattern

    Scenario: A test and an alternative apply to their own elements
      Then `` (mapcar (lambda (v) (pcase v (`(,(or 'a 'b) ,(and (pred integerp) n)) n) (_ 'no))) '((a 1) (b 2) (c 3) (a x))) `` returns `(1 2 no no)`

    Scenario: A repeated variable requires the same element
      Then `` (mapcar (lambda (v) (pcase v (`(,a ,a) a) (_ 'no))) '((1 1) (1 2))) `` returns `(1 no)`
