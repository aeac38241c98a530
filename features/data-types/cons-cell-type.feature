Feature: Cons Cell and List Types
  Manual: (elisp) Cons Cell Type

  Rule: Parentheses make a chain of conses that ends in nil

    Scenario: Each element gets a cons of its own
      Then `(cdr (read "(A 2 \"A\")"))` returns `(2 "A")`
      And `(length (read "((A B C))"))` returns `1`
      And `(length (read "(\"A ()\")"))` returns `1`

    @observed
    Scenario: A bracket that closes nothing, or the wrong thing, is invalid
      Then `(read ")")` signals `invalid-read-syntax`
      And `(read "(a]")` signals `invalid-read-syntax`
      And `(read "[a)")` signals `invalid-read-syntax`
      And `(read "(')")` signals `invalid-read-syntax`

  Rule: The empty list is the symbol nil
    Manual: (elisp) Box Diagrams

    Scenario: It is a symbol and no cons, and prints as nil
      Then `(list (eq (read "( )") 'nil) (symbolp ()) (consp ()))` returns `(t t nil)`
      And `(prin1-to-string '(A ()))` returns `"(A nil)"`

  Rule: A dot gives the cdr of the last cons
    Manual: (elisp) Dotted Pair Notation

    Scenario Outline: The dot is printed only before a cdr that is no list
      Then `(prin1-to-string (read <text>))` returns `<result>`

      Examples:
        | text                    | result |
        | "(a . b)"               | "(a . b)" |
        | "(1 . (2 . (3 . nil)))" | "(1 2 3)" |
        | "(a . (b . c))"         | "(a b . c)" |
        | "(a . ())"              | "(a)" |
        | "(a . [b])"             | "(a . [b])" |
        | "((a . b) . (c))"       | "((a . b) c)" |

    Scenario: A second dot is invalid
      Then `(read "(rose . violet . buttercup)")` signals an error

    @observed
    Scenario Outline: Exactly one object follows a dot, and only in a list
      Then `(read <text>)` signals `invalid-read-syntax`

      Examples:
        | text        |
        | "(a . b c)" |
        | "(a . )"    |
        | "[a . b]"   |
        | ". "        |

    @observed
    Scenario Outline: A dot that touches a name or number is part of it
      Then `(length (read <text>))` returns `<result>`

      Examples:
        | text           | result |
        | "(a .b)"       | 2 |
        | "(a. b c)"     | 3 |
        | "(1 .5)"       | 2 |
        | "(a \\\\. b)"  | 3 |
        | "(a .(b c d))" | 4 |

    @observed @since:30
    Scenario: A list may not start with a dot
      Then `(read "(. a)")` signals `invalid-read-syntax`

  Rule: An association list is an ordinary list of conses
    Manual: (elisp) Association List Type

    Scenario: The key is the car of an element and the value its cdr
      Then `(car (car '((rose . red) (lily . white))))` returns `rose`
      And `(cdr (nth 1 '((rose . red) (lily white))))` returns `(white)`
