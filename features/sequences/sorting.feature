Feature: Sorting and the Standard Order
  Manual: (elisp) Sequence Functions

  Rule: sort orders a list or a vector by a predicate that says whether its first argument goes first

    Scenario Outline: The result has the type of the argument
      Then `(sort <sequence> <predicate>)` returns `<result>`

      Examples:
        | sequence | predicate | result |
        | (list 10 9 1 100 9) | #'< | (1 9 9 10 100) |
        | (vector 10 9 1 100) | #'> | [100 10 9 1] |
        | (list 2 1 3) | (lambda (a b) (and (< a b) 0)) | (1 2 3) |
        | nil | #'< | nil |
        | (vector) | #'< | [] |

    Scenario: A string or a bool-vector cannot be sorted
      Then `(sort (copy-sequence "ba") #'<)` signals an error
      And `(sort (bool-vector t nil) #'eq)` signals an error

    @observed
    Scenario: The error asks for a list or a vector
      Then `(sort "ba" #'<)` signals `(wrong-type-argument list-or-vector-p "ba")`
      And `(sort (cons 2 1) #'<)` signals `(wrong-type-argument listp 1)`

  Rule: sort is stable: elements that the predicate does not order keep their places among themselves

    Scenario: Ties keep their order in a list and in a vector
      Then `(sort (list '(2 a) '(1 b) '(2 c) '(1 d) '(2 e)) (lambda (x y) (< (car x) (car y))))` returns `((1 b) (1 d) (2 a) (2 c) (2 e))`
      And `(sort (vector 1.0 0 1 0.0 -0.0) #'<)` returns `[0 0.0 -0.0 1.0 1]`

    Scenario: A descending run with ties is not simply turned round
      Then `(sort (list 3 2 2.0 1) #'<)` returns `(1 2 2.0 3)`

    Scenario: Ties keep their order in a long sequence
      Given `items` is `nil`
      And I evaluate `(let ((n 0)) (while (< n 100) (setq items (cons (cons 1 n) (cons (cons 0 n) items)) n (1+ n))))`
      And `sorted` is `(sort items (lambda (x y) (< (car x) (car y))))`
      Then `(mapcar (lambda (index) (nth index sorted)) '(0 1 50 99 100 101 150 199))` returns `((0 . 99) (0 . 98) (0 . 49) (0 . 0) (1 . 99) (1 . 98) (1 . 49) (1 . 0))`

  Rule: sort with a predicate as its only other argument works in place

    Scenario: A vector is itself sorted and returned
      Given `items` is `(vector 3 1 2)`
      Then `(eq (sort items #'<) items)` returns `t`
      And `items` returns `[1 2 3]`

    @since:30
    Scenario: The variable that held a list holds the sorted list
      Given `items` is `(list 3 1 2)`
      Then `(eq (sort items #'<) items)` returns `t`
      And `items` returns `(1 2 3)`

    @until:28 @observed
    Scenario: The cells of a list are relinked and keep their elements
      Given `items` is `(list 2 3 1)`
      Then `(sort items #'<)` returns `(1 2 3)`
      And `items` returns `(2 3)`

  Rule: sort without :in-place returns a sorted copy, in the order of value< by default

    @since:30
    Scenario: The argument is left as it was
      Given `items` is `(list 3 1 2)`
      And `array` is `(vector "b" "a")`
      Then `(list (sort items) (sort array :lessp #'value<) (sort items :in-place nil))` returns `((1 2 3) ["a" "b"] (1 2 3))`
      And `(list items array)` returns `((3 1 2) ["b" "a"])`

    @since:30
    Scenario: Even a sorted list is copied
      Given `items` is `(list 1 2)`
      Then `(eq (sort items) items)` returns `nil`

    @since:30
    Scenario: With :in-place the argument itself is sorted
      Given `items` is `(list 3 1 2)`
      And `array` is `(vector 3 1 2)`
      Then `(list (eq (sort items :in-place t) items) (eq (sort array :in-place 'yes) array))` returns `(t t)`
      And `(list items array)` returns `((1 2 3) [1 2 3])`

  Rule: sort compares the values of :key by :lessp, and nil for either means its default

    @since:30
    Scenario Outline: The keys decide, and the elements are returned
      Then `(sort '((2 . a) (1 . c) (3 . b)) <keywords>)` returns `<result>`

      Examples:
        | keywords | result |
        | :key #'cdr | ((2 . a) (3 . b) (1 . c)) |
        | :key #'car :lessp #'> | ((3 . b) (2 . a) (1 . c)) |
        | :lessp #'> :key #'car | ((3 . b) (2 . a) (1 . c)) |
        | :key nil :lessp nil | ((1 . c) (2 . a) (3 . b)) |

    @since:30 @observed
    Scenario: The key of each element is computed once, in order
      When I evaluate `(sort '(3 1 2 0) :key (lambda (x) (note x)))`
      Then the notes are `(3 1 2 0)`

    @since:30 @observed
    Scenario: An unknown keyword or a missing value is an error
      Then `(sort '(2 1) :test #'<)` signals `(error "Invalid keyword argument" :test)`
      And `(sort '(2 1) :key #'car :lessp)` signals `(error "Invalid argument list")`

  Rule: sort with :reverse orders the other way, and is still stable

    @since:30
    Scenario: The order descends, whatever the predicate
      Then `(list (sort '(1 3 2) :reverse t) (sort [1 3 2] :reverse t :lessp #'>) (sort '(1 3 2) :reverse nil))` returns `((3 2 1) [1 2 3] (1 2 3))`

    @since:30
    Scenario: Ties keep their original order
      Then `(sort '((1 a) (2 b) (1 c) (2 d)) :key #'car :reverse t)` returns `((2 b) (2 d) (1 a) (1 c))`

  Rule: value< compares numbers by magnitude, and strings and symbols by their characters

    @since:30
    Scenario Outline: At most one of two atoms comes first
      Then `(list (and (value< <a> <b>) t) (value< <b> <a>))` returns `<result>`

      Examples:
        | a | b | result |
        | 9 | 10 | (t nil) |
        | -1.5 | 1 | (t nil) |
        | 1 | 1.0 | (nil nil) |
        | 1 | 0.0e+NaN | (nil nil) |
        | 1 | 100000000000000000000 | (t nil) |
        | "10" | "9" | (t nil) |
        | "Z" | "a" | (t nil) |
        | "a" | "ab" | (t nil) |
        | "\\uffff" | "😀" | (t nil) |
        | 'apple | 'pear | (t nil) |
        | 'a | (make-symbol "a") | (nil nil) |

  Rule: value< compares lists, vectors and records by their first difference, and puts a prefix first

    @since:30
    Scenario Outline: Length counts only when one side runs out
      Then `(list (and (value< <a> <b>) t) (value< <b> <a>))` returns `<result>`

      Examples:
        | a | b | result |
        | '(1 9 9) | '(2) | (t nil) |
        | '(1 2) | '(1 2 0) | (t nil) |
        | '(1 . 2) | '(1 . 3) | (t nil) |
        | '((1) "a") | '((1) "b") | (t nil) |
        | '(1 2) | '(1 2) | (nil nil) |
        | [1 9] | [2] | (t nil) |
        | [1] | [1 0] | (t nil) |
        | [1 2] | [1.0 2] | (nil nil) |
        | #s(box 1) | #s(box 2) | (t nil) |
        | #s(bag 2) | #s(box 1) | (t nil) |

    @since:30
    Scenario: nil is an empty list among lists and a name among symbols
      Then `(value< nil '(nil))` returns non-nil
      And `(value< 'mil nil)` returns non-nil
      And `(value< 'oil nil)` returns `nil`

    @since:30 @observed
    Scenario: Bool-vectors are compared with nil before t
      Then `(value< (bool-vector nil t) (bool-vector t))` returns `t`
      And `(value< (bool-vector t nil) (bool-vector t))` returns `nil`

    @since:30 @observed
    Scenario: Endless structures end in an error
      Then `(value< (let ((l (list 1))) (setcdr l l)) (let ((l (list 1))) (setcdr l l)))` signals `circular-list`
      And `(value< (let ((l (list 1))) (setcar l l)) (let ((l (list 1))) (setcar l l)))` signals `(error "Maximum depth exceeded in comparison")`

  Rule: value< wants two objects of one type, and leaves those of most other types unordered

    @since:30 @observed
    Scenario: Different types are a mismatch, at any depth that is reached
      Then `(value< 1 "a")` signals `(type-mismatch 1 "a")`
      And `(value< '(1) [1])` signals `(type-mismatch (1) [1])`
      And `(value< '(1 a) '(1 2))` signals `(type-mismatch a 2)`
      And `(value< '(0 a) '(1 2))` returns `t`

    @since:30
    Scenario: Two char-tables are unordered
      Then `(value< (make-char-table 'a) (make-char-table 'b))` returns `nil`
      And `(value< (make-char-table 'b) (make-char-table 'a))` returns `nil`

  Rule: value< orders buffers from get-buffer-create by name, after those that kill-buffer has killed

    @since:30
    Scenario: The name decides until a buffer dies
      Given `late` is `(get-buffer-create "z")`
      And `early` is `(get-buffer-create "a")`
      Then `(value< early late)` returns non-nil
      And `(value< late early)` returns `nil`
      When I evaluate `(kill-buffer late)`
      Then `(value< late early)` returns non-nil
      And `(value< early late)` returns `nil`

  Rule: value< orders markers from make-marker and set-marker by their buffers from get-buffer-create, and then by position

    @since:30
    Scenario: The position counts only within one buffer, filled by set-buffer and insert
      Given I evaluate `(progn (set-buffer (get-buffer-create "a")) (insert "text"))`
      And `low` is `(set-marker (make-marker) 2 (get-buffer-create "a"))`
      And `high` is `(set-marker (make-marker) 4 (get-buffer-create "a"))`
      And `other` is `(set-marker (make-marker) 1 (get-buffer-create "b"))`
      Then `(and (value< low high) (value< high other))` returns non-nil
      And `(list (value< high low) (value< other high))` returns `(nil nil)`

    @since:30 @observed
    Scenario: A marker that points nowhere comes first
      Given `placed` is `(set-marker (make-marker) 1 (get-buffer-create "a"))`
      Then `(list (value< (make-marker) placed) (value< placed (make-marker)))` returns `(t nil)`
