@needs:files
Feature: Locating Files in Standard Places
  Manual: (elisp) Locating Files

  Background:
    Given the definitions:
      """
      (defun create (name &optional mode)
        (make-directory (file-name-directory (expand-file-name name)) t)
        (write-region "" nil name)
        (if mode (set-file-modes name mode)))
      """

  Rule: locate-file returns the absolute name of the file in the first directory that has it

    Scenario Outline: Two of three directories have the file
      Given I evaluate `(mapc 'create '("a/other" "b/file" "c/file"))`
      Then `(locate-file "file" '<path>)` is `(expand-file-name <found>)`

      Examples:
        | path            | found    |
        | ("a" "b" "c")   | "b/file" |
        | ("c" "b")       | "c/file" |
        | ("b/")          | "b/file" |
        | ("missing" "c") | "c/file" |

    Scenario: The directories are absolute
      Given I evaluate `(create "a/file")`
      Then `(locate-file "file" (list (expand-file-name "a")))` is `(expand-file-name "a/file")`

    Scenario: FILENAME has a directory part of its own
      Given I evaluate `(create "a/sub/file")`
      Then `(locate-file "sub/file" '("a"))` is `(expand-file-name "a/sub/file")`

    @observed
    Scenario Outline: nil stands for the default directory
      Given I evaluate `(create "file")`
      Then `(locate-file "file" '<path>)` is `(expand-file-name "file")`

      Examples:
        | path      |
        | ("a" nil) |
        | nil       |

    @observed
    Scenario: An element that is no string stands for the root
      Then `(locate-file "file" '(1) nil 'identity)` returns `"/file"`

  Rule: The value is nil when no directory has the file

    Scenario Outline: The file is somewhere else
      Given I evaluate `(mapc 'create '("a/other" <elsewhere>))`
      Then `(locate-file "file" '("a"))` returns `nil`

      Examples:
        | elsewhere    |
        | "b/file"     |
        | "file"       |
        | "a/sub/file" |

    @observed
    Scenario Outline: An argument is not a string
      Then `(locate-file <arguments>)` signals `wrong-type-argument`

      Examples:
        | arguments            |
        | 'file '("a")         |
        | "file" '("a") '(.el) |

  Rule: Each directory is tried with each of SUFFIXES

    Scenario Outline: One directory has the file under several names
      Given I evaluate `(mapc 'create '("a/file" "a/file.el" "a/file.elc"))`
      Then `(locate-file "file" '("a") '<suffixes>)` is `(expand-file-name <found>)`

      Examples:
        | suffixes       | found        |
        | (".elc" ".el") | "a/file.elc" |
        | (".el" ".elc") | "a/file.el"  |
        | (".c" "")      | "a/file"     |

    Scenario: The bare name is not tried unless "" is among the suffixes
      Given I evaluate `(create "a/file")`
      Then `(locate-file "file" '("a") '(".el"))` returns `nil`

    @observed
    Scenario: An earlier directory wins over an earlier suffix
      Given I evaluate `(mapc 'create '("a/file.el" "b/file.elc"))`
      Then `(locate-file "file" '("a" "b") '(".elc" ".el"))` is `(expand-file-name "a/file.el")`

    Scenario: load-suffixes finds a library, and prefers its compiled file
      Given I evaluate `(mapc 'create '("a/one.el" "a/two.el" "a/two.elc"))`
      Then `(locate-file "one" '("a") load-suffixes)` is `(expand-file-name "a/one.el")`
      And `(locate-file "two" '("a") load-suffixes)` is `(expand-file-name "a/two.elc")`

    Scenario: get-load-suffixes adds the endings of load-file-rep-suffixes
      Given I evaluate `(create "a/one.el.pack")`
      And `load-file-rep-suffixes` is `'("" ".pack")`
      Then `(locate-file "one" '("a") (get-load-suffixes))` is `(expand-file-name "a/one.el.pack")`

  Rule: get-load-suffixes gives each of load-suffixes with each of load-file-rep-suffixes
    Manual: (elisp) Load Suffixes

    Scenario: The suffixes come in the order of load-suffixes
      Given `load-suffixes` is `'(".b" ".a")`
      And `load-file-rep-suffixes` is `'("" ".z")`
      Then `(get-load-suffixes)` returns `(".b" ".b.z" ".a" ".a.z")`

    Scenario: By default a library may be compressed, but must have a suffix
      Given I evaluate `(mapc 'create '("a/plain.el" "a/packed.el.gz" "a/bare"))`
      Then `(locate-file "plain" '("a") (get-load-suffixes))` is `(expand-file-name "a/plain.el")`
      And `(locate-file "packed" '("a") (get-load-suffixes))` is `(expand-file-name "a/packed.el.gz")`
      And `(locate-file "bare" '("a") (get-load-suffixes))` returns `nil`

  Rule: When SUFFIXES is nil or (""), FILENAME is used only as it stands

    Scenario Outline: Only one of two files has no suffix
      Given I evaluate `(mapc 'create '("a/bare" "a/library.el"))`
      Then `(locate-file "bare" '("a") '<suffixes>)` is `(expand-file-name "a/bare")`
      And `(locate-file "library" '("a") '<suffixes>)` returns `nil`

      Examples:
        | suffixes |
        | nil      |
        | ("")     |

  Rule: An absolute FILENAME makes PATH irrelevant, but the suffixes are still tried

    Scenario Outline: The file is outside the path
      Given I evaluate `(mapc 'create '("a/file.el" "b/file.el"))`
      Then `(locate-file (expand-file-name "b/file") '<path> '(".el"))` is `(expand-file-name "b/file.el")`

      Examples:
        | path  |
        | ("a") |
        | ("/") |
        | nil   |

    Scenario: Only a directory of the path has a file of that name
      Given I evaluate `(create "a/file")`
      Then `(locate-file (expand-file-name "b/file") '("a"))` returns `nil`

    @observed
    Scenario: The name is offered to PREDICATE once, however long the path is
      When I evaluate `(locate-file "/f" '("/a" "/b") nil (lambda (name) (note name) nil))`
      Then the notes are `("/f")`

  Rule: PREDICATE, given each candidate's name, decides in place of file-readable-p

    Scenario: The first file is rejected
      Given I evaluate `(create "a/tool" #o644)`
      And I evaluate `(create "b/tool" #o755)`
      Then `(locate-file "tool" '("a" "b"))` is `(expand-file-name "a/tool")`
      And `(locate-file "tool" '("a" "b") nil 'file-executable-p)` is `(expand-file-name "b/tool")`

    Scenario: Every candidate is offered when none is accepted
      When I evaluate `(locate-file "f" '("/a" "/b") '(".x" ".y") (lambda (name) (note name) nil))`
      Then it returns `nil`
      And `(sort (copy-sequence notes) 'string<)` returns `("/a/f.x" "/a/f.y" "/b/f.x" "/b/f.y")`

    @observed
    Scenario: The candidates are offered directory by directory, each with every suffix
      When I evaluate `(locate-file "f" '("/a" "/b") '(".x" ".y") (lambda (name) (note name) nil))`
      Then the notes are `("/a/f.x" "/a/f.y" "/b/f.x" "/b/f.y")`

    @observed
    Scenario: The search ends at the first candidate accepted, which need not exist
      When I evaluate `(locate-file "f" '("/a" "/b") '(".x" ".y") 'note)`
      Then it returns `"/a/f.x"`
      And the notes are `("/a/f.x")`

  Rule: PREDICATE may instead name kinds of access: executable, readable, writable, exists

    Scenario Outline: Only the second file is executable
      Given I evaluate `(create "a/tool" #o644)`
      And I evaluate `(create "b/tool" #o755)`
      Then `(locate-file "tool" '("missing" "a" "b") nil '<access>)` is `(expand-file-name <found>)`

      Examples:
        | access                | found    |
        | executable            | "b/tool" |
        | readable              | "a/tool" |
        | writable              | "a/tool" |
        | exists                | "a/tool" |
        | (readable writable)   | "a/tool" |
        | (readable executable) | "b/tool" |

      @observed
      Examples: A number is a mask for the access system call
        | access | found    |
        | 1      | "b/tool" |
        | 4      | "a/tool" |

    @observed
    Scenario Outline: A mask has three bits
      Given I evaluate `(create "a/tool" #o755)`
      Then `(stringp (locate-file "tool" '("a") nil <mask>))` returns `<found>`

      Examples:
        | mask | found |
        | 0    | t     |
        | 7    | t     |
        | 8    | nil   |

    @observed
    Scenario: A negative number is taken for a function
      Then `(locate-file "tool" '("a") nil -1)` signals `invalid-function`

  Rule: A directory is passed over unless PREDICATE returns dir-ok for it

    Scenario Outline: A directory comes before a file of the same name
      Given I evaluate `(mapc 'create '("a/thing/inside" "b/thing"))`
      Then `(locate-file "thing" '("a" "b") nil <predicate>)` is `(expand-file-name <found>)`
      And `(locate-file "thing" '("a") nil 'file-exists-p)` returns `nil`

      Examples:
        | predicate            | found     |
        | nil                  | "b/thing" |
        | 'file-exists-p       | "b/thing" |
        | (lambda (_) 'dir-ok) | "a/thing" |

  Rule: executable-find returns the absolute name of a program in exec-path, or nil

    Scenario Outline: Two directories have the program
      Given I evaluate `(create "a/tool" #o755)`
      And I evaluate `(create "b/tool" #o755)`
      And `exec-path` is `(mapcar 'expand-file-name '<path>)`
      Then `(executable-find "tool")` is `(expand-file-name <found>)`

      Examples:
        | path      | found    |
        | ("a" "b") | "a/tool" |
        | ("b" "a") | "b/tool" |

    Scenario: A file that is not executable and a directory are passed over
      Given I evaluate `(mapc 'create '("a/tool" "b/tool/inside"))`
      And I evaluate `(create "c/tool" #o755)`
      And `exec-path` is `(mapcar 'expand-file-name '("a" "b" "c"))`
      Then `(executable-find "tool")` is `(expand-file-name "c/tool")`

    Scenario: The program is outside exec-path
      Given I evaluate `(create "tool" #o755)`
      And `exec-path` is `(list (expand-file-name "a"))`
      Then `(executable-find "tool")` returns `nil`

    @observed
    Scenario: An absolute name is found wherever the program is
      Given I evaluate `(create "tool" #o755)`
      And `exec-path` is `(list (expand-file-name "a"))`
      Then `(executable-find (expand-file-name "tool"))` is `(expand-file-name "tool")`

    Scenario: REMOTE changes nothing while the default directory is local
      Given I evaluate `(create "a/tool" #o755)`
      And `exec-path` is `(list (expand-file-name "a"))`
      Then `(executable-find "tool" t)` is `(expand-file-name "a/tool")`

    @observed
    Scenario: exec-path starts as a list of directories
      Then `(stringp (car exec-path))` returns `t`

  Rule: executable-find tries each of exec-suffixes

    Scenario Outline: The program exists with and without a suffix
      Given I evaluate `(create "a/tool" #o755)`
      And I evaluate `(create "a/tool.exe" #o755)`
      And `exec-path` is `(list (expand-file-name "a"))`
      And `exec-suffixes` is `'<suffixes>`
      Then `(executable-find "tool")` is `(expand-file-name <found>)`

      Examples:
        | suffixes        | found        |
        | (".com" ".exe") | "a/tool.exe" |
        | ("" ".exe")     | "a/tool"     |

    Scenario: The program has a suffix that is not listed
      Given I evaluate `(create "a/tool.exe" #o755)`
      And `exec-path` is `(list (expand-file-name "a"))`
      And `exec-suffixes` is `'("")`
      Then `(executable-find "tool")` returns `nil`
