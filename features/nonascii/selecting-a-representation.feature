Feature: Selecting a Representation
  Manual: (elisp) Selecting a Representation

  Rule: set-buffer-multibyte keeps the bytes of the buffer, and reads them the other way

    Scenario: A character falls apart into its bytes
      Given a buffer containing "a€"
      When I evaluate `(set-buffer-multibyte nil)`
      Then `(append (buffer-string) nil)` returns `(97 226 130 172)`

    Scenario: Sequences of bytes join into characters, and stray bytes are raw
      When I evaluate `(set-buffer-multibyte nil)`
      And I evaluate `(insert "\303\251\377a")`
      And I evaluate `(set-buffer-multibyte t)`
      Then `(append (buffer-string) nil)` returns `(233 4194303 97)`

    Scenario: A raw byte becomes a single byte
      When I evaluate `(insert (string #x3fffe9))`
      And I evaluate `(set-buffer-multibyte nil)`
      Then `(append (buffer-string) nil)` returns `(233)`

    Scenario: Asking for the present representation changes nothing
      Given a buffer containing "é"
      When I evaluate `(set-buffer-multibyte t)`
      Then `(buffer-string)` returns `"é"`

    @observed
    Scenario: The flag to keeps every high byte raw
      When I evaluate `(set-buffer-multibyte nil)`
      And I evaluate `(insert "\303\251")`
      Then `(list (set-buffer-multibyte 'to) (append (buffer-string) nil))` returns `(to (4194243 4194217))`

  Rule: set-buffer-multibyte keeps point, markers and properties on the same text

    Scenario: A marker moves out and back with its character
      Given a buffer containing "é€b"
      And `m` is `(copy-marker 3)`
      When I evaluate `(set-buffer-multibyte nil)`
      Then `(list (+ m) (point))` returns `(6 7)`
      When I evaluate `(set-buffer-multibyte t)`
      Then `(list (+ m) (point))` returns `(3 4)`

    Scenario: text-properties-at finds a property on all bytes of its character
      When I evaluate `(insert #("aéb" 1 2 (p 1)))`
      And I evaluate `(set-buffer-multibyte nil)`
      Then `(mapcar #'text-properties-at '(1 2 3 4))` returns `(nil (p 1) (p 1) nil)`

  Rule: set-buffer-multibyte refuses a narrowed or indirect buffer

    Scenario: A narrowed buffer is an error
      Given a buffer containing "aéb"
      And the buffer is narrowed from 2 to 3
      Then `(set-buffer-multibyte nil)` signals an error
      And `enable-multibyte-characters` returns `t`

    Scenario: A buffer from make-indirect-buffer follows its base, and cannot choose after set-buffer
      Given `twin` is `(make-indirect-buffer (current-buffer) "twin")`
      When I evaluate `(set-buffer-multibyte nil)`
      And I evaluate `(set-buffer twin)`
      Then `enable-multibyte-characters` returns `nil`
      And `(set-buffer-multibyte t)` signals an error

  Rule: string-as-unibyte gives the bytes in which a string is held

    Scenario: A character gives its bytes, and a raw byte gives one
      Then `(string-as-unibyte (string ?a ?é #x3fffff))` returns `"a\303\251\377"`

    Scenario: A unibyte string is returned itself
      Given `s` is `(unibyte-string 200)`
      Then `(eq s (string-as-unibyte s))` returns `t`

    Scenario: The new string has no properties for text-properties-at
      Then `(text-properties-at 0 (string-as-unibyte #("é" 0 1 (p 1))))` returns `nil`

  Rule: string-as-multibyte reads the bytes of a string as multibyte text

    Scenario: A valid sequence becomes one character
      Then `(string-as-multibyte "a\303\251\342\202\254")` returns `"aé€"`

    Scenario: Each byte of an invalid sequence is a raw byte
      Then `(append (string-as-multibyte "\342\202a\377") nil)` returns `(4194274 4194178 97 4194303)`

    Scenario: A multibyte string is returned itself
      Given `s` is `(string ?é)`
      Then `(eq s (string-as-multibyte s))` returns `t`
