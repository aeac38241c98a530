Feature: Overriding Output Variables
  Manual: (elisp) Output Overrides

  @since:29
  Rule: With t for OVERRIDES, prin1-to-string uses the defaults

    Scenario: The variables are ignored for this one call
      Then `(let ((print-length 1) (print-quoted nil) (float-output-format "%.2f")) (list (prin1-to-string '('a 1.0) nil t) (prin1-to-string '(a b))))` returns `("('a 1.0)" "(a ...)")`
      And `(let ((print-level 1)) (prin1-to-string '((a)) nil t))` returns `"((a))"`

  @since:29
  Rule: A list of OVERRIDES sets single variables for prin1 and prin1-to-string

    Scenario Outline: Each key stands for its variable
      Then `(prin1-to-string (read <text>) nil '((<key> . <value>)))` returns `<result>`

      Examples:
        | text                             | key                       | value  | result |
        | "(1 2)"                          | length                    | 1      | "(1 ...)" |
        | "(1 (2))"                        | level                     | 1      | "(1 ...)" |
        | "(#1=(a) #1#)"                   | circle                    | t      | "(#1=(a) #1#)" |
        | "'a"                             | quoted                    | nil    | "(quote a)" |
        | "\\"\\n\\""                      | escape-newlines           | t      | "\\"\\\\n\\"" |
        | "\\"\\t\\""                      | escape-control-characters | t      | "\\"\\\\11\\"" |
        | "\\"λ\\""                        | escape-multibyte          | t      | "\\"\\\\x03bb\\"" |
        | "#(\\"a\\" 0 1 (charset ascii))" | charset-text-property     | t      | "#(\\"a\\" 0 1 (charset ascii))" |
        | "#:a"                            | gensym                    | t      | "#:a" |
        | "1.0"                            | float-format              | "%.2f" | "1.00" |
        | "97"                             | integers-as-characters    | t      | "?a" |

    Scenario: Other variables stay in force unless the list has t
      Then `(let ((print-level 1)) (list (prin1-to-string '((a) b) nil '((length . 1))) (prin1-to-string '((a) b) nil '(t (length . 1)))))` returns `("(... ...)" "((a) ...)")`

    Scenario: prin1 takes them after its stream
      When I evaluate `(prin1 "\351" 'note '((escape-nonascii . t)))`
      Then the notes are `(34 92 51 53 49 34)`

    Scenario: The key for what make-marker makes is spelt unreadeable-function
      Then `(prin1-to-string (make-marker) nil (list (cons 'unreadeable-function (lambda (object flag) "m"))))` returns `"m"`

    @observed
    Scenario: A later element wins over an earlier one
      Then `(prin1-to-string '(1 2 3) nil '((length . 1) (length . 2)))` returns `"(1 2 ...)"`
      And `(prin1-to-string '(1 2 3) nil '((length . 1) t))` returns `"(1 2 3)"`

    @observed
    Scenario Outline: An unknown key or a malformed list is an error
      Then `(prin1-to-string 1 nil '<overrides>)` signals `wrong-type-argument`

      Examples:
        | overrides     |
        | ((width . 1)) |
        | (length)      |
        | length        |
