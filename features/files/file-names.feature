Feature: File Names
  Manual: (elisp) File Names

  Rule: A file name has a directory part, which ends at the last slash, and a nondirectory part

    Scenario Outline: A name is taken apart
      Then `(file-name-directory <name>)` returns `<directory>`
      And `(file-name-nondirectory <name>)` returns `<rest>`
      And `(file-name-absolute-p <name>)` returns `<absolute>`

      Examples:
        | name     | directory | rest | absolute |
        | "/a/b/c" | "/a/b/"   | "c"  | t        |
        | "~/"     | "~/"      | ""   | t        |
        | "c"      | nil       | "c"  | nil      |

    Scenario: A directory is named with and without its slash
      Then `(file-name-as-directory "/a/b")` returns `"/a/b/"`
      And `(directory-file-name "/a/b/")` returns `"/a/b"`
      And `(directory-file-name "/")` returns `"/"`

  Rule: The extension follows the last period, leaving aside a leading one and a backup suffix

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

  Rule: expand-file-name makes a name absolute and plain, and file-relative-name undoes that

    Scenario Outline: The directory is /a/b/
      Then `(expand-file-name <name> "/a/b/")` returns `<absolute>`
      And `(file-relative-name <absolute> "/a/b/")` returns `<relative>`

      Examples:
        | name       | absolute   | relative  |
        | "c"        | "/a/b/c"   | "c"       |
        | "./c//d/"  | "/a/b/c/d/" | "c/d/"   |
        | "../c"     | "/a/c"     | "../c"    |
        | "/c"       | "/c"       | "../../c" |

    Scenario: A tilde stands for the home directory
      Then `(expand-file-name "~/c" "/a/")` is `(expand-file-name "c" (getenv "HOME"))`

    Scenario: DIRECTORY defaults to default-directory
      Given `default-directory` is `"/a/b/"`
      Then `(expand-file-name "c")` returns `"/a/b/c"`
      And `(file-relative-name "/a/c")` returns `"../c"`

  Rule: file-name-base leaves out the directory and the last extension
    Manual: (elisp) File Name Components

    Scenario: A name with a directory and two extensions
      Then `(file-name-base "/a.b/c.tar.gz")` returns `"c.tar"`
