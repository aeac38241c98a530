Feature: Type Predicates
  Manual: (elisp) Type Predicates

  Rule: type-of names the primitive type of an object

    Scenario Outline: Each kind of object has its name
      Then `(type-of <object>)` returns `<result>`

      Examples:
        | object                | result |
        | 1                     | integer      |
        | 100000000000000000000 | integer      |
        | 1.0                   | float      |
        | nil                   | symbol      |
        | t                     | symbol      |
        | :a                    | symbol      |
        | '(x)                  | cons      |
        | "a"                   | string      |
        | [a]                   | vector      |
        | #&1"a"                | bool-vector      |
        | #s(hash-table)        | hash-table      |
        | #s(foo 1)             | foo      |

    Scenario: A primitive from symbol-function and a table from make-char-table have theirs
      Then `(type-of (symbol-function 'car))` returns `subr`
      And `(type-of (make-char-table 'x))` returns `char-table`

    @erratum @since:30
    Scenario: An interpreted function has a type that is not in the list
      Manual says: The value is one of a list of symbols, in which a function is compiled-function or subr.
      Emacs does: For a lambda it gives `interpreted-function`.

      Then `(type-of (lambda ()))` returns `interpreted-function`

  @since:30
  Rule: cl-type-of names the most precise type

    Scenario Outline: It tells apart what type-of lumps together
      Then `(cl-type-of <object>)` returns `<result>`

      Examples:
        | object                | result |
        | 1                     | fixnum      |
        | nil                   | null      |
        | #s(foo)               | foo      |
        | 100000000000000000000 | bignum      |
        | t                     | boolean      |
        | 'a                    | symbol      |
        | '(a)                  | cons      |
        | 1.0                   | float      |

  Rule: A function checks the types of its arguments when it is called

    Scenario: A wrong type signals wrong-type-argument
      Then `(+ 2 'a)` signals `(wrong-type-argument number-or-marker-p a)`
      And `(+ 2 1)` returns `3`

  Rule: Each type predicate holds for its own type and for no other

    Scenario Outline: The predicate is tried on nil, 1, 1.5, a symbol, a keyword, a cons, a string and a vector
      Then `(mapcar '<predicate> '(nil 1 1.5 a :a (a) "a" [a]))` returns `<result>`

      Examples:
        | predicate | result |
        | atom | (t t t t t nil t t) |
        | arrayp | (nil nil nil nil nil nil t t) |
        | bool-vector-p | (nil nil nil nil nil nil nil nil) |
        | booleanp | (t nil nil nil nil nil nil nil) |
        | consp | (nil nil nil nil nil t nil nil) |
        | floatp | (nil nil t nil nil nil nil nil) |
        | integerp | (nil t nil nil nil nil nil nil) |
        | keywordp | (nil nil nil nil t nil nil nil) |
        | listp | (t nil nil nil nil t nil nil) |
        | nlistp | (nil t t t t nil t t) |
        | numberp | (nil t t nil nil nil nil nil) |
        | recordp | (nil nil nil nil nil nil nil nil) |
        | sequencep | (t nil nil nil nil t t t) |
        | string-or-null-p | (t nil nil nil nil nil t nil) |
        | stringp | (nil nil nil nil nil nil t nil) |
        | symbolp | (t nil nil t t nil nil nil) |
        | vectorp | (nil nil nil nil nil nil nil t) |
        | wholenump | (nil t nil nil nil nil nil nil) |

    Scenario Outline: The predicate is tried on a bool-vector and a record
      Then `(mapcar '<predicate> '(#&1"a" #s(a)))` returns `<result>`

      Examples:
        | predicate | result |
        | atom | (t t) |
        | arrayp | (t nil) |
        | bool-vector-p | (t nil) |
        | consp | (nil nil) |
        | nlistp | (t t) |
        | recordp | (nil t) |
        | sequencep | (t nil) |
        | stringp | (nil nil) |
        | vectorp | (nil nil) |

  Rule: An object of a derived type is also of the types above it
    Manual: (elisp) Type Hierarchy

    Scenario: nil satisfies booleanp, symbolp, listp and sequencep, and t only two
      Then `(list (booleanp nil) (symbolp nil) (listp nil) (sequencep nil))` returns `(t t t t)`
      And `(list (booleanp t) (symbolp t) (listp t) (sequencep t))` returns `(t t nil nil)`

    Scenario: What make-char-table makes satisfies arrayp and sequencep but not vectorp
      Then `(let ((c (make-char-table 'x))) (list (arrayp c) (sequencep c) (vectorp c)))` returns `(t t nil)`
