Feature: Functions for Key Lookup
  Manual: (elisp) Functions for Key Lookup

  Rule: lookup-key gives a key's definition in a keymap, or the length of the complete key that it starts with

    Scenario Outline: The definition
      Then `(lookup-key '(keymap (?a . one) (3 keymap (?b . two)) (27 keymap (?c . three)) (C-M-f5 . four)) <key>)` returns `<result>`

      Examples:
        | key               | result              |
        | "a"               | one                 |
        | "z"               | nil                 |
        | "\C-c"            | (keymap (?b . two)) |
        | "\C-cb"           | two                 |
        | "\C-cb12"         | 2                   |
        | "\M-c"            | three               |
        | [M-C-f5]          | four                |
        | [(control ?c) ?b] | two                 |

    Scenario Outline: The kinds of element
      Then `(lookup-key '(keymap <element>) "\C-a")` returns `found`

      Examples:
        | element                                  |
        | [nil found]                              |
        | (keymap (1 . found))                     |
        | (1 "Name" . found)                       |
        | (1 menu-item "Name" found)               |
        | (1 menu-item "Name" (found) :filter car) |

    Scenario: A list of keymaps
      Then `(lookup-key '((keymap (?a . one)) (keymap (?b . two))) "b")` returns `two`

    Scenario: A meta character stands for meta-prefix-char and the plain character
      Given `meta-prefix-char` is `24`
      Then `(key-binding "\M-o")` returns `other-window`

    Scenario Outline: An argument of the wrong type
      Then `(lookup-key <keymap> <key>)` signals `wrong-type-argument`

      Examples:
        | keymap    | key   |
        | 5         | "a"   |
        | '(keymap) | 'a    |
        | '(keymap) | [1.5] |

  Rule: A default binding counts only with ACCEPT-DEFAULTS

    Scenario Outline: The default and the other bindings
      Then `(lookup-key '(keymap (t . default) (?a . own) (?b)) <key> <accept>)` returns `<result>`

      Examples:
        | key    | accept | result  |
        | "z"    | nil    | nil     |
        | "z"    | t      | default |
        | "\M-z" | t      | default |
        | "a"    | t      | own     |
        | "b"    | t      | nil     |

    Scenario Outline: The other lookup functions take the argument too
      Given I evaluate `(<install> '(keymap (t . default)))`
      Then `(<function> [f5])` returns `nil`
      And `(<function> [f5] t)` returns `default`

      Examples:
        | install        | function           |
        | use-local-map  | key-binding        |
        | use-local-map  | local-key-binding  |
        | use-global-map | global-key-binding |

  Rule: local-key-binding and global-key-binding each look in one keymap

    Scenario: A key with both bindings
      Then `(local-key-binding "\C-f")` returns `nil`
      When I evaluate `(local-set-key "\C-f" 'ignore)`
      Then `(local-key-binding "\C-f")` returns `ignore`
      And `(global-key-binding "\C-f")` returns `forward-char`
