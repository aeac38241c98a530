Feature: Minibuffer History
  Manual: (elisp) Minibuffer History

  Background:
    Given I evaluate `(defvar my-history (list "one" "two"))`

  Rule: Input is added to the front of the history list that HISTORY names

    Scenario Outline: New input goes to the front
      When I evaluate `(read-string "Text: " nil 'my-history)` and answer "<keys> RET"
      Then `my-history` returns `<history>`

      Examples:
        | keys | history             |
        | new  | ("new" "one" "two") |

      @observed
      Examples: Repeated and empty input is not added
        | keys | history             |
        | one  | ("one" "two")       |
        |      | ("one" "two")       |

    Scenario Outline: nil means minibuffer-history, and t no list at all
      When I evaluate `(read-string "Text: " nil <argument>)` and answer "new RET"
      Then `minibuffer-history` returns `<history>`

      Examples:
        | argument | history |
        | nil      | ("new") |
        | t        | nil     |

    Scenario: history-add-new-input turns this off
      Given `history-add-new-input` is `nil`
      When I evaluate `(read-string "Text: " nil 'my-history)` and answer "new RET"
      Then `my-history` returns `("one" "two")`

    Scenario: minibuffer-history keeps what it held
      Given `minibuffer-history` is `(list "old")`
      When I evaluate `(read-string "Text: ")` and answer "new RET"
      Then `minibuffer-history` returns `("new" "old")`

    Scenario: completing-read takes a history list too
      When I evaluate `(completing-read "Name: " nil nil nil nil 'my-history)` and answer "new RET"
      Then `my-history` returns `("new" "one" "two")`

  Rule: The history commands fetch earlier input, and the defaults as future input
    Manual: (elisp) Minibuffer Commands

    Scenario Outline: Moving in both directions
      When I evaluate `(read-string "Text: " nil 'my-history '("first" "second"))` and answer "<keys> RET"
      Then it returns `"<text>"`

      Examples:
        | keys             | text   |
        | M-p              | one    |
        | M-p M-p          | two    |
        | M-2 M-p M-n      | one    |
        | M-n M-n          | second |

      @observed
      Examples: Coming back from the history restores what was typed
        | keys             | text   |
        | x M-p M-n        | x      |

    Scenario: HISTORY can give the position to start from
      When I evaluate `(read-string "Text: " "one" '(my-history . 1))` and answer "M-p RET"
      Then it returns `"two"`

    @observed
    Scenario Outline: There is nothing beyond either end
      Given "C-c a" runs `(condition-case problem (previous-history-element <count>) (error (note (car problem))))`
      When I evaluate `(read-string "Text: " nil 'my-history)` and answer "C-c a RET"
      Then the notes are `(user-error)`

      Examples:
        | count |
        | 3     |
        | -1    |

  Rule: add-to-history adds an element as the minibuffer would

    Scenario Outline: MAXELT limits the length and KEEP-ALL keeps a repetition
      When I evaluate `(add-to-history 'my-history <arguments>)`
      Then `my-history` returns `<history>`

      Examples:
        | arguments   | history             |
        | "new" 2     | ("new" "one")       |
        | "one" nil t | ("one" "one" "two") |

      @observed
      Examples: A repetition of the newest element is dropped
        | arguments   | history             |
        | "one"       | ("one" "two")       |

    @erratum
    Scenario: history-delete-duplicates holds even with KEEP-ALL
      Manual says: KEEP-ALL stops duplicates from being removed.
      Emacs does: Adding "two" to `("one" "two")` still removes the older one, and leaves `("two" "one")`.

      Given `history-delete-duplicates` is `t`
      When I evaluate `(add-to-history 'my-history "two" nil t)`
      Then `my-history` returns `("two" "one")`
