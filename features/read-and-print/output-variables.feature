Feature: Variables Affecting Output
  Manual: (elisp) Output Variables

  Rule: standard-output is where princ writes when it is given no stream

    Scenario: A binding takes the output
      Then `(let ((standard-output (lambda (c) (note c)))) (princ 'ab))` returns `ab`
      And the notes are `(97 98)`

  Rule: print-quoted abbreviates quote and function forms

    Scenario Outline: The variable chooses between the two spellings
      Then `(let ((print-quoted <flag>)) (prin1-to-string '((quote a) (function b))))` returns `<result>`

      Examples:
        | flag | result |
        | t    | "('a #'b)" |
        | nil  | "((quote a) (function b))" |

    Scenario Outline: By default a form with exactly one argument is abbreviated
      Then `(prin1-to-string '<form>)` returns `<result>`

      Examples:
        | form              | result |
        | (quote (quote a)) | "''a" |
        | (quote)           | "(quote)" |
        | (quote a b)       | "(quote a b)" |
        | (quote . a)       | "(quote . a)" |
        | (a quote b)       | "(a quote b)" |

    @observed
    Scenario: A comma is abbreviated only inside a backquote
      Then `(append (prin1-to-string (read "\140(,a ,@b)")) nil)` returns `(96 40 44 97 32 44 64 98 41)`
      And `(prin1-to-string (read ",a"))` returns `"(\\, a)"`

  Rule: print-escape-newlines writes newlines and formfeeds in strings as escapes

    Scenario Outline: It leaves a tab alone, and does not affect princ
      Then `(let ((print-escape-newlines <flag>)) (prin1-to-string "a\n\f\t" <noescape>))` returns `<result>`

      Examples:
        | flag | noescape | result |
        | nil  | nil      | "\\"a\\n\\f\\11\\"" |
        | t    | nil      | "\\"a\\\\n\\\\f\\11\\"" |
        | t    | t        | "a\\n\\f\\11" |

  Rule: print-escape-control-characters writes control characters in strings as escapes

    Scenario: No control character is left, and the text reads back
      Given `text` is `(let ((print-escape-control-characters t)) (prin1-to-string "\t1"))`
      Then `(list (aref text 1) (read text) (aref (prin1-to-string "\t1") 1))` returns `(92 "\0111" 9)`

    Scenario: print-escape-newlines goes first for its two characters
      Then `(let ((print-escape-control-characters t) (print-escape-newlines t)) (prin1-to-string "\n\f"))` returns `"\"\\n\\f\""`

    @observed
    Scenario: The escapes are octal, and padded only before a digit
      Then `(let ((print-escape-control-characters t)) (prin1-to-string "\0a\n\d\1\ 7\1\ 8"))` returns `"\"\\0a\\12\\177\\0017\\18\""`

  Rule: print-escape-nonascii makes prin1 write the bytes of a unibyte string as escapes

    Scenario Outline: It affects bytes and not multibyte characters
      Then `(let ((print-escape-nonascii <flag>)) (setq count 0) (prin1 <string> (lambda (c) (setq count (1+ count)))) count)` returns `<result>`

      Examples:
        | flag | string  | result |
        | nil  | "\\351" | 3 |
        | t    | "\\351" | 6 |
        | t    | "é"     | 3 |

    Scenario: A multibyte current-buffer gets escapes in any case
      When I evaluate `(let ((print-escape-nonascii nil)) (prin1 "\351" (current-buffer)))`
      Then the buffer contains "\"\\351\""

  Rule: print-escape-multibyte makes prin1 write non-ASCII characters in strings as escapes

    Scenario: The text starts with a backslash and reads back
      Given `text` is `(let ((print-escape-multibyte t)) (prin1-to-string "éa"))`
      Then `(list (aref text 1) (read text) (aref (prin1-to-string "éa") 1))` returns `(92 "éa" 233)`

    @observed
    Scenario: The escapes are hexadecimal, and symbols get none
      Then `(let ((print-escape-multibyte t)) (prin1-to-string '("éaλz😀" é)))` returns `"(\"\\x00e9\\ a\\x03bbz\\x1f600\" é)"`

    Scenario: After set-buffer-multibyte nil, current-buffer gets escapes in any case, as char-after shows
      When I evaluate `(progn (set-buffer-multibyte nil) (prin1 "λ" (current-buffer)))`
      Then `(char-after 2)` returns `92`

  Rule: print-charset-text-property decides whether the charset property is written

    Scenario Outline: By default it is dropped from ASCII text, and other properties never are
      Then `(let ((print-charset-text-property '<value>)) (prin1-to-string (read <text>)))` returns `<result>`

      Examples:
        | value   | text                                      | result |
        | t       | "#(\\"a\\" 0 1 (charset ascii))"          | "#(\\"a\\" 0 1 (charset ascii))" |
        | default | "#(\\"a\\" 0 1 (charset iso-8859-1))"     | "\\"a\\"" |
        | default | "#(\\"é\\" 0 1 (charset iso-8859-1))"     | "#(\\"é\\" 0 1 (charset iso-8859-1))" |
        | nil     | "#(\\"é\\" 0 1 (charset iso-8859-1 p 1))" | "#(\\"é\\" 0 1 (p 1))" |

  Rule: print-length limits the elements that are written

    Scenario Outline: An ellipsis stands for the rest, at each depth
      Then `(let ((print-length <limit>)) (prin1-to-string '<object>))` returns `<result>`

      Examples:
        | limit | object              | result |
        | 2     | (1 2 3)             | "(1 2 ...)" |
        | 2     | (1 2)               | "(1 2)" |
        | 2     | [1 2 3]             | "[1 2 ...]" |
        | 2     | ((1 2 3) [4 5 6] 7) | "((1 2 ...) [4 5 ...] ...)" |
        | 2     | "abcd"              | "\\"abcd\\"" |
        | nil   | (1 2 3)             | "(1 2 3)" |
        | 0     | (1)                 | "(...)" |

    @observed
    Scenario Outline: A dotted tail is no element, and a bool-vector counts bytes
      Then `(let ((print-length <limit>)) (prin1-to-string '<object>))` returns `<result>`

      Examples:
        | limit | object       | result |
        | 2     | (1 2 . 3)    | "(1 2 . 3)" |
        | 2     | #s(a 1 2)    | "#s(a 1 ...)" |
        | 1     | #&16"ab"     | "#&16\\"a ...\\"" |
        | -1    | (1 2)        | "(1 2)" |

  Rule: print-level limits the depth of the lists that are written

    Scenario Outline: A list that is too deep becomes an ellipsis
      Then `(let ((print-level <limit>)) (prin1-to-string '(a (b (c)) d)))` returns `<result>`

      Examples:
        | limit | result |
        | 0     | "..." |
        | 1     | "(a ... d)" |
        | 2     | "(a (b ...) d)" |
        | 3     | "(a (b (c)) d)" |
        | nil   | "(a (b (c)) d)" |

    @erratum
    Scenario: A vector is never cut off, though it counts as a level
      Manual says: Any list or vector deeper than the limit is abbreviated.
      Emacs does: With a limit of 1 it writes `"(a [b [c] ...])"`.

      Then `(let ((print-level 1)) (prin1-to-string '(a [b [c] (d)])))` returns `"(a [b [c] ...])"`

    @observed @since:30
    Scenario: An abbreviated quote is no level of its own
      Then `(let ((print-level 1)) (prin1-to-string ''(a (b))))` returns `"'(a ...)"`

    @observed @until:28
    Scenario: An abbreviated quote counts as a level
      Then `(let ((print-level 1)) (prin1-to-string ''(a (b))))` returns `"'..."`

  Rule: eval-expression prints under eval-expression-print-length and eval-expression-print-level

    Scenario: They take the place of the usual limits
      Then `(let ((eval-expression-print-length 2) (eval-expression-print-level 1)) (eval-expression ''(1 (2) 3) t))` returns `(1 (2) 3)`
      And the buffer contains "(1 ... ...)"

  Rule: print-circle labels what occurs more than once

    Scenario Outline: Only one and the same object gets a label
      Then `(let ((print-circle <flag>)) (prin1-to-string (read <text>)))` returns `<result>`

      Examples:
        | flag | text                 | result |
        | nil  | "(#1=(a) #1#)"       | "((a) (a))" |
        | t    | "(#1=(a) #1#)"       | "(#1=(a) #1#)" |
        | t    | "((a) (a))"          | "((a) (a))" |
        | t    | "(#1=[a] #1#)"       | "(#1=[a] #1#)" |
        | t    | "((a . #1=(b)) #1#)" | "((a . #1=(b)) #1#)" |
        | t    | "#1=(a b . #1#)"     | "#1=(a b . #1#)" |
        | t    | "#1=#s(r #1#)"       | "#1=#s(r #1#)" |

    @observed
    Scenario Outline: Numbers and interned symbols get none, and labels go by first recurrence
      Then `(let ((print-circle t)) (prin1-to-string (read <text>)))` returns `<result>`

      Examples:
        | text                      | result |
        | "(#1=a #1# #2=1.5 #2#)"   | "(a a 1.5 1.5)" |
        | "(#1=(a) #2=(b) #2# #1#)" | "(#2=(a) #1=(b) #1# #2#)" |

    @observed @since:30
    Scenario: A string that occurs twice gets a label
      Then `(let ((print-circle t) (s "")) (prin1-to-string (list s s)))` returns `"(#1=\"\" #1#)"`
      And `(let ((print-circle t) (s "a")) (prin1-to-string (list s s)))` returns `"(#1=\"a\" #1#)"`

    @observed @until:28
    Scenario: A string without properties is written twice
      Then `(let ((print-circle t) (s "a")) (prin1-to-string (list s s)))` returns `"(\"a\" \"a\")"`

  Rule: print-gensym marks uninterned symbols

    Scenario Outline: An interned symbol is never marked
      Then `(let ((print-gensym <flag>)) (prin1-to-string (list (make-symbol "a") 'a)))` returns `<result>`

      Examples:
        | flag | result |
        | nil  | "(a a)" |
        | t    | "(#:a a)" |

    Scenario: With print-circle one symbol stays one
      Then `(let ((print-gensym t) (print-circle t) (s (make-symbol "a"))) (prin1-to-string (list s s (make-symbol "a"))))` returns `"(#1=#:a #1# #:a)"`

  Rule: print-continuous-numbering keeps labels from call to call, in print-number-table

    Scenario Outline: The second call numbers on, and refers back
      Then `(let ((print-circle t) (print-continuous-numbering <flag>) (print-number-table nil) (a (list 1)) (b (list 2))) (list (prin1-to-string (list a a)) (prin1-to-string (list b b a))))` returns `<result>`

      Examples:
        | flag | result |
        | nil  | ("(#1=(1) #1#)" "(#1=(2) #1# (1))") |
        | t    | ("(#1=(1) #1#)" "(#2=(2) #2# #1#)") |

    Scenario: Binding the table to nil starts afresh
      Then `(let ((print-circle t) (print-continuous-numbering t) (print-number-table nil) (a (list 1))) (prin1-to-string (list a a)) (list (prin1-to-string a) (let ((print-number-table nil)) (prin1-to-string a))))` returns `("#1#" "(1)")`

    @observed
    Scenario: An uninterned symbol is labelled at first sight
      Then `(let ((print-circle t) (print-gensym t) (print-continuous-numbering t) (print-number-table nil) (s (make-symbol "g"))) (list (prin1-to-string s) (prin1-to-string (list s))))` returns `("#1=#:g" "(#1#)")`

  @since:29
  Rule: print-unreadable-function is asked about objects with no read syntax, such as make-marker makes

    Scenario Outline: A string is written, nil changes nothing, and anything else hides the object
      Then `(let ((print-unreadable-function (lambda (object flag) <answer>))) (prin1-to-string (list 1 (make-marker) #s(r))))` returns `<result>`

      Examples:
        | answer  | result |
        | "hello" | "(1 hello #s(r))" |
        | nil     | "(1 #<marker in no buffer> #s(r))" |
        | t       | "(1  #s(r))" |

    @erratum
    Scenario: The second argument is true when quoting is on
      Manual says: The function gets the NOESCAPE flag.
      Emacs does: It gets the opposite, so that NOESCAPE nil and then t give `(t nil)`.

      When I evaluate `(let ((print-unreadable-function (lambda (object flag) (note flag)))) (prin1-to-string (make-marker)) (prin1-to-string (make-marker) t))`
      Then the notes are `(t nil)`

  Rule: float-output-format is the format in which floats are written

    Scenario Outline: With nil the text is the shortest that loses nothing
      Then `(let ((float-output-format nil)) (prin1-to-string <float>))` returns `<result>`

      Examples:
        | float       | result |
        | 0.1         | "0.1" |
        | (+ 0.1 0.2) | "0.30000000000000004" |
        | 100.0       | "100.0" |

    Scenario Outline: A specification rounds floats and leaves integers alone
      Then `(let ((float-output-format <format>)) (prin1-to-string '(1234.567 2)))` returns `<result>`

      Examples:
        | format | result |
        | "%.2f" | "(1234.57 2)" |
        | "%.3e" | "(1.235e+03 2)" |
        | "%.3g" | "(1.23e+03 2)" |

    @observed
    Scenario Outline: A point is added unless the precision is 0, and a bad format is passed over
      Then `(let ((float-output-format <format>)) (prin1-to-string '(1.0 2.25 1.0e+INF)))` returns `<result>`

      Examples:
        | format  | result |
        | "%.0f"  | "(1 2 1.0e+INF)" |
        | "%.5g"  | "(1.0 2.25 1.0e+INF)" |
        | "%.0e"  | "(1.0 2.25 1.0e+INF)" |
        | "%5.1f" | "(1.0 2.25 1.0e+INF)" |
        | "%.20f" | "(1.0 2.25 1.0e+INF)" |

  Rule: print-integers-as-characters writes graphic characters in character syntax

    Scenario: Other integers are written as usual
      Then `(let ((print-integers-as-characters t)) (prin1-to-string '(4 65 -1 10 955 768 134217825)))` returns `"(4 ?A -1 ?\\n ?λ 768 134217825)"`
      And `(prin1-to-string '(65 10))` returns `"(65 10)"`

    Scenario: Punctuation is escaped so that it reads back
      Then `(let ((print-integers-as-characters t)) (read (prin1-to-string '(40 34 92 59 32))))` returns `(40 34 92 59 32)`

    @observed
    Scenario: NOESCAPE drops the backslash before punctuation
      Then `(let ((print-integers-as-characters t)) (list (prin1-to-string '(59 32 7 27)) (prin1-to-string 59 t)))` returns `("(?\\; ?\\s 7 27)" "?;")`

  @since:30
  Rule: pp-default-function does the work of pp

    Scenario: What it gives to insert is the output of with-output-to-string
      When I evaluate `(require 'pp)`
      Then `pp-default-function` returns `pp-fill`
      And `(let ((pp-default-function (lambda (object &optional end) (insert "mine\n")))) (with-output-to-string (pp '(a))))` returns `"mine\n"`
