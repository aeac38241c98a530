Feature: Yes-or-No Queries
  Manual: (elisp) Yes-or-No Queries

  Rule: yes-or-no-p reads one of the two words

    Scenario Outline: yes gives t and no gives nil
      When I evaluate `(yes-or-no-p "Sure? ")` and answer "<keys>"
      Then it returns `<answer>`

      Examples:
        | keys           | answer |
        | yes RET        | t      |
        | no RET yes RET | nil    |

    Scenario: The question is followed by the choice
      Given "C-c a" runs `(note (minibuffer-prompt))`
      When I evaluate `(yes-or-no-p "Sure? ")` and answer "C-c a no RET"
      Then the notes are `("Sure? (yes or no) ")`

    @since:30
    Scenario: yes-or-no-prompt words the choice
      Given `yes-or-no-prompt` is `"[yes/no] "`
      And "C-c a" runs `(note (minibuffer-prompt))`
      When I evaluate `(yes-or-no-p "Sure? ")` and answer "C-c a no RET"
      Then the notes are `("Sure? [yes/no] ")`

    @observed
    Scenario: The answers go into yes-or-no-p-history
      Given `yes-or-no-p-history` is `(list "yes")`
      When I evaluate `(yes-or-no-p "Sure? ")` and answer "no RET"
      Then `yes-or-no-p-history` returns `("no" "yes")`

    @observed
    Scenario: use-short-answers leaves the question to y-or-n-p
      Given `use-short-answers` is `t`
      And I evaluate `(fset 'y-or-n-p 'list)`
      Then `(yes-or-no-p "Sure? ")` returns `("Sure? ")`
