Feature: Changing Key Bindings
  Manual: (elisp) Changing Key Bindings

  Rule: define-key sets a binding, makes the prefix keys that it needs, and returns the binding
    Manual: (elisp) Low-Level Key Binding

    Background:
      Given `map` is `(make-sparse-keymap)`

    Scenario Outline: A new binding is an element of the keymap, or of a prefix keymap in it
      Then `(define-key map <key> 'command)` returns `command`
      And `map` returns `(keymap <element>)`

      Examples:
        | key            | element                    |
        | "a"            | (?a . command)             |
        | "\C-xf"        | (24 keymap (?f . command)) |
        | "\M-a"         | (27 keymap (?a . command)) |
        | [(control ?a)] | (1 . command)              |

      @observed
      Examples: Modifiers of a function key are put in order
        | key            | element                    |
        | [S-C-f5]       | (C-S-f5 . command)         |

    Scenario: A second definition replaces the first
      When I evaluate `(progn (define-key map "a" 'old) (define-key map "a" 'new))`
      Then `map` returns `(keymap (?a . new))`

    Scenario: A key that starts with a complete key is an error
      Given I evaluate `(define-key map "a" 'command)`
      Then `(define-key map "ab" 'other)` signals an error

    @observed
    Scenario: A key that starts with a complete key signals a plain error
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

    @observed @since:30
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
    Manual: (elisp) Low-Level Key Binding

    Scenario: global-set-key and global-unset-key change the global map
      When I evaluate `(global-set-key "\C-f" 'ignore)`
      Then `(lookup-key (current-global-map) "\C-f")` returns `ignore`
      When I evaluate `(global-unset-key "\C-f")`
      Then "C-f" is bound to `nil`

    Scenario: local-set-key and local-unset-key change the local map
      When I evaluate `(local-set-key "\C-f" 'ignore)`
      Then "C-f" is bound to `ignore`
      When I evaluate `(local-unset-key "\C-f")`
      Then "C-f" is bound to `forward-char`

    @observed
    Scenario: The local map is a sparse one, made for the first local key
      When I evaluate `(local-set-key "\C-f" 'ignore)`
      Then `(current-local-map)` returns `(keymap (6 . ignore))`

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
  Rule: keymap-set takes a key in the notation of kbd

    Scenario: keymap-set binds a key in the keymap that it is given
      Given `map` is `(make-sparse-keymap)`
      When I evaluate `(keymap-set map "C-c a" 'command)`
      Then it returns `command`
      And `(lookup-key map "\C-ca")` returns `command`

    @observed
    Scenario: A string as the binding is a keyboard macro in the same notation
      Given `map` is `(make-sparse-keymap)`
      When I evaluate `(keymap-set map "C-c <f5>" "C-x b")`
      Then `(lookup-key map [3 f5])` returns `[24 98]`

  @since:29
  Rule: keymap-global-set and keymap-local-set bind a key in the global and the local map
    Manual: (elisp) Key Binding Commands

    Scenario: In the global and the local map
      When I evaluate `(progn (keymap-global-set "C-c a" 'global) (keymap-local-set "C-c b" 'local))`
      Then `(global-key-binding "\C-ca")` returns `global`
      And `(local-key-binding "\C-cb")` returns `local`
