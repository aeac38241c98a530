@needs:gui
Feature: Fringe Indicators
  Manual: (elisp) Fringe Indicators

  The window is 80 columns wide.

  Rule: fringe-indicator-alist chooses the bitmap of each indicator, on the left and on the right

    Scenario Outline: A screen line both continues one and is continued
      Given I evaluate `(insert (make-string 200 ?x))`
      And `fringe-indicator-alist` is `'(<entry>)`
      When I evaluate `(redisplay t)`
      Then `(fringe-bitmaps-at-pos 81)` returns `(<bitmaps> nil)`

      Examples:
        | entry                              | bitmaps               |
        | (continuation up-arrow down-arrow) | up-arrow down-arrow   |
        | (continuation . up-arrow)          | up-arrow up-arrow     |
        | (continuation nil down-arrow)      | nil down-arrow        |

      Examples: The default value fills in for t and for a missing indicator
        | entry                       | bitmaps                            |
        | (continuation t down-arrow) | left-curly-arrow down-arrow        |
        | (truncation . up-arrow)     | left-curly-arrow right-curly-arrow |

      @observed
      Examples: The default value fills in a missing right bitmap
        | entry                       | bitmaps                            |
        | (continuation up-arrow)     | up-arrow right-curly-arrow         |

    Scenario: The other indicators are chosen likewise
      Given I evaluate `(insert (make-string 200 ?x) "\n")`
      And `truncate-lines` is `t`
      And `indicate-empty-lines` is `t`
      And `overlay-arrow-position` is `(copy-marker 1)`
      And `fringe-indicator-alist` is `'((truncation nil up-arrow) (empty-line . down-arrow) (overlay-arrow . vertical-bar))`
      When I evaluate `(redisplay t)`
      Then `(fringe-bitmaps-at-pos 202)` returns `(down-arrow nil nil)`
      And `(nth 1 (fringe-bitmaps-at-pos 1))` returns `up-arrow`

    @observed
    Scenario: OV names the bitmap that was chosen for the overlay arrow
      Given I evaluate `(insert (make-string 200 ?x) "\n")`
      And `truncate-lines` is `t`
      And `indicate-empty-lines` is `t`
      And `overlay-arrow-position` is `(copy-marker 1)`
      And `fringe-indicator-alist` is `'((truncation nil up-arrow) (empty-line . down-arrow) (overlay-arrow . vertical-bar))`
      When I evaluate `(redisplay t)`
      Then `(fringe-bitmaps-at-pos 1)` returns `(nil up-arrow vertical-bar)`

  Rule: Each buffer has its own choice of indicators

    Scenario Outline: A value that is set in one buffer is local to it
      When `<variable>` is `'(mine)`
      Then `(local-variable-p '<variable>)` returns `t`
      And `(with-temp-buffer (equal <variable> '(mine)))` returns `nil`

      Examples:
        | variable                   |
        | indicate-empty-lines       |
        | indicate-buffer-boundaries |
        | fringe-indicator-alist     |

  Rule: A line as wide as the window is continued only if overflow-newline-into-fringe is nil
    Manual: (elisp) Fringe Cursors

    Scenario Outline: The line has 80 characters
      Given I evaluate `(insert (make-string 80 ?x) "\n")`
      And `overflow-newline-into-fringe` is `<overflow>`
      When I evaluate `(redisplay t)`
      Then `(fringe-bitmaps-at-pos 1)` returns `(nil <right> nil)`
      And `(fringe-bitmaps-at-pos 81)` returns `(<left> nil nil)`

      Examples:
        | overflow | right             | left             |
        | t        | nil               | nil              |
        | nil      | right-curly-arrow | left-curly-arrow |
