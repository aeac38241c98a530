Feature: Overview of Markers
  Manual: (elisp) Overview of Markers

  Background:
    Given a buffer containing "abcdef"
    And `m` is `(copy-marker 4)`

  Rule: A marker can be given wherever a position is wanted

    Scenario Outline: A function takes a marker for a position
      Then `<form>` returns `<result>`

      Examples:
        | form                    | result |
        | (char-after m)          | ?d     |
        | (buffer-substring 2 m)  | "bc"   |
        | (buffer-substring m 7)  | "def"  |
        | (line-number-at-pos m)  | 1      |
        | (get-text-property m t) | nil    |

    Scenario: Moving point to a marker
      When I evaluate `(goto-char m)`
      Then point is at 4

    Scenario: Deleting up to a marker
      When I evaluate `(delete-region 1 m)`
      Then the buffer contains "def"

    Scenario: Narrowing to a marker
      When I evaluate `(narrow-to-region m 6)`
      Then the buffer is narrowed from 4 to 6

    @observed
    Scenario Outline: A marker that points nowhere is not a position
      Given I evaluate `(set-marker m nil)`
      Then `<form>` signals `error`

      Examples:
        | form                   |
        | (goto-char m)          |
        | (char-after m)         |
        | (buffer-substring 1 m) |

    @observed
    Scenario: The complaint about a marker that points nowhere
      Then `(goto-char (make-marker))` signals `(error "Marker does not point anywhere")`

  Rule: When a marker serves as a position, its buffer plays no part

    Scenario: Text is read from the current buffer
      Given a buffer `other` containing "uvwxyz"
      And I evaluate `(set-buffer other)`
      Then `(char-after m)` returns `?x`
      And `(buffer-substring 1 m)` returns `"uvw"`

    @observed
    Scenario: char-after is an exception, and counts the bytes before the marker in its own buffer
      Given a buffer `other` containing "uvwxyz"
      And point is at 1
      And I evaluate `(insert #xE9)`
      And I evaluate `(set-buffer other)`
      Then `(buffer-substring m (1+ m))` returns `"y"`
      And `(char-after m)` returns `?z`

    Scenario: Going to a marker does not go to its buffer
      Given a buffer `other` containing "uvwxyz"
      And I evaluate `(set-buffer other)`
      When I evaluate `(goto-char m)`
      Then `(current-buffer)` is `other`
      And point is at 4

    @observed
    Scenario: A marker's position beyond the current buffer is out of range
      Given a buffer `other` containing "u"
      And I evaluate `(set-buffer other)`
      Then `(buffer-substring 1 m)` signals `args-out-of-range`

  Rule: A marker has a position, a buffer and an insertion type

    Scenario: The three attributes of a new marker
      Then `(marker-position m)` returns `4`
      And `(marker-buffer m)` is `(current-buffer)`
      And `(marker-insertion-type m)` returns `nil`

  Rule: A marker stays between the same two characters when text changes elsewhere

    Scenario Outline: Text is inserted away from the marker
      Given point is at <at>
      When I evaluate `(insert "XY")`
      Then `(marker-position m)` returns `<after>`
      And `(char-before m)` returns `?c`
      And `(char-after m)` returns `?d`

      Examples:
        | at | after |
        | 1  | 6     |
        | 3  | 6     |
        | 5  | 4     |
        | 7  | 4     |

    Scenario Outline: Text is deleted away from the marker
      When I evaluate `(delete-region <from> <to>)`
      Then `(marker-position m)` returns `<after>`

      Examples:
        | from | to | after |
        | 1    | 3  | 2     |
        | 2    | 3  | 3     |
        | 5    | 7  | 4     |
        | 2    | 2  | 4     |

    Scenario Outline: A position counts characters, however many bytes they take
      Given point is at 1
      When I evaluate `(insert <character>)`
      Then `(marker-position m)` returns `5`
      And `(char-after m)` returns `?d`
      And `(position-bytes m)` returns `<byte>`

      Examples:
        | character | byte |
        | #xE9      | 6    |
        | #x4E2D    | 7    |
        | #x1F600   | 8    |

    Scenario: Deleting a character beyond the Basic Multilingual Plane
      Given point is at 1
      And I evaluate `(insert #x1F600 #x1F601)`
      When I evaluate `(delete-region 1 2)`
      Then `(marker-position m)` returns `5`

    Scenario: Editing another buffer leaves the marker alone
      Given a buffer `other` containing "uvwxyz"
      And I evaluate `(set-buffer other)`
      When I evaluate `(erase-buffer)`
      Then `(marker-position m)` returns `4`

    Scenario: A marker outside the accessible portion is relocated too
      Given the buffer is narrowed from 1 to 2
      When I evaluate `(insert "XYZ")`
      Then `(marker-position m)` returns `7`

    Scenario: Changing text properties moves no marker
      When I evaluate `(put-text-property 1 7 'face 'bold)`
      Then `(marker-position m)` returns `4`

    Scenario: An integer is not relocated
      Given `n` is `(marker-position m)`
      When I evaluate `(delete-region 1 3)`
      Then `n` returns `4`

  Rule: Deleting the text around a marker leaves it where the gap closes

    Scenario Outline: The deleted text touches or surrounds the marker
      Given I evaluate `(set-marker-insertion-type m <type>)`
      When I evaluate `(delete-region <from> <to>)`
      Then `(marker-position m)` returns `<after>`

      Examples:
        | type | from | to | after |
        | nil  | 2    | 6  | 2     |
        | t    | 2    | 6  | 2     |
        | nil  | 2    | 4  | 2     |
        | nil  | 4    | 6  | 4     |
        | nil  | 3    | 5  | 3     |
        | t    | 1    | 7  | 1     |

    Scenario: Markers in the deleted text come together
      Given `n` is `(copy-marker 5)`
      When I evaluate `(delete-region 3 6)`
      Then `(= m n)` returns `t`

    Scenario: Putting the text back does not put the marker back
      Given I evaluate `(delete-region 2 6)`
      And point is at 2
      When I evaluate `(insert "bcde")`
      Then `(marker-position m)` returns `2`

    @observed
    Scenario: Undoing the deletion does put the marker back
      Given `buffer-undo-list` is `nil`
      And I evaluate `(delete-region 2 6)`
      When I evaluate `(primitive-undo 1 buffer-undo-list)`
      Then the buffer contains "abcdef"
      And `(marker-position m)` returns `4`

    Scenario: Erasing the buffer keeps the marker in it
      When I evaluate `(erase-buffer)`
      Then `(marker-position m)` returns `1`
      And `(marker-buffer m)` is `(current-buffer)`

  Rule: A marker that points nowhere is no longer relocated

    Scenario: Text is inserted after the marker was released
      Given `kept` is `(copy-marker m)`
      And I evaluate `(set-marker m nil)`
      And point is at 1
      When I evaluate `(insert "Q")`
      Then `(marker-position m)` returns `nil`
      And `(marker-position kept)` returns `5`

  Rule: In arithmetic a marker stands for its present position

    Scenario Outline: An arithmetic function takes a marker
      Then `<form>` returns `<result>`

      Examples:
        | form      | result |
        | (+ m 1)   | 5      |
        | (+ m)     | 4      |
        | (- m)     | -4     |
        | (- 10 m)  | 6      |
        | (* m m)   | 16     |
        | (/ m 2)   | 2      |
        | (% m 3)   | 1      |
        | (1+ m)    | 5      |
        | (1- m)    | 3      |
        | (+ m 0.5) | 4.5    |
        | (max m 1) | 4      |
        | (min m 9) | 4      |
        | (= m 4)   | t      |
        | (< m 4)   | nil    |
        | (<= m 4)  | t      |

    Scenario: The sum follows the marker
      When I evaluate `(delete-region 1 2)`
      Then `(+ m 10)` returns `13`

    @observed
    Scenario: Arithmetic on a marker that points nowhere
      Then `(+ (make-marker) 1)` signals `error`

    Scenario: Outside arithmetic a marker is not its position
      Then `(equal m 4)` returns `nil`
      And `(eql m 4)` returns `nil`

    @observed
    Scenario: nth does not take a marker for its index
      Then `(nth m '(a b c d e))` signals `wrong-type-argument`

  Rule: A marker prints with its position and the name of its buffer

    Scenario: Printing a marker that points somewhere
      Given a buffer `other` containing "uvw"
      Then `(prin1-to-string (set-marker m 2 other))` returns `"#<marker at 2 in other>"`

    Scenario: Printing a marker that points nowhere
      Then `(prin1-to-string (make-marker))` returns `"#<marker in no buffer>"`

    @observed
    Scenario: Printing a marker that advances
      Then `(prin1-to-string (copy-marker nil t))` returns `"#<marker (moves after insertion) in no buffer>"`
