Feature: Character Codes
  Manual: (elisp) Character Codes

  Rule: characterp accepts the integers from 0 to #x3FFFFF

    Scenario: Both ends count, and their outer neighbours do not
      Then `(mapcar #'characterp '(-1 0 #x3fffff #x400000))` returns `(nil t t nil)`

    Scenario: Surrogates and codes beyond Unicode are characters
      Then `(mapcar #'characterp '(#xd800 #xffff #x110000))` returns `(t t t)`

    Scenario: Floats, strings and codes with modifiers are not
      Then `(mapcar #'characterp '(97.0 "a" nil ?\M-a 100000000000000000000))` returns `(nil nil nil nil nil)`

  Rule: max-char gives the largest character code

    Scenario: The largest code is that of the last raw byte
      Then `(max-char)` returns `4194303`
      And `(characterp (1+ (max-char)))` returns `nil`

    @since:29
    Scenario: With an argument it is the largest in Unicode
      Then `(list (max-char t) (max-char nil))` returns `(1114111 4194303)`

  Rule: char-from-name gives the character that has a Unicode name

    Scenario: Names are known in every plane
      Then `(mapcar #'char-from-name '("LATIN SMALL LETTER A" "EURO SIGN" "HANGUL SYLLABLE GA" "GRINNING FACE"))` returns `(97 8364 44032 128512)`

    Scenario: Case matters unless the second argument says otherwise
      Then `(list (char-from-name "euro sign") (char-from-name "Euro sign" t))` returns `(nil 8364)`

    Scenario: An unknown or partial name gives nil
      Then `(mapcar #'char-from-name '("NO SUCH LETTER" "EURO" ""))` returns `(nil nil nil)`

    @observed
    Scenario: Ideographs are named by their code, and controls by their old names
      Then `(mapcar #'char-from-name '("CJK IDEOGRAPH-4E01" "LINE FEED (LF)"))` returns `(19969 10)`

  Rule: char-to-name gives the Unicode name of a character

    @since:30
    Scenario: The name is in upper case
      Then `(mapcar #'char-to-name '(?a ?€ #x1f600))` returns `("LATIN SMALL LETTER A" "EURO SIGN" "GRINNING FACE")`

    @since:30
    Scenario: What has no name or is no character gives nil
      Then `(mapcar #'char-to-name '(#xe000 #x3fffff -1 "a"))` returns `(nil nil nil nil)`

  Rule: get-byte gives the byte at a position of the buffer, or an index of a string

    Scenario: A raw byte gives its eight-bit code
      When I evaluate `(insert (string ?a #x3fffe9))`
      Then `(list (get-byte 1) (get-byte 2))` returns `(97 233)`

    Scenario: After set-buffer-multibyte to nil every position has a byte
      Given a buffer containing "é"
      When I evaluate `(set-buffer-multibyte nil)`
      Then `(list (get-byte 1) (get-byte 2))` returns `(195 169)`

    Scenario: A string of either representation can be given
      Then `(list (get-byte 0 "a\351") (get-byte 1 "a\351") (get-byte 1 (string ?é #x3fff80)))` returns `(97 233 128)`

    Scenario: Any other character is an error
      Given a buffer containing "é"
      Then `(get-byte 1)` signals an error
      And `(get-byte 0 "€")` signals an error

    @observed
    Scenario: Without a position it looks at point, or at the start of the string
      Given a buffer containing "abc"
      And point is at 2
      Then `(list (get-byte) (get-byte nil "xy"))` returns `(98 120)`

    @observed
    Scenario: A place past the end is out of range
      Then `(get-byte 1 "a")` signals `(args-out-of-range "a" 1)`
      And `(get-byte 5)` signals `args-out-of-range`
