Feature: Creating Keymaps
  Manual: (elisp) Creating Keymaps

  Rule: make-sparse-keymap and make-keymap make a keymap with no bindings, and an optional prompt

    Scenario: A new sparse keymap holds nothing but its prompt
      Then `(make-sparse-keymap)` returns `(keymap)`
      And `(make-sparse-keymap "Prompt")` returns `(keymap "Prompt")`

    Scenario: A full keymap keeps characters in a char-table, and takes other events too
      Given `map` is `(make-keymap "Prompt")`
      When I evaluate `(progn (define-key map "a" 'letter) (define-key map [f5] 'key))`
      Then `(aref (nth 1 map) ?a)` returns `letter`
      And `(list (lookup-key map "a") (lookup-key map "b") (lookup-key map [f5]))` returns `(letter nil key)`

    @observed
    Scenario: The other events and the prompt follow the char-table
      Given `map` is `(make-keymap "Prompt")`
      When I evaluate `(progn (define-key map "a" 'letter) (define-key map [f5] 'key))`
      Then `(nthcdr 2 map)` returns `((f5 . key) "Prompt")`

  Rule: A keymap is a list that starts with keymap, or a symbol whose function definition is one
    Manual: (elisp) Format of Keymaps

    Scenario Outline: keymapp is true of such lists and symbols alone
      Then `(keymapp '<object>)` returns `<answer>`

      Examples:
        | object           | answer |
        | (keymap)         | t      |
        | Control-X-prefix | t      |
        | (other)          | nil    |
        | car              | nil    |
        | nil              | nil    |

  Rule: define-prefix-command makes a symbol whose function definition is a new keymap
    Manual: (elisp) Prefix Keys

    Scenario: The keymap is also the symbol's value
      Then `(define-prefix-command 'my-prefix)` returns `my-prefix`
      And `(eq my-prefix (symbol-function 'my-prefix))` returns `t`
      And `(keymapp 'my-prefix)` returns `t`

    Scenario: define-prefix-command with MAPVAR and PROMPT
      When I evaluate `(define-prefix-command 'my-prefix 'my-map "Prompt")`
      Then `my-map` returns `(keymap "Prompt")`
      And `(boundp 'my-prefix)` returns `nil`

  Rule: A copy of a keymap has prefix keymaps of its own

    Scenario: Rebinding a key under a prefix in the copy
      Given `original` is `(make-sparse-keymap)`
      And I evaluate `(define-key original "ab" 'first)`
      And `copy` is `(copy-keymap original)`
      When I evaluate `(define-key copy "ab" 'second)`
      Then `(lookup-key original "ab")` returns `first`
      And `(lookup-key copy "ab")` returns `second`

  Rule: A keymap can be made with its bindings in one form

    @since:29
    Scenario: A keymap variable with a parent
      When I evaluate `(defvar-keymap my-map :parent (define-keymap "a" 'first) "C-c b" 'second)`
      Then `(lookup-key my-map "a")` returns `first`
      And `(lookup-key my-map (kbd "C-c b"))` returns `second`
