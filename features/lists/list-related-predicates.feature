Feature: Predicates on Lists
  Manual: (elisp) List-related Predicates

  Rule: consp is true of cons cells alone, and atom of everything else

    Scenario Outline: Every object is a cons or an atom, never both
      Then `(list (consp <object>) (atom <object>))` returns `<result>`

      Examples:
        | object | result |
        | '(1) | (t nil) |
        | '(1 . 2) | (t nil) |
        | nil | (nil t) |
        | [1] | (nil t) |
        | "ab" | (nil t) |

  Rule: listp is true of nil and of any cons cell, and nlistp of everything else

    Scenario Outline: Only the first cell decides whether it is a list
      Then `(list (listp <object>) (nlistp <object>))` returns `<result>`

      Examples:
        | object | result |
        | '(1) | (t nil) |
        | '(1 . 2) | (t nil) |
        | nil | (t nil) |
        | t | (nil t) |
        | [] | (nil t) |
        | "" | (nil t) |

  Rule: null is true of nil alone

    Scenario Outline: No other empty or zero object counts as null
      Then `(null <object>)` returns `<result>`

      Examples:
        | object | result |
        | '() | t |
        | '(nil) | nil |
        | 0 | nil |
        | "" | nil |
        | [] | nil |

  Rule: proper-list-p gives the length of a list that ends in nil, and nil for any other object

    Scenario Outline: The value is a length, which is zero for nil
      Then `(proper-list-p <object>)` returns `<result>`

      Examples:
        | object | result |
        | '(a (b c) d) | 3 |
        | nil | 0 |
        | '(a b . c) | nil |
        | [a b] | nil |
        | 'a | nil |

    Scenario: A circular list is not proper, and causes no error
      Given `items` is `(list 1 2 3)`
      Then `(proper-list-p items)` returns `3`
      And `(progn (setcdr (cdr (cdr items)) (cdr items)) (proper-list-p items))` returns `nil`
