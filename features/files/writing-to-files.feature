@needs:files
Feature: Writing to Files
  Manual: (elisp) Writing to Files

  Background:
    Given I evaluate `(write-region "old" nil "file")`
    And a buffer containing "abcdef"

  Rule: write-region replaces or extends a file with a region, the whole buffer, or a string

    Scenario Outline: The file is read back
      When I evaluate `(write-region <start> <end> "file" <append>)`
      Then `(with-temp-buffer (insert-file-contents "file") (buffer-string))` returns `<contents>`

      Examples:
        | start | end | append | contents |
        | 2     | 4   | nil    | "bc"     |
        | nil   | nil | nil    | "abcdef" |
        | "new" | nil | t      | "oldnew" |

    Scenario Outline: The file cannot be written
      Given I evaluate `(make-directory "folder")`
      Then `(write-region nil nil <name> nil nil nil <mustbenew>)` signals `<error>`

      Examples:
        | name      | mustbenew | error               |
        | "file"    | 'excl     | file-already-exists |

      @observed
      Examples: A missing directory, and a directory in the file's place
        | name      | mustbenew | error               |
        | "no/file" | nil       | file-missing        |
        | "folder"  | nil       | file-error          |

  Rule: With VISIT the buffer then visits the file, and is unmodified

    Scenario: Visiting the file finds this buffer
      When I evaluate `(write-region nil nil "file" nil t)`
      Then `(buffer-file-name)` is `(expand-file-name "file")`
      And `(buffer-modified-p)` returns `nil`
      And `(find-file-noselect "file")` is `(current-buffer)`

    Scenario: Without VISIT, visiting the file makes another buffer
      When I evaluate `(write-region 1 3 "file")`
      Then `(get-file-buffer "file")` returns `nil`
      When I evaluate `(find-file "file")`
      Then the buffer contains "ab"
