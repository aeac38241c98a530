Feature: Prefix Command Arguments
  Manual: (elisp) Prefix Command Arguments

  Background:
    Given I evaluate `(defun my-command (raw) (interactive "P") (note raw))`
    And "@" is bound to `my-command`

  Rule: A raw prefix argument is nil, an integer, a list of an integer, or a minus sign

    Scenario: No prefix is typed
      When I press "@"
      Then the notes are `(nil)`

    Scenario Outline: C-u alone makes a list, and each further one multiplies it by four
      When I press "<keys> @"
      Then the notes are `(<raw>)`

      Examples:
        | keys        | raw  |
        | C-u         | (4)  |
        | C-u C-u     | (16) |
        | C-u C-u C-u | (64) |

    Scenario Outline: Digits make an integer
      When I press "<keys> @"
      Then the notes are `(<raw>)`

      Examples:
        | keys             | raw |
        | C-u 3            | 3   |
        | M-3              | 3   |
        | C-u 0            | 0   |
        | C-u 1 2          | 12  |
        | M-1 2 M-3        | 123 |
        | C-u - 7          | -7  |
        | M-- 7 2          | -72 |

      @observed
      Examples:
        | keys             | raw |
        | C-1 C-M-2 <kp-3> | 123 |
        | C-u C-u 3        | 3   |

    Scenario Outline: A minus sign with no digits stays a symbol
      When I press "<keys> @"
      Then the notes are `(-)`

      Examples:
        | keys  |
        | C-u - |
        | M--   |

    @observed
    Scenario Outline: A minus sign combines with C-u and with zero
      When I press "<keys> @"
      Then the notes are `(<raw>)`

      Examples:
        | keys      | raw  |
        | C-u - C-u | (-4) |
        | M-- 0     | -    |
        | M-- 0 1   | -1   |
        | C-u C-u - | -    |

    @observed
    Scenario: After digits a plain minus sign is the command
      When I press "C-u 3 -"
      Then the buffer contains "---"

    @observed
    Scenario: C-u after digits ends the argument
      When I press "C-u 3 C-u 1"
      Then the buffer contains "111"

    @observed
    Scenario: The keypad's digits go on with an argument too
      When I press "C-u <kp-1> <kp-2> @"
      Then the notes are `(12)`

  Rule: A prefix argument goes to one command

    Scenario: The command after it has none
      When I press "C-u @ @"
      Then the notes are `((4) nil)`

    Scenario: Digits insert themselves again afterwards
      When I press "C-u @ 1"
      Then the buffer contains "1"

    Scenario: A command may ignore it
      Given "&" runs `(insert "x")`
      When I press "C-u & @"
      Then the buffer contains "x"
      And the notes are `(nil)`

    Scenario: It passes through a prefix key
      Given "C-c a" is bound to `my-command`
      When I press "M-2 C-c a"
      Then the notes are `(2)`

  Rule: prefix-numeric-value turns a raw argument into a number

    Scenario Outline: A valid raw argument
      Then `(prefix-numeric-value '<raw>)` returns `<number>`

      Examples:
        | raw  | number |
        | nil  | 1      |
        | -    | -1     |
        | 0    | 0      |
        | -7   | -7     |
        | (16) | 16     |

    @observed
    Scenario Outline: Anything else counts as 1
      Then `(prefix-numeric-value '<object>)` returns `1`

      Examples:
        | object |
        | t      |
        | "5"    |
        | (a)    |

    @erratum
    Scenario: A float counts as 1 too
      Manual says: `prefix-numeric-value` returns a number as it is.
      Emacs does: For the float 2.5 it returns `1`.

      Then `(prefix-numeric-value 2.5)` returns `1`

  Rule: current-prefix-arg is the argument of the running command

    Scenario: A command can read it
      Given "&" runs `(note current-prefix-arg)`
      When I press "C-u & &"
      Then the notes are `((4) nil)`

    Scenario: Setting it does nothing for the next command
      Given "&" runs `(setq current-prefix-arg 9)`
      When I press "& @"
      Then the notes are `(nil)`

    @observed
    Scenario: It survives a use of the minibuffer
      Given "&" runs `(progn (read-string "Text: ") (note current-prefix-arg))`
      When I press "M-3 & C-u a RET"
      Then the notes are `(3)`

  Rule: prefix-arg is the argument for the next command

    Scenario: Setting it makes a prefix command
      Given "&" runs `(setq prefix-arg 9)`
      When I press "& @ @"
      Then the notes are `(9 nil)`

    @observed
    Scenario: It is nil while the command that got the argument runs
      Given "&" runs `(note prefix-arg)`
      When I press "C-u &"
      Then the notes are `(nil)`

  Rule: last-prefix-arg is the argument of the previous command

    Background:
      Given "&" runs `(note last-prefix-arg)`

    Scenario: It lasts for one command
      When I press "M-3 a & &"
      Then the notes are `(3 nil)`

    @observed @since:30
    Scenario: Typing a new prefix leaves it alone
      When I press "M-3 a C-u C-u &"
      Then the notes are `(3)`

    @observed @until:28
    Scenario: A prefix command counts as the previous command
      When I press "M-3 a C-u C-u &"
      Then the notes are `((4))`

  Rule: The prefix commands work by setting prefix-arg

    Scenario: universal-argument starts an argument
      When I evaluate `(universal-argument)`
      Then `prefix-arg` returns `(4)`

    Scenario Outline: digit-argument adds the digit that was typed
      Given `last-command-event` is `?5`
      When I evaluate `(digit-argument '<before>)`
      Then `prefix-arg` returns `<after>`

      Examples:
        | before | after |
        | nil    | 5     |
        | 0      | 5     |
        | 2      | 25    |
        | -2     | -25   |
        | -      | -5    |

      @observed
      Examples:
        | before | after |
        | (4)    | 5     |

    Scenario Outline: negative-argument negates the argument so far
      When I evaluate `(negative-argument '<before>)`
      Then `prefix-arg` returns `<after>`

      Examples:
        | before | after |
        | nil    | -     |
        | -      | nil   |
        | 3      | -3    |
        | -3     | 3     |

    @observed
    Scenario: universal-argument-map says which keys go on with the argument
      Given `universal-argument-map` is `(make-sparse-keymap)`
      And I evaluate `(define-key universal-argument-map "x" 'universal-argument-more)`
      When I press "C-u x @ C-u 1"
      Then the notes are `((16))`
      And the buffer contains "1111"

    @observed
    Scenario: Each of them runs prefix-command-preserve-state-hook
      Given I evaluate `(add-hook 'prefix-command-preserve-state-hook (lambda () (note this-command)))`
      When I press "C-u - 1 @"
      Then the notes are `(universal-argument negative-argument digit-argument -1)`

  Rule: The prefix commands do not become last-command
    Manual: (elisp) Command Loop Info

    Scenario: They do not become last-command
      Given "&" runs `(note last-command)`
      When I press "a C-u 1 &"
      Then the notes are `(self-insert-command)`
      When I press "C-b M-- &"
      Then the notes are `(self-insert-command backward-char)`

    @observed
    Scenario: Nor do they become real-last-command
      Given "&" runs `(note real-last-command)`
      When I press "a C-u 1 &"
      Then the notes are `(self-insert-command)`
