Feature: Sequence Functions
  Manual: (elisp) Sequence Functions

  Rule: sequencep is true of every list and every array, and arrayp of the arrays alone
    Manual: (elisp) Sequences Arrays Vectors

    Scenario Outline: Lists and the four kinds of array are the only sequences
      Then `(list (sequencep <object>) (arrayp <object>))` returns `<result>`

      Examples:
        | object | result |
        | nil | (t nil) |
        | '(a) | (t nil) |
        | [a] | (t t) |
        | "a" | (t t) |
        | (make-bool-vector 1 t) | (t t) |
        | (make-char-table 'test) | (t t) |
        | 'a | (nil nil) |
        | 1 | (nil nil) |
        | #s(box 1) | (nil nil) |

  Rule: length counts the elements of a sequence

    Scenario Outline: Nested sequences and wide characters count once each
      Then `(length <sequence>)` returns `<result>`

      Examples:
        | sequence | result |
        | nil | 0 |
        | '(a (b c) nil) | 3 |
        | [a [b c]] | 2 |
        | "aé€😀" | 4 |
        | "\\303\\251" | 2 |
        | (make-bool-vector 9 nil) | 9 |

    @erratum
    Scenario: A char-table is as long as the largest character code
      Manual says: The length of a char-table is one more than the largest character code.
      Emacs does: It is `4194303`, that code itself.

      Then `(length (make-char-table 'test))` returns `4194303`

  Rule: length rejects a dotted list, a circular list and whatever is no sequence

    Scenario: The error symbol tells a cycle from a wrong type
      Then `(length '(a b . c))` signals `wrong-type-argument`
      And `(length 'a)` signals `wrong-type-argument`
      And `(length (cons 'a (let ((l (list 'b 'c))) (setcdr (cdr l) l))))` signals `circular-list`

    @observed
    Scenario: The error data name the offending atom
      Then `(length '(a b . c))` signals `(wrong-type-argument listp c)`
      And `(length 5)` signals `(wrong-type-argument sequencep 5)`

  Rule: length<, length> and length= compare the length of a sequence with a number

    Scenario Outline: Exactly one of the three is true
      Then `(mapcar #'not (list (length< <sequence> <length>) (length= <sequence> <length>) (length> <sequence> <length>)))` returns `<result>`

      Examples:
        | sequence | length | result |
        | '(a b) | 1 | (t t nil) |
        | '(a b) | 2 | (t nil t) |
        | '(a b) | 3 | (nil t t) |
        | nil | 0 | (t nil t) |
        | '(a) | -1 | (t t nil) |
        | [a b] | 3 | (nil t t) |
        | "é€" | 2 | (t nil t) |
        | "abc" | 2 | (t t nil) |

    @observed
    Scenario: A circular list is longer than a small number
      Then `(length> (let ((l (list 'a))) (setcdr l l)) 10)` returns `t`
      And `(length< (let ((l (list 'a))) (setcdr l l)) 10)` returns `nil`

    @observed
    Scenario: The length must be a fixnum
      Then `(length= '(a) 1.0)` signals `(wrong-type-argument fixnump 1.0)`

  Rule: elt returns the element at an index of any sequence

    Scenario Outline: The first element has index zero
      Then `(elt <sequence> 1)` returns `<result>`

      Examples:
        | sequence | result |
        | '(a b c) | b |
        | [a b c] | b |
        | "é😀c" | 128512 |
        | (bool-vector nil t) | t |

    Scenario: An index outside an array is out of range
      Then `(elt [a b] 2)` signals `args-out-of-range`
      And `(elt [a b] -1)` signals `args-out-of-range`
      And `(elt "" 0)` signals `args-out-of-range`

    Scenario: An index past the end of a list gives nil, as with nth
      Then `(elt '(a b) 2)` returns `nil`
      And `(elt nil 0)` returns `nil`

    @observed
    Scenario: A record is not a sequence for elt
      Then `(elt #s(box 1) 0)` signals `(wrong-type-argument sequencep #s(box 1))`

  Rule: copy-sequence makes a new sequence or record of the same type, whose elements are shared

    Scenario Outline: The copy is equal and not eq
      Then `(let* ((old <object>) (new (copy-sequence old))) (list (equal old new) (eq old new)))` returns `<result>`

      Examples:
        | object | result |
        | '(a b) | (t nil) |
        | [a b] | (t nil) |
        | "aé" | (t nil) |
        | (bool-vector t nil) | (t nil) |
        | #s(box 1) | (t nil) |
        | nil | (t t) |

    Scenario: Every cell of a list is new, and no element is
      Given `items` is `(list (list 1) 2)`
      And `copy` is `(copy-sequence items)`
      When I evaluate `(setcar (cdr copy) 'own)`
      And I evaluate `(setcar (car copy) 'shared)`
      Then `items` returns `((shared) 2)`

    Scenario: Storing into a copied array spares the original
      Given `items` is `(vector (list 1) 2)`
      And `copy` is `(copy-sequence items)`
      When I evaluate `(aset copy 1 'own)`
      Then `(list items (eq (aref copy 0) (aref items 0)))` returns `([(1) 2] t)`

    Scenario: A copied char-table has its own elements
      Given `table` is `(make-char-table 'test)`
      When I evaluate `(aset table ?a 'old)`
      And I evaluate `(setq copy (copy-sequence table))`
      And I evaluate `(aset copy ?b 'new)`
      Then `(list (aref copy ?a) (aref copy ?b) (aref table ?b))` returns `(old new nil)`

    Scenario: A copied string has the text properties
      Then `(copy-sequence #("ab" 0 1 (face bold)))` returns `#("ab" 0 1 (face bold))`

    Scenario: A dotted list cannot be copied
      Then `(copy-sequence '(a . b))` signals an error

  Rule: reverse returns a new sequence of the same type in the opposite order

    Scenario Outline: Only the top level is reversed, a character at a time
      Then `(reverse <sequence>)` returns `<result>`

      Examples:
        | sequence | result |
        | '(a (b c) d) | (d (b c) a) |
        | [a b c d] | [d c b a] |
        | "aé😀" | "😀éa" |
        | "a\\377" | "\\377a" |
        | nil | nil |

    Scenario: A bool-vector is reversed across its bytes
      Then `(append (reverse (bool-vector t t nil nil nil nil nil nil nil)) nil)` returns `(nil nil nil nil nil nil nil t t)`

    Scenario: The argument is not altered
      Given `items` is `(list 1 2)`
      And `array` is `(vector 1 2)`
      When I evaluate `(list (reverse items) (reverse array))`
      Then `(list items array)` returns `((1 2) [1 2])`

    Scenario: A char-table cannot be reversed
      Then `(reverse (make-char-table 'test))` signals an error

    @observed
    Scenario: A dotted list is rejected
      Then `(reverse '(a b . c))` signals `(wrong-type-argument listp c)`

    @observed
    Scenario: A reversed string is plain text for equal-including-properties
      Then `(equal-including-properties (reverse #("ab" 0 1 (face bold))) "ba")` returns `t`

  Rule: nreverse reverses a list by turning its links round, and a vector in place

    Scenario: The first cell of the list ends up last
      Given `items` is `(list 'a 'b 'c)`
      Then `(nreverse items)` returns `(c b a)`
      And `items` returns `(a)`

    Scenario: A vector of odd or even length is itself reversed
      Given `odd` is `(vector 1 2 3)`
      And `even` is `(vector 1 2 3 4)`
      Then `(eq (nreverse odd) odd)` returns `t`
      And `(list (nreverse even) odd even)` returns `([4 3 2 1] [3 2 1] [4 3 2 1])`

    Scenario: A bool-vector and the empty list can be reversed
      Then `(append (nreverse (bool-vector t nil nil)) nil)` returns `(nil nil t)`
      And `(nreverse nil)` returns `nil`

    @erratum
    Scenario: A string is reversed into a new string
      Manual says: This function does not work with strings.
      Emacs does: It returns `"cba"` for the string abc, which it leaves as it was.

      Given `text` is `(copy-sequence "abc")`
      Then `(nreverse text)` returns `"cba"`
      And `text` returns `"abc"`

    @observed
    Scenario: A dotted list or an atom is rejected
      Then `(nreverse (cons 1 2))` signals `wrong-type-argument`
      And `(nreverse 5)` signals `(wrong-type-argument arrayp 5)`
