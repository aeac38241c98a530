Feature: Intro to Buffer-Local
  Manual: (elisp) Intro to Buffer-Local

  Rule: A buffer's own binding is in effect only while it is current, and the others share the default

    Scenario: An assignment goes to the binding that is in effect
      Given I evaluate `(progn (defvar my-x 'default) (setq my-home (current-buffer)) (make-local-variable 'my-x) (setq my-x 'own))`
      Then `(progn (set-buffer (get-buffer-create "my-b")) (list my-x (setq my-x 'shared)))` returns `(default shared)`
      And `(progn (set-buffer (get-buffer-create "my-c")) my-x)` returns `shared`
      And `(progn (set-buffer my-home) my-x)` returns `own`

  Rule: let rebinds the binding that is in effect, and restores that one whichever buffer is current at the end

    Background:
      Given I evaluate `(progn (defvar my-x 'default) (setq my-a (get-buffer-create "my-a") my-b (get-buffer-create "my-b")))`
      And I evaluate `(progn (set-buffer my-a) (set (make-local-variable 'my-x) 'own))`

    Scenario: A let of a buffer's own value is not seen in another buffer
      Then `(let ((my-x 'bound)) (list my-x (default-value 'my-x) (progn (set-buffer my-b) my-x)))` returns `(bound default default)`
      And `(list my-x (progn (set-buffer my-a) my-x))` returns `(default own)`

    Scenario: A let of the default value is not seen where there is a local one
      Given I evaluate `(set-buffer my-b)`
      Then `(let ((my-x 'bound)) (list (default-value 'my-x) (progn (set-buffer my-a) my-x)))` returns `(bound own)`
      And `(list my-x (default-value 'my-x))` returns `(own default)`

    @observed
    Scenario: A local value that was killed inside the let does not come back
      Then `(let ((my-x 'bound)) (kill-local-variable 'my-x) my-x)` returns `default`
      And `(list my-x (local-variable-p 'my-x))` returns `(default nil)`

    @observed
    Scenario: A buffer that was killed inside the let spoils no other value
      Given I evaluate `(let ((my-x 'bound)) (set-buffer my-b) (kill-buffer my-a))`
      Then `(list my-x (local-variable-p 'my-x))` returns `(default nil)`

  Rule: make-variable-buffer-local makes an assignment create a local binding, unless a let made in this buffer is in effect
    Manual: (elisp) Creating Buffer-Local

    Background:
      Given I evaluate `(defvar my-x 'default)`
      And I evaluate `(make-variable-buffer-local 'my-x)`

    Scenario: An assignment inside a let changes the bound default value
      Then `(let ((my-x 1)) (setq my-x 2) (list (local-variable-p 'my-x) (default-value 'my-x)))` returns `(nil 2)`
      And `(list my-x (local-variable-p 'my-x))` returns `(default nil)`

    Scenario: A let made in another buffer does not prevent it
      Given I evaluate `(let ((my-x 1)) (set-buffer (get-buffer-create "my-b")) (setq my-x 2))`
      Then `(list my-x (local-variable-p 'my-x) (default-value 'my-x))` returns `(2 t default)`

    Scenario: Making it void gives a void local binding
      Given I evaluate `(makunbound 'my-x)`
      Then `(list (boundp 'my-x) (local-variable-p 'my-x) (default-value 'my-x))` returns `(nil t default)`

    Scenario: It becomes local again after its binding was killed
      Given I evaluate `(setq my-x 1)`
      Then `(kill-local-variable 'my-x)` returns `my-x`
      And `(list my-x (setq my-x 2) (default-value 'my-x))` returns `(default 2 default)`

    Scenario: The name is returned, and a constant is refused
      Then `(make-variable-buffer-local 'my-y)` returns `my-y`
      And `(make-variable-buffer-local 'most-positive-fixnum)` signals an error

  Rule: make-local-variable keeps the value of a binding that the buffer already has
    Manual: (elisp) Creating Buffer-Local

    Scenario: A second call does not copy the default again
      Given I evaluate `(progn (setq my-x 'default) (set (make-local-variable 'my-x) 'own))`
      Then `(list (make-local-variable 'my-x) my-x)` returns `(my-x own)`

    Scenario: The local value does not follow the default
      Given I evaluate `(progn (setq my-x 'old) (make-local-variable 'my-x) (set-default 'my-x 'new))`
      Then `my-x` returns `old`

  Rule: buffer-local-value, buffer-local-boundp and local-variable-if-set-p look into the buffer that they are given
    Manual: (elisp) Creating Buffer-Local

    Background:
      Given I evaluate `(progn (setq my-a (current-buffer)) (set (make-local-variable 'my-x) 'own) (set-buffer (get-buffer-create "my-b")))`

    Scenario: Only the first buffer has the variable
      Then `(list (buffer-local-value 'my-x my-a) (local-variable-if-set-p 'my-x my-a) (local-variable-if-set-p 'my-x))` returns `(own t nil)`
      And `(buffer-local-boundp 'my-x my-a)` returns non-nil
      And `(buffer-local-boundp 'my-x (current-buffer))` returns `nil`

    Scenario: The default value stands in where there is no local one
      Given I evaluate `(setq my-x 'default)`
      Then `(buffer-local-value 'my-x (current-buffer))` returns `default`
      And `(buffer-local-boundp 'my-x (current-buffer))` returns non-nil

    @observed
    Scenario: A variable that is void there is an error, and so is a buffer's name
      Then `(buffer-local-value 'my-x (current-buffer))` signals `(void-variable my-x)`
      And `(buffer-local-value 'my-x "my-b")` signals `(wrong-type-argument bufferp "my-b")`

  Rule: buffer-local-variables returns a copy of a buffer's local bindings
    Manual: (elisp) Creating Buffer-Local

    Scenario: Changing the list does not change the variable
      Given I evaluate `(progn (setq my-a (current-buffer)) (set (make-local-variable 'my-x) 1) (set-buffer (get-buffer-create "my-b")))`
      And I evaluate `(setcdr (assq 'my-x (buffer-local-variables my-a)) 2)`
      Then `(list (assq 'my-x (buffer-local-variables my-a)) (assq 'my-x (buffer-local-variables)))` returns `((my-x . 1) nil)`
      And `(buffer-local-value 'my-x my-a)` returns `1`
