Feature: Evaluating the Text of a Buffer
  Manual: (elisp) Eval

  Rule: eval-region evaluates the forms between two positions, and returns nil

    Scenario: Only the forms in the region run, and point stays
      Given a buffer containing "(note 1) (note 2) (note 3) (note 4)"
      And point is at 3
      Then `(eval-region 10 27)` returns `nil`
      And the notes are `(2 3)`
      And point is at 3

    Scenario: Blanks and a comment may end the region
      Given a buffer containing "(note 1) ; (note 2)\n "
      Then `(eval-region 1 22)` returns `nil`
      And the notes are `(1)`

    Scenario: An error ends the evaluation of the region
      Given a buffer containing "(note 1) (car 2) (note 3)"
      Then `(eval-region 1 26)` signals `wrong-type-argument`
      And the notes are `(1)`

    @observed
    Scenario: A form that the end of the region cuts off is not completed
      Given a buffer containing "(note 1) (note 2)"
      Then `(eval-region 1 14)` signals `end-of-file`
      And the notes are `(1)`

    @observed
    Scenario: The buffer's lexical-binding decides how the region binds variables
      Given a buffer containing "(note (let ((my-v 1)) (boundp 'my-v)))"
      And I evaluate `(let ((lexical-binding nil)) (eval-region 1 39))`
      And I evaluate `(let ((lexical-binding t)) (eval-region 1 39))`
      Then the notes are `(t nil)`

  Rule: The STREAM of eval-region and eval-buffer gets the values, and what prin1 prints

    Scenario: eval-region sends both kinds of output to a function
      Given a buffer containing "(progn (prin1 1) 2)"
      And I evaluate `(eval-region 1 20 (lambda (c) (if (> c 32) (note c))))`
      Then the notes are `(?1 ?2)`

    Scenario: eval-buffer sends both kinds of output to a function
      Given a buffer containing "(progn (prin1 1) 2)"
      And I evaluate `(eval-buffer nil (lambda (c) (if (> c 32) (note c))))`
      Then the notes are `(?1 ?2)`

    Scenario: Without a stream nothing reaches standard-output
      Given a buffer containing "(prin1 1)"
      And I evaluate `(let ((standard-output #'note)) (eval-region 1 10) (eval-buffer) (prin1 2))`
      Then the notes are `(?2)`

    @observed
    Scenario: Each value stands between two newlines
      Given a buffer containing "1 2"
      And I evaluate `(eval-region 1 4 #'note)`
      Then the notes are `(10 ?1 10 10 ?2 10)`

    @observed
    Scenario: The PRINT argument of eval-buffer leaves output to the default stream
      Given a buffer containing "(note (null standard-output))"
      And I evaluate `(progn (eval-buffer) (eval-buffer nil nil nil nil t))`
      Then the notes are `(nil t)`

  Rule: READ-FUNCTION, or else load-read-function, takes the place of read in eval-region

    Scenario: What the function returns is evaluated
      Given a buffer containing "1 2"
      And I evaluate `(eval-region 1 4 nil (lambda (stream) (list 'note (* 10 (read stream)))))`
      Then the notes are `(10 20)`

    Scenario: The argument wins over the variable
      Given a buffer containing "1"
      And I evaluate `(let ((load-read-function (lambda (stream) (list 'note (read stream))))) (eval-region 1 2) (eval-region 1 2 nil (lambda (stream) (list 'note (- (read stream))))))`
      Then the notes are `(1 -1)`

  Rule: eval-buffer evaluates the accessible part of a buffer

    Scenario: The current buffer is evaluated from its start
      Given a buffer containing "(note 1) (note 2)"
      Then `(eval-buffer)` returns `nil`
      And the notes are `(1 2)`
      And point is at 18

    Scenario: Text outside the narrowing is not evaluated
      Given a buffer containing "(note 1) (note 2) (note 3)"
      And the buffer is narrowed from 10 to 18
      And I evaluate `(eval-buffer)`
      Then the notes are `(2)`

    Scenario: Another buffer is given as an object or by its name
      Given a buffer `other` containing "(note 1)"
      And I evaluate `(progn (eval-buffer other) (eval-buffer "other"))`
      Then the notes are `(1 1)`

    @observed
    Scenario: A name that no buffer has is an error
      Then `(eval-buffer "my-missing")` signals `(error "No such buffer")`

    @observed
    Scenario: The first line chooses lexical binding
      Given a buffer `one` containing ";; -*- lexical-binding: t -*-\n(note (let ((my-v 1)) (boundp 'my-v)))"
      And a buffer `two` containing "(note (let ((my-v 1)) (boundp 'my-v)))"
      And I evaluate `(progn (eval-buffer one) (eval-buffer two))`
      Then the notes are `(nil t)`

    @erratum
    Scenario: UNIBYTE has no effect on the strings that are read
      Manual says: With a non-nil UNIBYTE, strings are read as unibyte where that is possible.
      Emacs does: The argument is ignored, and `"é"` is still multibyte.

      Given a buffer containing "(note (multibyte-string-p \"é\"))"
      And I evaluate `(eval-buffer nil nil nil t)`
      Then the notes are `(t)`
