@needs:gui
Feature: Creating Frames
  Manual: (elisp) Creating Frames

  Rule: make-frame makes one more frame on the display, and does not select it

    Scenario: No parameters are given
      Given `first` is `(selected-frame)`
      When `frame` is `(make-frame)`
      Then `(memq frame (frame-list))` returns non-nil
      And `(selected-frame)` is `first`
      And `(window-system frame)` is `window-system`
