Feature: Bool-Vectors
  Manual: (elisp) Bool-Vectors

  Rule: make-bool-vector and bool-vector make arrays that hold t for any non-nil object

    Scenario: Every element starts as the truth of INITIAL
      Then `(append (make-bool-vector 3 0) nil)` returns `(t t t)`
      And `(append (make-bool-vector 2 nil) nil)` returns `(nil nil)`
      And `(length (make-bool-vector 0 t))` returns `0`

    Scenario: Each argument gives one element
      Then `(append (bool-vector 'a nil 0 "") nil)` returns `(t nil t t)`

    Scenario: Storing a non-nil object stores t in one element
      Given `bits` is `(make-bool-vector 10 nil)`
      Then `(aset bits 8 'yes)` returns `yes`
      And `(list (aref bits 0) (aref bits 7) (aref bits 8) (aref bits 9))` returns `(nil nil t nil)`

    Scenario: The first element is the lowest bit of the printed form
      Then `(bool-vector t nil nil nil nil nil t nil t)` returns `#&9"\101\001"`

    @observed
    Scenario: The length must be a natural number
      Then `(make-bool-vector -1 t)` signals `(wrong-type-argument wholenump -1)`

  Rule: bool-vector-p is true of bool-vectors alone

    Scenario: A vector of truth values is not one
      Then `(mapcar #'bool-vector-p (list (bool-vector) (bool-vector t) [t nil] "a" nil))` returns `(t t nil nil nil)`
      And `(bool-vector-p (make-vector 1 t))` returns `nil`

  Rule: bool-vector-union, bool-vector-intersection, bool-vector-exclusive-or and bool-vector-set-difference combine elements pairwise

    Scenario Outline: Each operation follows its truth table
      Then `(append (<operation> (bool-vector t t nil nil) (bool-vector t nil t nil)) nil)` returns `<result>`

      Examples:
        | operation | result |
        | bool-vector-union | (t t t nil) |
        | bool-vector-intersection | (t nil nil nil) |
        | bool-vector-exclusive-or | (nil t t nil) |
        | bool-vector-set-difference | (nil t nil nil) |

    Scenario Outline: A third argument receives the result, and the operands stay
      Then `(let ((a (bool-vector t t nil nil)) (b (bool-vector t nil t nil)) (c (bool-vector nil nil nil t))) (<operation> a b c) (mapcar (lambda (bits) (append bits nil)) (list a b c)))` returns `<result>`

      Examples:
        | operation | result |
        | bool-vector-union | ((t t nil nil) (t nil t nil) (t t t nil)) |
        | bool-vector-intersection | ((t t nil nil) (t nil t nil) (t nil nil nil)) |
        | bool-vector-exclusive-or | ((t t nil nil) (t nil t nil) (nil t t nil)) |
        | bool-vector-set-difference | ((t t nil nil) (t nil t nil) (nil t nil nil)) |

    Scenario: Without a destination neither operand is changed
      Given `a` is `(bool-vector t nil)`
      And `b` is `(bool-vector nil t)`
      When I evaluate `(bool-vector-union a b)`
      Then `(append a b nil)` returns `(t nil nil t)`

    @observed
    Scenario: The destination is returned only when it changed
      Given `a` is `(bool-vector t nil)`
      Then `(eq (bool-vector-union a (bool-vector nil t) a) a)` returns `t`
      And `(bool-vector-union a (bool-vector nil t) a)` returns `nil`

    @observed
    Scenario: The arguments must be bool-vectors of one length
      Then `(bool-vector-union (bool-vector t) (bool-vector t nil))` signals `(wrong-length-argument 1 2)`
      And `(bool-vector-intersection (bool-vector t) (bool-vector t) (bool-vector))` signals `(wrong-length-argument 1 1 0)`
      And `(bool-vector-exclusive-or [t] (bool-vector t))` signals `(wrong-type-argument bool-vector-p [t])`

  Rule: bool-vector-not inverts each element, into a new bool-vector or into its second argument

    Scenario: The operand is left as it was
      Given `bits` is `(bool-vector t nil nil)`
      Then `(append (bool-vector-not bits) bits nil)` returns `(nil t t t nil nil)`

    Scenario: The destination may be the operand itself
      Given `bits` is `(bool-vector t nil nil)`
      When I evaluate `(bool-vector-not bits bits)`
      Then `(append bits nil)` returns `(nil t t)`

    Scenario: No bits appear beyond the length
      Then `(equal (bool-vector-not (make-bool-vector 3 nil)) (make-bool-vector 3 t))` returns `t`

    @observed
    Scenario: A destination of another length is an error
      Then `(bool-vector-not (bool-vector t) (bool-vector))` signals `(wrong-length-argument 1 0)`

  Rule: bool-vector-subsetp is true when B has t wherever A has

    Scenario Outline: The relation is not symmetric, and includes equality
      Then `(bool-vector-subsetp (bool-vector <a>) (bool-vector <b>))` returns `<result>`

      Examples:
        | a | b | result |
        | t nil | t t | t |
        | t t | t nil | nil |
        | t nil | t nil | t |
        | nil t | t nil | nil |

    @observed
    Scenario: Different lengths are an error
      Then `(bool-vector-subsetp (bool-vector t) (bool-vector t t))` signals `wrong-length-argument`

  Rule: bool-vector-count-consecutive measures the run of one truth value that starts at an index

    Scenario Outline: The run ends at the other value or at the end
      Then `(bool-vector-count-consecutive (bool-vector t t nil t nil nil) <value> <index>)` returns `<result>`

      Examples:
        | value | index | result |
        | t | 0 | 2 |
        | t | 1 | 1 |
        | nil | 0 | 0 |
        | nil | 4 | 2 |

    Scenario: A run may be longer than a machine word
      Then `(bool-vector-count-consecutive (make-bool-vector 200 t) t 3)` returns `197`

    @observed
    Scenario: The index may be the length, but no more
      Then `(bool-vector-count-consecutive (bool-vector t) t 1)` returns `0`
      And `(bool-vector-count-consecutive (bool-vector t) t 2)` signals `args-out-of-range`

  Rule: bool-vector-count-population counts the elements that are t

    Scenario: Short, long and empty bool-vectors are counted
      Then `(bool-vector-count-population (bool-vector t nil t nil nil))` returns `2`
      And `(bool-vector-count-population (make-bool-vector 67 t))` returns `67`
      And `(bool-vector-count-population (bool-vector))` returns `0`
