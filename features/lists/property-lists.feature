Feature: Property Lists
  Manual: (elisp) Plist Access

  Rule: plistp is true of a proper list with an even number of elements
    Manual: (elisp) Property Lists

    @since:29
    Scenario: Names may be any objects, and there may be none
      Then `(plistp '(a 1 "b" 2))` returns non-nil
      And `(plistp nil)` returns non-nil
      And `(plistp '(a 1 b))` returns `nil`

    @since:29
    Scenario: A dotted or circular list and an array are no property lists
      Then `(list (plistp '(a 1 . b)) (plistp '(a . 1)) (plistp [a 1]) (plistp (let ((l (list 'a 1))) (setcdr (cdr l) l))))` returns `(nil nil nil nil)`

  Rule: A property list has each name once, whereas an alist can stack associations for assq to find
    Manual: (elisp) Plists and Alists

    Scenario: plist-put overwrites what consing onto an alist only hides
      Then `(plist-put (list 'a 1) 'a 2)` returns `(a 2)`
      And `(assq 'a (cdr (cons '(a . 2) '((a . 1)))))` returns `(a . 1)`

  Rule: plist-get returns the value after a property name, and never takes a value for a name

    Scenario Outline: Only the elements at even positions are names
      Then `(plist-get '(a b b c nil d) <name>)` returns `<result>`

      Examples:
        | name | result |
        | 'a | b |
        | 'b | c |
        | 'c | nil |
        | nil | d |

    @observed
    Scenario: The first of two equal names wins
      Then `(plist-get '(a 1 a 2) 'a)` returns `1`

    Scenario Outline: A malformed list is searched as far as it goes
      Then `(plist-get <plist> 'b)` returns `<result>`

      Examples:
        | plist | result |
        | '(b 1 c) | 1 |
        | '(a 1 b) | nil |
        | '(b 1 . c) | 1 |
        | '(a 1 b . 2) | nil |
        | 5 | nil |
        | (let ((l (list 'a 1))) (setcdr (cdr l) l)) | nil |

  Rule: plist-put sets a property and returns the list that has it

    Scenario: An existing value is replaced, and a new name is added
      Then `(plist-put (list 'a 'b 'b 2) 'b 3)` returns `(a b b 3)`
      And `(plist-put (list 'a 1) 'b nil)` returns `(a 1 b nil)`
      And `(plist-put nil 'a 1)` returns `(a 1)`

    @observed
    Scenario: A list that is not empty is changed in place
      Given `plist` is `(list 'a 1)`
      When I evaluate `(plist-put plist 'a 2)`
      And I evaluate `(plist-put plist 'b 3)`
      Then `plist` returns `(a 2 b 3)`

    @observed
    Scenario: A name cannot be added to a malformed or circular list
      Then `(plist-put (list 'a 1 'b) 'c 2)` signals `(wrong-type-argument plistp (a 1 b))`
      And `(plist-put (cons 'a 1) 'a 2)` signals `(wrong-type-argument plistp (a . 1))`
      And `(plist-put (let ((l (list 'a 1))) (setcdr (cdr l) l)) 'b 2)` signals `circular-list`

  Rule: plist-member returns the tail that starts at a property name

    Scenario: A nil value is told from a missing name
      Then `(plist-member '(a b c nil) 'c)` returns `(c nil)`
      And `(plist-member '(a b c nil) 'b)` returns `nil`

    Scenario: The tail is the list's own
      Given `plist` is `(list 'a 1 'b 2)`
      Then `(eq (plist-member plist 'b) (cdr (cdr plist)))` returns `t`

    @observed
    Scenario: A name without a value is found, and a dotted or circular list is an error
      Then `(plist-member '(a 1 b) 'b)` returns `(b)`
      And `(plist-member '(a 1 b) 'c)` returns `nil`
      And `(plist-member '(a 1 . b) 'c)` signals `(wrong-type-argument plistp (a 1 . b))`
      And `(plist-member (let ((l (list 'a 1))) (setcdr (cdr l) l)) 'b)` signals `circular-list`

  Rule: plist-get, plist-put and plist-member compare names with eq, or with PREDICATE

    Scenario: A copy of a name is another name
      Given `plist` is `(list (list 'k) 1)`
      Then `(list (plist-get plist (list 'k)) (plist-member plist (list 'k)))` returns `(nil nil)`
      And `(plist-put plist (list 'k) 2)` returns `((k) 1 (k) 2)`

    @since:29
    Scenario: With equal a copy is the same name
      Given `plist` is `(list (list 'k) 1)`
      Then `(list (plist-get plist (list 'k) #'equal) (plist-member plist (list 'k) #'equal))` returns `(1 ((k) 1))`
      And `(plist-put plist (list 'k) 2 #'equal)` returns `((k) 2)`

    @since:29 @observed
    Scenario: The predicate gets the list's name first
      Then `(list (plist-get '(1 a 3 b) 2 #'>) (plist-member '(1 a 3 b) 2 #'>))` returns `(b (3 b))`
      And `(plist-put (list 1 'a 3 'b) 2 'c #'>)` returns `(1 a 3 c)`

  Rule: lax-plist-get and lax-plist-put compare names with equal

    Scenario: A copy of a name finds and replaces the value
      Then `(lax-plist-get '("a" "b" "b" 2) (copy-sequence "b"))` returns `2`
      And `(lax-plist-put (list "a" 1) (copy-sequence "a") 2)` returns `("a" 2)`

    Scenario: Another name is missing, and is added
      Then `(lax-plist-get '("a" 1) "A")` returns `nil`
      And `(lax-plist-put (list "a" 1) "A" 2)` returns `("a" 1 "A" 2)`
