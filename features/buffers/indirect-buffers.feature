Feature: Indirect Buffers
  Manual: (elisp) Indirect Buffers

  Rule: buffer-base-buffer gives the buffer whose text an indirect buffer shares

    Scenario: An indirect buffer and its base are asked
      Given `view` is `(make-indirect-buffer (current-buffer) "view")`
      Then `(eq (buffer-base-buffer view) (current-buffer))` returns `t`
      And `(buffer-base-buffer)` returns `nil`

  Rule: make-indirect-buffer copies the local variables of the base only when CLONE is non-nil

    Scenario Outline: The base has a local variable
      Given I evaluate `(set (make-local-variable 'my-width) 2)`
      When I evaluate `(make-indirect-buffer (current-buffer) "view" <clone>)`
      Then `(local-variable-p 'my-width (get-buffer "view"))` returns `<copied>`

      Examples:
        | clone | copied |
        | nil   | nil    |
        | t     | t      |

  Rule: make-indirect-buffer with INHIBIT-BUFFER-HOOKS makes a buffer that runs no buffer hooks

    Scenario Outline: Killing the indirect buffer runs kill-buffer-hook unless it was inhibited
      Given `view` is `(make-indirect-buffer (current-buffer) "view" nil <inhibit>)`
      And the hook `kill-buffer-hook` is watched
      When I evaluate `(kill-buffer view)`
      Then the notes are `<notes>`

      Examples:
        | inhibit | notes              |
        | nil     | (kill-buffer-hook) |
        | t       | nil                |

  Rule: make-indirect-buffer runs clone-indirect-buffer-hook only for a clone

    @observed @since:29
    Scenario Outline: The hook runs when CLONE is non-nil
      Given the hook `clone-indirect-buffer-hook` is watched
      When I evaluate `(make-indirect-buffer (current-buffer) "view" <clone>)`
      Then the notes are `<notes>`

      Examples:
        | clone | notes                        |
        | nil   | nil                          |
        | t     | (clone-indirect-buffer-hook) |
