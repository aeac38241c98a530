@needs:files
Feature: Library Search
  Manual: (elisp) Library Search

  Rule: load searches the directories of load-path in order

    Scenario: Every suffix is tried in one directory before the next, as make-directory sets up
      Given I evaluate `(progn (make-directory "~/a") (make-directory "~/b") (setq my-a (expand-file-name "~/a") my-b (expand-file-name "~/b")))`
      And I evaluate `(write-region "(note 'a)" nil "~/a/my-lib")`
      And I evaluate `(write-region "(note 'b)" nil "~/b/my-lib.el")`
      And I evaluate `(progn (let ((load-path (list my-a my-b))) (load "my-lib")) (let ((load-path (list my-b my-a))) (load "my-lib")))`
      Then the notes are `(a b)`

    Scenario: The default directory is searched only where the path has nil
      Given I evaluate `(write-region "nil" nil "~/my-lib.el")`
      Then `(let ((default-directory (expand-file-name "~/"))) (list (let ((load-path '("/my-missing"))) (load "my-lib" t t)) (let ((load-path '("/my-missing" nil))) (load "my-lib" t t))))` returns `(nil t)`

  Rule: load-suffixes and load-file-rep-suffixes make up the endings that load tries
    Manual: (elisp) Load Suffixes

    Scenario: get-load-suffixes combines each of the first with each of the second
      Then `(let ((load-suffixes '(".a" ".b")) (load-file-rep-suffixes '("" ".x"))) (get-load-suffixes))` returns `(".a" ".a.x" ".b" ".b.x")`

    Scenario: The order of the suffixes decides between two files
      Given I evaluate `(write-region "(note 'a)" nil "~/my-lib.a")`
      And I evaluate `(write-region "(note 'b)" nil "~/my-lib.b")`
      And I evaluate `(progn (let ((load-suffixes '(".b" ".a"))) (load "~/my-lib")) (let ((load-suffixes '(".a" ".b"))) (load "~/my-lib")))`
      Then the notes are `(b a)`

    @erratum
    Scenario: The ending of a representation is not tried with NOSUFFIX
      Manual says: With NOSUFFIX, `load` still tries the endings in `load-file-rep-suffixes`.
      Emacs does: It tries only the exact name, and here returns `nil`.

      Given I evaluate `(write-region "(note 'x)" nil "~/my-lib.x")`
      Then `(let ((load-file-rep-suffixes '("" ".x"))) (list (load "~/my-lib" t t t) (load "~/my-lib" t t)))` returns `(nil t)`

  Rule: locate-library returns the file that load would find

    Scenario: PATH takes the place of load-path, and nothing is loaded
      Given I evaluate `(write-region "(note 1)" nil "~/my-lib.el")`
      Then `(locate-library "my-lib")` returns `nil`
      And `(equal (locate-library "my-lib" nil (list (expand-file-name "~"))) (expand-file-name "~/my-lib.el"))` returns `t`
      And the notes are `nil`

    Scenario: NOSUFFIX asks for the exact name
      Given I evaluate `(write-region "nil" nil "~/my-lib.el")`
      Then `(let ((load-path (list (expand-file-name "~")))) (list (locate-library "my-lib" t) (stringp (locate-library "my-lib.el" t))))` returns `(nil t)`

    @observed
    Scenario: INTERACTIVE-CALL reports the outcome in a message
      Given I evaluate `(write-region "nil" nil "~/my-lib.el")`
      And I evaluate `(locate-library "my-lib" nil (list (expand-file-name "~")) t)`
      Then the last message is "Library is file ~/my-lib.el"
      When I evaluate `(locate-library "my-missing" nil nil t)`
      Then the last message is "No library my-missing in search path"
