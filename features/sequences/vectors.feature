Feature: Vectors
  Manual: (elisp) Vector Functions

  Rule: A vector written in brackets is a constant, whose elements are not evaluated
    Manual: (elisp) Vectors

    Scenario: Symbols and calls inside it stay as they are
      Then `[unbound (+ 1 2) 'a]` returns `[unbound (+ 1 2) 'a]`
      And `(aref [(car nil)] 0)` returns `(car nil)`

    Scenario: Evaluating a vector gives the same vector
      Given `array` is `(vector '(error "Evaluated"))`
      Then `(eq (eval array) array)` returns `t`

  Rule: vectorp is true of vectors, and of no other array

    Scenario: Strings, bool-vectors, char-tables and records are not vectors
      Then `(list (vectorp [a]) (vectorp []))` returns `(t t)`
      And `(mapcar #'vectorp (list "a" (bool-vector t) (make-char-table 'test) #s(box 1) nil))` returns `(nil nil nil nil nil)`

  Rule: vector makes a new vector of its arguments

    Scenario: One number is an element, and not a length
      Then `(list (vector 3) (vector) (vector (+ 1 2) '(a) [b]))` returns `([3] [] [3 (a) [b]])`

    Scenario: Each call makes another vector
      Then `(eq (vector 1) (vector 1))` returns `nil`

  Rule: make-vector makes a vector of LENGTH elements that are all one object

    Scenario: The length may be zero
      Then `(list (make-vector 3 'a) (make-vector 0 'a))` returns `([a a a] [])`

    Scenario: The initial object is shared by all the slots
      Given `array` is `(make-vector 2 (vector 0))`
      When I evaluate `(aset (aref array 0) 0 'changed)`
      Then `array` returns `[[changed] [changed]]`

    @observed
    Scenario: The length must be a natural number
      Then `(make-vector -1 'a)` signals `(wrong-type-argument wholenump -1)`
      And `(make-vector 2.0 'a)` signals `(wrong-type-argument wholenump 2.0)`

  Rule: vconcat makes a new vector of the elements of sequences

    Scenario Outline: Each kind of sequence is spread one level deep
      Then `(vconcat <sequences>)` returns `<result>`

      Examples:
        | sequences | result |
        | '(a (b)) [[c]] nil | [a (b) [c]] |
        | "aé" "\\377" | [97 233 255] |
        | (bool-vector t nil) | [t nil] |

    Scenario: No sequences give the empty vector
      Then `(vconcat)` returns `[]`

    Scenario: A single vector is copied, and its elements are not
      Given `array` is `(vector (list 1))`
      Then `(list (eq (vconcat array) array) (eq (aref (vconcat array) 0) (aref array 0)))` returns `(nil t)`

    Scenario: Even the last argument must be a proper sequence
      Then `(vconcat [a] 'b)` signals an error
      And `(vconcat [a] '(b . c))` signals an error

    @since:30 @observed
    Scenario: A function object gives its slots
      Then `(aref (vconcat (lambda (x y) x)) 0)` returns `(x y)`
