Feature: Directory Local Variables
  Manual: (elisp) Directory Local Variables

  Rule: dir-locals-set-class-variables defines settings, which dir-locals-set-directory-class gives to a directory and those below

    Background:
      Given I evaluate `(setq enable-local-variables :all dir-locals-class-alist nil dir-locals-directory-cache nil)`
      And I evaluate `(dir-locals-set-class-variables 'my-class '((nil (my-a . 1)) (text-mode (my-a . 2)) ("sub" (nil (my-b . 3))) (fundamental-mode (subdirs) (my-c . 4))))`
      And I evaluate `(dir-locals-set-directory-class "/my/top/" 'my-class)`

    Scenario: hack-dir-local-variables collects the settings without applying them
      Given I evaluate `(progn (setq default-directory "/my/top/") (hack-dir-local-variables))`
      Then `(list (assq 'my-a file-local-variables-alist) (assq 'my-c dir-local-variables-alist) (boundp 'my-a))` returns `((my-a . 1) (my-c . 4) nil)`

    Scenario: A subdirectory gets its own settings and not those that exclude it
      Given I evaluate `(progn (setq default-directory "/my/top/sub/") (hack-dir-local-variables-non-file-buffer))`
      Then `(list my-a my-b (boundp 'my-c))` returns `(1 3 nil)`

    Scenario: The settings of a mode apply in that mode
      Given I evaluate `(progn (text-mode) (setq default-directory "/my/top/") (hack-dir-local-variables-non-file-buffer))`
      Then `(list my-a (boundp 'my-b))` returns `(2 nil)`

    Scenario: A setting in the text overrides that of the directory
      Given a buffer containing "-*- my-a: 9 -*-"
      And I evaluate `(progn (setq default-directory "/my/top/") (hack-local-variables))`
      Then `(list my-a my-c)` returns `(9 4)`

    Scenario: enable-dir-local-variables can turn the settings off
      Given I evaluate `(setq default-directory "/my/top/")`
      Then `(let ((enable-dir-local-variables nil)) (hack-dir-local-variables-non-file-buffer) (boundp 'my-a))` returns `nil`
      And `(progn (hack-dir-local-variables-non-file-buffer) my-a)` returns `1`

    Scenario: The class and the directory are recorded, and an unknown class is refused
      Then `(list (car (car dir-locals-class-alist)) (car dir-locals-directory-cache))` returns `(my-class ("/my/top/" my-class nil))`
      And `(dir-locals-set-directory-class "/my/other/" 'my-unknown)` signals an error

  Rule: safe-local-variable-directories lists the directories whose settings are obeyed though unsafe
    Manual: (elisp) File Local Variables

    @since:30
    Scenario: An unknown variable is set without a question
      Given I evaluate `(setq dir-locals-class-alist nil dir-locals-directory-cache nil default-directory (expand-file-name "~/"))`
      And I evaluate `(progn (dir-locals-set-class-variables 'my-class '((nil (my-a . 1)))) (dir-locals-set-directory-class default-directory 'my-class))`
      Then `(boundp 'my-a)` returns `nil`
      And `(let ((safe-local-variable-directories (list default-directory))) (hack-dir-local-variables-non-file-buffer) my-a)` returns `1`

  Rule: The file named by dir-locals-file, and a second one beside it, hold a directory's settings

    @needs:files
    Scenario: Both files apply in a directory below them
      Given I evaluate `(setq enable-local-variables :all dir-locals-class-alist nil dir-locals-directory-cache nil default-directory (expand-file-name "~/"))`
      And I evaluate `(progn (write-region "((nil (my-a . 1)))" nil dir-locals-file) (write-region "((nil (my-b . 2)))" nil ".dir-locals-2.el"))`
      And I evaluate `(progn (setq default-directory (expand-file-name "below/")) (hack-dir-local-variables-non-file-buffer))`
      Then `dir-locals-file` returns `".dir-locals.el"`
      And `(list my-a my-b)` returns `(1 2)`

  Rule: hack-dir-local-get-variables-functions adds sources of settings, of which the deepest directory wins

    @since:30
    Scenario: Two sources disagree on one variable
      Given I evaluate `(setq enable-local-variables :all hack-dir-local-get-variables-functions (list (lambda () '("/a/b/" (my-a . deep))) (lambda () nil) (lambda () '(("/a/" (my-a . shallow) (my-b . 2))))))`
      And I evaluate `(hack-dir-local-variables-non-file-buffer)`
      Then `my-a` returns `deep`
      And `my-b` returns `2`

  Rule: hack-dir-local-variables collects a directory's settings in file-local-variables-alist, and does not apply them

    Scenario: The variable is listed and stays void
      Given I evaluate `(setq enable-local-variables :all dir-locals-class-alist nil dir-locals-directory-cache nil default-directory (expand-file-name "~/"))`
      And I evaluate `(progn (dir-locals-set-class-variables 'my-class '((nil (my-a . 1)))) (dir-locals-set-directory-class default-directory 'my-class))`
      When I evaluate `(hack-dir-local-variables)`
      Then `file-local-variables-alist` returns `((my-a . 1))`
      And `(boundp 'my-a)` returns `nil`
