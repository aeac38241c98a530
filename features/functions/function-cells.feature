Feature: Function Cells
  Manual: (elisp) Function Cells

  Rule: symbol-function and fboundp look at the function cell, without following or checking it

    Scenario: An alias to nothing and a number both fill the cell
      Given I evaluate `(progn (fset 'my-a 'my-void) (fset 'my-b 5))`
      Then `(list (symbol-function 'my-a) (fboundp 'my-a) (symbol-function 'my-b) (fboundp 'my-b))` returns `(my-void t 5 t)`

    Scenario: An empty cell reads as nil
      Then `(list (symbol-function 'my-void) (fboundp 'my-void) (fboundp 'if))` returns `(nil nil t)`

    @observed
    Scenario: Anything but a symbol is refused
      Then `(fboundp "car")` signals `(wrong-type-argument symbolp "car")`
      And `(symbol-function 1)` signals `(wrong-type-argument symbolp 1)`

  Rule: fset stores a definition and returns it

    Scenario: Storing nil makes the function void
      Then `(list (fset 'my-f 'car) (my-f '(1)) (fset 'my-f nil) (fboundp 'my-f))` returns `(car 1 nil nil)`

    @since:30
    Scenario: A circle is refused and the old definition stays
      Given I evaluate `(progn (fset 'my-a 'car) (fset 'my-b 'my-a))`
      Then `(fset 'my-a 'my-b)` signals `cyclic-function-indirection`
      And `(my-b '(1))` returns `1`

    @observed
    Scenario: nil cannot be given a definition
      Then `(fset nil 'car)` signals `(setting-constant nil)`

  Rule: fmakunbound empties the function cell and returns the symbol

    Scenario: The value of the symbol stays
      Given I evaluate `(progn (defun my-f () 1) (setq my-f 2))`
      Then `(list (fmakunbound 'my-f) (fboundp 'my-f) my-f)` returns `(my-f nil 2)`
      And `(my-f)` signals `void-function`
