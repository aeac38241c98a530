Feature: Output Streams
  Manual: (elisp) Output Streams

  Rule: princ and print insert into a buffer, such as current-buffer, at point

    Scenario: Point ends after the output
      Given a buffer containing "the"
      And point is at 2
      When I evaluate `(print "x" (current-buffer))`
      Then the buffer contains "t\n\"x\"\nhe"
      And point is at 7

    Scenario: Another buffer gets the text and does not become current
      Given a buffer `other` containing "a"
      When I evaluate `(princ 12 other)`
      Then the buffer contains ""
      And `(progn (set-buffer other) (buffer-string))` returns `"a12"`

    @observed
    Scenario: Each call is one change for the hooks
      When I evaluate `(let ((before-change-functions (list (lambda (&rest a) (note a)))) (after-change-functions (list (lambda (&rest a) (note a))))) (princ "hey" (current-buffer)) (print 'a (current-buffer)))`
      Then the notes are `((1 1) (1 4 0) (4 4) (4 7 0))`

    @observed
    Scenario: Empty output runs only the hook after the change
      When I evaluate `(let ((before-change-functions (list (lambda (&rest a) (note a)))) (after-change-functions (list (lambda (&rest a) (note a))))) (princ "" (current-buffer)))`
      Then the notes are `((1 1 0))`

    @observed
    Scenario: A read-only buffer refuses the output
      Then `(let ((buffer-read-only t)) (princ 1 (current-buffer)))` signals `buffer-read-only`

    @observed
    Scenario: Text properties are left behind, as buffer-string shows
      Then `(progn (princ #("a" 0 1 (p 1)) (current-buffer)) (prin1-to-string (buffer-string)))` returns `"\"a\""`

  Rule: princ at a marker from copy-marker moves the marker on, as marker-position and point show

    Scenario Outline: After insert and goto-char, point moves only with its text
      Then `(progn (insert "abcd") (goto-char <point>) (let ((m (copy-marker 3))) (princ "XY" m) (list (buffer-string) (marker-position m) (point))))` returns `<result>`

      Examples:
        | point | result |
        | 2     | ("abXYcd" 5 2) |
        | 3     | ("abXYcd" 5 5) |
        | 4     | ("abXYcd" 5 6) |

    @observed
    Scenario: The change hooks see the place of the marker
      Given a buffer containing "abcd"
      When I evaluate `(let ((after-change-functions (list (lambda (&rest a) (note a))))) (princ "hey" (copy-marker 2)))`
      Then the notes are `((2 5 0))`

    @observed
    Scenario: A marker from make-marker, or one outside the narrowing, is an error
      Given a buffer containing "abcd"
      And the buffer is narrowed from 3 to 4
      Then `(princ 1 (copy-marker 1))` signals `error`
      And `(princ 1 (make-marker))` signals `error`

  Rule: prin1 and princ call a function once for each character

    Scenario: The function gets whole characters in order
      When I evaluate `(prin1 "é😀" (lambda (c) (note c)))`
      Then the notes are `(34 233 128512 34)`

    Scenario: A symbol stands for its function
      When I evaluate `(princ 12 'note)`
      Then the notes are `(49 50)`

    @observed
    Scenario: What is no stream is taken for a function
      Then `(princ 1 5)` signals `(invalid-function 5)`

  Rule: princ takes nil for the value of standard-output

    Scenario: A stream that is given overrides the variable
      When I evaluate `(let ((standard-output 'note)) (princ 1) (princ 2 nil) (princ 3 (lambda (c))))`
      Then the notes are `(49 50)`
      And `(let ((standard-output 'ignore)) (princ 3 'note) notes)` returns `(49 50 51)`

  Rule: external-debugging-output serves as a stream

    Scenario: princ returns its object as usual
      Then `(princ "" #'external-debugging-output)` returns `""`

    @observed
    Scenario: It returns its character, and takes nothing else
      Then `(external-debugging-output ?\n)` returns `10`
      And `(external-debugging-output "a")` signals `wrong-type-argument`
