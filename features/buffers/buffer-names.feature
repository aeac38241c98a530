Feature: Buffer Names
  Manual: (elisp) Buffer Names

  Background:
    Given a buffer `other` containing "x"

  Rule: buffer-name gives the name of a live buffer, and nil for a killed one

    Scenario: The name of a given buffer, and of the current one
      Then `(buffer-name other)` returns `"other"`
      And `(with-current-buffer other (buffer-name))` returns `"other"`

    Scenario: A buffer prints with its name
      Then `(prin1-to-string other)` returns `"#<buffer other>"`

    @observed
    Scenario: The type of a buffer is the symbol buffer
      Then `(type-of other)` returns `buffer`

    @observed
    Scenario: Printed for people, a buffer is just its name
      Then `(format "%s" other)` returns `"other"`

    Scenario: A killed buffer has no name
      When I evaluate `(kill-buffer other)`
      Then `(buffer-name other)` returns `nil`

  Rule: get-buffer finds a buffer by name, and passes a buffer through

    Scenario: A name must match exactly, and a buffer stands for itself
      Then `(get-buffer "other")` is `other`
      And `(get-buffer other)` is `other`
      And `(get-buffer "OTHER")` returns `nil`

    Scenario: A symbol is refused as a name
      Then `(get-buffer 'other)` signals an error

    @observed
    Scenario: A symbol in place of a name is a wrong type of argument
      Then `(get-buffer 'other)` signals `wrong-type-argument`

  Rule: rename-buffer renames the current buffer, to a name that is free

    Scenario: The buffer is found under its new name and not under the old
      When I evaluate `(with-current-buffer other (rename-buffer "new"))`
      Then it returns `"new"`
      And `(get-buffer "new")` is `other`
      And `(get-buffer "other")` returns `nil`

    Scenario: The name of another buffer is refused
      Then `(rename-buffer "other")` signals an error

    @observed
    Scenario: A name in use is refused with a plain error
      Then `(rename-buffer "other")` signals `error`

    Scenario: UNIQUE gives a variant of a name in use
      Then `(equal (rename-buffer "other" t) "other")` returns `nil`
      And `(get-buffer "other")` is `other`

    @observed
    Scenario: The unique variant is numbered as a new buffer's would be
      Then `(rename-buffer "other" t)` returns `"other<2>"`

    @observed
    Scenario: A buffer may take the name that it has
      Then `(with-current-buffer other (rename-buffer "other"))` returns `"other"`

    @observed
    Scenario: The empty name is refused
      Then `(rename-buffer "")` signals `(error "Empty string is invalid as a buffer name")`

  Rule: generate-new-buffer-name numbers a name until it is free

    Scenario Outline: The first free number is taken, and IGNORE counts as free
      Given I evaluate `(get-buffer-create "other<2>")`
      Then `(generate-new-buffer-name <arguments>)` returns `<name>`

      Examples:
        | arguments          | name       |
        | "free"             | "free"     |
        | "other"            | "other<3>" |
        | "other" "other<2>" | "other<2>" |
