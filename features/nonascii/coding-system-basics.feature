Feature: Coding System Basics
  Manual: (elisp) Coding System Basics

  Rule: The variants -unix, -dos and -mac write a newline as LF, as CR LF and as CR

    Scenario: UTF-8 has each kind of line end
      Then `(mapcar (lambda (c) (encode-coding-string "é\nb\n" c)) '(utf-8-unix utf-8-dos utf-8-mac))` returns `("\303\251\nb\n" "\303\251\r\nb\r\n" "\303\251\rb\r")`

    Scenario: Latin-1 has each kind of line end
      Then `(mapcar (lambda (c) (encode-coding-string "é\nb\n" c)) '(latin-1-unix latin-1-dos latin-1-mac))` returns `("\351\nb\n" "\351\r\nb\r\n" "\351\rb\r")`

    Scenario: Plain ASCII has its line ends converted too
      Then `(mapcar (lambda (c) (encode-coding-string "a\n" c)) '(us-ascii-dos raw-text-mac utf-8-dos))` returns `("a\r\n" "a\r" "a\r\n")`

    @observed
    Scenario: A carriage return in the text is written as it is
      Then `(encode-coding-string "a\r\n" 'utf-8-dos)` returns `"a\r\r\n"`

  Rule: Decoding with a variant turns only its own kind of line end into a newline

    Scenario: The Unix variant keeps every carriage return
      Then `(decode-coding-string "a\r\nb\r" 'utf-8-unix)` returns `"a\r\nb\r"`

    Scenario: The DOS variant drops the return before a linefeed
      Then `(list (decode-coding-string "a\r\nb\r\n" 'utf-8-dos) (decode-coding-string "\351\r\n" 'latin-1-dos))` returns `("a\nb\n" "é\n")`

    Scenario: The Mac variant turns each return into a newline
      Then `(list (decode-coding-string "a\rb\r" 'utf-8-mac) (decode-coding-string "\351\r" 'latin-1-mac))` returns `("a\nb\n" "é\n")`

    @observed
    Scenario: The DOS variant keeps a lone return and a lone linefeed
      Then `(decode-coding-string "a\rb\nc\r\r\n\r" 'utf-8-dos)` returns `"a\rb\nc\r\n\r"`

  Rule: A base coding system decodes the line ends that it finds in the data

    Scenario: Each of the three kinds is recognized
      Then `(mapcar (lambda (s) (decode-coding-string s 'utf-8)) '("a\nb\n" "a\r\nb\r\n" "a\rb\r"))` returns `("a\nb\n" "a\nb\n" "a\nb\n")`

    Scenario: Latin-1 and raw-text recognize them too
      Then `(list (decode-coding-string "\351\r\n" 'latin-1) (decode-coding-string "\351\r\n" 'raw-text))` returns `("é\n" "\351\n")`

    @observed
    Scenario: One bare linefeed makes the whole text Unix
      Then `(mapcar (lambda (s) (decode-coding-string s 'utf-8)) '("a\r\nb\r\nc\n" "a\rb\n"))` returns `("a\r\nb\r\nc\n" "a\rb\n")`

    @observed
    Scenario: A bare return among DOS line ends is kept
      Then `(decode-coding-string "a\rb\r\n" 'utf-8)` returns `"a\rb\n"`

  Rule: utf-8 writes a character in one to four bytes, and reads them back

    Scenario: The first and last code of each length are encoded
      Then `(mapcar (lambda (c) (append (encode-coding-string (string c) 'utf-8) nil)) '(0 127 128 #x7ff #x800 #xffff #x10000 #x10ffff))` returns `((0) (127) (194 128) (223 191) (224 160 128) (239 191 191) (240 144 128 128) (244 143 191 191))`

    Scenario: Sequences of each length are decoded
      Then `(append (decode-coding-string "a\302\200\337\277\340\240\200\357\277\277\360\220\200\200\364\217\277\277" 'utf-8) nil)` returns `(97 128 2047 2048 65535 65536 1114111)`

    Scenario: Invalid bytes survive decoding and encoding again
      Then `(encode-coding-string (decode-coding-string "\377a\303\300\200\342\202" 'utf-8-unix) 'utf-8-unix)` returns `"\377a\303\300\200\342\202"`

    @observed
    Scenario: A stray or unfinished sequence becomes raw bytes
      Then `(append (decode-coding-string "\200\342\202a\303\251\303" 'utf-8) nil)` returns `(4194176 4194274 4194178 97 233 4194243)`

    @observed
    Scenario: Overlong sequences and surrogates become raw bytes
      Then `(mapcar (lambda (s) (append (decode-coding-string s 'utf-8) nil)) '("\300\200" "\340\200\200" "\355\240\200"))` returns `((4194240 4194176) (4194272 4194176 4194176) (4194285 4194208 4194176))`

    @observed
    Scenario: Surrogates and codes beyond Unicode are encoded all the same
      Then `(encode-coding-string (string #xd800 #x110000) 'utf-8)` returns `"\355\240\200\364\220\200\200"`

  Rule: utf-8-with-signature writes a byte order mark and drops one, which utf-8 does not

    @observed
    Scenario: The mark is written once, even for no text
      Then `(list (encode-coding-string "é" 'utf-8-with-signature) (encode-coding-string "" 'utf-8-with-signature) (encode-coding-string "a\n" 'utf-8-with-signature-dos))` returns `("\357\273\277\303\251" "\357\273\277" "\357\273\277a\r\n")`

    @observed
    Scenario: Only one mark at the start is dropped, if there is one
      Then `(mapcar (lambda (s) (append (decode-coding-string s 'utf-8-with-signature) nil)) '("\357\273\277a" "a" "\357\273\277\357\273\277"))` returns `((97) (97) (65279))`

    @observed
    Scenario: Plain utf-8 keeps the mark as a character
      Then `(append (decode-coding-string "\357\273\277a" 'utf-8) nil)` returns `(65279 97)`

  Rule: latin-1 maps the first 256 characters to the bytes of the same codes

    Scenario: Each character is written as one byte
      Then `(encode-coding-string (string ?a 160 ?é 255) 'iso-8859-1)` returns `"a\240\351\377"`

    Scenario: The bytes from 128 to 159 are not those of Windows
      Then `(append (decode-coding-string "\200\237\240\377" 'latin-1) nil)` returns `(128 159 160 255)`

    Scenario: A UTF-8 sequence is read as separate letters
      Then `(decode-coding-string "\303\251" 'latin-1)` returns `"Ã©"`

    @observed
    Scenario: A character that it lacks is written as a space
      Then `(encode-coding-string (string ?a 256 ?€) 'latin-1)` returns `"a  "`

  Rule: us-ascii converts only ASCII characters

    @observed
    Scenario: Another character is written as a question mark
      Then `(encode-coding-string "aé€" 'us-ascii)` returns `"a??"`

    @observed
    Scenario: A high byte is read as a raw byte
      Then `(append (decode-coding-string "a\351" 'us-ascii) nil)` returns `(97 4194281)`

  Rule: raw-text converts no characters, and binary or no-conversion no line ends either

    Scenario: Raw-byte characters are written as single bytes
      Then `(encode-coding-string (string ?a #x3fffe9) 'raw-text)` returns `"a\351"`

    Scenario: Bytes that would be UTF-8 are left alone
      Then `(list (length (decode-coding-string "\303\251" 'raw-text)) (length (decode-coding-string "\303\251" 'binary)))` returns `(2 2)`

    Scenario: Carriage returns are kept without conversion
      Then `(mapcar (lambda (c) (decode-coding-string "a\r\n" c)) '(binary no-conversion raw-text-unix raw-text))` returns `("a\r\n" "a\r\n" "a\r\n" "a\n")`

    Scenario: Other characters are written in their internal bytes
      Then `(list (encode-coding-string "é\n" 'raw-text-dos) (encode-coding-string "é\n" 'binary))` returns `("\303\251\r\n" "\303\251\n")`

  Rule: utf-8-emacs carries every character, and emacs-internal is its Unix variant

    Scenario: A code beyond Unicode makes the round trip
      Then `(append (decode-coding-string (encode-coding-string (string ?é #x200000) 'utf-8-emacs) 'utf-8-emacs) nil)` returns `(233 2097152)`

    Scenario: Only the base system detects line ends
      Then `(list (decode-coding-string "a\r\n" 'utf-8-emacs) (decode-coding-string "a\r\n" 'emacs-internal))` returns `("a\n" "a\r\n")`

  Rule: coding-system-get gives the MIME name of a coding system

    Scenario: An alias or variant has the name of its base
      Then `(mapcar (lambda (c) (coding-system-get c :mime-charset)) '(iso-latin-1 latin-1-dos utf-8))` returns `(iso-8859-1 iso-8859-1 utf-8)`

    @observed
    Scenario: raw-text has no such name
      Then `(coding-system-get 'raw-text :mime-charset)` returns `nil`

  Rule: coding-system-aliases lists the names of a coding system

    @observed
    Scenario: The proper name comes first, whichever is asked for
      Then `(list (coding-system-aliases 'latin-1) (coding-system-aliases 'binary))` returns `((iso-latin-1 iso-8859-1 latin-1) (no-conversion binary))`

    @observed
    Scenario: A variant has variants as its aliases
      Then `(list (coding-system-aliases 'latin-1-dos) (coding-system-aliases 'emacs-internal))` returns `((iso-latin-1-dos iso-8859-1-dos latin-1-dos) (utf-8-emacs-unix emacs-internal))`

  Rule: coding-system-p and check-coding-system accept the names of coding systems, and nil
    Manual: (elisp) Lisp and Coding Systems

    Scenario: coding-system-p takes bases, aliases and variants
      Then `(mapcar #'coding-system-p '(utf-8 latin-1 utf-8-dos nil no-such-coding "utf-8"))` returns `(t t t t nil nil)`

    Scenario: check-coding-system returns a valid name as it is
      Then `(mapcar #'check-coding-system '(latin-1 utf-8-mac nil))` returns `(latin-1 utf-8-mac nil)`

    Scenario: check-coding-system signals for an unknown name
      Then `(check-coding-system 'no-such-coding)` signals `coding-system-error`

  Rule: coding-system-eol-type gives a number for a fixed line end, and otherwise the three variants
    Manual: (elisp) Lisp and Coding Systems

    Scenario: Unix, DOS and Mac are numbered in that order
      Then `(mapcar #'coding-system-eol-type '(utf-8-unix latin-1-dos raw-text-mac binary))` returns `(0 1 2 0)`

    Scenario: A base system gives a vector
      Then `(coding-system-eol-type 'utf-8)` returns `[utf-8-unix utf-8-dos utf-8-mac]`

    @erratum
    Scenario: The variants of an alias have their proper names
      Manual says: The value for latin-1 is a vector of latin-1-unix, latin-1-dos and latin-1-mac.
      Emacs does: It returns `[iso-latin-1-unix iso-latin-1-dos iso-latin-1-mac]`.

      Then `(coding-system-eol-type 'latin-1)` returns `[iso-latin-1-unix iso-latin-1-dos iso-latin-1-mac]`

    @observed
    Scenario: An unknown name gives nil, and coding-system-base strips a variant
      Then `(list (coding-system-eol-type 'no-such-coding) (coding-system-base 'latin-1-dos))` returns `(nil iso-latin-1)`
