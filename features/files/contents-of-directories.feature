@needs:files
Feature: Contents of Directories
  Manual: (elisp) Contents of Directories

  Background:
    Given I evaluate `(make-directory "folder")`
    And I evaluate `(dolist (name '("folder/b.x" "folder/c.y" "folder/a.x")) (write-region "" nil name))`

  Rule: directory-files lists the names in a directory, in order

    Scenario: MATCH-REGEXP selects by the name without its directory
      Then `(directory-files "folder" nil "^[ab]")` returns `("a.x" "b.x")`

    Scenario: FULL-NAME makes the names absolute
      Then `(directory-files "folder" t "^c")` is `(list (expand-file-name "folder/c.y"))`

    Scenario: NOSORT changes at most the order
      Then `(sort (directory-files "folder" nil nil t) 'string<)` returns `("." ".." "a.x" "b.x" "c.y")`

    Scenario Outline: COUNT limits the number of names
      Then `(length (directory-files "folder" nil nil nil <count>))` returns `<length>`

      Examples:
        | count | length |
        | 2     | 2      |
        | 9     | 5      |
