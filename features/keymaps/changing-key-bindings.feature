Feature: Changing Key Bindings
  Manual: (elisp) Changing Key Bindings

  Rule: define-key sets a binding, makes the prefix keys that it needs, and returns the binding

    Background:
      Given `map` is `(make-sparse-keymap)`

    Scenario Outline: The keymap afterwards
      Then `(define-key map <key> 'command)` returns `command`
      And `map` returns `(keymap <element>)`

      Examples:
        | key            | element                    |
        | "a"            | (?a . command)             |
        | "\C-xf"        | (24 keymap (?f . command)) |
        | "\M-a"         | (27 keymap (?a . command)) |
        | [S-C-f5]       | (C-S-f5 . command)         |
        | [(control ?a)] | (1 . command)              |

    Scenario: A second definition replaces the first
      When I evaluate `(progn (define-key map "a" 'old) (define-key map "a" 'new))`
      Then `map` returns `(keymap (?a . new))`

    Scenario: The key starts with a complete key
      Given I evaluate `(define-key map "a" 'command)`
      Then `(define-key map "ab" 'other)` signals `error`

    @observed
    Scenario: The wording of the errors
      Given I evaluate `(define-key map "a" 'command)`
      Then `(define-key map "ab" 'other)` signals `(error "Key sequence a b starts with non-prefix key a")`
      And `(define-key map [C-RET] 'other)` signals `(error "To bind the key C-RET, use [?\\C-\\r], not [C-RET]")`

    @since:29
    Scenario: REMOVE takes the entry away
      Given I evaluate `(define-key map "a" 'command)`
      When I evaluate `(define-key map "a" nil t)`
      Then `map` returns `(keymap)`

    @since:30
    Scenario: A vector of one string is read as key notation
      When I evaluate `(define-key map ["C-x f"] 'command)`
      Then `(lookup-key map "\C-xf")` returns `command`

    @observed
    Scenario: The error about a key that is no prefix does not merge ESC with an event written as a list
      Given `map` is `(make-sparse-keymap)`
      And I evaluate `(define-key map [27 1] 'ignore)`
      Then `(define-key map [27 (control ?a) ?b] 'ignore)` signals `(error "Key sequence ESC C-a b starts with non-prefix key ESC C-a")`
      And `(define-key map [27 1 ?b] 'ignore)` signals `(error "Key sequence C-M-a b starts with non-prefix key C-M-a")`

  Rule: The commands for setting and unsetting keys work on the global map or on the local one

    Scenario: A global key
      When I evaluate `(global-set-key "\C-f" 'ignore)`
      Then `(lookup-key (current-global-map) "\C-f")` returns `ignore`
      When I evaluate `(global-unset-key "\C-f")`
      Then "C-f" is bound to `nil`

    Scenario: A local key, in a local map that is made for it
      When I evaluate `(local-set-key "\C-f" 'ignore)`
      Then `(current-local-map)` returns `(keymap (6 . ignore))`
      When I evaluate `(local-unset-key "\C-f")`
      Then "C-f" is bound to `forward-char`

  Rule: suppress-keymap undefines the printing characters, and makes digits prefix arguments unless NODIGITS

    Scenario Outline: The keys in a buffer that uses the map
      Given I evaluate `(use-local-map (make-sparse-keymap))`
      When I evaluate `(suppress-keymap (current-local-map) <nodigits>)`
      Then "a" is bound to `undefined`
      And "1" is bound to `<digit>`
      And "-" is bound to `<minus>`

      Examples:
        | nodigits | digit          | minus             |
        | nil      | digit-argument | negative-argument |
        | t        | undefined      | undefined         |

  @since:29
  Rule: keymap-set and its relatives take keys, and keyboard macros, in the notation of kbd

    Scenario: In a given keymap
      Given `map` is `(make-sparse-keymap)`
      When I evaluate `(keymap-set map "C-c <f5>" "C-x b")`
      Then `(lookup-key map [3 f5])` returns `[24 98]`

    Scenario: In the global and the local map
      When I evaluate `(progn (keymap-global-set "C-c a" 'global) (keymap-local-set "C-c b" 'local))`
      Then `(global-key-binding "\C-ca")` returns `global`
      And `(local-key-binding "\C-cb")` returns `local`
