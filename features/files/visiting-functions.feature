@needs:files
Feature: Functions for Visiting Files
  Manual: (elisp) Visiting Functions

  Background:
    Given I evaluate `(make-directory "folder")`
    And I evaluate `(write-region "abc" nil "folder/file")`

  Rule: find-file-noselect returns a buffer that visits the file, and does not make it current

    Scenario: The buffer knows its file and its directory
      When `visiting` is `(find-file-noselect "folder/file")`
      Then `(buffer-file-name visiting)` is `(expand-file-name "folder/file")`
      And `(buffer-file-name)` returns `nil`

    @observed
    Scenario: The buffer's default directory is the file's
      When `visiting` is `(find-file-noselect "folder/file")`
      Then `(expand-file-name (buffer-local-value 'default-directory visiting))` is `(expand-file-name "folder/")`

  Rule: find-file-hook runs in the new buffer, once the file has been read

    Scenario: The file is asked for twice
      Given `find-file-hook` is `(list (lambda () (note (buffer-string))))`
      Then nothing was noted
      When I evaluate `(find-file-noselect "folder/file")`
      And I evaluate `(find-file-noselect "folder/file")`
      Then the notes are `("abc")`
