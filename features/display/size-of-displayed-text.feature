Feature: Size of Displayed Text
  Manual: (elisp) Size of Displayed Text

  Rule: string-width adds up the columns of a string, or of the part that substring would take

    Scenario: A wide character takes two columns, and a tab takes tab-width
      Then `(string-width "a漢b")` returns `4`
      And `(let ((tab-width 5)) (string-width "a\t"))` returns `6`

    Scenario: FROM and TO count characters, from the end if they are negative
      Then `(string-width "a漢bc" 2)` returns `2`
      And `(string-width "a漢bc" 0 2)` returns `3`
      And `(string-width "a漢bc" -3 -1)` returns `3`
