Feature: Invisible Text
  Manual: (elisp) Invisible Text

  Rule: buffer-invisibility-spec says which values of the invisible property hide text

    Scenario Outline: invisible-p is asked about a value
      Given `buffer-invisibility-spec` is `'<spec>`
      Then `(and (invisible-p '<value>) t)` returns `<hidden>`

      Examples:
        | spec      | value | hidden |
        | t         | a     | t      |
        | t         | nil   | nil    |
        | (a)       | a     | t      |
        | (a)       | b     | nil    |
        | (a)       | (b a) | t      |
        | ((a . t)) | (b a) | t      |

    Scenario Outline: The answer is t only where no ellipsis stands for the text
      Given `buffer-invisibility-spec` is `'(<element>)`
      Then `(eq (invisible-p 'a) t)` returns `<plain>`

      Examples:
        | element | plain |
        | a       | t     |
        | (a . t) | nil   |

      @observed
      Examples: An element with a nil cdr is as the bare atom
        | element | plain |
        | (a)     | t     |

    Scenario: invisible-p is asked about a position
      Given I evaluate `(insert "a" (propertize "b" 'invisible t))`
      Then `(invisible-p 1)` returns `nil`
      And `(invisible-p 2)` returns `t`
      And `(invisible-p (copy-marker 1))` returns `nil`

  Rule: add-to-invisibility-spec adds an element to the buffer's own value

    Scenario: A value of t becomes a list that holds t too
      When I evaluate `(add-to-invisibility-spec 'a)`
      And I evaluate `(add-to-invisibility-spec 'b)`
      Then `(sort (copy-sequence buffer-invisibility-spec) 'string<)` returns `(a b t)`
      And `(with-temp-buffer buffer-invisibility-spec)` returns `t`

    @observed
    Scenario: New elements go to the front
      When I evaluate `(add-to-invisibility-spec 'a)`
      And I evaluate `(add-to-invisibility-spec 'b)`
      Then `buffer-invisibility-spec` returns `(b a t)`
