Feature: Predicates for Strings
  Manual: (elisp) Predicates for Strings

  Rule: stringp accepts only strings

    Scenario: The empty string counts, and other sequences do not
      Then `(mapcar #'stringp '("" "a" nil ?a a (?a) [?a]))` returns `(t t nil nil nil nil nil)`
      And `(stringp (symbol-name 'a))` returns `t`

  Rule: string-or-null-p accepts a string or nil

    Scenario: Other symbols and lists do not count
      Then `(mapcar #'string-or-null-p '("" "a" nil t (nil) ?a))` returns `(t t t nil nil nil)`
      And `(string-or-null-p [])` returns `nil`

  Rule: char-or-string-p accepts a string or a character

    Scenario: Symbols and floats do not count
      Then `(mapcar #'char-or-string-p '("" ?a 0 #x3fffff nil a 97.0))` returns `(t t t t nil nil nil)`

    @observed
    Scenario: An integer outside the character codes does not count
      Then `(mapcar #'char-or-string-p '(-1 #x400000 ?a))` returns `(nil nil t)`
