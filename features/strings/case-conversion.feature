Feature: Case Conversion
  Manual: (elisp) Case Conversion

  Rule: downcase and upcase convert the letters of a string, or one character

    Scenario: Letters change and other characters stay
      Then `(list (downcase "Hello, WORLD 1@[") (upcase "Hello, world 1{"))` returns `("hello, world 1@[" "HELLO, WORLD 1{")`

    Scenario: A character gives a character
      Then `(list (downcase ?A) (downcase ?a) (downcase ?1) (upcase ?a) (upcase ?A) (upcase ?{))` returns `(97 97 49 65 65 123)`

    Scenario: Letters of other scripts are converted too
      Then `(list (upcase "éжω") (downcase "ÉЖΩ") (upcase ?ÿ) (downcase #x10400))` returns `("ÉЖΩ" "éжω" 376 66600)`

    Scenario: The result is a new string, and the argument stays
      Given `s` is `(string ?a ?b)`
      Then `(list (upcase s) (capitalize s) (eq s (downcase s)) s)` returns `("AB" "Ab" nil "ab")`

    @observed
    Scenario: Properties and modifier bits are kept
      Then `(list (upcase #("ab" 0 1 (p 1))) (eq (upcase ?\M-a) ?\M-A))` returns `(#("AB" 0 1 (p 1)) t)`

    @observed
    Scenario: The high bytes of a unibyte string are no letters
      Then `(upcase "a\351")` returns `"A\351"`

    @observed
    Scenario: A symbol is the wrong type
      Then `(upcase 'a)` signals `(wrong-type-argument char-or-string-p a)`

  Rule: capitalize puts the first character of each word in upper case, and the rest in lower case

    Scenario: Punctuation separates words, and digits do not
      Then `(capitalize "hELLO wORLD, foo-bar 2ND éTÉ")` returns `"Hello World, Foo-Bar 2nd Été"`

    @observed
    Scenario: An apostrophe or underscore starts a new word
      Then `(capitalize "don't a_b")` returns `"Don'T A_B"`

    Scenario: A character is put in upper case
      Then `(list (capitalize ?a) (capitalize ?A) (capitalize ?1))` returns `(65 65 49)`

    @own-process
    Scenario: The words are those of the syntax table, which modify-syntax-entry changes
      When I evaluate `(modify-syntax-entry ?- "w")`
      And I evaluate `(modify-syntax-entry ?x ".")`
      Then `(list (capitalize "a-b axb") (upcase-initials "a-b axb"))` returns `("A-b AxB" "A-b AxB")`

  Rule: upcase-initials puts the first character of each word in upper case, and leaves the rest

    Scenario: Upper case inside a word stays
      Then `(upcase-initials "hELLO wOrld foo-bar 2nd")` returns `"HELLO WOrld Foo-Bar 2nd"`

    Scenario: upcase-initials puts a character in upper case
      Then `(list (upcase-initials ?a) (upcase-initials ?A))` returns `(65 65)`

  Rule: case-symbols-as-words makes symbol constituents part of a word for capitalize and upcase-initials

    @since:30
    Scenario: A hyphen then starts no word, but a period does
      Then `(let ((case-symbols-as-words t)) (list (capitalize "a-B.c") (upcase-initials "a-b.c")))` returns `("A-b.C" "A-b.C")`
      And `(capitalize "a-B.c")` returns `"A-B.C"`

  Rule: In a string, upcase and its kin follow Unicode's special rules, which may change the length

    Scenario: One letter can become two
      Then `(list (upcase "aßﬂ") (capitalize "ﬂy") (append (downcase "İ") nil))` returns `("ASSFL" "Fly" (105 775))`

    Scenario: A single character cannot grow
      Then `(list (upcase ?ﬂ) (upcase "ﬂ"))` returns `(64258 "FL")`

    @observed
    Scenario: A capital sigma at the end of a word becomes the final one
      Then `(list (downcase "ΣΑΣ ΣΑΣΑ Σ") (downcase ?Σ))` returns `("σας σασα σ" 963)`

    @erratum
    Scenario: A digraph has a title case of its own
      Manual says: For a character, capitalize does the same as upcase.
      Emacs does: For ǆ it gives `453`, and upcase gives 452.

      Then `(list (capitalize ?ǆ) (upcase ?ǆ))` returns `(453 452)`
