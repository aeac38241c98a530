Feature: Information from Markers
  Manual: (elisp) Information from Markers

  Background:
    Given a buffer containing "abcdef"
    And a buffer `other` containing "0123456789"
    And `m` is `(make-marker)`

  Rule: marker-position gives the position, or nil for a marker that points nowhere

    Scenario: The position of a marker in another buffer
      When I evaluate `(set-marker m 9 other)`
      Then `(marker-position m)` returns `9`

    Scenario: The position of a marker that was never set
      Then `(marker-position m)` returns `nil`

    Scenario: The position of a marker outside the accessible portion
      Given I evaluate `(set-marker m 6)`
      And the buffer is narrowed from 2 to 3
      Then `(marker-position m)` returns `6`

    @observed
    Scenario: An integer has no marker position
      Then `(marker-position 3)` signals `wrong-type-argument`

  Rule: marker-buffer gives the buffer, or nil for a marker that points nowhere

    Scenario: The buffer of a marker that was set
      When I evaluate `(set-marker m 3 other)`
      Then `(marker-buffer m)` is `other`

    Scenario: The buffer of a marker that was never set
      Then `(marker-buffer m)` returns `nil`

    Scenario: Renaming the buffer keeps its markers
      Given I evaluate `(set-marker m 3 other)`
      When I evaluate `(with-current-buffer other (rename-buffer "renamed"))`
      Then `(buffer-name (marker-buffer m))` returns `"renamed"`

    @observed
    Scenario: An integer has no marker buffer
      Then `(marker-buffer 3)` signals `wrong-type-argument`

    @observed
    Scenario: The complaint about something that is not a marker
      Then `(marker-buffer nil)` signals `(wrong-type-argument markerp nil)`

  Rule: The markers of a killed buffer point nowhere

    @observed
    Scenario: A marker in a killed buffer has neither buffer nor position
      Given I evaluate `(set-marker m 3 other)`
      When I evaluate `(kill-buffer other)`
      Then `(marker-buffer m)` returns `nil`
      And `(marker-position m)` returns `nil`

    @since:30
    Scenario: A marker in a killed buffer has no position
      Given I evaluate `(set-marker m 3 other)`
      When I evaluate `(kill-buffer other)`
      Then `(marker-position m)` returns `nil`

    Scenario: Killing some other buffer leaves the marker alone
      Given I evaluate `(set-marker m 3)`
      When I evaluate `(kill-buffer other)`
      Then `(marker-position m)` returns `3`

    Scenario: Killing the buffer that the marker has left
      Given I evaluate `(set-marker m 3 other)`
      And I evaluate `(set-marker m 5)`
      When I evaluate `(kill-buffer other)`
      Then `(marker-position m)` returns `5`

  Rule: marker-last-position still knows where a marker was in a killed buffer

    @since:30
    Scenario: The last position in a live buffer is the position
      Given I evaluate `(set-marker m 3)`
      When I evaluate `(delete-region 1 2)`
      Then `(marker-last-position m)` returns `2`

    @since:30
    Scenario: The last position in a killed buffer
      Given I evaluate `(set-marker m 9 other)`
      When I evaluate `(kill-buffer other)`
      Then `(marker-last-position m)` returns `9`

    @since:30 @observed
    Scenario: The last position of a marker that was never set
      Then `(marker-last-position m)` returns `0`

    @since:30 @observed
    Scenario: The last position of a released marker no longer follows the text
      Given I evaluate `(set-marker m 5)`
      And I evaluate `(set-marker m nil)`
      When I evaluate `(delete-region 1 3)`
      Then `(marker-last-position m)` returns `5`

    @observed @since:30
    Scenario: An integer has no last position
      Then `(marker-last-position 3)` signals `wrong-type-argument`

    @until:29 @observed
    Scenario: Emacs 28 has no marker-last-position
      Then `(fboundp 'marker-last-position)` returns `nil`
      And `(fboundp 'marker-position)` returns `t`

  Rule: buffer-has-markers-at tells whether any marker points at a position of the current buffer

    @observed @until:28
    Scenario Outline: Looking for markers at a position
      Given I evaluate `(set-marker m <marked>)`
      Then `(buffer-has-markers-at <asked>)` returns `<answer>`

      Examples:
        | marked  | asked | answer |
        | 3       | 3     | t      |
        | 3       | 2     | nil    |
        | 3       | 4     | nil    |
        | 3 other | 3     | nil    |

    @observed @until:28
    Scenario: A released marker is not found
      Given I evaluate `(set-marker m 3)`
      When I evaluate `(set-marker m nil)`
      Then `(buffer-has-markers-at 3)` returns `nil`

    @until:28 @observed
    Scenario: A position past the end means the end
      Given I evaluate `(set-marker m 7)`
      Then `(buffer-has-markers-at 100)` returns `t`

    @since:29 @observed
    Scenario: Emacs 29 and later have no buffer-has-markers-at
      Then `(fboundp 'buffer-has-markers-at)` returns `nil`
      And `(fboundp 'marker-position)` returns `t`
