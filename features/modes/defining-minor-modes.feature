Feature: Defining Minor Modes
  Manual: (elisp) Defining Minor Modes

  Rule: The mode's command enables, disables or toggles it by its argument

    Scenario Outline: The command is called from Lisp
      Given I evaluate `(define-minor-mode tidy-mode "Tidy." :init-value <before>)`
      When I evaluate `(tidy-mode <argument>)`
      Then `tidy-mode` returns `<after>`

      Examples:
        | before | argument | after |
        | nil    | nil      | t     |
        | t      | nil      | t     |
        | nil    | 1        | t     |
        | t      | 0        | nil   |
        | t      | -1       | nil   |
        | t      | 'toggle  | nil   |
        | nil    | 'toggle  | t     |

    Scenario: Called interactively without a prefix, it toggles
      Given I evaluate `(define-minor-mode tidy-mode "Tidy." :init-value t)`
      When I evaluate `(call-interactively 'tidy-mode)`
      Then `tidy-mode` returns `nil`

  Rule: The body runs, then the mode hook, then the :after-hook form, both ways

    Scenario: The mode goes on and off
      Given I evaluate `(define-minor-mode tidy-mode "Tidy." :after-hook (note 'after) (note tidy-mode))`
      And the hook `tidy-mode-hook` is watched
      When I evaluate `(tidy-mode 1)`
      Then the notes are `(t tidy-mode-hook after)`
      When I evaluate `(tidy-mode -1)`
      Then the notes are `(t tidy-mode-hook after nil tidy-mode-hook after)`

  Rule: The mode is buffer-local unless :global is non-nil

    Scenario Outline: Another buffer looks at the variable
      Given I evaluate `(define-minor-mode tidy-mode "Tidy." :global <global>)`
      When I evaluate `(tidy-mode 1)`
      Then `(with-temp-buffer tidy-mode)` returns `<global>`
      And `(memq 'tidy-mode <list>)` returns non-nil

      Examples:
        | global | list               |
        | nil    | local-minor-modes  |
        | t      | global-minor-modes |

    Scenario: A change of major mode turns a local mode off without running its body
      Given I evaluate `(define-minor-mode tidy-mode "Tidy." :lighter nil (note tidy-mode))`
      And I evaluate `(tidy-mode 1)`
      When I evaluate `(text-mode)`
      Then `tidy-mode` returns `nil`
      And the notes are `(t)`

  Rule: local-minor-modes and global-minor-modes list the modes that are on
    Manual: (elisp) Minor Modes

    Scenario Outline: The list of enabled modes keeps the others
      Given I evaluate `(define-minor-mode tidy-mode "Tidy." :global <global>)`
      And I evaluate `(define-minor-mode neat-mode "Neat." :global <global>)`
      And I evaluate `(tidy-mode 1)`
      And I evaluate `(neat-mode 1)`
      When I evaluate `(neat-mode -1)`
      Then `(memq 'tidy-mode <list>)` returns non-nil
      And `(memq 'neat-mode <list>)` returns `nil`

      Examples:
        | global | list               |
        | nil    | local-minor-modes  |
        | t      | global-minor-modes |

  Rule: The lighter and the keymap are registered, and the keymap applies while the mode is on

    Scenario: The mode's keys work only while it is on
      Given I evaluate `(define-minor-mode tidy-mode "Tidy." :lighter " T" :keymap '(keymap (?a . tidy)))`
      Then `(cadr (assq 'tidy-mode minor-mode-alist))` returns `" T"`
      And "a" is bound to `self-insert-command`
      When I evaluate `(tidy-mode 1)`
      Then "a" is bound to `tidy`

    @observed
    Scenario: The mode's element of minor-mode-alist holds just the lighter
      Given I evaluate `(define-minor-mode tidy-mode "Tidy." :lighter " T" :keymap '(keymap (?a . tidy)))`
      Then `(assq 'tidy-mode minor-mode-alist)` returns `(tidy-mode " T")`

    @observed
    Scenario: A second definition replaces the lighter, and other modes keep theirs
      Given `minor-mode-alist` is `(list '(neat-mode " N"))`
      And I evaluate `(define-minor-mode tidy-mode "Tidy." :lighter " T")`
      When I evaluate `(define-minor-mode tidy-mode "Tidy." :lighter " Tidy")`
      Then `(length minor-mode-alist)` returns `2`
      And `(assq 'tidy-mode minor-mode-alist)` returns `(tidy-mode " Tidy")`
      And `(assq 'neat-mode minor-mode-alist)` returns `(neat-mode " N")`

  Rule: minor-mode-list holds the command of every minor mode
    Manual: (elisp) Minor Modes

    Scenario: Two modes are defined
      When I evaluate `(define-minor-mode tidy-mode "Tidy.")`
      And I evaluate `(define-minor-mode neat-mode "Neat.")`
      Then `(car (memq 'tidy-mode minor-mode-list))` returns `tidy-mode`
      And `(car (memq 'neat-mode minor-mode-list))` returns `neat-mode`
