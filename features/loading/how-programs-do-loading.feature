@needs:files
Feature: How Programs Do Loading
  Manual: (elisp) How Programs Do Loading

  Rule: load evaluates the forms of a file in order, and returns t

    Scenario: The value of the last form is not the result
      Given I evaluate `(write-region "(note 1) ; comment\n(note 2) nil" nil "~/my-lib.el")`
      Then `(load "~/my-lib")` returns `t`
      And the notes are `(1 2)`

    Scenario: An error ends the load, and what ran before it stays
      Given I evaluate `(write-region "(defun my-f () 1) (car 2) (note 3)" nil "~/my-lib.el")`
      Then `(load "~/my-lib" t)` signals `wrong-type-argument`
      And `(my-f)` returns `1`
      And the notes are `nil`

    @observed
    Scenario: Each form is evaluated before the next is read
      Given I evaluate `(write-region "(note 1) (note 2" nil "~/my-lib.el")`
      Then `(load "~/my-lib")` signals `end-of-file`
      And the notes are `(1)`

    @observed
    Scenario: A file that loads itself is stopped in the end
      Given I evaluate `(write-region "(note 1) (load load-file-name)" nil "~/my-lib.el")`
      Then `(load "~/my-lib")` signals `error`
      And the notes are `(1 1 1 1)`

    Scenario: A file may be loaded again, and defvar then keeps the value
      Given I evaluate `(write-region "(defvar my-v 0) (setq my-v (1+ my-v))" nil "~/my-lib.el")`
      Then `(progn (load "~/my-lib") (load "~/my-lib") my-v)` returns `2`

  Rule: load signals a file error for a missing file, unless MISSING-OK is non-nil

    Scenario: The second argument turns the error into nil
      Then `(condition-case nil (load "~/my-missing") (file-error 'missing))` returns `missing`
      And `(load "~/my-missing" t)` returns `nil`

    @observed
    Scenario: The error is file-missing and names what was asked for
      Then `(load "my-missing")` signals `(file-missing "Cannot open load file" "No such file or directory" "my-missing")`

  Rule: load tries the name with .el before the bare name

    Scenario: The file with the suffix wins
      Given I evaluate `(write-region "(note 'bare)" nil "~/my-lib")`
      And I evaluate `(load "~/my-lib")`
      And I evaluate `(write-region "(note 'suffixed)" nil "~/my-lib.el")`
      And I evaluate `(load "~/my-lib")`
      Then the notes are `(bare suffixed)`

    Scenario: A suffix is added even to a name that has one, unless NOSUFFIX is non-nil
      Given I evaluate `(write-region "(note 'once)" nil "~/my-lib.el")`
      And I evaluate `(write-region "(note 'twice)" nil "~/my-lib.el.el")`
      And I evaluate `(progn (load "~/my-lib.el") (load "~/my-lib.el" nil nil t))`
      Then `(load "~/my-lib" t nil t)` returns `nil`
      And the notes are `(twice once)`

    Scenario: MUST-SUFFIX refuses a bare name, unless it has a directory
      Given I evaluate `(write-region "(note 'bare)" nil "~/my-lib")`
      Then `(let ((load-path (list (expand-file-name "~")))) (list (load "my-lib" t t nil t) (load "my-lib" t t) (load "~/my-lib" t t nil t)))` returns `(nil t t)`

    Scenario: MUST-SUFFIX accepts a name that already ends in .el
      Given I evaluate `(write-region "(note 1)" nil "~/my-lib.el")`
      Then `(let ((load-path (list (expand-file-name "~")))) (load "my-lib.el" t t nil t))` returns `t`
      And the notes are `(1)`

  Rule: load announces the file in a message, unless NOMESSAGE is non-nil

    Scenario: The last message is the file's own or about loading
      Given I evaluate `(write-region "nil" nil "~/my-lib.el")`
      And I evaluate `(defun my-announced-p (quiet) (message "Before") (load "~/my-lib" nil quiet) (with-current-buffer "*Messages*" (not (string-suffix-p "Before\n" (buffer-string)))))`
      Then `(my-announced-p t)` returns `nil`
      And `(my-announced-p nil)` returns `t`

  Rule: load-file-name and load-in-progress tell a file that it is being loaded

    Scenario: The name is the one that was found, and it ends with the load
      Given I evaluate `(write-region "(note (list (equal load-file-name (expand-file-name \"~/my-lib.el\")) (not load-in-progress)))" nil "~/my-lib.el")`
      Then `(let ((load-file-name nil) (load-in-progress nil)) (load "~/my-lib") (list load-file-name load-in-progress))` returns `(nil nil)`
      And the notes are `((t nil))`

    Scenario: After a nested load the outer name is back
      Given I evaluate `(write-region "(note (equal load-file-name my-outer))" nil "~/my-inner.el")`
      And I evaluate `(write-region "(setq my-outer load-file-name) (load \"~/my-inner\") (note (equal load-file-name my-outer))" nil "~/my-lib.el")`
      And I evaluate `(load "~/my-lib")`
      Then the notes are `(nil t)`

  Rule: load expands the macros of a source file ahead of their use

    Scenario: A function keeps the expansion from the time of loading
      Given I evaluate `(write-region "(defmacro my-m () 1) (defun my-f () (my-m))" nil "~/my-lib.el")`
      And I evaluate `(progn (load "~/my-lib") (defmacro my-m () 2))`
      Then `(list (my-f) (my-m))` returns `(1 2)`

    @observed
    Scenario: A macro in a progn at top level serves the forms after it
      Given I evaluate `(write-region "(progn (defmacro my-m () 1) (defun my-f () (my-m)))" nil "~/my-lib.el")`
      And I evaluate `(progn (load "~/my-lib") (defmacro my-m () 2))`
      Then `(my-f)` returns `1`

    @observed @since:30
    Scenario: A macro that fails ends the load
      Given I evaluate `(write-region "(defmacro my-m () (car 1)) (defun my-f () (my-m))" nil "~/my-lib.el")`
      Then `(load "~/my-lib")` signals `(error "Eager macro-expansion failure: (wrong-type-argument listp 1)")`

    @observed @until:28
    Scenario: A macro that fails is left for later
      Given I evaluate `(write-region "(defmacro my-m () (car 1)) (defun my-f () (my-m))" nil "~/my-lib.el")`
      Then `(load "~/my-lib")` returns `t`
      And `(my-f)` signals `wrong-type-argument`

  Rule: load-read-function reads the forms for load

    Scenario: What the function returns is evaluated
      Given I evaluate `(write-region "1 2" nil "~/my-lib.el")`
      Then `load-read-function` returns `read`
      When I evaluate `(let ((load-read-function (lambda (stream) (list 'note (- (read stream)))))) (load "~/my-lib"))`
      Then the notes are `(-1 -2)`

  Rule: load-file takes an exact file name, and load-library searches as load does

    Scenario: load-file adds no suffix and looks in the default directory
      Given I evaluate `(write-region "(note 1)" nil "~/my-lib.el")`
      Then `(let ((default-directory "~/")) (load-file "my-lib.el"))` returns `t`
      And `(load-file "~/my-lib")` signals an error
      And `(let ((default-directory "/") (load-path (list (expand-file-name "~")))) (load-file "my-lib.el"))` signals an error
      And the notes are `(1)`

    Scenario: load-library adds a suffix and looks along the path
      Given I evaluate `(write-region "(note 1)" nil "~/my-lib.el")`
      Then `(let ((load-path (list (expand-file-name "~")))) (load-library "my-lib"))` returns `t`
      And the notes are `(1)`
