@needs:calc
Feature: Strings
  Manual: (calc) Strings

  Background:
    Given I evaluate `(require 'calc-ext)`

  Rule: With calc-display-strings, a vector of character codes is shown in quotes

    Scenario: The mode is off at first
      Then `(math-format-value '(vec 97 98))` returns `"[97, 98]"`

    Scenario Outline: Only integers from 0 to 255 make a string
      Given `calc-display-strings` is `t`
      Then `(math-format-value '<vector>)` returns `<result>`

      Examples:
        | vector                     | result                |
        | (vec 97 32 98)             | "\\"a b\\""           |
        | (vec (vec 97) (vec 98 99)) | "[\\"a\\", \\"bc\\"]" |
        | (vec 97 256)               | "[97, 256]"           |
        | (vec 97 -1)                | "[97, -1]"            |
        | (vec 97 (float 98 0))      | "[97, 98.]"           |

    Scenario: A quote, a backslash and a control character get a backslash
      Given `calc-display-strings` is `t`
      Then `(math-format-value '(vec 34 92 7 8 9 10 12 13 27 0 28 31 127))` returns the text:
        """
        "\"\\\a\b\t\n\f\r\e\^@\^\\\^_\^?"
        """

    @observed
    Scenario: A control character with no letter of its own is shown with a capital
      Given `calc-display-strings` is `t`
      Then `(math-format-value '(vec 34 92 7 8 9 10 12 13 27 0 1 28 31 127))` returns the text:
        """
        "\"\\\a\b\t\n\f\r\e\^@\^A\^\\\^_\^?"
        """

    @observed
    Scenario: An empty vector and the flat format keep their brackets
      Given `calc-display-strings` is `t`
      Then `(math-format-value '(vec))` returns `"[]"`
      And `(math-format-flat-expr '(vec 97 98) 0)` returns `"[97, 98]"`
