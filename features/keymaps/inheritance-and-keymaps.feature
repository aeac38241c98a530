Feature: Inheritance and Keymaps
  Manual: (elisp) Inheritance and Keymaps

  Rule: A keymap has its parent's bindings, except those that it defines itself

    Background:
      Given `parent` is `(make-sparse-keymap)`
      And `child` is `(make-sparse-keymap)`
      And I evaluate `(set-keymap-parent child parent)`

    Scenario: A later change of the parent shows in the child, and not the other way round
      When I evaluate `(progn (define-key parent "a" 'inherited) (define-key child "b" 'own))`
      Then `(lookup-key child "a")` returns `inherited`
      And `(lookup-key parent "b")` returns `nil`

    Scenario Outline: The child's binding wins, even if it is nil
      When I evaluate `(progn (define-key parent "a" 'inherited) (define-key child "a" '<binding>))`
      Then `(lookup-key child "a")` returns `<binding>`
      And `(lookup-key parent "a")` returns `inherited`

      Examples:
        | binding |
        | own     |
        | nil     |

    Scenario: A prefix key of both has the bindings of both
      When I evaluate `(progn (define-key parent "\C-ca" 'inherited) (define-key child "\C-cb" 'own))`
      Then `(list (lookup-key child "\C-ca") (lookup-key child "\C-cb"))` returns `(inherited own)`
      And `(lookup-key parent "\C-cb")` returns `nil`

    Scenario: keymap-parent gives the parent, which nil removes
      Then `(eq (keymap-parent child) parent)` returns `t`
      When I evaluate `(set-keymap-parent child nil)`
      Then `(keymap-parent child)` returns `nil`

    @observed
    Scenario: A keymap cannot be its own ancestor
      Then `(set-keymap-parent parent child)` signals `(error "Cyclic keymap inheritance")`

  Rule: make-composed-keymap searches several keymaps in turn, and then PARENT

    Background:
      Given `first` is `(list 'keymap (cons ?a 'first) (cons ?b nil) (cons ?c nil))`
      And `second` is `(list 'keymap (cons ?a 'second) (cons ?b 'second))`
      And `map` is `(make-composed-keymap (list first second) '(keymap (?c . parent) (?d . parent)))`

    Scenario Outline: A nil binding hides the parent's, but not that of another member
      Then `(lookup-key map "<key>")` returns `<binding>`

      Examples:
        | key | binding |
        | a   | first   |
        | b   | second  |
        | c   | nil     |
        | d   | parent  |

    @observed
    Scenario: A new binding goes into the first member
      When I evaluate `(define-key (make-composed-keymap first) "z" 'new)`
      Then `(lookup-key first "z")` returns `new`
