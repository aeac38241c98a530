Feature: Rings
  Manual: (elisp) Rings

  Background:
    Given I evaluate `(require 'ring)`

  Rule: make-ring makes an empty ring, whose ring-size stays fixed while its ring-length grows up to it

    Scenario: The length stops at the size
      Given `ring` is `(make-ring 2)`
      Then `(list (ring-size ring) (ring-length ring))` returns `(2 0)`
      When I evaluate `(ring-insert ring 'a)`
      Then `(list (ring-size ring) (ring-length ring))` returns `(2 1)`
      When I evaluate `(progn (ring-insert ring 'b) (ring-insert ring 'c))`
      Then `(list (ring-size ring) (ring-length ring))` returns `(2 2)`

  Rule: ring-p is true of rings, and not of lists or vectors

    Scenario: A plain sequence is no ring
      Then `(mapcar #'ring-p (list (make-ring 1) '(a b) [a] nil))` returns `(t nil nil nil)`
      And `(ring-p 1)` returns `nil`

  Rule: ring-empty-p is true while a ring holds nothing

    Scenario: Even nil makes a ring non-empty
      Given `ring` is `(make-ring 2)`
      Then `(ring-empty-p ring)` returns `t`
      When I evaluate `(ring-insert ring nil)`
      Then `(ring-empty-p ring)` returns `nil`
      When I evaluate `(ring-remove ring)`
      Then `(ring-empty-p ring)` returns `t`

  Rule: ring-insert adds the newest element and returns it, and ring-elements lists the newest first

    Scenario: Elements are listed against the order of insertion
      Given `ring` is `(make-ring 5)`
      Then `(ring-elements ring)` returns `nil`
      And `(mapcar (lambda (x) (ring-insert ring x)) '(a nil c))` returns `(a nil c)`
      And `(ring-elements ring)` returns `(c nil a)`

    Scenario: A full ring loses its oldest element each time
      Given `ring` is `(make-ring 3)`
      When I evaluate `(mapcar (lambda (x) (ring-insert ring x)) '(1 2 3 4 5 6 7))`
      Then `(ring-elements ring)` returns `(7 6 5)`

  Rule: ring-ref counts from the newest element, modulo the number of elements

    Scenario Outline: An index wraps at the length, and not at the size
      Then `(let ((ring (make-ring 5))) (ring-insert ring 'old) (ring-insert ring 'middle) (ring-insert ring 'new) (ring-ref ring <index>))` returns `<result>`

      Examples:
        | index | result |
        | 0 | new |
        | 2 | old |
        | 3 | new |
        | 7 | middle |
        | -1 | old |
        | -5 | middle |

    Scenario: An empty ring has no element at any index
      Then `(ring-ref (make-ring 2) 0)` signals an error

  Rule: ring-remove takes out and returns the element at an index, by default the oldest

    Scenario: Without an index the ring is a queue
      Given `ring` is `(make-ring 3)`
      When I evaluate `(mapcar (lambda (x) (ring-insert ring x)) '(a b c d))`
      Then `(list (ring-remove ring) (ring-remove ring nil) (ring-elements ring))` returns `(b c (d))`

    Scenario Outline: The other elements close up in their order
      Then `(let ((ring (make-ring 4))) (mapcar (lambda (x) (ring-insert ring x)) '(z a b c d)) (list (ring-remove ring <index>) (ring-elements ring)))` returns `<result>`

      Examples:
        | index | result |
        | 0 | (d (c b a)) |
        | 1 | (c (d b a)) |
        | -1 | (a (d c b)) |
        | 6 | (b (d c a)) |

    Scenario: An empty ring has nothing to remove
      Then `(ring-remove (make-ring 2))` signals an error

  Rule: ring-insert-at-beginning adds an element as the oldest

    Scenario: A full ring loses its newest element
      Given `ring` is `(make-ring 3)`
      When I evaluate `(progn (ring-insert ring 'a) (ring-insert ring 'b))`
      And I evaluate `(ring-insert-at-beginning ring 'old)`
      Then `(ring-elements ring)` returns `(b a old)`
      When I evaluate `(ring-insert-at-beginning ring 'older)`
      Then `(ring-elements ring)` returns `(a old older)`

  Rule: ring-copy makes an independent ring of the same objects

    Scenario: Insertion into the copy does not reach the original
      Given `ring` is `(make-ring 2)`
      When I evaluate `(progn (ring-insert ring 'a) (ring-insert ring (list 'b)))`
      And I evaluate `(setq copy (ring-copy ring))`
      Then `(eq (ring-ref copy 0) (ring-ref ring 0))` returns `t`
      When I evaluate `(ring-insert copy 'c)`
      Then `(list (ring-elements ring) (ring-elements copy))` returns `(((b) a) (c (b)))`

  Rule: ring-resize changes the size of a ring, and drops the oldest elements that do not fit

    Scenario: A smaller ring keeps the newest elements
      Given `ring` is `(make-ring 3)`
      When I evaluate `(mapcar (lambda (x) (ring-insert ring x)) '(a b c d))`
      And I evaluate `(ring-resize ring 2)`
      Then `(list (ring-size ring) (ring-elements ring))` returns `(2 (d c))`

    Scenario: A larger ring keeps everything and has room for more
      Given `ring` is `(make-ring 2)`
      When I evaluate `(mapcar (lambda (x) (ring-insert ring x)) '(a b c))`
      And I evaluate `(ring-resize ring 4)`
      And I evaluate `(ring-insert ring 'd)`
      Then `(list (ring-size ring) (ring-elements ring))` returns `(4 (d c b))`

    Scenario: An empty ring can be resized too
      Given `ring` is `(make-ring 2)`
      When I evaluate `(ring-resize ring 5)`
      Then `(list (ring-size ring) (ring-length ring))` returns `(5 0)`
