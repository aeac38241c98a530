Feature: The seq Library: Mapping and Searching
  Manual: (elisp) Sequence Functions

  Background:
    Given I evaluate `(require 'seq)`

  Rule: seq-do calls a function on each element in turn, and returns the sequence

    Scenario: The calls are in order and their values are dropped
      Then `(seq-do (lambda (x) (note x) 'dropped) [a b c])` returns `[a b c]`
      And the notes are `(a b c)`

  Rule: seq-doseq runs its body with a variable bound to each element

    Scenario: Lists, vectors and strings are walked in order
      When I evaluate `(seq-doseq (x '(a b)) (note x))`
      And I evaluate `(seq-doseq (x [c]) (note x) (note 'again))`
      And I evaluate `(seq-doseq (x "d") (note x))`
      And I evaluate `(seq-doseq (x nil) (note 'never))`
      Then the notes are `(a b c again 100)`
      And `(let ((x 'outer)) (seq-doseq (x '(a)) x) x)` returns `outer`

  Rule: seq-map and seq-map-indexed return a list of results, whatever the sequence

    Scenario: A vector or a string gives a list
      Then `(list (seq-map #'1+ [1 2]) (seq-map #'1+ "a") (seq-map #'1+ []))` returns `((2 3) (98) nil)`

    Scenario: The index is the second argument and starts at zero
      Then `(seq-map-indexed #'cons [a b c])` returns `((a . 0) (b . 1) (c . 2))`

  Rule: seq-mapn maps over several sequences together, until the shortest ends

    Scenario Outline: The shortest sequence may stand anywhere
      Then `(seq-mapn #'list <sequences>)` returns `<result>`

      Examples:
        | sequences | result |
        | '(1 2) | ((1) (2)) |
        | '(1 2 3) [a b] | ((1 a) (2 b)) |
        | [a] '(1 2) "xy" | ((a 1 120)) |
        | '(1 2) nil | nil |

    @observed
    Scenario: A circular list supplies as many elements as are needed
      Then `(seq-mapn #'cons '(a b c) (let ((l (list 0 1))) (setcdr (cdr l) l)))` returns `((a . 0) (b . 1) (c . 0))`

  Rule: seq-mapcat joins the sequences that a function returns, into a list or into TYPE

    Scenario: The results are joined one level deep
      Then `(seq-mapcat (lambda (x) (vector x (list x))) '(1 2))` returns `(1 (1) 2 (2))`
      And `(seq-mapcat (lambda (x) (list x x)) "ab" 'string)` returns `"aabb"`
      And `(seq-mapcat #'list '(1 2) 'vector)` returns `[1 2]`

  Rule: seq-filter lists the elements that pass a test, and seq-remove those that fail it

    Scenario Outline: The results are lists in the original order
      Then `(list (seq-filter <test> <sequence>) (seq-remove <test> <sequence>))` returns `<result>`

      Examples:
        | test | sequence | result |
        | #'integerp | '(1 a 2 b) | ((1 2) (a b)) |
        | #'symbolp | [nil 1 a] | ((nil a) (1)) |
        | (lambda (c) (and (> c ?a) 0)) | "abc" | ((98 99) (97)) |
        | #'integerp | [] | (nil nil) |

  Rule: seq-keep lists the non-nil results of a function

    @since:29
    Scenario: The results are kept, and not the elements
      Then `(seq-keep #'car [(1) (nil 2) (0) nil])` returns `(1 0)`
      And `(seq-keep #'car '(nil))` returns `nil`

  Rule: seq-reduce folds from the left, passing the result so far and then an element

    Scenario: The nesting shows the direction and the order of arguments
      Then `(seq-reduce #'list [a b c] 'start)` returns `(((start a) b) c)`

    Scenario: An empty sequence gives the initial value without a call
      Then `(seq-reduce (lambda (a b) 'called) nil 'start)` returns `start`
      And `(seq-reduce (lambda (a b) 'called) '(1) 'start)` returns `called`

  Rule: seq-some returns the first non-nil result of a test, and seq-find the element that gave it

    Scenario: The result and the element differ
      Then `(seq-some #'cdr [(a) (b . 1) (c . 2)])` returns `1`
      And `(seq-find #'cdr [(a) (b . 1) (c . 2)])` returns `(b . 1)`

    Scenario: Without a match they give nil or the default
      Then `(list (seq-some #'cdr '((a))) (seq-find #'cdr '((a))) (seq-find #'cdr '((a)) 'default))` returns `(nil nil default)`

    Scenario: A nil element that matches is returned, and not the default
      Then `(seq-find #'null '(1 nil) 'default)` returns `nil`

    @observed
    Scenario: No element is tested after the first match
      When I evaluate `(seq-some (lambda (x) (note x)) '(nil 1 2))`
      And I evaluate `(seq-find (lambda (x) (note x)) [nil 3 4])`
      Then the notes are `(nil 1 nil 3)`

  Rule: seq-every-p is true unless some element fails the test

    Scenario: One failure is enough, and an empty sequence has none
      Then `(seq-every-p #'integerp [1 2])` returns non-nil
      And `(seq-every-p #'integerp nil)` returns non-nil
      And `(list (seq-every-p #'integerp '(a 1)) (seq-every-p #'integerp '(1 a)))` returns `(nil nil)`

    @observed
    Scenario: The value is t, and testing stops at a failure
      Then `(seq-every-p #'1+ '(1 2))` returns `t`
      When I evaluate `(seq-every-p (lambda (x) (note x)) '(1 nil 2))`
      Then the notes are `(1 nil)`

  Rule: seq-count counts the elements that pass a test

    Scenario: Any non-nil result counts, and none gives zero
      Then `(seq-count #'car '((0) (nil) (a)))` returns `2`
      And `(seq-count #'symbolp "abc")` returns `0`

  Rule: seq-min and seq-max return the extreme number of a sequence

    Scenario: Integers, floats and characters are compared by value
      Then `(list (seq-min [10 9 9.5]) (seq-max [9 10 9.5]))` returns `(9 10)`
      And `(list (seq-min '(-1.5 2)) (seq-max '(-3 -2)) (seq-max "abA"))` returns `(-1.5 -2 98)`

    @observed
    Scenario: An empty sequence or a non-number is an error
      Then `(seq-min nil)` signals an error
      And `(seq-max [1 a])` signals an error

  Rule: seq-sort returns a sorted copy of the same type

    Scenario: The argument keeps its order
      Given `items` is `(list 3 1 2)`
      And `array` is `(vector 3 1 2)`
      Then `(list (seq-sort #'< items) (seq-sort #'> array) (seq-sort #'< "cab"))` returns `((1 2 3) [3 2 1] "abc")`
      And `(list items array)` returns `((3 1 2) [3 1 2])`

    @observed
    Scenario: Ties keep their original order
      Then `(seq-sort #'< [1.0 0 1 0.0])` returns `[0 0.0 1.0 1]`

  Rule: seq-sort-by sorts by what a function makes of each element

    Scenario: The predicate sees the keys, and the result has the elements
      Then `(seq-sort-by #'length #'< '("ccc" "a" "bb"))` returns `("a" "bb" "ccc")`
      And `(seq-sort-by #'- #'< [1 3 2])` returns `[3 2 1]`

  Rule: seq-group-by makes an alist from each result of a function to the elements that gave it

    Scenario: Equal results share the group that assoc finds, in the order of the elements
      Given `groups` is `(seq-group-by #'car (vector (list "a" 1) (list "b" 2) (list (copy-sequence "a") 3)))`
      Then `(length groups)` returns `2`
      And `(assoc "a" groups)` returns `("a" ("a" 1) ("a" 3))`

    @observed
    Scenario: The groups stand in the order of their last elements
      Then `(seq-group-by #'car '((a 1) (b 2) (c 3) (a 4)))` returns `((b (b 2)) (c (c 3)) (a (a 1) (a 4)))`
