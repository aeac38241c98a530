Feature: Declare Form
  Manual: (elisp) Declare Form

  Rule: declare evaluates to nil, and has an effect only at the start of a definition

    Scenario: Its arguments are not evaluated
      Then `(list (declare (note 1)) (note 2))` returns `(nil 2)`
      And the notes are `(2)`

    Scenario: A later declare form is only code
      Given I evaluate `(defun my-f () 1 (declare (pure t)))`
      Then `(list (my-f) (get 'my-f 'pure))` returns `(nil nil)`

  Rule: declare stores what it says in properties of the name

    Scenario: Purity, side effects and interactive use are recorded
      Given I evaluate `(defun my-f () "Doc." (declare (pure t) (side-effect-free error-free) (interactive-only my-g)) 1)`
      Then `(list (get 'my-f 'pure) (get 'my-f 'side-effect-free) (get 'my-f 'interactive-only))` returns `(t error-free my-g)`

    @since:30
    Scenario: The importance of the value is recorded
      Given I evaluate `(defun my-f () (declare (important-return-value t)) 1)`
      Then `(get 'my-f 'important-return-value)` returns `t`

    @observed
    Scenario: The layout of a macro's calls is recorded
      Given I evaluate `(defmacro my-macro (a) (declare (indent 1) (doc-string 2) (debug (form))) a)`
      Then `(list (get 'my-macro 'lisp-indent-function) (get 'my-macro 'doc-string-elt) (get 'my-macro 'edebug-form-spec))` returns `(1 2 (form))`

    @observed
    Scenario: Obsolescence, modes and completion are recorded
      Given I evaluate `(defun my-f () (declare (obsolete my-g "1.0") (modes a-mode b-mode) (completion my-test)) 1)`
      Then `(list (get 'my-f 'byte-obsolete-info) (get 'my-f 'command-modes) (get 'my-f 'completion-predicate))` returns `((my-g nil "1.0") (a-mode b-mode) my-test)`

    @since:29 @observed
    Scenario: Arguments for the history and an advertised convention are recorded
      Given I evaluate `(defun my-f (a &optional b) (declare (interactive-args (b (point))) (advertised-calling-convention (a) "1.0")) 1)`
      Then `(list (get 'my-f 'interactive-args) (get-advertised-calling-convention (symbol-function 'my-f)))` returns `(((1 point)) (a))`

  Rule: declare with gv-setter or gv-expander makes calls of the function places

    Scenario: A symbol names a simple setter
      Given I evaluate `(defun my-first (x) (declare (gv-setter setcar)) (car x))`
      Then `(let ((x (list 1))) (setf (my-first x) 2) x)` returns `(2)`

    Scenario: A lambda sees the forms of the function's arguments
      Given I evaluate `(defun my-item (v i) (declare (gv-setter (lambda (value) (list 'aset v i value)))) (aref v i))`
      Then `(let ((x (vector 1 2))) (setf (my-item x 1) 'a) x)` returns `[1 a]`

    Scenario: An expander gets the continuation
      Given I evaluate `(defun my-rest (x) (declare (gv-expander (lambda (do) (gv-get (list 'cdr x) do)))) (cdr x))`
      Then `(let ((x (list 1))) (setf (my-rest x) (list 2)) x)` returns `(1 2)`

  Rule: declare with compiler-macro lets macro expansion rewrite calls of the function

    Scenario: The expander may replace a call or leave it
      Given I evaluate `(defun my-f (a) (declare (compiler-macro (lambda (form) (if (integerp a) (1+ a) form)))) (1+ a))`
      Then `(macroexpand-all '(list (my-f 1) (my-f x)))` returns `(list 2 (my-f x))`
      And `(macroexpand '(my-f 1))` returns `(my-f 1)`

  Rule: A call that a compiler macro has rewritten does not reach the advice
    Manual: (elisp) Advice and Byte Code

    Scenario: Only the call through the name is advised
      Given I evaluate `(progn (defun my-expand (form a) (list '1+ a)) (defun my-f (a) (declare (compiler-macro my-expand)) (1+ a)) (advice-add 'my-f :filter-return 'list))`
      Then `(funcall 'my-f 1)` returns `(2)`
      And `(eval (macroexpand-all '(my-f 1)) t)` returns `2`
