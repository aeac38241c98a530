Feature: Converting Representations
  Manual: (elisp) Converting Representations

  Rule: Unibyte text that is joined with multibyte text becomes multibyte, its high bytes as raw bytes

    Scenario: A high byte does not become a Latin-1 letter
      Then `(append (concat "\351" "é") nil)` returns `(4194281 233)`

    Scenario: Two halves of a UTF-8 sequence do not merge
      Then `(append (concat "\303" "\251" "é") nil)` returns `(4194243 4194217 233)`

    Scenario: Unibyte strings alone stay unibyte
      Then `(multibyte-string-p (concat "a" "\351"))` returns `nil`

  Rule: Inserted text takes the representation of the buffer

    Scenario: Bytes become raw bytes in a multibyte buffer
      When I evaluate `(insert "a\351")`
      Then `(append (buffer-string) nil)` returns `(97 4194281)`

    Scenario: After set-buffer-multibyte to nil a character keeps its low eight bits
      When I evaluate `(set-buffer-multibyte nil)`
      And I evaluate `(insert (string ?a ?é ?€ #x3fffc8))`
      Then `(list (append (buffer-string) nil) enable-multibyte-characters)` returns `((97 233 172 200) nil)`

  Rule: string-to-multibyte turns each high byte into a raw-byte character

    Scenario: Bytes are not decoded on the way
      Then `(append (string-to-multibyte "a\200\303\251\377") nil)` returns `(97 4194176 4194243 4194217 4194303)`

    Scenario: ASCII text becomes multibyte too
      Then `(multibyte-string-p (string-to-multibyte (unibyte-string 97)))` returns `t`

    Scenario: A multibyte string is returned itself
      Given `s` is `(string ?é)`
      Then `(eq s (string-to-multibyte s))` returns `t`

    Scenario: The new string has no properties for text-properties-at
      Then `(text-properties-at 0 (string-to-multibyte #("\351" 0 1 (p 1))))` returns `nil`

  Rule: string-to-unibyte turns raw-byte characters back into bytes, and rejects other characters beyond ASCII

    Scenario: A round trip gives the original bytes
      Then `(string-to-unibyte (string-to-multibyte "a\200\377"))` returns `"a\200\377"`

    Scenario: A unibyte string is returned itself
      Given `s` is `(unibyte-string 200)`
      Then `(eq s (string-to-unibyte s))` returns `t`

    Scenario: Even a Latin-1 letter is an error
      Then `(string-to-unibyte "aé")` signals an error

    @observed @since:30
    Scenario: The message gives the index of the character
      Then `(string-to-unibyte "aé")` signals `(error "Cannot convert character at index 1 to unibyte")`

    @observed @until:28
    Scenario: The message counts the characters before it
      Then `(string-to-unibyte "aé")` signals `(error "Can’t convert the 1th character to unibyte")`

  Rule: byte-to-string makes a unibyte string of one byte

    Scenario: The whole range of bytes is accepted
      Then `(list (byte-to-string 97) (byte-to-string 255) (length (byte-to-string 0)) (multibyte-string-p (byte-to-string 233)))` returns `("a" "\377" 1 nil)`

    Scenario: Anything else is an error
      Then `(byte-to-string 256)` signals an error
      And `(byte-to-string -1)` signals an error
      And `(byte-to-string "a")` signals an error

  Rule: multibyte-char-to-unibyte gives the byte of an ASCII or raw-byte character, and otherwise -1

    Scenario: Raw bytes come back to 128 through 255
      Then `(mapcar #'multibyte-char-to-unibyte '(0 127 #x3fff80 #x3fffff))` returns `(0 127 128 255)`

    Scenario: Other characters have no byte
      Then `(mapcar #'multibyte-char-to-unibyte '(256 ?€ #x3fff7f))` returns `(-1 -1 -1)`

    @erratum
    Scenario: A Latin-1 character keeps its code
      Manual says: A character that is neither ASCII nor eight-bit gives -1.
      Emacs does: It returns `233` for é, and likewise for every code below 256.

      Then `(multibyte-char-to-unibyte ?é)` returns `233`

  Rule: unibyte-char-to-multibyte gives the character that stands for a byte in multibyte text

    Scenario: ASCII stays, and high bytes become raw bytes
      Then `(mapcar #'unibyte-char-to-multibyte '(0 127 128 255))` returns `(0 127 4194176 4194303)`

    @observed
    Scenario: A code above 255 is an error
      Then `(unibyte-char-to-multibyte 256)` signals `(error "Not a unibyte character: 256")`
