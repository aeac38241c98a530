Feature: Standard Errors
  Manual: (elisp) Standard Errors

  Rule: Each standard error has its own message

    Scenario Outline: The message is in the error-message property
      Then `(get '<symbol> 'error-message)` returns `<message>`

      Examples:
        | symbol | message |
        | error | "error" |
        | quit | "Quit" |
        | minibuffer-quit | "Quit" |
        | args-out-of-range | "Args out of range" |
        | arith-error | "Arithmetic error" |
        | beginning-of-buffer | "Beginning of buffer" |
        | buffer-read-only | "Buffer is read-only" |
        | circular-list | "List contains a loop" |
        | coding-system-error | "Invalid coding system" |
        | cyclic-function-indirection | "Symbol's chain of function indirections contains a loop" |
        | cyclic-variable-indirection | "Symbol's chain of variable indirections contains a loop" |
        | end-of-buffer | "End of buffer" |
        | end-of-file | "End of file during parsing" |
        | invalid-function | "Invalid function" |
        | invalid-read-syntax | "Invalid read syntax" |
        | invalid-regexp | "Invalid regexp" |
        | mark-inactive | "The mark is not active now" |
        | no-catch | "No catch for tag" |
        | range-error | "Arithmetic range error" |
        | overflow-error | "Arithmetic overflow error" |
        | scan-error | "Scan error" |
        | search-failed | "Search failed" |
        | setting-constant | "Attempt to set a constant symbol" |
        | text-read-only | "Text is read-only" |
        | user-error | "" |
        | void-function | "Symbol's function definition is void" |
        | void-variable | "Symbol's value as variable is void" |
        | wrong-number-of-arguments | "Wrong number of arguments" |
        | wrong-type-argument | "Wrong type argument" |
        | inhibited-interaction | "User interaction while inhibited" |

    @needs:gui
    Scenario: undefined-color is an error where there is a window system
      Then `(get 'undefined-color 'error-message)` returns `"Undefined color"`
      And `(get 'undefined-color 'error-conditions)` returns `(undefined-color error)`

    @erratum @needs:gui
    Scenario: The message of unknown-image-type has other words
      Manual says: Its message is "Cannot determine image type".
      Emacs does: It is `"Unknown image type"`.

      Then `(get 'unknown-image-type 'error-message)` returns `"Unknown image type"`

  Rule: A standard error has its own name and error as conditions, and some have a class between them

    Scenario Outline: An error of no class has two conditions
      Then `(get '<symbol> 'error-conditions)` returns `(<symbol> error)`

      Examples:
        | symbol |
        | args-out-of-range |
        | arith-error |
        | beginning-of-buffer |
        | buffer-read-only |
        | circular-list |
        | coding-system-error |
        | cyclic-function-indirection |
        | cyclic-variable-indirection |
        | end-of-buffer |
        | end-of-file |
        | invalid-function |
        | invalid-read-syntax |
        | invalid-regexp |
        | mark-inactive |
        | no-catch |
        | scan-error |
        | search-failed |
        | setting-constant |
        | user-error |
        | void-function |
        | void-variable |
        | wrong-number-of-arguments |
        | wrong-type-argument |
        | inhibited-interaction |
        | file-error |

    Scenario Outline: A handler for the class takes its members
      Then `(condition-case nil (signal '<symbol> nil) (<class> 'class) (t 'other))` returns `class`

      Examples:
        | symbol | class |
        | file-already-exists | file-error |
        | file-date-error | file-error |
        | file-missing | file-error |
        | file-notify-error | file-error |
        | remote-file-error | file-error |
        | overflow-error | range-error |
        | text-read-only | buffer-read-only |
        | minibuffer-quit | quit |
        | user-search-failed | search-failed |
        | user-search-failed | user-error |

    @since:29
    Scenario: A denied permission is a file error
      Then `(get 'permission-denied 'error-conditions)` returns `(permission-denied file-error error)`

    Scenario: The two kinds of quit are no errors
      Then `(list (get 'quit 'error-conditions) (get 'minibuffer-quit 'error-conditions))` returns `((quit) (minibuffer-quit quit))`

    @erratum
    Scenario: A range error is also an arithmetic error
      Manual says: An error has no further conditions unless the list says so, and it names none for `range-error`.
      Emacs does: Its conditions are `(range-error arith-error error)`.

      Then `(get 'range-error 'error-conditions)` returns `(range-error arith-error error)`

  Rule: error-message-string builds the message of a file error from its data, if there are any

    Scenario: The property is used only without data
      Then `(error-message-string '(file-error "Reading"))` returns `"Reading"`
      And `(equal (error-message-string '(file-error)) (get 'file-error 'error-message))` returns `t`
