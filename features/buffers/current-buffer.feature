Feature: The Current Buffer
  Manual: (elisp) Current Buffer

  Background:
    Given a buffer containing "home"
    And `home` is `(current-buffer)`
    And a buffer `other` containing "other"

  Rule: set-buffer makes a buffer current, so that editing applies to it

    Scenario Outline: Insertion goes into the buffer that was given or named
      When I evaluate `(set-buffer <designator>)`
      And I evaluate `(insert "!")`
      Then `(current-buffer)` is `other`
      And the buffer contains "other!"

      Examples:
        | designator |
        | other      |
        | "other"    |

    Scenario: The value of set-buffer is the buffer
      Then `(set-buffer "other")` is `other`

    Scenario: set-buffer shows the buffer in no window
      When I evaluate `(set-buffer other)`
      Then `(window-buffer)` is `home`

    @observed
    Scenario: A name that no buffer has is an error, and the current buffer stays
      Then `(set-buffer "missing")` signals `error`
      And `(current-buffer)` is `home`

    @observed
    Scenario: A killed buffer cannot be made current
      Given I evaluate `(kill-buffer other)`
      Then `(set-buffer other)` signals `error`

    @observed
    Scenario: The complaints of set-buffer
      Given I evaluate `(kill-buffer other)`
      Then `(set-buffer "missing")` signals `(error "No buffer named missing")`
      And `(set-buffer other)` signals `(error "Selecting deleted buffer")`
      And `(set-buffer nil)` signals `(wrong-type-argument stringp nil)`

  Rule: save-current-buffer makes the same buffer current again after its body

    Scenario: The buffer comes back although the body switched to another
      When I evaluate `(save-current-buffer (set-buffer other) (insert "!"))`
      Then `(current-buffer)` is `home`
      And `(with-current-buffer other (buffer-string))` returns `"other!"`

    Scenario: Nested forms each restore their own buffer
      Then `(save-current-buffer (set-buffer other) (save-current-buffer (set-buffer home)) (buffer-name))` returns `"other"`

    Scenario: Only the identity of the buffer is saved, and not point
      When I evaluate `(save-current-buffer (goto-char 2))`
      Then point is at 2

    Scenario: The buffer is renamed meanwhile
      When I evaluate `(save-current-buffer (rename-buffer "renamed") (set-buffer other))`
      Then `(current-buffer)` is `home`

  Rule: A saved buffer that has been killed is not made current again

    Scenario Outline: The buffer that was current just before the exit stays so
      Given a buffer `doomed` containing "x"
      And I evaluate `(set-buffer doomed)`
      When I evaluate `(<form> (set-buffer other) (kill-buffer doomed))`
      Then `(current-buffer)` is `other`
      And `(buffer-live-p doomed)` returns `nil`

      Examples:
        | form                     |
        | save-current-buffer      |

      @observed
      Examples: The two macros do the same
        | form                     |
        | with-current-buffer home |
        | with-temp-buffer         |

  Rule: with-current-buffer runs its body in the given buffer, and then goes back

    Scenario Outline: Working in another buffer
      Then `(with-current-buffer <designator> (buffer-string))` returns `"other"`
      And `(current-buffer)` is `home`

      Examples:
        | designator |
        | other      |
        | "other"    |

    Scenario: Motion in the other buffer lasts
      When I evaluate `(with-current-buffer other (goto-char 2))`
      Then `(with-current-buffer other (point))` returns `2`
      And point is at 5

    Scenario: The buffer expression is evaluated once, in the old buffer
      When I evaluate `(with-current-buffer (progn (note (buffer-string)) other) (note (buffer-string)))`
      Then the notes are `("home" "other")`

    @observed
    Scenario: The body does not run when the buffer does not exist
      When I evaluate `(with-current-buffer "missing" (note 'body))`
      Then it signals `error`
      And nothing was noted

    Scenario: The body kills the buffer it runs in
      When I evaluate `(with-current-buffer other (kill-buffer other))`
      Then `(current-buffer)` is `home`

  Rule: with-temp-buffer runs its body in a new, empty buffer, which it then kills

    Scenario: The temporary buffer starts empty
      Then `(with-temp-buffer (buffer-size))` returns `0`

    Scenario: The text comes out through buffer-string
      Then `(with-temp-buffer (insert "abc") (buffer-string))` returns `"abc"`
      And the buffer contains "home"

    Scenario: The temporary buffer is dead afterwards
      Then `(buffer-live-p (with-temp-buffer (current-buffer)))` returns `nil`
      And `(marker-buffer (with-temp-buffer (point-marker)))` returns `nil`

    Scenario: Nested forms have a buffer each
      Then `(with-temp-buffer (insert "a") (with-temp-buffer (insert "b")) (buffer-string))` returns `"a"`

    Scenario: The temporary buffer is the one killed, wherever the body ends
      When I evaluate `(with-temp-buffer (setq temporary (current-buffer)) (set-buffer other))`
      Then `(buffer-live-p temporary)` returns `nil`
      And `(buffer-live-p other)` returns `t`

    Scenario: The body kills the temporary buffer itself
      Then `(with-temp-buffer (kill-buffer (current-buffer)) 'done)` returns `done`
      And `(current-buffer)` is `home`

    Scenario: The temporary buffer is killed after an error too
      When I evaluate `(with-temp-buffer (setq temporary (current-buffer)) (error "Failed"))`
      Then it signals `error`
      And `(buffer-live-p temporary)` returns `nil`

    Scenario: The temporary buffer records no undo information
      Then `(with-temp-buffer (insert "a") buffer-undo-list)` returns `t`

    Scenario: The temporary buffer runs no buffer hooks
      Given the hooks `kill-buffer-hook kill-buffer-query-functions buffer-list-update-hook` are watched
      When I evaluate `(with-temp-buffer (insert "a"))`
      Then nothing was noted

  Rule: Each of these forms returns the value of the last form of its body

    Scenario Outline: The last of three forms gives the value
      Then `(<form> 1 2 3)` returns `3`

      Examples:
        | form |
        | save-current-buffer |
        | with-temp-buffer |

    @observed
    Scenario Outline: An empty body gives nil
      Then `(<form>)` returns `nil`

      Examples:
        | form |
        | save-current-buffer |
        | with-temp-buffer |

    Scenario: The value of with-current-buffer
      Then `(with-current-buffer other 1 2 3)` returns `3`

  Rule: The current buffer is restored after a throw, an error or a quit

    Scenario Outline: A throw out of the body restores the buffer
      When I evaluate `(catch 'out (<form> (set-buffer other) (throw 'out 'thrown)))`
      Then it returns `thrown`
      And `(current-buffer)` is `home`

      Examples:
        | form                      |
        | save-current-buffer       |
        | with-current-buffer other |
        | with-temp-buffer          |

    Scenario Outline: A signal out of the body restores the buffer
      When I evaluate `(<form> (set-buffer other) (signal '<condition> nil))`
      Then it signals `<condition>`
      And `(current-buffer)` is `home`

      Examples:
        | form                      | condition   |
        | save-current-buffer       | arith-error |
        | with-current-buffer other | arith-error |
        | with-temp-buffer          | arith-error |
        | save-current-buffer       | quit        |

    Scenario: Without such a form an error leaves the other buffer current
      When I evaluate `(condition-case nil (progn (set-buffer other) (error "Failed")) (error nil))`
      Then `(current-buffer)` is `other`

  @needs:files
  Rule: with-temp-file writes its temporary buffer to a file when the body is done
    Manual: (elisp) Writing to Files

    Background:
      Given the definitions:
        """
        (defun contents (file)
          (with-temp-buffer (insert-file-contents file) (buffer-string)))
        """

    Scenario: The file gets the text, and the form gives the body's value
      When I evaluate `(with-temp-file "new" (insert "abc") 'done)`
      Then it returns `done`
      And `(contents "new")` returns `"abc"`
      And `(current-buffer)` is `home`

    Scenario: The old contents are not read, and are replaced
      Given I evaluate `(with-temp-file "old" (insert "a long text"))`
      When I evaluate `(with-temp-file "old" (insert (format "%d" (buffer-size))))`
      Then `(contents "old")` returns `"0"`

    Scenario: The buffer that was written is killed
      Then `(buffer-live-p (with-temp-file "new" (current-buffer)))` returns `nil`

    Scenario: The temporary buffer is the one written, wherever the body ends
      When I evaluate `(with-temp-file "new" (insert "abc") (set-buffer other))`
      Then `(contents "new")` returns `"abc"`

    Scenario: A body that fails restores the buffer
      When I evaluate `(with-temp-file "new" (setq temporary (current-buffer)) (error "Failed"))`
      Then it signals `error`
      And `(current-buffer)` is `home`

    @observed
    Scenario: A body that fails still has its temporary buffer killed
      When I evaluate `(with-temp-file "new" (setq temporary (current-buffer)) (error "Failed"))`
      Then it signals `error`
      And `(buffer-live-p temporary)` returns `nil`

    @observed
    Scenario: A body that fails writes nothing
      When I evaluate `(catch 'out (with-temp-file "new" (insert "abc") (throw 'out nil)))`
      Then `(file-exists-p "new")` returns `nil`

    @observed
    Scenario: Narrowing does not limit what is written
      When I evaluate `(with-temp-file "new" (insert "abc") (narrow-to-region 1 2))`
      Then `(contents "new")` returns `"abc"`
