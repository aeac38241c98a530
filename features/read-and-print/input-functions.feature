Feature: Input Functions
  Manual: (elisp) Input Functions

  Rule: read signals end-of-file for an unfinished object

    Scenario Outline: A list, vector or string is left open
      Then `(read <text>)` signals `end-of-file`

      Examples:
        | text          |
        | "(a (b)"      |
        | "[a"          |
        | "\\"a"        |
        | "\\"a\\\\\\"" |
        | "(a . b"      |

    @observed
    Scenario Outline: Nothing is there, or nothing follows a prefix
      Then `(read <text>)` signals `end-of-file`

      Examples:
        | text   |
        | ""     |
        | " \\n" |
        | "'"    |
        | "#'"   |

    Scenario: A finished object is returned whatever follows
      Then `(read "(a) (b")` returns `(a)`

  Rule: read-from-string returns the object and the index after it

    Scenario Outline: The index counts characters, and no blank after the object
      Then `(read-from-string <text>)` returns `<result>`

      Examples:
        | text                     | result |
        | "(setq x 55) (setq y 5)" | ((setq x 55) . 11) |
        | "\\"A short string\\""   | ("A short string" . 16) |
        | "  a  "                  | (a . 3) |
        | "é😀 b"                   | (é😀 . 2) |
        | "12)"                    | (12 . 2) |
        | "'a b"                   | ('a . 2) |

    Scenario Outline: START and END limit the text, and the index is in the whole string
      Then `(read-from-string "(list 112)" <start> <end>)` returns `<result>`

      Examples:
        | start | end | result |
        | 0     | nil | ((list 112) . 10) |
        | 1     | nil | (list . 5) |
        | 6     | 8   | (11 . 8) |
        | nil   | 10  | ((list 112) . 10) |

    Scenario: An object that END cuts short is unfinished
      Then `(read-from-string "(a b)" 0 4)` signals `end-of-file`

    @observed
    Scenario: Negative indices count from the end
      Then `(read-from-string "abc def" -3 -1)` returns `(de . 6)`

    @observed
    Scenario: Indices outside the string or out of order are errors
      Then `(read-from-string "abc" 4)` signals `(args-out-of-range "abc" 4 nil)`
      And `(read-from-string "abc" 2 1)` signals `(args-out-of-range "abc" 2 1)`
      And `(read-from-string 'abc)` signals `(wrong-type-argument stringp abc)`

  @since:29
  Rule: read-positioning-symbols gives each symbol but nil its place

    Scenario: In a string the place is an index of characters
      Then `(prin1-to-string (read-positioning-symbols "(é nil t 1 [b] \"c\")"))` returns `"(#<symbol é at 1> nil #<symbol t at 7> 1 [#<symbol b at 12>] \"c\")"`

    Scenario: In current-buffer the place is a position
      Given a buffer containing "xx (a b)"
      And point is at 3
      Then `(prin1-to-string (read-positioning-symbols (current-buffer)))` returns `"(#<symbol a at 5> #<symbol b at 7>)"`

    Scenario: Without a stream it takes standard-input
      Then `(let ((standard-input " a")) (prin1-to-string (read-positioning-symbols)))` returns `"#<symbol a at 1>"`

    @observed
    Scenario: The quote of an abbreviation and the slots of a record stay bare
      Then `(prin1-to-string (read-positioning-symbols "('a #s(r x) b)"))` returns `"('#<symbol a at 2> #s(r x) #<symbol b at 12>)"`

  Rule: standard-input is the stream of read when it is given none

    Scenario: Each binding supplies its own text
      Then `(list (let ((standard-input "b")) (read)) (let ((standard-input "a")) (read)))` returns `(b a)`
      And `(let ((standard-input "b")) (read "c"))` returns `c`

  Rule: read-circle allows labels in what read reads

    Scenario: With nil a label is an error, and other hash syntax is not
      Then `(list read-circle (read "(#1=a #1#)"))` returns `(t (a a))`
      And `(let ((read-circle nil)) (read "(#1=a #1#)"))` signals an error
      And `(let ((read-circle nil)) (read "#2r11"))` returns `3`

  Rule: set-binary-mode changes nothing on a POSIX host

    Scenario: It returns non-nil for each standard stream
      Then `(set-binary-mode 'stdin t)` returns non-nil
      And `(set-binary-mode 'stdout nil)` returns non-nil
      And `(set-binary-mode 'stderr t)` returns non-nil

    @observed
    Scenario: Any other stream is an error
      Then `(set-binary-mode 'other t)` signals `(error "unsupported stream" other)`

  @since:29
  Rule: readablep returns the printed text of an object that can be read back

    Scenario Outline: The text is that of prin1
      Then `(readablep <object>)` returns `<result>`

      Examples:
        | object   | result |
        | "a"      | "\\"a\\"" |
        | nil      | "nil" |
        | '(1 [b]) | "(1 [b])" |

    Scenario: A marker from make-marker at any depth makes it nil
      Then `(list (readablep (make-marker)) (readablep (list 1 (vector (make-marker)))))` returns `(nil nil)`
