Feature: Substituting for a Character Code
  Manual: (elisp) Substitution

  Rule: One character replaces another throughout a stretch, and nothing moves

    Scenario: Only characters between the bounds change
      Given a buffer containing "banana"
      And `m` is `(copy-marker 5)`
      When I evaluate `(subst-char-in-region 3 7 ?a ?o)`
      Then the buffer contains "banono"
      And point is at 7

    @observed
    Scenario: A marker stays where it was
      Given a buffer containing "banana"
      And `m` is `(copy-marker 5)`
      When I evaluate `(subst-char-in-region 3 7 ?a ?o)`
      Then `(marker-position m)` returns `5`

  Rule: With NOUNDO the change is not recorded, and the buffer does not count as changed

    Background:
      Given a buffer containing "banana"
      And `buffer-undo-list` is `nil`

    Scenario Outline: One character is replaced
      Given I evaluate `(set-buffer-modified-p <before>)`
      When I evaluate `(subst-char-in-region 1 2 ?b ?n <noundo>)`
      Then the buffer contains "nanana"
      And `(consp buffer-undo-list)` returns `<recorded>`
      And `(buffer-modified-p)` returns `<after>`

      Examples:
        | before | noundo | recorded | after |
        | nil    | nil    | t        | t     |
        | nil    | t      | nil      | nil   |
        | t      | t      | nil      | t     |

    @observed
    Scenario Outline: From Emacs 30 a longer stretch counts as changed all the same
      Given I evaluate `(set-buffer-modified-p nil)`
      When I evaluate `(subst-char-in-region 1 7 ?a ?o t)`
      Then `(buffer-modified-p)` returns `<modified>`

      @since:30
      Examples:
        | modified |
        | t        |

      @until:28
      Examples:
        | modified |
        | nil      |

  Rule: subst-char-in-string replaces a character throughout a copy of a string, or with INPLACE in the string itself

    Background:
      Given `text` is `(copy-sequence "aca")`

    Scenario: The original string stays as it was
      Then `(subst-char-in-string ?a ?b text)` returns `"bcb"`
      And `text` returns `"aca"`

    Scenario: With INPLACE the string is changed and returned
      Then `(eq (subst-char-in-string ?a ?b text t) text)` returns `t`
      And `text` returns `"bcb"`
