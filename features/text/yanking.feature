Feature: Yanking
  Manual: (elisp) Yanking

  Rule: Yanked text loses the properties in yank-excluded-properties

    Background:
      Given I evaluate `(kill-new (propertize "ab" 'field 1 'mine 2))`

    Scenario: By default a field goes, and a property of one's own stays
      When I evaluate `(yank)`
      Then `(text-properties-at 1)` returns `(mine 2)`

    Scenario: The list can be changed
      Given `yank-excluded-properties` is `'(mine)`
      When I evaluate `(yank)`
      Then `(text-properties-at 1)` returns `(field 1)`

    @observed
    Scenario: t stands for all properties
      Given `yank-excluded-properties` is `t`
      When I evaluate `(yank)`
      Then `(text-properties-at 1)` returns `nil`

    @observed
    Scenario: Text typed after it inherits none of those that stay
      When I press "C-y c"
      Then `(get-text-property 3 'mine)` returns `nil`

  Rule: yank-handled-properties names the properties that are turned into others first

    Scenario: Without its entry, font-lock-face leaves no face behind
      Given I evaluate `(kill-new (propertize "ab" 'font-lock-face 'bold))`
      And `yank-handled-properties` is `nil`
      When I evaluate `(yank)`
      Then `(text-properties-at 1)` returns `nil`

  Rule: yank-transform-functions change the text on its way in

    @observed @since:29
    Scenario: Each gets the result of the one before
      Given I evaluate `(kill-new "ab")`
      And `yank-transform-functions` is `(list 'upcase (lambda (text) (concat text "c")))`
      When I evaluate `(yank)`
      Then the buffer contains "ABc"
