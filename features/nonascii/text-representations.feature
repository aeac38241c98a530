Feature: Text Representations
  Manual: (elisp) Text Representations

  Rule: multibyte-string-p tells whether an object is a multibyte string

    Scenario: Characters beyond ASCII need a multibyte string, and bytes do not
      Then `(mapcar #'multibyte-string-p (list "é" (unibyte-string 233) (string-to-multibyte "a")))` returns `(t nil t)`

    Scenario: Other objects give nil without an error
      Then `(mapcar #'multibyte-string-p '(nil 233 [233]))` returns `(nil nil nil)`

  Rule: string-bytes counts the bytes of a string, from one to five for each character of a multibyte one

    Scenario: Each length of UTF-8 begins at its own code
      Then `(mapcar (lambda (c) (string-bytes (string c))) '(0 127 128 #x7ff #x800 #xffff #x10000 #x10ffff))` returns `(1 1 2 2 3 3 4 4)`

    Scenario: Bytes outnumber the characters of a multibyte string
      Then `(list (string-bytes "aé€") (length "aé€") (string-bytes ""))` returns `(6 3 0)`

    Scenario: A unibyte string has a byte for each element
      Then `(string-bytes (unibyte-string 97 200 255))` returns `3`

    @observed
    Scenario: The codes beyond Unicode take four or five bytes, and a raw byte two
      Then `(mapcar (lambda (c) (string-bytes (string c))) '(#x1fffff #x200000 #x3fff7f #x3fff80))` returns `(4 5 5 2)`

  Rule: unibyte-string makes a unibyte string of its arguments

    Scenario: High bytes stay single bytes
      Given `s` is `(unibyte-string 97 195 169 255)`
      Then `(list (append s nil) (multibyte-string-p s))` returns `((97 195 169 255) nil)`

    Scenario: No argument gives the empty string
      Then `(unibyte-string)` returns `""`

    @observed
    Scenario: A number that is no byte is out of range
      Then `(unibyte-string 256)` signals `(args-out-of-range 256 0 255)`
      And `(unibyte-string -1)` signals `(args-out-of-range -1 0 255)`
      And `(unibyte-string 'a)` signals `(wrong-type-argument integerp a)`

  Rule: enable-multibyte-characters shows the buffer's representation, which only set-buffer-multibyte changes

    Scenario: The variable follows the function
      Then `(list enable-multibyte-characters (progn (set-buffer-multibyte nil) enable-multibyte-characters))` returns `(t nil)`

    Scenario: Setting the variable is an error
      Then `(setq enable-multibyte-characters nil)` signals an error

  Rule: position-bytes gives the byte position of a buffer position, counting from 1

    Scenario: Each character counts for its bytes
      Given a buffer containing "aé€b"
      Then `(mapcar #'position-bytes '(1 2 3 4 5))` returns `(1 2 4 7 8)`

    Scenario: A position outside the buffer gives nil
      Given a buffer containing "é"
      Then `(mapcar #'position-bytes '(0 2 3))` returns `(nil 3 nil)`

  Rule: byte-to-position gives the position of the character that holds a byte

    Scenario: All bytes of one character give its position
      Given a buffer containing "aé€b"
      Then `(mapcar #'byte-to-position '(1 2 3 4 5 6 7 8))` returns `(1 2 2 3 3 3 4 5)`

    Scenario: A byte outside the buffer gives nil
      Given a buffer containing "é"
      Then `(mapcar #'byte-to-position '(0 3 4))` returns `(nil 2 nil)`

  Rule: bufferpos-to-filepos gives the offset from 0 that a position has in a file of some coding system

    Scenario: The encoding decides how long a character is
      Given a buffer containing "aéb"
      Then `(list (bufferpos-to-filepos 1 'exact 'utf-8-unix) (bufferpos-to-filepos 3 'exact 'utf-8-unix) (bufferpos-to-filepos 3 'exact 'latin-1-unix))` returns `(0 3 2)`

    Scenario: DOS line ends and a signature take bytes too
      Given a buffer containing "a\nb\nc"
      Then `(list (bufferpos-to-filepos 5 'exact 'utf-8-dos) (bufferpos-to-filepos 5 'exact 'utf-8-with-signature-unix))` returns `(6 7)`

  Rule: filepos-to-bufferpos gives the position that belongs to an offset in such a file

    Scenario: The encoding decides where an offset falls
      Given a buffer containing "aébc"
      Then `(list (filepos-to-bufferpos 0 'exact 'utf-8-unix) (filepos-to-bufferpos 3 'exact 'utf-8-unix) (filepos-to-bufferpos 3 'exact 'latin-1-unix))` returns `(1 3 4)`

    Scenario: The carriage returns of DOS are discounted
      Given a buffer containing "a\nb\ncd"
      Then `(filepos-to-bufferpos 6 'exact 'utf-8-dos)` returns `5`

  Rule: A unibyte buffer, as set-buffer-multibyte makes it, holds only codes up to 255
    Manual: (elisp) Disabling Multibyte

    Scenario: A buffer starts multibyte and holds any code
      Given a buffer containing "€"
      Then `(list enable-multibyte-characters (append (buffer-string) nil))` returns `(t (8364))`

    Scenario: In unibyte mode high bytes are their own codes
      When I evaluate `(set-buffer-multibyte nil)`
      And I evaluate `(insert (unibyte-string 97 128 255))`
      Then `(list enable-multibyte-characters (append (buffer-string) nil))` returns `(nil (97 128 255))`
