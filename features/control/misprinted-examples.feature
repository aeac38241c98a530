Feature: Misprinted Examples in Control Structures
  Manual: (elisp) Control Structures

  Rule: The message of an arith-error does not repeat the error object
    Manual: (elisp) Handling Errors

    @erratum
    Scenario: The message for a division by zero
      Manual says: The handler of its division example shows the message followed by a colon and `(arith-error)`.
      Emacs does: The message is only `"Arithmetic error"`.

      Then `(condition-case err (/ 5 0) (arith-error (error-message-string err)))` returns `"Arithmetic error"`
      And `(condition-case err (/ 5 0) (arith-error err))` returns `(arith-error)`

  Rule: An error object formatted with %s loses the quotes around its message
    Manual: (elisp) Handling Errors

    @erratum
    Scenario: A handler formats the error that it caught
      Manual says: The example that formats the caught error with `%s` prints its message in double quotes.
      Emacs does: It prints no quotes, as in `(error Rats)`.

      Then `(condition-case err (error "Rats") (error (format "%s" err)))` returns `"(error Rats)"`
      And `(condition-case err (error "Rats") (error (format "%S" err)))` returns `"(error \"Rats\")"`
