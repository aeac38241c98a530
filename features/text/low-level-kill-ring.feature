Feature: Low-Level Kill Ring
  Manual: (elisp) Low-Level Kill Ring

  Background:
    Given `interprogram-cut-function` is `nil`
    And `interprogram-paste-function` is `nil`

  Rule: kill-new pushes a string onto the kill ring, and points the yank pointer at it

    Scenario: The newest kill goes to the front
      Given I evaluate `(kill-new "a")`
      When I evaluate `(kill-new "b")`
      Then `kill-ring` returns `("b" "a")`
      And `(eq kill-ring-yank-pointer kill-ring)` returns `t`

    Scenario: The oldest entry goes when the ring is full
      Given `kill-ring-max` is `2`
      And I evaluate `(kill-new "a")`
      And I evaluate `(kill-new "b")`
      When I evaluate `(kill-new "c")`
      Then `kill-ring` returns `("c" "b")`

    Scenario Outline: REPLACE overwrites the first entry, if there is one
      Given `kill-ring` is `<before>`
      When I evaluate `(kill-new "c" t)`
      Then `kill-ring` returns `<after>`

      Examples:
        | before         | after     |
        | (list "b" "a") | ("c" "a") |

      @observed
      Examples: In an empty ring it becomes the first entry
        | before         | after     |
        | nil            | ("c")     |

    Scenario Outline: The same text is killed twice
      Given `kill-do-not-save-duplicates` is `<option>`
      And I evaluate `(kill-new "a")`
      When I evaluate `(kill-new "a")`
      Then `kill-ring` returns `<ring>`

      Examples:
        | option | ring      |
        | nil    | ("a" "a") |

      @observed
      Examples: kill-do-not-save-duplicates drops the repetition
        | option | ring      |
        | t      | ("a")     |

    @observed
    Scenario Outline: kill-transform-function changes a kill, or drops it
      Given `kill-transform-function` is `<function>`
      When I evaluate `(kill-new "a")`
      Then `kill-ring` returns `<ring>`

      Examples:
        | function | ring  |
        | 'upcase  | ("A") |
        | 'ignore  | nil   |

    @observed
    Scenario Outline: Only a string can be killed
      Then `(kill-new '<killed>)` signals `(wrong-type-argument <predicate> <killed>)`
      And `kill-ring` returns `nil`

      Examples:
        | killed | predicate |
        | (a)    | stringp   |
        | 5      | sequencep |

    @observed
    Scenario: The ring starts empty
      Then `kill-ring` returns `nil`
      And `kill-ring-yank-pointer` returns `nil`

  Rule: kill-ring-max is the greatest length of the ring
    Manual: (elisp) Internals of Kill Ring

    Scenario Outline: The default length of the ring
      Then `kill-ring-max` returns `<length>`
      And `(stringp kill-ring-max)` returns `nil`

      @since:29
      Examples:
        | length |
        | 120    |

      @until:28
      Examples:
        | length |
        | 60     |

  Rule: kill-append joins a string to the first entry, in front if BEFORE-P is non-nil

    Scenario Outline: The ring has two entries
      Given `kill-ring` is `(list "b" "a")`
      When I evaluate `(kill-append "X" <before-p>)`
      Then `kill-ring` returns `<ring>`
      And `(eq kill-ring-yank-pointer kill-ring)` returns `t`

      Examples:
        | before-p | ring       |
        | nil      | ("bX" "a") |
        | t        | ("Xb" "a") |

    @observed
    Scenario: The ring is empty
      When I evaluate `(kill-append "X" nil)`
      Then `kill-ring` returns `("X")`

    @observed
    Scenario: An entry with a yank handler is kept beside the joined one
      Given I evaluate `(kill-new (propertize "a" 'yank-handler '(insert)))`
      When I evaluate `(kill-append "X" nil)`
      Then `kill-ring` returns `("aX" "a")`

    @observed
    Scenario Outline: kill-append-merge-undo takes the last boundary out of the undo list
      Given `kill-append-merge-undo` is `<option>`
      And `buffer-read-only` is `<read-only>`
      And `buffer-undo-list` is `(list <before>)`
      When I evaluate `(kill-append "X" nil)`
      Then `buffer-undo-list` returns `(<after>)`

      Examples:
        | option | read-only | before          | after         |
        | t      | nil       | 1 2 nil 3 nil 4 | 1 2 3 nil 4   |
        | t      | nil       | nil 1 nil 2     | nil 1 2       |
        | t      | nil       | 1 2             | 1 2           |
        | t      | t         | 1 nil 2         | 1 nil 2       |
        | nil    | nil       | 1 nil 2         | 1 nil 2       |

  Rule: kill-new and kill-append call interprogram-cut-function with the new first entry

    Background:
      Given `interprogram-cut-function` is `(lambda (&rest args) (note args))`

    Scenario: A new kill is its only argument
      When I evaluate `(kill-new "a")`
      Then the notes are `(("a"))`

    Scenario: A replacement is passed too
      Given I evaluate `(kill-new "a")`
      When I evaluate `(kill-new "b" t)`
      Then the notes are `(("a") ("b"))`

    Scenario: After kill-append it gets the whole entry
      Given I evaluate `(kill-new "a")`
      When I evaluate `(kill-append "b" nil)`
      And I evaluate `(kill-append "c" t)`
      Then the notes are `(("a") ("ab") ("cab"))`

    Scenario: The ring has changed by then
      Given `interprogram-cut-function` is `(lambda (text) (note (eq text (car kill-ring))))`
      When I evaluate `(kill-new "a")`
      Then the notes are `(t)`

    Scenario: A kill command reaches it
      Given a buffer containing "abc"
      When I evaluate `(kill-region 1 3)`
      Then the notes are `(("ab"))`

    Scenario: A plain deletion does not
      Given a buffer containing "abc"
      When I evaluate `(delete-region 1 3)`
      Then nothing was noted

    @observed
    Scenario: An error in it does not lose the kill
      Given `interprogram-cut-function` is `(lambda (_) (error "No"))`
      When I evaluate `(kill-new "a")`
      Then it signals `error`
      And `kill-ring` returns `("a")`

    @superseded
    Scenario: It has a second argument
      An older manual gave the function an optional argument, which said whether to push onto X's cut buffers.

      When I evaluate `(kill-new "a")`
      Then the notes are `(("a" t))`

  Rule: current-kill rotates the yank pointer by N places, around the ring, and returns the entry there

    Background:
      Given `kill-ring` is `(list "c" "b" "a")`
      And `kill-ring-yank-pointer` is `kill-ring`

    Scenario Outline: From the newest entry
      When I evaluate `(current-kill <n>)`
      Then it returns `<text>`
      And `(car kill-ring-yank-pointer)` returns `<text>`
      And `kill-ring` returns `("c" "b" "a")`

      Examples:
        | n  | text |
        | 0  | "c"  |
        | 1  | "b"  |
        | 3  | "c"  |
        | -1 | "a"  |

    Scenario: It counts from the yank pointer
      Given I evaluate `(current-kill 1)`
      Then `(current-kill 1)` returns `"a"`

    Scenario: DO-NOT-MOVE leaves the pointer alone
      Then `(current-kill 2 t)` returns `"a"`
      And `(car kill-ring-yank-pointer)` returns `"c"`

    @observed
    Scenario: There is nothing to rotate
      Given `kill-ring` is `nil`
      Then `(current-kill 0)` signals `(error "Kill ring is empty")`

    @observed
    Scenario Outline: yank-pop-change-selection passes the entry on to other programs
      Given `interprogram-cut-function` is `(lambda (text) (note text))`
      And `yank-pop-change-selection` is `<option>`
      When I evaluate `(current-kill <arguments>)`
      Then the notes are `<passed>`

      Examples:
        | option | arguments | passed |
        | t      | 1         | ("b")  |
        | t      | 0         | nil    |
        | t      | 1 t       | nil    |
        | nil    | 1         | nil    |

  Rule: For N zero, current-kill first asks interprogram-paste-function

    Background:
      Given I evaluate `(kill-new "old")`

    Scenario Outline: What the function returns goes onto the ring
      Given `interprogram-paste-function` is `(lambda () '<offer>)`
      When I evaluate `(current-kill 0 t)`
      Then it returns `<text>`
      And `kill-ring` returns `<ring>`
      And `(car kill-ring-yank-pointer)` returns `<text>`

      Examples:
        | offer     | text  | ring            |
        | "p"       | "p"   | ("p" "old")     |
        | ("p" "q") | "p"   | ("p" "q" "old") |
        | nil       | "old" | ("old")         |

    Scenario: For another N it is not asked
      Given `interprogram-paste-function` is `(lambda () (note "p"))`
      When I evaluate `(current-kill 1)`
      Then nothing was noted

    @observed
    Scenario: Pasted text is not handed back to the other programs
      Given `interprogram-paste-function` is `(lambda () "p")`
      And `interprogram-cut-function` is `(lambda (text) (note text))`
      When I evaluate `(current-kill 0)`
      Then nothing was noted

    @observed
    Scenario: It is asked only once, even where a new kill would ask again
      Given `interprogram-paste-function` is `(lambda () (note "p"))`
      And `save-interprogram-paste-before-kill` is `t`
      When I evaluate `(current-kill 0)`
      Then the notes are `("p")`
      And `kill-ring` returns `("p" "old")`

  Rule: save-interprogram-paste-before-kill has kill-new save the other programs' text first

    Scenario Outline: Another program offers five characters
      Given `interprogram-paste-function` is `(lambda () "paste")`
      And `save-interprogram-paste-before-kill` is `<option>`
      When I evaluate `(kill-new "a")`
      Then `kill-ring` returns `<ring>`

      Examples:
        | option | ring          |
        | nil    | ("a")         |
        | t      | ("a" "paste") |

      @observed
      Examples: A number is a limit on the length of the text
        | option | ring          |
        | 6      | ("a" "paste") |
        | 5      | ("a")         |

    @observed
    Scenario: A limit applies to several strings together
      Given `interprogram-paste-function` is `(lambda () (list "p" "qr"))`
      And `save-interprogram-paste-before-kill` is `3`
      When I evaluate `(kill-new "a")`
      Then `kill-ring` returns `("a")`

    @observed
    Scenario Outline: Only a new entry trims the ring, and the saved text is none
      Given `kill-ring` is `(list "old")`
      And `kill-ring-max` is `1`
      And `interprogram-paste-function` is `(lambda () "paste")`
      And `save-interprogram-paste-before-kill` is `t`
      When I evaluate `(kill-new "a" <replace>)`
      Then `kill-ring` returns `<ring>`

      Examples:
        | replace | ring        |
        | nil     | ("a")       |
        | t       | ("a" "old") |

    @observed
    Scenario Outline: Several strings keep their order, and a repeat may be left out
      Given `kill-ring` is `(list "old")`
      And `interprogram-paste-function` is `(lambda () (list "p" "q" "old"))`
      And `save-interprogram-paste-before-kill` is `t`
      And `kill-do-not-save-duplicates` is `<option>`
      When I evaluate `(kill-new "a")`
      Then `kill-ring` returns `<ring>`

      Examples:
        | option | ring                      |
        | nil    | ("a" "p" "q" "old" "old") |
        | t      | ("a" "p" "q" "old")       |
