Feature: Creating Hash Tables
  Manual: (elisp) Creating Hash

  Rule: A hash table maps keys to values, and shares nothing with another table
    Manual: (elisp) Hash Tables

    Scenario: Two tables hold different values for one key
      Given `one` is `(make-hash-table)`
      And `other` is `(make-hash-table)`
      When I evaluate `(puthash 'key 1 one)`
      Then `(list (gethash 'key one) (gethash 'key other))` returns `(1 nil)`

    Scenario: Thousands of keys are all found again
      Given `table` is `(make-hash-table :test 'equal)`
      When I evaluate `(let ((n 0)) (while (< n 2000) (puthash (list n) (* n n) table) (setq n (1+ n))))`
      Then `(list (hash-table-count table) (gethash '(0) table) (gethash '(1999) table) (gethash '(2000) table))` returns `(2000 0 3996001 nil)`

  Rule: make-hash-table compares keys with eql by default: numbers by type and value, all else by identity

    Scenario Outline: A key is found by the same number or symbol only
      Then `(let ((table (make-hash-table))) (puthash <stored> 'found table) (gethash <sought> table))` returns `<result>`

      Examples:
        | stored | sought | result |
        | 'a | 'a | found |
        | 1.5 | (+ 1 0.5) | found |
        | 1 | 1.0 | nil |
        | 0.0 | -0.0 | nil |
        | 0.0e+NaN | 0.0e+NaN | found |
        | 100000000000000000000 | (* 10000000000 10000000000) | found |
        | 9007199254740993 | 9007199254740992 | nil |
        | "a" | (copy-sequence "a") | nil |
        | (list 1) | (list 1) | nil |
        | 'a | (make-symbol "a") | nil |

  Rule: make-hash-table with the test eq tells any two distinct objects apart

    Scenario: Two equal strings are two keys
      Given `table` is `(make-hash-table :test 'eq)`
      And `key` is `(copy-sequence "a")`
      When I evaluate `(puthash key 1 table)`
      And I evaluate `(puthash (copy-sequence "a") 2 table)`
      Then `(list (hash-table-count table) (gethash key table))` returns `(2 1)`

    Scenario: A key is still found after its contents change
      Given `table` is `(make-hash-table :test 'eq)`
      And `key` is `(list 1)`
      When I evaluate `(puthash key 'found table)`
      And I evaluate `(setcar key 2)`
      Then `(gethash key table)` returns `found`

    @observed
    Scenario: Two floats of one value are two keys
      Given `table` is `(make-hash-table :test 'eq)`
      When I evaluate `(puthash (+ 1 0.5) 1 table)`
      And I evaluate `(puthash (+ 1 0.5) 2 table)`
      Then `(hash-table-count table)` returns `2`

  Rule: make-hash-table with the test equal compares keys by their contents

    Scenario Outline: A key is found by an equal object, and by no lookalike
      Then `(let ((table (make-hash-table :test 'equal))) (puthash <stored> 'found table) (gethash <sought> table))` returns `<result>`

      Examples:
        | stored | sought | result |
        | "é" | (copy-sequence "é") | found |
        | '(1 [2 "x"] . 3.0) | (cons 1 (cons (vector 2 "x") 3.0)) | found |
        | #("a" 0 1 (face bold)) | "a" | found |
        | "a" | "A" | nil |
        | "a" | 'a | nil |
        | "1" | 1 | nil |
        | 1 | 1.0 | nil |
        | '(1) | [1] | nil |
        | '(1 2 3 4 5 6 7 8 9 a) | '(1 2 3 4 5 6 7 8 9 b) | nil |
        | '((((((a)))))) | '((((((b)))))) | nil |

  Rule: make-hash-table takes :weakness, which hash-table-weakness shows, with t standing for key-and-value

    Scenario Outline: Each kind of weakness is accepted
      Then `(hash-table-weakness (make-hash-table :weakness <weakness>))` returns `<result>`

      Examples:
        | weakness | result |
        | nil | nil |
        | 'key | key |
        | 'value | value |
        | 'key-or-value | key-or-value |
        | 'key-and-value | key-and-value |
        | t | key-and-value |

    Scenario: Any other weakness is an error
      Then `(make-hash-table :weakness 'keys)` signals an error

  Rule: make-hash-table takes :size as a hint, which sets no limit

    Scenario: A table grows past its size, from zero too
      Given `none` is `(make-hash-table :size 0)`
      And `one` is `(make-hash-table :size 1 :test 'eq)`
      When I evaluate `(mapcar (lambda (key) (puthash key key none) (puthash key key one)) '(a b c))`
      Then `(list (hash-table-count none) (hash-table-count one) (gethash 'a one))` returns `(3 3 a)`

    Scenario: A large table starts out empty
      Then `(hash-table-count (make-hash-table :size 100))` returns `0`

  Rule: make-hash-table rejects arguments that it does not understand

    @observed
    Scenario: An unknown test, weakness or size is named in the error
      Then `(make-hash-table :test 'string=)` signals `(error "Invalid hash table test" string=)`
      And `(make-hash-table :weakness 'keys)` signals `(error "Invalid hash table weakness" keys)`
      And `(make-hash-table :size -1)` signals `(error "Invalid hash table size" -1)`
      And `(make-hash-table :test 5)` signals `(wrong-type-argument symbolp 5)`

    @observed
    Scenario: A keyword must be known, have a value and occur once
      Then `(make-hash-table :colour 'red)` signals `error`
      And `(make-hash-table :test)` signals `error`
      And `(make-hash-table :test 'eq :test 'eq)` signals `error`

    @observed
    Scenario: The older keywords for rehashing are still accepted
      Then `(hash-table-count (make-hash-table :rehash-size 2.0 :rehash-threshold 0.5 :purecopy nil))` returns `0`

  Rule: The reader makes a hash table of #s(hash-table …), whose hash-table-test, hash-table-weakness and data are as written

    Scenario: The data are keys and values in turn, not evaluated
      Given `table` is `#s(hash-table data (a (+ 1 2) b c))`
      Then `(list (hash-table-count table) (gethash 'a table) (gethash 'b table) (gethash 'c table))` returns `(2 (+ 1 2) c nil)`

    Scenario: The properties may come in any order
      Given `table` is `#s(hash-table data ("a" 1) weakness key test equal)`
      Then `(list (hash-table-test table) (hash-table-weakness table))` returns `(equal key)`

    Scenario: Without properties the table is empty and uses eql
      Then `(list (hash-table-count #s(hash-table)) (hash-table-test #s(hash-table)))` returns `(0 eql)`
