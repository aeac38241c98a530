Feature: Read Syntax for Circular Objects
  Manual: (elisp) Circular Objects

  Rule: #N# is the very object that #N= labelled

    Scenario Outline: Both places hold one object, unlike two that look alike
      Then `(let ((x (read <text>))) (eq (nth 0 x) (nth 2 x)))` returns `<result>`

      Examples:
        | text                  | result |
        | "(#1=(a) b #1#)"      | t |
        | "((a) b (a))"         | nil |
        | "(#1=\\"a\\" b #1#)"  | t |
        | "(#25=[a] b #25#)"    | t |
        | "(#1=#:a b #1#)"      | t |
        | "(#1=(a) #2=(a) #2#)" | nil |

    Scenario: Any object can have a label
      Then `(read "(#1=a #2=5 #2# #1#)")` returns `(a 5 5 a)`

    @observed
    Scenario: A label lasts for one reading, and must come first
      Then `(read "#1=(a)")` returns `(a)`
      And `(read "#1#")` signals `invalid-read-syntax`
      And `(read "(#1# #1=a)")` signals `invalid-read-syntax`

    @observed
    Scenario: A label is a number, and can be given anew
      Then `(read "(#01=a #1# #1=b #1#)")` returns `(a a b b)`

  Rule: A label can be used inside its own object

    Scenario Outline: The object is found inside itself
      Then `(let ((x (read <text>))) (list (eq x <part>) (type-of x)))` returns `<result>`

      Examples:
        | text                | part                      | result |
        | "#1=(a #1#)"        | (nth 1 x)                 | (t cons) |
        | "#1=(a . #1#)"      | (cdr x)                   | (t cons) |
        | "#1=[a #1#]"        | (aref x 1)                | (t vector) |
        | "#1=[(a . #1#)]"    | (cdr (aref x 0))          | (t vector) |
        | "#1=#s(r #1#)"      | (aref x 1)                | (t r) |
        | "#1=(#2=[#1# #2#])" | (aref (aref (car x) 1) 0) | (t cons) |

    @observed @since:29
    Scenario: A label cannot stand for nothing but itself
      Then `(read "#1=#1#")` signals `invalid-read-syntax`

  Rule: The printer writes labels when print-circle is non-nil

    Scenario Outline: Shared and circular structure survives reading and printing
      Then `(let ((print-circle t)) (prin1-to-string (read <text>)))` returns `<result>`

      Examples:
        | text                 | result |
        | "(#1=(a) b #1#)"     | "(#1=(a) b #1#)" |
        | "#1=(a #1#)"         | "#1=(a #1#)" |
        | "(a . #1=(b . #1#))" | "(a . #1=(b . #1#))" |
        | "#1=[#1#]"           | "#1=[#1#]" |
