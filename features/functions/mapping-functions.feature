Feature: Mapping Functions
  Manual: (elisp) Mapping Functions

  Rule: mapcar returns a new list of the results for each element of any sequence but a char-table

    Scenario: The elements are visited in order
      Then `(mapcar 'note '(1 2 3))` returns `(1 2 3)`
      And the notes are `(1 2 3)`

    Scenario: Every kind of sequence gives a list
      Then `(list (mapcar '1+ [1 2]) (mapcar '1+ "aé") (mapcar '1+ nil) (mapcar '1+ ""))` returns `((2 3) (98 234) nil nil)`

    Scenario: A bool-vector gives one too
      Then `(mapcar 'not #&2"\1")` returns `(nil t)`

    Scenario: The original list is not reused
      Then `(let ((x (list 1 2))) (mapcar '1+ x) x)` returns `(1 2)`

    Scenario: A char-table is refused
      Then `(mapcar 'list (make-char-table 'test))` signals an error

    @observed
    Scenario: A dotted list is refused before any call
      Then `(mapcar 'note '(1 2 . 3))` signals `(wrong-type-argument listp 3)`
      And `(mapcar 'note 5)` signals `(wrong-type-argument sequencep 5)`
      And `(mapcar 'note '(4))` returns `(4)`
      And the notes are `(4)`

    @observed
    Scenario: A list that is cut during the walk ends the walk
      Given I evaluate `(setq my-list (list 1 2 3))`
      Then `(mapcar (lambda (a) (setcdr my-list nil) a) my-list)` returns `(1)`

  Rule: mapc calls a function on each element and returns the sequence itself

    Scenario: The results are dropped
      Then `(let ((x (vector 1 2))) (eq x (mapc 'note x)))` returns `t`
      And `(mapc 'list '(1 2))` returns `(1 2)`
      And the notes are `(1 2)`

  Rule: mapcan joins the results by altering them

    Scenario: Empty results leave no trace
      Then `(mapcan (lambda (n) (if (> n 1) (list n n))) [1 2 0 3])` returns `(2 2 3 3)`

    Scenario: The first result becomes the whole list
      Then `(let* ((a (list 1)) (b (list 2)) (all (mapcan 'car (list (list a) (list b))))) (list a (eq all a) (eq (cdr all) b)))` returns `((1 2) t t)`

  Rule: mapconcat joins the results into a string, with the separator between them

    Scenario: The separator is not put at the ends
      Then `(list (mapconcat 'symbol-name '(a b c) ", ") (mapconcat 'symbol-name '(a) ", ") (mapconcat 'symbol-name nil ", "))` returns `("a, b, c" "a" "")`

    Scenario: Results and the separator may be lists or vectors of characters
      Then `(list (mapconcat 'list "ab" [?- ?-]) (mapconcat 'vector "ab" '(?+)))` returns `("a--b" "a+b")`

    Scenario: An empty result is still separated
      Then `(mapconcat 'car '(("a") (nil) ("") ("b")) "-")` returns `"a---b"`

    @since:29
    Scenario: The separator may be omitted
      Then `(mapconcat 'symbol-name [a b])` returns `"ab"`

    Scenario: A result that is no sequence is an error
      Then `(mapconcat '1+ '(1 2) "")` signals an error
