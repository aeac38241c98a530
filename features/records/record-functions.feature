Feature: Record Functions
  Manual: (elisp) Record Functions

  Rule: recordp tells records from all else

    Scenario Outline: Neither a vector nor a hash table is a record
      Then `(recordp '<object>)` returns `<result>`

      Examples:
        | object         | result |
        | #s(a)          | t |
        | #s(a 1)        | t |
        | [a]            | nil |
        | (a)            | nil |
        | nil            | nil |
        | #s(hash-table) | nil |

  Rule: record makes a new record of its arguments

    Scenario: The slots are the arguments themselves, in order
      Then `(record 'foo 23 [bar baz] "rats")` returns `#s(foo 23 [bar baz] "rats")`
      And `(let ((x (list 1))) (eq (aref (record 'foo x) 1) x))` returns `t`

    Scenario: The type alone is enough, but is needed
      Then `(record 'foo)` returns `#s(foo)`
      And `(eq (record 'foo) (record 'foo))` returns `nil`
      And `(record)` signals an error

  Rule: make-record fills LENGTH slots after the type

    Scenario Outline: The type slot comes on top of the length
      Then `(make-record 'foo <length> 'Z)` returns `<result>`

      Examples:
        | length | result |
        | 0      | #s(foo) |
        | 1      | #s(foo Z) |
        | 3      | #s(foo Z Z Z) |

    Scenario: All slots hold the same object
      Then `(let ((r (make-record 'foo 2 (list 1)))) (eq (aref r 1) (aref r 2)))` returns `t`

    @observed
    Scenario Outline: The length must be a whole number
      Then `(make-record 'foo <length> 0)` signals `<result>`

      Examples:
        | length | result |
        | -1     | (wrong-type-argument wholenump -1) |
        | 1.0    | (wrong-type-argument wholenump 1.0) |
        | nil    | (wrong-type-argument wholenump nil) |
