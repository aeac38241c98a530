Feature: Variable Aliases
  Manual: (elisp) Variable Aliases

  Rule: defvaralias makes two names share a value and all bindings, and returns the base variable

    Background:
      Given I evaluate `(defvar my-base 1)`

    Scenario: Either name sets and voids both
      Then `(defvaralias 'my-alias 'my-base)` returns `my-base`
      And `(list my-alias (setq my-alias 2) my-base (setq my-base 3) my-alias)` returns `(1 2 2 3 3)`
      And `(progn (makunbound 'my-alias) (boundp 'my-base))` returns `nil`

    Scenario: A let of the alias binds the base
      Given I evaluate `(defvaralias 'my-alias 'my-base)`
      Then `(list (let ((my-alias 2)) my-base) my-base)` returns `(2 1)`

    Scenario: The names share a buffer's own value and the default
      Given I evaluate `(defvaralias 'my-alias 'my-base)`
      And I evaluate `(set (make-local-variable 'my-alias) 2)`
      Then `(list my-base (local-variable-p 'my-base) (local-variable-p 'my-alias) (default-value 'my-alias))` returns `(2 t t 1)`

    @observed
    Scenario: The doc string belongs to the alias alone
      Given I evaluate `(defvaralias 'my-alias 'my-base "Mine.")`
      Then `(list (get 'my-alias 'variable-documentation) (get 'my-base 'variable-documentation))` returns `("Mine." nil)`

    @observed
    Scenario: A void base takes over the value of the alias, and both become special
      Given I evaluate `(setq my-old 5)`
      And I evaluate `(defvaralias 'my-old 'my-new)`
      Then `(list my-new (let ((my-new 6)) my-old))` returns `(5 6)`

    @since:30
    Scenario: A chain that would be circular is refused
      Given I evaluate `(defvaralias 'my-alias 'my-base)`
      Then `(defvaralias 'my-base 'my-alias)` signals `cyclic-variable-indirection`
      And `my-alias` returns `1`

    @observed
    Scenario: A constant, a local variable and a bound one cannot become aliases
      Given I evaluate `(make-local-variable 'my-local)`
      Then `(defvaralias :my-key 'my-base)` signals `error`
      And `(defvaralias 'my-local 'my-base)` signals `error`
      And `(let ((my-base 2)) (defvaralias 'my-base 'my-other))` signals `error`

    @observed
    Scenario: An alias of a constant cannot be set
      Given I evaluate `(defvaralias 'my-alias t)`
      Then `my-alias` returns `t`
      And `(setq my-alias 1)` signals `(setting-constant my-alias)`

  Rule: indirect-variable follows a chain of aliases to its end

    Scenario: Anything that is no alias comes back as it is
      Given I evaluate `(progn (defvaralias 'my-b 'my-c) (defvaralias 'my-a 'my-b))`
      Then `(list (indirect-variable 'my-a) (indirect-variable 'my-c) (indirect-variable 5))` returns `(my-c my-c 5)`

    Scenario: Redirecting a link moves the whole chain
      Given I evaluate `(progn (defvaralias 'my-b 'my-c) (defvaralias 'my-a 'my-b) (defvaralias 'my-b 'my-d))`
      Then `(indirect-variable 'my-a)` returns `my-d`

  Rule: make-obsolete-variable only marks a variable, and define-obsolete-variable-alias also makes it an alias

    Scenario: An obsolete variable keeps a value of its own
      Given I evaluate `(progn (setq my-old 1 my-new 2) (make-obsolete-variable 'my-old 'my-new "1.0"))`
      Then `(list my-old my-new)` returns `(1 2)`

    Scenario: An obsolete alias takes the value of its successor
      Given I evaluate `(setq my-new 2)`
      And I evaluate `(define-obsolete-variable-alias (car '(my-old)) 'my-new "1.0")`
      Then `my-old` returns `2`

    @observed
    Scenario: The mark holds the successor, the kind of access and the version
      Then `(make-obsolete-variable 'my-a "use less" "1.0" 'set)` returns `my-a`
      When I evaluate `(define-obsolete-variable-alias 'my-b 'my-c "2.0" "Doc.")`
      Then `(list (get 'my-a 'byte-obsolete-variable) (get 'my-b 'byte-obsolete-variable) (get 'my-b 'variable-documentation))` returns `(("use less" set "1.0") (my-c nil "2.0") "Doc.")`
