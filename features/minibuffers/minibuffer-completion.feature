Feature: Minibuffer Completion
  Manual: (elisp) Minibuffer Completion

  Background:
    Given `names` is `'("red-apple" "red-apricot" "green")`
    # Outside batch mode, the bell for a failed completion would end the macro that types.
    And `completion-fail-discreetly` is `t`
    And `minibuffer-message-timeout` is `0`

  Rule: completing-read completes the input on request
    Manual: (elisp) Completion Commands

    Scenario Outline: TAB completes as far as it can, and SPC by a word
      When I evaluate `(completing-read "Name: " names)` and answer "<keys> RET"
      Then it returns `"<text>"`

      Examples:
        | keys          | text   |
        | r             | r      |
        | r TAB         | red-ap |
        | g TAB         | green  |
        | x-y TAB       | x-y    |
        | r SPC         | red-   |

      @observed
      Examples: SPC adds nothing where no completion has a space
        | keys          | text   |
        | r SPC SPC SPC | red-ap |
        | x SPC         | x      |

    @observed @needs:terminal
    Scenario Outline: Unless completion-fail-discreetly, a failure rings the bell, which ends a macro
      Given `completion-fail-discreetly` is `<discreet>`
      And "C-c a" runs `(note (condition-case nil (progn (minibuffer-complete) 'quiet) (user-error 'bell)))`
      When I evaluate `(completing-read "Name: " names)` and answer "x C-c a RET"
      Then the notes are `(<outcome>)`

      Examples:
        | discreet | outcome |
        | nil      | bell    |
        | t        | quiet   |

  Rule: In completing-read a position in INITIAL counts from 0
    Manual: (elisp) Initial Input

    Scenario: Point starts after as many characters as the position says
      When I evaluate `(completing-read "Name: " names nil nil '("abc" . 1))` and answer "x RET"
      Then it returns `"axbc"`

    Scenario: Position 0 is the start of the text
      When I evaluate `(completing-read "Name: " names nil nil '("abc" . 0))` and answer "x RET"
      Then it returns `"xabc"`

  Rule: completing-read offers only the completions that PREDICATE accepts
    Manual: (elisp) Minibuffer Completion

    Scenario: PREDICATE narrows the choice
      When I evaluate `(completing-read "Name: " names (lambda (name) (> (length name) 9)))` and answer "TAB RET"
      Then it returns `"red-apricot"`

    Scenario: Another PREDICATE leaves another completion
      When I evaluate `(completing-read "Name: " names (lambda (name) (< (length name) 9)))` and answer "TAB RET"
      Then it returns `"green"`

  Rule: REQUIRE-MATCH says when RET may leave

    Scenario Outline: Keys after an RET that does not leave go into the input
      When I evaluate `(completing-read "Name: " names nil <require>)` and answer "<keys>"
      Then it returns `"<text>"`

      Examples:
        | require                   | keys                          | text      |
        | t                         | g RET x RET                   | green     |
        | t                         | r RET p RET                   | red-apple |
        | 'other                    | g RET C-a C-k r RET p RET RET | red-apple |
        | 'confirm                  | x RET y RET RET z             | xy        |
        | 'confirm-after-completion | x RET y RET                   | x         |
        | 'confirm-after-completion | r TAB RET x RET               | red-apx   |

    Scenario: No text is always accepted, and gives DEFAULT
      When I evaluate `(completing-read "Name: " names nil t nil nil "blue")` and answer "RET"
      Then it returns `"blue"`

  Rule: Variables supply the keys, and the function that does the reading

    Scenario Outline: REQUIRE-MATCH chooses the keymap
      Given `<map>` is `(make-sparse-keymap)`
      And I evaluate `(define-key <map> "." 'exit-minibuffer)`
      When I evaluate `(completing-read "Name: " names nil <require>)` and answer "x.y RET"
      Then it returns `"x"`

      Examples:
        | map                             | require |
        | minibuffer-local-completion-map | nil     |
        | minibuffer-local-must-match-map | t       |

    Scenario: completing-read-function gets all the arguments
      Given `completing-read-function` is `'list`
      Then `(completing-read "Name: " '("a") 'stringp t "b" 'my-history "c" t)` returns `("Name: " ("a") stringp t "b" my-history "c" t)`

    @observed
    Scenario: completing-read-default is its usual value
      When I evaluate `(completing-read-default "Name: " names nil t "g")` and answer "RET"
      Then it returns `"green"`
