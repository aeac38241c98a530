Feature: Hash Table Access
  Manual: (elisp) Hash Access

  Rule: gethash returns the value for a key, or DEFAULT when the key has none

    Scenario: A stored nil is a value, and hides the default
      Given `table` is `(make-hash-table)`
      When I evaluate `(puthash 'empty nil table)`
      Then `(list (gethash 'empty table 'default) (gethash 'missing table 'default) (gethash 'missing table))` returns `(nil default nil)`

    Scenario: Looking a key up does not add it
      Given `table` is `(make-hash-table)`
      When I evaluate `(gethash 'missing table 'default)`
      Then `(hash-table-count table)` returns `0`

    Scenario: nil and zero are keys like any other
      Given `table` is `(make-hash-table)`
      When I evaluate `(puthash nil 'of-nil table)`
      And I evaluate `(puthash 0 'of-zero table)`
      Then `(list (gethash nil table) (gethash 0 table))` returns `(of-nil of-zero)`

  Rule: puthash stores a value under a key, in place of any older one, and returns the value

    Scenario: A second store replaces the first
      Given `table` is `(make-hash-table)`
      Then `(puthash 'key 1 table)` returns `1`
      And `(puthash 'key 2 table)` returns `2`
      And `(list (gethash 'key table) (hash-table-count table))` returns `(2 1)`

    Scenario: The value is stored without being copied
      Given `table` is `(make-hash-table :test 'equal)`
      And `value` is `(list 1)`
      When I evaluate `(puthash 'key value table)`
      Then `(eq (gethash 'key table) value)` returns `t`

    @observed
    Scenario: Replacing a value keeps the key that was there
      Given `table` is `(make-hash-table :test 'equal)`
      And `first` is `(list 1)`
      When I evaluate `(puthash first 1 table)`
      And I evaluate `(puthash (list 1) 2 table)`
      And I evaluate `(maphash (lambda (key value) (note (list (eq key first) value))) table)`
      Then the notes are `((t 2))`

  Rule: remhash removes one key's association, and returns nil whether or not there was one

    Scenario: Only the given key is removed
      Given `table` is `(make-hash-table :test 'equal)`
      When I evaluate `(puthash "a" 1 table)`
      And I evaluate `(puthash "b" 2 table)`
      Then `(list (remhash (copy-sequence "a") table) (remhash "z" table))` returns `(nil nil)`
      And `(list (gethash "a" table 'gone) (gethash "b" table) (hash-table-count table))` returns `(gone 2 1)`

    Scenario: A key can be removed twice and then stored again
      Given `table` is `(make-hash-table)`
      When I evaluate `(progn (puthash 'a 1 table) (remhash 'a table) (remhash 'a table))`
      Then `(hash-table-count table)` returns `0`
      When I evaluate `(puthash 'a 2 table)`
      Then `(list (gethash 'a table) (hash-table-count table))` returns `(2 1)`

  Rule: clrhash empties a table and returns it

    Scenario: The same table is empty and keeps its test
      Given `table` is `(make-hash-table :test 'equal)`
      When I evaluate `(puthash "a" 1 table)`
      Then `(eq (clrhash table) table)` returns `t`
      And `(list (hash-table-count table) (gethash "a" table))` returns `(0 nil)`
      When I evaluate `(puthash "b" 2 table)`
      Then `(gethash (copy-sequence "b") table)` returns `2`

  Rule: maphash calls a function with each key and its value, and returns nil

    Scenario: Each association is visited once, and a removed one never
      Given `table` is `(make-hash-table)`
      And `sum` is `0`
      When I evaluate `(progn (puthash 1 10 table) (puthash 2 100 table) (puthash 3 1000 table) (remhash 2 table))`
      Then `(maphash (lambda (key value) (setq sum (+ sum (- value key)))) table)` returns `nil`
      And `sum` returns `1006`

    Scenario: An association with a nil value is visited too
      Given `table` is `(make-hash-table)`
      When I evaluate `(puthash 'key nil table)`
      And I evaluate `(maphash (lambda (key value) (note (list key value))) table)`
      Then the notes are `((key nil))`

    @observed
    Scenario: Keys come in the order in which they were first stored
      Given `table` is `(make-hash-table)`
      When I evaluate `(mapcar (lambda (key) (puthash key t table)) '(30 z 10 a 20 z))`
      And I evaluate `(maphash (lambda (key value) (note key)) table)`
      Then the notes are `(30 z 10 a 20)`

    @observed
    Scenario: A new key takes the place of the last one removed
      Given `table` is `(make-hash-table)`
      When I evaluate `(mapcar (lambda (key) (puthash key t table)) '(a b c d))`
      And I evaluate `(progn (remhash 'a table) (remhash 'c table) (puthash 'new t table))`
      And I evaluate `(maphash (lambda (key value) (note key)) table)`
      Then the notes are `(b new d)`

  Rule: The function of maphash may set or remove the key that it was called with

    Scenario: Every value is replaced during the walk
      Given `table` is `(make-hash-table)`
      When I evaluate `(progn (puthash 'a 1 table) (puthash 'b 2 table))`
      And I evaluate `(maphash (lambda (key value) (puthash key (* 10 value) table)) table)`
      Then `(list (gethash 'a table) (gethash 'b table))` returns `(10 20)`

    Scenario: Removing the current key skips no other
      Given `table` is `(make-hash-table)`
      When I evaluate `(mapcar (lambda (key) (puthash key key table)) '(1 2 3 4 5))`
      And I evaluate `(maphash (lambda (key value) (if (< key 5) (remhash key table))) table)`
      Then `(list (hash-table-count table) (gethash 5 table))` returns `(1 5)`

  Rule: gethash, puthash, remhash, clrhash and maphash accept nothing but a hash table

    @observed
    Scenario: An alist or nil is not taken for a table
      Then `(gethash 'a '((a . 1)))` signals `(wrong-type-argument hash-table-p ((a . 1)))`
      And `(puthash 'a 1 nil)` signals `(wrong-type-argument hash-table-p nil)`
      And `(remhash 'a [a])` signals `(wrong-type-argument hash-table-p [a])`
      And `(clrhash 1)` signals `(wrong-type-argument hash-table-p 1)`
      And `(maphash #'list 'table)` signals `(wrong-type-argument hash-table-p table)`
