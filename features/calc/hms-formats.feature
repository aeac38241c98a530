@needs:calc
Feature: HMS Formats
  Manual: (calc) HMS Formats

  Background:
    Given I evaluate `(require 'calc-ext)`

  Rule: The marks after hours, minutes and seconds can be chosen

    Scenario: By default the marks are @, an apostrophe and a double quote
      Then `(math-format-number '(hms 23 30 (float 1575 -2)))` returns `"23@ 30' 15.75\""`

    Scenario: Letters can take the place of the marks
      Given `calc-hms-format` is `"%sh%sm%ss"`
      Then `(math-format-number '(hms 23 30 15))` returns `"23h30m15s"`

    @observed
    Scenario: A negative form has one sign, in front
      Given `calc-hms-format` is `"%sh%sm%ss"`
      Then `(math-format-number '(hms -23 -30 -15))` returns `"-23h30m15s"`

    @observed
    Scenario: Hours and minutes ignore a fixed denominator
      Given `calc-frac-format` is `'(":" 4)`
      Then `(math-format-number '(hms 1 2 3))` returns `"1@ 2' 12:4\""`
