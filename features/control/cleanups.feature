Feature: Cleaning Up from Nonlocal Exits
  Manual: (elisp) Cleanups

  Rule: unwind-protect runs its cleanup forms however the body is left

    Scenario: After a normal end it returns the body's value
      Then `(list (unwind-protect (note 1) (note 2) (note 3)) (unwind-protect 4))` returns `(1 4)`
      And the notes are `(1 2 3)`

    Scenario: After a throw the throw goes on
      Then `(catch 'tag (unwind-protect (throw 'tag 1) (note 2) (note 3)) (note 4))` returns `1`
      And the notes are `(2 3)`

    Scenario: After an error or a quit the signal goes on
      Then `(unwind-protect (signal 'arith-error '(1)) (note 1))` signals `(arith-error 1)`
      And `(unwind-protect (signal 'quit nil) (note 2))` signals `(quit)`
      And the notes are `(1 2)`

    Scenario: Nested cleanups run from the inside out, as far as the catch
      Then `(unwind-protect (note (catch 'tag (unwind-protect (unwind-protect (throw 'tag 'value) (note 1)) (note 2)))) (note 3))` returns `value`
      And the notes are `(1 2 value 3)`

    Scenario: A cleanup sees the bindings around it and not those of the body
      Given I evaluate `(defvar my-v 'global)`
      And I evaluate `(catch 'tag (let ((my-v 'around)) (unwind-protect (let ((my-v 'body)) (throw 'tag nil)) (note my-v))))`
      Then the notes are `(around)`

    Scenario: The value is taken before the cleanup sets the variable
      Then `(let ((a 1)) (list (unwind-protect a (setq a 2)) a))` returns `(1 2)`

  Rule: The cleanup forms of unwind-protect are not protected themselves

    @observed
    Scenario: An exit from one skips the rest, which are not tried again
      Then `(unwind-protect 0 (note 1) (car 2) (note 3))` signals an error
      And the notes are `(1)`

    Scenario: An outer unwind-protect still runs its own
      Then `(unwind-protect (unwind-protect 0 (car 1)) (note 'outer))` signals an error
      And the notes are `(outer)`

    @observed
    Scenario: An exit from a cleanup replaces the one under way
      Then `(catch 'a (list (catch 'b (unwind-protect (throw 'a 1) (throw 'b 2)))))` returns `(2)`
      And `(condition-case nil (catch 'a (unwind-protect (car 1) (throw 'a 'thrown))) (error 'handled))` returns `thrown`
      And `(catch 'a (unwind-protect (throw 'a 1) (signal 'arith-error nil)))` signals `(arith-error)`

    Scenario: An exit that stays inside the cleanup leaves the first one alone
      Then `(catch 'a (unwind-protect (throw 'a 1) (catch 'a (throw 'a 2)) (condition-case nil (car 3) (error nil))))` returns `1`
