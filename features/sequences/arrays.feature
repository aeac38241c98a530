Feature: Arrays
  Manual: (elisp) Array Functions

  Rule: An array evaluates to itself, and is indexed from zero up to a length that never changes
    Manual: (elisp) Arrays

    Scenario: The indices of three elements are zero to two
      Then `(list (aref [a b c] 0) (aref [a b c] 2))` returns `(a c)`
      And `(aref [a b c] 3)` signals an error

    Scenario: Storing just past the end does not lengthen it
      Given `array` is `(vector 1)`
      Then `(aset array 1 'x)` signals an error
      And `array` returns `[1]`

    Scenario: Each kind of array is its own value
      Then `(mapcar (lambda (array) (eq (eval array) array)) (list [a] "a" (bool-vector t) (make-char-table 'test)))` returns `(t t t t)`

  Rule: arrayp is true of vectors, strings, bool-vectors and char-tables

    Scenario: Empty arrays count, and lists and records do not
      Then `(mapcar #'arrayp (list [] "" (bool-vector) (make-char-table 'test)))` returns `(t t t t)`
      And `(mapcar #'arrayp (list nil '(a) #s(box 1)))` returns `(nil nil nil)`

  Rule: aref returns the element of an array or a record at an index

    Scenario Outline: A string is indexed by characters, and a record from its type
      Then `(aref <object> <index>)` returns `<result>`

      Examples:
        | object | index | result |
        | [a (b)] | 1 | (b) |
        | "é😀c" | 1 | 128512 |
        | "é😀c" | 2 | 99 |
        | "\\377" | 0 | 255 |
        | (bool-vector nil t) | 1 | t |
        | #s(box 5) | 0 | box |
        | #s(box 5) | 1 | 5 |

    @observed
    Scenario: An index outside the array is out of range, at both ends
      Then `(aref [a b] 2)` signals `(args-out-of-range [a b] 2)`
      And `(aref [a b] -1)` signals `(args-out-of-range [a b] -1)`
      And `(aref "é" 1)` signals `(args-out-of-range "é" 1)`
      And `(aref (make-bool-vector 3 t) 3)` signals `args-out-of-range`

    @observed
    Scenario: A list or a float index is of the wrong type
      Then `(aref '(a b) 0)` signals `(wrong-type-argument arrayp (a b))`
      And `(aref [a b] 1.0)` signals `(wrong-type-argument fixnump 1.0)`

  Rule: aset stores an object at an index and returns the object

    Scenario: One element changes, for everyone who has the vector
      Given `array` is `(vector 'a 'b)`
      And `alias` is `array`
      Then `(aset array 1 '(new))` returns `(new)`
      And `alias` returns `[a (new)]`

    Scenario: A character of a string is replaced
      Given `text` is `(copy-sequence "abc")`
      Then `(aset text 1 ?X)` returns `88`
      And `text` returns `"aXc"`

    @observed
    Scenario: A bad index or a list is rejected
      Then `(aset (vector 1) -1 'x)` signals `(args-out-of-range [1] -1)`
      And `(aset (copy-sequence "a") 1 ?x)` signals `(args-out-of-range "a" 1)`
      And `(aset (list 1) 0 'x)` signals `(wrong-type-argument arrayp (1))`

  Rule: aset stores any character in a string, and nothing else

    Scenario: A character of another width leaves its neighbours in place
      Given `text` is `(copy-sequence "aéc")`
      When I evaluate `(aset text 1 ?😀)`
      Then `text` returns `"a😀c"`
      When I evaluate `(aset text 1 ?b)`
      Then `(append text nil)` returns `(97 98 99)`

    Scenario: A unibyte string becomes multibyte when it must
      Given `text` is `(copy-sequence "abc")`
      When I evaluate `(aset text 0 ?€)`
      Then `text` returns `"€bc"`

    Scenario: A non-character is of the wrong type
      Then `(aset (copy-sequence "a") 0 "b")` signals `wrong-type-argument`
      And `(aset (copy-sequence "a") 0 -1)` signals `wrong-type-argument`

    @observed
    Scenario: A code below 256 goes into a unibyte string as a byte
      Given `text` is `(copy-sequence "abc")`
      When I evaluate `(aset text 0 233)`
      Then `text` returns `"\351bc"`

    @observed
    Scenario: A unibyte string with a high byte cannot take a wide character
      Then `(aset (copy-sequence "a\377") 0 ?€)` signals `args-out-of-range`

  Rule: fillarray stores one object in every element, and returns the array

    Scenario: A vector is filled in place with the very object
      Given `array` is `(vector 1 2 3)`
      Then `(eq (fillarray array (list 'x)) array)` returns `t`
      And `(list array (eq (aref array 0) (aref array 2)))` returns `([(x) (x) (x)] t)`

    Scenario: A string takes a character and nothing else
      Then `(fillarray (copy-sequence "abc") ?-)` returns `"---"`
      And `(fillarray (copy-sequence "éè") ?à)` returns `"àà"`
      And `(fillarray (copy-sequence "abc") 'x)` signals `wrong-type-argument`

    Scenario: A bool-vector and a char-table are filled too
      Then `(append (fillarray (make-bool-vector 3 nil) 'yes) nil)` returns `(t t t)`
      And `(aref (fillarray (make-char-table 'test) 'x) ?€)` returns `x`

    @observed
    Scenario: Filling cannot change the number of bytes in a string
      Then `(fillarray (copy-sequence "aé") ?b)` signals `(error "Attempt to change byte length of a string")`
      And `(fillarray (copy-sequence "ab") ?€)` returns `"\254\254"`

    @observed
    Scenario: A list cannot be filled
      Then `(fillarray (list 1) 0)` signals `(wrong-type-argument arrayp (1))`
