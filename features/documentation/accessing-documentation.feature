Feature: Access to Documentation Strings
  Manual: (elisp) Accessing Documentation

  Rule: documentation-property makes the substitutions of help text, unless VERBATIM is non-nil

    Scenario Outline: A string with an apostrophe
      Given I evaluate `(put 'my-symbol 'my-text "It's")`
      And `text-quoting-style` is `'curve`
      Then `(documentation-property 'my-symbol 'my-text <verbatim>)` returns `<text>`

      Examples:
        | verbatim | text   |
        | nil      | "It’s" |
        | t        | "It's" |
