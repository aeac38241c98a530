Feature: Using Lists as Sets
  Manual: (elisp) Sets And Lists

  Rule: memq returns the list's own tail from the first element that is eq to the object

    Scenario: The first of two occurrences starts the tail
      Given `items` is `(list 'a 'b 'c 'b)`
      Then `(memq 'b items)` returns `(b c b)`
      And `(eq (memq 'b items) (cdr items))` returns `t`
      And `(memq 'z items)` returns `nil`

    Scenario: An equal object is not enough
      Given `item` is `(list 1)`
      Then `(memq item (list (list 1) 'between item))` returns `((1))`

    Scenario: nil is found as an element, but not as the end
      Then `(list (memq nil '(a nil)) (memq nil '(a)))` returns `((nil) nil)`

    @observed
    Scenario: A dotted end is an error only when it is reached
      Then `(memq 'a '(a . b))` returns `(a . b)`
      And `(memq 'b '(a . b))` signals `(wrong-type-argument listp (a . b))`

    @observed
    Scenario: A vain search of a circular list is detected
      Then `(memq 'z (let ((l (list 'a 'b))) (setcdr (cdr l) l)))` signals `circular-list`

  Rule: memql finds numbers by type and value, and other objects by identity

    Scenario Outline: A number matches only the same number of the same type
      Then `(memql <object> <list>)` returns `<result>`

      Examples:
        | object | list | result |
        | 2.0 | '(2 2.0 3) | (2.0 3) |
        | 2 | '(2.0 3) | nil |
        | 0.0 | '(-0.0 0.0) | (0.0) |
        | 0.0e+NaN | '(1 0.0e+NaN) | (0.0e+NaN) |
        | (* 10000000000 10000000000) | '(1 100000000000000000000) | (100000000000000000000) |
        | (copy-sequence "a") | '("a") | nil |

  Rule: member returns the tail from the first element that is equal to the object

    Scenario Outline: Contents are compared, but not across types or case
      Then `(member <object> <list>)` returns `<result>`

      Examples:
        | object | list | result |
        | (list 2) | '((1) (2) 3 (2)) | ((2) 3 (2)) |
        | (vector 1) | '((1) [1]) | ([1]) |
        | "a" | '("A" a "a") | ("a") |
        | 1 | '(1.0) | nil |

    Scenario: The tail is the list's own
      Given `items` is `(list "a" "b")`
      Then `(eq (member "b" items) (cdr items))` returns `t`

    @observed
    Scenario: A dotted or circular list is an error once it is used up
      Then `(member "z" '("a" . "z"))` signals `(wrong-type-argument listp ("a" . "z"))`
      And `(member "z" (let ((l (list "a"))) (setcdr l l)))` signals `circular-list`

  Rule: member-ignore-case finds a string whatever the case of its letters

    Scenario: Both ASCII and other letters are folded
      Then `(member-ignore-case "bAr" '("foo" "BaR" "bar"))` returns `("BaR" "bar")`
      And `(member-ignore-case "É" '("e" "é"))` returns `("é")`
      And `(member-ignore-case "ba" '("BAR"))` returns `nil`

    @observed
    Scenario: Elements that are not strings are passed over
      Then `(member-ignore-case "a" '(1 a "A"))` returns `("A")`

  Rule: delq unlinks every element that is eq to the object, and returns what is left

    Scenario: Matches go from the front, the middle and the end
      Then `(delq 'a (list 'a 'a 'b 'a 'a 'c 'a))` returns `(b c)`
      And `(delq 'a (list 'a 'a))` returns `nil`

    Scenario: A match at the front is only skipped
      Given `items` is `(list 'a 'b 'c)`
      Then `(eq (delq 'a items) (cdr items))` returns `t`
      And `items` returns `(a b c)`

    Scenario: A later match is spliced out of the list itself
      Given `items` is `(list 'a 'b 'c)`
      When I evaluate `(delq 'b items)`
      Then `items` returns `(a c)`

    Scenario: An element that is only equal stays
      Given `item` is `(list 1)`
      Then `(delq item (list (list 1) item 2))` returns `((1) 2)`

    @observed
    Scenario: A vector or a dotted list is rejected
      Then `(delq 1 (vector 1))` signals `(wrong-type-argument listp [1])`
      And `(delq 'z (cons 'a 'b))` signals `(wrong-type-argument listp (a . b))`

  Rule: remq returns the elements that are not eq to the object, and leaves the list alone

    Scenario: Every match is gone from the result only
      Given `items` is `(list 'a 'b 'a 'c 'a)`
      Then `(remq 'a items)` returns `(b c)`
      And `items` returns `(a b a c a)`

    Scenario: remq keeps an element that is only equal
      Given `item` is `(list 1)`
      Then `(remq item (list 2 (list 1) item))` returns `(2 (1))`

    @erratum
    Scenario: Nothing is copied when no match follows the front
      Manual says: The result is a copy of the list.
      Emacs does: It returns the list itself when nothing matches, so `eq` gives `t`.

      Given `items` is `(list 'a 'b)`
      Then `(eq (remq 'z items) items)` returns `t`
      And `(eq (remq 'a items) (cdr items))` returns `t`

  Rule: delete unlinks the equal elements of a list

    Scenario: A match at the front stays in the variable's list
      Given `items` is `(list (list 1) "b" (list 1) (list 1) 2)`
      Then `(delete (list 1) items)` returns `("b" 2)`
      And `items` returns `((1) "b" 2)`

    Scenario: Numbers of another type are kept
      Then `(delete 1.0 (list 1 1.0 2))` returns `(1 2)`

  Rule: delete returns a new vector or string without the equal elements

    Scenario: The array itself keeps its elements
      Given `items` is `(vector "a" 'b "a")`
      And `text` is `(copy-sequence "aébéc")`
      Then `(list (delete "a" items) (delete ?é text))` returns `([b] "abc")`
      And `(list items text)` returns `(["a" b "a"] "aébéc")`

    Scenario: Only a character can match in a string
      Then `(delete "a" "aba")` returns `"aba"`
      And `(delete ?a "aa")` returns `""`

    @observed
    Scenario: An object that is no sequence is rejected
      Then `(delete 1 5)` signals `wrong-type-argument`
      And `(delete t (bool-vector t))` signals `wrong-type-argument`

  Rule: remove returns a list, vector or string without the equal elements, and changes nothing

    Scenario Outline: The result has the type of the argument
      Then `(remove <object> <sequence>)` returns `<result>`

      Examples:
        | object | sequence | result |
        | "a" | '("a" b "a") | (b) |
        | '(1) | [(1) 2 (1)] | [2] |
        | ?a | "banana" | "bnn" |
        | 1 | nil | nil |

    Scenario: The list is intact, and shares no cell with the result
      Given `items` is `(list 1 2 3)`
      When I evaluate `(setcar (cdr (remove 2 items)) 'changed)`
      Then `items` returns `(1 2 3)`

    Scenario: A list without any match is copied all the same
      Given `items` is `(list 1 2)`
      Then `(list (remove 3 items) (eq (remove 3 items) items))` returns `((1 2) nil)`

  Rule: delete-dups keeps the first of the equal elements of a list, in place

    Scenario: Later duplicates go wherever they stand
      Given `items` is `(list 'b "a" 'b 1 "a" 1.0 'b 'b)`
      Then `(eq (delete-dups items) items)` returns `t`
      And `items` returns `(b "a" 1 1.0)`

    Scenario: The object that stays is the first one
      Given `first` is `(list 1)`
      Then `(eq (nth 1 (delete-dups (list 0 first (list 1)))) first)` returns `t`

    Scenario: A long list is treated like a short one
      Given `items` is `nil`
      And I evaluate `(let ((n 0)) (while (< n 150) (setq items (cons (list n) (cons (list 'same) items)) n (1+ n))))`
      Then `(length (delete-dups items))` returns `151`
      And `(list (nth 0 items) (nth 1 items) (nth 2 items) (nth 150 items))` returns `((149) (same) (148) (0))`
