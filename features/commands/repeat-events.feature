Feature: Repeat Events
  Manual: (elisp) Repeat Events

  Rule: event-click-count gives the number of presses that led up to an event

    Scenario Outline: The count of an event
      Then `(event-click-count '<event>)` returns `<count>`

      Examples:
        | event                         | count |
        | (mouse-1 (w 1))               | 1     |
        | (mouse-1 (w 1) 1)             | 1     |
        | (double-mouse-1 (w 1) 2)      | 2     |
        | (double-down-mouse-1 (w 1) 2) | 2     |
        | (triple-mouse-1 (w 1) 3)      | 3     |
        | (triple-mouse-1 (w 1) 5)      | 5     |
        | (drag-mouse-1 (w 1) (w 2))    | 1     |

      @observed
      Examples:
        | event                         | count |
        | 97                            | 1     |

    @erratum
    Scenario: A double drag counts as one press
      Manual says: `event-click-count` gives 2 for a double-drag event.
      Emacs does: It gives `1`, as the count follows two positions there.

      Then `(event-click-count '(double-drag-mouse-1 (w 1) (w 2) 2))` returns `1`

  Rule: A repeat event with no binding uses that of the next simpler event

    Scenario Outline: The first binding on the way from triple to single
      Given I evaluate `(dolist (type '<bound>) (global-set-key (vector type) 'ignore))`
      And `unread-command-events` is `(list '(<type> (nil 1 (0 . 0) 0) 3))`
      Then `(car (aref (read-key-sequence nil) 0))` returns `<read>`

      Examples:
        | type                | bound                              | read                |
        | double-mouse-9      | (mouse-9 double-mouse-9)           | double-mouse-9      |
        | double-mouse-9      | (mouse-9)                          | mouse-9             |
        | M-double-mouse-9    | (mouse-9 M-mouse-9)                | M-mouse-9           |
        | triple-mouse-9      | (mouse-9 double-mouse-9)           | double-mouse-9      |
        | triple-mouse-9      | (mouse-9)                          | mouse-9             |
        | double-drag-mouse-9 | (mouse-9 drag-mouse-9)             | drag-mouse-9        |
        | triple-drag-mouse-9 | (drag-mouse-9 double-drag-mouse-9) | double-drag-mouse-9 |
        | double-down-mouse-9 | (mouse-9 down-mouse-9)             | down-mouse-9        |
        | double-mouse-9      | (triple-mouse-9)                   | double-mouse-9      |
        | mouse-9             | (double-mouse-9)                   | mouse-9             |

      @observed
      Examples:
        | type                | bound                              | read                |
        | double-drag-mouse-9 | (mouse-9 double-mouse-9)           | mouse-9             |

    @observed
    Scenario: The simpler event has no count
      Given "<mouse-9>" runs `(note last-command-event)`
      When I evaluate `(execute-kbd-macro [(double-mouse-9 (nil 1 (0 . 0) 0) 2)])`
      Then the notes are `((mouse-9 (nil 1 (0 . 0) 0)))`

  Rule: A repeated button-down event is ignored when no button-down event is bound

    Scenario Outline: The event after it is read
      Given "<mouse-9>" is bound to `ignore`
      And `unread-command-events` is `(list '(<type> (nil 1 (0 . 0) 0) 2) ?a)`
      Then `(read-key-sequence nil)` returns `"a"`
      And `(progn (global-set-key [<type>] 'ignore) (setq unread-command-events (list '(<type> (nil 1 (0 . 0) 0) 2))) (car (aref (read-key-sequence nil) 0)))` returns `<type>`

      Examples:
        | type                |
        | double-down-mouse-9 |
        | triple-down-mouse-9 |

  Rule: double-click-fuzz and double-click-time limit how far apart the presses may be

    @observed
    Scenario: At first they are 3 pixels and 500 milliseconds
      Then `double-click-fuzz` returns `3`
      And `double-click-time` returns `500`
