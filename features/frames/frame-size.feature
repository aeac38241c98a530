Feature: Frame Size
  Manual: (elisp) Frame Size

  Rule: frame-native-width and frame-native-height give the size of the native frame in pixels

    @needs:gui
    Scenario: The size is the distance between the native edges
      When `edges` is `(frame-edges nil 'native-edges)`
      Then `(frame-native-width)` is `(- (nth 2 edges) (nth 0 edges))`
      And `(frame-native-height)` is `(- (nth 3 edges) (nth 1 edges))`

    @needs:gui
    Scenario: FRAME is the frame that is measured
      When `frame` is `(make-frame '((width . 100) (height . 20)))`
      Then `(> (frame-native-width frame) (frame-native-width))` returns `t`
      And `(> (frame-native-height frame) (frame-native-height))` returns `nil`

    Scenario: A text terminal counts characters instead
      Then `(= (frame-native-width) (frame-width))` is `(not (display-graphic-p))`
      And `(< (frame-native-height) (frame-height))` returns `nil`

  Rule: frame-pixel-width and frame-pixel-height are other names for the native width and height

    @observed
    Scenario: The older names give the same size
      Then `(frame-pixel-width)` is `(frame-native-width)`
      And `(frame-pixel-height)` is `(frame-native-height)`

    @observed
    Scenario: A FRAME that is no frame is a wrong type of argument
      Then `(frame-pixel-width 5)` signals `(wrong-type-argument framep 5)`
      And `(frame-pixel-height 5)` signals `(wrong-type-argument framep 5)`
