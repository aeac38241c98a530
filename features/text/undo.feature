Feature: Undo
  Manual: (elisp) Undo

  Background:
    Given a buffer containing "abcdef"
    And `buffer-undo-list` is `nil`

  Rule: Each change puts an element on the front of buffer-undo-list

    Scenario Outline: Each kind of change has its kind of element
      Given point is at 3
      When I evaluate `<change>`
      Then `(car buffer-undo-list)` returns `<element>`

      Examples:
        | change                              | element              |
        | (insert "XY")                       | (3 . 5)              |
        | (delete-region 3 5)                 | ("cd" . 3)           |
        | (delete-region 1 3)                 | ("ab" . -1)          |
        | (put-text-property 2 4 'face 'bold) | (nil face nil 2 . 4) |

    Scenario: The first change of an unmodified buffer is marked
      Given I evaluate `(set-buffer-modified-p nil)`
      When I evaluate `(insert "X")`
      Then `(last buffer-undo-list)` returns `((t . 0))`

    @observed
    Scenario: A deletion records how far it moved a marker
      Given `m` is `(copy-marker 4)`
      When I evaluate `(delete-region 2 6)`
      Then `(cdr (assq m buffer-undo-list))` returns `-2`

    Scenario: A change away from point records where point was
      Given I evaluate `(undo-boundary)`
      When I evaluate `(delete-region 1 2)`
      Then `buffer-undo-list` returns `(("a" . 1) 7)`

    @observed
    Scenario: undo-inhibit-record-point leaves that record out
      Given `undo-inhibit-record-point` is `t`
      And I evaluate `(undo-boundary)`
      When I evaluate `(delete-region 1 2)`
      Then `buffer-undo-list` returns `(("a" . 1))`

  Rule: undo-boundary ends a group of changes

    @observed
    Scenario: A second boundary adds nothing
      Given I evaluate `(insert "X")`
      When I evaluate `(undo-boundary)`
      And I evaluate `(undo-boundary)`
      Then `(car buffer-undo-list)` returns `nil`
      And `(cadr buffer-undo-list)` returns `(7 . 8)`

    Scenario: The boundary is a nil on the front of the list
      Given I evaluate `(insert "X")`
      When I evaluate `(undo-boundary)`
      Then it returns `nil`
      And `(car buffer-undo-list)` returns `nil`
      And `(cadr buffer-undo-list)` returns `(7 . 8)`

  Rule: While buffer-undo-list is t nothing is recorded

    Scenario: A buffer whose name starts with a space begins that way
      Then `(with-current-buffer (get-buffer-create " hidden") buffer-undo-list)` returns `t`

    Scenario: A change adds nothing to a list that is t
      Given `buffer-undo-list` is `t`
      When I evaluate `(insert "X")`
      Then `buffer-undo-list` returns `t`
      And the buffer contains "abcdefX"

  Rule: buffer-disable-undo and buffer-enable-undo turn the recording off and on
    Manual: (elisp) Maintaining Undo

    Scenario: Recording is turned off and on
      When I evaluate `(buffer-disable-undo)`
      And I evaluate `(insert "X")`
      Then `buffer-undo-list` returns `t`
      When I evaluate `(buffer-enable-undo)`
      Then `buffer-undo-list` returns `nil`

    Scenario: Recording is turned off and on in another buffer
      Given a buffer `other` containing "x"
      When I evaluate `(buffer-disable-undo other)`
      Then `(buffer-local-value 'buffer-undo-list other)` returns `t`
      And `buffer-undo-list` returns `nil`
      When I evaluate `(buffer-enable-undo "other")`
      Then `(buffer-local-value 'buffer-undo-list other)` returns `nil`

  Rule: primitive-undo takes back COUNT groups, and returns the rest of the list

    Scenario Outline: Two groups were recorded
      Given I evaluate `(delete-region 1 3)`
      And I evaluate `(undo-boundary)`
      And I evaluate `(insert "X")`
      When I evaluate `(primitive-undo <count> buffer-undo-list)`
      Then the buffer contains <text>

      Examples:
        | count | text     |
        | 0     | "cdefX"  |
        | 1     | "cdef"   |
        | 2     | "abcdef" |

    Scenario: An apply element calls a function
      Then `(primitive-undo 1 '((apply note one) (apply 0 1 2 note two) nil 5))` returns `(5)`
      And the notes are `(one two)`

    @observed
    Scenario Outline: An element cannot be undone
      Given the buffer is narrowed from 2 to 4
      Then `(primitive-undo 1 '(<element>))` signals `(error <message>)`

      Examples:
        | element  | message                                                      |
        | (1 . 3)  | "Changes to be undone are outside visible portion of buffer" |
        | nonsense | "Unrecognized entry in undo list nonsense"                   |

    Scenario Outline: A change in place is taken back too
      When I evaluate `<change>`
      Then the buffer contains "<changed>"
      When I evaluate `(primitive-undo 1 buffer-undo-list)`
      Then the buffer contains "abcdef"

      Examples:
        | change                           | changed |
        | (transpose-regions 1 3 5 7)      | efcdab  |
        | (subst-char-in-region 1 7 ?c ?x) | abxdef  |
        | (upcase-region 2 4)              | aBCdef  |

  Rule: The command loop ends a group before each command, but lets a run of typed characters share one

    Scenario Outline: The undo command takes back one command, or one run of typing
      Given I evaluate `(undo-boundary)`
      When I press <keys>
      Then the buffer contains <text>
      And `last-command` returns non-nil

      Examples:
        | keys              | text      |
        | "X Y C-/"         | "abcdef"  |
        | "X C-b Y C-/"     | "abcdefX" |
        | "X C-b Y C-/ C-/" | "abcdef"  |
        | "X C-/ C-b C-/"   | "abcdefX" |

    @observed
    Scenario: A numeric argument undoes so many groups
      Given I evaluate `(undo-boundary)`
      When I press "X C-b Y C-b Z C-u 2 C-/"
      Then the buffer contains "abcdefX"

    @observed
    Scenario Outline: amalgamating-undo-limit tells how many characters may join the first of a run
      Given `amalgamating-undo-limit` is `<limit>`
      And I evaluate `(undo-boundary)`
      When I press "V W X Y Z C-/"
      Then the buffer contains <text>
      And `last-command` returns non-nil

      Examples:
        | limit | text         |
        | 0     | "abcdefVWXY" |
        | 2     | "abcdefVWX"  |
        | 4     | "abcdef"     |

  Rule: The undo command binds undo-in-progress to t, and primitive-undo does not

    Background:
      Given I evaluate `(insert "X")`
      And I evaluate `(add-hook 'after-change-functions (lambda (&rest _) (note undo-in-progress)) nil t)`

    Scenario: The command undoes a change
      Given I evaluate `(undo-boundary)`
      When I evaluate `(undo)`
      Then the notes are `(t)`

    Scenario: The primitive undoes it
      When I evaluate `(primitive-undo 1 buffer-undo-list)`
      Then the notes are `(nil)`

  @observed
  Rule: A change of properties is recorded for each run of text, even where the runs look alike

    Scenario: An insertion has split a run
      Given I evaluate `(put-text-property 1 2 'face 'bold)`
      And I evaluate `(insert "X")`
      When I evaluate `(put-text-property 6 8 'face 'italic)`
      Then `(car buffer-undo-list)` returns `(nil face nil 7 . 8)`
      And `(cadr buffer-undo-list)` returns `(nil face nil 6 . 7)`

    Scenario: A replacement takes the place of text with properties
      Given I evaluate `(put-text-property 2 4 'face 'bold)`
      And I evaluate `(search-backward "bc")`
      When I evaluate `(replace-match "rst")`
      Then `(car buffer-undo-list)` returns `(nil face bold 3 . 5)`

    Scenario: A replacement takes the place of part of a run
      Given I evaluate `(put-text-property 2 5 'face 'bold)`
      And I evaluate `(search-backward "bc")`
      When I evaluate `(replace-match "rst")`
      Then `(car buffer-undo-list)` returns `("bc" . 2)`

    Scenario: The runs outlast the only text that had properties
      Given I evaluate `(goto-char 3)`
      And I evaluate `(insert (propertize "X" 'face 'bold))`
      And I evaluate `(delete-region 3 4)`
      And I evaluate `(goto-char 5)`
      And I evaluate `(insert "Y")`
      When I evaluate `(put-text-property 4 6 'face 'italic)`
      Then `(car buffer-undo-list)` returns `(nil face nil 5 . 6)`

    Scenario Outline: set-text-properties records the old value only for a run that it covers whole
      Given I evaluate `(put-text-property 2 5 'face 'bold)`
      When I evaluate `(set-text-properties <start> <end> '(face italic))`
      Then `(car buffer-undo-list)` returns `(nil face <old> <start> . <end>)`

      Examples:
        | start | end | old  |
        | 2     | 5   | bold |
        | 2     | 4   | nil  |
        | 3     | 5   | nil  |

    Scenario Outline: Several properties are recorded in the order given
      Given I evaluate `(add-text-properties 2 4 '(a 1 b 1))`
      When I evaluate `<change>`
      Then `(list (cadr (nth 1 buffer-undo-list)) (cadr (nth 0 buffer-undo-list)))` returns `<order>`

      Examples:
        | change                                      | order |
        | (add-text-properties 2 4 '(a 2 b 2))        | (a b) |
        | (add-text-properties 2 4 '(b 2 a 2))        | (b a) |
        | (remove-list-of-text-properties 2 4 '(a b)) | (a b) |
        | (remove-list-of-text-properties 2 4 '(b a)) | (b a) |

  @observed
  Rule: Each record made while the buffer is still unmodified comes with an entry that says so

    Background:
      Given I evaluate `(set-buffer-modified-p nil)`

    Scenario: A replacement modifies the buffer only after both of its records
      Given I evaluate `(search-backward "b")`
      When I evaluate `(replace-match "r")`
      Then `buffer-undo-list` returns `(("b" . 2) (t . 0) (3 . 4) (t . 0))`

    Scenario: A change of case modifies it first, and so leaves no record of point
      Given I evaluate `(undo-boundary)`
      When I evaluate `(upcase-region 1 3)`
      Then `buffer-undo-list` returns `((1 . 3) ("ab" . 1) (t . 0))`
