Feature: Setting Variables
  Manual: (elisp) Setting Variables

  Rule: setq sets each variable before it evaluates the next form, and returns the last value

    Scenario: The second value uses the first
      Then `(setq my-x 10 my-y (1+ my-x))` returns `11`

    Scenario: An error leaves the earlier assignments in place
      Given I evaluate `(condition-case nil (setq my-x 1 my-y (car 1)) (error nil))`
      Then `(list my-x (boundp 'my-y))` returns `(1 nil)`

    Scenario: Only the innermost binding is changed
      Then `(let ((a 1)) (list (let ((a 2)) (setq a 3) a) a))` returns `(3 1)`

    @observed
    Scenario: No pairs give nil, and half a pair is an error
      Then `(setq)` returns `nil`
      And `(setq my-x 1 my-y)` signals `(wrong-number-of-arguments setq 3)`
      And `(setq 1 2)` signals `(wrong-type-argument symbolp 1)`

  Rule: set stores in the value cell of the symbol that its argument evaluates to, and returns the value

    Scenario: The symbol comes from another variable
      Given I evaluate `(setq my-name 'my-x)`
      Then `(set my-name 2)` returns `2`
      And `(list my-name my-x)` returns `(my-x 2)`

    @dynamic-binding
    Scenario: A dynamic binding takes the value
      Given I evaluate `(setq my-x 1)`
      Then `(list (let ((my-x 2)) (set 'my-x 3) my-x) my-x)` returns `(3 1)`

    Scenario: A lexical binding is passed over
      Then `(let ((my-x 2)) (set 'my-x 3) my-x)` returns `2`
      And `my-x` returns `3`

    Scenario: Anything but a symbol is refused
      Then `(set '(x y) 'z)` signals `wrong-type-argument`

  Rule: setopt sets variables through the setter of a user option

    @since:29
    Scenario: The setter gets the name and the value
      Given I evaluate `(defcustom my-x 1 "Doc." :set (lambda (name value) (note (list name value)) (set-default name (* 2 value))))`
      And I evaluate `(setopt my-x 5)`
      Then `my-x` returns `10`
      And the notes are `((my-x 1) (my-x 5))`

    @since:29
    Scenario: Ordinary variables are set in turn
      Given I evaluate `(setopt my-x 1 my-y (1+ my-x))`
      Then `(list my-x my-y)` returns `(1 2)`

    @since:29 @observed
    Scenario: A buffer's own value is left alone
      Given I evaluate `(set (make-local-variable 'my-x) 'own)`
      And I evaluate `(setopt my-x 1)`
      Then `(list my-x (default-value 'my-x))` returns `(own 1)`

    @since:30 @erratum
    Scenario: A value of the wrong type is stored all the same
      Manual says: Setting an option of type `number` to a string signals an error.
      Emacs does: It only warns, and the variable becomes `"a"`.

      Given I evaluate `(defcustom my-x 1 "Doc." :type 'number)`
      Then `(progn (setopt my-x "a") my-x)` returns `"a"`
