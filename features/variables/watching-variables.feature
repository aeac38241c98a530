Feature: Watching Variables
  Manual: (elisp) Watching Variables

  Rule: add-variable-watcher has a function called before each change, with the symbol, the new value, the operation and the buffer

    Background:
      Given I evaluate `(defvar my-x 0)`
      And I evaluate `(add-variable-watcher 'my-x (lambda (name value how where) (note (list name value how (if where (eq where (current-buffer)) 'nowhere)))))`

    Scenario: Every assignment is reported, even of the same value
      Given I evaluate `(progn (setq my-x 1) (set 'my-x 1) (set-default 'my-x 2))`
      Then the notes are `((my-x 1 set nowhere) (my-x 1 set nowhere) (my-x 2 set nowhere))`

    Scenario: A binding is reported at its start and at its end
      Given I evaluate `(catch 'out (let ((my-x 1)) (throw 'out nil)))`
      Then the notes are `((my-x 1 let nowhere) (my-x 0 unlet nowhere))`

    Scenario: Making the variable void is reported
      Given I evaluate `(makunbound 'my-x)`
      Then the notes are `((my-x nil makunbound nowhere))`

    Scenario: A change to a buffer's own value names the buffer
      Given I evaluate `(make-local-variable 'my-x)`
      And I evaluate `(progn (setq my-x 1) (let ((my-x 2)) nil) (set-default 'my-x 3))`
      Then the notes are `((my-x 1 set t) (my-x 2 let t) (my-x 1 unlet t) (my-x 3 set nowhere))`

    @observed
    Scenario: Killing a buffer's own value counts as making it void
      Given I evaluate `(make-local-variable 'my-x)`
      And I evaluate `(kill-local-variable 'my-x)`
      Then the notes are `((my-x nil makunbound t))`

    @observed
    Scenario: The end of a binding of the default value counts as set once some buffer has its own
      Given I evaluate `(progn (make-local-variable 'my-x) (set-buffer (get-buffer-create "my-other")))`
      And I evaluate `(let ((my-x 1)) nil)`
      Then the notes are `((my-x 1 let nowhere) (my-x 0 set nowhere))`

    Scenario: A change through an alias is reported under the watched name
      Given I evaluate `(defvaralias 'my-alias 'my-x)`
      And I evaluate `(setq my-alias 1)`
      Then the notes are `((my-x 1 set nowhere))`

    Scenario: Becoming an alias is reported with the new base
      Given I evaluate `(defvaralias 'my-x 'my-base)`
      Then the notes are `((my-x my-base defvaralias nowhere))`

    Scenario: A change inside the value is not reported
      Given I evaluate `(setq my-x (list 1))`
      And I evaluate `(setcar my-x 2)`
      Then `(length notes)` returns `1`

  Rule: A watcher runs while the variable still has its old value

    Background:
      Given I evaluate `(defvar my-x 0)`

    Scenario: The watcher reads the old value
      Given I evaluate `(add-variable-watcher 'my-x (lambda (name value how where) (note (list (symbol-value name) value))))`
      And I evaluate `(setq my-x 1)`
      Then the notes are `((0 1))`

    Scenario: An error in the watcher prevents the change
      Given I evaluate `(add-variable-watcher 'my-x (lambda (name value how where) (if (eq value 1) (car value))))`
      Then `(setq my-x 1)` signals an error
      And `my-x` returns `0`

    @observed
    Scenario: The watcher's own assignment is not reported, and is overwritten
      Given I evaluate `(add-variable-watcher 'my-x (lambda (name value how where) (note value) (set name 'mine)))`
      And I evaluate `(setq my-x 1)`
      Then `my-x` returns `1`
      And the notes are `(1)`

    Scenario: A lexical binding of a watched name is not reported
      Given I evaluate `(add-variable-watcher 'my-y (lambda (name value how where) (note value)))`
      And I evaluate `(progn (let ((my-y 1)) (setq my-y 2)) (setq my-y 3))`
      Then the notes are `(3)`

  Rule: get-variable-watchers lists the watchers, and remove-variable-watcher takes one away

    Background:
      Given I evaluate `(progn (defun my-one (&rest args) (note 'one)) (defun my-two (&rest args) (note 'two)))`
      And I evaluate `(progn (add-variable-watcher 'my-x 'my-one) (add-variable-watcher 'my-x 'my-two))`

    Scenario: The other watcher stays at work
      Given I evaluate `(remove-variable-watcher 'my-x 'my-two)`
      And I evaluate `(setq my-x 1)`
      Then `(list (get-variable-watchers 'my-x) (get-variable-watchers 'my-y))` returns `((my-one) nil)`
      And the notes are `(one)`

    @observed
    Scenario: The newest runs first, and none is added twice
      Given I evaluate `(add-variable-watcher 'my-x 'my-one)`
      And I evaluate `(setq my-x 1)`
      Then the notes are `(two one)`

    @observed
    Scenario: An alias shares the watchers of its base
      Given I evaluate `(defvaralias 'my-alias 'my-x)`
      And I evaluate `(remove-variable-watcher 'my-alias 'my-one)`
      Then `(get-variable-watchers 'my-alias)` returns `(my-two)`

    @observed
    Scenario: A constant cannot be watched
      Then `(add-variable-watcher t 'my-one)` signals `(trapping-constant t)`
