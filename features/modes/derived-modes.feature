Feature: Derived Modes
  Manual: (elisp) Derived Modes

  Rule: define-derived-mode defines a command that sets major-mode and mode-name

    Scenario: The mode is entered
      Given I evaluate `(define-derived-mode child-mode text-mode "Child")`
      When I evaluate `(child-mode)`
      Then `major-mode` returns `child-mode`
      And `mode-name` returns `"Child"`
      And `(commandp 'child-mode)` returns `t`

    Scenario: Defining a mode does not enter it
      When I evaluate `(define-derived-mode child-mode text-mode "Child" (note 'body))`
      Then nothing was noted
      And `major-mode` returns `fundamental-mode`

    @observed
    Scenario: NAME is evaluated each time
      Given I evaluate `(define-derived-mode child-mode nil label)`
      And `label` is `"Later"`
      When I evaluate `(child-mode)`
      Then `mode-name` returns `"Later"`

    Scenario: With :interactive nil it is a plain function
      When I evaluate `(define-derived-mode child-mode nil "Child" :interactive nil)`
      Then `(commandp 'child-mode)` returns `nil`
      And `(functionp 'child-mode)` returns `t`

    @observed
    Scenario: The definition returns the mode, and the command nil
      Then `(define-derived-mode child-mode nil "Child" 5)` returns `child-mode`
      And `(child-mode)` returns `nil`

    @observed
    Scenario: The parent is looked up only when the mode is entered
      Given I evaluate `(define-derived-mode child-mode missing-mode "Child")`
      Then `(child-mode)` signals `(void-function missing-mode)`

  Rule: The command calls the parent, then evaluates the body, then runs the hooks

    Scenario: The body overrides what the parent set
      Given I evaluate `(define-derived-mode base-mode nil "Base" (setq-local width 1 height 1))`
      And I evaluate `(define-derived-mode child-mode base-mode "Child" (setq-local width 2))`
      When I evaluate `(child-mode)`
      Then `(list width height)` returns `(2 1)`

    Scenario: Each body sees its own mode
      Given I evaluate `(define-derived-mode base-mode nil "Base" (note major-mode))`
      And I evaluate `(define-derived-mode child-mode base-mode "Child" (note major-mode))`
      When I evaluate `(child-mode)`
      Then the notes are `(base-mode child-mode)`

    Scenario: The hook is named after the mode, and starts empty
      When I evaluate `(define-derived-mode child-mode nil "Child")`
      Then `child-mode-hook` returns `nil`

    Scenario: Functions that were added before the definition stay
      Given the hook `child-mode-hook` is watched
      And I evaluate `(define-derived-mode child-mode nil "Child")`
      When I evaluate `(child-mode)`
      Then the notes are `(child-mode-hook)`

  Rule: A mode without a parent starts with kill-all-local-variables
    Manual: (elisp) Major Mode Conventions

    Scenario Outline: The previous mode's variables go
      Given I evaluate `(setq-local width 2)`
      And I evaluate `(define-derived-mode child-mode <parent> "Child")`
      When I evaluate `(child-mode)`
      Then `(local-variable-p 'width)` returns `nil`
      And `major-mode` returns `child-mode`

      Examples:
        | parent |
        | nil |
        | fundamental-mode |

    @observed
    Scenario Outline: Neither nil nor fundamental-mode is recorded as a parent
      Given I evaluate `(setq-local width 2)`
      And I evaluate `(define-derived-mode child-mode <parent> "Child")`
      When I evaluate `(child-mode)`
      Then `(get 'child-mode 'derived-mode-parent)` returns `nil`

      Examples:
        | parent |
        | nil |
        | fundamental-mode |

  Rule: The mode has its own keymap, whose parent is the parent mode's

    Background:
      Given I evaluate `(define-derived-mode base-mode nil "Base")`
      And I evaluate `(define-key base-mode-map "a" 'from-base)`

    Scenario: The mode's keymap becomes the local map
      Given I evaluate `(define-derived-mode child-mode base-mode "Child")`
      When I evaluate `(child-mode)`
      Then `(eq (current-local-map) child-mode-map)` returns `t`
      And `(eq (keymap-parent child-mode-map) base-mode-map)` returns `t`
      And `(key-binding "a")` returns `from-base`

    Scenario: Its bindings shadow the parent's without changing them
      Given I evaluate `(define-derived-mode child-mode base-mode "Child")`
      And I evaluate `(define-key child-mode-map "a" 'from-child)`
      When I evaluate `(child-mode)`
      Then `(key-binding "a")` returns `from-child`
      And `(lookup-key base-mode-map "a")` returns `from-base`

    Scenario: A keymap that is already there is kept
      Given I evaluate `(defvar child-mode-map '(keymap (?b . mine)))`
      And I evaluate `(define-derived-mode child-mode base-mode "Child")`
      When I evaluate `(child-mode)`
      Then `(list (key-binding "a") (key-binding "b"))` returns `(from-base mine)`

    Scenario: A keymap that already has a parent keeps it
      Given I evaluate `(define-derived-mode child-mode base-mode "Child")`
      And I evaluate `(set-keymap-parent child-mode-map '(keymap (?a . adopted)))`
      When I evaluate `(child-mode)`
      Then `(key-binding "a")` returns `adopted`

    @observed
    Scenario: The link is made when the mode is first entered
      When I evaluate `(define-derived-mode child-mode base-mode "Child")`
      Then `(keymap-parent child-mode-map)` returns `nil`

  Rule: The mode has its own syntax table, which inherits from the parent's, unless :syntax-table says otherwise

    Background:
      Given I evaluate `(define-derived-mode base-mode nil "Base")`
      And I evaluate `(modify-syntax-entry ?# "w" base-mode-syntax-table)`

    Scenario: Entries are inherited, and can be overridden
      Given I evaluate `(define-derived-mode child-mode base-mode "Child")`
      And I evaluate `(modify-syntax-entry ?! "_" child-mode-syntax-table)`
      When I evaluate `(child-mode)`
      Then `(eq (syntax-table) child-mode-syntax-table)` returns `t`
      And `(string (char-syntax ?#) (char-syntax ?!))` returns `"w_"`

    Scenario: A table that is already there, without a parent, gets one
      Given I evaluate `(defvar child-mode-syntax-table (make-char-table 'syntax-table))`
      And I evaluate `(define-derived-mode child-mode base-mode "Child")`
      When I evaluate `(child-mode)`
      Then `(char-syntax ?#)` returns `?w`

    Scenario: A table with a parent of its own keeps it
      Given I evaluate `(defvar child-mode-syntax-table (make-syntax-table (make-syntax-table)))`
      And I evaluate `(define-derived-mode child-mode base-mode "Child")`
      When I evaluate `(child-mode)`
      Then `(char-syntax ?#)` returns `?.`

    Scenario: A table that the keyword names is used as it is
      Given `table` is `(make-syntax-table)`
      And I evaluate `(define-derived-mode child-mode base-mode "Child" :syntax-table table)`
      When I evaluate `(child-mode)`
      Then `(eq (syntax-table) table)` returns `t`
      And `(char-syntax ?#)` returns `?.`

    @observed
    Scenario: No variable is defined for the syntax table then
      Given `table` is `(make-syntax-table)`
      And I evaluate `(define-derived-mode child-mode base-mode "Child" :syntax-table table)`
      When I evaluate `(child-mode)`
      Then `(boundp 'child-mode-syntax-table)` returns `nil`

    Scenario: With nil the parent's table is shared
      Given I evaluate `(define-derived-mode child-mode base-mode "Child" :syntax-table nil)`
      When I evaluate `(child-mode)`
      Then `(eq (syntax-table) base-mode-syntax-table)` returns `t`

  Rule: The mode has its own abbrev table, unless :abbrev-table says otherwise

    Background:
      Given I evaluate `(define-derived-mode base-mode nil "Base")`

    Scenario Outline: The keyword chooses the local table
      Given `table` is `(make-abbrev-table)`
      And I evaluate `(define-derived-mode child-mode base-mode "Child" <keywords>)`
      When I evaluate `(child-mode)`
      Then `(abbrev-table-p local-abbrev-table)` returns `t`
      And `(eq local-abbrev-table <table>)` returns `t`

      Examples:
        | keywords            | table                   |
        | :group 'text        | child-mode-abbrev-table |
        | :abbrev-table table | table                   |
        | :abbrev-table nil   | base-mode-abbrev-table  |

    @observed
    Scenario: Its own table inherits from the parent's
      Given I evaluate `(define-derived-mode child-mode base-mode "Child")`
      When I evaluate `(child-mode)`
      Then `(eq (car (abbrev-table-get local-abbrev-table :parents)) base-mode-abbrev-table)` returns `t`

    @observed
    Scenario: A table that has parents keeps them
      Given I evaluate `(defvar child-mode-abbrev-table (make-abbrev-table (list :parents (list text-mode-abbrev-table))))`
      And I evaluate `(define-derived-mode child-mode base-mode "Child")`
      When I evaluate `(child-mode)`
      Then `(eq (car (abbrev-table-get local-abbrev-table :parents)) text-mode-abbrev-table)` returns `t`

    @observed
    Scenario: The parent's table does not become its own parent
      Given I evaluate `(defvar child-mode-abbrev-table base-mode-abbrev-table)`
      And I evaluate `(define-derived-mode child-mode base-mode "Child")`
      When I evaluate `(child-mode)`
      Then `(abbrev-table-get local-abbrev-table :parents)` returns `nil`

  Rule: The :after-hook form is evaluated once all the hooks have run

    Background:
      Given I evaluate `(define-derived-mode base-mode nil "Base" :after-hook (note 'base-after))`
      And I evaluate `(define-derived-mode child-mode base-mode "Child" :after-hook (note 'child-after))`

    Scenario: The ancestors' forms come first
      Given the hooks `base-mode-hook child-mode-hook after-change-major-mode-hook` are watched
      When I evaluate `(child-mode)`
      Then the hooks ran in this order:
        | base-mode-hook               |
        | child-mode-hook              |
        | after-change-major-mode-hook |
        | base-after                   |
        | child-after                  |

    Scenario: The forms are delayed with the hooks, and evaluated once
      When I evaluate `(delay-mode-hooks (child-mode))`
      Then nothing was noted
      When I evaluate `(run-mode-hooks)`
      And I evaluate `(run-mode-hooks)`
      Then the notes are `(base-after child-after)`

    Scenario: An error in a hook keeps them from being evaluated
      Given I evaluate `(add-hook 'child-mode-hook (lambda () (error "No")))`
      When I evaluate `(child-mode)`
      Then it signals `error`
      And nothing was noted

    @observed
    Scenario: Delayed forms belong to their buffer
      Given I evaluate `(delay-mode-hooks (child-mode))`
      When I evaluate `(with-temp-buffer (run-mode-hooks))`
      Then nothing was noted

  Rule: :group names the mode's customization group, without defining it

    @observed
    Scenario Outline: The group is kept as a property of the mode
      When I evaluate `(define-derived-mode child-mode nil "Child" <keywords>)`
      Then `(get 'child-mode 'custom-mode-group)` returns `<group>`
      And `(symbol-plist 'my-group)` returns `nil`

      Examples:
        | keywords         | group    |
        | :group 'my-group | my-group |
        | :interactive t   | nil      |

  Rule: A mode takes its parent's mode-class

    Scenario Outline: The class is there once the mode has been entered
      Given I evaluate `(define-derived-mode child-mode <parent> "Child")`
      When I evaluate `(child-mode)`
      Then `(get 'child-mode 'mode-class)` returns `<class>`

      Examples:
        | parent       | class   |
        | special-mode | special |
        | text-mode    | nil     |

    Scenario: A parent without a class leaves the mode's own
      Given I evaluate `(define-derived-mode child-mode text-mode "Child")`
      And I evaluate `(put 'child-mode 'mode-class 'special)`
      When I evaluate `(child-mode)`
      Then `(get 'child-mode 'mode-class)` returns `special`

  Rule: The documentation string is completed with the mode's hook and keymap, or made up when there is none

    Scenario Outline: The documentation names the mode's hook, with or without the author's text
      When I evaluate `(define-derived-mode child-mode text-mode "Child" <docstring>)`
      Then `(string-match "child-mode-hook" (documentation 'child-mode t))` returns non-nil

      Examples:
        | docstring |
        | "Edit children." |
        | nil |

    @observed
    Scenario Outline: The keymap is named in braces, for substitute-command-keys
      When I evaluate `(define-derived-mode child-mode text-mode "Child" <docstring>)`
      Then `(string-match "{child-mode-map}" (documentation 'child-mode t))` returns non-nil

      Examples:
        | docstring |
        | "Edit children." |
        | nil |

    @observed
    Scenario: Nothing is added that the author has said
      When I evaluate `(define-derived-mode child-mode nil "Child" "Runs child-mode-hook. \\{other-map}")`
      Then `(documentation 'child-mode t)` returns `"Runs child-mode-hook. \\{other-map}"`

    @observed
    Scenario: The wording after the author's
      When I evaluate `(define-derived-mode b-mode special-mode "B" "Doc.")`
      Then `(documentation 'b-mode t)` returns the text:
        """
        Doc.
        
        In addition to any hooks its parent mode `special-mode' might have
        run, this mode runs the hook `b-mode-hook', as the final or
        penultimate step during initialization.
        
        \{b-mode-map}
        """

    @observed
    Scenario: The wording for a mode without a parent
      When I evaluate `(define-derived-mode a-mode nil "A")`
      Then `(documentation 'a-mode t)` returns the text:
        """
        Major-mode.
        Uses keymap `a-mode-map', abbrev table `a-mode-abbrev-table' and
        syntax-table `a-mode-syntax-table'.
        
        This mode runs the hook `a-mode-hook', as the final or penultimate
        step during initialization.
        
        \{a-mode-map}
        """

  Rule: derived-mode-p tells whether the current major mode is one of its arguments or descends from one

    Background:
      Given I evaluate `(define-derived-mode base-mode text-mode "Base")`
      And I evaluate `(define-derived-mode child-mode base-mode "Child")`

    Scenario Outline: The mode or an ancestor
      Given I evaluate `(child-mode)`
      Then `(derived-mode-p <modes>)` returns non-nil

      Examples:
        | modes                 |
        | 'child-mode           |
        | 'base-mode            |
        | 'text-mode            |
        | 'prog-mode 'text-mode |

    Scenario Outline: A descendant or an unrelated mode does not count
      Given I evaluate `(base-mode)`
      Then `(derived-mode-p <modes>)` returns `nil`

      Examples:
        | modes             |
        | 'child-mode       |
        | 'prog-mode        |

      @observed
      Examples: Nor do Fundamental mode and nil
        | modes             |
        | 'fundamental-mode |
        | nil               |

    Scenario: A mode that merely calls another does not descend from it
      Given I evaluate `(defun own-mode () (text-mode) (setq major-mode 'own-mode))`
      When I evaluate `(own-mode)`
      Then `(derived-mode-p 'text-mode)` returns `nil`

    @observed
    Scenario: An alias descends from the mode that it names
      Given I evaluate `(defalias 'alias-mode 'base-mode)`
      Then `(provided-mode-derived-p 'alias-mode 'text-mode)` returns `text-mode`

    @observed
    Scenario Outline: Two ancestors are given
      Given I evaluate `(child-mode)`
      Then `(derived-mode-p 'text-mode 'base-mode)` returns `<found>`

      @since:30
      Examples:
        | found     |
        | text-mode |

      @until:28
      Examples:
        | found     |
        | base-mode |

    @since:30
    Scenario: The modes come as one list
      Given I evaluate `(child-mode)`
      Then `(derived-mode-p '(prog-mode base-mode))` returns non-nil
      And `(derived-mode-p '(prog-mode))` returns `nil`

    @until:29 @observed
    Scenario: A list is not taken apart
      Given I evaluate `(child-mode)`
      Then `(derived-mode-p '(prog-mode base-mode))` returns `nil`

  @since:30
  Rule: A mode's ancestry can be listed and changed

    Background:
      Given I evaluate `(define-derived-mode base-mode text-mode "Base")`
      And I evaluate `(define-derived-mode child-mode base-mode "Child")`

    Scenario: derived-mode-all-parents goes from the mode to its remotest ancestor
      Then `(derived-mode-all-parents 'child-mode)` returns `(child-mode base-mode text-mode)`

    Scenario: derived-mode-set-parent replaces the parent
      When I evaluate `(derived-mode-set-parent 'child-mode 'prog-mode)`
      Then `(derived-mode-all-parents 'child-mode)` returns `(child-mode prog-mode)`

    Scenario: derived-mode-add-parents adds ancestors whose hooks do not run
      Given the hook `prog-mode-hook` is watched
      And I evaluate `(derived-mode-add-parents 'base-mode '(prog-mode))`
      When I evaluate `(child-mode)`
      Then `(derived-mode-p 'prog-mode)` returns non-nil
      And nothing was noted

    @observed
    Scenario: An ancestor that two parents share comes after both
      Given I evaluate `(define-derived-mode other-mode text-mode "Other")`
      When I evaluate `(derived-mode-add-parents 'child-mode '(other-mode))`
      Then `(derived-mode-all-parents 'child-mode)` returns `(child-mode base-mode other-mode text-mode)`

  @observed
  Rule: nil may stand in place of the documentation string

    Scenario: Keywords may follow a nil documentation string
      When I evaluate `(define-derived-mode child-mode nil "Child" nil :interactive nil)`
      Then `(commandp 'child-mode)` returns `nil`
      And `(functionp 'child-mode)` returns `t`
