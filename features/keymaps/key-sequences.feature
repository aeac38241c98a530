Feature: Key Sequences
  Manual: (elisp) Key Sequences

  Rule: kbd turns the usual notation for keys into a string or vector

    Scenario Outline: The events of a notation
      Then `(vconcat (kbd "<text>"))` returns `<events>`

      Examples:
        | text                        | events                |
        | C-x C-f                     | [24 6]                |
        | NUL TAB LFD RET ESC SPC DEL | [0 9 10 13 27 32 127] |
        | C-M-x                       | [?\C-\M-x]            |
        | A-H-S-s-a                   | [?\A-\H-\S-\s-a]      |
        | C-%                         | [?\C-%]               |
        | C-RET                       | [?\C-\r]              |
        | <f5> C-<f5> <M-down>        | [f5 C-f5 M-down]      |

      @observed
      Examples: A word stands for its characters
        | text                        | events                |
        | abc d                       | [?a ?b ?c ?d]         |

      @observed
      Examples: The empty notation has no events
        | text                        | events                |
        |                             | []                    |

      @observed
      Examples: Rarer forms
        | text           | events           |
        | <RET>          | [13]             |
        | ^A             | [1]              |
        | M-12           | [?\M-1 ?\M-2]    |
        | 3*a            | [?a ?a ?a]       |
        | <<ls>>         | [?\M-x ?l ?s 13] |
        | a ;; a comment | [?a]             |

    @observed
    Scenario: An octal code stands for its character
      Then `(kbd "\\101")` returns `"A"`

    @observed
    Scenario: Only ASCII events make a string
      Then `(kbd "C-x a")` returns `"\C-xa"`
      And `(kbd "M-a")` returns `[?\M-a]`

    @observed
    Scenario: A modifier in front of several characters
      Then `(kbd "C-abc")` signals `(error "C- must prefix a single character, not abc")`

  Rule: The name of a character between angle brackets still stands for the character

    @observed @since:30
    Scenario: TAB is such a name
      Then `(kbd "<TAB>")` returns `"\t"`
      And `(kbd "<tab>")` returns `[tab]`

    @observed @until:28
    Scenario: TAB is the exception
      Then `(kbd "<TAB>")` returns `[TAB]`
      And `(kbd "<RET>")` returns `"\r"`
