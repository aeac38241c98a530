Feature: Keyboard Events
  Manual: (elisp) Keyboard Events

  Rule: Each modifier of a character event has a bit of its own, from 2**22 for alt to 2**27 for meta

    Scenario Outline: The code with the bit set runs the command of the modified key
      Given "<key>" runs `(note last-command-event)`
      When I evaluate `(execute-kbd-macro (vector (+ <base> (ash 1 <bit>))))`
      Then `notes` is `(list (+ <base> (ash 1 <bit>)))`
      And `(list (length notes) (logand (car notes) 255))` returns `(1 <base>)`

      Examples:
        | key | base | bit |
        | A-k | 107 | 22 |
        | s-a | 97 | 23 |
        | H-a | 97 | 24 |
        | C-S-a | 1 | 25 |
        | C-% | 37 | 26 |
        | M-a | 97 | 27 |

  Rule: A capital letter and an ASCII control character are events with no modifier bit

    @needs:terminal
    Scenario: The keys are typed on the keyboard
      When I evaluate `(list (read-event) (read-event) (read-event))` while the user does `"A" "C-a" "%"`
      Then it returns `(65 1 37)`
      And `(event-modifiers 37)` returns `nil`

  Rule: A function key is a symbol, whose modifier prefixes may be in any order when it is bound or looked up
    Manual: (elisp) Function Keys

    Scenario: One spelling finds the binding of another
      Given I evaluate `(global-set-key [M-C-f6] 'my-command)`
      Then `(key-binding [C-M-f6])` returns `my-command`
      And `(key-binding [C-f6])` returns `nil`

  Rule: A function key that doubles an ordinary key is translated to it, unless it has a binding of its own
    Manual: (elisp) Function Keys

    Scenario Outline: The key is read as the one that it doubles
      Given `unread-command-events` is `(list '<key>)`
      Then `(read-key-sequence-vector nil)` returns `[<read>]`

      Examples:
        | key | read |
        | tab | 9 |
        | return | 13 |
        | backspace | 127 |
        | kp-home | home |
        | kp-left | left |
        | kp-next | next |

    Scenario: A binding of tab tells it from C-i
      Given "<tab>" runs `(note 'tab)`
      And "C-i" runs `(note 'character)`
      When I press "<tab> C-i"
      Then the notes are `(tab character)`

    @erratum
    Scenario: The symbol newline stands for no character
      Manual says: `newline` is translated to a character as `tab` is, and `read-char` converts it too.
      Emacs does: `read-key-sequence` gives `[newline]`, and `read-char` signals `error`. The key that stands for C-j is `linefeed`.

      Given `unread-command-events` is `(list 'newline 'newline)`
      Then `(read-key-sequence nil)` returns `[newline]`
      And `(read-char)` signals `error`
