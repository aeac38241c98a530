Feature: String Basics
  Manual: (elisp) String Basics

  Rule: A string is an array of characters, and a character is an integer
    Manual: (elisp) Strings and Characters

    Scenario: The elements come out as integers in order
      Then `(list (aref "abc" 0) (append "abc" nil) (+ ?a 1))` returns `(97 (97 98 99) 98)`
      And `(integerp (aref "é" 0))` returns `t`

  Rule: A string has one element for each character, and no terminator

    Scenario: A null character does not end the string
      Then `(list (length (string ?a 0 ?b)) (aref (string ?a 0 ?b) 2) (equal (string ?a 0 ?b) (string ?a 0 ?c)))` returns `(3 98 nil)`

    Scenario: A character beyond sixteen bits is one element
      Then `(list (length "a😀b") (aref "a😀b" 1) (aref "a😀b" 2))` returns `(3 128512 98)`

    Scenario: A combining accent is an element of its own
      Then `(length (string ?e #x301))` returns `2`

    Scenario: The place after the last character cannot be set
      Then `(aset (copy-sequence "ab") 2 ?c)` signals an error

  Rule: A string holds ASCII control characters, and no other modifiers but meta

    Scenario: Control characters ignore the case of the letter
      Then `(append "\C-a\C-A" nil)` returns `(1 1)`

    Scenario: A meta character is a code above 127
      Then `(list (aref "\M-a" 0) (multibyte-string-p "\M-a"))` returns `(225 nil)`

    Scenario: Hyper, super and other control characters do not fit
      Then `(string ?\H-a)` signals an error
      And `(string ?\s-a)` signals an error
      And `(string ?\C-%)` signals an error
