Feature: Special Properties
  Manual: (elisp) Special Properties

  Rule: The functions of modification-hooks are called before their character is modified, with the bounds of the change

    Background:
      Given a buffer containing "abcdef"
      And I evaluate `(defun watch (start end) (note (list start end)))`
      And I evaluate `(put-text-property 3 5 'modification-hooks '(watch))`

    Scenario Outline: A deletion takes a character that has the property
      When I evaluate `(delete-region <start> <end>)`
      Then `(car notes)` returns `(<start> <end>)`

      Examples:
        | start | end |
        | 3     | 4   |
        | 4     | 7   |
        | 1     | 7   |

    Scenario Outline: A deletion only touches it
      When I evaluate `(delete-region <start> <end>)`
      Then nothing was noted

      Examples:
        | start | end |
        | 1     | 3   |
        | 5     | 7   |
        | 4     | 4   |

    Scenario: The text is still there when they run
      Given I evaluate `(defun watch (start end) (note (buffer-substring start end)))`
      When I evaluate `(delete-region 3 4)`
      Then the notes are `("c")`
      And the buffer contains "abdef"

    Scenario: Every function of the list is called
      Given I evaluate `(put-text-property 1 2 'modification-hooks (list 'watch (lambda (_s _e) (note 'second))))`
      When I evaluate `(delete-region 1 2)`
      Then the notes are `((1 2) second)`

    Scenario: An error in one prevents the change
      Given I evaluate `(defun watch (_start _end) (error "No"))`
      When I evaluate `(delete-region 3 4)`
      Then it signals `error`
      And the buffer contains "abcdef"

    Scenario: The character is replaced
      Given point is at 3
      And I evaluate `(looking-at "c")`
      When I evaluate `(replace-match "XY")`
      Then `(car notes)` returns `(3 4)`

    Scenario: Its case is changed
      When I evaluate `(upcase-region 3 4)`
      Then `(car notes)` returns `(3 4)`
      And the buffer contains "abCdef"

    Scenario Outline: Its properties are changed
      When I evaluate `<change>`
      Then `(car notes)` returns `(3 4)`

      Examples:
        | change                                                 |
        | (put-text-property 3 4 'face 'bold)                    |
        | (remove-text-properties 3 4 '(modification-hooks nil)) |
        | (set-text-properties 3 4 nil)                          |

    @observed
    Scenario: A property change that changes nothing calls nothing
      When I evaluate `(remove-text-properties 3 4 '(face nil))`
      Then nothing was noted

    Scenario Outline: An insertion modifies no character
      Given point is at <position>
      When I evaluate `(insert "X")`
      Then nothing was noted

      Examples:
        | position |
        | 3        |
        | 4        |
        | 5        |

    Scenario: inhibit-modification-hooks keeps them from being called
      When I evaluate `(let ((inhibit-modification-hooks t)) (delete-region 3 4))`
      Then nothing was noted

    Scenario: The property comes from a category
      Given I evaluate `(put 'watched 'modification-hooks '(watch))`
      And I evaluate `(put-text-property 1 2 'category 'watched)`
      When I evaluate `(delete-region 1 2)`
      Then the notes are `((1 2))`

    @observed
    Scenario: Neighbours that share the list call it once
      When I evaluate `(delete-region 3 5)`
      Then the notes are `((3 5))`

    @observed
    Scenario: A dotted list is called as far as it goes
      Given I evaluate `(put-text-property 1 2 'modification-hooks '(watch . tail))`
      When I evaluate `(delete-region 1 2)`
      Then it signals `(wrong-type-argument listp tail)`
      And the notes are `((1 2))`

    @observed
    Scenario Outline: A list is called again only after another list, whatever plain text lies between
      Given I evaluate `(put-text-property 1 2 'modification-hooks (get-text-property 3 'modification-hooks))`
      And I evaluate `(put-text-property 2 3 'modification-hooks '<between>)`
      And `notes` is `nil`
      When I evaluate `(delete-region 1 5)`
      Then the notes are `<calls>`

      Examples:
        | between  | calls         |
        | nil      | ((1 5))       |
        | (ignore) | ((1 5) (1 5)) |

  Rule: Those functions run with inhibit-modification-hooks nil, so one that edits should bind it

    Background:
      Given a buffer containing "abc"

    Scenario: The variable's value inside
      Given I evaluate `(put-text-property 1 2 'modification-hooks (list (lambda (_s _e) (note inhibit-modification-hooks))))`
      When I evaluate `(delete-region 1 2)`
      Then the notes are `(nil)`

    Scenario: A function that binds it can change its own character
      Given the definitions:
        """
        (defun mark-changed (start end)
          (note 'called)
          (let ((inhibit-modification-hooks t)) (put-text-property start end 'changed t)))
        """
      And I evaluate `(put-text-property 1 2 'modification-hooks '(mark-changed))`
      When I evaluate `(put-text-property 1 2 'face 'bold)`
      Then the notes are `(called)`
      And `(get-text-property 1 'changed)` returns `t`

  Rule: After an insertion, insert-behind-hooks of the character before and insert-in-front-hooks of the one after are called

    Background:
      Given a buffer containing "abcd"
      And the definitions:
        """
        (defun behind (start end) (note (list 'behind start end)))
        (defun in-front (start end) (note (list 'in-front start end)))
        """
      And I evaluate `(add-text-properties 2 4 '(insert-behind-hooks (behind) insert-in-front-hooks (in-front)))`

    Scenario Outline: Two characters are inserted
      Given point is at <position>
      When I evaluate `(insert "XY")`
      Then the notes are `<calls>`

      Examples:
        | position | calls                         |
        | 1        | nil                           |
        | 2        | ((in-front 2 4))              |
        | 4        | ((behind 4 6))                |
        | 5        | nil                           |

      @observed
      Examples: Between two such characters, the one before is heard first
        | position | calls                         |
        | 3        | ((behind 3 5) (in-front 3 5)) |

    Scenario: The text is in place, and other change hooks are off
      Given I evaluate `(defun behind (start end) (note (buffer-substring start end)) (note inhibit-modification-hooks))`
      And point is at 4
      When I evaluate `(insert "XY")`
      Then the notes are `("XY" t)`

    Scenario: A deletion calls neither
      When I evaluate `(delete-region 3 4)`
      Then nothing was noted

    @observed
    Scenario: Characters outside the accessible portion do not count
      Given the buffer is narrowed from 3 to 3
      When I evaluate `(insert "X")`
      Then nothing was noted

    Scenario: A change of properties calls neither
      When I evaluate `(put-text-property 3 4 'face 'bold)`
      Then nothing was noted

  Rule: When point moves, point-left of the old place and point-entered of the new are called if they differ

    Background:
      Given a buffer containing "..aaa..bbb.."
      And the definitions:
        """
        (defun left (old new) (note (list 'left old new)))
        (defun entered (old new) (note (list 'entered old new)))
        """
      And I evaluate `(put-text-property 3 6 'point-left 'left)`
      And I evaluate `(put-text-property 8 11 'point-entered 'entered)`

    Scenario Outline: The characters before and after point are compared apart
      Given point is at <from>
      When I evaluate `(let ((inhibit-point-motion-hooks nil)) (goto-char <to>))`
      Then the notes are `<calls>`

      Examples:
        | from | to | calls                         |
        | 1    | 8  | ((entered 1 8))               |
        | 1    | 9  | ((entered 1 9) (entered 1 9)) |
        | 1    | 11 | ((entered 1 11))              |
        | 3    | 1  | ((left 3 1))                  |
        | 4    | 1  | ((left 4 1) (left 4 1))       |
        | 6    | 1  | ((left 6 1))                  |
        | 1    | 4  | nil                           |
        | 9    | 1  | nil                           |

    Scenario: Every point-left function runs before any point-entered function
      Given point is at 4
      When I evaluate `(let ((inhibit-point-motion-hooks nil)) (goto-char 9))`
      Then the hooks ran in this order:
        | (left 4 9)    |
        | (left 4 9)    |
        | (entered 4 9) |
        | (entered 4 9) |

    Scenario: The two values are the same function
      Given I evaluate `(put-text-property 8 11 'point-entered 'left)`
      And point is at 4
      When I evaluate `(let ((inhibit-point-motion-hooks nil)) (goto-char 9))`
      Then nothing was noted

    Scenario: Point has moved by the time they run
      Given I evaluate `(defun entered (_old _new) (note (point)))`
      When I evaluate `(let ((inhibit-point-motion-hooks nil)) (goto-char 8))`
      Then the notes are `(8)`

    Scenario Outline: Point does not change
      Given point is at 4
      When I evaluate `(let ((inhibit-point-motion-hooks nil)) <form>)`
      Then nothing was noted

      Examples:
        | form           |
        | (char-after 9) |
        | (goto-char 4)  |

    @erratum
    Scenario: Nothing is called for a move among characters with the same properties
      Manual says: At each move the two values are compared, and called if they differ, as they do here.
      Emacs does: It calls neither when the move stays among characters with the same properties, so the calls are `nil`.

      Given point is at 9
      When I evaluate `(let ((inhibit-point-motion-hooks nil)) (forward-char))`
      Then nothing was noted

    @erratum
    Scenario: At the end of the buffer, the last character counts as the one after point too
      Manual says: The characters after the old and the new place are compared, and at the end of the buffer there is none.
      Emacs does: It takes the last character a second time, so the calls are `((entered 1 13) (entered 1 13))`.

      Given I evaluate `(put-text-property 12 13 'point-entered 'entered)`
      And point is at 1
      When I evaluate `(let ((inhibit-point-motion-hooks nil)) (goto-char 13))`
      Then the notes are `((entered 1 13) (entered 1 13))`

    @observed
    Scenario: The end of the buffer looks like a character without properties
      Given I evaluate `(set-text-properties 1 13 nil)`
      And I evaluate `(put-text-property 12 13 'point-left 'left)`
      And I evaluate `(put-text-property 2 3 'point-left 'left)`
      And point is at 13
      When I evaluate `(let ((inhibit-point-motion-hooks nil)) (goto-char 3))`
      Then nothing was noted

  Rule: Point cannot stop between characters whose intangible properties are the same and non-nil

    Background:
      Given a buffer containing "..aaabbb.."
      And I evaluate `(put-text-property 3 6 'intangible 'a)`
      And I evaluate `(put-text-property 6 9 'intangible 'b)`

    Scenario Outline: Point goes on in the direction of its motion
      Given point is at <from>
      When I evaluate `(let ((inhibit-point-motion-hooks nil)) (goto-char <to>))`
      Then point is at <reached>

      Examples:
        | from | to | reached |
        | 1    | 3  | 3       |
        | 1    | 4  | 6       |
        | 1    | 6  | 6       |
        | 1    | 7  | 9       |
        | 11   | 9  | 9       |
        | 11   | 8  | 6       |
        | 11   | 5  | 3       |

    Scenario: One character's motion crosses a whole group
      Given point is at 3
      When I evaluate `(let ((inhibit-point-motion-hooks nil)) (forward-char))`
      Then point is at 6

    Scenario: A group ends with the accessible portion
      Given the buffer is narrowed from 1 to 5
      And point is at 1
      When I evaluate `(let ((inhibit-point-motion-hooks nil)) (goto-char 4))`
      Then point is at 5

    @observed
    Scenario: Point that is already inside a group can move within it
      Given point is at 4
      When I evaluate `(let ((inhibit-point-motion-hooks nil)) (goto-char 5))`
      Then point is at 5

    @observed
    Scenario: Point also avoids the end of an invisible group, where new text would be invisible
      Given I evaluate `(put-text-property 6 9 'invisible t)`
      And point is at 1
      When I evaluate `(let ((inhibit-point-motion-hooks nil)) (goto-char 7))`
      Then point is at 10

    @observed
    Scenario Outline: Point avoids the edge of an invisible group only where new text would be hidden
      Given I evaluate `(add-text-properties 6 9 '(invisible hidden <stickiness>))`
      And `buffer-invisibility-spec` is `'<spec>`
      And point is at <from>
      When I evaluate `(let ((inhibit-point-motion-hooks nil)) (goto-char <to>))`
      Then point is at <reached>

      Examples:
        | stickiness       | spec     | from | to | reached |
        |                  | (other)  | 1    | 7  | 9       |
        | rear-nonsticky t | (hidden) | 1    | 7  | 9       |
        |                  | (hidden) | 11   | 9  | 6       |
        |                  | (hidden) | 11   | 7  | 6       |
        | front-sticky t   | (hidden) | 11   | 7  | 5       |
        |                  | (hidden) | 7    | 8  | 10      |

    @observed
    Scenario Outline: Point can stop at an end of the buffer, even beside hidden text
      Given I evaluate `(add-text-properties 1 11 '(intangible t invisible t front-sticky t))`
      And point is at 5
      When I evaluate `(let ((inhibit-point-motion-hooks nil)) (goto-char <end>))`
      Then point is at <end>

      Examples:
        | end |
        | 1   |
        | 11  |

    @observed
    Scenario Outline: Point that comes from the edge of a group cannot stop in it
      Given the buffer is narrowed from 1 to <limit>
      And point is at <from>
      When I evaluate `(let ((inhibit-point-motion-hooks nil)) (goto-char <to>))`
      Then point is at <reached>

      Examples:
        | limit | from | to | reached |
        | 11    | 6    | 5  | 3       |
        | 5     | 5    | 4  | 3       |

  Rule: While inhibit-point-motion-hooks is non-nil, as it is by default, those three properties do nothing

    Background:
      Given a buffer containing "..aaa.."
      And I evaluate `(put-text-property 3 6 'point-entered (lambda (_old _new) (note 'entered)))`
      And I evaluate `(put-text-property 3 6 'point-left (lambda (_old _new) (note 'left)))`
      And I evaluate `(put-text-property 3 6 'intangible t)`

    Scenario: Point goes in and out unnoticed
      Then `inhibit-point-motion-hooks` returns `t`
      When I evaluate `(goto-char 4)`
      Then point is at 4
      When I evaluate `(goto-char 1)`
      Then nothing was noted

    @superseded
    Scenario: The properties work unless the variable is bound
      Older manuals described the properties as in force, and the variable as a way to turn them off for a while.

      When I evaluate `(goto-char 4)`
      Then point is at 3
      And the notes are `(entered)`

  Rule: The composition property shows a run of characters as one glyph, and only Emacs should set it

    Background:
      Given a buffer containing "abcdef"

    @observed
    Scenario: compose-region puts it on the run, and leaves the text alone
      When I evaluate `(compose-region 2 5)`
      Then `(get-text-property 2 'composition)` returns non-nil
      And `(next-single-property-change 2 'composition)` returns `5`
      And `(get-text-property 1 'composition)` returns `nil`
      And the buffer contains "abcdef"

    @observed
    Scenario: decompose-region takes it off
      Given I evaluate `(compose-region 2 5)`
      When I evaluate `(decompose-region 1 7)`
      Then `(get-text-property 2 'composition)` returns `nil`

    @observed
    Scenario Outline: find-composition reports the run at a position, or on the way to a limit
      Given I evaluate `(compose-region 2 5)`
      Then `(find-composition <arguments>)` returns `<run>`

      Examples:
        | arguments | run     |
        | 3         | (2 5 t) |
        | 5         | nil     |
        | 1 7       | (2 5 t) |
        | 7 1       | (2 5 t) |

      Examples: With details
        | arguments   | run                      |
        | 3 nil nil t | (2 5 [?b ?c ?d] t nil 1) |

    @observed
    Scenario: A string can be composed
      Then `(find-composition 1 nil (compose-string (string ?a ?b ?c) 1 3))` returns `(1 3 t)`

    @observed
    Scenario: An edit inside the run makes the composition invalid
      Given I evaluate `(compose-region 2 5)`
      When I evaluate `(delete-region 3 4)`
      Then `(find-composition 2)` returns `(2 4 nil)`

    @observed
    Scenario: A value that is put there by hand composes nothing
      When I evaluate `(put-text-property 2 5 'composition t)`
      Then `(find-composition 2)` returns `(2 5 nil)`

    @observed
    Scenario Outline: A change that restores the length does not restore the composition
      Given I evaluate `(compose-region 2 6)`
      When I evaluate `(progn <change>)`
      Then `(find-composition 2)` returns `<found>`

      Examples:
        | change                                                                             | found     |
        | (goto-char 4) (insert "x") (delete-char -1)                                        | (2 4 nil) |
        | (upcase-region 3 4)                                                                | (2 3 nil) |
        | (goto-char 1) (insert (delete-and-extract-region 1 4))                             | (2 4 nil) |
        | (goto-char 2) (insert (delete-and-extract-region 2 3))                             | (2 6 t)   |
        | (goto-char 4) (insert "x") (let ((inhibit-modification-hooks t)) (delete-char -1)) | (2 6 t)   |
        | (put-text-property 3 4 'face 'bold)                                                | (2 6 t)   |

    @observed
    Scenario: A run is given other characters to show, and a function
      When I evaluate `(compose-region 2 5 "xy" 'adjust)`
      Then `(find-composition 2 nil nil t)` returns `(2 5 [?x ?y] t adjust 1)`

    @observed
    Scenario: The same for a part of a string
      Given `text` is `(compose-string (string ?a ?b ?c ?d) 1 3 ?x 'adjust)`
      Then `(find-composition 1 nil text t)` returns `(1 3 [?x] t adjust 1)`

    @observed
    Scenario: The bounds in a string are those of a substring
      Then `(find-composition 1 nil (compose-string (string ?a ?b ?c ?d) -3 -1))` returns `(1 3 t)`
      And `(compose-string (string ?a ?b ?c) 2 1)` signals `(args-out-of-range "abc" 2 1)`

  Rule: show-help-function is called with each help string that is to be shown

    Background:
      Given `show-help-function` is `(lambda (&rest args) (note args))`

    Scenario Outline: The mouse reaches text that has help
      Given `unread-command-events` is `(list (list 'help-echo (selected-frame) <help> nil nil 7) ?a)`
      When I evaluate `(read-event)`
      Then it returns `?a`
      And the notes are `<calls>`

      Examples:
        | help                                                | calls       |
        | "Click"                                             | (("Click")) |
        | (lambda (_window _object pos) (format "At %d" pos)) | (("At 7"))  |
        | '(concat "Cl" "ick")                                | (("Click")) |

      @observed
      Examples: A number is no help, and nil takes the help away
        | help                                                | calls       |
        | 5                                                   | nil         |
        | nil                                                 | ((nil))     |

    Scenario: The string has been through substitute-command-keys
      Given `unread-command-events` is `(list (list 'help-echo (selected-frame) "It's" nil nil 1) ?a)`
      When I evaluate `(read-event)`
      Then the notes are `(("It’s"))`

    @observed
    Scenario: The variable is nil
      Given `show-help-function` is `nil`
      And `unread-command-events` is `(list (list 'help-echo (selected-frame) "Click" nil nil 1) ?a)`
      Then `(read-event)` returns `?a`

    Scenario Outline: Its quotes follow text-quoting-style
      Given `text-quoting-style` is `'<style>`
      And `unread-command-events` is `(list (list 'help-echo (selected-frame) "\140a'" nil nil 1) ?a)`
      When I evaluate `(read-event)`
      Then the notes are `((<shown>))`

      Examples:
        | style    | shown     |
        | curve    | "‘a’"     |
        | straight | "'a'"     |
        | grave    | "\\140a'" |

    Scenario Outline: help-echo-inhibit-substitution on the first character keeps the string as it is
      Given `help` is `(string ?I ?t ?' ?s)`
      And I evaluate `(put-text-property <index> 4 'help-echo-inhibit-substitution t help)`
      And `unread-command-events` is `(list (list 'help-echo (selected-frame) help nil nil 1) ?a)`
      When I evaluate `(read-event)`
      Then the notes are `((<shown>))`

      Examples:
        | index | shown  |
        | 0     | "It's" |
        | 1     | "It’s" |

    @observed
    Scenario: The string keeps its properties, except on a quote that is replaced
      Given `unread-command-events` is `(list (list 'help-echo (selected-frame) (propertize "It's" 'face 'bold) nil nil 1) ?a)`
      When I evaluate `(read-event)`
      Then the notes are `((#("It’s" 0 2 (face bold) 3 4 (face bold))))`

    @observed
    Scenario: An error in working out the help shows nothing
      Given `unread-command-events` is `(list (list 'help-echo (selected-frame) '(error "No") nil nil 1) ?a)`
      Then `(read-event)` returns `?a`
      And nothing was noted

    @observed
    Scenario: A backslash that begins no substitution stays
      Given `unread-command-events` is `(list (list 'help-echo (selected-frame) "a\\b" nil nil 1) ?a)`
      When I evaluate `(read-event)`
      Then the notes are `(("a\\b"))`

    @observed
    Scenario: Another event of the same shape is input, and no help
      Given `unread-command-events` is `(list '(other-event nil "Click"))`
      Then `(read-event)` returns `(other-event nil "Click")`
      And nothing was noted

  @observed
  Rule: The standard show-help-function is tooltip-show-help, which falls back on the echo area

    Scenario: The variable holds tooltip-show-help at the start
      Then `show-help-function` returns `tooltip-show-help`
      And `(functionp show-help-function)` returns `t`

    @needs:terminal
    Scenario: Help is shown, and taken away
      A graphical display shows a tooltip, and leaves the echo area alone.

      Given I evaluate `(tooltip-show-help "Click")`
      Then `(current-message)` is `(if (display-graphic-p) nil "Click")`
      When I evaluate `(tooltip-show-help nil)`
      Then `(equal (current-message) "Click")` returns `nil`

  @observed
  Rule: The motion properties depend on how the text is divided and narrowed

    Background:
      Given a buffer containing "abcdef"

    Scenario: Equal intangible properties that were set apart hold point out
      Given point is at 2
      And I evaluate `(put-text-property 2 6 'intangible t)`
      And I evaluate `(put-text-property 1 2 'intangible t)`
      When I evaluate `(let ((inhibit-point-motion-hooks nil)) (goto-char 3))`
      Then point is at 6

    Scenario: Point stops in front of invisible text that is not front-sticky
      Given I evaluate `(put-text-property 1 3 'invisible t)`
      And I evaluate `(put-text-property 2 3 'intangible t)`
      When I evaluate `(let ((inhibit-point-motion-hooks nil)) (goto-char 2))`
      Then point is at 2

    Scenario: Moving back over the only accessible character calls nothing
      Given I evaluate `(put-text-property 1 2 'point-entered (lambda (_old _new) (note 'entered)))`
      And the buffer is narrowed from 1 to 2
      When I evaluate `(let ((inhibit-point-motion-hooks nil)) (goto-char 1))`
      Then nothing was noted
