Feature: Custom Format Strings
  Manual: (elisp) Custom Format Strings

  Rule: format-spec replaces each specification by what an alist has for its letter

    Scenario: Order, repetition and unused letters do not matter
      Then `(format-spec "%b-%a-%b" '((?a . "1") (?b . "2") (?c . "3")))` returns `"2-1-2"`

    Scenario: The first association of a letter wins, and case counts
      Then `(format-spec "%a%A" '((?a . "1") (?a . "2") (?A . "3")))` returns `"13"`

    Scenario: A replacement is not scanned again
      Then `(format-spec "%a%%" '((?a . "%b") (?b . "x")))` returns `"%b%"`

    Scenario: The properties of the template are copied
      Then `(format-spec #("x%ay" 0 1 (p 1) 1 3 (q 2)) '((?a . "abc")))` returns `#("xabcy" 0 1 (p 1) 1 4 (q 2))`

    @observed
    Scenario: Other objects are printed without quoting
      Then `(format-spec "%a %b" '((?a . 12) (?b "x" y)))` returns `"12 (x y)"`

    @since:29
    Scenario: A function is called only when its letter is used
      Then `(format-spec "%a" (list (cons ?a (lambda () (note 'a) "x")) (cons ?b (lambda () (note 'b) "y"))))` returns `"x"`
      And the notes are `(a)`

  Rule: The third argument of format-spec says what becomes of a letter that the alist lacks

    Scenario: Without it the letter is an error
      Then `(format-spec "%a" '((?b . "x")))` signals an error

    Scenario: With ignore it stays, and with delete it goes
      Then `(list (format-spec "%-5a%b%%" '((?b . "x")) 'ignore) (format-spec "%-5a%b%%" '((?b . "x")) 'delete))` returns `("%-5ax%" "x%")`

    Scenario: Any other value keeps doubled percent signs too
      Then `(format-spec "%a%b%%" '((?b . "x")) t)` returns `"%ax%%"`

    @observed
    Scenario: A percent sign without a letter is an error or stays
      Then `(format-spec "100%" nil)` signals `(error "Invalid format string")`
      And `(format-spec "100%" nil 'ignore)` returns `"100%"`

  Rule: The fourth argument of format-spec splits the result at the replacements

    Scenario: Text and replacements become separate strings
      Then `(format-spec "x%ay%b" '((?a . "1") (?b . "2")) nil t)` returns `("x" "1" "y" "2")`

    @observed
    Scenario: No empty text stands between two replacements
      Then `(format-spec "%a%a" '((?a . "1")) nil t)` returns `("1" "1")`

  Rule: A width makes format-spec pad, and a precision makes it cut

    Scenario: Padding goes on the left, or with - on the right
      Then `(format-spec "%4a|%-4a|%1a" '((?a . "ab")))` returns `"  ab|ab  |ab"`

    Scenario: The flag 0 pads text with zeros on either side
      Then `(format-spec "%04a|%-04a" '((?a . "ab")))` returns `"00ab|ab00"`

    Scenario: A precision cuts on the right, or with < on the left
      Then `(format-spec "%.2a|%<.2a|%4.2a|%.9a" '((?a . "abcd")))` returns `"ab|cd|  ab|abcd"`

    Scenario: The flags < and > cut to the width
      Then `(format-spec "%<2a|%>2a|%>5a" '((?a . "abcd")))` returns `"cd|ab| abcd"`

  Rule: The flags ^ and _ make format-spec change the case of a replacement

    Scenario: Only the replacement is converted
      Then `(format-spec "x%^a X%_a %>^2a" '((?a . "aBé")))` returns `"xABÉ Xabé AB"`
      And `(format-spec "%a" '((?a . "aBé")))` returns `"aBé"`
