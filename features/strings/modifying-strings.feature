Feature: Modifying Strings
  Manual: (elisp) Modifying Strings

  Rule: aset stores a character into a string, at an index that counts characters

    Scenario: Every reference sees the change
      Given `s` is `(string ?a ?b)`
      And `same` is `s`
      When I evaluate `(aset s 1 ?x)`
      Then `same` returns `"ax"`

    Scenario: A character of another byte length takes the same place
      Given `s` is `(string ?é ?b ?€ ?d)`
      When I evaluate `(aset s 1 ?😀)`
      And I evaluate `(aset s 2 ?c)`
      Then `s` returns `"é😀cd"`

    Scenario: An ASCII string becomes multibyte when it must
      Given `s` is `(make-string 2 ?a)`
      When I evaluate `(aset s 0 ?€)`
      Then `(list s (multibyte-string-p s))` returns `("€a" t)`

  Rule: clear-string fills a string with null characters, and makes it unibyte

    Scenario: No character of the text is left
      Given `s` is `(string ?a ?b)`
      When I evaluate `(clear-string s)`
      Then `(list (aref s 0) (eq (length s) 0) (apply #'+ (append s nil)))` returns `(0 nil 0)`

    Scenario: A multibyte string becomes unibyte
      Given `s` is `(string ?é)`
      When I evaluate `(clear-string s)`
      Then `(list (multibyte-string-p s) (apply #'+ (append s nil)))` returns `(nil 0)`

    @observed
    Scenario: There is a null for each byte, and the value is nil
      Given `s` is `(string ?a ?€)`
      Then `(list (clear-string s) (length s))` returns `(nil 4)`
