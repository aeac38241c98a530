Feature: Killing Buffers
  Manual: (elisp) Killing Buffers

  Background:
    Given a buffer `other` containing "x"

  Rule: kill-buffer ends a buffer's life, but the object remains a buffer

    Scenario: A buffer killed by name is dead and leaves the buffer list
      When I evaluate `(kill-buffer "other")`
      Then it returns `t`
      And `(buffer-live-p other)` returns `nil`
      And `(bufferp other)` returns `t`
      And `(memq other (buffer-list))` returns `nil`
      And `(prin1-to-string other)` returns `"#<killed buffer>"`

    Scenario: Killing a dead buffer returns nil
      When I evaluate `(kill-buffer other)`
      Then `(kill-buffer other)` returns `nil`

    @observed
    Scenario: A name that no buffer has is an error
      Then `(kill-buffer "missing")` signals `error`

    Scenario: Only a buffer is live
      Then `(buffer-live-p other)` returns `t`
      And `(buffer-live-p "other")` returns `nil`

  Rule: Killing the current buffer makes another one current

    Scenario Outline: Killing with no argument
      Given I evaluate `(set-buffer other)`
      When I evaluate `(<function>)`
      Then `(buffer-live-p other)` returns `nil`
      And `(buffer-live-p (current-buffer))` returns `t`

      Examples:
        | function            |
        | kill-buffer         |

      @observed
      Examples: The command kill-current-buffer does the same
        | function            |
        | kill-current-buffer |

    @observed
    Scenario: The buffer that takes a killed one's window becomes current too
      Given I evaluate `(switch-to-buffer other)`
      When I evaluate `(kill-buffer)`
      Then `(current-buffer)` is `(window-buffer)`

  Rule: The query functions and then kill-buffer-hook run first, in the doomed buffer

    Background:
      Given I evaluate `(add-hook 'kill-buffer-hook (lambda () (note (buffer-name))))`

    Scenario: Every query function agrees
      Given I evaluate `(add-hook 'kill-buffer-query-functions (lambda () (note 'asked)))`
      When I evaluate `(kill-buffer other)`
      Then the notes are `(asked "other")`

    Scenario: A query function objects
      Given I evaluate `(add-hook 'kill-buffer-query-functions #'ignore)`
      When I evaluate `(kill-buffer other)`
      Then it returns `nil`
      And `(buffer-live-p other)` returns `t`
      And nothing was noted

  Rule: other-buffer names the buffer that would take the place of one
    Manual: (elisp) Buffer List

    Scenario: The buffer itself is passed over
      Given I evaluate `(switch-to-buffer other)`
      Then `(eq (other-buffer other t) other)` returns `nil`

    Scenario: A visible buffer is chosen only when that is allowed
      Given I evaluate `(switch-to-buffer other)`
      Then `(other-buffer nil t)` is `other`
      And `(eq (other-buffer) other)` returns `nil`

    Scenario: FRAME is the frame whose buffers are looked through
      Given I evaluate `(switch-to-buffer other)`
      Then `(other-buffer nil t (selected-frame))` is `other`
      And `(car (buffer-list (selected-frame)))` is `other`

    @observed
    Scenario: A FRAME that is no frame is a wrong type of argument
      Then `(other-buffer nil t 5)` signals `(wrong-type-argument frame-live-p 5)`
