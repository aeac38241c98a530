Feature: High-Level Completion
  Manual: (elisp) High-Level Completion

  Background:
    # Outside batch mode, the bell for a failed completion would end the macro that types.
    Given `completion-fail-discreetly` is `t`
    And `minibuffer-message-timeout` is `0`

  Rule: read-buffer reads the name of a buffer

    Background:
      Given a buffer `zebra` containing ""
      And a buffer `zero` containing ""

    Scenario: DEFAULT shows in the prompt, and stands for no text
      Given "C-c a" runs `(note (minibuffer-prompt))`
      When I evaluate `(read-buffer "Buffer: " zero)` and answer "C-c a RET"
      Then it returns `"zero"`
      And the notes are `("Buffer (default zero): ")`

    Scenario: PREDICATE narrows the choice
      When I evaluate `(read-buffer "Buffer: " nil t (lambda (entry) (equal (or (car-safe entry) entry) "zero")))` and answer "z RET"
      Then it returns `"zero"`

    @observed
    Scenario: PREDICATE gets the buffer along with its name
      When I evaluate `(read-buffer "Buffer: " nil t (lambda (entry) (eq (cdr entry) zebra)))` and answer "z RET"
      Then it returns `"zebra"`

    Scenario Outline: read-buffer-completion-ignore-case matches either case
      Given `read-buffer-completion-ignore-case` is `<ignore>`
      And `completion-ignore-case` is `(not <ignore>)`
      When I evaluate `(read-buffer "Buffer: ")` and answer "ZEB TAB RET"
      Then it returns `"<name>"`

      Examples:
        | ignore | name  |
        | t      | zebra |
        | nil    | ZEB   |

    Scenario: read-buffer-function does the reading in its place
      Given `read-buffer-function` is `'list`
      Then `(read-buffer "Buffer: " "a" t 'consp)` returns `("Buffer: " "a" t consp)`

    @observed
    Scenario: That function gets no PREDICATE unless there is one
      Given `read-buffer-function` is `'list`
      Then `(read-buffer "Buffer: ")` returns `("Buffer: " nil nil)`

  Rule: read-buffer keeps its input in buffer-name-history
    Manual: (elisp) Minibuffer History

    Background:
      Given a buffer `zebra` containing ""
      And a buffer `zero` containing ""

    Scenario: The names go into buffer-name-history
      Given `buffer-name-history` is `(list "old")`
      Then `(length buffer-name-history)` returns `1`
      When I evaluate `(read-buffer "Buffer: ")` and answer "zero RET"
      Then `buffer-name-history` returns `("zero" "old")`

  Rule: read-command returns its default for no text

    Scenario Outline: The default is a symbol, a name or a list of names
      When I evaluate `(read-command "Command: " '<default>)` and answer "RET"
      Then it returns `forward-char`

      Examples:
        | default              |
        | forward-char         |
        | "forward-char"       |
        | ("forward-char" "b") |

    Scenario: With no default, no text gives the symbol whose name is empty
      When I evaluate `(symbol-name (read-command "Command: "))` and answer "RET"
      Then it returns `""`
