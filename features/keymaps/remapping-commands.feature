Feature: Remapping Commands
  Manual: (elisp) Remapping Commands

  Rule: A binding of [remap COMMAND] makes every key of COMMAND run another command

    Background:
      Given I evaluate `(local-set-key [remap forward-char] 'backward-char)`

    Scenario: key-binding follows the remapping, unless NO-REMAP
      Then "C-f" is bound to `backward-char`
      And `(key-binding "\C-f" nil t)` returns `forward-char`

    Scenario: Remapping goes only one level deep
      When I evaluate `(local-set-key [remap backward-char] 'ignore)`
      Then "C-f" is bound to `backward-char`

    Scenario: command-remapping gives the other command, or nil
      Then `(command-remapping 'forward-char)` returns `backward-char`
      And `(command-remapping 'backward-char)` returns `nil`
      And `(command-remapping 'forward-char nil (list (make-sparse-keymap)))` returns `nil`

    @observed
    Scenario: KEYMAPS may be a single keymap
      Then `(command-remapping 'forward-char nil (make-sparse-keymap))` returns `nil`

    Scenario: POSITION says whose text properties command-remapping heeds
      Given I evaluate `(insert (propertize "ab" 'keymap '(keymap (remap keymap (forward-char . ignore)))) "cd")`
      Then `(command-remapping 'forward-char 1)` returns `ignore`
      And `(command-remapping 'forward-char)` returns `backward-char`
