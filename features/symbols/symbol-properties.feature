Feature: Symbol Properties
  Manual: (elisp) Symbol Plists

  Rule: put stores a property that get finds

    Scenario: put returns the value, and a missing property is nil
      Then `(list (put 'fly 'verb 'transitive) (get 'fly 'verb) (get 'fly 'noun) (get 'bee 'verb))` returns `(transitive transitive nil nil)`

    Scenario: A new property goes to the end, and an old one is replaced in place
      When I evaluate `(progn (put 'fly 'a 1) (put 'fly 'b 2) (put 'fly 'a 3))`
      Then `(symbol-plist 'fly)` returns `(a 3 b 2)`

    Scenario: Any object names a property, by eq
      Given `key` is `(list 1)`
      When I evaluate `(progn (put 'fly key 'found) (put 'fly 5 'five))`
      Then `(list (get 'fly key) (get 'fly (list 1)) (get 'fly 5))` returns `(found nil five)`

    Scenario: A value is never taken for a name
      When I evaluate `(setplist 'fly (list 'a 'b 'c 'd))`
      Then `(list (get 'fly 'b) (get 'fly 'c))` returns `(nil d)`

    @observed
    Scenario: Storing nil keeps the entry
      Then `(progn (put 'fly 'a 1) (put 'fly 'a nil) (symbol-plist 'fly))` returns `(a nil)`

    @observed
    Scenario: Both functions want a symbol
      Then `(get "fly" 'a)` signals `(wrong-type-argument symbolp "fly")`
      And `(put 1 'a 1)` signals `(wrong-type-argument symbolp 1)`

  Rule: setplist replaces the whole list that symbol-plist returns

    Scenario: The list is returned, and the old properties are gone
      When I evaluate `(put 'fly 'old 1)`
      Then `(list (setplist 'fly (list 'a 1 'a 2)) (get 'fly 'old) (get 'fly 'a))` returns `((a 1 a 2) nil 1)`

    Scenario: The very list is stored, and put changes it
      Given `l` is `(list 'a 1)`
      When I evaluate `(progn (setplist 'fly l) (put 'fly 'a 2))`
      Then `(list l (eq l (symbol-plist 'fly)))` returns `((a 2) t)`

    Scenario: It need not be a property list
      Then `(progn (setplist 'fly 5) (symbol-plist 'fly))` returns `5`

    @observed
    Scenario: In a malformed list get finds nothing and put is an error
      When I evaluate `(setplist 'fly (list 'a 1 'b))`
      Then `(list (get 'fly 'a) (get 'fly 'b))` returns `(1 nil)`
      And `(put 'fly 'c 1)` signals `wrong-type-argument`

  Rule: function-get follows the aliases that defalias makes, to what function-put stored

    Scenario: The property is found through two aliases, where get finds none
      When I evaluate `(progn (defun real-one ()) (defalias 'near 'real-one) (defalias 'far 'near) (function-put 'real-one 'p 1))`
      Then `(list (function-get 'far 'p) (get 'far 'p) (get 'real-one 'p) (function-get 'far 'q))` returns `(1 nil 1 nil)`

    @observed
    Scenario: A property of the alias itself comes first
      When I evaluate `(progn (defun real-one ()) (defalias 'near 'real-one) (put 'real-one 'p 1) (put 'near 'p 2))`
      Then `(list (function-get 'near 'p) (function-get 'real-one 'p))` returns `(2 1)`

    Scenario: After autoload the third argument decides whether the file is tried
      When I evaluate `(autoload 'lazy-one "/no/such/file")`
      Then `(list (function-get 'lazy-one 'p) (function-get 'lazy-one 'p 'macro))` returns `(nil nil)`
      And `(function-get 'lazy-one 'p t)` signals an error

  Rule: Properties live in the property list cell
    Manual: (elisp) Symbol Properties

    Scenario: The cell alternates names and values
      Then `(list (symbol-plist 'fly) (progn (put 'fly 'a 1) (symbol-plist 'fly)))` returns `(nil (a 1))`
      And `(progn (put 'fly 'a 2) (symbol-plist 'fly))` returns `(a 2)`

  Rule: Some properties have a meaning to Emacs
    Manual: (elisp) Standard Properties

    Scenario: char-table-extra-slots gives make-char-table the slots of char-table-extra-slot
      When I evaluate `(put 'two-extra 'char-table-extra-slots 2)`
      Then `(char-table-extra-slot (make-char-table 'two-extra) 1)` returns `nil`
      And `(char-table-extra-slot (make-char-table 'two-extra) 2)` signals an error

    Scenario: defvar stores its text as variable-documentation
      When I evaluate `(defvar described 1 "About it.")`
      Then `(get 'described 'variable-documentation)` returns `"About it."`

    Scenario: permanent-local saves what make-local-variable made from kill-all-local-variables
      When I evaluate `(progn (put 'kept 'permanent-local t) (make-local-variable 'kept) (make-local-variable 'lost) (setq kept 1 lost 2) (kill-all-local-variables))`
      Then `(list (boundp 'kept) (boundp 'lost))` returns `(t nil)`
