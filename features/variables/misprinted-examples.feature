Feature: Misprinted Examples in Variables
  Manual: (elisp) Variables

  Rule: The message for setting a constant has an article before "constant"
    Manual: (elisp) Constant Variables

    @erratum
    Scenario: The message for setting nil
      Manual says: The message is `Attempt to set constant symbol: nil`.
      Emacs does: It is `Attempt to set a constant symbol: nil`.

      Then `(condition-case err (set nil 500) (error (error-message-string err)))` returns `"Attempt to set a constant symbol: nil"`
      And `(condition-case err (set t 500) (error (error-message-string err)))` returns `"Attempt to set a constant symbol: t"`

  Rule: setq of a variable made by defconst returns the new value
    Manual: (elisp) Defining Variables

    @erratum
    Scenario: Setting a constant that is only advisory
      Manual says: In the example of `defconst`, the `setq` returns the name of the variable.
      Emacs does: It returns the value, `3`.

      Given I evaluate `(defconst my-constant 4)`
      Then `(setq my-constant 3)` returns `3`
      And `(setq my-constant (1+ my-constant))` returns `4`
