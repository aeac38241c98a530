Feature: Auto Major Mode
  Manual: (elisp) Auto Major Mode

  Background:
    Given the definitions:
      """
      (define-derived-mode a-mode nil "A" (note 'a-mode))
      (define-derived-mode b-mode nil "B" (note 'b-mode))
      (defun choose-mode-for (name &optional keep)
        (let ((buffer-file-name name)) (set-auto-mode keep)))
      """

  Rule: set-auto-mode calls the mode of the first auto-mode-alist element that matches the file's whole name

    Scenario Outline: The first regexp that matches the name decides
      Given `auto-mode-alist` is `'(("\\.a\\'" . a-mode) ("^/b/" . b-mode))`
      When I evaluate `(choose-mode-for <name>)`
      Then `major-mode` returns `<mode>`

      Examples:
        | name         | mode             |
        | "/x/file.a"  | a-mode           |
        | "/b/file.x"  | b-mode           |
        | "/b/file.a"  | a-mode           |
        | "/x/file.ab" | fundamental-mode |
        | nil          | fundamental-mode |

    @observed
    Scenario: A name that ends in .txt gets Text mode
      When I evaluate `(choose-mode-for "/x/file.txt")`
      Then `major-mode` returns `text-mode`

    Scenario Outline: Backup and version suffixes are ignored
      Given `auto-mode-alist` is `'(("\\.a\\'" . a-mode))`
      When I evaluate `(choose-mode-for <name>)`
      Then `major-mode` returns `a-mode`

      Examples:
        | name             |
        | "/x/file.a~"     |
        | "/x/file.a.~12~" |

    @observed
    Scenario Outline: A mode that is not defined is passed over from Emacs 30, and an error before
      Given `auto-mode-alist` is `'(("" . missing-mode))`
      Then `(condition-case problem (choose-mode-for "/x/file") (error problem))` returns `<outcome>`

      @since:30
      Examples:
        | outcome |
        | t       |

      @until:28
      Examples:
        | outcome                      |
        | (void-function missing-mode) |

    @observed
    Scenario Outline: Emacs's own list knows Lisp files, and no mode for a plain word
      Given I evaluate `(a-mode)`
      When I evaluate `(choose-mode-for <name>)`
      Then `major-mode` returns `<mode>`

      Examples:
        | name         | mode             |
        | "/x/file.el" | emacs-lisp-mode  |
        | "/x/abc"     | fundamental-mode |
        | "/x/ab12"    | fundamental-mode |

    Scenario: A tilde within the name is no backup suffix
      Given `auto-mode-alist` is `'(("/a~b\\'" . a-mode))`
      When I evaluate `(choose-mode-for "/x/a~b")`
      Then `major-mode` returns `a-mode`

    Scenario: What would name a mode at the start of the text does not count further on
      Given `auto-mode-alist` is `'(("" . a-mode))`
      And a buffer containing "a<html> #!/bin/sh %!PS PK # xmcd "
      When I evaluate `(choose-mode-for "/x/file")`
      Then `major-mode` returns `a-mode`

    @observed @since:30
    Scenario: A mode that is not defined is reported
      Given `auto-mode-alist` is `'(("" . missing-mode))`
      When I evaluate `(choose-mode-for "/x/file")`
      Then the last message is "Ignoring unknown mode ‘missing-mode’"

    @observed @since:30
    Scenario: The value tells that nothing matched
      Then `(choose-mode-for nil)` returns `nil`

    @observed
    Scenario: No match is no cause for a message
      Given I evaluate `(message "Before")`
      When I evaluate `(choose-mode-for nil)`
      Then the last message is "Before"

  @observed
  Rule: Case is ignored only in a second pass, which auto-mode-case-fold allows

    Scenario Outline: The name is in capitals
      Given `auto-mode-alist` is `'<alist>`
      And `auto-mode-case-fold` is `<fold>`
      When I evaluate `(choose-mode-for "/x/file.A")`
      Then `major-mode` returns `<mode>`

      Examples:
        | alist                                     | fold | mode             |
        | (("\\\\.a" . a-mode))                     | t    | a-mode           |
        | (("\\\\.a" . a-mode))                     | nil  | fundamental-mode |
        | (("\\\\.a" . a-mode) ("\\\\.A" . b-mode)) | t    | b-mode           |

  Rule: An element (REGEXP FUNCTION t) has the search go on with the rest of the name

    @observed
    Scenario: With no FUNCTION the suffix is only stripped
      Given `auto-mode-alist` is `'(("\\.a\\'" . a-mode) ("\\.b\\'" nil t))`
      When I evaluate `(choose-mode-for "/x/file.a.b")`
      Then `major-mode` returns `a-mode`

    @erratum
    Scenario: FUNCTION is not called
      Manual says: FUNCTION is called, and then the search goes on with the rest of the name.
      Emacs does: Only the mode that the second search finds is called, so the calls are `(a-mode)`.

      Given `auto-mode-alist` is `'(("\\.a\\'" . a-mode) ("\\.b\\'" b-mode t))`
      When I evaluate `(choose-mode-for "/x/file.a.b")`
      Then the notes are `(a-mode)`

    @observed
    Scenario: Without the third element the search ends
      Given `auto-mode-alist` is `'(("\\.a\\'" . a-mode) ("\\.b\\'" b-mode))`
      When I evaluate `(ignore-errors (choose-mode-for "/x/file.a.b"))`
      Then nothing was noted

  Rule: With KEEP-MODE-IF-SAME, the mode that the buffer already has is not called again

    Scenario Outline: The buffer is in the right mode
      Given `auto-mode-alist` is `'(("" . a-mode))`
      And I evaluate `(a-mode)`
      When I evaluate `(choose-mode-for "/x/file" <keep>)`
      Then the notes are `<calls>`

      Examples:
        | keep | calls           |
        | t    | (a-mode)        |
        | nil  | (a-mode a-mode) |

    Scenario: The buffer is in another mode
      Given `auto-mode-alist` is `'(("" . a-mode))`
      And I evaluate `(b-mode)`
      When I evaluate `(choose-mode-for "/x/file" t)`
      Then the notes are `(b-mode a-mode)`

  Rule: normal-mode starts afresh, and survives an error in the mode that it chooses

    Scenario: The mode is chosen by name
      Given `auto-mode-alist` is `'(("" . a-mode))`
      When I evaluate `(let ((buffer-file-name "/x/file")) (normal-mode))`
      Then `major-mode` returns `a-mode`

    Scenario: An error in the mode does not get out of normal-mode
      Given `auto-mode-alist` is `'(("" . car))`
      And I evaluate `(a-mode)`
      When I evaluate `(let ((buffer-file-name "/x/file")) (normal-mode) 'survived)`
      Then it returns `survived`

    @observed
    Scenario: A mode that fails leaves the buffer in Fundamental mode
      Given `auto-mode-alist` is `'(("" . car))`
      And I evaluate `(a-mode)`
      When I evaluate `(let ((buffer-file-name "/x/file")) (normal-mode))`
      Then `major-mode` returns `fundamental-mode`

    Scenario: normal-mode is a command, and with FIND-FILE chooses the same mode
      Given `auto-mode-alist` is `'(("" . a-mode))`
      When I evaluate `(let ((buffer-file-name "/x/file")) (call-interactively 'normal-mode) (normal-mode t))`
      Then the notes are `(a-mode a-mode)`

    @observed
    Scenario: The error is reported
      Given `auto-mode-alist` is `'(("" . a-mode))`
      And I evaluate `(defun a-mode () (error "No"))`
      When I evaluate `(let ((buffer-file-name "/x/file")) (normal-mode))`
      Then the last message is "File mode specification error: (error No)"

    @observed
    Scenario: The hooks of a mode change run for the fresh start, and again for the mode
      Given the hooks `change-major-mode-after-body-hook after-change-major-mode-hook` are watched
      When I evaluate `(normal-mode)`
      Then the hooks ran in this order:
        | change-major-mode-after-body-hook |
        | after-change-major-mode-hook      |
        | change-major-mode-after-body-hook |
        | after-change-major-mode-hook      |

    @observed
    Scenario: Fundamental mode is entered even though the fresh start has its name
      Given `auto-mode-alist` is `'(("" . fundamental-mode))`
      And I evaluate `(a-mode)`
      And the hook `change-major-mode-hook` is watched
      When I evaluate `(let ((buffer-file-name "/x/file")) (normal-mode))`
      Then the notes are `(a-mode change-major-mode-hook change-major-mode-hook)`

  Rule: magic-mode-alist chooses by how the text begins, and comes before the file's name

    Background:
      Given a buffer containing "hello"
      And `auto-mode-alist` is `'(("" . b-mode))`

    Scenario Outline: The first regexp that matches at the start decides, and nil leaves it to the name
      Given `magic-mode-alist` is `'<alist>`
      When I evaluate `(choose-mode-for "/x/file")`
      Then the notes are `(<mode>)`
      And point is at 6

      Examples:
        | alist                             | mode   |
        | (("x" . b-mode) ("hel" . a-mode)) | a-mode |
        | (("ell" . a-mode))                | b-mode |
        | (("h") ("h" . a-mode))            | b-mode |

      @observed
      Examples: Case matters, and a function may stand for the regexp
        | alist                             | mode   |
        | (("HEL" . a-mode))                | b-mode |
        | ((bobp . a-mode))                 | a-mode |
        | ((eobp . a-mode))                 | b-mode |

    @observed
    Scenario: Only magic-mode-regexp-match-limit characters of the accessible text are looked at
      Given `magic-mode-alist` is `'(("el\\'" . a-mode))`
      And `magic-mode-regexp-match-limit` is `2`
      And the buffer is narrowed from 2 to 6
      When I evaluate `(choose-mode-for "/x/file")`
      Then the notes are `(a-mode)`
      And the buffer is narrowed from 2 to 6

    @observed
    Scenario: An element with neither a regexp nor a function is an error
      Given `magic-mode-alist` is `'((5 . a-mode))`
      Then `(choose-mode-for "/x/file")` signals `(error "Problem in magic-mode-alist with element 5")`

    @observed @since:30
    Scenario Outline: The value is the mode, or tells that it was kept; an unknown mode is passed over
      Given `magic-mode-alist` is `'(("h" . <mode>))`
      And I evaluate `(a-mode)`
      Then `(choose-mode-for "/x/file" <keep>)` returns `<value>`
      And `major-mode` returns `<reached>`

      Examples:
        | mode         | keep | value  | reached |
        | a-mode       | nil  | a-mode | a-mode  |
        | a-mode       | t    | :keep  | a-mode  |
        | missing-mode | nil  | t      | b-mode  |

  Rule: Where the name gives no mode, magic-fallback-mode-alist is tried, and then the default of major-mode

    Scenario Outline: Each comes in its turn
      Given a buffer containing <text>
      And `auto-mode-alist` is `'(("\\.txt\\'" . text-mode))`
      And `magic-fallback-mode-alist` is `'(("hel" . a-mode))`
      And I evaluate `(setq-default major-mode 'b-mode)`
      When I evaluate `(choose-mode-for <name>)`
      Then `major-mode` returns `<mode>`

      Examples:
        | text    | name          | mode      |
        | "hello" | "/x/file.txt" | text-mode |
        | "hello" | "/x/file"     | a-mode    |
        | "bye"   | "/x/file"     | b-mode    |

    @observed
    Scenario: The default is nil, and the buffer keeps its mode
      Given I evaluate `(a-mode)`
      And I evaluate `(setq-default major-mode nil)`
      Then `(choose-mode-for nil)` returns `nil`
      And `major-mode` returns `a-mode`

  @since:30
  Rule: major-mode-remap-alist, and after it major-mode-remap-defaults, put another mode in place of the chosen one

    Background:
      Given `auto-mode-alist` is `'(("" . a-mode))`

    Scenario Outline: The first entry for the mode counts
      Given `major-mode-remap-alist` is `'<alist>`
      And `major-mode-remap-defaults` is `'<defaults>`
      When I evaluate `(choose-mode-for "/x/file")`
      Then the notes are `(<mode>)`

      Examples:
        | alist                                    | defaults               | mode   |
        | ((a-mode . b-mode) (b-mode . text-mode)) | nil                    | b-mode |
        | nil                                      | ((a-mode . b-mode))    | b-mode |
        | ((a-mode . b-mode))                      | ((a-mode . text-mode)) | b-mode |

      @observed
      Examples: An entry with no substitute keeps the mode
        | alist                                    | defaults               | mode   |
        | ((a-mode))                               | ((a-mode . b-mode))    | a-mode |

    @observed
    Scenario Outline: The substitute counts as the same mode only while it stands in for the chosen one
      Given `major-mode-remap-alist` is `'((a-mode . b-mode))`
      And I evaluate `<earlier>`
      When I evaluate `(choose-mode-for "/x/file" t)`
      Then the notes are `<calls>`

      Examples:
        | earlier                                          | calls           |
        | (choose-mode-for "/x/file")                      | (b-mode)        |
        | (b-mode)                                         | (b-mode b-mode) |
        | (progn (choose-mode-for "/x/file") (text-mode))  | (b-mode b-mode) |

    @observed
    Scenario: The substitute is not defined
      Given `major-mode-remap-alist` is `'((a-mode . missing-mode))`
      When I evaluate `(choose-mode-for "/x/file")`
      Then the last message is "Ignoring unknown mode ‘a-mode’ (remapped to \140missing-mode')"
      And nothing was noted

    @observed
    Scenario: The substitute does not count for another mode that is chosen later
      Given `major-mode-remap-alist` is `'((a-mode . b-mode))`
      And I evaluate `(choose-mode-for "/x/file")`
      And `auto-mode-alist` is `'(("" . text-mode))`
      When I evaluate `(choose-mode-for "/x/file" t)`
      Then `major-mode` returns `text-mode`
