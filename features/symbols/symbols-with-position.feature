Feature: Symbols with Position
  Manual: (elisp) Symbols with Position

  @since:29
  Rule: position-symbol joins a symbol and a position, which bare-symbol and symbol-with-pos-pos give back

    Scenario: The parts come back unchanged
      Given `s` is `(position-symbol 'foo 12)`
      Then `(list (bare-symbol s) (symbol-with-pos-pos s) (bare-symbol 'bar))` returns `(foo 12 bar)`

    Scenario: Either part may be taken from another symbol with position
      Given `s` is `(position-symbol (position-symbol 'a 1) (position-symbol 'b 2))`
      Then `(list (bare-symbol s) (symbol-with-pos-pos s))` returns `(a 2)`

    Scenario Outline: Any other argument is an error
      Then `<form>` signals an error

      Examples:
        | form                     |
        | (position-symbol "a" 1)  |
        | (position-symbol 'a 'b)  |
        | (position-symbol 'a 1.0) |
        | (bare-symbol 1)          |
        | (symbol-with-pos-pos 'a) |

    @erratum
    Scenario: A negative position is accepted
      Manual says: The position is a nonnegative fixnum, and an invalid argument is an error.
      Emacs does: It keeps the position `-1`.

      Then `(symbol-with-pos-pos (position-symbol 'a -1))` returns `-1`

  @since:29
  Rule: symbols-with-pos-enabled decides whether such an object passes for its symbol

    Scenario Outline: With nil it is an object of its own, and with t its symbol
      Then `(let ((s (position-symbol 'a 1)) (symbols-with-pos-enabled <flag>)) (list (symbolp s) (eq s 'a) (eq s 'b) (equal (list s) '(a)) (equal s (position-symbol 'a 2))))` returns `<result>`

      Examples:
        | flag | result |
        | nil  | (nil nil nil nil nil) |
        | t    | (t t nil t t) |

    Scenario: When it is off, equal compares both parts
      Then `(list symbols-with-pos-enabled (equal (position-symbol 'a 1) (position-symbol 'a 1)) (equal (position-symbol 'a 1) (position-symbol 'b 1)))` returns `(nil t nil)`

    Scenario: When it is on, symbol-name takes the object
      Then `(let ((symbols-with-pos-enabled t)) (symbol-name (position-symbol 'a 1)))` returns `"a"`
      And `(symbol-name (position-symbol 'a 1))` signals an error

  @since:29
  Rule: symbol-with-pos-p pays no heed to symbols-with-pos-enabled

    Scenario: A bare symbol never has a position
      Then `(list (symbol-with-pos-p (position-symbol 'a 1)) (symbol-with-pos-p 'a))` returns `(t nil)`
      And `(let ((symbols-with-pos-enabled t)) (list (symbol-with-pos-p (position-symbol 'a 1)) (symbol-with-pos-p 'a) (symbol-with-pos-p 1)))` returns `(t nil nil)`

  @since:29
  Rule: prin1-to-string shows the position unless print-symbols-bare is non-nil

    Scenario Outline: The variable drops the hash notation
      Then `(let ((print-symbols-bare <flag>)) (prin1-to-string (list (position-symbol 'foo 12345))))` returns `<result>`

      Examples:
        | flag | result |
        | nil  | "(#<symbol foo at 12345>)" |
        | t    | "(foo)" |
