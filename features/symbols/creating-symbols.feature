Feature: Creating and Interning Symbols
  Manual: (elisp) Creating Symbols

  Rule: symbol-name returns the name as a string

    Scenario Outline: The name has no escapes, and keeps a colon
      Then `(symbol-name '<symbol>)` returns `<result>`

      Examples:
        | symbol | result |
        | foo    | "foo" |
        | nil    | "nil" |
        | :key   | ":key" |
        | a\\ b  | "a b" |
        | \\1    | "1" |
        | ##     | "" |
        | é      | "é" |

    @observed
    Scenario: It wants a symbol
      Then `(symbol-name "a")` signals `(wrong-type-argument symbolp "a")`

  Rule: make-symbol makes a new symbol that is in no obarray

    Scenario: It differs from every other of that name
      Then `(list (eq (make-symbol "foo") 'foo) (eq (make-symbol "a") (make-symbol "a")) (symbol-name (make-symbol "foo")))` returns `(nil nil "foo")`

    Scenario: Its cells start empty whatever the name, and are its own
      Given `s` is `(make-symbol "car")`
      Then `(list (boundp s) (fboundp s) (symbol-plist s))` returns `(nil nil nil)`
      And `(progn (put s 'mine 1) (list (get s 'mine) (get 'car 'mine)))` returns `(1 nil)`

    Scenario: The name nil or a colon gives it no special standing
      Then `(list (null (make-symbol "nil")) (boundp (make-symbol ":a")) (boundp (intern ":a")))` returns `(nil nil t)`

    Scenario: The name must be a string
      Then `(make-symbol 'a)` signals `wrong-type-argument`

  Rule: gensym names an uninterned symbol by a prefix and gensym-counter

    Scenario: The counter is used and then goes up
      Then `(let ((gensym-counter 7)) (list (symbol-name (gensym)) (symbol-name (gensym "x")) (symbol-name (gensym "")) gensym-counter))` returns `("g7" "x8" "9" 10)`

    Scenario: The symbol is not the interned one of its name
      Then `(let ((s (gensym))) (list (symbolp s) (eq s (intern (symbol-name s)))))` returns `(t nil)`

  Rule: intern finds the symbol of a name, or adds one

    Scenario Outline: It gives the symbol that the reader gives
      Then `(eq (intern <name>) '<symbol>)` returns `<result>`

      Examples:
        | name  | symbol | result |
        | "foo" | foo    | t |
        | "Foo" | foo    | nil |
        | "nil" | ()     | t |
        | "12"  | \\12   | t |
        | "a b" | a\\ b  | t |
        | ""    | ##     | t |

    Scenario: Another obarray has symbols of its own
      Given `o` is `(obarray-make)`
      Then `(list (eq (intern "foo" o) 'foo) (eq (intern "foo" o) (intern "foo" o)) (null (intern "nil" o)) (fboundp (intern "car" o)))` returns `(nil t nil nil)`

    @observed
    Scenario: A colon makes a constant only in the standard obarray
      Then `(list (boundp (intern ":fresh" (obarray-make))) (symbol-value (intern ":fresh")))` returns `(nil :fresh)`

    Scenario: A name that is no string, or a wrong obarray, is a type error
      Then `(intern 'a)` signals `wrong-type-argument`
      And `(intern "a" 5)` signals `wrong-type-argument`

  Rule: intern-soft looks a name up without adding it

    Scenario: Only intern makes the name known
      Given `o` is `(obarray-make)`
      Then `(list (intern-soft "a" o) (intern-soft "a" o))` returns `(nil nil)`
      And `(eq (intern "a" o) (intern-soft "a" o))` returns `t`

    Scenario: make-symbol leaves the standard obarray alone, and read does not
      Then `(progn (make-symbol "frazzle-soft") (intern-soft "frazzle-soft"))` returns `nil`
      And `(progn (read "frazzle-read") (symbol-name (intern-soft "frazzle-read")))` returns `"frazzle-read"`

    Scenario: A symbol is found only if it is itself in the obarray
      Then `(list (intern-soft 'car) (intern-soft (make-symbol "car")) (intern-soft 'car (obarray-make)))` returns `(car nil nil)`

    Scenario: Anything else is a type error
      Then `(intern-soft 1)` signals `wrong-type-argument`

  Rule: The variable obarray is where intern and read put symbols

    Scenario: Binding it diverts both functions
      Given `o` is `(obarray-make)`
      Then `(let ((s (let ((obarray o)) (read "foo")))) (list (eq s 'foo) (eq s (intern-soft "foo" o))))` returns `(nil t)`
      And `(let ((s (let ((obarray o)) (intern "bar")))) (list (eq s 'bar) (eq s (intern-soft "bar" o))))` returns `(nil t)`

    Scenario: Its value is the standard obarray
      Then `(intern-soft "car" obarray)` returns `car`

  Rule: obarray-make makes an empty obarray, which obarrayp recognizes

    Scenario: Other objects are no obarrays
      Then `(list (obarrayp (obarray-make)) (obarrayp obarray) (obarrayp nil) (obarrayp "a") (obarrayp []))` returns `(t t nil nil nil)`

    Scenario: The size is no limit
      Then `(let ((o (obarray-make 1))) (intern "a" o) (intern "b" o) (intern "c" o) (symbol-name (intern-soft "a" o)))` returns `"a"`

    @observed
    Scenario: A negative size is an error
      Then `(obarray-make -1)` signals `wrong-type-argument`

    @observed @since:30
    Scenario: A vector of zeros is no obarray, but still serves as one
      Given `v` is `(vector 0 0)`
      Then `(list (obarrayp v) (eq (intern "a" v) (intern-soft "a" v)) (type-of (obarray-make)))` returns `(nil t obarray)`

  Rule: mapatoms calls a function once with each symbol of an obarray

    Scenario: It visits each symbol once and returns nil
      Given `o` is `(obarray-make)`
      And `total` is `0`
      When I evaluate `(progn (put (intern "a" o) 'n 1) (put (intern "b" o) 'n 10) (intern "a" o))`
      Then `(list (mapatoms (lambda (s) (setq total (+ total (get s 'n)))) o) total)` returns `(nil 11)`

    Scenario: Without an argument it takes the value of obarray
      Given `o` is `(obarray-make)`
      When I evaluate `(intern "only" o)`
      And I evaluate `(let ((f (lambda (s) (note (symbol-name s)))) (obarray o)) (mapatoms f))`
      Then the notes are `("only")`

  Rule: unintern takes a symbol out of an obarray, and says whether it did

    Scenario: A string stands for the symbol of that name
      Given `o` is `(obarray-make)`
      When I evaluate `(progn (intern "a" o) (intern "b" o))`
      Then `(list (unintern "a" o) (unintern "a" o) (intern-soft "a" o) (symbol-name (intern-soft "b" o)))` returns `(t nil nil "b")`

    Scenario: A namesake from elsewhere removes nothing
      Given `o` is `(obarray-make)`
      And `s` is `(intern "a" o)`
      Then `(list (unintern 'a o) (unintern (make-symbol "a") o) (unintern s o))` returns `(nil nil t)`

    Scenario: The symbol keeps its cells, and the name gets a new symbol
      Given `s` is `(intern "short-lived")`
      When I evaluate `(put s 'p 1)`
      Then `(list (unintern s nil) (get s 'p) (eq s (intern "short-lived")) (get (intern "short-lived") 'p))` returns `(t 1 nil nil)`

  @since:30
  Rule: obarray-clear empties an obarray

    Scenario: Its symbols are gone, and it can be filled again
      Given `o` is `(obarray-make)`
      And `s` is `(intern "a" o)`
      When I evaluate `(progn (intern "b" o) (obarray-clear o))`
      Then `(list (intern-soft "b" o) (eq s (intern "a" o)) (symbol-name s))` returns `(nil nil "a")`
      And `(obarray-clear 5)` signals `wrong-type-argument`
