Feature: Buffer-Local Variables
  Manual: (elisp) Creating Buffer-Local

  Background:
    Given a buffer `other` containing "x"
    And I evaluate `(defvar colour 'red)`

  Rule: make-local-variable gives the current buffer a binding of its own

    Scenario: The local binding starts with the old value
      When I evaluate `(make-local-variable 'colour)`
      Then it returns `colour`
      And `colour` returns `red`
      And `(local-variable-p 'colour)` returns `t`
      And `(local-variable-p 'colour other)` returns `nil`

    Scenario: Setting the local binding affects no other buffer
      When I evaluate `(set (make-local-variable 'colour) 'blue)`
      Then `colour` returns `blue`
      And `(buffer-local-value 'colour other)` returns `red`

    Scenario: A void variable stays void
      When I evaluate `(make-local-variable 'unheard-of)`
      Then `(boundp 'unheard-of)` returns `nil`
      And `(car (memq 'unheard-of (buffer-local-variables)))` returns `unheard-of`

    Scenario: A constant cannot be made local
      Then `(make-local-variable nil)` signals an error

    @observed
    Scenario: Making a constant local signals setting-constant
      Then `(make-local-variable nil)` signals `setting-constant`

  Rule: setq-local makes variables local and sets them

    Scenario: Each pair is set in turn, and the last value is returned
      When I evaluate `(setq-local colour 'blue shade (list colour))`
      Then it returns `(blue)`
      And `(assq 'colour (buffer-local-variables))` returns `(colour . blue)`
      And `(buffer-local-boundp 'shade (current-buffer))` returns `t`
      And `(buffer-local-boundp 'shade other)` returns `nil`

    @observed
    Scenario Outline: The pairs are malformed
      Then `(macroexpand '(setq-local <pairs>))` signals `error`

      Examples:
        | pairs  |
        | colour |
        | 1 2    |

  Rule: make-variable-buffer-local makes a variable local wherever it is set

    Scenario: The variable is not local until it is set
      When I evaluate `(make-variable-buffer-local 'colour)`
      Then `(local-variable-p 'colour)` returns `nil`
      And `(local-variable-if-set-p 'colour)` returns `t`
      When I evaluate `(setq colour 'blue)`
      Then `(default-value 'colour)` returns `red`

    Scenario: An ordinary variable does not become local when set
      Then `(local-variable-if-set-p 'colour)` returns `nil`

    Scenario: A void variable gets the default value nil
      When I evaluate `(make-variable-buffer-local 'unheard-of)`
      Then `unheard-of` returns `nil`

    Scenario: defvar-local defines such a variable
      When I evaluate `(defvar-local shade 'dark)`
      And I evaluate `(setq shade 'light)`
      Then `(buffer-local-value 'shade other)` returns `dark`

  Rule: kill-local-variable brings the default value back into view

    Scenario: The default value shows once the local binding is killed
      Given I evaluate `(setq-local colour 'blue)`
      When I evaluate `(kill-local-variable 'colour)`
      Then `colour` returns `red`

    @observed
    Scenario: A variable that is local in every buffer cannot be killed
      Given `mark-active` is `t`
      When I evaluate `(kill-local-variable 'mark-active)`
      Then `mark-active` returns `t`
