Feature: Constant Variables
  Manual: (elisp) Constant Variables

  Rule: nil, t and keywords evaluate to themselves, and setting or binding one signals setting-constant

    Scenario: Each kind of constant is its own value
      Then `(list nil t :my-key)` returns `(nil t :my-key)`

    Scenario: No form of assignment changes a constant
      Then `(setq nil 1)` signals `setting-constant`
      And `(set t 1)` signals `setting-constant`
      And `(setq :my-key 1)` signals `setting-constant`
      And `(set-default t 1)` signals `setting-constant`

    Scenario: No form of binding shadows a constant
      Then `(let ((t 1)) 2)` signals `setting-constant`
      And `(let* ((nil 1)) 2)` signals `setting-constant`
      And `(let ((:my-key 1)) 2)` signals `setting-constant`

    Scenario: Only a keyword may be set to itself
      Then `(set :my-key :my-key)` returns `:my-key`
      And `(set t t)` signals `setting-constant`
      And `(set nil nil)` signals `setting-constant`

    @observed
    Scenario: The error names the constant
      Then `(set :my-key 1)` signals `(setting-constant :my-key)`
      And `(makunbound t)` signals `(setting-constant t)`

  Rule: keywordp is true of the interned symbols whose names start with a colon

    Scenario: A colon counts only at the start of a symbol
      Then `(list (keywordp :a) (keywordp ':) (keywordp 'a:) (keywordp ":a") (keywordp nil) (keywordp t))` returns `(t t nil nil nil nil)`

    Scenario: An uninterned symbol with a colon is an ordinary variable
      Given I evaluate `(setq my-symbol (make-symbol ":a"))`
      Then `(list (keywordp my-symbol) (boundp my-symbol) (set my-symbol 1))` returns `(nil nil 1)`

  Rule: A few built-in variables, such as most-positive-fixnum, are read-only

    Scenario: The limits of fixnums can be read and not changed
      Then `(< most-negative-fixnum 0 most-positive-fixnum)` returns `t`
      And `(setq most-positive-fixnum 1)` signals `setting-constant`
      And `(let ((most-negative-fixnum 1)) 2)` signals `setting-constant`
