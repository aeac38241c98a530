Feature: Generators
  Manual: (elisp) Generators

  Background:
    Given I evaluate `(require 'generator)`

  Rule: A function from iter-defun returns an iterator, whose body runs only inside iter-next

    Scenario: Each iter-next runs the body as far as the next iter-yield
      Given I evaluate `(iter-defun my-g (a) (note 'start) (iter-yield a) (note 'middle) (iter-yield nil) (note 'end))`
      And I evaluate `(setq my-i (my-g 1))`
      Then the notes are `nil`
      And `(iter-next my-i)` returns `1`
      And the notes are `(start)`
      And `(iter-next my-i)` returns `nil`
      And the notes are `(start middle)`

    Scenario: Two iterators of one generator have separate states
      Given I evaluate `(iter-defun my-g (n) "Count up." (while t (iter-yield n) (setq n (1+ n))))`
      Then `(let ((a (my-g 0)) (b (my-g 10))) (list (iter-next a) (iter-next a) (iter-next b) (iter-next a)))` returns `(0 1 10 2)`

    Scenario: Optional and rest parameters work as in any function
      Given I evaluate `(iter-defun my-g (a &optional b &rest c) (iter-yield (list a b c)))`
      Then `(list (iter-next (my-g 1)) (iter-next (my-g 1 2 3)))` returns `((1 nil nil) (1 2 (3)))`

  Rule: When the body returns, iter-next signals iter-end-of-sequence with the body's value as data

    Scenario: The value follows the last yield
      Given I evaluate `(setq my-i (funcall (iter-lambda () (iter-yield 1) 'final)))`
      Then `(iter-next my-i)` returns `1`
      And `(condition-case e (iter-next my-i) (iter-end-of-sequence (cdr e)))` returns `final`

    @observed
    Scenario: A handler for error does not catch the end
      Then `(condition-case nil (iter-next (funcall (iter-lambda () 1))) (error 'error) (iter-end-of-sequence 'end))` returns `end`

    @observed
    Scenario: An error in the body reaches the caller and finishes the iterator
      Given I evaluate `(setq my-i (funcall (iter-lambda () (car 1) (iter-yield 2))))`
      Then `(iter-next my-i)` signals `wrong-type-argument`
      And `(iter-next my-i)` signals `(iter-end-of-sequence)`

  Rule: iter-yield evaluates to the VALUE of the iter-next that resumes it

    Scenario: The first value sent is ignored, and none means nil
      Given I evaluate `(setq my-i (funcall (iter-lambda () (iter-yield (list (iter-yield 1) (iter-yield 2))))))`
      Then `(list (iter-next my-i 'a) (iter-next my-i 'b) (iter-next my-i))` returns `(1 2 (b nil))`

    @observed
    Scenario: Outside a generator it is an error
      Then `(iter-yield 1)` signals `error`

  Rule: iter-lambda makes a generator function with no name

    Scenario: It is a closure over the lexical variables around it
      Given I evaluate `(setq my-f (let ((a 5)) (iter-lambda (b) (iter-yield (+ a b)))))`
      Then `(list (iter-next (funcall my-f 1)) (iter-next (funcall my-f 2)))` returns `(6 7)`
      And `(let ((one (funcall my-f 1))) (funcall my-f 9) (iter-next one))` returns `6`

  Rule: A generator can pause inside any control structure

    Scenario: It pauses in the tests and branches of conditionals
      Given I evaluate `(iter-defun my-g () (if (iter-yield 1) (iter-yield 2) (iter-yield 3)) (cond ((iter-yield 4) (iter-yield 5)) ((iter-yield 6))) (and (iter-yield 7) (iter-yield 8)) (or (iter-yield 9) (iter-yield 10)) (iter-yield 11))`
      Then `(let ((i (my-g))) (mapcar (lambda (_) (iter-next i t)) '(a a a a a a a a)))` returns `(1 2 4 5 7 8 9 11)`
      And `(let ((i (my-g))) (mapcar (lambda (_) (iter-next i)) '(a a a a a a a a)))` returns `(1 3 4 6 7 9 10 11)`

    Scenario: It pauses while variables are being bound or set
      Given I evaluate `(iter-defun my-g (a) (let ((a (iter-yield 1)) (b a)) (let* ((c (iter-yield 2)) (d c)) (setq c (prog1 (iter-yield 3) (iter-yield 4))) (iter-yield (list a b c d)))))`
      Then `(let ((i (my-g 'outer))) (mapcar (lambda (v) (iter-next i v)) '(v w x y z)))` returns `(1 2 3 4 (w outer y x))`

    Scenario: A catch and a handler are still in force after a pause
      Given I evaluate `(iter-defun my-g () (iter-yield (catch 'tag (iter-yield 1) (throw 'tag 2))) (condition-case e (progn (iter-yield 3) (car 4)) (error (iter-yield (car e)))))`
      Then `(let ((i (my-g))) (list (iter-next i) (iter-next i) (iter-next i) (iter-next i)))` returns `(1 2 3 wrong-type-argument)`

    @observed
    Scenario: A dynamic binding holds only while the generator runs
      Given I evaluate `(defvar my-v 'global)`
      And I evaluate `(iter-defun my-g () (let ((my-v 1)) (iter-yield my-v) (setq my-v 2) (iter-yield 0) (iter-yield my-v)))`
      Then `(let ((i (my-g))) (list (iter-next i) my-v (iter-next i) my-v (iter-next i)))` returns `(1 global 0 global 2)`

    @erratum
    Scenario: It pauses in the protected form of unwind-protect
      Manual says: The entry for `iter-defun` forbids a yield inside `unwind-protect`.
      Emacs does: Only the cleanup forms are barred, as the entry for `iter-close` says; here the values are `(1 2)`.

      Given I evaluate `(iter-defun my-g () (unwind-protect (iter-yield 1) (note 'cleanup)) (iter-yield 2))`
      Then `(let ((i (my-g))) (list (note (iter-next i)) (iter-next i)))` returns `(1 2)`
      And the notes are `(1 cleanup)`

  Rule: iter-yield-from yields all of another iterator's values, and evaluates to its final value

    Scenario: The outer generator goes on after the inner one ends
      Given I evaluate `(iter-defun my-inner () (iter-yield 1) (iter-yield 2) 'final)`
      And I evaluate `(iter-defun my-outer () (iter-yield (list (iter-yield-from (my-inner)))))`
      Then `(let ((i (my-outer))) (list (iter-next i) (iter-next i) (iter-next i)))` returns `(1 2 (final))`

    Scenario: Values that are sent reach the inner iterator
      Given I evaluate `(iter-defun my-inner () (iter-yield (list (iter-yield 1))))`
      Then `(let ((i (funcall (iter-lambda () (iter-yield-from (my-inner)))))) (list (iter-next i) (iter-next i 'sent)))` returns `(1 (sent))`

  Rule: iter-close runs the cleanups of a paused iterator

    Scenario: The cleanup runs at once, and the rest of the body does not
      Given I evaluate `(iter-defun my-g () (unwind-protect (progn (iter-yield 1) (note 'rest)) (note 'cleanup)))`
      And I evaluate `(let ((i (my-g))) (note (iter-next i)) (iter-close i))`
      Then the notes are `(1 cleanup)`

    @observed
    Scenario: Nested cleanups run from the outside in
      Given I evaluate `(iter-defun my-g () (unwind-protect (unwind-protect (progn (iter-yield 1) (note 'rest)) (note 'inner)) (note 'outer)))`
      And I evaluate `(let ((i (my-g))) (note (iter-next i)) (iter-close i))`
      Then the notes are `(1 outer inner)`

    @observed
    Scenario: A closed iterator is at its end, and one that never started has nothing to clean
      Given I evaluate `(iter-defun my-g () (unwind-protect (iter-yield 1) (note 'cleanup)))`
      And I evaluate `(progn (iter-close (my-g)) (setq my-i (my-g)) (iter-next my-i) (iter-close my-i) (iter-close my-i))`
      Then `(iter-next my-i)` signals `(iter-end-of-sequence)`
      And the notes are `(cleanup)`

  Rule: iter-do runs its body for each value of an iterator

    Scenario: The body and the generator take turns, and nil does not end the loop
      Given I evaluate `(iter-defun my-g () (iter-yield nil) (note 'between) (iter-yield 2) 'final)`
      And I evaluate `(iter-do (a (my-g)) (note (list a)))`
      Then the notes are `((nil) between (2))`

    @observed
    Scenario: The loop returns the generator's final value
      Then `(iter-do (_ (funcall (iter-lambda () (iter-yield 1) 'final))))` returns `final`
