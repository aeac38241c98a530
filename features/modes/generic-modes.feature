Feature: Generic Modes
  Manual: (elisp) Generic Modes

  Rule: define-generic-mode defines a major mode command, named by an unquoted symbol

    Scenario: The mode is entered
      Given I evaluate `(define-generic-mode rc-mode nil nil nil nil nil)`
      And I evaluate `(setq-local width 2)`
      When I evaluate `(rc-mode)`
      Then `major-mode` returns `rc-mode`
      And `(commandp 'rc-mode)` returns `t`
      And `(local-variable-p 'width)` returns `nil`

    @observed
    Scenario Outline: The mode's name is made from the symbol
      Given I evaluate `(define-generic-mode <mode> nil nil nil nil nil)`
      When I evaluate `(<command>)`
      Then `mode-name` returns `<name>`

      Examples:
        | mode         | command     | name     |
        | rc-mode      | rc-mode     | "Rc"     |
        | my-rc        | my-rc       | "My-Rc"  |
        | 'quoted-mode | quoted-mode | "Quoted" |

    @observed
    Scenario: Only a final "-mode" is left out of the name
      Given I evaluate `(define-generic-mode rc-model nil nil nil nil nil)`
      When I evaluate `(rc-model)`
      Then `mode-name` returns `"Rc-Model"`

  Rule: The command has the given documentation string, or a default one

    Scenario: The command has the documentation string that is given
      When I evaluate `(define-generic-mode rc-mode nil nil nil nil nil "Edit rc files.")`
      Then `(documentation 'rc-mode)` returns `"Edit rc files."`

    Scenario: Without a documentation string one is made up
      When I evaluate `(define-generic-mode rc-mode nil nil nil nil nil)`
      Then `(stringp (documentation 'rc-mode))` returns `t`

    @observed
    Scenario: The default documentation names the macro and the hook
      When I evaluate `(define-generic-mode rc-mode nil nil nil nil nil)`
      Then `(documentation 'rc-mode t)` returns the text:
        """
        Rc mode.
        This a generic mode defined with `define-generic-mode'.
        It runs `rc-mode-hook' as the last thing it does.
        """

  Rule: A character or a string in COMMENT-LIST starts a comment that ends with the line

    Scenario Outline: The comment is passed over
      Given I evaluate `(define-generic-mode rc-mode '(<entry>) nil nil nil nil)`
      And a buffer containing "<starter> one\ntwo"
      And I evaluate `(rc-mode)`
      And point is at 1
      When I evaluate `(forward-comment 1)`
      Then it returns `t`
      And `(buffer-substring (point) (point-max))` returns `"two"`

      Examples:
        | entry       | starter |
        | ?#          | #       |
        | "#"         | #       |
        | "//"        | //      |
        | ("#" . nil) | #       |

    Scenario: A single character gets the comment starter class
      Given I evaluate `(define-generic-mode rc-mode '(?# "!") nil nil nil nil)`
      When I evaluate `(rc-mode)`
      Then `(mapcar 'char-syntax "#!\n")` returns `(?< ?< ?>)`

    Scenario: Half of a two-character starter starts nothing
      Given I evaluate `(define-generic-mode rc-mode '("//") nil nil nil nil)`
      And a buffer containing "a / b"
      When I evaluate `(rc-mode)`
      Then `(nth 4 (syntax-ppss))` returns `nil`

    Scenario: Other buffers are not affected
      Given I evaluate `(define-generic-mode rc-mode '(?#) nil nil nil nil)`
      When I evaluate `(rc-mode)`
      Then `(with-temp-buffer (char-syntax ?#))` returns `?.`

    Scenario: With no comment in the list, a newline ends none
      Given I evaluate `(define-generic-mode rc-mode nil nil nil nil nil)`
      When I evaluate `(rc-mode)`
      Then `(char-syntax ?\n)` returns `?\s`

    @observed
    Scenario: With no comment in the list, comment-start is nil
      Given I evaluate `(define-generic-mode rc-mode nil nil nil nil nil)`
      When I evaluate `(rc-mode)`
      Then `comment-start` returns `nil`

    @observed
    Scenario: A starter is empty
      Given I evaluate `(define-generic-mode rc-mode '("") nil nil nil nil)`
      Then `(rc-mode)` signals `(args-out-of-range "" 0)`

    @observed
    Scenario: Without comments, the other comment variables keep their defaults
      Given I evaluate `(define-generic-mode rc-mode nil nil nil nil nil)`
      When I evaluate `(rc-mode)`
      Then `(list comment-end comment-start-skip comment-end-skip)` returns `("" nil nil)`

  Rule: A cons cell in COMMENT-LIST gives a starter and an ender

    Scenario Outline: The comment goes on past the end of the line
      Given I evaluate `(define-generic-mode rc-mode '(<entry>) nil nil nil nil)`
      And a buffer containing "<starter> one\ntwo <ender>three"
      And I evaluate `(rc-mode)`
      And point is at 1
      When I evaluate `(forward-comment 1)`
      Then `(buffer-substring (point) (point-max))` returns `"three"`

      Examples:
        | entry         | starter | ender |
        | (?{ . ?})     | {       | }     |
        | ("/*" . "*/") | /*      | */    |
        | ("{" . "*)")  | {       | *)    |

    Scenario Outline: Each starter waits for its own ender
      Given I evaluate `(define-generic-mode rc-mode '("//" ("/*" . "*/") ("{" . "-}")) nil nil nil nil)`
      And a buffer containing <text>
      When I evaluate `(rc-mode)`
      Then `(nth 4 (syntax-ppss))` returns `<inside>`

      Examples:
        | text        | inside |
        | "// */ -}"  | t      |
        | "// a\\n"   | nil    |
        | "/*\\n -}"  | t      |
        | "/* a */"   | nil    |
        | "\\"// a"   | nil    |

      @observed
      Examples: A third style of comment has its own ender too
        | text        | inside |
        | "{ a\\n */" | t      |
        | "{ a -}"    | nil    |

    @observed
    Scenario: A one-character ender works only for the first style of comment
      Given I evaluate `(define-generic-mode rc-mode '(("/*" . "*/") "//") nil nil nil nil)`
      And a buffer containing "// a\nb"
      When I evaluate `(rc-mode)`
      Then `(nth 4 (syntax-ppss))` returns `t`

    @observed
    Scenario: Only two characters of a longer starter count
      Given I evaluate `(define-generic-mode rc-mode '(("<!--" . "-->")) nil nil nil nil)`
      And a buffer containing "<! a"
      When I evaluate `(rc-mode)`
      Then `(nth 4 (syntax-ppss))` returns `t`

    @observed
    Scenario Outline: The first entry is the one that comment commands insert
      Given I evaluate `(define-generic-mode rc-mode '<comments> nil nil nil nil)`
      When I evaluate `(rc-mode)`
      Then `(list comment-start comment-end)` returns `<delimiters>`

      Examples:
        | comments           | delimiters  |
        | (?# ("/*" . "*/")) | ("#" "")    |
        | (("/*" . "*/") ?#) | ("/*" "*/") |

    @observed
    Scenario: The delimiters, with the blanks inside them, get a face of their own
      Given I evaluate `(define-generic-mode rc-mode '(("/*" . "*/")) nil nil nil nil)`
      And a buffer containing "/* a */"
      And I evaluate `(rc-mode)`
      When I evaluate `(font-lock-ensure)`
      Then `(get-text-property 3 'face)` returns `font-lock-comment-delimiter-face`
      And `(get-text-property 4 'face)` returns `font-lock-comment-face`
      And `(get-text-property 5 'face)` returns `font-lock-comment-delimiter-face`

    @observed
    Scenario: The regexps for the delimiters know every entry
      Given I evaluate `(define-generic-mode rc-mode '(("{" . "}") ("/*" . "*/")) nil nil nil nil)`
      When I evaluate `(rc-mode)`
      Then `(replace-regexp-in-string comment-start-skip "<" "{{ a /* b")` returns `"<a <b"`
      And `(replace-regexp-in-string comment-end-skip ">" "a } b */")` returns `"a> b>"`

    @observed
    Scenario Outline: The syntax table tells the styles apart, and has only three
      Given I evaluate `(define-generic-mode rc-mode '(("{" . "}") ("[" . "]") ("<" . ">") ("(" . ")") ("#+!" . "}")) nil nil nil nil)`
      When I evaluate `(rc-mode)`
      Then `(aref (syntax-table) <char>)` is `(string-to-syntax <descriptor>)`

      Examples:
        | char | descriptor |
        | ?{   | "<"        |
        | ?\\[ | "< b"      |
        | ?<   | "< c"      |
        | ?\\( | "< c"      |
        | ?#   | ". 1"      |
        | ?+   | "_ 2"      |
        | ?!   | "."        |

  Rule: The words of KEYWORD-LIST are highlighted with font-lock-keyword-face

    Scenario Outline: A keyword gets the face of keywords
      Given I evaluate `(define-generic-mode rc-mode '(?#) '("if" "else") nil nil nil)`
      And a buffer containing <text>
      And I evaluate `(rc-mode)`
      When I evaluate `(font-lock-ensure)`
      Then `(get-text-property 3 'face)` returns `<face>`

      Examples:
        | text        | face                   |
        | "a if b"    | font-lock-keyword-face |
        | "else"      | font-lock-keyword-face |

      @observed
      Examples: Only a whole keyword counts, in its own case and outside comments and strings
        | text        | face                   |
        | "a iffy"    | nil                    |
        | "a-if b"    | nil                    |
        | "a IF b"    | nil                    |
        | "# if b"    | font-lock-comment-face |
        | "\\" if\\"" | font-lock-string-face  |

    @observed
    Scenario: A keyword is a plain string, not a regexp
      Given I evaluate `(define-generic-mode rc-mode nil '("a.c") nil nil nil)`
      And a buffer containing "abc a.c"
      And I evaluate `(rc-mode)`
      When I evaluate `(font-lock-ensure)`
      Then `(get-text-property 1 'face)` returns `nil`
      And `(get-text-property 5 'face)` returns `font-lock-keyword-face`

    @observed
    Scenario Outline: A keyword that is no string is found when the mode is entered
      Given I evaluate `(define-generic-mode rc-mode nil '<keywords> nil nil nil)`
      When I evaluate `(rc-mode)`
      Then it signals `(wrong-type-argument <data>)`
      And `major-mode` returns `rc-mode`

      Examples:
        | keywords    | data                  |
        | ("if" else) | sequencep else        |
        | (1)         | sequencep 1           |
        | ("if" 1)    | stringp 1             |
        | ("if" nil)  | stringp nil           |
        | "if"        | list-or-vector-p "if" |

  Rule: FONT-LOCK-LIST holds further elements in the form of font-lock-keywords

    Scenario Outline: An element highlights what it matches
      Given I evaluate `(define-generic-mode rc-mode nil nil '(<element>) nil nil)`
      And a buffer containing "key=1"
      And I evaluate `(rc-mode)`
      When I evaluate `(font-lock-ensure)`
      Then `(get-text-property 1 'face)` returns `<key>`
      And `(get-text-property 4 'face)` returns `<sign>`

      Examples:
        | element                                            | key                 | sign                   |
        | "="                                                | nil                 | font-lock-keyword-face |
        | ("key" . font-lock-type-face)                      | font-lock-type-face | nil                    |
        | ("\\\\(key\\\\)=" 1 'bold)                         | bold                | nil                    |
        | ("\\\\(key\\\\)\\\\(=\\\\)" (1 'bold) (2 'italic)) | bold                | italic                 |

    @observed
    Scenario Outline: Keywords come first, unless the element overrides
      Given I evaluate `(define-generic-mode rc-mode nil '("if") '(("if" 0 'bold <override>)) nil nil)`
      And a buffer containing "if"
      And I evaluate `(rc-mode)`
      When I evaluate `(font-lock-ensure)`
      Then `(get-text-property 1 'face)` returns `<face>`

      Examples:
        | override | face                   |
        | nil      | font-lock-keyword-face |
        | t        | bold                   |

    @observed
    Scenario: Without keywords the list is used as it is, in this buffer alone
      Given I evaluate `(define-generic-mode rc-mode nil nil '("=") nil nil)`
      When I evaluate `(rc-mode)`
      Then `generic-font-lock-keywords` returns `("=")`
      And `(with-temp-buffer generic-font-lock-keywords)` returns `nil`
      And `(with-temp-buffer (local-variable-if-set-p 'generic-font-lock-keywords))` returns `t`

  Rule: The regexps of AUTO-MODE-LIST go into auto-mode-alist when the definition is executed

    Background:
      Given `auto-mode-alist` is `nil`

    Scenario: Each regexp gets an entry
      When I evaluate `(define-generic-mode rc-mode nil nil nil '("\\.rc\\'" "/rc\\'") nil)`
      Then `(cdr (assoc "\\.rc\\'" auto-mode-alist))` returns `rc-mode`
      And `(cdr (assoc "/rc\\'" auto-mode-alist))` returns `rc-mode`

    Scenario: Expanding the macro adds nothing
      When I evaluate `(macroexpand '(define-generic-mode rc-mode nil nil nil '("rc") nil))`
      Then `auto-mode-alist` returns `nil`

    Scenario: A file with such a name gets the mode
      Given I evaluate `(define-generic-mode rc-mode nil nil nil '("\\.rc\\'") nil)`
      When I evaluate `(let ((buffer-file-name "/etc/tool.rc")) (set-auto-mode))`
      Then `major-mode` returns `rc-mode`

    @observed
    Scenario: A second definition adds no second entry
      Given I evaluate `(define-generic-mode rc-mode nil nil nil '("rc") nil)`
      When I evaluate `(define-generic-mode rc-mode nil nil nil '("rc") nil)`
      Then `auto-mode-alist` returns `(("rc" . rc-mode))`

  Rule: The functions of FUNCTION-LIST are called in order, just before the mode hook runs

    Scenario: Two functions, then the hooks
      Given the definitions:
        """
        (defun first-step () (note 'first-step))
        (defun second-step () (note 'second-step))
        (define-generic-mode rc-mode nil nil nil nil '(first-step second-step))
        """
      And the hooks `rc-mode-hook after-change-major-mode-hook` are watched
      When I evaluate `(rc-mode)`
      Then the hooks ran in this order:
        | first-step                   |
        | second-step                  |
        | rc-mode-hook                 |
        | after-change-major-mode-hook |

    Scenario: A function finds the mode set up
      Given the definitions:
        """
        (define-generic-mode rc-mode '(?#) nil nil nil
          (list (lambda () (note major-mode) (note (char-syntax ?#)))))
        """
      When I evaluate `(rc-mode)`
      Then the notes are `(rc-mode ?<)`

    Scenario: Defining the mode calls none of them
      When I evaluate `(define-generic-mode rc-mode nil nil nil nil (list (lambda () (note 'called))))`
      Then nothing was noted

    Scenario: The hook waits for a mode that derives from the generic one
      Given I evaluate `(define-generic-mode rc-mode nil nil nil nil (list (lambda () (note 'function))))`
      And I evaluate `(define-derived-mode child-mode rc-mode "Child" (note 'child-body))`
      And the hooks `rc-mode-hook child-mode-hook` are watched
      When I evaluate `(child-mode)`
      Then the notes are `(function child-body rc-mode-hook child-mode-hook)`

  Rule: No argument follows the documentation string

    @observed
    Scenario: Keyword arguments are a wrong number of arguments
      Then `(eval '(define-generic-mode rc-mode nil nil nil nil nil "Doc." :group 'files))` signals `wrong-number-of-arguments`
      And `(macrop 'define-generic-mode)` returns `t`

    @superseded
    Scenario Outline: Keyword arguments go to the defcustom of the mode hook
      An older manual allowed them with or without a documentation string, and took the default group from the mode's name.

      When I evaluate `(define-generic-mode rc-mode nil nil nil nil nil <arguments>)`
      Then `(assq 'rc-mode-hook (get '<group> 'custom-group))` returns `(rc-mode-hook custom-variable)`

      Examples:
        | arguments               | group    |
        | "Doc." :group 'my-group | my-group |
        | :group 'my-group        | my-group |
        | "Doc."                  | rc       |

  @observed
  Rule: The parser's state shows a delimiter that is half read

    Scenario Outline: The text ends in or near a comment
      Given I evaluate `(define-generic-mode rc-mode '(("/*" . "*/")) nil nil nil nil)`
      And a buffer containing <text>
      When I evaluate `(rc-mode)`
      Then `(syntax-ppss)` returns `<state>`

      Examples:
        | text          | state                                      |
        | "*"           | (0 nil 1 nil nil nil 0 nil nil nil 393219) |
        | "*/*"         | (0 nil nil nil t nil 0 nil 2 nil nil)      |
        | "/* /"        | (0 nil nil nil t nil 0 nil 1 nil nil)      |
        | "(a (b) \\"c" | (1 1 4 34 nil nil 0 nil 8 (1) nil)         |

    Scenario Outline: The text ends in an escape inside a comment
      Given I evaluate `(define-generic-mode rc-mode '(?#) nil nil nil nil)`
      And a buffer containing "#\\"
      When I evaluate `(rc-mode)`
      Then `(nth 5 (syntax-ppss))` returns `<quoted>`

      @since:30
      Examples:
        | quoted |
        | t      |

      @until:28
      Examples:
        | quoted |
        | nil    |

    Scenario: An escape does not hide a two-character starter
      Given I evaluate `(define-generic-mode rc-mode '("--") nil nil nil nil)`
      And a buffer containing "\\--"
      When I evaluate `(rc-mode)`
      Then `(nth 4 (syntax-ppss))` returns `t`

    Scenario: The first character in a comment with a one-character starter may be half of an ender
      Given I evaluate `(define-generic-mode rc-mode '(?# ("/*" . "*/")) nil nil nil nil)`
      And a buffer containing "#*"
      When I evaluate `(rc-mode)`
      Then `(nth 10 (syntax-ppss))` returns `2490371`

  Rule: generic-mode-list holds the name of each generic mode

    @observed
    Scenario: Two generic modes are defined
      When I evaluate `(define-generic-mode rc-mode nil nil nil nil nil)`
      And I evaluate `(define-generic-mode ini-mode nil nil nil nil nil)`
      Then `(car (member "rc-mode" generic-mode-list))` returns `"rc-mode"`
      And `(car (member "ini-mode" generic-mode-list))` returns `"ini-mode"`
