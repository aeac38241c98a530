@needs:files
Feature: Creating and Deleting Directories
  Manual: (elisp) Create/Delete Dirs

  Rule: make-directory makes missing parents only with PARENTS

    Scenario: A missing parent is made only when PARENTS is non-nil
      Then `(progn (ignore-errors (make-directory "a/b")) (file-exists-p "a"))` returns `nil`
      When I evaluate `(make-directory "a/b" t)`
      Then `(directory-files "a")` returns `("." ".." "b")`
      And `(file-directory-p "a/b")` returns `t`
      And `(file-regular-p "a/b")` returns `nil`

    @observed
    Scenario: A missing parent signals file-missing
      Then `(make-directory "a/b")` signals `file-missing`

    @observed
    Scenario: A directory that exists signals file-already-exists
      Given I evaluate `(make-directory "a")`
      Then `(make-directory "a")` signals `file-already-exists`

  Rule: delete-directory deletes a directory with files in it only with RECURSIVE

    Background:
      Given `temporary-file-directory` is `default-directory`
      And `folder` is `(make-temp-file "folder" t)`
      And `file` is `(make-temp-file (expand-file-name "file" folder))`

    Scenario: A directory can be deleted once its file is gone
      Then `(delete-directory folder)` signals an error
      When I evaluate `(delete-file file)`
      And I evaluate `(delete-directory folder)`
      Then `(file-exists-p folder)` returns `nil`

    @observed
    Scenario: A directory with a file in it signals file-error
      Then `(delete-directory folder)` signals `file-error`

    Scenario: RECURSIVE deletes the files too
      Then `(file-writable-p file)` returns `t`
      When I evaluate `(delete-directory folder t)`
      Then `(file-exists-p file)` returns `nil`
      And `(file-writable-p file)` returns `nil`

    Scenario: TRASH changes nothing while delete-by-moving-to-trash is nil
      Given `delete-by-moving-to-trash` is `nil`
      When I evaluate `(delete-file file t)`
      And I evaluate `(delete-directory folder nil t)`
      Then `(file-exists-p folder)` returns `nil`
