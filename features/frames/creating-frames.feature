@needs:gui
Feature: Creating Frames
  Manual: (elisp) Creating Frames

  Rule: make-frame makes one more frame on the display, and does not select it

    Scenario: The new frame is on the same window system, and the old one stays selected
      Given `first` is `(selected-frame)`
      When `frame` is `(make-frame)`
      Then `(memq frame (frame-list))` returns non-nil
      And `(selected-frame)` is `first`
      And `(eq frame first)` returns `nil`
      And `(window-system frame)` is `window-system`
