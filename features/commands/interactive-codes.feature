Feature: Interactive Codes
  Manual: (elisp) Interactive Codes

  Background:
    Given the definitions:
      """
      (defun arguments-for (descriptor &optional keys)
        (call-interactively
         (list 'lambda '(&rest args) (list 'interactive descriptor) 'args)
         nil keys))
      """
    # Outside batch mode, the bell for a failed completion would end the macro that types.
    And `completion-fail-discreetly` is `t`
    And `minibuffer-message-timeout` is `0`

  Rule: a reads the name of a function, C that of a command

    Background:
      Given I evaluate `(defun my-function ())`
      And `my-command` is a command that runs `nil`

    Scenario Outline: The name becomes a symbol, and is completed
      When I evaluate `(arguments-for "<code>Name: ")` and answer "<keys>"
      Then it returns `(<symbol>)`

      Examples:
        | code | keys             | symbol       |
        | a    | car RET          | car          |
        | a    | my-f RET         | my-function  |
        | a    | my-c TAB RET     | my-command   |
        | C    | forward-char RET | forward-char |
        | C    | my- RET          | my-command   |

    Scenario Outline: RET does not accept another name
      When I evaluate `(arguments-for "<code>Name: ")` and answer "<wrong> RET C-a C-k my-command RET"
      Then it returns `(my-command)`

      Examples:
        | code | wrong       |
        | a    | my-nothing  |
        | C    | my-function |

  Rule: b reads the name of an existing buffer, by default the current one

    Background:
      Given a buffer `other` containing ""

    Scenario Outline: The name is typed or completed
      When I evaluate `(arguments-for "bBuffer: ")` and answer "<keys>"
      Then it returns `("other")`

      Examples:
        | keys                          |
        | other RET                     |
        | ot RET                        |
        | missing RET C-a C-k other RET |

    Scenario: With nothing typed it is the current buffer
      When I evaluate `(equal (arguments-for "bBuffer: ") (list (buffer-name)))` and answer "RET"
      Then it returns `t`

    @observed
    Scenario: In the minibuffer the default is another buffer
      Given `enable-recursive-minibuffers` is `t`
      And "@" runs `(note (minibufferp (car (arguments-for "bBuffer: "))))`
      When I evaluate `(read-string "Text: ")` and answer "@ RET RET"
      Then the notes are `(nil)`

  Rule: B reads any buffer name, by default that of another recent buffer

    Scenario: The buffer need not exist, and is not made
      When I evaluate `(arguments-for "BBuffer: ")` and answer "missing RET"
      Then it returns `("missing")`
      And `(get-buffer "missing")` returns `nil`

    Scenario: The default is the buffer that was shown before
      Given I evaluate `(switch-to-buffer "earlier")`
      And I evaluate `(switch-to-buffer "later")`
      When I evaluate `(arguments-for "BBuffer: ")` and answer "RET"
      Then it returns `("earlier")`

  Rule: c reads one character

    Scenario Outline: No RET is needed
      Given the pending input is "<keys>"
      Then `(arguments-for "cCharacter: ")` returns `(<code>)`

      Examples:
        | keys | code |
        | a b  | 97   |
        | C-a  | 1    |
        | é    | 233  |

    @observed
    Scenario Outline: Another event is an error
      When I evaluate `(arguments-for "cCharacter: ")` and answer "<key>"
      Then it signals `error`

      Examples:
        | key  |
        | <f5> |
        | M-a  |

    @observed
    Scenario: The error says what was wrong with it
      When I evaluate `(arguments-for "cCharacter: ")` and answer "M-a"
      Then it signals `(error "Non-character input-event")`

  Rule: d gives point and m the mark, as integers

    Background:
      Given a buffer containing "abcdef"
      And point is at 3

    Scenario: Each code gives its own position
      Given the mark is at 5
      Then `(arguments-for "d\nm")` returns `(3 5)`

    @observed
    Scenario: The mark is not set
      Then `(arguments-for "m")` signals `error`

    @observed
    Scenario Outline: The error says what is missing
      Then `(arguments-for "<code>")` signals `(error "<message>")`

      Examples:
        | code | message                                        |
        | m    | The mark is not set now                        |
        | r    | The mark is not set now, so there is no region |

  Rule: r gives point and the mark as two arguments, the smaller first

    Background:
      Given a buffer containing "abcdef"
      And point is at 3

    Scenario Outline: The mark is on either side
      Given the mark is at <mark>
      Then `(arguments-for "r\ni")` returns `<arguments>`

      Examples:
        | mark | arguments |
        | 1    | (1 3 nil) |
        | 3    | (3 3 nil) |
        | 6    | (3 6 nil) |

    Scenario: There is no region without a mark
      Then `(arguments-for "r")` signals an error

    @observed
    Scenario: Without a mark the code r signals plain error
      Then `(arguments-for "r")` signals `error`

    Scenario: An inactive mark is an error when both options say so
      Given the mark is at 1
      And `transient-mark-mode` is `t`
      And `mark-even-if-inactive` is `nil`
      Then `(arguments-for "r")` signals an error

    @observed
    Scenario: The error for an inactive mark is mark-inactive
      Given the mark is at 1
      And `transient-mark-mode` is `t`
      And `mark-even-if-inactive` is `nil`
      Then `(arguments-for "r")` signals `mark-inactive`

    Scenario Outline: Otherwise an inactive mark will do
      Given the mark is at 1
      And `transient-mark-mode` is `<mode>`
      And `mark-even-if-inactive` is `<even>`
      Then `(arguments-for "r")` returns `(1 3)`

      Examples:
        | mode | even |
        | t    | t    |
        | nil  | nil  |

    @observed
    Scenario: A mark outside the narrowing is given as it is
      Given the mark is at 1
      And the buffer is narrowed from 2 to 5
      Then `(arguments-for "r")` returns `(1 3)`

  Rule: D reads an existing directory, f an existing file, F and G any file name

    Background:
      Given I evaluate `(make-directory "~/folder")`
      And I evaluate `(write-region "" nil "~/notes")`
      And `default-directory` is `"~/"`

    @needs:files
    Scenario Outline: The name starts as the default directory
      When I evaluate `(arguments-for "<code>Name: ")` and answer "<keys>"
      Then it returns `("<name>")`

      Examples:
        | code | keys                               | name      |
        | D    | RET                                | ~/        |
        | D    | x RET DEL folder RET               | ~/folder  |
        | f    | notes RET                          | ~/notes   |
        | f    | no TAB RET                         | ~/notes   |
        | f    | x RET DEL notes RET                | ~/notes   |
        | F    | new RET                            | ~/new     |
        | F    | no RET                             | ~/no      |
        | G    | new RET                            | ~/new     |

      @observed
      Examples:
        | code | keys                               | name      |
        | D    | fo RET RET                         | ~/folder/ |

    @observed @needs:files
    Scenario Outline: Only G does not take a bare directory to mean the visited file
      Given `buffer-file-name` is `"~/notes"`
      When I evaluate `(arguments-for "<code>Name: ")` and answer "RET"
      Then it returns `("<name>")`

      Examples:
        | code | name    |
        | f    | ~/notes |
        | F    | ~/notes |
        | G    | ~/      |

  Rule: Each e gives the next event with parameters among the keys

    Scenario: Characters and function keys do not count
      Then `(arguments-for "e\ne" [?a (first 1) f5 (second 2)])` returns `((first 1) (second 2))`

    @observed
    Scenario: There are too few such events
      Then `(arguments-for "e\ne" [?a (first 1)])` signals `error`

    Scenario: The event comes from the key that ran the command
      Given I evaluate `(global-set-key [my-event] (lambda (event) (interactive "e") (note event)))`
      When I evaluate `(execute-kbd-macro [(my-event nil 7)])`
      Then the notes are `((my-event nil 7))`

    @observed
    Scenario: The error names the command
      Given I evaluate `(defun my-command (event) (interactive "e"))`
      Then `(call-interactively 'my-command nil [])` signals `(error "my-command must be bound to an event with parameters")`

    @observed
    Scenario: The error for a nameless command
      Then `(arguments-for "e" [])` signals `(error "command must be bound to an event with parameters")`

  Rule: i gives nil, and a code that reads nothing ignores its prompt

    Scenario: Prompts follow codes that need none
      Then `(arguments-for "iUnused: \ndUnused: \npUnused: ")` returns `(nil 1 1)`
      And `(arguments-for "i\ni")` returns `(nil nil)`

  Rule: k and K read a whole key sequence

    Scenario Outline: Reading stops at a command or an undefined key
      When I evaluate `(key-description (car (arguments-for "<code>Key: ")))` and answer "<keys> a"
      Then it returns `"<keys>"`

      Examples:
        | code | keys    |
        | k    | C-x C-f |
        | k    | <f6>    |
        | K    | C-x C-f |

    Scenario Outline: Only k turns an undefined capital into the defined letter
      When I evaluate `(key-description (car (arguments-for "<code>Key: ")))` and answer "C-x O"
      Then it returns `"<key>"`

      Examples:
        | code | key   |
        | k    | C-x o |
        | K    | C-x O |

  Rule: The release after a button-down key is discarded, and U gives it

    Background:
      Given I evaluate `(global-set-key [down-mouse-1] 'ignore)`
      And `position` is `(list (selected-window) 1 '(0 . 0) 0)`
      And `press` is `(list 'down-mouse-1 position)`
      And `release` is `(list 'mouse-1 position)`

    Scenario: k discards the release
      Given `unread-command-events` is `(list press release ?a)`
      Then `(arguments-for "kKey: ")` is `(list (vector press))`
      And `unread-command-events` returns `(97)`

    Scenario: U gives the release once
      Given `unread-command-events` is `(list press release)`
      Then `(cdr (arguments-for "KKey: \nU\nU"))` is `(list (vector release) nil)`

    Scenario: U gives nil when nothing was discarded
      Given the pending input is "a"
      Then `(arguments-for "kKey: \nU")` returns `("a" nil)`

    @observed
    Scenario: A later prompt shows the release as a key, and none as nil
      Given "@" runs `(note (minibuffer-prompt))`
      When I evaluate `(let ((unread-command-events (list press release))) (arguments-for "KKey: \nU\nU\ns%s %s %s"))` and answer "@ RET"
      Then the notes are `("<down-mouse-1> <mouse-1> nil")`

  Rule: s and M read text

    Scenario Outline: RET or C-j ends it, and C-q quotes them
      When I evaluate `(arguments-for "<code>Text: ")` and answer "<keys>"
      Then it returns `(<text>)`

      Examples:
        | code | keys              | text    |
        | s    | a SPC b RET       | "a b"   |
        | s    | a C-j             | "a"     |
        | s    | RET               | ""      |
        | s    | a C-q C-j b RET   | "a\\nb" |
        | M    | a SPC b RET       | "a b"   |

  Rule: n reads a number, and N does so only without a prefix argument

    Scenario Outline: A number is typed or comes from the prefix
      Given "@" runs `(note (let ((current-prefix-arg <prefix>)) (arguments-for "<code>Number: ")))`
      When I press "@ <keys>"
      Then the notes are `((<number>))`

      Examples:
        | code | prefix | keys            | number |
        | n    | nil    | 12 RET          | 12     |
        | n    | nil    | -1.5 RET        | -1.5   |
        | n    | nil    | x RET 3 RET     | 3      |
        | n    | 7      | 12 RET          | 12     |
        | N    | nil    | 12 RET          | 12     |
        | N    | 7      | 12 RET          | 7      |
        | N    | '(4)   | 12 RET          | 4      |

  Rule: p gives the numeric prefix argument and P the raw one

    Scenario Outline: Each kind of prefix
      Given `current-prefix-arg` is `'<raw>`
      Then `(arguments-for "p\nP")` returns `(<numeric> <raw>)`

      Examples:
        | raw  | numeric |
        | nil  | 1       |
        | 0    | 0       |
        | (16) | 16      |
        | -    | -1      |

  Rule: S interns whatever is typed

    Scenario Outline: No character ends the name early
      When I evaluate `(car (arguments-for "SSymbol: "))` and answer "<keys> RET"
      Then it returns `<symbol>`

      Examples:
        | keys    | symbol  |
        | abc     | abc     |
        | a SPC b | a\\ b   |
        | (a)     | \\(a\\) |
        | 12      | \\12    |

  Rule: v reads the name of a user option, with read-variable

    Background:
      Given I evaluate `(defcustom my-option 1 "An option." :type 'integer)`
      And I evaluate `(defvar my-variable 1)`

    Scenario Outline: Only an option is accepted or completed to
      When I evaluate `(arguments-for "vOption: ")` and answer "<keys>"
      Then it returns `(<option>)`

      Examples:
        | keys                                  | option      |
        | fill-column RET                       | fill-column |
        | my- RET                               | my-option   |
        | my-variable RET C-a C-k my-option RET | my-option   |

  Rule: read-variable returns a symbol, which is its default when nothing is typed
    Manual: (elisp) High-Level Completion

    Background:
      Given I evaluate `(defcustom my-option 1 "An option." :type 'integer)`
      And I evaluate `(defvar my-variable 1)`

    Scenario Outline: read-variable returns its default for no text
      When I evaluate `(read-variable "Option: " <default>)` and answer "RET"
      Then it returns `<symbol>`

      Examples:
        | default            | symbol    |
        | 'my-option         | my-option |
        | "my-option"        | my-option |
        | '("my-option" "b") | my-option |
        | nil                | ##        |

    @observed
    Scenario: The names go into custom-variable-history
      Given `custom-variable-history` is `(list "fill-column")`
      When I evaluate `(read-variable "Option: ")` and answer "my-option RET"
      Then `custom-variable-history` returns `("my-option" "fill-column")`

  Rule: x reads a Lisp object, and X evaluates it too

    Scenario Outline: The same text under each code
      When I evaluate `(arguments-for "<code>Form: ")` and answer "(+ SPC 1 SPC 2) <end>"
      Then it returns `(<value>)`

      Examples:
        | code | end | value   |
        | x    | RET | (+ 1 2) |
        | x    | C-j | (+ 1 2) |
        | X    | RET | 3       |

    @observed
    Scenario Outline: The text must be exactly one object
      When I evaluate `(arguments-for "xForm: ")` and answer "<keys> RET"
      Then it signals `<error>`

      Examples:
        | keys    | error               |
        | (a      | end-of-file         |
        | a SPC b | invalid-read-syntax |

    @observed
    Scenario: X waits for the form to be complete
      When I evaluate `(arguments-for "XForm: ")` and answer "(list RET ) RET"
      Then it returns `(nil)`

  Rule: z reads a coding system, and Z does so only with a prefix argument

    Scenario Outline: No text and no prefix both give nil
      Given "@" runs `(note (let ((current-prefix-arg <prefix>)) (arguments-for "<code>Coding: ")))`
      When I press "@ <keys>"
      Then the notes are `((<system>))`

      Examples:
        | code | prefix | keys      | system |
        | z    | nil    | utf-8 RET | utf-8  |
        | z    | nil    | RET       | nil    |
        | Z    | 1      | utf-8 RET | utf-8  |
        | Z    | nil    | utf-8 RET | nil    |

    @observed
    Scenario: With a prefix argument Z insists on an answer
      When I evaluate `(let ((current-prefix-arg 1)) (arguments-for "ZCoding: "))` and answer "RET utf-8 RET"
      Then it returns `(utf-8)`

    @observed
    Scenario: read-coding-system has a default and a history list
      Given `coding-system-history` is `(list "latin-1")`
      When I evaluate `(read-coding-system "Coding: " 'utf-8)` and answer "RET"
      Then it returns `utf-8`
      And `coding-system-history` returns `("utf-8" "latin-1")`

  @observed
  Rule: For the code X, RET ends the input only when it is exactly one form

    Background:
      Given I evaluate `(setq minibuffer-message-timeout 0)`
      And I evaluate `(defun evaluated () (call-interactively (lambda (value) (interactive "X") value)))`

    Scenario Outline: The user goes on from the place of the fault
      When I evaluate `(evaluated)` and answer "<keys>"
      Then it returns `<value>`

      Examples:
        | keys                    | value |
        | RET 1 RET               | 1     |
        | 1 SPC 2 RET DEL RET     | 12    |
        | 7 ) RET C-k RET         | 7     |
        | (1+ SPC 4 C-a RET ) RET | 5     |
        | ) 3 RET DEL RET         | 3     |
