Feature: Read-Only Buffers
  Manual: (elisp) Read Only Buffers

  Background:
    Given a buffer containing "abcdef"
    And `buffer-read-only` is `t`

  Rule: The text of a read-only buffer cannot be changed

    Scenario Outline: A change is refused
      When I evaluate `(condition-case nil <change> (error nil))`
      Then the buffer contains "abcdef"
      And `(get-text-property 1 'face)` returns `nil`

      Examples:
        | change |
        | (insert "x") |
        | (delete-region 1 3) |
        | (erase-buffer) |
        | (put-text-property 1 2 'face 'bold) |

    Scenario: barf-if-buffer-read-only signals the error buffer-read-only
      Then `(barf-if-buffer-read-only)` signals `buffer-read-only`
      And the buffer contains "abcdef"

    @observed
    Scenario Outline: A refused change signals buffer-read-only too
      Then `<change>` signals `buffer-read-only`

      Examples:
        | change |
        | (insert "x") |
        | (delete-region 1 3) |
        | (erase-buffer) |
        | (put-text-property 1 2 'face 'bold) |

    Scenario: Point, the mark and the narrowing can still change
      When I evaluate `(progn (set-mark 2) (goto-char 3) (narrow-to-region 2 5))`
      Then the buffer is narrowed from 2 to 5

    Scenario: Other buffers stay writable
      Then `(with-temp-buffer (barf-if-buffer-read-only) (insert "x") (buffer-string))` returns `"x"`

    @observed
    Scenario: barf-if-buffer-read-only returns nil in a writable buffer
      Then `(with-temp-buffer (barf-if-buffer-read-only))` returns `nil`

  Rule: inhibit-read-only, as a variable or a text property, lifts the protection

    Scenario: Insertion works while the variable is bound to t
      When I evaluate `(let ((inhibit-read-only t)) (insert "x"))`
      Then the buffer contains "abcdefx"

    Scenario: Text with the property can be deleted, and its neighbours cannot
      Given I evaluate `(let ((inhibit-read-only t)) (put-text-property 1 3 'inhibit-read-only t))`
      Then `(delete-region 2 4)` signals an error
      And `(progn (barf-if-buffer-read-only 1) 'passed)` returns `passed`
      When I evaluate `(delete-region 1 3)`
      Then the buffer contains "cdef"

    @observed
    Scenario: The neighbours signal buffer-read-only, and barf-if-buffer-read-only gives nil on such text
      Given I evaluate `(let ((inhibit-read-only t)) (put-text-property 1 3 'inhibit-read-only t))`
      Then `(delete-region 2 4)` signals `buffer-read-only`
      And `(barf-if-buffer-read-only 1)` returns `nil`
