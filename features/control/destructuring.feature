Feature: Destructuring with pcase Patterns
  Manual: (elisp) Destructuring with pcase Patterns

  Rule: pcase-let binds the variables of each pattern to the parts of a value

    Scenario: Lists, vectors and plain variables can be mixed
      Then `` (pcase-let ((`(,a . ,b) '(1 2)) (`[,c] [3]) (d 4)) (note a) (list a b c d)) `` returns `(1 (2) 3 4)`
      And the notes are `(1)`

    Scenario: Every expression is evaluated before any variable is bound
      Then `` (let ((a 'outer)) (pcase-let ((`(,a) (note '(inner))) (`(,b) (note (list a)))) (list a b))) `` returns `(inner outer)`
      And the notes are `((inner) (outer))`

    Scenario: Literals and the length of a list are not checked
      Then `` (list (pcase-let ((`(add ,a ,b) '(sub 1))) (list a b)) (pcase-let ((`(,a) '(1 2))) a)) `` returns `((1 nil) 1)`

    Scenario: A vector that is too short is an error
      Then `` (pcase-let ((`[,a ,b] [1])) (list a b)) `` signals an error

    @observed
    Scenario: An atom in place of a list gives nil for each part
      Then `` (pcase-let ((`(,a ,b) 5)) (list a b)) `` returns `(nil nil)`

    @observed
    Scenario: An or pattern still chooses among its parts
      Then `` (mapcar (lambda (v) (pcase-let (((or `(1 ,a) `(2 ,_ ,a)) v)) a)) '((1 x) (2 y z))) `` returns `(x z)`

  Rule: pcase-let* matches each pattern before it evaluates the next expression

    Scenario: A later expression uses an earlier variable
      Then `` (let ((a 'outer)) (pcase-let* ((`(,a) '((1 2))) (`(,_ ,b) a)) (list a b))) `` returns `((1 2) 2)`

    Scenario: A name that comes again is bound anew
      Then `` (pcase-let* ((`(,a) '(1)) (`(,a) (list (+ a 1)))) a) `` returns `2`

  Rule: pcase-dolist takes each element of a list apart in turn

    Scenario: The body runs once for each element
      Given I evaluate `` (pcase-dolist (`(,k . ,v) '((a . 1) (b . 2))) (note v) (note k)) ``
      Then the notes are `(1 a 2 b)`

    Scenario: An element that does not match is not skipped
      Given I evaluate `` (pcase-dolist (`(x ,v) '((x 1) (y 2) (x))) (note v)) ``
      Then the notes are `(1 2 nil)`

    Scenario: With a plain variable it is dolist
      Then `(pcase-dolist (a '(1 2)) (note a))` returns `nil`
      And the notes are `(1 2)`

  Rule: pcase-setq assigns to the variables of a pattern

    Scenario: Existing variables are set and not bound
      Then `` (let ((a 1) (b 2)) (pcase-setq `(,a ,b) (list b a)) (list a b)) `` returns `(2 1)`

    Scenario: Several pairs are assigned one after another
      Then `` (let (a b c) (pcase-setq `(,a) '(1) `[,b] (vector (+ a 1)) c (+ b 1)) (list a b c)) `` returns `(1 2 3)`

    @observed
    Scenario: A pattern without a value is an error
      Then `(let (a) (pcase-setq a 1 a))` signals `(wrong-number-of-arguments pcase-setq 3)`

  Rule: pcase-lambda makes a function whose parameters may be patterns

    Scenario: Patterns and plain parameters can be mixed
      Then `` (funcall (pcase-lambda (`(,k . ,v) n) (vector k (* v n))) '(foo . 2) 10) `` returns `[foo 20]`

    Scenario: Optional and rest parameters may be patterns too
      Given I evaluate `` (setq my-f (pcase-lambda (a &optional `(,b) &rest `(,c . ,_)) "Doc." (list a b c))) ``
      Then `(list (funcall my-f 1) (funcall my-f 1 '(2) 3 4))` returns `((1 nil nil) (1 2 3))`
