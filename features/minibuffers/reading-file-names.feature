@needs:files
Feature: Reading File Names
  Manual: (elisp) Reading File Names

  Rule: read-file-name starts with DIRECTORY and INITIAL in the minibuffer

    Scenario Outline: Typing goes on after the directory, and before INITIAL
      When I evaluate `(read-file-name "File: " "/tmp/" nil nil <initial>)` and answer "<keys> RET"
      Then it returns `"<name>"`

      Examples:
        | initial | keys    | name     |
        | nil     | a SPC b | /tmp/a b |
        | "a"     | b       | /tmp/ba  |
        | "a"     |         | /tmp/a   |

      @observed
      Examples: A second slash or a tilde discards what came before
        | initial | keys    | name     |
        | nil     | /usr/a  | /usr/a   |
        | nil     | ~/a     | ~/a      |

    Scenario: insert-default-directory leaves the directory out
      Given `insert-default-directory` is `nil`
      When I evaluate `(read-file-name "File: " "/tmp/")` and answer "a RET"
      Then it returns `"a"`

  Rule: DEFAULT is the answer when the inserted text is left as it is

    Scenario Outline: An emptied minibuffer gives an empty name
      When I evaluate `(read-file-name "File: " "/tmp/" "usual")` and answer "<keys> RET"
      Then it returns `"<name>"`

      Examples:
        | keys    | name  |
        |         | usual |
        | C-a C-k |       |

    @observed
    Scenario: M-n fetches each of several defaults
      When I evaluate `(read-file-name "File: " "/tmp/" '("/a" "/b"))` and answer "M-n M-n RET"
      Then it returns `"/b"`

  Rule: The names go into file-name-history
    Manual: (elisp) Minibuffer History

    Background:
      Given `file-name-history` is `(list "/old")`

    Scenario Outline: The history gets the whole name
      When I evaluate `(read-file-name "File: " "/tmp/" "/usual")` and answer "<keys> RET"
      Then `file-name-history` returns `<history>`

      Examples:
        | keys | history           |
        | a    | ("/tmp/a" "/old") |

      @observed
      Examples: The default is recorded, and the newest name is not repeated
        | keys | history           |
        |      | ("/usual" "/old") |
        | M-p  | ("/old")          |

    Scenario: history-add-new-input turns this off
      Given `history-add-new-input` is `nil`
      When I evaluate `(read-file-name "File: " "/tmp/" "/usual")` and answer "RET"
      Then `file-name-history` returns `("/old")`

  Rule: Completion offers the files of the directory

    Background:
      Given I evaluate `(write-region "" nil "~/note-a")`
      And `completion-fail-discreetly` is `t`

    Scenario: PREDICATE narrows the choice
      Given I evaluate `(make-directory "~/note-b")`
      When I evaluate `(read-file-name "File: " "~/" nil nil nil 'file-directory-p)` and answer "no TAB RET"
      Then it returns `"~/note-b/"`

    Scenario Outline: read-file-name-completion-ignore-case matches either case
      Given `read-file-name-completion-ignore-case` is `<ignore>`
      And `completion-ignore-case` is `(not <ignore>)`
      When I evaluate `(read-file-name "File: " "~/")` and answer "NO TAB RET"
      Then it returns `"<name>"`

      Examples:
        | ignore | name     |
        | t      | ~/note-a |
        | nil    | ~/NO     |

    @observed
    Scenario Outline: Names with completion-ignored-extensions are passed over while there are others
      Given I evaluate `(write-region "" nil "~/note-b")`
      And `completion-ignored-extensions` is `'<endings>`
      When I evaluate `(read-file-name "File: " "~/")` and answer "no TAB RET"
      Then it returns `"<name>"`

      Examples:
        | endings   | name     |
        | nil       | ~/note-  |
        | ("a")     | ~/note-b |
        | ("a" "b") | ~/note-  |

    @observed
    Scenario: The minibuffer has the directory as its own, and is known to hold a file name
      Given "C-c a" runs `(note (list default-directory (and minibuffer-completing-file-name t)))`
      When I evaluate `(read-file-name "File: " "/tmp/")` and answer "C-c a RET"
      Then the notes are `(("/tmp/" t))`

  Rule: read-file-name-function does the reading

    Scenario: read-file-name-function gets all the arguments
      Given `read-file-name-function` is `'list`
      Then `(read-file-name "File: " "/tmp/" "a" t "b" 'stringp)` returns `("File: " "/tmp/" "a" t "b" stringp)`

    Scenario: nil means the usual way
      Given `read-file-name-function` is `nil`
      When I evaluate `(read-file-name "File: " "/tmp/")` and answer "a RET"
      Then it returns `"/tmp/a"`

  Rule: read-directory-name makes its default from DIRECTORY and INITIAL

    Scenario Outline: The inserted text is left as it is
      When I evaluate `(read-directory-name "Directory: " <arguments>)` and answer "RET"
      Then it returns `"<name>"`

      Examples:
        | arguments           | name    |
        | "/tmp/"             | /tmp/   |
        | "/tmp/" nil nil "a" | /tmp/a  |
        | "/tmp/" "/usual/"   | /usual/ |
