@needs:gui
Feature: The Overlay Arrow
  Manual: (elisp) Overlay Arrow

  Background:
    Given a buffer containing "a\nb\nc"

  Rule: The arrow shows only in the buffer that its marker points into

    Scenario: The marker is in another buffer
      Given a buffer `other` containing "a\nb\nc"
      And `overlay-arrow-position` is `(set-marker (make-marker) 3 other)`
      When I evaluate `(redisplay t)`
      Then `(fringe-bitmaps-at-pos 3)` returns `(nil nil nil)`

    Scenario: The marker is in the buffer that the window shows
      Given `overlay-arrow-position` is `(copy-marker 3)`
      When I evaluate `(redisplay t)`
      Then `(nth 2 (fringe-bitmaps-at-pos 3))` returns non-nil
      And `(nth 2 (fringe-bitmaps-at-pos 1))` returns `nil`

  Rule: Each variable in overlay-arrow-variable-list is an arrow, and may have a bitmap of its own

    Scenario: The list names a program's variable
      Given I evaluate `(defvar my-arrow (copy-marker 5))`
      And I evaluate `(put 'my-arrow 'overlay-arrow-bitmap 'down-arrow)`
      And `overlay-arrow-position` is `(copy-marker 3)`
      And `overlay-arrow-variable-list` is `'(my-arrow)`
      When I evaluate `(redisplay t)`
      Then `(fringe-bitmaps-at-pos 3)` returns `(nil nil nil)`
      And `(nth 2 (fringe-bitmaps-at-pos 5))` returns non-nil

    @observed
    Scenario: OV names the bitmap of the program's arrow
      Given I evaluate `(defvar my-arrow (copy-marker 5))`
      And I evaluate `(put 'my-arrow 'overlay-arrow-bitmap 'down-arrow)`
      And `overlay-arrow-position` is `(copy-marker 3)`
      And `overlay-arrow-variable-list` is `'(my-arrow)`
      When I evaluate `(redisplay t)`
      Then `(fringe-bitmaps-at-pos 5)` returns `(nil nil down-arrow)`

  Rule: next-error-overlay-arrow-position is an arrow from the start

    @observed
    Scenario: The arrow of the next error is shown
      Given `next-error-overlay-arrow-position` is `(copy-marker 3)`
      When I evaluate `(redisplay t)`
      Then `(nth 2 (fringe-bitmaps-at-pos 5))` returns `nil`
      And `(nth 2 (fringe-bitmaps-at-pos 3))` returns `right-triangle`
