Feature: Changing the Major Mode
  Manual: (elisp) Creating Buffer-Local

  Rule: kill-all-local-variables removes the current buffer's local variables

    Scenario: The default value shows again
      Given `width` is `1`
      And I evaluate `(setq-local width 2)`
      When I evaluate `(kill-all-local-variables)`
      Then it returns `nil`
      And `width` returns `1`
      And `(local-variable-p 'width)` returns `nil`

    Scenario: Another buffer keeps its own
      Given a buffer `other` containing ""
      And I evaluate `(save-current-buffer (set-buffer other) (set (make-local-variable 'width) 2))`
      When I evaluate `(kill-all-local-variables)`
      Then `(buffer-local-value 'width other)` returns `2`

  Rule: kill-all-local-variables returns the buffer to Fundamental mode, with the standard tables and no local keymap

    Scenario: The keymap and the tables of Text mode are dropped
      Given I evaluate `(text-mode)`
      When I evaluate `(kill-all-local-variables)`
      Then `major-mode` returns `fundamental-mode`
      And `mode-name` returns `"Fundamental"`
      And `(current-local-map)` returns `nil`
      And `(eq (syntax-table) (standard-syntax-table))` returns `t`
      And `(eq local-abbrev-table fundamental-mode-abbrev-table)` returns `t`

    Scenario: The text and point stay as they are
      Given a buffer containing "abc"
      And point is at 2
      When I evaluate `(kill-all-local-variables)`
      Then the buffer contains "abc"
      And point is at 2

  Rule: A variable whose permanent-local property is non-nil is spared

    Background:
      Given I evaluate `(put 'lasting 'permanent-local t)`
      And I evaluate `(setq-local lasting '(1 2))`

    Scenario: A permanent variable keeps its local value
      When I evaluate `(kill-all-local-variables)`
      Then `lasting` returns `(1 2)`

    @observed
    Scenario: A read-only buffer stays read-only
      Given `buffer-read-only` is `t`
      When I evaluate `(kill-all-local-variables)`
      Then `buffer-read-only` returns `t`

    @since:29
    Scenario: KILL-PERMANENT removes a permanent variable too
      When I evaluate `(kill-all-local-variables t)`
      Then `(local-variable-p 'lasting)` returns `nil`

    @until:28 @observed
    Scenario: There is no KILL-PERMANENT argument
      Then `(kill-all-local-variables t)` signals `wrong-number-of-arguments`

  Rule: change-major-mode-hook runs first, while the old mode is still in place

    Scenario: The hook sees the old mode and its variables
      Given I evaluate `(text-mode)`
      And I evaluate `(setq-local width 2)`
      And I evaluate `(add-hook 'change-major-mode-hook (lambda () (note (list major-mode width))))`
      When I evaluate `(kill-all-local-variables)`
      Then the notes are `((text-mode 2))`

    Scenario: A local function runs for one change only
      Given I evaluate `(add-hook 'change-major-mode-hook (lambda () (note 'left)) nil t)`
      When I evaluate `(kill-all-local-variables)`
      And I evaluate `(kill-all-local-variables)`
      Then the notes are `(left)`

    Scenario: An error in the hook leaves the old mode in place
      Given I evaluate `(text-mode)`
      And I evaluate `(add-hook 'change-major-mode-hook (lambda () (error "No")) nil t)`
      When I evaluate `(kill-all-local-variables)`
      Then it signals `error`
      And `major-mode` returns `text-mode`

    @observed
    Scenario: The hooks that end a mode's command do not run
      Given the hooks `change-major-mode-after-body-hook after-change-major-mode-hook` are watched
      When I evaluate `(kill-all-local-variables)`
      Then nothing was noted

  Rule: Every buffer has its own major-mode and mode-name, and a new one is in Fundamental mode

    @observed
    Scenario: A buffer is made while another is in Text mode
      Given I evaluate `(text-mode)`
      Then `(progn (set-buffer (get-buffer-create "new")) (list major-mode mode-name))` returns `(fundamental-mode "Fundamental")`
      And `(local-variable-p 'mode-name)` returns `t`
      And `(default-value 'major-mode)` returns `fundamental-mode`

    @observed
    Scenario: The hooks around a change of mode are defined from the start
      Then `(boundp 'change-major-mode-hook)` returns `t`
      And `(boundp 'change-major-mode-after-body-hook)` returns `t`
      And `(boundp 'after-change-major-mode-hook)` returns `t`
