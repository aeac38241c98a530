Feature: Special Read Syntax
  Manual: (elisp) Special Read Syntax

  Rule: #x, #o and #b introduce an integer in another radix

    Scenario Outline: The digits are taken in that radix
      Then `'<text>` returns `<result>`

      Examples:
        | text                   | result |
        | #x2a                 | 42      |
        | #o52                 | 42      |
        | #b101010             | 42      |
        | #xffffffffffffffffff | 4722366482869645213695      |

    @observed
    Scenario Outline: The letter has either case, and a sign comes after it
      Then `'<text>` returns `<result>`

      Examples:
        | text     | result |
        | #X1F   | 31      |
        | #O17   | 15      |
        | #B11   | 3      |
        | #x-1f  | -31      |
        | #b+1   | 1      |
        | #24R1k | 44      |

    @observed
    Scenario Outline: A digit that the radix lacks is invalid
      Then `(read <text>)` signals `<result>`

      Examples:
        | text    | result |
        | "#b12"  | (invalid-read-syntax "integer, radix 2")      |
        | "#o8"   | (invalid-read-syntax "integer, radix 8")      |
        | "#x1g"  | (invalid-read-syntax "integer, radix 16")      |
        | "#x"    | (invalid-read-syntax "integer, radix 16")      |
        | "#x-"   | (invalid-read-syntax "integer, radix 16")      |
        | "#37r1" | (invalid-read-syntax "integer, radix 37")      |

    @observed
    Scenario: A point ends the digits
      Then `(read-from-string "#x1.5")` returns `(1 . 3)`

  Rule: #' stands for a function form

    Scenario: The next object is wrapped, whatever it is
      Then `(car (read "#'a"))` returns `function`
      And `(cdr (read "#'a"))` returns `(a)`
      And `(cdr (read "#' (lambda ())"))` returns `((lambda nil))`

  Rule: ## is the interned symbol with an empty name

    Scenario: It reads and prints as two hash signs
      Then `(symbol-name (read "##"))` returns `""`
      And `(eq (read "##") (read "##"))` returns `t`
      And `(prin1-to-string (read "##"))` returns `"##"`

  Rule: #: makes a new uninterned symbol

    Scenario: Each occurrence is a symbol of its own
      Then `(symbol-name (read "#:foo"))` returns `"foo"`
      And `(eq (read "#:foo") 'foo)` returns `nil`
      And `(let ((x (read "(#:a #:a)"))) (eq (car x) (nth 1 x)))` returns `nil`

    @observed
    Scenario: The name may look like a number, or be empty
      Then `(symbol-name (read "#:12"))` returns `"12"`
      And `(symbol-name (read "#: a"))` returns `""`

  Rule: A list whose tail comes round again is printed with #N

    Scenario: A cons that is its own cdr
      Then `(let ((a (list 1))) (setcdr a a) (prin1-to-string a))` returns `"(1 . #0)"`

    Scenario: A list that is its own element refers to itself by number
      Then `(let ((a (list 1 2))) (setcar a a) (prin1-to-string a))` returns `"(#0 2)"`

  Rule: Other text after a hash sign is invalid

    Scenario: What starts with #f is only for display
      Then `(read "#f(compiled-function ())")` signals an error
      And `(read "#xf")` returns `15`

    @observed
    Scenario Outline: An unknown or unfinished hash syntax signals invalid-read-syntax
      Then `(read <text>)` signals `invalid-read-syntax`

      Examples:
        | text   |
        | "#a"   |
        | "# "   |
        | "#1a"  |
        | "#s a" |
        | "#^a"  |
        | "#&3 " |
        | "#[]"  |

  Rule: #$ is the name of the file being loaded

    @observed
    Scenario: It follows the variable load-file-name
      Then `(let ((load-file-name "/a/b.elc")) (read "(#$)"))` returns `("/a/b.elc")`
      And `(let ((load-file-name nil)) (read "(#$)"))` returns `(nil)`
