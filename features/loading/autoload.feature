Feature: Autoload
  Manual: (elisp) Autoload

  Rule: DOCSTRING documents a function before its file is loaded

    Scenario: The file does not even exist
      When I evaluate `(autoload 'my-later "~/library" "Do it later.")`
      Then `(documentation 'my-later)` returns `"Do it later."`
      And `(autoloadp (symbol-function 'my-later))` returns `t`

  @needs:files
  Rule: autoload-do-load loads the file, unless MACRO-ONLY is macro and the definition is a function

    Scenario Outline: The file defines a function
      Given I evaluate `(write-region "(note 'loaded) (defun my-later ())" nil "~/library.el")`
      And I evaluate `(autoload 'my-later "~/library")`
      When I evaluate `(autoload-do-load (symbol-function 'my-later) 'my-later <only>)`
      Then the notes are `<notes>`

      Examples:
        | only   | notes    |
        | nil    | (loaded) |
        | 'macro | nil      |

  @needs:files
  Rule: The file's first line decides whether it is loaded with lexical binding

    Scenario Outline: The caller has the other kind of binding
      Given I evaluate `(write-region "<line>\n(note lexical-binding) (defun my-later ())" nil "~/library.el")`
      And I evaluate `(autoload 'my-later "~/library")`
      And `lexical-binding` is `(not <lexical>)`
      When I evaluate `(my-later)`
      Then the notes are `(<lexical>)`

      Examples:
        | line                            | lexical |
        | ;; -*- lexical-binding: t -*-   | t       |
        | ;; -*- lexical-binding: nil -*- | nil     |
