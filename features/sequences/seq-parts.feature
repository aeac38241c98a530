Feature: The seq Library: Elements and Parts
  Manual: (elisp) Sequence Functions

  Background:
    Given I evaluate `(require 'seq)`

  Rule: seqp is true of lists and arrays

    Scenario: A symbol or a number is no sequence
      Then `(and (seqp nil) (seqp '(a)) (seqp [a]) (seqp "a"))` returns non-nil
      And `(or (seqp 'a) (seqp 1))` returns `nil`

  Rule: seq-length counts elements, and seq-empty-p says whether there are none

    Scenario: Each kind of sequence is measured
      Then `(list (seq-length '(a b c)) (seq-length [a]) (seq-length "é€"))` returns `(3 1 2)`
      And `(seq-length '(a . b))` signals `wrong-type-argument`

    Scenario: A sequence that holds nil is not empty
      Then `(and (seq-empty-p nil) (seq-empty-p []) (seq-empty-p ""))` returns non-nil
      And `(list (seq-empty-p '(nil)) (seq-empty-p [nil]) (seq-empty-p " "))` returns `(nil nil nil)`

  Rule: seq-elt indexes a sequence as elt does, and is a place for setf

    Scenario: Only an array has indices that are out of range
      Then `(list (seq-elt '(a b) 1) (seq-elt "ab" 0) (seq-elt '(a b) 2))` returns `(b 97 nil)`
      And `(seq-elt [a b] 2)` signals `args-out-of-range`

    Scenario: An element of a list or a vector is replaced
      Given `items` is `(list 1 2)`
      And `array` is `(vector 1 2)`
      When I evaluate `(setf (seq-elt items 1) 'x (seq-elt array 0) 'y)`
      Then `(list items array)` returns `((1 x) [y 2])`

  Rule: seq-take and seq-drop divide a sequence after N elements, into parts of its own type

    Scenario Outline: A count beyond the length takes everything
      Then `(list (seq-take <sequence> <count>) (seq-drop <sequence> <count>))` returns `<result>`

      Examples:
        | sequence | count | result |
        | '(a b c) | 1 | ((a) (b c)) |
        | '(a b c) | 4 | ((a b c) nil) |
        | '(a b c) | -1 | (nil (a b c)) |
        | [a b c] | 2 | ([a b] [c]) |
        | [a b c] | 4 | ([a b c] []) |
        | [a b c] | 0 | ([] [a b c]) |
        | "aéc" | 2 | ("aé" "c") |

    Scenario: Dropping nothing returns the sequence itself
      Given `array` is `(vector 1 2)`
      Then `(list (eq (seq-drop array 0) array) (eq (seq-drop array -1) array))` returns `(t t)`

    @erratum
    Scenario: Taking nothing from an array gives an empty array
      Manual says: With a count of zero or less the result is nil.
      Emacs does: It gives `[]` for a vector, and an empty string for a string.

      Then `(seq-take [a b] -1)` returns `[]`
      And `(seq-take "ab" 0)` returns `""`

    @observed
    Scenario: The rest of a list is shared, and its front is not
      Given `items` is `(list 1 2)`
      Then `(list (eq (seq-drop items 1) (cdr items)) (eq (seq-take items 2) items))` returns `(t nil)`

  Rule: seq-take-while and seq-drop-while divide a sequence before the first element that fails a test

    Scenario Outline: A later element that passes is not taken
      Then `(list (seq-take-while <test> <sequence>) (seq-drop-while <test> <sequence>))` returns `<result>`

      Examples:
        | test | sequence | result |
        | #'integerp | '(1 2 a 3) | ((1 2) (a 3)) |
        | #'integerp | [a 1] | ([] [a 1]) |
        | #'integerp | [1 2] | ([1 2] []) |
        | (lambda (c) (< c ?c)) | "abcab" | ("ab" "cab") |

    @observed
    Scenario: No element is tested after the first failure
      When I evaluate `(seq-take-while (lambda (x) (note x)) '(1 nil 2))`
      And I evaluate `(seq-drop-while (lambda (x) (note x)) '(3 nil 4))`
      Then the notes are `(1 nil 3 nil)`

  Rule: seq-subseq returns the part from START up to END, either of which counts from the end when negative

    Scenario Outline: The end is exclusive, and the type is kept
      Then `(seq-subseq <sequence> <bounds>)` returns `<result>`

      Examples:
        | sequence | bounds | result |
        | '(a b c d) | 1 | (b c d) |
        | '(a b c d) | 1 3 | (b c) |
        | '(a b c d) | -3 -1 | (b c) |
        | '(a b c d) | 4 | nil |
        | '(a b c d) | 0 0 | nil |
        | [a b c d] | -2 | [c d] |
        | [a b c d] | 1 -1 | [b c] |
        | "aécd" | 1 2 | "é" |

    @observed
    Scenario: Bounds outside the sequence are an error, and are not clamped
      Then `(seq-subseq '(a b) 3)` signals `error`
      And `(seq-subseq '(a b) -3)` signals `error`
      And `(seq-subseq '(a b) 0 3)` signals `error`
      And `(seq-subseq '(a b) 2 1)` signals `error`
      And `(seq-subseq [a b] 0 3)` signals `(args-out-of-range [a b] 0 3)`
      And `(seq-subseq 5 0)` signals `(error "Unsupported sequence: 5")`

    @observed
    Scenario: A part of a list is a copy, even at its end
      Given `items` is `(list 1 2)`
      Then `(eq (seq-subseq items 1) (cdr items))` returns `nil`

  Rule: seq-partition and seq-split cut a sequence into a list of pieces of one length

    Scenario Outline: The last piece of seq-partition may be shorter
      Then `(seq-partition <sequence> <size>)` returns `<result>`

      Examples:
        | sequence | size | result |
        | '(a b c d e) | 2 | ((a b) (c d) (e)) |
        | [a b c d] | 2 | ([a b] [c d]) |
        | "abc" | 5 | ("abc") |
        | nil | 2 | nil |
        | '(a b) | 0 | nil |
        | '(a b) | -1 | nil |

    @since:29
    Scenario Outline: The last piece of seq-split may be shorter
      Then `(seq-split <sequence> <size>)` returns `<result>`

      Examples:
        | sequence | size | result |
        | '(a b c d e) | 2 | ((a b) (c d) (e)) |
        | [a b] | 1 | ([a] [b]) |
        | "abcd" | 3 | ("abc" "d") |
        | [] | 2 | nil |

    @since:29 @observed
    Scenario: seq-split rejects a length of zero
      Then `(seq-split '(a b) 0)` signals `(error "Sub-sequence length must be larger than zero")`

  Rule: seq-remove-at-position returns a sequence of the same type without the element at an index

    @since:29
    Scenario: The first, a middle or the last element goes
      Then `(seq-remove-at-position [a b c] 0)` returns `[b c]`
      And `(seq-remove-at-position "abc" 2)` returns `"ab"`
      When I evaluate `(setq items (list 'a 'b 'a))`
      Then `(list (seq-remove-at-position items 1) items)` returns `((a a) (a b a))`

    @since:29 @observed
    Scenario: An index past the end is an error
      Then `(seq-remove-at-position '(a b) 2)` signals an error
      And `(seq-remove-at-position [a b] 2)` signals an error

  Rule: seq-concatenate joins sequences into a list, a vector or a string

    Scenario Outline: The last sequence is spread like the others
      Then `(seq-concatenate <type> '(97) [98] "c")` returns `<result>`

      Examples:
        | type | result |
        | 'list | (97 98 99) |
        | 'vector | [97 98 99] |
        | 'string | "abc" |

    Scenario: No sequences give an empty one
      Then `(list (seq-concatenate 'list) (seq-concatenate 'vector) (seq-concatenate 'string))` returns `(nil [] "")`

    @observed
    Scenario: Another type or a non-sequence is an error
      Then `(seq-concatenate 'array '(1))` signals `(error "Not a sequence type name: array")`
      And `(seq-concatenate 'list '(1) 2)` signals an error

  Rule: seq-into converts a sequence to a list, a vector or a string

    Scenario Outline: The elements stay and the type changes
      Then `(seq-into <sequence> <type>)` returns `<result>`

      Examples:
        | sequence | type | result |
        | "aé" | 'list | (97 233) |
        | '(a (b)) | 'vector | [a (b)] |
        | [97 233] | 'string | "aé" |
        | nil | 'string | "" |

    @observed
    Scenario: A sequence that has the type already is not copied
      Given `items` is `(list 1)`
      And `array` is `(vector 1)`
      Then `(list (eq (seq-into items 'list) items) (eq (seq-into array 'vector) array))` returns `(t t)`

    @observed
    Scenario: Another type of result is an error
      Then `(seq-into '(1) 'array)` signals `(error "Not a sequence type name: array")`

  Rule: seq-random-elt picks one of the elements, and signals when there is none

    Scenario: The only element is always the one picked
      Then `(list (seq-random-elt '(a)) (seq-random-elt [b]) (seq-random-elt "c"))` returns `(a b 99)`

    Scenario: Every element is picked sooner or later
      Given `seen` is `(vector nil nil nil)`
      When I evaluate `(let ((n 0)) (while (< n 200) (aset seen (seq-random-elt '(0 1 2)) t) (setq n (1+ n))))`
      Then `seen` returns `[t t t]`

    Scenario: An empty sequence has nothing to pick
      Then `(seq-random-elt nil)` signals an error
      And `(seq-random-elt [])` signals an error

  Rule: seq-let binds variables to the elements of a sequence, by position

    Scenario Outline: Patterns and values may be lists or arrays, nested or with a rest
      Then `(seq-let <pattern> <sequence> (list a b))` returns `<result>`

      Examples:
        | pattern | sequence | result |
        | (a b) | [1 2 3] | (1 2) |
        | [a b] | "xy" | (120 121) |
        | (_ a _ b) | '(1 2 3 4) | (2 4) |
        | (a [_ (b)]) | '(1 (2 [3])) | (1 3) |
        | (a &rest b) | '(1 2 3) | (1 (2 3)) |
        | [a &rest b] | [1 2 3] | (1 [2 3]) |

    Scenario: The bindings end with the body
      Given `a` is `'outer`
      Then `(list (seq-let (a) '(inner) 'first a) a)` returns `(inner outer)`

    @observed
    Scenario: A variable beyond the end is nil, in an array too
      Then `(seq-let (a b) [1] (list a b))` returns `(1 nil)`
      And `(seq-let (a (b)) '(1 5) (list a b))` returns `(1 nil)`

    @observed
    Scenario: The sequence is evaluated only once
      When I evaluate `(seq-let (a b) (note '(1 2)) (list a b))`
      Then the notes are `((1 2))`

  Rule: seq-setq assigns the elements of a sequence to variables that exist already

    Scenario: The variables keep the values afterwards
      Then `(let (a b c) (seq-setq (a _ [b] &rest c) '(1 2 [3] 4 5)) (list a b c))` returns `(1 3 (4 5))`

    Scenario: Two variables can be swapped
      Then `(let ((a 1) (b 2)) (seq-setq (a b) (list b a)) (list a b))` returns `(2 1)`
