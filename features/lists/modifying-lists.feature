Feature: Modifying Existing List Structure
  Manual: (elisp) Modifying Lists

  Rule: setcar and setcdr return the new contents, and not the cell

    Scenario: The value is the second argument
      Then `(setcar (cons 1 2) 'new-car)` returns `new-car`
      And `(setcdr (cons 1 2) 'new-cdr)` returns `new-cdr`

  Rule: setcar replaces the car of a cell, in every list that has that cell
    Manual: (elisp) Setcar

    Scenario: A shared cell changes both lists, and an unshared one only its own
      Given `one` is `(list 'a 'b)`
      And `other` is `(cons 'z (cdr one))`
      When I evaluate `(setcar (cdr one) 'shared)`
      And I evaluate `(setcar one 'own)`
      Then `one` returns `(own shared)`
      And `other` returns `(z shared)`

    @observed
    Scenario: The empty list has no car to set
      Then `(setcar nil 1)` signals `(wrong-type-argument consp nil)`
      And `(setcar (vector 1) 1)` signals `(wrong-type-argument consp [1])`

  Rule: setcdr replaces everything after a cell, which can cut, lengthen or dot a list
    Manual: (elisp) Setcdr

    Scenario: An element is spliced out and keeps its own cell
      Given `items` is `(list 'a 'b 'c)`
      And `cut` is `(cdr items)`
      When I evaluate `(setcdr items (cdr cut))`
      Then `(list items cut)` returns `((a c) (b c))`

    Scenario: An element is spliced in after the first
      Given `items` is `(list 'a 'c)`
      When I evaluate `(setcdr items (cons 'b (cdr items)))`
      Then `items` returns `(a b c)`

    Scenario: An atom makes the list dotted
      Given `items` is `(list 'a 'b 'c)`
      When I evaluate `(setcdr items 'z)`
      Then `items` returns `(a . z)`

    @observed
    Scenario: The empty list has no cdr to set
      Then `(setcdr nil 1)` signals `(wrong-type-argument consp nil)`

  Rule: nconc joins lists by changing the last cdr of each but the last
    Manual: (elisp) Rearrangement

    Scenario: No cell is copied, and each list runs on into the next
      Given `a` is `(list 1)`
      And `b` is `(list 2)`
      And `c` is `(list 3)`
      Then `(eq (nconc a b c) a)` returns `t`
      And `(list a b c)` returns `((1 2 3) (2 3) (3))`
      And `(eq (cdr b) c)` returns `t`

    Scenario: Empty lists are passed over wherever they stand
      Then `(nconc nil (list 1) nil nil (list 2) nil)` returns `(1 2)`
      And `(list (nconc) (nconc nil nil))` returns `(nil nil)`

    Scenario: The last argument may be any object
      Then `(nconc (list 1) 'z)` returns `(1 . z)`
      And `(nconc nil [z])` returns `[z]`

    Scenario: The final cdr of a dotted argument is overwritten
      Then `(nconc (cons 1 2) (cons 3 4) (list 5))` returns `(1 3 5)`
      And `(nconc (cons 1 2) nil)` returns `(1)`

    Scenario: Joining a list to itself makes it circular
      Given `items` is `(list 1 2)`
      Then `(progn (nconc items items) (eq (cdr (cdr items)) items))` returns `t`

    @observed
    Scenario: An atom before the last argument is rejected
      Then `(nconc (list 1) 'a (list 2))` signals `(wrong-type-argument consp a)`
