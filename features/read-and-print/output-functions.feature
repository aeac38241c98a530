Feature: Output Functions
  Manual: (elisp) Output Functions

  Rule: prin1 writes with quoting, and print adds a newline on each side

    Scenario: prin1 puts nothing between two objects
      Then `(with-output-to-string (prin1 'The\ cat) (prin1 "the \"hat\""))` returns `"The\\ cat\"the \\\"hat\\\"\""`

    Scenario: print surrounds each object with newlines
      Then `(with-output-to-string (print 'a\ b) (print "c"))` returns `"\na\\ b\n\n\"c\"\n"`

    Scenario: Each of the three returns the very object
      Then `(let ((x (list 1)) (f (lambda (c)))) (list (eq x (print x f)) (eq x (prin1 x f)) (eq x (princ x f))))` returns `(t t t)`

  Rule: princ writes without quoting, at every depth

    Scenario Outline: Strings and names are written as they are
      Then `(with-output-to-string (princ '<object>))` returns `<result>`

      Examples:
        | object              | result |
        | The\\ cat           | "The cat" |
        | "a \\"b\\" \\\\"    | "a \\"b\\" \\\\" |
        | ("a" [b\\ c] . "d") | "(a [b c] . d)" |
        | \\12                | "12" |
        | ?a                  | "97" |
        | 1.0                 | "1.0" |

    @observed
    Scenario: A buffer from get-buffer-create is written as its name
      Then `(with-output-to-string (princ (get-buffer-create "notes")))` returns `"notes"`

  Rule: prin1-to-string writes #LEVEL for an object inside itself

    Scenario Outline: The number is the depth of the enclosing object
      Then `(prin1-to-string (read <text>))` returns `<result>`

      Examples:
        | text             | result |
        | "#1=(#1#)"       | "(#0)" |
        | "(a #1=(b #1#))" | "(a (b #1))" |
        | "#1=[a (#1#)]"   | "[a (#0)]" |

    Scenario: An object that only occurs twice is written twice
      Then `(prin1-to-string (read "(#1=(a) #1#)"))` returns `"((a) (a))"`

    @observed
    Scenario: Very deep nesting is taken for a circle
      Then `(let ((x nil) (n 0)) (while (< n 300) (setq x (list x) n (1+ n))) (prin1-to-string x))` signals `(error "Apparently circular structure being printed")`

  Rule: terpri writes a newline, or with ENSURE only where a line is under way

    Scenario: Without ENSURE it always writes one
      Then `(with-output-to-string (note (terpri)) (note (terpri)))` returns `"\n\n"`
      And the notes are `(t t)`

    Scenario: With ENSURE the value tells whether it did
      Then `(with-output-to-string (note (terpri nil t)) (princ "a") (note (terpri nil t)) (note (terpri nil t)))` returns `"a\n"`
      And the notes are `(nil t nil)`

    Scenario: At a marker from copy-marker it looks before the marker
      Given a buffer containing "a\nb"
      Then `(list (terpri (copy-marker 3) t) (terpri (copy-marker 2) t))` returns `(nil t)`
      And the buffer contains "a\n\nb"

    Scenario: A function takes the newline but not ENSURE
      Then `(terpri 'note t)` signals an error
      And `(terpri 'note)` returns `t`
      And the notes are `(10)`

  Rule: write-char writes one character and returns it

    Scenario: The character gets no quoting
      Then `(with-output-to-string (write-char ?\") (write-char ?λ))` returns `"\"λ"`
      And `(write-char ?a 'note)` returns `97`
      And the notes are `(97)`

    @observed
    Scenario: A string is no character
      Then `(write-char "a" 'note)` signals `(wrong-type-argument fixnump "a")`

  @since:29
  Rule: flush-standard-output adds nothing to the output

    Scenario: The text around it is unchanged
      Then `(with-output-to-string (princ "a") (flush-standard-output) (princ "b"))` returns `"ab"`
      And `(with-output-to-string (flush-standard-output))` returns `""`

  Rule: prin1-to-string returns what prin1 writes, or with NOESCAPE what princ writes

    Scenario Outline: NOESCAPE drops the quoting
      Then `(prin1-to-string '("foo" a\ b) <noescape>)` returns `<result>`

      Examples:
        | noescape | result |
        | nil      | "(\\"foo\\" a\\\\ b)" |
        | t        | "(foo a b)" |

    Scenario: Nothing goes to standard-output
      Then `(with-output-to-string (princ 1) (prin1-to-string 2))` returns `"1"`

  Rule: with-output-to-string returns what its body wrote to standard-output

    Scenario: The value of the body is dropped
      Then `(with-output-to-string (princ "a") "b")` returns `"a"`
      And `(with-output-to-string)` returns `""`

    Scenario: An inner form keeps its output to itself
      Then `(with-output-to-string (princ 1) (with-output-to-string (princ 2)) (princ 3))` returns `"13"`

    Scenario: The body runs in the same current-buffer
      Then `(let ((b (current-buffer))) (with-output-to-string (princ (eq b (current-buffer)))))` returns `"t"`

    Scenario: The old stream is back after a throw
      Then `(let ((standard-output 'note)) (catch 'out (with-output-to-string (throw 'out nil))) standard-output)` returns `note`

  Rule: pp writes an object so that it reads back

    Scenario Outline: The text has the quoting of prin1
      Then `(read (with-output-to-string (pp '<object>)))` returns `<result>`

      Examples:
        | object        | result |
        | (a "b" c\\ d) | (a "b" c\\ d) |
        | [1 2]         | [1 2] |
        | "a"           | "a" |

    @observed
    Scenario: A list ends with a newline, in the stream that is given
      When I evaluate `(pp '(a) 'note)`
      Then the notes are `(40 97 41 10)`
