Feature: Creating Buffers
  Manual: (elisp) Creating Buffers

  Rule: get-buffer-create makes a buffer only if none has the name

    Scenario: A new buffer is empty, unmodified and not current
      Given `new` is `(get-buffer-create "new")`
      Then `(bufferp new)` returns `t`
      And `(buffer-size new)` returns `0`
      And `(buffer-modified-p new)` returns `nil`
      And `(eq new (current-buffer))` returns `nil`

    Scenario: An existing buffer of that name is returned
      Given a buffer `other` containing "x"
      Then `(get-buffer-create "other")` is `other`

    @observed
    Scenario: A name cannot be empty
      Then `(get-buffer-create "")` signals `(error "Empty string for buffer name is not allowed")`

  Rule: generate-new-buffer always makes a buffer

    Scenario: The second buffer of one name is numbered
      Then `(buffer-name (generate-new-buffer "new"))` returns `"new"`
      And `(buffer-name (generate-new-buffer "new"))` returns `"new<2>"`

  Rule: A new buffer goes to the end of the buffer list, and buffer-list-update-hook runs
    Manual: (elisp) Buffer List

    Scenario Outline: Making a buffer with and without its hooks
      Given the hook `buffer-list-update-hook` is watched
      When I evaluate `(get-buffer-create "new" <inhibit hooks>)`
      Then `(buffer-name (car (last (buffer-list))))` returns `"new"`
      And the notes are `<hooks>`

      Examples:
        | inhibit hooks | hooks                     |
        | nil           | (buffer-list-update-hook) |
        | t             | nil                       |
