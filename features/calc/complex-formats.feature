@needs:calc
Feature: Complex Formats
  Manual: (calc) Complex Formats

  Background:
    Given I evaluate `(require 'calc-ext)`

  Rule: A rectangular complex number is shown as a pair, or as a sum with i or j

    Scenario: One number in each notation, blanks aside
      Then `(remove ?\s (math-format-number '(cplx 3 4)))` returns `"(3,4)"`
      When `calc-complex-format` is `'i`
      Then `(remove ?\s (math-format-number '(cplx 3 4)))` returns `"3+4i"`
      When `calc-complex-format` is `'j`
      Then `(remove ?\s (math-format-number '(cplx 3 4)))` returns `"3+4j"`

    @observed
    Scenario Outline: Blanks set off the parts in each notation
      Given `calc-complex-format` is `'<format>`
      Then `(math-format-number '(cplx 3 4))` returns `<result>`

      Examples:
        | format | result    |
        | nil    | "(3, 4)"  |
        | i      | "3 + 4 i" |
        | j      | "3 + 4 j" |

    @observed
    Scenario Outline: A sum leaves out a zero real part and a factor of one
      Given `calc-complex-format` is `'i`
      Then `(math-format-number '<number>)` returns `<result>`

      Examples:
        | number               | result    |
        | (cplx 3 -4)          | "3 - 4 i" |
        | (cplx 3 1)           | "3 + i"   |
        | (cplx 0 4)           | "4 i"     |
        | (cplx 0 -1)          | "-i"      |
        | (cplx 0 (float 1 0)) | "i"       |

    @observed
    Scenario: Inside a formula the sum gets parentheses as any other would
      Given `calc-complex-format` is `'i`
      Then `(math-format-value '(* 2 (cplx 3 -4)))` returns `"2 (3 - 4 i)"`
      And `(math-format-value '(+ (cplx 3 1) 2))` returns `"3 + i + 2"`

    Scenario: A polar number is unaffected
      Given `calc-complex-format` is `'i`
      Then `(remove ?\s (math-format-number '(polar 3 4)))` returns `"(3;4)"`
