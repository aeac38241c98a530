Feature: Describing Characters for Help Messages
  Manual: (elisp) Describing Characters

  Rule: key-description gives the usual notation of a key sequence

    Scenario Outline: Each event is named, with a blank between two
      Then `(key-description <keys>)` returns `"<text>"`

      Examples:
        | keys                   | text                    |
        | ""                     |                         |
        | "a\C-x"                | a C-x                   |
        | [32 9 13 127 0 10]     | SPC TAB RET DEL C-@ C-j |
        | [?\A-\C-\H-\M-\S-\s-a] | A-C-H-M-S-s-a           |
        | [f5 C-f5]              | <f5> C-<f5>             |
        | [(mouse-1 (w 1))]      | <mouse-1>               |
        | '(?a ?b)               | a b                     |

      @observed
      Examples: Rarer forms
        | keys           | text        |
        | "\e\e\ex"      | ESC ESC M-x |
        | [27 ?\M-x]     | ESC M-x     |
        | [27 f5]        | ESC <f5>    |
        | [?\M-\t]       | C-M-i       |
        | [(control ?a)] | C-a         |
        | [(?a . ?z)]    | a..z        |
        | ["text"]       | text        |
        | "\ex"                  | M-x                     |

    Scenario: The events of PREFIX are described first
      Then `(key-description "a" "\C-x")` returns `"C-x a"`

    @observed
    Scenario: An element that is no event
      Then `(key-description [1.5])` signals `error`

    @observed @since:30
    Scenario: A Latin-1 character in a multibyte string is itself
      Then `(key-description "é")` returns `"é"`

    @observed @until:28
    Scenario: A Latin-1 character in a multibyte string is taken for a meta key
      Then `(key-description "é")` returns `"M-i"`

  Rule: single-key-description describes one event, without angle brackets if NO-ANGLES is non-nil

    Scenario: The modifiers of a function key stand outside the brackets
      Then `(single-key-description 'C-f5)` returns `"C-<f5>"`
      And `(single-key-description 'C-f5 t)` returns `"C-f5"`
