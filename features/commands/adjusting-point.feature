Feature: Adjusting Point
  Manual: (elisp) Adjusting Point

  Background:
    Given a buffer containing "abcdefg"
    And "@" runs `(goto-char target)`

  Rule: After a command, point leaves text that a display property replaces

    Scenario Outline: It goes on to the edge that it was heading for
      Given I evaluate `(put-text-property 3 6 'display "X")`
      And point is at <from>
      When I press "<key>"
      Then point is at <to>

      Examples:
        | from | key     | to |
        | 3    | C-f     | 6  |
        | 6    | C-b     | 3  |
        | 1    | M-3 C-f | 6  |
        | 8    | M-3 C-b | 3  |
        | 2    | C-f     | 3  |
        | 7    | C-b     | 6  |

    @observed
    Scenario Outline: Only a specification that replaces the text counts
      Given I evaluate `(put-text-property 3 6 'display '<specification>)`
      And point is at 3
      When I press "C-f"
      Then point is at <to>

      Examples:
        | specification                | to |
        | (space :width 3)             | 6  |
        | ((height 2) "X")             | 6  |
        | [(height 2) "X"]             | 6  |
        | ((margin left-margin) "X")   | 6  |
        | (when t . "X")               | 6  |
        | (when nil . "X")             | 4  |
        | (height 2)                   | 4  |
        | ((margin left-margin) nil)   | 4  |
        | ("X" (height 2))             | 6  |
        | ((space :width 3) (raise 1)) | 6  |
        | (left-fringe up-arrow)       | 6  |
        | (right-fringe up-arrow)      | 6  |

    @observed
    Scenario: Neighbours with different values are separate stretches
      Given I evaluate `(put-text-property 2 4 'display "X")`
      And I evaluate `(put-text-property 4 6 'display "Y")`
      And point is at 2
      When I press "C-f"
      Then point is at 4

    @observed
    Scenario Outline: Point does not rest at the start of an empty replacement
      Given I evaluate `(put-text-property 3 6 'display "")`
      And point is at <from>
      When I press "<key>"
      Then point is at <to>

      Examples:
        | from | key | to |
        | 2    | C-f | 6  |
        | 6    | C-b | 2  |

  Rule: After a command, point leaves a composition

    Scenario Outline: The composed characters are crossed in one step
      Given I evaluate `(compose-region 3 6)`
      And point is at <from>
      When I press "<key>"
      Then point is at <to>

      Examples:
        | from | key | to |
        | 3    | C-f | 6  |
        | 6    | C-b | 3  |
        | 2    | C-f | 3  |
        | 7    | C-b | 6  |

    @observed
    Scenario: Point may move within a composition that it was already in
      Given I evaluate `(compose-region 3 6)`
      And point is at 4
      When I press "C-f"
      Then point is at 5

    @observed
    Scenario: A composition that has lost a character no longer counts
      Given I evaluate `(compose-region 3 6)`
      And I evaluate `(delete-region 5 6)`
      And point is at 3
      When I press "C-f"
      Then point is at 4

  Rule: After a command, point leaves invisible text without turning back

    Scenario Outline: From outside it stops at the edge where new text would be visible
      Given I evaluate `(add-text-properties 3 6 '(invisible t <stickiness>))`
      And point is at <from>
      And `target` is `4`
      When I press "@"
      Then point is at <to>

      Examples:
        | stickiness                      | from | to |
        |                                 | 1    | 3  |
        |                                 | 8    | 3  |
        | front-sticky t rear-nonsticky t | 1    | 6  |
        | front-sticky t rear-nonsticky t | 8    | 6  |

      @observed
      Examples:
        | stickiness                      | from | to |
        | rear-nonsticky t                | 1    | 3  |
        | rear-nonsticky t                | 8    | 6  |

    @observed
    Scenario: It does not go back to the better edge
      Given I evaluate `(put-text-property 3 6 'invisible t)`
      And point is at 1
      And `target` is `6`
      When I press "@"
      Then point is at 6

    Scenario: Text that buffer-invisibility-spec leaves visible does not count
      Given I evaluate `(put-text-property 3 6 'invisible 'mine)`
      And `buffer-invisibility-spec` is `'(other)`
      And point is at 3
      When I press "C-f"
      Then point is at 4

    @observed
    Scenario Outline: A command that changed the text leaves point at the first edge it reaches
      Given I evaluate `(put-text-property 3 6 'invisible t)`
      And point is at 3
      And "&" runs `(progn <change> (forward-char))`
      When I press "&"
      Then `(point)` returns `<to>`

      Examples:
        | change                                        | to |
        | nil                                           | 7  |
        | (save-excursion (goto-char 8) (insert "h"))   | 6  |

    @observed
    Scenario Outline: A jump from one edge to beyond the other is left alone
      Given I evaluate `(put-text-property 3 5 'invisible t)`
      And point is at <from>
      And `target` is `<to>`
      When I press "@"
      Then point is at <to>

      Examples:
        | from | to |
        | 3    | 7  |
        | 5    | 1  |

  Rule: A command that moves point also moves the cursor

    Scenario Outline: A step into invisible text crosses one visible character too
      Given I evaluate `(put-text-property 3 6 'invisible t)`
      And point is at <from>
      When I press "<key>"
      Then point is at <to>

      Examples:
        | from | key | to |
        | 3    | C-f | 7  |
        | 6    | C-b | 2  |

    @observed
    Scenario: An ellipsis is visible, so crossing it is enough
      Given I evaluate `(put-text-property 3 6 'invisible 'mine)`
      And I evaluate `(add-to-invisibility-spec '(mine . t))`
      And point is at 3
      When I press "C-f"
      Then point is at 6

    Scenario: The end of the buffer stops it
      Given I evaluate `(put-text-property 5 8 'invisible t)`
      And point is at 5
      When I press "C-f"
      Then point is at 8

    @observed
    Scenario: One adjustment may lead to another
      Given I evaluate `(put-text-property 2 4 'invisible t)`
      And I evaluate `(put-text-property 4 7 'display "X")`
      And point is at 2
      When I press "C-f"
      Then point is at 7

    @observed
    Scenario: Invisible text that another adjustment led into is crossed too
      Given I evaluate `(put-text-property 2 5 'display "X")`
      And I evaluate `(put-text-property 4 7 'invisible t)`
      And point is at 2
      When I press "C-f"
      Then point is at 7

  Rule: Only the command loop adjusts point, once the command is over

    Background:
      Given I evaluate `(put-text-property 3 6 'display "X")`
      And point is at 3

    Scenario: Motion from Lisp is exact
      When I evaluate `(forward-char)`
      Then point is at 4

    Scenario: The command itself sees the position that it asked for
      Given "&" runs `(progn (forward-char) (note (point)))`
      When I press "&"
      Then the notes are `(4)`
      And point is at 6

    @observed
    Scenario: post-command-hook runs before the adjustment
      Given I evaluate `(add-hook 'post-command-hook (lambda () (note (point))))`
      When I press "C-f"
      Then the notes are `(3 4)`

    @observed
    Scenario: A command that leaves point alone causes none
      Given point is at 4
      And `target` is `4`
      And the hook `pre-command-hook` is watched
      When I press "@"
      Then point is at 4
      And the notes are `(pre-command-hook)`

    @observed
    Scenario: A command that ends in another buffer causes none
      Given a buffer `other` containing "abcdefg"
      And I evaluate `(with-current-buffer other (put-text-property 3 6 'display "X") (goto-char 4))`
      And "&" runs `(switch-to-buffer other)`
      When I press "&"
      Then point is at 4

  Rule: Point skips text with the intangible property whenever it moves, not only after a command
    Manual: (elisp) Special Properties

    @observed
    Scenario: It carries an adjustment past the edge of invisible text
      Given I evaluate `(put-text-property 1 5 'invisible t)`
      And I evaluate `(put-text-property 4 7 'intangible t)`
      And `inhibit-point-motion-hooks` is `nil`
      And `target` is `2`
      When I press "@"
      Then point is at 7

    @observed
    Scenario: Point may rest where intangible text starts within invisible text
      Given I evaluate `(put-text-property 2 6 'invisible t)`
      And I evaluate `(put-text-property 3 6 'intangible t)`
      And `inhibit-point-motion-hooks` is `nil`
      When I evaluate `(goto-char 3)`
      Then point is at 3

    Scenario Outline: It is skipped only while inhibit-point-motion-hooks is nil
      Given I evaluate `(put-text-property 3 6 'intangible t)`
      And point is at 3
      And `inhibit-point-motion-hooks` is `<inhibit>`
      When I press "C-f"
      Then point is at <to>

      Examples:
        | inhibit | to |
        | nil     | 6  |
        | t       | 4  |

  Rule: A command that sets disable-point-adjustment keeps point where it put it

    Background:
      Given point is at 3
      And "&" runs `(progn (forward-char) (setq disable-point-adjustment t))`

    Scenario Outline: Point stays inside replaced, invisible or composed text
      Given I evaluate `<marking>`
      When I press "&"
      Then point is at 4

      Examples:
        | marking                              |
        | (put-text-property 3 6 'display "X") |
        | (put-text-property 3 6 'invisible t) |
        | (compose-region 3 6)                 |

    Scenario: The next command is adjusted again
      Given I evaluate `(put-text-property 3 6 'display "X")`
      When I press "& C-f"
      Then point is at 6

    Scenario: A value set beforehand is reset
      Given I evaluate `(put-text-property 3 6 'display "X")`
      And `disable-point-adjustment` is `t`
      When I press "C-f"
      Then point is at 6

  Rule: While global-disable-point-adjustment is non-nil, no command is followed by an adjustment

    Scenario: No command is adjusted
      Given I evaluate `(put-text-property 3 6 'display "X")`
      And point is at 3
      And `global-disable-point-adjustment` is `t`
      When I press "C-f C-f"
      Then point is at 5

    @observed
    Scenario: Both variables are nil at first
      Then `(list disable-point-adjustment global-disable-point-adjustment)` returns `(nil nil)`
