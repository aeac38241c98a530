Feature: Setting Generalized Variables
  Manual: (elisp) Setting Generalized Variables

  Rule: setf stores in each place in turn, and returns the last value

    Scenario: A later pair sees the earlier assignment
      Then `(let ((a 0) (b (list 0))) (list (setf a 1 (car b) (1+ a)) a b))` returns `(2 1 (2))`

    Scenario: On a symbol it is just setq
      Then `(macroexpand '(setf a b))` returns `(setq a b)`

    @observed
    Scenario: The parts of a place are evaluated before the value
      Given I evaluate `(setf (aref (note (vector 0)) (progn (note 'index) 0)) (note 'value))`
      Then `(cdr notes)` returns `(index value)`

    Scenario: What is no place is an error
      Then `(setf 1 2)` signals an error
      And `(setf "a" 2)` signals an error

    @erratum
    Scenario: An unknown place calls the function named (setf NAME) with the value first
      Manual says: Emacs has no setf functions, and a place without an expansion is an error when it is expanded.
      Emacs does: It calls the function of that name, and the form here returns `(2 1)`.

      Given I evaluate `(defun \(setf\ my-place\) (value arg) (list value arg))`
      Then `(setf (my-place 1) 2)` returns `(2 1)`

  Rule: setf stores into the parts of lists, arrays, tables and symbols
    Manual: (elisp) Generalized Variables

    Scenario: Each accessor of a cons reaches its own part
      Then `(let ((x (list (list 1 2) 3 4))) (setf (caar x) 'a (cdar x) 'b (cadr x) 'c (cddr x) 'd) x)` returns `((a . b) c . d)`
      And `(let ((x (cons 1 2))) (setf (car x) 'a (cdr x) 'b) x)` returns `(a . b)`

    Scenario: An index reaches into a list, a vector or a string
      Then `(let ((l (list 1 2 3)) (v (vector 1 2)) (s (copy-sequence "ab"))) (setf (nth 1 l) 'a (elt l 2) 'b (aref v 0) 'c (elt v 1) 'd (aref s 1) ?x) (list l v s))` returns `((1 a b) [c d] "ax")`

    Scenario: The cells of a symbol are places
      Given I evaluate `(setf (symbol-value 'my-x) 1 (symbol-function 'my-x) 'car (symbol-plist 'my-x) (list 'a 2) (get 'my-x 'b) 3)`
      Then `(list my-x (my-x '(4)) (get 'my-x 'a) (get 'my-x 'b))` returns `(1 4 2 3)`

    Scenario: An entry of a hash table is a place
      Then `(let ((table (make-hash-table))) (list (setf (gethash 'k table 0) 1) (gethash 'k table)))` returns `(1 1)`

  Rule: setf of nthcdr, substring or alist-get may store in the place inside

    Scenario: The tail at index zero is the list's own place
      Then `(let ((x (list 1 2 3))) (setf (nthcdr 2 x) '(c)) (list x (progn (setf (nthcdr 0 x) 7) x)))` returns `((1 2 c) 7)`

    Scenario: A substring is replaced by text of another length
      Given I evaluate `(require 'cl-lib)`
      Then `(let ((x (list "hello" "world"))) (list (setf (substring (car (cdr x)) 2 4) "o") x))` returns `("o" ("hello" "wood"))`
      And `(let ((s "abc")) (setf (substring s -1) "xy") (setf (substring s 0 0) "-") s)` returns `"-abxy"`

    Scenario: A missing key is added and a present one is changed
      Then `(let ((x nil)) (setf (alist-get 'a x) 1) (setf (alist-get 'a x) 2) x)` returns `((a . 2))`

  Rule: setf of if or cond stores in the branch that is taken

    Scenario: The other branch is left alone
      Then `(let ((a 0) (b 0)) (setf (if (= a 0) a b) 1) (setf (if (= a 0) a b) 2) (list a b))` returns `(1 2)`
      And `(let ((a 0) (b (list 0))) (setf (cond ((= a 1) a) (t (car b))) 5) (list a b))` returns `(0 (5))`

    @observed
    Scenario: The last form of a progn or let is a place too
      Then `(let ((x (list 1 2))) (setf (progn (note 1) (car x)) 'a (let ((y (cdr x))) (car y)) 'b) x)` returns `(a b)`

  Rule: setf works on the accessors of the editor, such as default-value and keymap-parent

    Scenario: The default value changes and the local one stays
      Given I evaluate `(set (make-local-variable 'my-x) 'own)`
      Then `(list (setf (default-value 'my-x) 1) my-x (default-value 'my-x))` returns `(1 own 1)`

    Scenario: A keymap gets a parent
      Then `(let ((map (list 'keymap))) (setf (keymap-parent map) '(keymap (1 . a))) (keymap-parent map))` returns `(keymap (1 . a))`

  Rule: push and pop work on any place, and evaluate its parts once

    Scenario: The index is computed once for each
      Then `(let ((v (vector '(1) '(2)))) (push 'a (aref v (note 0))) (list (pop (aref v (note 1))) v))` returns `(2 [(a 1) nil])`
      And the notes are `(0 1)`

    Scenario: With nthcdr they insert and delete in the middle
      Then `(let ((x (list 1 2 3))) (push 'a (nthcdr 1 x)) (list (pop (nthcdr 2 x)) x))` returns `(2 (1 a 3))`
