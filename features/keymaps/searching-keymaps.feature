Feature: Searching the Active Keymaps
  Manual: (elisp) Searching Keymaps

  Rule: The active keymaps are searched in a fixed order

    Background:
      Given a buffer containing "abc"
      And point is at 2
      And the definitions:
        """
        (defvar my-mode t)
        (defun map-of (command) (list 'keymap (cons ?\C-^ command)))
        (defun activate (place)
          (let ((map (map-of place)))
            (cond ((eq place 'global) (global-set-key "\C-^" place))
                  ((eq place 'local) (use-local-map map))
                  ((memq place '(keymap local-map)) (put-text-property 2 3 place map))
                  ((eq place 'emulation) (setq emulation-mode-map-alists `(((my-mode . ,map)))))
                  ((eq place 'minor) (setq minor-mode-map-alist `((my-mode . ,map))))
                  ((eq place 'minor-overriding) (setq minor-mode-overriding-map-alist `((my-mode . ,map))))
                  (t (set place map)))))
        """

    Scenario Outline: One keymap comes before another
      When I evaluate `(progn (activate '<later>) (activate '<earlier>))`
      Then "C-^" is bound to `<earlier>`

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

    Scenario: The keymap of a minor mode that is off is not active
      Given I evaluate `(activate 'minor)`
      Then `(length (current-minor-mode-maps))` returns `1`
      When I evaluate `(setq my-mode nil)`
      Then "C-^" is bound to `nil`

    Scenario: overriding-local-map replaces every keymap but the global one
      Given I evaluate `(activate 'local)`
      And `overriding-local-map` is `(make-sparse-keymap)`
      Then "C-^" is bound to `nil`
      And "C-f" is bound to `forward-char`

    Scenario: overriding-terminal-local-map leaves the other keymaps active
      Given I evaluate `(activate 'local)`
      And `overriding-terminal-local-map` is `(make-sparse-keymap)`
      Then "C-^" is bound to `local`

  Rule: current-active-maps lists the keymaps that the command loop would search
    Manual: (elisp) Active Keymaps

    Background:
      Given a buffer containing "abc"
      And point is at 2
      And the definitions:
        """
        (defvar my-mode t)
        (defun map-of (command) (list 'keymap (cons ?\C-^ command)))
        (defun activate (place)
          (let ((map (map-of place)))
            (cond ((eq place 'global) (global-set-key "\C-^" place))
                  ((eq place 'local) (use-local-map map))
                  ((memq place '(keymap local-map)) (put-text-property 2 3 place map))
                  ((eq place 'emulation) (setq emulation-mode-map-alists `(((my-mode . ,map)))))
                  ((eq place 'minor) (setq minor-mode-map-alist `((my-mode . ,map))))
                  ((eq place 'minor-overriding) (setq minor-mode-overriding-map-alist `((my-mode . ,map))))
                  (t (set place map)))))
        """

    Scenario: current-active-maps heeds the overriding maps only with OLP
      Given I evaluate `(activate 'overriding-local-map)`
      Then `(length (current-active-maps))` returns `1`
      And `(length (current-active-maps t))` returns `2`

    Scenario: current-active-maps takes a POSITION too
      Given I evaluate `(activate 'keymap)`
      Then `(lookup-key (current-active-maps nil 1) "\C-^")` returns `nil`
      And `(lookup-key (current-active-maps nil 2) "\C-^")` returns `keymap`

  Rule: key-binding can take the text properties at another position than point
    Manual: (elisp) Low-Level Key Binding

    Background:
      Given a buffer containing "abc"
      And point is at 2
      And the definitions:
        """
        (defvar my-mode t)
        (defun map-of (command) (list 'keymap (cons ?\C-^ command)))
        (defun activate (place)
          (let ((map (map-of place)))
            (cond ((eq place 'global) (global-set-key "\C-^" place))
                  ((eq place 'local) (use-local-map map))
                  ((memq place '(keymap local-map)) (put-text-property 2 3 place map))
                  ((eq place 'emulation) (setq emulation-mode-map-alists `(((my-mode . ,map)))))
                  ((eq place 'minor) (setq minor-mode-map-alist `((my-mode . ,map))))
                  ((eq place 'minor-overriding) (setq minor-mode-overriding-map-alist `((my-mode . ,map))))
                  (t (set place map)))))
        """

    Scenario Outline: POSITION says whose text properties count
      Given I evaluate `(activate 'keymap)`
      Then `(key-binding "\C-^" nil nil <position>)` returns `<binding>`

      Examples:
        | position | binding |
        | 1        | nil     |
        | 2        | keymap  |
        | 4        | nil     |

      @observed
      Examples: Just after the text, a property that is rear-sticky counts too
        | position | binding |
        | 3        | keymap  |

    @observed
    Scenario: POSITION is outside the buffer
      Then `(key-binding "\C-^" nil nil 9)` signals `args-out-of-range`
