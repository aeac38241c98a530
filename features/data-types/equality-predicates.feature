Feature: Equality Predicates
  Manual: (elisp) Equality Predicates

  Rule: eq holds only for one and the same object

    Scenario Outline: Symbols and fixnums are eq by name and value, and no other contents count
      Then `<form>` returns `<result>`

      Examples:
        | form                                   | result |
        | (eq 'foo 'foo)                         | t |
        | (eq 536870911 (1+ 536870910))          | t |
        | (eq 1 1.0)                             | nil |
        | (eq (make-symbol "foo") 'foo)          | nil |
        | (eq (list 1) (list 1))                 | nil |
        | (eq (vector 1) (vector 1))             | nil |
        | (eq (concat "a" "b") (concat "a" "b")) | nil |
        | (let ((x (list 1))) (eq x x))          | t |

    @observed
    Scenario: A float is eq to itself, even a NaN
      Then `(let ((x 0.0e+NaN)) (eq x x))` returns `t`

  Rule: equal compares numbers by type and value, as eql does

    Scenario Outline: Type and sign count, and size does not
      Then `(equal <a> <b>)` returns `<result>`

      Examples:
        | a                     | b                           | result |
        | 1                     | 1.0                         | nil |
        | 1.5                   | (+ 1 0.5)                   | t |
        | 0.0                   | -0.0                        | nil |
        | 0.0e+NaN              | 0.0e+NaN                    | t |
        | 100000000000000000000 | (* 10000000000 10000000000) | t |
        | 9007199254740992      | 9007199254740993            | nil |

  Rule: equal compares conses, vectors and records part by part

    Scenario Outline: Kind, length and every part must agree
      Then `(equal '<a> '<b>)` returns `<result>`

      Examples:
        | a           | b           | result |
        | (1 (2 "a")) | (1 (2 "a")) | t |
        | (1 2)       | (1 2 3)     | nil |
        | (1 . 2)     | (1 . 3)     | nil |
        | [(1) 3]     | [(1) 3]     | t |
        | [1 2]       | [1]         | nil |
        | [1]         | [1 nil]     | nil |
        | [1]         | (1)         | nil |
        | []          | nil         | nil |
        | #s(a [1])   | #s(a [1])   | t |
        | #s(a 1)     | #s(b 1)     | nil |
        | #s(a 1)     | [a 1]       | nil |
        | (1)         | (1.0)       | nil |

    Scenario: Tables from make-char-table are compared by their entries
      Given `a` is `(make-char-table 'x)`
      And `b` is `(make-char-table 'x)`
      Then `(list (equal a b) (progn (aset a ?a 1) (equal a b)) (progn (aset b ?a 1) (equal a b)))` returns `(t nil t)`

    Scenario: Markers from point-marker and make-marker are compared by their places
      Then `(list (equal (point-marker) (point-marker)) (equal (point-marker) (make-marker)))` returns `(t nil)`

    @observed
    Scenario: A long list is no deep recursion
      Then `(let (a b (n 0)) (while (< n 5000) (setq a (cons n a) b (cons n b) n (1+ n))) (equal a b))` returns `t`

    @observed
    Scenario: Two circular lists are an error, though each equals itself
      Then `(let ((a (read "#1=(1 . #1#)"))) (equal a a))` returns `t`
      And `(equal (read "#1=(1 . #1#)") (read "#1=(1 . #1#)"))` signals `circular-list`

  Rule: equal compares strings and bool-vectors by their contents

    Scenario Outline: Case and length count, and properties do not
      Then `(equal <a> <b>)` returns `<result>`

      Examples:
        | a        | b                | result |
        | "asdf"   | "asdf"           | t |
        | "asdf"   | "ASDF"           | nil |
        | "a"      | "a\\0"           | nil |
        | "a"      | #("a" 0 1 (p 1)) | t |
        | "a"      | [97]             | nil |
        | "a"      | 'a               | nil |
        | "é"      | "e\\u0301"       | nil |
        | #&2"\\1" | #&2"\\1"         | t |
        | #&2"\\1" | #&3"\\1"         | nil |

    Scenario: After string-to-multibyte only ASCII text is still equal
      Then `(equal "a" (string-to-multibyte "a"))` returns `t`
      And `(equal "\351" (string-to-multibyte "\351"))` returns `nil`
      And `(equal "\351" "é")` returns `nil`

  Rule: equal takes any other object only for itself

    Scenario: Hash tables and symbols are not compared by contents
      Then `(equal (read "#s(hash-table)") (read "#s(hash-table)"))` returns `nil`
      And `(equal (make-symbol "a") (make-symbol "a"))` returns `nil`
      And `(let ((h (read "#s(hash-table)"))) (equal (list h) (list h)))` returns `t`

  Rule: equal-including-properties also wants the same text properties

    Scenario Outline: Values and ranges count, at any depth, and order does not
      Then `(equal-including-properties '<a> '<b>)` returns `<result>`

      Examples:
        | a                    | b                    | result |
        | "a"                  | "a"                  | t |
        | "a"                  | "b"                  | nil |
        | "a"                  | #("a" 0 1 (p 1))     | nil |
        | #("a" 0 1 (p 1))     | #("a" 0 1 (p 2))     | nil |
        | #("a" 0 1 (p 1 q 2)) | #("a" 0 1 (q 2 p 1)) | t |
        | #("ab" 0 1 (p 1))    | #("ab" 0 2 (p 1))    | nil |
        | (["a"])              | ([#("a" 0 1 (p 1))]) | nil |
        | (1.5 a)              | (1.5 a)              | t |
