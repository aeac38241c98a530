Feature: The pcase Macro
  Manual: (elisp) pcase Macro

  Rule: pcase runs the body of the first clause whose pattern matches

    Scenario: The expression is evaluated once, and one body runs
      Then `(pcase (note 2) (1 (note 'one)) (2 (note 'a) (note 'b)) (_ (note 'other)))` returns `b`
      And the notes are `(2 a b)`

    Scenario: A body that returns nil still ends the search
      Then `(list (pcase 1 (1 nil) (_ 'other)) (pcase 1 (1) (_ 'other)) (pcase 2 (1 nil) (_ 'other)))` returns `(nil nil other)`

    Scenario: No match gives nil
      Then `(list (pcase 3 (1 'one)) (pcase 3) (pcase 1 (1 'one)))` returns `(nil nil one)`

    @observed
    Scenario: pcase-exhaustive signals when nothing matches
      Then `(pcase-exhaustive 1 (1 'one))` returns `one`
      And `(pcase-exhaustive 2 (1 'one))` signals `error`

  Rule: pcase can choose among strings and lists, which are not eq
    Manual: (elisp) Pattern-Matching Conditional

    Scenario: A new string and a new list match their constants
      Then `(list (pcase (concat "a" "b") ("ab" 1)) (pcase (list 1 2) ('(1 2) 2)))` returns `(1 2)`
      And `(pcase (concat "a" "B") ("ab" 1) (_ 'no))` returns `no`

  Rule: A quoted object, a keyword, an integer or a string matches what is equal to it

    Scenario: Each kind of literal picks its own value
      Then `(mapcar (lambda (v) (pcase v ('a 1) (:k 2) (7 3) ("s" 4) ('[b] 5) ('nil 6) (_ 0))) '(a :k 7 "s" [b] nil b :j))` returns `(1 2 3 4 5 6 0 0)`

    Scenario: Case and the type of a number matter
      Then `(list (pcase "A" ("a" 1) (_ 0)) (pcase 1.0 (1 1) (_ 0)) (pcase (+ 1 0.5) ('1.5 1) (_ 0)))` returns `(0 0 1)`

    @observed
    Scenario: A bare float or vector is no pattern
      Then `(pcase 1.5 (1.5 1))` signals `error`
      And `(pcase [1] ([1] 1))` signals `error`

  Rule: A symbol matches anything and is bound to it, except for the underscore, t and nil

    Scenario: The binding holds only in its clause
      Then `(let ((a 'outer)) (list (pcase 1 (a (list a))) (pcase 1 ((and a 2) a) (_ a)) a))` returns `((1) outer outer)`

    Scenario: The underscore and t match even nil
      Then `(list (pcase nil (_ 1)) (pcase nil (t 2)) (pcase nil (a (list a))))` returns `(1 2 (nil))`

    Scenario: The pattern nil is an error
      Then `(pcase nil (nil 1))` signals an error

  Rule: A symbol that occurs again in a pattern must match the same object

    Scenario: Equal strings are not enough
      Given I evaluate `(defun my-same (pair) (pcase pair ((and (app car a) (app cdr a)) 'same) (_ 'different)))`
      Then `(let ((s "x")) (list (my-same (cons s s)) (my-same (cons s (copy-sequence s))) (my-same '(1 . 1)) (my-same '(1 . 2))))` returns `(same different same different)`

    @erratum
    Scenario: Two floats of the same value count as the same
      Manual says: A repeated symbol is tested with `eq`.
      Emacs does: It is tested with `eql`, so two separate floats of one value give `same`.

      Then `(pcase (cons 1.5 (+ 1 0.5)) ((and (app car a) (app cdr a)) 'same) (_ 'different))` returns `same`

  Rule: A pred pattern matches when its function returns non-nil for the value

    Scenario: The function is a name or a lambda expression
      Then `(mapcar (lambda (v) (pcase v ((pred stringp) 1) ((pred (lambda (n) (= n 42))) 2) (_ 3))) '("a" 42 0))` returns `(1 2 3)`

    Scenario: A call gets the value as its last argument
      Then `(mapcar (lambda (v) (pcase v ((pred (< 5)) 'above) (_ 'no))) '(4 6))` returns `(no above)`

    @since:30
    Scenario: An underscore in a call marks the place of the value
      Then `(mapcar (lambda (v) (pcase v ((pred (< _ 5)) 'below) (_ 'no))) '(4 6))` returns `(below no)`

    Scenario: A function inside not is negated
      Then `(list (pcase 1 ((pred (not stringp)) 'yes) (_ 'no)) (pcase 6 ((pred (not (< 5))) 'yes) (_ 'no)))` returns `(yes no)`

  Rule: An app pattern matches a function's result against another pattern

    Scenario: The result is bound or compared, and may be nil
      Then `(list (pcase '(1 2) ((app length n) n)) (pcase '(1) ((app car 2) 'two) (_ 'no)) (pcase '(1) ((app cdr a) (list a))))` returns `(2 no (nil))`

    Scenario: The function may be a call or a lambda expression
      Then `(pcase 3 ((and (app (- 10) a) (app (lambda (n) (* n n)) b) c) (list a b c)))` returns `(7 9 3)`

  Rule: A guard pattern matches when its expression is non-nil

    Scenario: The expression sees the variables bound before it
      Then `(mapcar (lambda (v) (pcase v ((and n (guard (< 9 n 100))) 'two-digits) (_ 'no))) '(9 10 100))` returns `(no two-digits no)`

    Scenario: The value being matched plays no part
      Then `(list (pcase nil ((guard t) 1) (_ 2)) (pcase t ((guard nil) 1) (_ 2)))` returns `(1 2)`

  Rule: A let pattern matches the value of its own expression

    Scenario: It may bind a variable or fail
      Then `(list (pcase 1 ((and a (let b (+ a 1))) (list a b))) (pcase 1 ((let 1 2) 'yes) (_ 'no)))` returns `((1 2) no)`
      And `(pcase 1 ((let a 2) a))` returns `2`

  Rule: An and pattern tries its parts in order until one fails

    Scenario: A failed test protects the parts after it
      Then `(list (pcase 5 ((and (pred consp) (app car a)) a) (_ 'atom)) (pcase '(5) ((and (pred consp) (app car a)) a)))` returns `(atom 5)`

    Scenario: The parts after a failure are not tried
      Then `(pcase 1 ((and (guard (note 1)) (guard (note nil)) (guard (note 3))) 'yes) (_ 'no))` returns `no`
      And the notes are `(1 nil)`

  Rule: An or pattern tries its parts in order until one matches

    Scenario: Any of several literals will do
      Then `(mapcar (lambda (v) (pcase v ((or 1 'a "s") 'yes) (_ 'no))) '(1 a "s" 2))` returns `(yes yes yes no)`

    Scenario: The first part that matches supplies the bindings
      Then `(pcase 1 ((or (guard (note nil)) (let a (note 2)) (let a (note 3))) a))` returns `2`
      And the notes are `(nil 2)`

    Scenario: A variable of a part that did not match is nil
      Then `(let ((a 'outer) (b 'outer)) (list (pcase 1 ((or (and (pred stringp) a) b) (list a b))) (pcase "s" ((or (and (pred stringp) a) b) (list a b)))))` returns `((nil 1) ("s" nil))`

    @erratum
    Scenario: Using the variables of both parts is no error
      Manual says: The third caveat shows a void-variable error when the body uses a variable of the part that did not match.
      Emacs does: That variable is nil, as the entry for `or` says, and the body returns `(42 nil)`.

      Then `(pcase 42 ((or (and (pred integerp) my-even) my-odd) (list my-even my-odd)))` returns `(42 nil)`

    @observed
    Scenario: A later failure goes back to the next part
      Then `(pcase 0 ((and (or (let a 1) (let a 2)) (guard (= a 2))) a))` returns `2`

  @observed
  Rule: An unknown kind of pattern is an error

    Scenario: The head of the pattern names no kind
      Then `(pcase 1 ((my-unknown 1) 1))` signals `(error "Unknown my-unknown pattern: (my-unknown 1)")`
      And `(pcase 1 ((and 1) 'known))` returns `known`
