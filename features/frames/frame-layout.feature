@needs:gui
Feature: Frame Layout
  Manual: (elisp) Frame Layout

  Rule: frame-edges gives the edges of FRAME that TYPE names

    Scenario: The outer edges start at the frame's position
      When `frame` is `(make-frame '((left . 30) (top . 40)))`
      Then `(butlast (frame-edges frame 'outer-edges) 2)` returns `(30 40)`

    Scenario: The inner edges lie within the native ones, by the internal border
      When `inner` is `(frame-edges nil 'inner-edges)`
      And `native` is `(frame-edges nil 'native-edges)`
      And `border` is `(frame-internal-border-width)`
      Then `(- (nth 0 inner) (nth 0 native))` is `border`
      And `(- (nth 1 inner) (nth 1 native))` is `border`
      And `(- (nth 2 native) (nth 2 inner))` is `border`
      And `(- (nth 3 native) (nth 3 inner))` is `border`
