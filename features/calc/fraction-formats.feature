@needs:calc
Feature: Fraction Formats
  Manual: (calc) Fraction Formats

  Background:
    Given I evaluate `(require 'calc-ext)`

  Rule: One character separates numerator from denominator, and two split off the whole part as well

    Scenario Outline: Eight thirds under each choice of separators
      Given `calc-frac-format` is `'(<separators> nil)`
      Then `(math-format-number '(frac 8 3))` returns `<result>`

      Examples:
        | separators | result  |
        | ":"        | "8:3"   |
        | "/"        | "8/3"   |
        | "+/"       | "2+2/3" |
        | "::"       | "2:2:3" |

    @observed
    Scenario: The whole part is shown even when it is zero
      Given `calc-frac-format` is `'("+/" nil)`
      Then `(math-format-number '(frac -1 2))` returns `"-0+1/2"`

  Rule: With a denominator in the format, every denominator is shown as a multiple of it

    Scenario Outline: Under a denominator of ten, fractions and integers are widened
      Given `calc-frac-format` is `'(":" 10)`
      Then `(math-format-number '<number>)` returns `<result>`

      Examples:
        | number        | result  |
        | (frac 1 2)    | "5:10"  |
        | (frac 7 4)    | "35:20" |
        | (frac 3 10)   | "3:10"  |
        | 3             | "30:10" |
        | (float 15 -1) | "1.5"   |
