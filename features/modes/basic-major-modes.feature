Feature: Basic Major Modes
  Manual: (elisp) Basic Major Modes

  Rule: Fundamental mode has no settings and no hook of its own
    Manual: (elisp) Major Modes

    Scenario: Fundamental mode undoes another mode
      Given I evaluate `(text-mode)`
      When I evaluate `(fundamental-mode)`
      Then `major-mode` returns `fundamental-mode`
      And `(current-local-map)` returns `nil`
      And `(commandp 'fundamental-mode)` returns `t`

    Scenario: No fundamental-mode-hook is run
      Given the hook `fundamental-mode-hook` is watched
      When I evaluate `(fundamental-mode)`
      Then nothing was noted

  Rule: Text, Prog and Special mode have no parent, and are there to derive from

    Scenario Outline: Each runs its own hook
      Given the hooks `text-mode-hook prog-mode-hook special-mode-hook` are watched
      When I evaluate `(<mode>)`
      Then the notes are `(<mode>-hook)`
      And `major-mode` returns `<mode>`
      And `(commandp '<mode>)` returns `t`

      Examples:
        | mode |
        | text-mode |
        | prog-mode |
        | special-mode |

    @observed
    Scenario Outline: Each has its name in the mode line, and no parent
      Given the hooks `text-mode-hook prog-mode-hook special-mode-hook` are watched
      When I evaluate `(<mode>)`
      Then `(list major-mode mode-name)` returns `(<mode> <name>)`
      And `(get '<mode> 'derived-mode-parent)` returns `nil`

      Examples:
        | mode | name |
        | text-mode | "Text" |
        | prog-mode | "Prog" |
        | special-mode | "Special" |

    @observed
    Scenario Outline: Text and Prog mode take require-final-newline from mode-require-final-newline
      Given `mode-require-final-newline` is `'visit`
      When I evaluate `(<mode>)`
      Then `require-final-newline` returns `visit`
      And `(default-value 'require-final-newline)` returns `nil`

      Examples:
        | mode      |
        | text-mode |
        | prog-mode |

    @observed
    Scenario: Text mode's hook marks the buffer as one for text
      When I evaluate `(text-mode)`
      Then `text-mode-variant` returns `t`

  Rule: In Text mode the double quote and the backslash are punctuation

    Scenario: Text mode changes the classes of the two characters
      Then `(string (char-syntax ?\") (char-syntax ?\\))` returns `"\"\\"`
      When I evaluate `(text-mode)`
      Then `(string (char-syntax ?\") (char-syntax ?\\))` returns `".."`

  Rule: Prog mode makes parsing skip comments

    Scenario: Prog mode sets parse-sexp-ignore-comments
      Then `parse-sexp-ignore-comments` returns `nil`
      When I evaluate `(prog-mode)`
      Then `parse-sexp-ignore-comments` returns `t`

    @observed
    Scenario: The setting is local to the buffer
      When I evaluate `(prog-mode)`
      Then `(local-variable-p 'parse-sexp-ignore-comments)` returns `t`

  Rule: Special mode makes the buffer read-only, and binds q and g

    Scenario: A mode derived from it
      Given I evaluate `(define-derived-mode list-mode special-mode "List")`
      When I evaluate `(list-mode)`
      Then `buffer-read-only` returns `t`
      And "q" is bound to `quit-window`
      And "g" is bound to `revert-buffer`

  @observed
  Rule: The modes for Lisp descend from Prog mode

    Scenario: Emacs Lisp mode is a programming mode with Lisp's comments
      When I evaluate `(emacs-lisp-mode)`
      Then `(derived-mode-p 'prog-mode)` returns non-nil
      And `(char-syntax ?\;)` returns `?<`

    Scenario: Emacs Lisp mode has Lisp's way to indent
      When I evaluate `(emacs-lisp-mode)`
      Then `indent-line-function` returns `lisp-indent-line`

    Scenario: Its hook runs after those of Prog mode and Lisp Data mode
      Given the hooks `emacs-lisp-mode-hook lisp-data-mode-hook prog-mode-hook` are watched
      When I evaluate `(emacs-lisp-mode)`
      Then the notes are `(prog-mode-hook lisp-data-mode-hook emacs-lisp-mode-hook)`

    Scenario Outline: Each mode installs the tables that its variables hold
      Given `<mode>-map` is `(make-sparse-keymap)`
      And `<mode>-syntax-table` is `(make-syntax-table)`
      And `<mode>-abbrev-table` is `(make-abbrev-table)`
      When I evaluate `(<mode>)`
      Then `(eq (current-local-map) <mode>-map)` returns `t`
      And `(eq (syntax-table) <mode>-syntax-table)` returns `t`
      And `(eq local-abbrev-table <mode>-abbrev-table)` returns `t`

      Examples:
        | mode            |
        | lisp-data-mode  |
        | emacs-lisp-mode |

    Scenario Outline: Those tables get the parent mode's as their parents
      Given `<mode>-map` is `(make-sparse-keymap "Own")`
      And `<mode>-syntax-table` is `(make-syntax-table)`
      And `<mode>-abbrev-table` is `(make-abbrev-table)`
      When I evaluate `(<mode>)`
      Then `(eq (keymap-parent <mode>-map) <parent>-map)` returns `t`
      And `(eq (char-table-parent <mode>-syntax-table) <parent>-syntax-table)` returns `t`
      And `(eq (car (abbrev-table-get <mode>-abbrev-table :parents)) <parent>-abbrev-table)` returns `t`

      Examples:
        | mode            | parent         |
        | lisp-data-mode  | prog-mode      |
        | emacs-lisp-mode | lisp-data-mode |
