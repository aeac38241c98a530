@observed
Feature: Standard Keymaps
  Manual: (elisp) Standard Keymaps

  The commands on the global map's everyday keys, which the other features press.

  Rule: A printing character inserts itself

    Scenario Outline: The prefix argument repeats it
      When I press "<keys>"
      Then the buffer contains "<text>"
      When I press "!"
      Then the buffer contains "<text>!"

      Examples:
        | keys            | text |
        | a SPC é         | a é  |
        | C-u a           | aaaa |
        | M-0 a           |      |
        | M-2 C-q 101 RET | AA   |

    Scenario: A negative count is an error
      When I press "M-- a"
      Then it signals `(error "Negative repetition argument -1")`

    Scenario: post-self-insert-hook runs after each insertion
      Given I evaluate `(add-hook 'post-self-insert-hook (lambda () (note (buffer-string))))`
      When I press "a b"
      Then the notes are `("a" "ab")`

    Scenario: A program can name the character
      When I evaluate `(self-insert-command 2 ?x)`
      Then the buffer contains "xx"

  Rule: RET breaks the line and keeps its indentation

    Scenario Outline: C-j and C-o only break it
      Given a buffer containing "  ab  cd"
      And point is at 6
      When I press "<key>"
      Then the buffer contains "<text>"
      And point is at <point>

      Examples:
        | key     | text            | point |
        | RET     | \\s ab\\n  cd   | 8     |
        | M-2 RET | \\s ab \\n\\ncd | 8     |
        | C-j     | \\s ab \\n cd   | 7     |
        | C-o     | \\s ab \\n cd   | 6     |

    Scenario: A blank line passes on no indentation, even when narrowing keeps its blanks
      Given a buffer containing "  ab"
      And the buffer is narrowed from 3 to 3
      When I press "RET"
      Then the buffer contains "  \nab"

    Scenario Outline: A count of zero inserts nothing but still moves
      Given a buffer containing "abcd"
      And point is at 3
      When I press "M-0 <key>"
      Then point is at <point>

      Examples:
        | key | point |
        | RET | 1     |
        | C-o | 5     |

    Scenario: Without Electric Indent mode it only breaks the line
      Given a buffer containing "  ab "
      And I evaluate `(setq-local electric-indent-mode nil)`
      When I press "RET"
      Then the buffer contains "  ab \n"

  Rule: The motion keys move by characters, by lines and to the ends

    Background:
      Given a buffer containing "abcdef\nab\nabcdef"
      And point is at 5

    Scenario Outline: Line motion keeps to its first column
      When I press "<keys>"
      Then point is at <point>
      And `last-command` returns non-nil

      Examples:
        | keys             | point |
        | C-f <right>      | 7     |
        | C-b <left>       | 3     |
        | C-n              | 10    |
        | C-n <down>       | 15    |
        | M-2 C-n C-p <up> | 5     |
        | C-n C-b C-n      | 12    |
        | C-a              | 1     |
        | M-2 C-a          | 8     |
        | C-e              | 7     |
        | M-<              | 1     |
        | M->              | 17    |
        | M-3 M-<          | 8     |

    Scenario Outline: A missing line is an error, at the end of the text
      When I press "<keys>"
      Then it signals `<error>`
      And point is at <point>

      Examples:
        | keys    | error               | point |
        | C-p     | beginning-of-buffer | 1     |
        | M-3 C-n | end-of-buffer       | 17    |

    Scenario: next-line-add-newlines makes the missing line
      Given `next-line-add-newlines` is `t`
      When I press "C-n C-n C-n"
      Then the buffer contains "abcdef\nab\nabcdef\n"

    Scenario Outline: A prefix argument is a count, or tenths of the text
      When I press "<keys>"
      Then point is at <point>

      Examples:
        | keys        | point |
        | M-2 <right> | 7     |
        | M-2 <left>  | 3     |
        | M-> M-2 C-p | 7     |
        | M-9 M->     | 8     |

    Scenario: goal-column overrides the first column
      Given `goal-column` is `1`
      When I press "C-n"
      Then point is at 9

    Scenario Outline: track-eol keeps to the ends of lines
      Given `track-eol` is `<track>`
      And `line-move-visual` is `nil`
      When I press "<keys>"
      Then point is at <point>

      Examples:
        | track | keys        | point |
        | nil   | C-n C-e C-n | 13    |
        | t     | C-n C-e C-n | 17    |
        | t     | C-n C-n     | 15    |

    Scenario Outline: goto-line counts from the start of the text unless RELATIVE
      Given the buffer is narrowed from 8 to 17
      And `widen-automatically` is `<widen>`
      When I evaluate `(goto-line <arguments>)`
      Then point is at <point>
      And `(point-min)` returns `<start>`

      Examples:
        | arguments | widen | point | start |
        | 2         | t     | 8     | 8     |
        | 2 nil t   | t     | 11    | 8     |
        | 1         | t     | 1     | 1     |
        | 1         | nil   | 8     | 8     |

  Rule: The deleting keys remove text, and the killing keys keep it for C-y

    Background:
      Given a buffer containing "ab cd\nef"
      And point is at 3

    Scenario Outline: Kills in a row are yanked together
      When I press "<keys>"
      Then the buffer contains "<text>"
      And `last-command` returns non-nil

      Examples:
        | keys                    | text            |
        | DEL                     | a cd\\nef       |
        | C-d                     | abcd\\nef       |
        | <deletechar>            | abcd\\nef       |
        | M-2 DEL C-e C-y         | \\scdab\\nef    |
        | C-k C-k C-e C-y         | abef cd\\n      |
        | C-e M-1 DEL M-2 DEL C-y | ab cd\\nef      |
        | M-1 C-k                 | abef            |
        | M-d M-DEL C-y C-y       | ab cdab cd\\nef |
        | C-SPC C-a C-w M-> C-y   | \\scd\\nefab    |
        | C-SPC C-a M-w C-u C-y x | xabab cd\\nef   |

    Scenario: C-w takes only the accessible part of the region
      Given the mark is at 1
      And the buffer is narrowed from 2 to 5
      When I press "C-w"
      Then the buffer contains "a cd\nef"

    Scenario: M-y replaces a yank by the kill before
      When I press "M-d C-f M-d C-y M-y"
      Then the buffer contains "ab\n cd"

    Scenario Outline: The forward deletion key on a composition
      Given I evaluate `(compose-region 3 6)`
      When I press "<deletechar>"
      Then the buffer contains "<text>"

      @since:29
      Examples:
        | text    |
        | ab\\nef |

      @until:28
      Examples:
        | text      |
        | abcd\\nef |

    Scenario Outline: DEL takes an active region, and C-d does not
      Given `transient-mark-mode` is `t`
      When I press "C-SPC C-f C-f <key>"
      Then the buffer contains "<text>"

      Examples:
        | key | text      |
        | DEL | abd\\nef  |
        | C-d | ab c\\nef |

    Scenario Outline: delete-active-region says what DEL does with an active region
      Given `transient-mark-mode` is `t`
      And `delete-active-region` is `'<option>`
      When I press "C-SPC C-f C-f DEL"
      Then the buffer contains "<text>"
      And `kill-ring` returns `<kills>`

      Examples:
        | option | text      | kills  |
        | nil    | ab d\\nef | nil    |
        | kill   | abd\\nef  | (" c") |

    Scenario Outline: The command of that name kills on request
      Given the mark is at 1
      When I evaluate `(delete-active-region <kill>)`
      Then the buffer contains " cd\nef"
      And `kill-ring` returns `<kills>`

      Examples:
        | kill | kills  |
        | nil  | nil    |
        | t    | ("ab") |

    Scenario: With a prefix argument the forward deletion key kills
      When I press "M-2 <deletechar>"
      Then `kill-ring` returns `(" c")`

    Scenario Outline: kill-whole-line takes the newline too, from the start of a line
      Given `kill-whole-line` is `t`
      When I press "<keys>"
      Then the buffer contains "<text>"

      Examples:
        | keys    | text    |
        | C-a C-k | ef      |
        | C-k     | ab\\nef |

  Rule: C-SPC sets the mark, and C-x C-x swaps it with point

    Background:
      Given a buffer containing "abcd"
      And point is at 2

    Scenario Outline: Whether the region ends up active
      Given `transient-mark-mode` is `<mode>`
      When I press "<keys>"
      Then point is at <point>
      And the mark is at <mark>
      And `(region-active-p)` returns `<active>`

      Examples:
        | mode | keys                          | point | mark | active |
        | t    | C-SPC C-f                     | 3     | 2    | t      |
        | t    | C-SPC C-SPC C-f               | 3     | 2    | nil    |
        | nil  | C-SPC C-SPC C-f               | 3     | 2    | t      |
        | t    | C-SPC C-f C-x C-x             | 2     | 3    | t      |
        | t    | C-SPC C-f C-u C-x C-x         | 2     | 3    | nil    |
        | nil  | C-SPC C-f C-u C-x C-x         | 2     | 3    | t      |
        | t    | C-SPC C-f C-SPC C-f C-u C-SPC | 3     | 2    | nil    |
        | t    | C-SPC C-f C-u C-u C-SPC       | 3     | 3    | t      |
        | t    | C-x h                         | 1     | 5    | t      |

    Scenario Outline: There is no mark to go to
      When I press "<keys>"
      Then it signals `(user-error "No mark set in this buffer")`

      Examples:
        | keys      |
        | C-x C-x   |
        | C-u C-SPC |

    Scenario Outline: set-mark-command-repeat-pop lets a plain C-SPC go on popping
      Given `set-mark-command-repeat-pop` is `<repeat>`
      When I press "C-SPC C-f C-SPC C-f C-u C-SPC C-SPC"
      Then point is at <point>
      And `(mark t)` returns non-nil

      Examples:
        | repeat | point |
        | nil    | 3     |
        | t      | 2     |

    Scenario: push-mark-command can keep quiet
      Given I evaluate `(message "Before")`
      When I evaluate `(push-mark-command nil t)`
      Then the mark is at 2
      And the last message is "Before"

    Scenario Outline: M-@ puts the mark some words away
      Given a buffer containing " ef gh"
      And point is at 1
      When I press "<keys>"
      Then the mark is at <mark>

      Examples:
        | keys    | mark |
        | M-@     | 2    |
        | M-2 M-@ | 5    |
        | M-@ M-@ | 5    |

  Rule: C-x C-f visits a file and C-x o changes windows

    @needs:files
    Scenario: The name is read in the minibuffer
      When I press "C-x C-f notes RET"
      Then `(buffer-name)` returns `"notes"`

    Scenario: The other window is selected
      Given `other` is `(split-window)`
      When I press "C-x o"
      Then `(selected-window)` is `other`
      And `(eq other (next-window))` returns `nil`
