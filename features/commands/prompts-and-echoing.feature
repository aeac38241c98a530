@needs:terminal
Feature: Prompts and Echoing
  Manual: (elisp) Key Sequence Input

  What the echo area shows while Emacs waits for the user's keys.

  Background:
    Given "C-c a b" is bound to `ignore`
    And `echo-keystrokes-help` is `nil`

  Rule: PROMPT is shown in the echo area, and nil means no prompt

    Scenario Outline: Nothing has been typed yet
      When I evaluate `(<function> <prompt>)` while the user does `look "x"`
      Then it returns `<key>`
      And the notes are `(<prompt>)`

      Examples:
        | function                 | prompt  | key  |
        | read-key-sequence        | "Key: " | "x"  |
        | read-key-sequence        | nil     | "x"  |
        | read-key-sequence-vector | "Key: " | [?x] |
        | read-event               | "Key: " | ?x   |
        | read-char                | "Key: " | ?x   |
        | read-char-exclusive      | "Key: " | ?x   |
        | read-key                 | "Key: " | ?x   |

    @observed
    Scenario: Without a prompt an earlier message stays until a key is typed
      When I evaluate `(progn (message "Earlier") (read-key-sequence nil))` while the user does `look "x"`
      Then the notes are `("Earlier")`
      And `(current-message)` returns `nil`

    @observed
    Scenario: The prompt is not logged
      Given I evaluate `(message "Earlier")`
      When I evaluate `(read-key-sequence "Key: ")` while the user does `"x"`
      Then the last message is "Earlier"

  Rule: The keys of an unfinished sequence are echoed after a pause of echo-keystrokes seconds
    Manual: (elisp) Echo Area Customization

    Scenario Outline: The user pauses after each prefix key
      Given `echo-keystrokes` is `<seconds>`
      When I evaluate `(read-key-sequence nil)` while the user does `"C-c" look "a" look "b"`
      Then it returns `"\C-cab"`
      And the notes are `<seen>`

      Examples:
        | seconds | seen              |
        | 0.01    | ("C-c-" "C-c a-") |
        | 1000    | (nil nil)         |
        | 0       | (nil nil)         |

    @observed
    Scenario: Once echoing has begun, the finished sequence is shown without a dash
      Given `echo-keystrokes` is `0.01`
      When I evaluate `(read-key-sequence nil)` while the user does `"C-c" look "a b"`
      Then `(current-message)` returns `"C-c a b"`

  Rule: The keys typed in answer to a prompt are echoed behind it

    @erratum
    Scenario: The prompt follows a key, as it does in a command
      Manual says: in its example, the keys that are typed follow the prompt `?` with no blank between.
      Emacs does: The echo area shows `? C-c-`, with a blank.

      Given `echo-keystrokes` is `1000`
      When I evaluate `(progn (read-key-sequence nil) (read-key-sequence "?"))` while the user does `"x" look "C-c" look "a b"`
      Then the notes are `("?" "? C-c-")`

    @observed
    Scenario: After a message, the first key removes the prompt
      Given `echo-keystrokes` is `0.01`
      When I evaluate `(progn (read-key-sequence nil) (message "Now") (read-key-sequence "?"))` while the user does `"x" look "C-c" look "a b"`
      Then the notes are `("?" "C-c-")`

    @observed
    Scenario: No key is echoed while echo-keystrokes is zero
      Given `echo-keystrokes` is `0`
      When I evaluate `(progn (read-key-sequence nil) (read-key-sequence "?"))` while the user does `"x" look "C-c" look "a b"`
      Then the notes are `("?" nil)`

  Rule: CONTINUE-ECHO echoes the key as a continuation of the one before

    Scenario Outline: A second sequence is read after "x"
      Given `echo-keystrokes` is `0.01`
      When I evaluate `(progn (read-key-sequence nil) (<function> nil <continue>))` while the user does `"x" look "C-c" look "a b"`
      Then it returns `<key>`
      And the notes are `<seen>`

      Examples:
        | function                 | continue | key           | seen            |
        | read-key-sequence        | t        | "\C-cab"      | ("x-" "x C-c-") |
        | read-key-sequence        | nil      | "\C-cab"      | (nil "C-c-")    |
        | read-key-sequence-vector | t        | [?\C-c ?a ?b] | ("x-" "x C-c-") |

  Rule: read-quoted-char shows PROMPT, the digits so far, and a dash
    Manual: (elisp) Quoted Character Input

    Scenario: An octal code is typed
      When I evaluate `(read-quoted-char "What character")` while the user does `look "1" look "7 7" look "RET"`
      Then it returns `127`
      And the notes are `("What character-" "What character 1-" "What character 1 7 7-")`
