Feature: Functions for Killing
  Manual: (elisp) Kill Functions

  Background:
    Given a buffer containing "abcdef"

  Rule: The text between two positions goes to the kill ring, or with REGION that of the region

    Background:
      Given the mark is at 5

    Scenario Outline: Only kill-region deletes it
      When I evaluate `(<function> 1 3 <region>)`
      Then `kill-ring` returns `("<kill>")`
      And the buffer contains "<text>"

      Examples:
        | function            | region | kill | text   |
        | kill-region         | nil    | ab   | cdef   |
        | kill-region         | t      | ef   | abcd   |
        | copy-region-as-kill | nil    | ab   | abcdef |
        | copy-region-as-kill | t      | ef   | abcdef |

      @observed
      Examples:
        | function            | region | kill | text   |
        | kill-ring-save      | t      | ef   | abcdef |

    @observed
    Scenario Outline: region-extract-function supplies the region's text, and does the deleting
      Given `region-extract-function` is `(lambda (method) (note method) "mine")`
      When I evaluate `<call>`
      Then the notes are `(<method>)`
      And `kill-ring` returns `<kills>`
      And the buffer contains "abcdef"

      Examples:
        | call                        | method      | kills    |
        | (copy-region-as-kill 1 3 t) | nil         | ("mine") |
        | (kill-region 1 3 t)         | delete      | ("mine") |
        | (delete-active-region)      | delete-only | nil      |

  Rule: Read-only text is copied to the kill ring, and stays

    Scenario: A read-only buffer signals afterwards
      Given `buffer-read-only` is `t`
      Then `(kill-region 1 3)` signals an error
      And `kill-ring` returns `("ab")`

    @observed
    Scenario: A read-only buffer signals buffer-read-only
      Given `buffer-read-only` is `t`
      Then `(kill-region 1 3)` signals `buffer-read-only`

    Scenario: Read-only text is copied before the error too
      Given I evaluate `(put-text-property 1 2 'read-only t)`
      Then `(kill-region 1 3)` signals an error
      And `kill-ring` returns `("ab")`

    @observed
    Scenario: Read-only text signals text-read-only
      Given I evaluate `(put-text-property 1 2 'read-only t)`
      Then `(kill-region 1 3)` signals `text-read-only`

    Scenario: kill-read-only-ok does without the error
      Given `buffer-read-only` is `t`
      And `kill-read-only-ok` is `t`
      When I evaluate `(kill-region 1 3)`
      Then `kill-ring` returns `("ab")`
      And the buffer contains "abcdef"
