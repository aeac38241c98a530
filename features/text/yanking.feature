Feature: Yanking
  Manual: (elisp) Yanking

  Rule: Yanked text loses the properties in yank-excluded-properties

    Background:
      Given I evaluate `(kill-new (propertize "ab" 'field 1 'mine 2))`

    @observed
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

    @observed
    Scenario: Without its entry, font-lock-face leaves no face behind
      Given I evaluate `(kill-new (propertize "ab" 'font-lock-face 'bold))`
      And `yank-handled-properties` is `nil`
      When I evaluate `(yank)`
      Then `(text-properties-at 1)` returns `nil`

    Scenario: The function of an entry gets the value and the bounds of each stretch
      Given I evaluate `(kill-new (concat "a" (propertize "bc" 'mine 7)))`
      And `yank-handled-properties` is `(list (cons 'mine (lambda (&rest args) (if (car args) (note args)))))`
      When I evaluate `(yank)`
      Then the notes are `((7 2 4))`

    @observed
    Scenario: The function is called for the stretches that lack the property too
      Given I evaluate `(kill-new (concat "a" (propertize "bc" 'mine 7) "d"))`
      And `yank-handled-properties` is `(list (cons 'mine (lambda (&rest args) (note args))))`
      When I evaluate `(yank)`
      Then the notes are `((nil 1 2) (7 2 4) (nil 4 5))`

  Rule: yank-transform-functions change the text on its way in

    @since:29
    Scenario: Each gets the result of the one before
      Given I evaluate `(kill-new "ab")`
      And `yank-transform-functions` is `(list 'upcase (lambda (text) (concat text "c")))`
      When I evaluate `(yank)`
      Then the buffer contains "ABc"
      And `kill-ring` returns `("ab")`
