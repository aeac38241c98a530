Feature: The Region
  Manual: (elisp) The Region

  Background:
    Given a buffer containing "abcdef"
    And point is at 4

  Rule: The region runs from the smaller of point and the mark to the larger

    Scenario Outline: The mark is on either side of point
      Given the mark is at <mark>
      Then `(region-beginning)` returns `<beginning>`
      And `(region-end)` returns `<end>`

      Examples:
        | mark | beginning | end |
        | 1    | 1         | 4   |
        | 3    | 3         | 4   |
        | 4    | 4         | 4   |
        | 5    | 4         | 5   |
        | 7    | 4         | 7   |

    Scenario: Text typed at an empty region goes inside it
      Given the mark is at 4
      When I evaluate `(insert #x1F600 "x")`
      Then `(region-beginning)` returns `4`
      And `(region-end)` returns `6`

    @observed
    Scenario Outline: A mark outside the accessible portion counts as being at its edge
      Given the mark is at <mark>
      And the buffer is narrowed from 3 to 5
      Then `(region-beginning)` returns `<beginning>`
      And `(region-end)` returns `<end>`

      Examples:
        | mark | beginning | end |
        | 1    | 3         | 4   |
        | 7    | 4         | 5   |

    @observed
    Scenario: region-bounds gives both ends at once
      Given the mark is at 6
      Then `(region-bounds)` returns `((4 . 6))`
      And `(region-noncontiguous-p)` returns `nil`

    @observed
    Scenario: region-extract-function may give a region of several pieces
      Given `region-extract-function` is `(lambda (method) (note method) '((1 . 2) (4 . 5)))`
      Then `(region-bounds)` returns `((1 . 2) (4 . 5))`
      And the notes are `(bounds)`
      And `(region-noncontiguous-p)` returns non-nil

  Rule: Without a mark there is no region

    Scenario Outline: Both ends are an error when the mark points nowhere
      Then `(<function>)` signals an error

      Examples:
        | function |
        | region-beginning |
        | region-end |

    @observed
    Scenario Outline: The error for a missing mark is a plain one
      Then `(<function>)` signals `error`

      Examples:
        | function |
        | region-beginning |
        | region-end |

    @observed
    Scenario: The complaint about a missing mark
      Then `(region-end)` signals `(error "The mark is not set now, so there is no region")`

  Rule: An inactive mark gives no region in Transient Mark mode with mark-even-if-inactive off

    Background:
      Given the mark is at 2

    Scenario Outline: The region can be used
      Given `transient-mark-mode` is `<mode>`
      And `mark-even-if-inactive` is `<even if inactive>`
      And the mark is <state>
      Then `(region-beginning)` returns `2`
      And `(region-end)` returns `4`

      Examples:
        | mode | even if inactive | state    |
        | nil  | nil              | inactive |
        | nil  | nil              | active   |
        | nil  | t                | inactive |
        | nil  | t                | active   |
        | t    | nil              | active   |
        | t    | t                | inactive |
        | t    | t                | active   |

    Scenario Outline: The region cannot be used
      Given `transient-mark-mode` is `t`
      And `mark-even-if-inactive` is `nil`
      Then `(condition-case nil (<function>) (error 'refused))` returns `refused`

      Examples:
        | function         |
        | region-beginning |
        | region-end       |

    @observed
    Scenario: The error is mark-inactive
      Given `transient-mark-mode` is `t`
      And `mark-even-if-inactive` is `nil`
      Then `(region-beginning)` signals `(mark-inactive)`

  Rule: The interactive code r hands a command the two ends of the region
    Manual: (elisp) Interactive Codes

    Background:
      Given the definitions:
        """
        (defun span (beginning end)
          (interactive "r")
          (list beginning end))
        """

    Scenario Outline: The command is called interactively
      Given the mark is at <mark>
      Then `(call-interactively 'span)` returns `<ends>`

      Examples:
        | mark | ends  |
        | 2    | (2 4) |
        | 6    | (4 6) |

    Scenario: A program gives bounds of its own, and needs no mark
      Then `(span 1 2)` returns `(1 2)`

  Rule: use-region-p wants Transient Mark mode, an active mark and a valid region

    Scenario Outline: Deciding whether to act on a region that is not empty
      Given the mark is at 2
      And `transient-mark-mode` is `<mode>`
      And `mark-even-if-inactive` is `<even if inactive>`
      And the mark is <state>
      Then `(use-region-p)` returns `<answer>`
      And `(region-active-p)` returns `<answer>`

      Examples:
        | mode    | even if inactive | state    | answer |
        | t       | t                | active   | t      |
        | t       | nil              | active   | t      |
        | 'lambda | t                | active   | t      |
        | t       | t                | inactive | nil    |
        | t       | nil              | inactive | nil    |
        | nil     | t                | active   | nil    |
        | nil     | nil              | active   | nil    |
        | nil     | t                | inactive | nil    |
        | nil     | nil              | inactive | nil    |

    Scenario: There is no mark at all
      Given `transient-mark-mode` is `t`
      Then `(use-region-p)` returns `nil`
      And `(region-active-p)` returns `nil`

    @observed
    Scenario: An active mark that points nowhere is a broken state
      Given `transient-mark-mode` is `t`
      And `mark-active` is `t`
      Then `(region-active-p)` signals `(cl-assertion-failed (mark))`
      And `(condition-case nil (use-region-p) (error 'refused))` returns `refused`

    @since:30 @observed
    Scenario Outline: use-region-beginning and use-region-end give the ends only of a region to act on
      Given `transient-mark-mode` is `t`
      And the mark is at 2
      And the mark is <state>
      Then `(use-region-beginning)` returns `<beginning>`
      And `(use-region-end)` returns `<end>`

      Examples:
        | state    | beginning | end |
        | active   | 2         | 4   |
        | inactive | nil       | nil |

  Rule: An empty region is valid only under use-empty-active-region

    Background:
      Given `transient-mark-mode` is `t`
      And I evaluate `(set-mark 4)`

    Scenario: By default an empty region is not acted on
      Then `use-empty-active-region` returns `nil`
      And `(use-region-p)` returns `nil`

    Scenario: The option makes an empty region count
      Given `use-empty-active-region` is `t`
      Then `(use-region-p)` returns `t`

    Scenario: The option does not make an inactive region count
      Given `use-empty-active-region` is `t`
      And the mark is inactive
      Then `(use-region-p)` returns `nil`

    Scenario: One character is enough
      Given point is at 5
      Then `(use-region-p)` returns `t`

    Scenario: To region-active-p every region is valid
      Then `(region-active-p)` returns `t`
