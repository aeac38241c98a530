Feature: Input Streams
  Manual: (elisp) Input Streams

  Rule: read from a buffer, such as current-buffer, starts at point and moves it

    Scenario: Each call skips blanks and stops just after the object
      Given a buffer containing "This is (the) contents"
      And point is at 5
      Then `(read (current-buffer))` returns `is`
      And point is at 8
      And `(read (current-buffer))` returns `(the)`
      And point is at 14

    Scenario: The buffer need not be current
      Given a buffer `other` containing "ab cd"
      When I evaluate `(let ((here (current-buffer))) (set-buffer other) (goto-char 1) (set-buffer here))`
      Then `(list (read other) (read other) (eq other (current-buffer)))` returns `(ab cd nil)`

    @observed
    Scenario: Reading stops at the end of the accessible part
      Given a buffer containing "abcd"
      And the buffer is narrowed from 1 to 3
      And point is at 1
      Then `(read (current-buffer))` returns `ab`
      And `(read (current-buffer))` signals `end-of-file`

    @observed
    Scenario: A syntax error tells the line and the column
      Given a buffer containing "\n  )"
      And point is at 1
      Then `(read (current-buffer))` signals `(invalid-read-syntax ")" 2 3)`

    Scenario: A long object, put there by prin1 from make-vector, is read whole
      When I evaluate `(prin1 (make-vector 400 'abc) (current-buffer))`
      Given point is at 1
      Then `(length (read (current-buffer)))` returns `400`
      And point is at 1602

  Rule: read from a marker made by copy-marker moves the marker, as marker-position shows, and not point

    Scenario: Point has no say in where reading starts
      Given a buffer containing "This is it"
      And `m` is `(copy-marker 1)`
      Then `(list (read m) (marker-position m) (read m) (marker-position m))` returns `(This 5 is 8)`
      And point is at 11

    @observed
    Scenario: One from make-marker points nowhere and is an error
      Then `(read (make-marker))` signals `(error "Marker does not point anywhere")`

  Rule: read from a string always starts at its beginning

    Scenario: The rest of the string is not looked at
      Given `s` is `"(When in) the )"`
      Then `(list (read s) (read s))` returns `((When in) (When in))`
      And `(read "a b")` returns `a`

  Rule: read calls a function for each character, and hands back one too many

    Scenario Outline: What follows the object is still in the stream
      Then `(progn (setq left (append <text> nil)) (list (read (lambda (&optional c) (if c (setq left (cons c left)) (let ((next (car left))) (setq left (cdr left)) next)))) (concat left)))` returns `<result>`

      Examples:
        | text       | result |
        | "XY()"     | (XY "()") |
        | "(a b)c"   | ((a b) "c") |
        | " 12 3"    | (12 " 3") |
        | "\\"é\\"b" | ("é" "b") |
        | "?a b"     | (97 " b") |

    Scenario: A symbol stands for its function
      Given `left` is `(append "ab c" nil)`
      When I evaluate `(defun next-char (&optional c) (if c (setq left (cons c left)) (let ((next (car left))) (setq left (cdr left)) next)))`
      Then `(list (read 'next-char) (concat left))` returns `(ab " c")`

    @observed
    Scenario: nil from the function is the end of input
      Then `(read (lambda (&optional c) nil))` signals `end-of-file`

    @observed
    Scenario: What is no stream is taken for a function
      Then `(read 5)` signals `(invalid-function 5)`

  Rule: read takes nil for the value of standard-input, and t for the minibuffer

    Scenario: nil and no argument use the variable
      Then `(let ((standard-input "(a) b")) (list (read) (read nil) (read "c")))` returns `((a) (a) c)`

    Scenario: The text typed at the prompt is read
      When I evaluate `(read t)` and answer "(a SPC 23) RET"
      Then it returns `(a 23)`
