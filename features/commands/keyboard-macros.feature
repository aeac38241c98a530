Feature: Keyboard Macros
  Manual: (elisp) Keyboard Macros

  Rule: execute-kbd-macro runs the events of a string or vector as if they were typed

    Scenario Outline: Several keys in one macro
      When I evaluate `(execute-kbd-macro <macro>)`
      Then it returns `nil`
      And the buffer contains "<text>"
      When I evaluate `(execute-kbd-macro "\C-e!")`
      Then the buffer contains "<text>!"

      Examples:
        | macro           | text |
        | ""              |      |
        | "ab\C-bc"       | acb  |
        | [?a ?b 2 ?c] | acb  |
        | "\C-u3a"        | aaa  |

    @observed
    Scenario: An error ends the macro
      Given "@" runs `(error "Oops")`
      When I press "a @ b"
      Then it signals `error`
      And the buffer contains "a"

    Scenario: A macro runs another
      Given "@" runs `(execute-kbd-macro "xy")`
      When I press "a @ b"
      Then the buffer contains "axyb"

    @observed
    Scenario: A prefix argument from outside does not reach the macro
      When I evaluate `(progn (setq prefix-arg 3) (execute-kbd-macro "a"))`
      Then the buffer contains "a"

    @observed @needs:terminal
    Scenario: The bell ends the macro, unless ding is told otherwise
      Given "@" runs `(ding t)`
      And "&" runs `(ding)`
      When I press "@ a & b"
      Then it signals `user-error`
      And the buffer contains "a"

  Rule: A symbol stands for its function definition, which must lead to a string or vector

    Scenario: A chain of symbols
      Given I evaluate `(progn (fset 'inner "ab") (fset 'outer 'inner))`
      When I evaluate `(execute-kbd-macro 'outer)`
      Then the buffer contains "ab"

    Scenario Outline: Anything else is an error
      Then `(execute-kbd-macro <macro>)` signals an error

      Examples:
        | macro          |
        | 'car           |
        | 'no-such-macro |
        | nil            |
        | 5              |
        | '(97)          |

    @observed
    Scenario Outline: What leads to no string or vector signals plain error
      Then `(execute-kbd-macro <macro>)` signals `error`

      Examples:
        | macro          |
        | 'car           |
        | 'no-such-macro |
        | nil            |
        | 5              |
        | '(97)          |

    @observed
    Scenario: The wording of the error
      Then `(execute-kbd-macro 5)` signals `(error "Keyboard macros must be strings or vectors")`

  Rule: COUNT repeats the macro, and 0 repeats it until an error or a failing search

    Scenario Outline: A number of times
      When I evaluate `(execute-kbd-macro "ab" <count>)`
      Then the buffer contains "<text>"

      Examples:
        | count | text   |
        | nil   | ab     |
        | 1     | ab     |
        | 3     | ababab |

      @observed
      Examples: A raw prefix argument
        | count | text |
        | '(2)  | abab |

    Scenario: A count of 0 repeats until an error
      Given a buffer containing "abc"
      And point is at 1
      When I evaluate `(execute-kbd-macro "\C-f-" 0)`
      Then it signals `end-of-buffer`
      And the buffer contains "a-b-c-"

    Scenario: Until a search fails
      Given a buffer containing "a.b.c"
      And point is at 1
      And "@" runs `(search-forward ".")`
      When I evaluate `(execute-kbd-macro [?@ ?!] 0)`
      Then it signals `search-failed`
      And the buffer contains "a.!b.!c"

  Rule: LOOPFUNC is called before each iteration, and stops the macro by returning nil

    Scenario Outline: It allows two iterations
      When I evaluate `(execute-kbd-macro "a" <count> (lambda () (< (note (buffer-size)) 2)))`
      Then the notes are `<sizes>`
      And the buffer contains "<text>"

      Examples:
        | count | sizes   | text |
        | 1     | (0)     | a    |
        | 2     | (0 1)   | aa   |
        | 5     | (0 1 2) | aa   |
        | 0     | (0 1 2) | aa   |

    Scenario: A first answer of nil allows no iteration
      When I evaluate `(execute-kbd-macro "a" 1 'ignore)`
      Then the buffer contains ""
      When I evaluate `(execute-kbd-macro "a" 1 (lambda () t))`
      Then the buffer contains "a"

    @observed
    Scenario: call-last-kbd-macro takes it too
      Given `last-kbd-macro` is `"a"`
      When I evaluate `(call-last-kbd-macro 5 (lambda () (< (buffer-size) 2)))`
      Then the buffer contains "aa"

    @observed
    Scenario: end-kbd-macro takes it for its repetitions
      Given `last-kbd-macro` is `"a"`
      And I evaluate `(start-kbd-macro t t)`
      When I evaluate `(end-kbd-macro 5 (lambda () (< (buffer-size) 2)))`
      Then the buffer contains "aa"

    @observed
    Scenario: It sees no prefix argument
      When I evaluate `(progn (setq prefix-arg 3) (execute-kbd-macro "a" 1 (lambda () (note prefix-arg))))`
      Then the notes are `(nil)`

    @observed
    Scenario: With an argument of 0, end-kbd-macro repeats until LOOPFUNC stops it
      Given `last-kbd-macro` is `"a"`
      And I evaluate `(start-kbd-macro t t)`
      When I evaluate `(end-kbd-macro 0 (lambda () (< (buffer-size) 3)))`
      Then the buffer contains "aaa"

  Rule: executing-kbd-macro holds the macro that is executing, or nil

    Background:
      Given "@" runs `(note executing-kbd-macro)`

    Scenario: During and after a macro
      When I press "a @"
      Then the notes are `("a@")`
      And `executing-kbd-macro` returns `nil`

    Scenario: The innermost of two
      Given "&" runs `(execute-kbd-macro "@")`
      When I press "& @"
      Then the notes are `("@" "&@")`

    Scenario: It is nil again after an error
      When I press "C-b"
      Then it signals `beginning-of-buffer`
      And `executing-kbd-macro` returns `nil`

    Scenario: A key that is typed
      When I press "@" in a command loop
      Then the notes are `(nil)`

    @observed
    Scenario: Setting it to t ends the macro and its repetitions
      Given "&" runs `(setq executing-kbd-macro t)`
      When I evaluate `(execute-kbd-macro [?a ?& ?b] 3)`
      Then the buffer contains "a"

  Rule: kbd-macro-termination-hook runs once when a macro ends, for whatever reason

    Background:
      Given the hook `kbd-macro-termination-hook` is watched

    @observed
    Scenario: The hook runs once after all repetitions
      When I evaluate `(execute-kbd-macro "a" 3)`
      Then the notes are `(kbd-macro-termination-hook)`

    Scenario: The hook after an error
      When I press "C-b"
      Then it signals `beginning-of-buffer`
      And the notes are `(kbd-macro-termination-hook)`

  Rule: defining-kbd-macro is non-nil exactly from start-kbd-macro to end-kbd-macro

    Scenario: Before, between and after
      Then `defining-kbd-macro` returns `nil`
      When I evaluate `(start-kbd-macro nil)`
      Then `defining-kbd-macro` returns non-nil
      When I evaluate `(end-kbd-macro)`
      Then `defining-kbd-macro` returns `nil`

    @erratum
    Scenario: While appending it is t
      Manual says: `defining-kbd-macro` is `append` while a macro is being appended to.
      Emacs does: After `(start-kbd-macro t)` it is `t`. Only the commands of kmacro make it `append`.

      Given `last-kbd-macro` is `"a"`
      When I evaluate `(start-kbd-macro t t)`
      Then `defining-kbd-macro` returns `t`

    @observed
    Scenario: Starting twice, and ending without a start
      Then `(end-kbd-macro)` signals `(error "Not defining kbd macro")`
      When I evaluate `(start-kbd-macro nil)`
      Then `(start-kbd-macro nil)` signals `(error "Already defining kbd macro")`
      And `(call-last-kbd-macro)` signals `error`

    @observed
    Scenario: C-g cancels the definition
      Given I evaluate `(start-kbd-macro nil)`
      When I press "a C-g" in a command loop
      Then `defining-kbd-macro` returns `nil`
      And `last-kbd-macro` returns `nil`

    @observed
    Scenario: An undefined key is an error while a macro is being defined
      Given I evaluate `(start-kbd-macro nil)`
      When I press "C-^" in a command loop
      Then the notes are `((error "C-^ is undefined"))`

    @observed
    Scenario Outline: Each step is announced
      Given `last-kbd-macro` is `"a"`
      When I evaluate `(start-kbd-macro <append> t)`
      Then the last message is "<message>"
      When I evaluate `(end-kbd-macro)`
      Then the last message is "Keyboard macro defined"

      Examples:
        | append | message                   |
        | nil    | Defining kbd macro...     |
        | t      | Appending to kbd macro... |

    @observed
    Scenario: The last macro cannot run while the next is being defined
      Given `last-kbd-macro` is `"a"`
      And I evaluate `(start-kbd-macro nil)`
      Then `(call-last-kbd-macro)` signals `(error "Can’t execute anonymous macro while defining one")`

  Rule: last-kbd-macro holds the keys typed between the two commands

    Background:
      Given "@" is bound to `start-kbd-macro`
      And "&" is bound to `end-kbd-macro`

    Scenario Outline: The keys are both run and recorded
      When I press "x @ <keys> & y" in a command loop
      Then `(key-description last-kbd-macro)` returns `"<keys>"`
      And the buffer contains "<text>"

      Examples:
        | keys           | text |
        |                | xy   |
        | a b            | xaby |
        | C-u 2 a C-b | xaya |

    Scenario: A macro that runs meanwhile is recorded as its key
      Given I evaluate `(global-set-key "%" "ab")`
      When I press "@ %" in a command loop
      And I press "&" in a command loop
      Then `(append last-kbd-macro nil)` returns `(?%)`

    @observed @since:30
    Scenario: The macro is a vector even when it would fit in a string
      When I press "@ a &" in a command loop
      Then `last-kbd-macro` returns `[97]`

    @observed @until:28
    Scenario: The macro is a string when it fits in one
      When I press "@ a &" in a command loop
      Then `last-kbd-macro` returns `"a"`

    @observed
    Scenario: The argument of end-kbd-macro counts the typing as one repetition, and is not recorded
      When I press "@ a C-u 3 &" in a command loop
      Then the buffer contains "aaa"
      And `(key-description last-kbd-macro)` returns `"a"`

    @observed
    Scenario Outline: Appending runs the old macro first, unless NO-EXEC is given
      Given `last-kbd-macro` is `"a"`
      And I evaluate `(start-kbd-macro t <no-exec>)`
      When I press "b &" in a command loop
      Then `(key-description last-kbd-macro)` returns `"a b"`
      And the buffer contains "<text>"

      Examples:
        | no-exec | text |
        | nil     | ab   |
        | t       | b    |

    @observed
    Scenario: call-last-kbd-macro runs the macro that was recorded
      Then `(call-last-kbd-macro)` signals `(error "No kbd macro has been defined")`
      When I press "@ a b &" in a command loop
      And I evaluate `(call-last-kbd-macro 2)`
      Then the buffer contains "ababab"

    @observed
    Scenario: As a command, call-last-kbd-macro repeats it by the prefix argument
      Given `last-kbd-macro` is `"a"`
      And "%" is bound to `call-last-kbd-macro`
      When I press "C-u 3 %"
      Then the buffer contains "aaa"

    @observed
    Scenario: The commands of the macro follow the one before call-last-kbd-macro, as if typed
      Given "%" is bound to `call-last-kbd-macro`
      And `look` is a command that runs `(note (list last-command real-last-command))`
      And "$" is bound to `look`
      And `last-kbd-macro` is `"$"`
      When I press "a % $"
      Then the notes are `((self-insert-command "$") (look "$"))`

    @observed
    Scenario Outline: A command changes what is recorded of it
      Given "%" runs `<form>`
      When I press "% @ a % b &" in a command loop
      Then `(key-description last-kbd-macro)` returns `"<keys>"`

      Examples:
        | form                       | keys       |
        | (store-kbd-macro-event ?x) | a % x b |
        | (cancel-kbd-macro-events)  | a b        |

  Rule: A command that asks for an event after the last one of the macro gets it from the user

    @observed @since:30
    Scenario: The event comes later
      Given I evaluate `(run-with-idle-timer 0 nil (lambda () (push ?z unread-command-events)))`
      And "@" runs `(note (read-event))`
      When I press "@"
      Then the notes are `(?z)`
      When I press "@ y"
      Then the notes are `(122 121)`

  Rule: An event of a keyboard macro is not recorded in the macro being defined

    @observed
    Scenario: A macro runs while another is being defined
      Given I evaluate `(start-kbd-macro nil)`
      When I press "a"
      And I evaluate `(end-kbd-macro)`
      Then `(length last-kbd-macro)` returns `0`
      And the buffer contains "a"

  Rule: defining-kbd-macro and last-kbd-macro belong to the terminal, and cannot be buffer-local

    Scenario Outline: Making one of them local fails, and every buffer still sees one value
      Then `(<localize> '<variable>)` signals an error
      And `(local-variable-if-set-p '<variable>)` returns `nil`
      And `(<localize> 'my-variable)` returns `my-variable`

      Examples:
        | localize | variable |
        | make-local-variable | defining-kbd-macro |
        | make-variable-buffer-local | defining-kbd-macro |
        | make-local-variable | last-kbd-macro |

    Scenario: A definition that was started in one buffer goes on in another
      Given I evaluate `(start-kbd-macro nil)`
      Then `(with-temp-buffer defining-kbd-macro)` returns non-nil
      When I evaluate `(with-temp-buffer (end-kbd-macro))`
      Then `defining-kbd-macro` returns `nil`

    @observed
    Scenario: The error names the variable that was to be local
      Then `(make-local-variable 'last-kbd-macro)` signals `(error "Symbol last-kbd-macro may not be buffer-local")`
