Feature: Symbols
  Manual: (elisp) Symbols

  Rule: symbolp tells symbols from all else

    Scenario Outline: nil, t, keywords and uninterned symbols all count
      Then `(symbolp <object>)` returns `<result>`

      Examples:
        | object            | result |
        | 'a                | t |
        | nil               | t |
        | t                 | t |
        | :a                | t |
        | (make-symbol "a") | t |
        | "a"               | nil |
        | ?a                | nil |
        | ''a               | nil |
