Feature: Searching the Active Keymaps
  Manual: (elisp) Searching Keymaps

  Rule: The active keymaps are searched in a fixed order

    Background:
      Given a buffer containing "abc"
      And point is at 2
      And the definitions:
        """
        (defvar my-mode t)
        (defun map-of (command) (list 'keymap (cons 'f5 command)))
        (defun activate (place)
          (let ((map (map-of place)))
            (cond ((eq place 'global) (global-set-key [f5] place))
                  ((eq place 'local) (use-local-map map))
                  ((memq place '(keymap local-map)) (put-text-property 2 3 place map))
                  ((eq place 'emulation) (setq emulation-mode-map-alists `(((my-mode . ,map)))))
                  ((eq place 'minor) (setq minor-mode-map-alist `((my-mode . ,map))))
                  ((eq place 'minor-overriding) (setq minor-mode-overriding-map-alist `((my-mode . ,map))))
                  (t (set place map)))))
        """

    Scenario Outline: One keymap comes before another
      When I evaluate `(progn (activate '<later>) (activate '<earlier>))`
      Then "<f5>" is bound to `<earlier>`

      Examples:
        | earlier                       | later                |
        | local                         | global               |
        | local-map                     | local                |
        | minor                         | local-map            |
        | minor-overriding              | minor                |
        | emulation                     | minor-overriding     |
        | keymap                        | emulation            |
        | overriding-local-map          | keymap               |
        | overriding-terminal-local-map | overriding-local-map |

    Scenario: A minor mode that is off
      Given I evaluate `(activate 'minor)`
      Then `(length (current-minor-mode-maps))` returns `1`
      When I evaluate `(setq my-mode nil)`
      Then "<f5>" is bound to `nil`

    Scenario: overriding-local-map replaces every keymap but the global one
      Given I evaluate `(activate 'local)`
      And `overriding-local-map` is `(make-sparse-keymap)`
      Then "<f5>" is bound to `nil`
      And "C-f" is bound to `forward-char`

    Scenario: overriding-terminal-local-map replaces none
      Given I evaluate `(activate 'local)`
      And `overriding-terminal-local-map` is `(make-sparse-keymap)`
      Then "<f5>" is bound to `local`

    Scenario: current-active-maps heeds the overriding maps only with OLP
      Given I evaluate `(activate 'overriding-local-map)`
      Then `(length (current-active-maps))` returns `1`
      And `(length (current-active-maps t))` returns `2`

    Scenario Outline: POSITION says whose text properties count
      Given I evaluate `(activate 'keymap)`
      Then `(key-binding [f5] nil nil <position>)` returns `<binding>`

      Examples:
        | position | binding |
        | 1        | nil     |
        | 2        | keymap  |
        | 3        | keymap  |
        | 4        | nil     |

    Scenario: POSITION is outside the buffer
      Then `(key-binding [f5] nil nil 9)` signals `args-out-of-range`

    Scenario: current-active-maps takes a POSITION too
      Given I evaluate `(activate 'keymap)`
      Then `(lookup-key (current-active-maps nil 1) [f5])` returns `nil`
      And `(lookup-key (current-active-maps nil 2) [f5])` returns `keymap`
