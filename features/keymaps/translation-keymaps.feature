Feature: Keymaps for Translating Sequences of Events
  Manual: (elisp) Translation Keymaps

  Rule: input-decode-map and key-translation-map replace events whether or not they are bound

    Scenario Outline: A bound key is replaced
      Given I evaluate `(define-key <map> "a" [?z])`
      And the pending input is "a b"
      Then `(read-key-sequence-vector nil)` returns `[?z]`
      And the pending input is "b"

      Examples:
        | map                 |
        | input-decode-map    |
        | key-translation-map |

    Scenario Outline: Several events are replaced after a prefix key
      Given I evaluate `(define-key <map> "qr" "\C-f")`
      And the pending input is "C-c q r s"
      Then `(read-key-sequence nil)` returns `"\C-c\C-f"`

      Examples:
        | map                    |
        | input-decode-map       |
        | local-function-key-map |
        | key-translation-map    |

    Scenario: The replacement is a prefix key
      Given I evaluate `(define-key key-translation-map "a" "\C-x")`
      And the pending input is "a C-f"
      Then `(read-key-sequence nil)` returns `"\C-x\C-f"`

    @observed
    Scenario: The replacement is not translated again by the same map
      Given I evaluate `(define-key key-translation-map "a" "b")`
      And I evaluate `(define-key key-translation-map "b" "a")`
      And the pending input is "a b"
      Then `(read-key-sequence nil)` returns `"b"`
      And `(read-key-sequence nil)` returns `"a"`

    @observed
    Scenario: An empty replacement removes the event
      Given I evaluate `(define-key key-translation-map "a" [])`
      And the pending input is "a b"
      Then `(read-key-sequence nil)` returns `"b"`

    Scenario: A complete key is not held up for a longer translation
      Given I evaluate `(define-key input-decode-map "ab" [?z])`
      And the pending input is "a b"
      Then `(read-key-sequence nil)` returns `"a"`

    @observed
    Scenario: Events of the replacement beyond a complete key stay in the sequence
      Given I evaluate `(define-key key-translation-map "a" "bc")`
      And the pending input is "a"
      Then `(read-key-sequence nil)` returns `"bc"`
      And `(this-command-keys)` returns `"bc"`

    @observed
    Scenario: A translation that is begun and not finished stays in the sequence
      Given I evaluate `(define-key input-decode-map [f5 f6] "a")`
      And the pending input is "<f5> b c"
      Then `(read-key-sequence nil)` returns `[f5 98]`

    @observed
    Scenario: An undefined key is forgotten when a translation begins after it
      Given I evaluate `(define-key input-decode-map [f5 f6] "a")`
      And the pending input is "<f5> <f5> <f6> c"
      Then `(read-key-sequence nil)` returns `"a"`

    Scenario Outline: The variable is given another keymap
      Given the pending input is "a"
      Then `(let ((<map> '(keymap (?a . [?z])))) (read-key-sequence-vector nil))` returns `[?z]`

      Examples:
        | map                 |
        | input-decode-map    |
        | key-translation-map |

  Rule: local-function-key-map replaces events only where the key has no binding of its own

    @observed
    Scenario Outline: The standard translations, inherited from function-key-map
      Given the pending input is "<typed>"
      Then `(key-description (read-key-sequence nil))` returns `"<read>"`

      Examples:
        | typed           | read    |
        | <return>        | RET     |
        | <backspace>     | DEL     |
        | <kp-1>          | 1       |
        | C-x <tab>       | C-x TAB |
        | ESC <backspace> | M-DEL   |

    Scenario Outline: The function key has a binding
      Given I evaluate `(global-set-key <key> '<binding>)`
      And the pending input is "<return> a"
      Then `(read-key-sequence nil)` returns `<read>`

      Examples:
        | key         | binding | read        |
        | [return]    | ignore  | [return]    |
        | [return ?a] | ignore  | [return 97] |

      @observed
      Examples: The command undefined counts as no binding
        | key      | binding   | read |
        | [return] | undefined | "\r" |

    @observed
    Scenario: A command that is remapped to undefined counts as no binding
      Given I evaluate `(define-key local-function-key-map "a" [f5])`
      And I evaluate `(global-set-key [remap self-insert-command] 'undefined)`
      And the pending input is "a"
      Then `(read-key-sequence nil)` returns `[f5]`

  Rule: The maps apply in turn: input-decode-map, local-function-key-map, key-translation-map

    Scenario: Each works on the result of the one before
      Given I evaluate `(define-key input-decode-map "a" [f5])`
      And I evaluate `(define-key local-function-key-map [f5] "b")`
      And I evaluate `(define-key key-translation-map "b" "c")`
      And the pending input is "a"
      Then `(read-key-sequence nil)` returns `"c"`

    Scenario Outline: An earlier map does not see the result of a later one
      Given I evaluate `(define-key <later> [f5] [?\C-c f6])`
      And I evaluate `(define-key <earlier> [f6] "x")`
      And I evaluate `(define-key <earlier> [f7] "y")`
      And "C-c <f6> y" is bound to `ignore`
      And the pending input is "<f5> <f7>"
      Then `(read-key-sequence nil)` returns `[3 f6 121]`

      Examples:
        | earlier                | later                  |
        | input-decode-map       | local-function-key-map |
        | input-decode-map       | key-translation-map    |
        | local-function-key-map | key-translation-map    |

    @observed
    Scenario: key-translation-map applies to a bound key that local-function-key-map could have continued
      Given I evaluate `(define-key local-function-key-map "ab" [f5])`
      And I evaluate `(define-key key-translation-map "a" "c")`
      And the pending input is "a b"
      Then `(read-key-sequence nil)` returns `"c"`

  Rule: A translation can be a function, which gets the prompt and returns the replacement or nil

    Scenario Outline: The function's value replaces the key
      Given I evaluate `(define-key key-translation-map "a" (lambda (prompt) (note prompt) <result>))`
      And the pending input is "a b"
      Then `(read-key-sequence "Key: ")` returns `<key>`
      And the notes are `("Key: ")`

      Examples:
        | result                | key  |
        | [?z] | "z" |
        | (vector (read-event)) | "b"  |

      @observed
      Examples: With nil the key stays as it is
        | result                | key  |
        | nil                   | "a"  |

    @observed
    Scenario: The function returns something else
      Given I evaluate `(define-key key-translation-map "a" (lambda (_) 5))`
      And the pending input is "a"
      Then `(read-key-sequence nil)` signals `error`

    @observed
    Scenario: A binding that is neither keys nor a function translates nothing
      Given I evaluate `(define-key key-translation-map "a" 'no-such-function)`
      And the pending input is "a"
      Then `(read-key-sequence nil)` returns `"a"`

    @since:30
    Scenario: current-key-remap-sequence holds the events that it is to replace
      Given I evaluate `(define-key key-translation-map "qr" (lambda (_) (note current-key-remap-sequence) "a"))`
      And the pending input is "C-c q r"
      When I evaluate `(read-key-sequence nil)`
      Then the notes are `([?q ?r])`

  Rule: A translation keymap is searched like any other

    @observed
    Scenario: A default binding translates every event
      Given I evaluate `(define-key input-decode-map [t] [f5])`
      And the pending input is "a"
      Then `(read-key-sequence nil)` returns `[f5]`

    Scenario: Only the matched events are replaced
      Given I evaluate `(define-key input-decode-map [f5] [?\C-c ?a ?b ?c])`
      And I evaluate `(define-key key-translation-map "a" "x")`
      And the pending input is "<f5>"
      Then `(read-key-sequence nil)` returns `"\C-cxbc"`

    @observed
    Scenario: The wording of the error for a function's bad result
      Given I evaluate `(define-key key-translation-map "a" (lambda (_) 5))`
      And the pending input is "a"
      Then `(condition-case problem (read-key-sequence nil) (error (nth 1 problem)))` returns `"Function returns invalid key sequence"`

  Rule: local-function-key-map replaces only events that end the key read so far

    @observed
    Scenario: A longer result of input-decode-map is left as it is
      Given I evaluate `(define-key input-decode-map "a" [f5 f6])`
      And I evaluate `(define-key local-function-key-map [f6] "b")`
      And the pending input is "a"
      Then `(read-key-sequence nil)` returns `[f5 f6]`

    Scenario: A translation can begin with a prefix key
      Given I evaluate `(define-key local-function-key-map "\C-cz" [?y])`
      And the pending input is "C-c z"
      Then `(read-key-sequence-vector nil)` returns `[?y]`
      And the pending input is ""
