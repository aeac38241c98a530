Feature: Building Cons Cells and Lists
  Manual: (elisp) Building Lists

  Rule: cons makes a new cell that holds its two arguments themselves

    Scenario: The second argument need not be a list
      Then `(list (cons 1 '(2)) (cons 1 nil) (cons 1 2) (cons nil nil))` returns `((1 2) (1) (1 . 2) (nil))`

    Scenario: Each call gives a new cell around the same objects
      Given `part` is `(list 1)`
      Then `(eq (cons 1 2) (cons 1 2))` returns `nil`
      And `(list (eq (car (cons part nil)) part) (eq (cdr (cons nil part)) part))` returns `(t t)`

  Rule: list makes a new list of its arguments, which always ends in nil

    Scenario: A list among the arguments stays one element
      Then `(list 1 '(2 3))` returns `(1 (2 3))`
      And `(list nil)` returns `(nil)`
      And `(list)` returns `nil`

    Scenario: A list given through apply is copied
      Given `items` is `(list 1 2)`
      Then `(eq (apply #'list items) items)` returns `nil`

  Rule: make-list repeats one object LENGTH times

    Scenario: The length may be zero
      Then `(make-list 3 'a)` returns `(a a a)`
      And `(make-list 0 'a)` returns `nil`

    Scenario: All elements are the same object
      Given `items` is `(make-list 2 (list 'a))`
      When I evaluate `(setcar (car items) 'changed)`
      Then `items` returns `((changed) (changed))`

    @observed
    Scenario: The length must be a natural number
      Then `(make-list -1 'a)` signals `(wrong-type-argument wholenump -1)`
      And `(make-list 2.0 'a)` signals `(wrong-type-argument wholenump 2.0)`

  Rule: append makes a list of the elements of lists, vectors, strings and bool-vectors

    Scenario Outline: Each kind of sequence gives its elements
      Then `(append <arguments>)` returns `<result>`

      Examples:
        | arguments | result |
        | '(a b) nil '((c)) '(d) | (a b (c) d) |
        | [a b] "cd" nil | (a b 99 100) |
        | "é€😀" nil | (233 8364 128512) |
        | "\\377" nil | (255) |
        | (bool-vector t nil) nil | (t nil) |
        | [] "" '(a) | (a) |

    Scenario: No arguments give the empty list
      Then `(append)` returns `nil`

    Scenario: An argument before the last must be a proper sequence
      Then `(append 'a '(b))` signals an error
      And `(append '(a . b) '(c))` signals an error

    @observed
    Scenario: The error names the atom that is in the way
      Then `(append 1 nil)` signals `(wrong-type-argument sequencep 1)`
      And `(append '(a . b) nil)` signals `(wrong-type-argument listp b)`

    @observed
    Scenario: A circular argument before the last is detected
      Then `(append (let ((l (list 'a 'b))) (setcdr (cdr l) l)) nil)` signals `circular-list`

  Rule: append copies every argument but the last, which becomes the final cdr as it is

    Scenario: The result shares the last argument only
      Given `front` is `(list 1)`
      And `back` is `(list 2)`
      And `joined` is `(append front back)`
      Then `(list (eq joined front) (eq (cdr joined) back))` returns `(nil t)`
      And `front` returns `(1)`

    Scenario: A final nil forces a copy, whose elements are shared
      Given `items` is `(list (list 1))`
      Then `(eq (append items nil) items)` returns `nil`
      And `(eq (car (append items nil)) (car items))` returns `t`

    Scenario Outline: A last argument that is no list is not spread
      Then `(append <arguments>)` returns `<result>`

      Examples:
        | arguments | result |
        | '(a) 'b | (a . b) |
        | '(a) [b] | (a . [b]) |
        | '(a) "b" | (a . "b") |
        | '(a) '(b . c) | (a b . c) |
        | nil nil "ab" | "ab" |
        | 5 | 5 |

  Rule: copy-tree copies every cons cell, in both directions, and shares all else

    Scenario: Nested cells are new and leaves are the same
      Given `leaf` is `(copy-sequence "leaf")`
      And `tree` is `(cons (list leaf) (cons 2 3))`
      And `copy` is `(copy-tree tree)`
      Then `copy` returns `(("leaf") 2 . 3)`
      And `(list (eq (car copy) (car tree)) (eq (cdr copy) (cdr tree)) (eq (car (car copy)) leaf))` returns `(nil nil t)`

    Scenario: A cell that occurs twice is copied twice
      Given `part` is `(list 1)`
      And `copy` is `(copy-tree (list part part))`
      Then `(eq (nth 0 copy) (nth 1 copy))` returns `nil`

  Rule: copy-tree goes into vectors and records only when its second argument is non-nil

    Scenario: A vector is shared by default and copied on request
      Given `tree` is `(vector (list 1))`
      Then `(eq (copy-tree tree) tree)` returns `t`
      And `(copy-tree tree t)` returns `[(1)]`
      And `(list (eq (copy-tree tree t) tree) (eq (aref (copy-tree tree t) 0) (aref tree 0)))` returns `(nil nil)`

    Scenario: Vectors are copied as elements and as a final cdr
      Given `tree` is `(cons (vector 1) (vector 2))`
      And `copy` is `(copy-tree tree t)`
      Then `(list copy (eq (car copy) (car tree)) (eq (cdr copy) (cdr tree)))` returns `(([1] . [2]) nil nil)`

    @since:30
    Scenario: A record is copied with its slots
      Given `tree` is `(record 'box (list 1))`
      Then `(copy-tree tree t)` returns `#s(box (1))`
      And `(list (eq (copy-tree tree) tree) (eq (aref (copy-tree tree t) 1) (aref tree 1)))` returns `(t nil)`

  Rule: flatten-tree lists the non-nil leaves of a tree of conses from left to right

    Scenario Outline: Dotted ends are leaves, nil vanishes and vectors stay whole
      Then `(flatten-tree <tree>)` returns `<result>`

      Examples:
        | tree | result |
        | '(1 ((2) 3) 4) | (1 2 3 4) |
        | '((1 . 2) . 3) | (1 2 3) |
        | '(nil (nil) 1 nil) | (1) |
        | '([1 (2)] "ab") | ([1 (2)] "ab") |
        | 'a | (a) |
        | nil | nil |

  Rule: ensure-list returns a list as it is, and wraps anything else in one

    Scenario Outline: Only an atom other than nil is wrapped
      Then `(ensure-list <object>)` returns `<result>`

      Examples:
        | object | result |
        | 'a | (a) |
        | [a] | ([a]) |
        | nil | nil |
        | '(a . b) | (a . b) |

    Scenario: A list is not copied
      Given `items` is `(list 1)`
      Then `(eq (ensure-list items) items)` returns `t`

  Rule: number-sequence counts from FROM by SEPARATION, up to and including TO

    Scenario Outline: The last number is TO or the one before it
      Then `(number-sequence <arguments>)` returns `<result>`

      Examples:
        | arguments | result |
        | 2 5 | (2 3 4 5) |
        | 1 7 3 | (1 4 7) |
        | 1 6 3 | (1 4) |
        | 3 -3 -3 | (3 0 -3) |
        | 5 2 -2 | (5 3) |
        | 5 2 | nil |
        | 2 5 -1 | nil |

    Scenario: The numbers may go beyond the fixnums
      Then `(number-sequence 2305843009213693951 2305843009213693953)` returns `(2305843009213693951 2305843009213693952 2305843009213693953)`

  Rule: number-sequence gives FROM alone when TO is nil or the same number, and otherwise rejects a step of zero

    Scenario: A step of zero is harmless when there is nowhere to go
      Then `(list (number-sequence 3) (number-sequence 3 nil 0) (number-sequence 3 3.0 0))` returns `((3) (3) (3))`

    Scenario: A step of zero would never arrive
      Then `(number-sequence 1 2 0)` signals an error
      And `(number-sequence 2 1 0.0)` signals an error

  Rule: number-sequence computes each element from FROM by multiplication, so that rounding errors do not add up

    Scenario: The last of eleven tenths is exactly one
      Then `(nth 10 (number-sequence 0.0 1.0 0.1))` returns `1.0`
      And `(nth 6 (number-sequence 0.0 1.0 0.1))` returns `0.6000000000000001`

    Scenario: A float limit does not make the elements floats
      Then `(number-sequence 1 3.5)` returns `(1 2 3)`
      And `(number-sequence 0.5 3)` returns `(0.5 1.5 2.5)`

    @observed
    Scenario: An integer FROM stays an integer under a float step
      Then `(number-sequence 1 2 0.5)` returns `(1 1.5 2.0)`
