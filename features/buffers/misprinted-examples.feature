Feature: Misprinted Examples in Buffers
  Manual: (elisp) Buffers

  Rule: kill-buffer returns t for a buffer that it kills
    Manual: (elisp) Buffer Names

    @erratum
    Scenario: Killing a buffer before asking for its name
      Manual says: In the example of `buffer-name`, killing a live buffer returns nil.
      Emacs does: It returns `t`.

      Then `(kill-buffer (get-buffer-create "temp"))` returns `t`
      And `(get-buffer "temp")` returns `nil`
