Feature: How to Signal an Error
  Manual: (elisp) Signaling Errors

  Rule: An error abandons the forms that were under way
    Manual: (elisp) Errors

    Scenario: Nothing after the failing call runs
      Then `(progn (note 1) (list (car 2) (note 3)) (note 4))` signals an error
      And the notes are `(1)`

  Rule: error signals the symbol error with one formatted message

    Scenario: The arguments are formatted into the message
      Then `(error "Bad %s: %S, %d%%" "thing" "text" 5)` signals `(error "Bad thing: \"text\", 5%")`

    Scenario: Quotes in the format follow text-quoting-style, and those in arguments do not
      Then `` (let ((text-quoting-style 'curve)) (error "No `%s'" "a'%%")) `` signals `(error "No ‘a'%%’")`
      And `` (let ((text-quoting-style 'grave)) (error "No `%s'" "a")) `` signals `` (error "No `a'") ``

  Rule: user-error is like error, with the symbol user-error

    Scenario: The message is formatted in the same way
      Then `` (let ((text-quoting-style 'curve)) (user-error "No `%s' %d" 'a 1)) `` signals `(user-error "No ‘a’ 1")`

    Scenario: A handler for error takes it, but not the other way round
      Then `(list (condition-case nil (user-error "A") (error 1)) (condition-case nil (error "A") (user-error 2) (error 3)))` returns `(1 3)`

  Rule: signal raises the error that a symbol names, with a list of data

    Scenario: A handler sees the symbol in front of the data
      Then `(condition-case e (progn (signal 'arith-error '(1 "a")) (note 'after)) (error e))` returns `(arith-error 1 "a")`
      And `(signal 'arith-error nil)` signals `(arith-error)`

    @observed
    Scenario: The data are neither copied nor required to be a list
      Then `(let ((data (list 1))) (condition-case e (signal 'error data) (error (eq (cdr e) data))))` returns `t`
      And `(signal 'error 5)` signals `(error . 5)`

    @observed
    Scenario: With nil as the symbol the data are the whole error
      Then `(signal nil '(arith-error 1))` signals `(arith-error 1)`
      And `(signal nil nil)` signals `(error)`

    @observed
    Scenario: The name of the error must be a symbol
      Then `(signal "error" nil)` signals `(wrong-type-argument symbolp "error")`

  Rule: error-message-string joins the symbol's message and the data

    Scenario: The data follow a colon, with commas between them
      Then `(error-message-string '(wrong-number-of-arguments x y))` returns `"Wrong number of arguments: x, y"`
      And `(error-message-string '(arith-error))` returns `"Arithmetic error"`

    Scenario: For the symbol error the first datum is the message
      Then `(error-message-string '(error "Rats"))` returns `"Rats"`

    Scenario: A symbol that is no error gives a peculiar message
      Then `(error-message-string '(my-unknown "Text"))` returns `"peculiar error: \"Text\""`

    @observed
    Scenario: Strings among the data keep their quotes
      Then `(error-message-string '(error "Rats" "a" (1 "b")))` returns `"Rats: \"a\", (1 \"b\")"`
      And `(error-message-string '(error 5))` returns `"peculiar error"`

    @observed
    Scenario: File errors, the end of a file and user errors show strings bare
      Then `(mapcar #'error-message-string '((file-missing "Opening" "No file" "f") (end-of-file "f") (user-error "a" "b")))` returns `("Opening: No file, f" "End of file during parsing: f" "a, b")`
