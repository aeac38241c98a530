Feature: Misprinted Examples in Keymaps
  Manual: (elisp) Keymaps

  Rule: event-convert-list gives a positive number for a character with meta
    Manual: (elisp) Low-Level Key Binding

    @erratum
    Scenario: Control and meta on a letter
      Manual says: Control and meta on `a` give -134217727.
      Emacs does: It gives `134217729`.

      Then `(event-convert-list '(control meta ?a))` returns `134217729`
      And `(event-convert-list '(control ?a))` returns `1`
