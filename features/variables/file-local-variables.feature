Feature: File Local Variables
  Manual: (elisp) File Local Variables

  Rule: hack-local-variables makes the settings in the first line and in the list at the end local

    Scenario: Both places are read, and values are not evaluated
      Given a buffer containing "-*- my-a: 1; my-b: (+ 1 2) -*-\n;; Local Variables:\n;; my-c: \"x\"\n;; End:\n"
      And I evaluate `(let ((enable-local-variables :all)) (hack-local-variables))`
      Then `(list my-a my-b my-c (local-variable-p 'my-a) (default-boundp 'my-a))` returns `(1 (+ 1 2) "x" t nil)`

    Scenario: Strings lose their text properties
      Given a buffer containing "-*- my-a: #(\"x\" 0 1 (face bold)) -*-"
      And I evaluate `(let ((enable-local-variables :all)) (hack-local-variables))`
      Then `(list my-a (text-properties-at 0 my-a))` returns `("x" nil)`

    @observed
    Scenario: The first line may follow an interpreter line and no other
      Given a buffer containing "#!/bin/sh\n# -*- fill-column: 33 -*-"
      Then `(progn (hack-local-variables) file-local-variables-alist)` returns `((fill-column . 33))`
      And `(progn (goto-char 1) (insert "x") (hack-local-variables) file-local-variables-alist)` returns `nil`

    @observed
    Scenario: A list without an end, or before a page break, is passed over
      Given a buffer containing "Local Variables:\nfill-column: 33\n"
      Then `(progn (hack-local-variables) file-local-variables-alist)` returns `nil`
      And `(progn (insert "End:\n") (hack-local-variables) file-local-variables-alist)` returns `((fill-column . 33))`
      And `(progn (insert "\f\n") (hack-local-variables) file-local-variables-alist)` returns `nil`

    @observed
    Scenario: Every line of the list must have its prefix
      Given a buffer containing "# Local Variables:\nfill-column: 33\n# End:\n"
      Then `(hack-local-variables)` signals an error

  Rule: The HANDLE-MODE of hack-local-variables asks for the mode alone, or for all but the mode

    Background:
      Given a buffer containing "Local Variables:\nmode: text\nfill-column: 33\nEnd:\n"

    Scenario: With t the mode is returned and nothing is set
      Then `(list (hack-local-variables t) major-mode (local-variable-p 'fill-column))` returns `(text-mode fundamental-mode nil)`

    Scenario: With another value only the variables are set
      Then `(progn (hack-local-variables 'no-mode) (list major-mode fill-column))` returns `(fundamental-mode 33)`

    Scenario: With nil the mode is set too
      Then `(progn (hack-local-variables) (list major-mode fill-column))` returns `(text-mode 33)`

    Scenario: A first line may name the mode alone
      Then `(progn (goto-char 1) (insert "-*- emacs-lisp -*-\n") (hack-local-variables t))` returns `emacs-lisp-mode`

  Rule: enable-local-variables chooses which settings are obeyed

    Background:
      Given a buffer containing "-*- fill-column: 33; my-a: 1; lexical-binding: t -*-"

    Scenario: With :safe the unknown variable is skipped
      Then `(let ((enable-local-variables :safe)) (hack-local-variables) (list fill-column (boundp 'my-a)))` returns `(33 nil)`

    Scenario: With nil only the permanently-enabled-local-variables are set
      Then `(let ((enable-local-variables nil)) (hack-local-variables) file-local-variables-alist)` returns `((lexical-binding . t))`
      And `(let ((enable-local-variables nil) (permanently-enabled-local-variables '(fill-column))) (hack-local-variables) file-local-variables-alist)` returns `((fill-column . 33))`

    Scenario: A name that matches inhibit-local-variables-regexps is not scanned
      Given I evaluate `(setq buffer-file-name "/my/file.zzz" enable-local-variables :all)`
      Then `(let ((inhibit-local-variables-regexps '("zzz"))) (hack-local-variables) (boundp 'my-a))` returns `nil`
      And `(progn (hack-local-variables) my-a)` returns `1`

  Rule: file-local-variables-alist is filled before before-hack-local-variables-hook, and applied before hack-local-variables-hook

    Background:
      Given I evaluate `(setq before-hack-local-variables-hook (list (lambda () (note (list 'before fill-column (car (car file-local-variables-alist)))))))`
      And I evaluate `(setq hack-local-variables-hook (list (lambda () (note (list 'after fill-column)))))`

    Scenario: The hooks see the old value and then the new
      Given a buffer containing "-*- fill-column: 33 -*-"
      And I evaluate `(hack-local-variables)`
      Then the notes are `((before 70 fill-column) (after 33))`

    Scenario: Without settings only the second hook runs
      Given I evaluate `(hack-local-variables)`
      Then the notes are `((after 70))`

  Rule: safe-local-variable-p accepts what the variable's predicate or safe-local-variable-values accepts

    Scenario: The predicate judges each value
      Given I evaluate `(put 'my-a 'safe-local-variable 'integerp)`
      Then `(safe-local-variable-p 'my-a 1)` returns non-nil
      And `(list (safe-local-variable-p 'my-a "1") (safe-local-variable-p 'my-b 1))` returns `(nil nil)`

    Scenario: A listed pair makes only that value safe
      Given I evaluate `(setq safe-local-variable-values '((my-a . "x")))`
      Then `(safe-local-variable-p 'my-a (concat "x"))` returns non-nil
      And `(safe-local-variable-p 'my-a "y")` returns `nil`

  Rule: ignored-local-variables and ignored-local-variable-values win over every permission

    Scenario: One variable and one value are dropped
      Given a buffer containing "-*- my-a: 1; my-b: 2; my-c: 3 -*-"
      And I evaluate `(setq enable-local-variables :all ignored-local-variables '(my-a) safe-local-variable-values '((my-b . 2)) ignored-local-variable-values '((my-b . 2) (my-c . 4)))`
      Then `(progn (hack-local-variables) file-local-variables-alist)` returns `((my-c . 3))`
      And `(list (boundp 'my-a) (boundp 'my-b) my-c)` returns `(nil nil 3)`

  Rule: risky-local-variable-p goes by a property, or by how the name ends

    Scenario: Each listed ending makes a name risky
      Then `(mapcar (lambda (name) (not (risky-local-variable-p name))) '(a-command a-frame-alist a-function a-functions a-hook a-hooks a-form a-forms a-map a-map-alist a-mode-alist a-program a-predicate a-alist a-hook-b))` returns `(nil nil nil nil nil nil nil nil nil nil nil nil nil t t)`

    Scenario: The property makes any name risky
      Then `(risky-local-variable-p 'my-a)` returns `nil`
      And `(progn (put 'my-a 'risky-local-variable t) (risky-local-variable-p 'my-a))` returns non-nil

  Rule: enable-local-eval and safe-local-eval-forms decide whether an eval setting runs

    Background:
      Given a buffer containing "-*- eval: (note 1); eval: (note (+ 1 1)) -*-"

    Scenario: With t every form runs, and with nil none
      Given I evaluate `(let ((enable-local-eval nil) (enable-local-variables :all)) (hack-local-variables))`
      And I evaluate `(let ((enable-local-eval t)) (hack-local-variables))`
      Then the notes are `(1 2)`

    Scenario: A listed form is safe
      Given I evaluate `(let ((enable-local-variables :safe) (safe-local-eval-forms '((note (+ 1 1))))) (hack-local-variables))`
      Then the notes are `(2)`

    Scenario: A function can be safe with constant arguments, or by a predicate
      Given I evaluate `(progn (setq enable-local-variables :safe) (put 'note 'safe-local-eval-function t) (hack-local-variables))`
      And I evaluate `(progn (put 'note 'safe-local-eval-function (lambda (form) (consp (nth 1 form)))) (hack-local-variables))`
      Then the notes are `(1 2)`
