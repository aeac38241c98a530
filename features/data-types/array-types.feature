Feature: Sequence and Array Types
  Manual: (elisp) Sequence Type

  Rule: Each reading of a sequence makes a new one

    Scenario Outline: Two readings are equal but not eq, except for the empty list
      Then `(list (equal (read <text>) (read <text>)) (eq (read <text>) (read <text>)))` returns `<result>`

      Examples:
        | text         | result |
        | "(a)"        | (t nil)      |
        | "[a]"        | (t nil)      |
        | "\\"a\\""    | (t nil)      |
        | "#&1\\"a\\"" | (t nil)      |
        | "()"         | (t t)      |

  Rule: Lists and every kind of array have a length

    Scenario Outline: The length is the number of elements
      Then `(length <sequence>)` returns `<result>`

      Examples:
        | sequence | result |
        | '(a b)   | 2      |
        | [a b c]  | 3      |
        | "é"      | 1      |
        | #&5"a"   | 5      |

  Rule: An array is indexed from zero to one below its length
    Manual: (elisp) Array Type

    Scenario Outline: The first element has index zero
      Then `(aref <array> 0)` returns `<result>`

      Examples:
        | array    | result |
        | [a b]    | a      |
        | "ab"     | 97      |
        | #&2"\\1" | t      |

    Scenario Outline: The length is no index, and storing there does not extend it
      Then `(aset (copy-sequence <array>) 2 ?a)` signals an error

      Examples:
        | array    |
        | [a b]    |
        | "ab"     |
        | #&2"\\1" |

  Rule: Square brackets make a vector, which evaluates to itself
    Manual: (elisp) Vector Type

    Scenario: The elements are not evaluated
      Then `[1 "two" (+ 1 2) x]` returns `[1 "two" (+ 1 2) x]`
      And `(let ((v (vector 'x))) (eq (eval v) v))` returns `t`

    Scenario: It prints as it is written
      Then `(prin1-to-string (vector 1 "two" '(three) (vector)))` returns `"[1 \"two\" (three) []]"`

  Rule: A bool-vector is #&, its length, and its bits in a string
    Manual: (elisp) Bool-Vector Type

    Scenario: The lowest bit of each byte comes first
      Then `(append (read "#&4\"\\1\"") nil)` returns `(t nil nil nil)`
      And `(append (read "#&10\"\\200\\2\"") nil)` returns `(nil nil nil nil nil nil nil t nil t)`

    Scenario: Bits beyond the length make no difference
      Then `(equal #&3"\377" #&3"\007")` returns `t`
      And `(equal #&3"\3" #&3"\007")` returns `nil`

    Scenario: It prints in the same form
      Then `(prin1-to-string #&7"a")` returns `"#&7\"a\""`
      And `(prin1-to-string #&0"")` returns `"#&0\"\""`

    @observed
    Scenario: The string must be as long as the bits need
      Then `(read "#&3\"ab\"")` signals `invalid-read-syntax`
      And `(read "#&9\"a\"")` signals `invalid-read-syntax`

  Rule: A char-table from make-char-table prints as a vector with #^ in front
    Manual: (elisp) Char-Table Type

    Scenario: The printed text starts with the three characters
      Then `(let ((s (prin1-to-string (make-char-table 'x)))) (concat (list (aref s 0) (aref s 1) (aref s 2))))` returns `"#^["`

    @observed
    Scenario: The printed text reads back with its entries
      Then `(let ((c (make-char-table 'x))) (aset c ?λ 'found) (aref (read (prin1-to-string c)) ?λ))` returns `found`

  Rule: A hash table prints with its properties and contents, which gethash finds after reading
    Manual: (elisp) Hash Table Type

    @since:30
    Scenario: An empty table from make-hash-table shows no properties
      Then `(prin1-to-string (make-hash-table))` returns `"#s(hash-table)"`

    Scenario: The contents survive printing and reading
      Then `(gethash "k" (read (prin1-to-string #s(hash-table test equal data ("k" 1)))))` returns `1`
      And `(gethash "K" (read (prin1-to-string #s(hash-table test equal data ("k" 1)))))` returns `nil`
