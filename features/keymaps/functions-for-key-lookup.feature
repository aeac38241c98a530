Feature: Functions for Key Lookup
  Manual: (elisp) Functions for Key Lookup

  Rule: lookup-key gives a key's definition in a keymap, or the length of the complete key that it starts with
    Manual: (elisp) Low-Level Key Binding

    Scenario Outline: A key gives its binding, a prefix its keymap, and a key too long a number
      Then `(lookup-key '(keymap (?a . one) (3 keymap (?b . two)) (27 keymap (?c . three)) (C-M-f5 . four)) <key>)` returns `<result>`

      Examples:
        | key               | result              |
        | "a"               | one                 |
        | "z"               | nil                 |
        | "\C-c"            | (keymap (?b . two)) |
        | "\C-cb"           | two                 |
        | "\C-cb12"         | 2                   |
        | "\M-c"            | three               |
        | [(control ?c) ?b] | two                 |

      @observed
      Examples: The modifiers of a function key may come in any order
        | key               | result              |
        | [M-C-f5]          | four                |

    @observed
    Scenario: A list of keymaps
      Then `(lookup-key '((keymap (?a . one)) (keymap (?b . two))) "b")` returns `two`

    @observed
    Scenario Outline: An argument of the wrong type
      Then `(lookup-key <keymap> <key>)` signals `wrong-type-argument`

      Examples:
        | keymap    | key   |
        | 5         | "a"   |
        | '(keymap) | 'a    |
        | '(keymap) | [1.5] |

  Rule: A binding may stand in a vector, an inner keymap or a menu item
    Manual: (elisp) Format of Keymaps

    Scenario Outline: lookup-key finds the binding in each kind of element
      Then `(lookup-key '(keymap <element>) "\C-a")` returns `found`
      And `(lookup-key '(keymap <element>) "\C-b")` returns `nil`

      Examples:
        | element                                  |
        | [nil found]                              |
        | (keymap (1 . found))                     |
        | (1 "Name" . found)                       |
        | (1 menu-item "Name" found)               |

      @observed
      Examples: A menu item's :filter computes the binding
        | element                                  |
        | (1 menu-item "Name" (found) :filter car) |

  Rule: A meta character is looked up as meta-prefix-char and the plain character
    Manual: (elisp) Functions for Key Lookup

    Scenario: Changing meta-prefix-char changes what a meta character runs
      Then `(key-binding "\M-f")` returns `forward-word`
      When `meta-prefix-char` is `24`
      Then `(key-binding "\M-o")` returns `other-window`

  Rule: A default binding counts only with ACCEPT-DEFAULTS
    Manual: (elisp) Low-Level Key Binding

    Scenario Outline: The default and the other bindings
      Then `(lookup-key '(keymap (t . default) (?a . own) (?b)) <key> <accept>)` returns `<result>`

      Examples:
        | key    | accept | result  |
        | "z"    | nil    | nil     |
        | "z"    | t      | default |
        | "a"    | t      | own     |
        | "b"    | t      | nil     |

      @observed
      Examples: It counts for a meta character too, and not for an event that is bound to nil
        | key    | accept | result  |
        | "\M-z" | t      | default |

    Scenario Outline: The other lookup functions take the argument too
      Given I evaluate `(<install> '(keymap (t . default)))`
      Then `(<function> "\C-^")` returns `nil`
      And `(<function> "\C-^" t)` returns `default`

      Examples:
        | install        | function           |
        | use-local-map  | key-binding        |
        | use-local-map  | local-key-binding  |
        | use-global-map | global-key-binding |

  Rule: local-key-binding and global-key-binding each look in one keymap
    Manual: (elisp) Low-Level Key Binding

    Scenario: A key with both bindings
      Then `(local-key-binding "\C-f")` returns `nil`
      When I evaluate `(local-set-key "\C-f" 'ignore)`
      Then `(local-key-binding "\C-f")` returns `ignore`
      And `(global-key-binding "\C-f")` returns `forward-char`
