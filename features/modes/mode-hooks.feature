Feature: Mode Hooks
  Manual: (elisp) Mode Hooks

  Rule: run-mode-hooks runs its hooks between change-major-mode-after-body-hook and after-change-major-mode-hook

    Background:
      Given the hooks `a-hook b-hook change-major-mode-after-body-hook after-change-major-mode-hook` are watched

    Scenario: Two hooks are given
      When I evaluate `(run-mode-hooks 'b-hook 'a-hook)`
      Then the hooks ran in this order:
        | change-major-mode-after-body-hook |
        | b-hook                            |
        | a-hook                            |
        | after-change-major-mode-hook      |

    Scenario Outline: No hook has anything to run
      When I evaluate `<form>`
      Then the hooks ran in this order:
        | change-major-mode-after-body-hook |
        | after-change-major-mode-hook      |

      Examples:
        | form                        |
        | (run-mode-hooks)            |
        | (run-mode-hooks 'void-hook) |
        | (fundamental-mode)          |

    Scenario: run-hooks runs neither of the two general hooks
      When I evaluate `(run-hooks 'a-hook)`
      Then the notes are `(a-hook)`

    Scenario: An error in a mode hook keeps the later hooks from running
      Given I evaluate `(add-hook 'a-hook (lambda () (error "No")) t)`
      When I evaluate `(run-mode-hooks 'a-hook 'b-hook)`
      Then it signals `error`
      And the notes are `(change-major-mode-after-body-hook a-hook)`

    @superseded
    Scenario: Nothing runs before the mode hooks
      Older manuals had run-mode-hooks run the delayed hooks, its own, and after-change-major-mode-hook only.

      When I evaluate `(run-mode-hooks 'a-hook)`
      Then the notes are `(a-hook after-change-major-mode-hook)`

    @observed
    Scenario Outline: File-local variables are set up between the mode hooks and the last hook
      Given the hook `hack-local-variables-hook` is watched
      When I evaluate `(let ((buffer-file-name <name>)) (run-mode-hooks 'a-hook))`
      Then the notes are `(change-major-mode-after-body-hook a-hook <between> after-change-major-mode-hook)`

      Examples:
        | name      | between                   |
        | "/x/file" | hack-local-variables-hook |
        | nil       |                           |

    Scenario: In a buffer that visits a file, the file's variables are set up too
      Given the hook `hack-local-variables-hook` is watched
      When I evaluate `(run-mode-hooks 'a-hook)`
      Then `(memq 'hack-local-variables-hook notes)` returns `nil`
      When I evaluate `(let ((buffer-file-name "/x/file")) (run-mode-hooks 'a-hook))`
      Then `(memq 'hack-local-variables-hook notes)` returns non-nil

  Rule: Inside delay-mode-hooks, run-mode-hooks runs nothing and leaves its hooks to the next call outside

    Background:
      Given the hooks `a-hook b-hook c-hook change-major-mode-after-body-hook after-change-major-mode-hook` are watched

    Scenario: Leaving the form does not run them
      When I evaluate `(delay-mode-hooks (run-mode-hooks 'a-hook))`
      Then nothing was noted

    Scenario: The delayed hooks run in order, before the next call's own
      Given I evaluate `(delay-mode-hooks (run-mode-hooks 'a-hook 'b-hook))`
      When I evaluate `(run-mode-hooks 'c-hook)`
      Then the hooks ran in this order:
        | change-major-mode-after-body-hook |
        | a-hook                            |
        | b-hook                            |
        | c-hook                            |
        | after-change-major-mode-hook      |

    Scenario: A delayed hook runs once
      Given I evaluate `(delay-mode-hooks (run-mode-hooks 'a-hook))`
      And I evaluate `(run-mode-hooks)`
      And `notes` is `nil`
      When I evaluate `(run-mode-hooks)`
      Then the notes are `(change-major-mode-after-body-hook after-change-major-mode-hook)`

    @observed
    Scenario: A hook that is delayed twice runs twice
      Given I evaluate `(delay-mode-hooks (run-mode-hooks 'a-hook) (run-mode-hooks 'a-hook))`
      When I evaluate `(run-mode-hooks)`
      Then the notes are `(change-major-mode-after-body-hook a-hook a-hook after-change-major-mode-hook)`

    Scenario: The delay reaches into functions that the body calls
      Given I evaluate `(defun finish () (run-mode-hooks 'a-hook))`
      When I evaluate `(delay-mode-hooks (finish))`
      Then nothing was noted

    Scenario: The end of an inner form does not end the delay
      When I evaluate `(delay-mode-hooks (delay-mode-hooks (run-mode-hooks 'a-hook)) (run-mode-hooks 'b-hook))`
      Then nothing was noted
      When I evaluate `(run-mode-hooks)`
      Then the notes are `(change-major-mode-after-body-hook a-hook b-hook after-change-major-mode-hook)`

    Scenario: An error ends the delay
      Given I evaluate `(ignore-errors (delay-mode-hooks (run-mode-hooks 'a-hook) (error "No")))`
      When I evaluate `(run-mode-hooks)`
      Then the notes are `(change-major-mode-after-body-hook a-hook after-change-major-mode-hook)`

    Scenario: run-hooks is not delayed
      When I evaluate `(delay-mode-hooks (run-hooks 'a-hook))`
      Then the notes are `(a-hook)`

    @observed
    Scenario: The functions are looked up when the hook runs, not when it is delayed
      Given I evaluate `(delay-mode-hooks (run-mode-hooks 'late-hook))`
      And I evaluate `(add-hook 'late-hook (lambda () (note 'late)))`
      When I evaluate `(run-mode-hooks)`
      Then the notes are `(change-major-mode-after-body-hook late after-change-major-mode-hook)`

  @observed
  Rule: delay-mode-hooks evaluates its body as progn does

    Scenario Outline: The last form gives the value
      Then `(delay-mode-hooks <body>)` returns `<value>`

      Examples:
        | body      | value |
        | 1 2 3     | 3     |
        | (list 'x) | (x)   |

    Scenario: The body is empty
      Then `(delay-mode-hooks)` returns `nil`

  @observed
  Rule: The delay belongs to the buffer in which it began

    Background:
      Given the hooks `a-hook b-hook` are watched
      And a buffer `other` containing ""

    Scenario: Another buffer's mode hooks run at once
      When I evaluate `(delay-mode-hooks (with-current-buffer other (run-mode-hooks 'a-hook)))`
      Then the notes are `(a-hook)`

    Scenario: Another buffer does not run this one's delayed hooks
      Given I evaluate `(delay-mode-hooks (run-mode-hooks 'a-hook))`
      When I evaluate `(with-current-buffer other (run-mode-hooks 'b-hook))`
      Then the notes are `(b-hook)`

    Scenario: The variables show the state
      Then `(delay-mode-hooks delay-mode-hooks)` returns `t`
      And `delay-mode-hooks` returns `nil`
      When I evaluate `(delay-mode-hooks (run-mode-hooks 'a-hook 'b-hook))`
      Then `delayed-mode-hooks` returns `(b-hook a-hook)`

    Scenario: A change of mode drops the hooks that were still delayed
      Given I evaluate `(delay-mode-hooks (run-mode-hooks 'a-hook))`
      When I evaluate `(fundamental-mode)`
      Then nothing was noted

  Rule: A mode that calls its parent inside delay-mode-hooks has all the hooks run at its own end, ancestors first

    Background:
      Given the definitions:
        """
        (defun base-mode ()
          (kill-all-local-variables)
          (setq major-mode 'base-mode)
          (note 'base-body)
          (run-mode-hooks 'base-mode-hook))
        (defun middle-mode ()
          (delay-mode-hooks (base-mode))
          (setq major-mode 'middle-mode)
          (note 'middle-body)
          (run-mode-hooks 'middle-mode-hook))
        """
      And the hooks `base-mode-hook middle-mode-hook top-mode-hook after-change-major-mode-hook` are watched

    Scenario: Only the call to the parent needs to be inside the form
      When I evaluate `(middle-mode)`
      Then the hooks ran in this order:
        | base-body                    |
        | middle-body                  |
        | base-mode-hook               |
        | middle-mode-hook             |
        | after-change-major-mode-hook |

    Scenario: The parent has a parent
      Given the definitions:
        """
        (defun top-mode ()
          (delay-mode-hooks (middle-mode) (note 'top-body))
          (run-mode-hooks 'top-mode-hook))
        """
      When I evaluate `(top-mode)`
      Then the hooks ran in this order:
        | base-body                    |
        | middle-body                  |
        | top-body                     |
        | base-mode-hook               |
        | middle-mode-hook             |
        | top-mode-hook                |
        | after-change-major-mode-hook |

    Scenario: The parent's hook sees the derived mode
      Given I evaluate `(setq base-mode-hook (list (lambda () (setq seen major-mode))))`
      When I evaluate `(middle-mode)`
      Then `seen` returns `middle-mode`

    Scenario: Without the form, the parent's hook runs too early and the general hook twice
      Given I evaluate `(defun top-mode () (base-mode) (note 'top-body) (run-mode-hooks 'top-mode-hook))`
      When I evaluate `(top-mode)`
      Then the hooks ran in this order:
        | base-body                    |
        | base-mode-hook               |
        | after-change-major-mode-hook |
        | top-body                     |
        | top-mode-hook                |
        | after-change-major-mode-hook |

    Scenario: A mode that ends with run-hooks never runs after-change-major-mode-hook
      Given I evaluate `(defun top-mode () (kill-all-local-variables) (run-hooks 'top-mode-hook))`
      When I evaluate `(top-mode)`
      Then the notes are `(top-mode-hook)`

    Scenario: A parent that ends with run-hooks has its hook run before the child's body
      Given I evaluate `(defun base-mode () (kill-all-local-variables) (run-hooks 'base-mode-hook))`
      When I evaluate `(middle-mode)`
      Then the notes are `(base-mode-hook middle-body middle-mode-hook after-change-major-mode-hook)`

  Rule: define-derived-mode follows these conventions by itself

    Background:
      Given the definitions:
        """
        (define-derived-mode base-mode nil "Base" (note 'base-body))
        (define-derived-mode middle-mode base-mode "Middle" (note 'middle-body))
        (define-derived-mode top-mode middle-mode "Top" (note 'top-body))
        """
      And the hooks `base-mode-hook middle-mode-hook top-mode-hook` are watched

    Scenario: The whole order for three generations
      Given the hooks `change-major-mode-hook change-major-mode-after-body-hook after-change-major-mode-hook` are watched
      When I evaluate `(top-mode)`
      Then the hooks ran in this order:
        | change-major-mode-hook            |
        | base-body                         |
        | middle-body                       |
        | top-body                          |
        | change-major-mode-after-body-hook |
        | base-mode-hook                    |
        | middle-mode-hook                  |
        | top-mode-hook                     |
        | after-change-major-mode-hook      |

    Scenario: A descendant's hook does not run
      When I evaluate `(middle-mode)`
      Then the notes are `(base-body middle-body base-mode-hook middle-mode-hook)`

    Scenario: Entering the mode again runs everything again
      Given I evaluate `(base-mode)`
      When I evaluate `(base-mode)`
      Then the notes are `(base-body base-mode-hook base-body base-mode-hook)`

    Scenario: The mode is entered inside delay-mode-hooks
      When I evaluate `(delay-mode-hooks (middle-mode))`
      Then the notes are `(base-body middle-body)`
      And `major-mode` returns `middle-mode`

    Scenario: A hand-written mode stands between two derived ones
      Given I evaluate `(defun middle-mode () (delay-mode-hooks (base-mode)) (run-mode-hooks 'middle-mode-hook))`
      When I evaluate `(top-mode)`
      Then the notes are `(base-body top-body base-mode-hook middle-mode-hook top-mode-hook)`

    Scenario: A body adds a local function to its parent's hook
      Given the definitions:
        """
        (define-derived-mode top-mode base-mode "Top"
          (add-hook 'base-mode-hook (lambda () (note 'local)) 10 t))
        """
      When I evaluate `(top-mode)`
      Then the notes are `(base-body base-mode-hook local top-mode-hook)`

    Scenario: A local function from before the change of mode is gone
      Given I evaluate `(add-hook 'base-mode-hook (lambda () (note 'local)) nil t)`
      When I evaluate `(base-mode)`
      Then the notes are `(base-body base-mode-hook)`

    Scenario: A depth orders functions within one hook, not across hooks
      Given I evaluate `(add-hook 'base-mode-hook (lambda () (note 'deep)) 100)`
      And I evaluate `(add-hook 'middle-mode-hook (lambda () (note 'shallow)) -100)`
      When I evaluate `(middle-mode)`
      Then the notes are `(base-body middle-body base-mode-hook deep shallow middle-mode-hook)`

    @observed
    Scenario: An error in a body runs no hook, and leaves the ancestors' hooks delayed
      Given I evaluate `(define-derived-mode middle-mode base-mode "Middle" (error "No"))`
      When I evaluate `(top-mode)`
      Then it signals `(error "No")`
      And the notes are `(base-body)`
      And `major-mode` returns `middle-mode`
      And `delayed-mode-hooks` returns `(base-mode-hook)`

    @observed
    Scenario: An error in an ancestor's hook drops the later hooks for good
      Given I evaluate `(add-hook 'base-mode-hook (lambda () (error "No")))`
      And I evaluate `(ignore-errors (top-mode))`
      When I evaluate `(run-mode-hooks)`
      Then the notes are `(base-body middle-body top-body)`
      And `major-mode` returns `top-mode`
