Feature: Examining Text Near Point
  Manual: (elisp) Near Point

  Background:
    Given a buffer containing "ab\ncd"

  Rule: The characters beside point are nil, or 0, at the edges

    Scenario Outline: Looking to both sides
      Given point is at <position>
      Then `(list (char-before) (char-after))` returns `<or nil>`
      And `(list (preceding-char) (following-char))` returns `<or zero>`

      Examples:
        | position | or nil   | or zero |
        | 1        | (nil ?a) | (0 ?a)  |
        | 2        | (?a ?b)  | (?a ?b) |
        | 6        | (?d nil) | (?d 0)  |

  Rule: Four predicates tell whether point is at an end of the buffer or of a line

    Scenario Outline: Asking where point is
      Given point is at <position>
      Then `(list (bobp) (bolp) (eolp) (eobp))` returns `<answers>`

      Examples:
        | position | answers           |
        | 1        | (t t nil nil)     |
        | 2        | (nil nil nil nil) |
        | 3        | (nil nil t nil)   |
        | 4        | (nil t nil nil)   |
        | 6        | (nil nil t t)     |
