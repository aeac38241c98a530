Feature: Basic Completion
  Manual: (elisp) Basic Completion

  Background:
    Given `names` is `'("foo" (foobar . 1) ("fox"))`

  Rule: try-completion returns the longest start that the matches share

    Scenario Outline: t stands for a sole exact match, and nil for none
      Then `(try-completion "<start>" names)` returns `<result>`

      Examples:
        | start | result   |
        | f     | "fo"     |
        | foo   | "foo"    |
        | foob  | "foobar" |
        | fox   | t        |
        | x     | nil      |

    Scenario: completion-ignore-case matches either case
      Then `(try-completion "FOOB" names)` returns `nil`
      And `(let ((completion-ignore-case t)) (try-completion "FOOB" names))` returns `"foobar"`

  Rule: all-completions lists the matches, and test-completion recognizes a whole name

    Scenario: A name that only begins a match is no completion itself
      Then `(all-completions "foo" names)` returns `("foo" "foobar")`
      And `(test-completion "foo" names)` returns non-nil
      And `(test-completion "fo" names)` returns `nil`

    @observed
    Scenario: test-completion gives t for a name in a list
      Then `(test-completion "foo" names)` returns `t`

    Scenario: A predicate gets each element of the list
      Then `(all-completions "f" names 'consp)` returns `("foobar" "fox")`
      And `(test-completion "foo" names 'consp)` returns `nil`

    @observed
    Scenario Outline: A fourth argument hides names that start with a space, unless the text does
      Then `(all-completions "<start>" '(" a" "b") nil t)` returns `<matches>`

      Examples:
        | start | matches |
        |       | ("b")   |
        | \\s   | (" a")  |

  Rule: A function can stand for the collection

    Scenario Outline: Its third argument tells which operation is wanted
      When I evaluate `(<function> "a" (lambda (&rest arguments) (note arguments) nil) 'consp)`
      Then the notes are `(("a" consp <flag>))`

      Examples:
        | function        | flag   |
        | try-completion  | nil    |
        | all-completions | t      |
        | test-completion | lambda |

  Rule: A name counts only if it matches every regexp in completion-regexp-list

    Scenario Outline: All three functions heed it
      Then `(let ((completion-regexp-list '("o" "r$"))) (<function> "foo" names))` returns `<result>`

      Examples:
        | function        | result     |
        | try-completion  | "foobar"   |
        | all-completions | ("foobar") |
        | test-completion | nil        |

    Scenario Outline: completion-ignore-case says whether case matters in them
      Given `completion-ignore-case` is `<ignore>`
      Then `(let ((completion-regexp-list '("X"))) (all-completions "" names))` returns `<matches>`

      Examples:
        | ignore | matches |
        | nil    | nil     |
        | t      | ("fox") |
