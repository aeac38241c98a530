Feature: Controlling the Active Keymaps
  Manual: (elisp) Controlling Active Maps

  Rule: Each buffer has its own local map, and all share the global one

    Scenario: use-local-map sets the current buffer's map, and nil removes it
      When I evaluate `(use-local-map '(keymap (?a . ignore)))`
      Then "a" is bound to `ignore`
      And `(with-temp-buffer (current-local-map))` returns `nil`
      When I evaluate `(use-local-map nil)`
      Then "a" is bound to `self-insert-command`

    Scenario: use-global-map replaces the global map in every buffer
      When I evaluate `(use-global-map '(keymap (?a . ignore)))`
      Then `(with-temp-buffer (key-binding "a"))` returns `ignore`
      And "C-f" is bound to `nil`

  Rule: set-transient-map puts a keymap first for one command, or for as long as KEEP-PRED says

    Background:
      Given `transient` is a command that runs `(insert "T")`
      And `map` is `'(keymap (?a . transient))`

    @observed
    Scenario Outline: ON-EXIT runs before the command that ends the map
      Given I evaluate `(set-transient-map map <keep> (lambda () (insert "/")))`
      When I press "a a b a"
      Then the buffer contains "<text>"

      Examples:
        | keep                            | text  |
        | nil                             | /Taba |
        | t                               | TT/ba |
        | (lambda () (< (buffer-size) 3)) | TTb/T |

    Scenario Outline: KEEP-PRED says for how many keys the map lasts
      Given I evaluate `(set-transient-map map <keep> (lambda () (note 'ended)))`
      When I press "a a b a"
      Then the buffer contains "<text>"
      And the notes are `(ended)`

      Examples:
        | keep | text |
        | nil | Taba |
        | t | TTba |

    @observed
    Scenario: The value is a function that ends it early
      Given `exit` is `(set-transient-map map t)`
      When I evaluate `(funcall exit)`
      Then "a" is bound to `self-insert-command`
      And `overriding-terminal-local-map` returns `nil`
