Feature: File Names
  Manual: (elisp) File Names

  Rule: A file name has a directory part, which ends at the last slash, and a nondirectory part
    Manual: (elisp) File Name Components

    Scenario Outline: A name is taken apart
      Then `(file-name-directory <name>)` returns `<directory>`
      And `(file-name-nondirectory <name>)` returns `<rest>`

      Examples:
        | name | directory | rest |
        | "/a/b/c" | "/a/b/" | "c" |
        | "~/" | "~/" | "" |
        | "c" | nil | "c" |

  Rule: A file name is absolute when it starts with a slash or a tilde
    Manual: (elisp) Relative File Names

    Scenario: file-name-absolute-p looks at the first component
      Then `(file-name-absolute-p "/a/b/c")` returns `t`
      And `(file-name-absolute-p "~/")` returns `t`
      And `(file-name-absolute-p "c")` returns `nil`

  Rule: A directory's name ends in a slash, and its file name does not
    Manual: (elisp) Directory Names

    Scenario: A directory is named with and without its slash
      Then `(file-name-as-directory "/a/b")` returns `"/a/b/"`
      And `(directory-file-name "/a/b/")` returns `"/a/b"`

    @observed
    Scenario: The root keeps its slash
      Then `(directory-file-name "/")` returns `"/"`

  Rule: The extension follows the last period, leaving aside a leading one and a backup suffix
    Manual: (elisp) File Name Components

    Scenario Outline: A name is split at its extension
      Then `(file-name-extension <name>)` returns `<extension>`
      And `(file-name-extension <name> t)` returns `<dotted>`
      And `(file-name-sans-extension <name>)` returns `<stem>`

      Examples:
        | name         | extension | dotted | stem     |
        | "a.tar.gz"   | "gz"      | ".gz"  | "a.tar"  |
        | "a.el.~12~"  | "el"      | ".el"  | "a"      |
        | ".emacs"     | nil       | ""     | ".emacs" |
        | "d.e/a"      | nil       | ""     | "d.e/a"  |

    Scenario: file-name-sans-versions drops a backup suffix, unless KEEP-BACKUP-VERSION
      Then `(file-name-sans-versions "a.el.~12~")` returns `"a.el"`
      And `(file-name-sans-versions "a.el.~12~" t)` returns `"a.el.~12~"`

  Rule: expand-file-name makes a name absolute and plain
    Manual: (elisp) File Name Expansion

    Scenario Outline: A name is expanded against DIRECTORY
      Then `(expand-file-name <name> "/a/b/")` returns `<absolute>`

      Examples:
        | name | absolute |
        | "c" | "/a/b/c" |
        | "../c" | "/a/c" |
        | "/c" | "/c" |

      @observed
      Examples: A doubled slash counts as one
        | name | absolute |
        | "./c//d/" | "/a/b/c/d/" |

    Scenario: A tilde stands for the home directory
      Then `(expand-file-name "~/c" "/a/")` is `(expand-file-name "c" (getenv "HOME"))`

    Scenario: DIRECTORY defaults to default-directory
      Given `default-directory` is `"/a/b/"`
      Then `(expand-file-name "c")` returns `"/a/b/c"`

  Rule: file-relative-name gives the name that leads from a directory to a file
    Manual: (elisp) Relative File Names

    Scenario Outline: A name is made relative to DIRECTORY
      Then `(file-relative-name <absolute> "/a/b/")` returns `<relative>`

      Examples:
        | absolute | relative |
        | "/a/b/c" | "c" |
        | "/a/b/c/d/" | "c/d/" |
        | "/a/c" | "../c" |
        | "/c" | "../../c" |

    Scenario: Without DIRECTORY the name is relative to default-directory
      Given `default-directory` is `"/a/b/"`
      Then `(file-relative-name "/a/c")` returns `"../c"`

  Rule: file-name-base leaves out the directory and the last extension
    Manual: (elisp) File Name Components

    Scenario: A name with a directory and two extensions
      Then `(file-name-base "/a.b/c.tar.gz")` returns `"c.tar"`
      And `(file-name-base "d")` returns `"d"`
