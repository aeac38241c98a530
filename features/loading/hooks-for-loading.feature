Feature: Hooks for Loading
  Manual: (elisp) Hooks for Loading

  @needs:files
  Rule: after-load-functions are called with the absolute name of each file that was loaded

    Scenario: The hook runs after the file's forms, and not after a failure
      Given I evaluate `(write-region "(note 'file)" nil "~/my-lib.el")`
      And I evaluate `(write-region "(car 1)" nil "~/my-bad.el")`
      And I evaluate `(setq after-load-functions (list (lambda (file) (note (equal file (expand-file-name "~/my-lib.el"))))))`
      Then `(progn (load "~/my-lib") (load "~/my-bad"))` signals an error
      And the notes are `(file t)`

  @needs:files
  Rule: with-eval-after-load runs its body after each load of a file

    Scenario: A bare name matches in any directory, at every load
      Given I evaluate `(write-region "(note 'file)" nil "~/my-lib.el")`
      And I evaluate `(with-eval-after-load "my-lib" (note 1) (note 2))`
      And I evaluate `(progn (load "~/my-lib") (load "~/my-lib"))`
      Then the notes are `(file 1 2 file 1 2)`

    Scenario: For a file that is already loaded it runs at once
      Given I evaluate `(write-region "(note 'file)" nil "~/my-lib.el")`
      And I evaluate `(progn (load "~/my-lib") (with-eval-after-load "my-lib" (note 'body)) (note 'after))`
      Then the notes are `(file body after)`

    Scenario: Every part of the name that is given must match
      Given I evaluate `(write-region "nil" nil "~/my-lib.el")`
      And I evaluate `(progn (with-eval-after-load "lib" (note 'part)) (with-eval-after-load "my-lib.elc" (note 'compiled)) (with-eval-after-load "my-other/my-lib" (note 'elsewhere)) (with-eval-after-load "my-lib.el" (note 'match)) (with-eval-after-load "~/my-lib" (note 'match)))`
      And I evaluate `(load "~/my-lib")`
      Then the notes are `(match match)`

    @observed
    Scenario: Of two names for one file, the newer has its bodies run first
      Given I evaluate `(write-region "nil" nil "~/my-lib.el")`
      And I evaluate `(progn (with-eval-after-load "my-lib" (note 1)) (with-eval-after-load "my-lib.el" (note 2)) (with-eval-after-load "my-lib" (note 3)))`
      And I evaluate `(load "~/my-lib")`
      Then the notes are `(2 1 3)`

    Scenario: An error ends the body, and does not undo the load
      Given I evaluate `(write-region "(defun my-f () 1)" nil "~/my-lib.el")`
      And I evaluate `(with-eval-after-load "my-lib" (note 1) (car 2) (note 3))`
      Then `(load "~/my-lib")` signals an error
      And `(my-f)` returns `1`
      And the notes are `(1)`

  Rule: with-eval-after-load for a feature waits for provide

    @needs:files
    Scenario: In a file the body waits for the file's end
      Given I evaluate `(write-region "(provide 'my-a) (note 'file)" nil "~/my-lib.el")`
      And I evaluate `(progn (with-eval-after-load 'my-a (note 'body)) (load "~/my-lib"))`
      Then the notes are `(file body)`

    Scenario: For a feature that is present it runs at once
      Given I evaluate `(progn (provide 'my-a) (with-eval-after-load 'my-a (note 'a)) (with-eval-after-load 'my-b (note 'b)))`
      Then the notes are `(a)`

    @observed
    Scenario: eval-after-load takes a form, and keeps an equal one only once
      Given I evaluate `(progn (eval-after-load 'my-a '(note 1)) (eval-after-load 'my-a '(note 2)) (eval-after-load 'my-a '(note 1)))`
      And I evaluate `(provide 'my-a)`
      Then the notes are `(1 2)`
