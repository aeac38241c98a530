Feature: Introduction to Reading and Printing
  Manual: (elisp) Streams Intro

  Rule: What is printed reads back as a like object

    Scenario Outline: The copy is equal to the original
      Then `(read (prin1-to-string '<object>))` returns `<result>`

      Examples:
        | object                          | result |
        | (a . 5)                         | (a . 5) |
        | ("a\\"b" [1.5 -0.0] a\\ b)      | ("a\\"b" [1.5 -0.0] a\\ b) |
        | 0.1                             | 0.1 |
        | 1e+100                          | 1e+100 |
        | -123456789012345678901234567890 | -123456789012345678901234567890 |
        | "é\\n"                          | "é\\n" |

    Scenario: The copy is a new object
      Then `(let ((x (list 'a 'b))) (eq x (read (prin1-to-string x))))` returns `nil`
