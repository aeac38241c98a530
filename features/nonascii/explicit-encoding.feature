Feature: Explicit Encoding
  Manual: (elisp) Explicit Encoding

  Rule: encode-coding-string returns the bytes of a text in a new unibyte string

    Scenario: The result is unibyte even for ASCII
      Then `(list (encode-coding-string "é" 'utf-8) (multibyte-string-p (encode-coding-string (string-to-multibyte "a") 'utf-8)))` returns `("\303\251" nil)`

    Scenario: Bytes are not encoded a second time
      Then `(list (encode-coding-string "\303\251" 'utf-8) (encode-coding-string (string ?é #x3fffe9) 'utf-8))` returns `("\303\251" "\303\251\351")`

    Scenario: The result is a copy when nothing changes
      Given `s` is `(string ?a)`
      Then `(eq s (encode-coding-string s 'utf-8))` returns `nil`

    Scenario: No properties are left for text-properties-at
      Then `(list (text-properties-at 0 (encode-coding-string #("a" 0 1 (p 1)) 'utf-8)) (text-properties-at 0 (encode-coding-string #("é" 0 1 (p 1)) 'utf-8)))` returns `(nil nil)`

    @observed
    Scenario: With NOCOPY a text that needs no change is returned itself
      Given `s` is `(string ?a)`
      Then `(list (eq s (encode-coding-string s 'utf-8 t)) (encode-coding-string "é" 'utf-8 t))` returns `(t "\303\251")`

    @observed
    Scenario: A nil coding system leaves the text as it is
      Then `(encode-coding-string "é" nil)` returns `"é"`

    @observed
    Scenario: An unknown coding system is an error
      Then `(encode-coding-string "a" 'no-such-coding)` signals `(coding-system-error no-such-coding)`

    @observed
    Scenario: With a buffer the bytes go there, and their number is returned
      Then `(encode-coding-string "é" 'utf-8 nil (current-buffer))` returns `2`
      And `(append (buffer-string) nil)` returns `(4194243 4194217)`

  Rule: decode-coding-string returns the text that some bytes stand for, in a new string

    Scenario: The bytes may be the raw bytes of a multibyte string
      Then `(list (decode-coding-string "\303\251" 'utf-8) (decode-coding-string (string-to-multibyte "\303\251") 'utf-8))` returns `("é" "é")`

    Scenario: Decoding makes a copy when nothing changes
      Given `s` is `(string ?a)`
      Then `(eq s (decode-coding-string s 'utf-8))` returns `nil`

    Scenario: Latin-1 text gets a charset property in place of the old ones
      Then `(decode-coding-string #("a\374" 0 2 (p 1)) 'latin-1)` returns `#("aü" 0 2 (charset iso-8859-1))`

    @erratum
    Scenario: UTF-8 text gets no property for text-properties-at
      Manual says: The decoded text gets a charset property.
      Emacs does: With utf-8 the properties are `nil`.

      Then `(text-properties-at 0 (decode-coding-string "\303\251" 'utf-8))` returns `nil`

    @observed
    Scenario: With NOCOPY, bytes that need no decoding are returned themselves
      Given `s` is `(string ?a)`
      Then `(list (eq s (decode-coding-string s 'utf-8 t)) (decode-coding-string "\303\251" 'utf-8 t))` returns `(t "é")`

    @observed
    Scenario: Decoded ASCII is multibyte, and decoded raw-text is not
      Then `(list (multibyte-string-p (decode-coding-string "a" 'utf-8)) (multibyte-string-p (decode-coding-string "\351" 'raw-text)))` returns `(t nil)`

    @observed
    Scenario: Characters that are no bytes pass through UTF-8
      Then `(decode-coding-string (concat "é" "\303\251") 'utf-8)` returns `"éé"`

  Rule: decode-coding-string with a buffer inserts the text after point there, and returns its length

    Scenario: Point stays in front of the text
      Given a buffer containing "ab"
      And point is at 2
      Then `(decode-coding-string "\303\251x" 'utf-8 nil (current-buffer))` returns `2`
      And `(list (buffer-string) (point))` returns `("aéxb" 2)`

    Scenario: After set-buffer-multibyte to nil the buffer gets the internal bytes
      When I evaluate `(set-buffer-multibyte nil)`
      And I evaluate `(decode-coding-string "\351" 'latin-1 nil (current-buffer))`
      Then `(append (buffer-string) nil)` returns `(195 169)`

  Rule: Encoding and decoding set last-coding-system-used to the coding system that was used

    Scenario: A detected line end is part of the name
      Then `(progn (decode-coding-string "a\r\n" 'utf-8) last-coding-system-used)` returns `utf-8-dos`
      And `(progn (decode-coding-string "\303\251\r" 'utf-8) last-coding-system-used)` returns `utf-8-mac`

    Scenario: Encoding sets the variable too
      Then `(progn (encode-coding-string "é" 'utf-8-dos) last-coding-system-used)` returns `utf-8-dos`

    @observed
    Scenario: An alias is kept unless something was detected
      Then `(progn (decode-coding-string "\351" 'latin-1) last-coding-system-used)` returns `latin-1`
      And `(progn (decode-coding-string "\351\n" 'latin-1) last-coding-system-used)` returns `iso-latin-1-unix`

  Rule: Decoding with undecided detects the encoding, and the line ends unless a variant fixes them

    Scenario: UTF-8 with DOS line ends is recognized
      Then `(list (decode-coding-string "\303\251\342\202\254\r\n" 'undecided) last-coding-system-used)` returns `("é€\n" utf-8-dos)`

    Scenario: A variant keeps its own line ends
      Then `(list (decode-coding-string "\303\251\342\202\254\r\n" 'undecided-unix) (decode-coding-string "a\r\n" 'undecided))` returns `("é€\r\n" "a\n")`

  Rule: encode-coding-region replaces a part of the buffer by its bytes, or sends them elsewhere

    Scenario: The bytes replace the region as raw bytes, and are counted
      Given a buffer containing "éé€"
      Then `(encode-coding-region 2 3 'utf-8)` returns `2`
      And `(append (buffer-string) nil)` returns `(233 4194243 4194217 8364)`

    Scenario: The destination t gives a unibyte string
      Given a buffer containing "aé\n"
      Then `(list (encode-coding-region 2 4 'latin-1-dos t) (buffer-string))` returns `("\351\r\n" "aé\n")`

    Scenario: Another buffer gets the bytes after its point, as set-buffer shows
      Given a buffer containing "é"
      And a buffer `other` containing "x"
      Then `(list (encode-coding-region 1 2 'utf-8 other) (buffer-string))` returns `(2 "é")`
      And `(progn (set-buffer other) (list (append (buffer-string) nil) (point)))` returns `((120 4194243 4194217) 2)`

    @observed
    Scenario: A region outside the buffer is an error
      Then `(encode-coding-region 1 5 'utf-8)` signals `args-out-of-range`

  Rule: decode-coding-region replaces bytes in the buffer by their text, or sends it elsewhere

    Scenario: The text replaces the region, and its characters are counted
      When I evaluate `(insert "a\303\251\r\nb")`
      Then `(decode-coding-region 2 6 'utf-8)` returns `2`
      And `(buffer-string)` returns `"aé\nb"`

    Scenario: The destination t gives a multibyte string
      When I evaluate `(insert "a\351")`
      Then `(list (decode-coding-region 1 3 'latin-1 t) (append (buffer-string) nil))` returns `(#("aé" 0 2 (charset iso-8859-1)) (97 4194281))`

    Scenario: Another buffer gets the text after its point, as set-buffer shows
      Given a buffer `other` containing "x"
      When I evaluate `(insert "\303\251")`
      Then `(list (decode-coding-region 1 3 'utf-8 other) (length (buffer-string)))` returns `(1 2)`
      And `(progn (set-buffer other) (list (buffer-string) (point)))` returns `("xé" 2)`

    @erratum
    Scenario: With the same buffer as destination the region is replaced
      Manual says: The text is inserted after point in a destination buffer, and point does not move.
      Emacs does: When that is the current buffer, the text replaces the region, which leaves `"é"`.

      When I evaluate `(insert "\303\251")`
      Then `(decode-coding-region 1 3 'utf-8 (current-buffer))` returns `1`
      And `(list (append (buffer-string) nil) (point))` returns `((233) 2)`

    @observed
    Scenario: Markers on the edges stay there, and point inside goes to the start
      When I evaluate `(insert "a\303\251bc")`
      And `edges` is `(list (copy-marker 2 t) (copy-marker 5))`
      And point is at 4
      And I evaluate `(decode-coding-region 5 2 'utf-8)`
      Then `(list (mapcar #'+ edges) (point))` returns `((2 4) 2)`
