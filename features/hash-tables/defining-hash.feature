Feature: Defining Hash Comparisons
  Manual: (elisp) Defining Hash

  Rule: define-hash-table-test names a way to compare and hash keys, for use as :test

    Scenario: Keys that pass the test are one key
      Given I evaluate `(define-hash-table-test 'same-length (lambda (a b) (= (length a) (length b))) #'length)`
      And `table` is `(make-hash-table :test 'same-length)`
      When I evaluate `(puthash "ab" 1 table)`
      And I evaluate `(puthash [x y] 2 table)`
      Then `(list (hash-table-count table) (gethash '(1 2) table) (gethash "abc" table))` returns `(1 2 nil)`

    Scenario: Keys with one hash code are still told apart by the test
      Given I evaluate `(define-hash-table-test 'colliding #'= (lambda (key) -7))`
      And `table` is `(make-hash-table :test 'colliding)`
      When I evaluate `(progn (puthash 1 'one table) (puthash 2 'two table))`
      Then `(list (gethash 1.0 table) (gethash 2.0 table) (gethash 3 table))` returns `(one two nil)`

    @observed
    Scenario: Keys with different hash codes never meet
      Given I evaluate `(define-hash-table-test 'all-alike (lambda (a b) t) #'length)`
      And `table` is `(make-hash-table :test 'all-alike)`
      When I evaluate `(puthash "a" 1 table)`
      Then `(list (gethash "b" table) (gethash "bb" table))` returns `(1 nil)`

    @observed
    Scenario: A table keeps its functions when the name is defined anew
      Given I evaluate `(define-hash-table-test 'changing #'equal #'length)`
      And `table` is `(make-hash-table :test 'changing)`
      When I evaluate `(puthash "a" 1 table)`
      And I evaluate `(define-hash-table-test 'changing (lambda (a b) t) #'length)`
      Then `(list (gethash (copy-sequence "a") table) (gethash "b" table))` returns `(1 nil)`

    @observed
    Scenario: A hash code need not be an integer
      Given I evaluate `(define-hash-table-test 'by-car (lambda (a b) (equal (car a) (car b))) #'car)`
      And `table` is `(make-hash-table :test 'by-car)`
      When I evaluate `(puthash '("a" 1) 'found table)`
      Then `(gethash (list (copy-sequence "a") 2) table)` returns `found`

  Rule: define-hash-table-test stores its two functions in the name's hash-table-test property

    Scenario: The property lists the test and then the hash function
      When I evaluate `(define-hash-table-test 'contents 'equal 'sxhash-equal)`
      Then `(get 'contents 'hash-table-test)` returns `(equal sxhash-equal)`
      And `(get 'undefined-test 'hash-table-test)` returns `nil`

  Rule: sxhash-equal gives the same integer for objects that are equal

    Scenario Outline: A copy has the hash code of its original
      Then `(list (integerp (sxhash-equal <object>)) (= (sxhash-equal <object>) (sxhash-equal <copy>)))` returns `<result>`

      Examples:
        | object | copy | result |
        | "abc" | (concat "a" "bc") | (t t) |
        | "a" | #("a" 0 1 (face bold)) | (t t) |
        | '(1 ["x"] . 2.5) | (cons 1 (cons (vector "x") 2.5)) | (t t) |
        | 100000000000000000000 | (* 10000000000 10000000000) | (t t) |

    Scenario: sxhash is another name for it
      Then `(= (sxhash (list "a")) (sxhash-equal (list "a")))` returns `t`

    @observed
    Scenario: Simple objects that differ get different codes
      Then `(list (= (sxhash-equal "ab") (sxhash-equal "ba")) (= (sxhash-equal '(1 2)) (sxhash-equal '(1 3))))` returns `(nil nil)`

    @observed
    Scenario: A circular list has a hash code too
      Then `(integerp (sxhash-equal (let ((l (list 'a 'b))) (setcar (cdr l) l) (setcdr (cdr l) l))))` returns `t`

  Rule: sxhash-eq depends on which object it is given, and not on what that contains

    Scenario: Changing an object leaves its code alone
      Given `object` is `(list 1)`
      And `code` is `(sxhash-eq object)`
      When I evaluate `(setcar object 2)`
      Then `(list (integerp code) (= (sxhash-eq object) code))` returns `(t t)`

    @observed
    Scenario: Two equal lists have different codes
      Given `one` is `(list 1)`
      And `other` is `(list 1)`
      Then `(= (sxhash-eq one) (sxhash-eq other))` returns `nil`

  Rule: sxhash-eql hashes floats and bignums by value, and other objects by identity

    Scenario: Numbers computed apart have one code
      Then `(= (sxhash-eql 1.5) (sxhash-eql (+ 1 0.5)))` returns `t`
      And `(= (sxhash-eql 100000000000000000000) (sxhash-eql (* 10000000000 10000000000)))` returns `t`

    Scenario: Changing a string leaves its code alone
      Given `object` is `(copy-sequence "a")`
      And `code` is `(sxhash-eql object)`
      When I evaluate `(aset object 0 ?b)`
      Then `(list (integerp code) (= (sxhash-eql object) code))` returns `(t t)`
