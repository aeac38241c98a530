Feature: Printed Representation and Read Syntax
  Manual: (elisp) Printed Representation

  Rule: Text in hash notation cannot be read

    Scenario Outline: The reader rejects hash notation wherever it stands
      Then `(read <text>)` signals `invalid-read-syntax`

      Examples:
        | text            |
        | "#<buffer a>"   |
        | "(a #<b>)"      |
        | "[#<subr car>]" |

    Scenario: Inside a string or after a backslash it is plain text
      Then `(read "\"#<a>\"")` returns `"#<a>"`
      And `(symbol-name (read "\\#<a>"))` returns `"#<a>"`

  Rule: Reading makes an object and evaluates nothing

    Scenario: A call is read as a list
      Then `(read "(+ 1 2)")` returns `(+ 1 2)`
      And `(eval (read "(+ 1 2)"))` returns `3`

  Rule: An object has many read syntaxes and one printed representation

    Scenario Outline: Each spelling is printed in the one usual way
      Then `(prin1-to-string '<text>)` returns `<result>`

      Examples:
        | text            | result |
        | +01.          | "1"      |
        | ( a . ( b ) ) | "(a b)"      |
        | ?a            | "97"      |
        | \\a\\b    | "ab"      |
        | ()            | "nil"      |

  Rule: A value carries its own type, and a variable holds any
    Manual: (elisp) Lisp Data Types

    Scenario: One variable takes values of several types in turn
      Then `(let ((x 1)) (list (type-of x) (progn (setq x "1") (type-of x))))` returns `(integer string)`

    Scenario: A string of digits is not taken for a number
      Then `(+ "1" 1)` signals an error
      And `(+ 1 1)` returns `2`
