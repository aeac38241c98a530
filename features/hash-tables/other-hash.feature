Feature: Other Hash Table Functions
  Manual: (elisp) Other Hash

  Rule: hash-table-p is true of hash tables alone

    Scenario: An alist or a vector is no hash table
      Then `(hash-table-p (make-hash-table))` returns non-nil
      And `(hash-table-p '((a . 1)))` returns `nil`
      And `(list (hash-table-p [0]) (hash-table-p nil))` returns `(nil nil)`

  Rule: copy-hash-table makes an independent table of the same keys and values

    Scenario: A change to either table does not reach the other
      Given `table` is `(make-hash-table)`
      When I evaluate `(puthash 'a 1 table)`
      And I evaluate `(setq copy (copy-hash-table table))`
      And I evaluate `(progn (puthash 'a 2 copy) (puthash 'b 3 table))`
      Then `(list (gethash 'a table) (gethash 'a copy) (gethash 'b table) (gethash 'b copy))` returns `(1 2 3 nil)`

    Scenario: The keys and values themselves are shared
      Given `table` is `(make-hash-table :test 'eq)`
      And `key` is `(list 'key)`
      When I evaluate `(puthash key (list 'value) table)`
      Then `(eq (gethash key (copy-hash-table table)) (gethash key table))` returns `t`

    Scenario: The copy has the same test and weakness
      Given `copy` is `(copy-hash-table (make-hash-table :test 'equal :weakness 'value))`
      Then `(list (hash-table-test copy) (hash-table-weakness copy))` returns `(equal value)`

  Rule: hash-table-count is the number of associations that a table has now

    Scenario: The count follows stores and removals
      Given `table` is `(make-hash-table :size 10)`
      Then `(hash-table-count table)` returns `0`
      When I evaluate `(progn (puthash 'a nil table) (puthash 'b 1 table) (puthash 'b 2 table))`
      Then `(hash-table-count table)` returns `2`
      When I evaluate `(remhash 'a table)`
      Then `(hash-table-count table)` returns `1`

  Rule: hash-table-test and hash-table-weakness return what the table was made with

    Scenario Outline: The defaults are eql and no weakness
      Then `(let ((table <table>)) (list (hash-table-test table) (hash-table-weakness table)))` returns `<result>`

      Examples:
        | table | result |
        | (make-hash-table) | (eql nil) |
        | (make-hash-table :test 'eq :weakness 'key) | (eq key) |
        | (make-hash-table :weakness 'key-or-value :test 'equal) | (equal key-or-value) |

  Rule: hash-table-size is the room that a table has, which is at least its count

    Scenario: The room grows with the contents
      Given `table` is `(make-hash-table :size 1)`
      When I evaluate `(mapcar (lambda (key) (puthash key t table)) '(a b c d e))`
      Then `(list (hash-table-count table) (>= (hash-table-size table) 5))` returns `(5 t)`

    @observed
    Scenario: A new table has the size that was asked for
      Then `(hash-table-size (make-hash-table :size 40))` returns `40`

    @observed @since:30
    Scenario: A table without a size has no room until it is used
      Given `table` is `(make-hash-table)`
      Then `(hash-table-size table)` returns `0`
      When I evaluate `(puthash 'a 1 table)`
      Then `(hash-table-size table)` returns `6`
