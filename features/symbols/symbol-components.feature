Feature: Symbol Components
  Manual: (elisp) Symbol Components

  Rule: A symbol's value, function and properties are separate cells

    Scenario: Each keeps what was stored in it
      When I evaluate `(progn (setq thing 1) (defun thing () 2) (put 'thing 'thing 3))`
      Then `(list thing (thing) (get 'thing 'thing) (symbol-name 'thing))` returns `(1 2 3 "thing")`

    Scenario: Filling one cell leaves the others empty
      When I evaluate `(setq thing (lambda () 1))`
      Then `(list (boundp 'thing) (fboundp 'thing) (symbol-plist 'thing))` returns `(t nil nil)`

  Rule: A void value cell differs from one that holds nil or void

    Scenario: Only the void cell is an error to evaluate
      When I evaluate `(setq empty nil named 'void)`
      Then `(list empty named)` returns `(nil void)`
      And `(symbol-value 'never-set)` signals `void-variable`

  Rule: The values of nil, t and keywords cannot be changed

    Scenario Outline: Setting such a symbol is an error
      Then `(setq <symbol> 1)` signals an error

      Examples:
        | symbol |
        | nil    |
        | t      |
        | :a     |

    Scenario: An ordinary symbol takes the value
      Then `(setq ordinary 1)` returns `1`

  Rule: A symbol is a macro or a function, and may be a variable besides
    Manual: (elisp) Definitions

    Scenario: A later definition replaces the earlier, and spares the variable
      When I evaluate `(progn (defvar twofold 1) (defun twofold (x) x))`
      Then `(twofold (+ 1 2))` returns `3`
      When I evaluate `(defmacro twofold (x) (list 'quote x))`
      Then `(list (twofold (+ 1 2)) twofold)` returns `((+ 1 2) 1)`

    Scenario: setq needs no definition first
      Then `(list (boundp 'undeclared) (progn (setq undeclared 2) undeclared))` returns `(nil 2)`
