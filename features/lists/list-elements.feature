Feature: Accessing Elements of Lists
  Manual: (elisp) List Elements

  Rule: car and cdr return the two slots of a cons cell, give nil for nil, and reject other objects

    Scenario: The slots of a pair and of a list
      Then `(list (car '(a . b)) (cdr '(a . b)))` returns `(a b)`
      And `(list (car '((a) b c)) (cdr '((a) b c)))` returns `((a) (b c))`

    Scenario: The empty list has nil in both slots
      Then `(list (car nil) (cdr nil))` returns `(nil nil)`

    Scenario: An array or a symbol has no slots
      Then `(car [1 2])` signals an error
      And `(cdr "ab")` signals an error
      And `(car t)` signals an error

    @observed
    Scenario: The error asks for a list
      Then `(car 1)` signals `(wrong-type-argument listp 1)`
      And `(cdr 'a)` signals `(wrong-type-argument listp a)`

  Rule: car-safe and cdr-safe give nil where car and cdr would signal

    Scenario Outline: A cons is taken apart, and any atom gives nil
      Then `(list (car-safe <object>) (cdr-safe <object>))` returns `<result>`

      Examples:
        | object | result |
        | '(a . b) | (a b) |
        | nil | (nil nil) |
        | 5 | (nil nil) |
        | [a b] | (nil nil) |

  Rule: pop returns the first element of the list in a place, and stores the rest there

    Scenario: The variable moves on and the list itself is untouched
      Given `whole` is `(list 'a 'b 'c)`
      And `stack` is `whole`
      Then `(pop stack)` returns `a`
      And `(eq stack (cdr whole))` returns `t`
      And `whole` returns `(a b c)`

    Scenario: Popping an empty list gives nil
      Given `stack` is `(list 'a)`
      Then `(list (pop stack) (pop stack) stack)` returns `(a nil nil)`

    Scenario: The place may be a slot of another object
      Given `holder` is `(vector (list 1 2))`
      Then `(pop (aref holder 0))` returns `1`
      And `holder` returns `[(2)]`

    @observed
    Scenario: The subforms of the place are evaluated once
      Given `holder` is `(vector (list 1 2))`
      When I evaluate `(pop (aref holder (note 0)))`
      Then the notes are `(0)`

  Rule: nth counts from zero, and gives nil past the end of the list

    Scenario Outline: The index selects an element or runs off the end
      Then `(nth <index> '(a b c))` returns `<result>`

      Examples:
        | index | result |
        | 0 | a |
        | 2 | c |
        | 3 | nil |
        | 100 | nil |

    @observed
    Scenario: A negative index gives the first element
      Then `(nth -1 '(a b c))` returns `a`

    @observed
    Scenario: An index may be a bignum, but not a float
      Then `(nth 100000000000000000000 '(a b))` returns `nil`
      And `(nth 1.0 '(a b))` signals `(wrong-type-argument integerp 1.0)`

    Scenario: The final cdr of a dotted list is no element
      Then `(nth 2 '(a b . c))` signals an error

  Rule: nthcdr returns the tail that is left after N cells, without copying it

    Scenario Outline: Skipping none, some, all or too many cells
      Then `(nthcdr <count> '(a b c))` returns `<result>`

      Examples:
        | count | result |
        | 0 | (a b c) |
        | 2 | (c) |
        | 3 | nil |
        | 4 | nil |

    Scenario: The tail is the list's own
      Given `items` is `(list 1 2 3)`
      Then `(list (eq (nthcdr 0 items) items) (eq (nthcdr 1 items) (cdr items)))` returns `(t t)`

    Scenario: The last step may reach the end of a dotted list
      Then `(nthcdr 2 '(a b . c))` returns `c`

    @observed
    Scenario: A step beyond a dotted end blames the whole list
      Then `(nthcdr 3 '(a b . c))` signals `(wrong-type-argument listp (a b . c))`

    @observed
    Scenario: A negative count skips nothing, even in an atom
      Then `(nthcdr -2 '(a b c))` returns `(a b c)`
      And `(nthcdr 0 'a)` returns `a`

    @observed
    Scenario: A huge count goes round a circular list at once
      Given `items` is `(list 'a 'b 'c 'd)`
      When I evaluate `(progn (setcdr (nthcdr 3 items) (cdr items)) nil)`
      Then `(car (nthcdr 1000000000000 items))` returns `b`
      And `(car (nthcdr 1000000000000000000000001 items))` returns `c`

    @since:30
    Scenario: drop is another name for nthcdr
      Then `(drop 1 '(a b c))` returns `(b c)`

  Rule: take returns the first N elements, and leaves the list as it was

    @since:29
    Scenario Outline: A count beyond either end is clamped
      Then `(take <count> '(a b c))` returns `<result>`

      Examples:
        | count | result |
        | 2 | (a b) |
        | 3 | (a b c) |
        | 4 | (a b c) |
        | 0 | nil |
        | -1 | nil |

    @since:29
    Scenario: The argument keeps all of its elements
      Given `items` is `(list 1 2 3)`
      Then `(list (take 1 items) items)` returns `((1) (1 2 3))`

    @since:29 @observed
    Scenario: A dotted end matters only when it is reached
      Then `(take 2 '(a b . c))` returns `(a b)`
      And `(take 3 '(a b . c))` signals `(wrong-type-argument listp c)`

    @since:29 @observed
    Scenario: The count may be a bignum, but not a float
      Then `(take 100000000000000000000 '(a b))` returns `(a b)`
      And `(take 1.0 '(a b))` signals `(wrong-type-argument integerp 1.0)`

  Rule: ntake cuts the list itself off after N elements

    @since:29
    Scenario: The list is truncated and returned
      Given `items` is `(list 1 2 3)`
      Then `(eq (ntake 2 items) items)` returns `t`
      And `items` returns `(1 2)`

    @since:29
    Scenario: A list that is too short stays whole
      Given `items` is `(list 1 2)`
      Then `(eq (ntake 5 items) items)` returns `t`
      And `items` returns `(1 2)`

    @since:29
    Scenario: A count of zero or less gives nil
      Then `(list (ntake 0 (list 1 2)) (ntake -1 (list 1 2)) (ntake 1 (list 1 2)))` returns `(nil nil (1))`

  Rule: last returns the last cell of a list, or its last N cells

    Scenario Outline: The count selects a tail, at most the whole list
      Then `(last '(a b c) <count>)` returns `<result>`

      Examples:
        | count | result |
        | nil | (c) |
        | 2 | (b c) |
        | 3 | (a b c) |
        | 4 | (a b c) |
        | 0 | nil |

    Scenario: The cell is the list's own, and nil has none
      Given `items` is `(list 1 2)`
      Then `(eq (last items) (cdr items))` returns `t`
      And `(last nil)` returns `nil`

    Scenario: The last cell of a dotted list keeps its cdr
      Then `(last '(a b . c))` returns `(b . c)`

    @observed
    Scenario: No cells of a dotted list are its final cdr, and a negative count gives nil
      Then `(last '(a b . c) 0)` returns `c`
      And `(last '(a b c) -1)` returns `nil`

  Rule: safe-length counts cons cells, and never signals or loops

    Scenario Outline: A dotted end and an atom count for nothing
      Then `(safe-length <object>)` returns `<result>`

      Examples:
        | object | result |
        | '(a b c) | 3 |
        | '(a b . c) | 2 |
        | nil | 0 |
        | "abc" | 0 |

    Scenario: A circular list gives at least its number of cells
      Given `items` is `(list 1 2 3)`
      Then `(progn (setcdr (cdr (cdr items)) items) (>= (safe-length items) 3))` returns `t`

  Rule: caar, cadr, cdar, cddr and their longer kin apply car and cdr as the letters say, from right to left

    Scenario: Each accessor of two letters reaches its own leaf
      Given `tree` is `'((aa . da) . (ad . dd))`
      Then `(list (caar tree) (cdar tree) (cadr tree) (cddr tree))` returns `(aa da ad dd)`

    Scenario: Each of caaar cdaar cadar cddar caadr cdadr caddr cdddr reaches its own leaf
      Given `tree` is `'(((0 . 1) . (2 . 3)) . ((4 . 5) . (6 . 7)))`
      Then `(list (caaar tree) (cdaar tree) (cadar tree) (cddar tree))` returns `(0 1 2 3)`
      And `(list (caadr tree) (cdadr tree) (caddr tree) (cdddr tree))` returns `(4 5 6 7)`

    Scenario: Each of caaaar cdaaar cadaar cddaar caadar cdadar caddar cdddar reaches its own leaf
      Given `tree` is `'((((0 . 1) 2 . 3) (4 . 5) 6 . 7) ((8 . 9) 10 . 11) (12 . 13) 14 . 15)`
      Then `(list (caaaar tree) (cdaaar tree) (cadaar tree) (cddaar tree))` returns `(0 1 2 3)`
      And `(list (caadar tree) (cdadar tree) (caddar tree) (cdddar tree))` returns `(4 5 6 7)`

    Scenario: Each of caaadr cdaadr cadadr cddadr caaddr cdaddr cadddr cddddr reaches its own leaf
      Given `tree` is `'(front ((8 . 9) 10 . 11) (12 . 13) 14 . 15)`
      Then `(list (caaadr tree) (cdaadr tree) (cadadr tree) (cddadr tree))` returns `(8 9 10 11)`
      And `(list (caaddr tree) (cdaddr tree) (cadddr tree) (cddddr tree))` returns `(12 13 14 15)`

    Scenario: A path may run into nil, but not into another atom
      Then `(list (cadr '(a)) (cddr nil) (caar '(nil)))` returns `(nil nil nil)`
      And `(cadr '(a . b))` signals an error
      And `(caar '(a))` signals an error

  Rule: butlast returns a copy without the last element, or without the last N

    Scenario Outline: The count says how many elements are left off
      Then `(butlast '(a b c) <count>)` returns `<result>`

      Examples:
        | count | result |
        | nil | (a b) |
        | 2 | (a) |
        | 3 | nil |
        | 4 | nil |
        | 0 | (a b c) |

    Scenario: Changing the result leaves the argument alone
      Given `items` is `(list 1 2 3)`
      When I evaluate `(setcar (butlast items) 'changed)`
      Then `items` returns `(1 2 3)`

    @observed
    Scenario: A count of zero or less returns the very list
      Given `items` is `(list 1 2 3)`
      Then `(list (eq (butlast items 0) items) (eq (butlast items -1) items))` returns `(t t)`

  Rule: nbutlast drops the last elements by changing a cdr of the list

    Scenario: The list itself becomes shorter
      Given `items` is `(list 1 2 3 4)`
      Then `(eq (nbutlast items) items)` returns `t`
      And `items` returns `(1 2 3)`
      And `(list (nbutlast items 2) items)` returns `((1) (1))`

    Scenario: Dropping everything gives nil, and dropping nothing gives all
      Then `(list (nbutlast (list 1 2) 2) (nbutlast (list 1 2) 3) (nbutlast (list 1 2) 0))` returns `(nil nil (1 2))`
