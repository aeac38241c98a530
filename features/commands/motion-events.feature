@needs:gui
Feature: Motion Events
  Manual: (elisp) Motion Events

  Background:
    Given a buffer containing "abcdefghijklmnop"
    And the definitions:
      """
      (defun event-after (&rest action)
        (apply 'conformance-user action)
        (read-event nil nil 0.3))
      """

  Rule: Moving the mouse makes a mouse-movement event inside track-mouse, and none outside

    Scenario: The event holds the new position
      Then `(event-after 'point-at 9)` returns `nil`
      When I evaluate `(setq event (track-mouse (read-event nil nil 0.1) (event-after 'point-at 4)))`
      Then `(car event)` returns `mouse-movement`
      And `(posn-point (event-start event))` returns `4`

  Rule: Motion within one glyph makes an event only while mouse-fine-grained-tracking is non-nil

    Scenario Outline: The mouse moves by one pixel
      Given `mouse-fine-grained-tracking` is `<fine>`
      When I evaluate `(track-mouse (event-after 'point-at 9) (event-after 'point-at 4) (read-event nil nil 0.1) (car (event-after 'move 1 0)))`
      Then it returns `<type>`

      Examples:
        | fine | type |
        | nil | nil |
        | t | mouse-movement |
