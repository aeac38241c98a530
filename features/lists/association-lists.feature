Feature: Association Lists
  Manual: (elisp) Association Lists

  Rule: assoc returns the first association whose key is equal to KEY

    Scenario Outline: Keys are compared by contents, and the first match wins
      Then `(assoc <key> '(("a" . 1) ((b) . 2) (3 . 3) ("a" . 4) (3.0 . 5)))` returns `<result>`

      Examples:
        | key | result |
        | "a" | ("a" . 1) |
        | (list 'b) | ((b) . 2) |
        | 3.0 | (3.0 . 5) |
        | "A" | nil |

    Scenario: The association is the alist's own cell
      Given `alist` is `(list (cons "a" 1))`
      Then `(eq (assoc "a" alist) (car alist))` returns `t`

  Rule: assoc calls TESTFN with an element's key first and KEY second

    Scenario: An asymmetric test shows the order
      Then `(assoc 2 '((1 . below) (2 . same) (3 . above)) #'<)` returns `(1 . below)`
      And `(assoc 2 '((1 . below) (2 . same) (3 . above)) #'>)` returns `(3 . above)`

    Scenario: The test decides even for a key that is eq
      Then `(assoc 'a '((a . 1)) (lambda (a b) nil))` returns `nil`

  Rule: assq returns the first association whose key is eq to KEY

    Scenario: An association in front hides a later one
      Then `(assq 'a '((b . a) (a . 1) (a . 2)))` returns `(a . 1)`
      And `(assq 'z '((a . z)))` returns `nil`

    Scenario: A key that is only equal does not match
      Given `key` is `(list 1)`
      Then `(assq key (list (cons (list 1) 'copy) (cons key 'same)))` returns `((1) . same)`

  Rule: rassoc and rassq search the cdrs, with equal and with eq

    Scenario: The first association with the value is returned
      Then `(rassq 'x '((x . y) (a . x) (b . x)))` returns `(a . x)`
      And `(rassoc "x" '(("x" . y) (a . "x") (b . "x")))` returns `(a . "x")`

    Scenario: Only rassoc accepts a copy of the value
      Given `value` is `(list 1)`
      And `alist` is `(list (cons 'copy (list 1)) (cons 'same value))`
      Then `(list (rassoc value alist) (rassq value alist))` returns `((copy 1) (same 1))`

    Scenario: The value of a two-element list is a list
      Then `(rassq 'red '((rose red)))` returns `nil`
      And `(rassoc '(red) '((rose red)))` returns `(rose red)`

  Rule: assq, assoc, rassq and rassoc pass over elements that are not cons cells

    Scenario: An atom does not match, even when it is the key
      Then `(list (assq 'a '(a 1 (a . 2))) (assoc "a" '("a" ("a" . 2))))` returns `((a . 2) ("a" . 2))`
      And `(list (rassq 'a '(a (1 . a))) (rassoc "a" '("a" (1 . "a"))))` returns `((1 . a) (1 . "a"))`

    Scenario: A nil element is not an association of nil
      Then `(list (assq nil '(nil (nil . 1))) (assoc nil '(nil (nil . 1))))` returns `((nil . 1) (nil . 1))`
      And `(list (rassq nil '(nil (1))) (rassoc nil '(nil (1))))` returns `((1) (1))`

    @observed
    Scenario: The alist itself must be proper as far as it is searched
      Then `(assq 'a '((a . 1) . b))` returns `(a . 1)`
      And `(assq 'z '((a . 1) . b))` signals `(wrong-type-argument listp ((a . 1) . b))`
      And `(assoc "z" (let ((l (list '(a . 1)))) (setcdr l l)))` signals `circular-list`

  Rule: alist-get returns the value for a key, or DEFAULT when there is no association

    Scenario Outline: The default is not used for a value of nil
      Then `(alist-get <key> '((a . 1) (b) (c 3) (a . 4)) 'default)` returns `<result>`

      Examples:
        | key | result |
        | 'a | 1 |
        | 'b | nil |
        | 'c | (3) |
        | 'z | default |

    Scenario: Keys are compared with eq unless TESTFN is given
      Given `alist` is `(list (cons (list 1) 'found))`
      Then `(alist-get (list 1) alist)` returns `nil`
      And `(alist-get (list 1) alist nil nil #'equal)` returns `found`

    @observed
    Scenario: TESTFN gets an element's key first
      Then `(alist-get 2 '((1 . below) (3 . above)) nil nil #'<)` returns `below`

  Rule: alist-get is a place for setf, which with REMOVE deletes an association when it stores DEFAULT

    Scenario: Storing changes an association or makes one
      Given `alist` is `(list (cons 'a 1))`
      When I evaluate `(setf (alist-get 'a alist) 2)`
      Then `alist` returns `((a . 2))`
      When I evaluate `(setf (alist-get 'b alist) 3)`
      Then `(list (length alist) (assq 'b alist))` returns `(2 (b . 3))`

    Scenario: The default is stored unless REMOVE is given
      Given `alist` is `(list (cons 'a 1) (cons 'b 2))`
      When I evaluate `(setf (alist-get 'a alist 0) 0)`
      And I evaluate `(setf (alist-get 'b alist 0 t) 0)`
      Then `alist` returns `((a . 0))`

    Scenario: The new value is compared to the default with eql
      Given `alist` is `(list (cons 'a 1) (cons 'b 2))`
      When I evaluate `(setf (alist-get 'a alist 1.5 t) (+ 1 0.5))`
      And I evaluate `(setf (alist-get 'b alist (list 1) t) (list 1))`
      Then `alist` returns `((b 1))`

    Scenario: Storing finds the key by TESTFN
      Given `alist` is `(list (cons "a" 1))`
      When I evaluate `(setf (alist-get (copy-sequence "a") alist nil nil #'equal) 2)`
      Then `alist` returns `(("a" . 2))`

  Rule: assoc-default returns the cdr of a matching cons, DEFAULT for a matching atom, and nil for no match

    Scenario Outline: The kind of element that matches decides the value
      Then `(assoc-default <key> '(("a" . 1) "b" ("b" . 2)) nil 'default)` returns `<result>`

      Examples:
        | key | result |
        | "a" | 1 |
        | "b" | default |
        | "z" | nil |

    Scenario: TEST gets the element or its car first, and KEY second
      Then `(assoc-default 2 '((1 . below) (3 . above)) #'>)` returns `above`
      And `(assoc-default 2 '(3) #'> 'atom)` returns `atom`

  Rule: copy-alist copies the list and each association, but no key or value

    Scenario: Changing an association of the copy spares the original
      Given `alist` is `(list (cons 'a 1) 'atom (cons 'b 2))`
      And `copy` is `(copy-alist alist)`
      When I evaluate `(setcdr (nth 2 copy) 'changed)`
      Then `(list alist copy)` returns `(((a . 1) atom (b . 2)) ((a . 1) atom (b . changed)))`

    Scenario: Keys and values are shared
      Given `alist` is `(list (cons (list 'key) (list 'value)))`
      And `copy` is `(copy-alist alist)`
      Then `(list (eq (car (car copy)) (car (car alist))) (eq (cdr (car copy)) (cdr (car alist))))` returns `(t t)`

  Rule: assq-delete-all unlinks every association whose key is eq to KEY

    Scenario: All matches go, and atoms stay
      Given `alist` is `(list '(a . 1) '(a . 2) '(b . a) 'a '(a . 3) '(a . 4))`
      Then `(assq-delete-all 'a alist)` returns `((b . a) a)`

    Scenario: A key that is only equal stays
      Given `key` is `(list 1)`
      Then `(assq-delete-all key (list (cons key 'same) (cons (list 1) 'copy)))` returns `(((1) . copy))`

    @observed
    Scenario: A later association is spliced out of the alist itself
      Given `alist` is `(list '(a . 1) '(b . 2) '(a . 3))`
      When I evaluate `(assq-delete-all 'a alist)`
      Then `alist` returns `((a . 1) (b . 2))`

  Rule: assoc-delete-all unlinks the associations whose key is equal to KEY, or passes TEST

    Scenario: Keys are compared by contents unless told otherwise
      Then `(assoc-delete-all (list 1) (list '((1) . a) '(2 . b) '((1) . c)))` returns `((2 . b))`
      And `(assoc-delete-all (list 1) (list '((1) . a)) #'eq)` returns `(((1) . a))`

    @observed
    Scenario: TEST gets an element's key first
      Then `(assoc-delete-all 2 (list '(1 . a) '(2 . b) '(3 . c)) #'<)` returns `((2 . b) (3 . c))`

  Rule: rassq-delete-all unlinks every association whose value is eq to VALUE

    Scenario: Only the cdrs are looked at
      Then `(rassq-delete-all 'x (list '(a . x) '(x . b) 'x '(c x) '(d . x)))` returns `((x . b) x (c x))`

    Scenario: A value that is only equal stays
      Given `value` is `(list 1)`
      Then `(rassq-delete-all value (list (cons 'same value) (cons 'copy (list 1))))` returns `((copy 1))`

  Rule: let-alist binds each dotted symbol of its body to that key's value in the alist

    Scenario: A missing key gives nil, and the last form gives the value
      Then `(let-alist '((a . 1) (b 2) (a . 3)) 'first (list .a .b .c))` returns `(1 (2) nil)`

    Scenario: Further dots reach into nested alists
      Then `(let-alist '((a (b (c . deep)) (d . 2))) (list .a.b.c .a.d))` returns `(deep 2)`

    Scenario: An inner let-alist does not see the outer keys
      Then `(let-alist '((a . 1) (inner (b . 2))) (list .a (let-alist .inner (list .a .b))))` returns `(1 (nil 2))`

    @observed
    Scenario: The alist is evaluated only once
      Then `(let-alist (note '((a . 1) (b . 2))) (+ .a .b))` returns `3`
      And the notes are `(((a . 1) (b . 2)))`
