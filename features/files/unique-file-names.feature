@needs:files
Feature: Generating Unique File Names
  Manual: (elisp) Unique File Names

  Background:
    Given I evaluate `(make-directory "folder")`
    And `temporary-file-directory` is `(expand-file-name "folder/")`

  Rule: make-temp-file makes a new file in temporary-file-directory

    Scenario: Two files have one prefix
      When `file` is `(make-temp-file "pre")`
      Then `(file-name-directory file)` is `temporary-file-directory`
      And `(equal file (make-temp-file "pre"))` returns `nil`

    Scenario: SUFFIX ends the name
      Then `(file-name-extension (make-temp-file "pre" nil ".end"))` returns `"end"`

    Scenario: TEXT goes into the file
      When I evaluate `(insert-file-contents (make-temp-file "pre" nil nil "abc"))`
      Then the buffer contains "abc"
