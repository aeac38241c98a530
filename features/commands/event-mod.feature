Feature: Modifying and Translating Input Events
  Manual: (elisp) Event Mod

  Rule: extra-keyboard-modifiers adds the modifiers of its character to each key that is typed

    @needs:terminal
    Scenario Outline: Only the modifiers of the character matter
      When I evaluate `(let ((extra-keyboard-modifiers <extra>)) (read-char))` while the user does `"b"`
      Then it returns `<char>`

      Examples:
        | extra | char |
        | ?\M-a | ?\M-b |
        | ?\C-a | ?\C-b |
        | ?\C-% | ?\C-b |
        | ?\C-\M-a | ?\C-\M-b |
        | ?a | ?b |
        | 0 | ?b |

    @erratum @needs:terminal
    Scenario: A text terminal takes the other modifiers too
      Manual says: without a window system, only control and meta can be added.
      Emacs does: It adds hyper as well, so that `b` is read as `?\H-b`.

      When I evaluate `(let ((extra-keyboard-modifiers ?\H-a)) (read-char))` while the user does `"b"`
      Then it returns `?\H-b`

    Scenario: An event that does not come from the keyboard is left alone
      Given the pending input is "b"
      Then `(let ((extra-keyboard-modifiers ?\M-a)) (read-event))` returns `?b`
      And `(let ((extra-keyboard-modifiers ?\C-a) (unread-command-events (list ?c))) (read-event))` returns `99`

  Rule: keyboard-translate-table replaces each typed character for which it has an entry

    Background:
      Given `table` is `(make-char-table 'keyboard-translate-table)`
      And I evaluate `(progn (aset table ?a ?b) (aset table ?b ?c) (aset table ?\C-a 'my-key))`

    @needs:terminal
    Scenario: A character is translated once, and one with no entry stays
      When I evaluate `(let ((keyboard-translate-table table)) (list (read-event) (read-event) (read-event)))` while the user does `"a" "z" "C-a"`
      Then it returns `(?b ?z my-key)`

    @needs:terminal
    Scenario: recent-keys and the input method get the translation
      Given I evaluate `(clear-this-command-keys)`
      And `input-method-function` is `(lambda (char) (list (note char)))`
      When I evaluate `(let ((keyboard-translate-table table)) (read-event nil t))` while the user does `"a"`
      Then the notes are `(?b)`
      And `(aref (recent-keys) 0)` returns `?b`

    @needs:terminal
    Scenario: The extra modifiers are added before the table is consulted
      When I evaluate `(let ((keyboard-translate-table table) (extra-keyboard-modifiers ?\M-z)) (read-event))` while the user does `"a"`
      Then it returns `?\M-a`

    @needs:terminal
    Scenario: A string translates the characters below its length
      When I evaluate `(let ((keyboard-translate-table (make-string ?b ?x))) (list (read-event) (read-event)))` while the user does `"a" "b"`
      Then it returns `(?x ?b)`

    @observed
    Scenario: Unread events and those of a macro are not translated
      Given `keyboard-translate-table` is `table`
      And the pending input is "a"
      When I press "b"
      Then the buffer contains "ab"

    @observed
    Scenario: The table cannot be local to a buffer
      Then `(make-local-variable 'keyboard-translate-table)` signals `error`

  @since:29
  Rule: key-translate puts a translation into keyboard-translate-table, which it makes if need be

    Background:
      Given `keyboard-translate-table` is `nil`

    Scenario Outline: Both keys are written as key-valid-p wants them
      When I evaluate `(key-translate "C-t" "<to>")`
      Then `(aref keyboard-translate-table ?\C-t)` returns `<entry>`

      Examples:
        | to | entry |
        | b | ?b |
        | DEL | 127 |
        | <my-key> | my-key |

    @since:30
    Scenario: A TO of nil removes that translation and no other
      Given I evaluate `(progn (key-translate "a" "b") (key-translate "c" "d"))`
      When I evaluate `(key-translate "a" nil)`
      Then `(aref keyboard-translate-table ?a)` returns `nil`
      And `(aref keyboard-translate-table ?c)` returns `?d`

    @observed @since:30
    Scenario Outline: Each argument must be one key, and FROM a character
      Then `(key-translate <from> <to>)` signals `<error>`

      Examples:
        | from | to | error |
        | "a b" | "c" | (error "FROM key a b is not a single key") |
        | "a" | "b c" | (error "TO key b c is not a single key") |
        | "foo" | "c" | (error "\\"foo\\" is not a valid key definition; see ‘key-valid-p’") |
        | "a" | 98 | (error "98 is not a valid key definition; see ‘key-valid-p’") |
        | "M-a" | "c" | (wrong-type-argument characterp 134217825) |

  @observed
  Rule: keyboard-translate is the older form of key-translate, which takes events

    Scenario: A table that is no char-table is replaced
      Given `keyboard-translate-table` is `"abc"`
      Then `(keyboard-translate ?a 'my-key)` returns `my-key`
      And `(list (aref keyboard-translate-table ?a) (aref keyboard-translate-table 0))` returns `(my-key nil)`
