Feature: Specifying Modes for Commands
  Manual: (elisp) Command Modes

  Background:
    Given the definitions:
      """
      (defun my-for-text () (interactive nil my-text-mode) (note 'for-text))
      (defun my-for-two () (interactive nil my-other-mode my-minor-mode) (note 'for-two))
      (defun my-general () (interactive) (note 'general))
      (put 'my-child-mode 'derived-mode-parent 'my-text-mode)
      (defun offered (command)
        (let ((completing-read-function
               (lambda (_prompt table predicate &rest _)
                 (throw 'offered (sort (all-completions "my-" table predicate) 'string<)))))
          (catch 'offered (call-interactively command))))
      """

  Rule: command-completion-default-include-p takes a command with modes only where one of them applies

    Scenario Outline: The major mode, or one that it is derived from, must be named
      Given `major-mode` is `'<mode>`
      Then `(and (command-completion-default-include-p '<command> (current-buffer)) t)` returns `<included>`

      Examples:
        | mode | command | included |
        | my-text-mode | my-for-text | t |
        | my-child-mode | my-for-text | t |
        | my-other-mode | my-for-text | nil |
        | my-other-mode | my-for-two | t |
        | my-text-mode | my-for-two | nil |
        | my-text-mode | my-general | t |

    Scenario Outline: A minor mode counts while it is enabled
      Given I evaluate `(define-minor-mode my-minor-mode "A mode." :global <global>)`
      Then `(command-completion-default-include-p 'my-for-two (current-buffer))` returns `nil`
      When I evaluate `(my-minor-mode 1)`
      Then `(command-completion-default-include-p 'my-for-two (current-buffer))` returns non-nil

      Examples:
        | global |
        | nil |
        | t |

    @observed
    Scenario: The modes are those of the buffer that is given, not of the current one
      Given a buffer `other` containing ""
      And I evaluate `(with-current-buffer other (setq major-mode 'my-text-mode))`
      Then `(command-completion-default-include-p 'my-for-text other)` returns `my-text-mode`
      And `(command-completion-default-include-p 'my-for-text (current-buffer))` returns `nil`

    @observed
    Scenario: A completion-predicate property decides in place of the modes
      Given I evaluate `(put 'my-for-text 'completion-predicate (lambda (name buffer) (list name (bufferp buffer))))`
      Then `(command-completion-default-include-p 'my-for-text (current-buffer))` returns `(my-for-text t)`

  Rule: M-x leaves out the commands of other modes only when read-extended-command-predicate says so

    Scenario Outline: The default offers every command
      Given `major-mode` is `'my-text-mode`
      And I evaluate `<setting>`
      Then `(offered 'execute-extended-command)` returns `<names>`

      Examples:
        | setting | names |
        | nil | ("my-for-text" "my-for-two" "my-general") |
        | (setq read-extended-command-predicate 'command-completion-default-include-p) | ("my-for-text" "my-general") |

    Scenario: A command of another mode still runs when it is called
      When I evaluate `(call-interactively 'my-for-text)`
      Then the notes are `(for-text)`

  Rule: execute-extended-command-for-buffer offers the commands that name the buffer's modes or that its keymaps bind
    Manual: (elisp) Interactive Call

    Background:
      Given I evaluate `(use-local-map (make-sparse-keymap))`

    Scenario Outline: A command that names no mode is left out
      Given `major-mode` is `'<mode>`
      Then `(offered #'execute-extended-command-for-buffer)` returns `<names>`

      Examples:
        | mode | names |
        | my-child-mode | ("my-for-text") |
        | my-other-mode | ("my-for-two") |
        | fundamental-mode | nil |

    Scenario Outline: A local key makes a command relevant, and a global key does not
      Given I evaluate `<binding>`
      Then `(offered #'execute-extended-command-for-buffer)` returns `<names>`

      Examples:
        | binding | names |
        | (local-set-key "a" 'my-general) | ("my-general") |
        | (local-set-key "\C-ca" 'my-general) | ("my-general") |
        | (setq my-on t minor-mode-map-alist '((my-on keymap (97 . my-general)))) | ("my-general") |
        | (global-set-key "a" 'my-general) | nil |

    Scenario: On M-X it completes among those commands, and passes the prefix argument on
      Given I evaluate `(defun my-for-text (prefix) (interactive "P" my-text-mode) (note prefix))`
      And `major-mode` is `'my-text-mode`
      When I press "M-3 M-X my- RET"
      Then the notes are `(3)`

    @observed
    Scenario: The prompt of M-X names that key
      Given `major-mode` is `'my-text-mode`
      And "@" runs `(note (minibuffer-prompt))`
      When I press "C-u M-X @ my-for-text RET"
      Then the notes are `("C-u M-X " for-text)`

  @observed
  Rule: command-modes lists the modes that a command is meant for

    Scenario Outline: The modes come from the interactive form, through any alias
      Given I evaluate `(defalias 'my-alias 'my-for-text)`
      Then `(command-modes <command>)` returns `<modes>`

      Examples:
        | command | modes |
        | 'my-for-two | (my-other-mode my-minor-mode) |
        | 'my-alias | (my-text-mode) |
        | '(lambda () (interactive "" a b)) | (a b) |
        | 'my-general | nil |
        | 'forward-char | nil |
        | 'my-undefined | nil |

    Scenario: command-completion-using-modes-p takes no command that names no mode
      Given `major-mode` is `'my-text-mode`
      Then `(command-completion-using-modes-p 'my-general (current-buffer))` returns `nil`
      And `(command-completion-using-modes-p 'my-for-text (current-buffer))` returns `my-text-mode`
