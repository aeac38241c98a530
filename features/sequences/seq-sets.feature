Feature: The seq Library: Sequences as Sets
  Manual: (elisp) Sequence Functions

  Background:
    Given I evaluate `(require 'seq)`

  Rule: seq-contains-p says whether an element is equal to an object, or passes FUNCTION with it

    Scenario: Contents are compared, and nil can be found
      Then `(seq-contains-p [a "b"] (copy-sequence "b"))` returns non-nil
      And `(seq-contains-p '(a nil) nil)` returns non-nil
      And `(seq-contains-p '(1 2) 2.0)` returns `nil`

    Scenario: A function takes the place of equal
      Then `(seq-contains-p '(1 2) 2.0 #'=)` returns non-nil
      And `(seq-contains-p '("a") (copy-sequence "a") #'eq)` returns `nil`

    @observed
    Scenario: The function gets the element first
      Then `(seq-contains-p '(1) 2 #'<)` returns `t`
      And `(seq-contains-p '(1) 2 #'>)` returns `nil`

    @observed @since:30
    Scenario: The value is that of the function
      Then `(seq-contains-p '(element) 'sought #'list)` returns `(element sought)`

  Rule: seq-position returns the index of the first match, and seq-positions those of all

    Scenario: The first of two equal elements is reported
      Then `(list (seq-position '(a "b" "b") (copy-sequence "b")) (seq-position "ab" ?a) (seq-position [1] 1.0))` returns `(1 0 nil)`

    Scenario: A function takes the place of equal in finding a position
      Then `(seq-position [0 1] 1.0 #'=)` returns `1`

    @observed
    Scenario: The function of seq-position gets the element first
      Then `(seq-position '(1 2 3) 2 #'>)` returns `2`

    @since:29
    Scenario: All matching indices are listed in order
      Then `(seq-positions ["a" b "a"] (copy-sequence "a"))` returns `(0 2)`
      And `(seq-positions "abc" ?z)` returns `nil`

    @since:29
    Scenario: The function of seq-positions gets the element first
      Then `(seq-positions '(3 1 2 4) 2 #'>)` returns `(0 3)`

  Rule: seq-uniq lists the elements of a sequence without duplicates

    Scenario: The first of each kind stays where it was
      Then `(seq-uniq (vector 'b "a" 'b 1 (copy-sequence "a") 1.0))` returns `(b "a" 1 1.0)`
      And `(seq-uniq "abab")` returns `(97 98)`

    Scenario: A function decides what is a duplicate
      Then `(seq-uniq '(1 2.0 1.0 2) #'=)` returns `(1 2.0)`

    Scenario: The argument keeps its duplicates
      Given `items` is `(list 1 1 2)`
      Then `(list (seq-uniq items) items)` returns `((1 2) (1 1 2))`

  Rule: seq-set-equal-p is true when each sequence has all the elements of the other

    Scenario: Order, repetition and type do not matter
      Then `(seq-set-equal-p '(a "b" a) (vector (copy-sequence "b") 'a))` returns non-nil
      And `(seq-set-equal-p nil [])` returns non-nil

    Scenario: An extra element on either side is a difference
      Then `(list (seq-set-equal-p '(a b) '(a)) (seq-set-equal-p '(a) '(a b)))` returns `(nil nil)`

    Scenario: A function takes the place of equal in comparing sets
      Then `(seq-set-equal-p '(1 2) '(2.0 1.0))` returns `nil`
      And `(seq-set-equal-p '(1 2) '(2.0 1.0) #'=)` returns non-nil

  Rule: seq-union lists what is in either sequence, each element once

    Scenario: Duplicates go within each sequence and between them
      Then `(seq-union '(a "b" a) (vector 'c (copy-sequence "b") 'c))` returns `(a "b" c)`

    Scenario: A function decides what is a duplicate in a union
      Then `(seq-union '(1) '(1.0 2))` returns `(1 1.0 2)`
      And `(seq-union '(1) '(1.0 2) #'=)` returns `(1 2)`

  Rule: seq-intersection lists the elements of the first sequence that the second has, and seq-difference the others

    Scenario Outline: The first sequence is divided between the two results
      Then `(list (seq-intersection <arguments>) (seq-difference <arguments>))` returns `<result>`

      Examples:
        | arguments | result |
        | '(a "b" c) ["b" d] | (("b") (a c)) |
        | "ab" nil | (nil (97 98)) |
        | [1 2] '(2.0) | (nil (1 2)) |
        | [1 2] '(2.0) #'= | ((2) (1)) |

    @observed
    Scenario: The order and the duplicates of the first sequence are kept
      Then `(seq-intersection '(c a c b) '(a c))` returns `(c a c)`
      And `(seq-difference '(c a c b) '(a))` returns `(c c b)`

    @observed
    Scenario: The function gets an element of the second sequence first
      Then `(seq-intersection '(1 3) '(2) #'<)` returns `(3)`
      And `(seq-difference '(1 3) '(2) #'<)` returns `(1)`
