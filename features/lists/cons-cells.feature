Feature: Lists and Cons Cells
  Manual: (elisp) Cons Cells

  Rule: A list is a chain of cons cells that ends in nil, so the cdr of a list is the list of its other elements

    Scenario: A chain built cell by cell is a list
      Then `(cons 1 (cons 2 nil))` returns `(1 2)`
      And `(cdr (cdr (list 1 2)))` returns `nil`

    Scenario: A chain that ends in another atom is dotted
      Then `(cons 1 (cons 2 3))` returns `(1 2 . 3)`
      And `(cdr (cdr (cons 1 (cons 2 3))))` returns `3`

  Rule: A function that stops before the end of a list does not mind that it is dotted or circular

    Scenario: An early element of a dotted list is found
      Then `(nth 1 '(a b . c))` returns `b`

    Scenario: A circular list has an element at every index
      Given `ring` is `(list 'a 'b 'c)`
      When I evaluate `(progn (setcdr (cdr (cdr ring)) ring) nil)`
      Then `(list (nth 3 ring) (nth 100 ring))` returns `(a b)`

  Rule: Two lists can share a tail, which is then one object
    Manual: (elisp) Lists

    Scenario: A shared tail is eq, and a rebuilt one is only equal
      Given `tail` is `(list 2 3)`
      Then `(eq (cdr (cons 0 tail)) (cdr (cons 1 tail)))` returns `t`
      And `(eq (cdr (list 0 2 3)) tail)` returns `nil`
