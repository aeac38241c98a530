Feature: Autoload Objects and Failures
  Manual: (elisp) Autoload

  Rule: autoload stores an autoload object, which autoloadp recognizes, unless the name has a real definition

    Scenario: The object holds the arguments, as symbol-function shows
      Given I evaluate `(autoload 'my-m "my-lib" "Doc." t 'macro)`
      Then `(symbol-function 'my-m)` returns `(autoload "my-lib" "Doc." t macro)`
      And `(mapcar (lambda (o) (not (autoloadp o))) (list (symbol-function 'my-m) 'my-m (symbol-function 'car) nil))` returns `(nil t t t)`

    Scenario: A real definition stays, and symbol-function shows an earlier autoload replaced
      Given I evaluate `(progn (defun my-f () 1) (autoload 'my-g "my-old") (autoload 'my-g "my-new"))`
      Then `(list (autoload 'my-f "my-lib") (my-f) (nth 1 (symbol-function 'my-g)))` returns `(nil 1 "my-new")`

    Scenario: INTERACTIVE and TYPE answer commandp and functionp without a load
      Given I evaluate `(progn (autoload 'my-c "my-missing" nil t) (autoload 'my-f "my-missing") (autoload 'my-m "my-missing" nil nil 'macro))`
      Then `(list (commandp 'my-c) (commandp 'my-f) (functionp 'my-f) (functionp 'my-m))` returns `(t nil t nil)`

  @needs:files
  Rule: An autoload needs a file with a suffix that defines the function

    Scenario: A file on the path without a suffix is not used
      Given I evaluate `(write-region "(defun my-f () 'bare)" nil "~/my-lib")`
      And I evaluate `(autoload 'my-f "my-lib")`
      Then `(let ((load-path (cons (expand-file-name "~") load-path))) (my-f))` signals an error
      When I evaluate `(write-region "(defun my-f () 'suffixed)" nil "~/my-lib.el")`
      Then `(let ((load-path (cons (expand-file-name "~") load-path))) (my-f))` returns `suffixed`

    Scenario: A file that defines something else is an error
      Given I evaluate `(write-region "(defun my-g () 1)" nil "~/my-lib.el")`
      And I evaluate `(autoload 'my-f "~/my-lib")`
      Then `(my-f)` signals an error

  @needs:files
  Rule: When an autoload fails, the next call tries the file again

    Scenario: The replaced definition and the feature are taken back
      Given I evaluate `(write-region "(note 'tried) (defun my-f () 1) (provide 'my-a) (car 2)" nil "~/my-lib.el")`
      And I evaluate `(autoload 'my-f "~/my-lib")`
      Then `(my-f)` signals an error
      And `(my-f)` signals an error
      And `(featurep 'my-a)` returns `nil`
      And the notes are `(tried tried)`

    @erratum
    Scenario: A function that had no definition before is kept
      Manual says: Every function definition of a load that fails is undone.
      Emacs does: Only those that replaced a definition are; the new function still returns `1`.

      Given I evaluate `(write-region "(defun my-new () 1) (car 2)" nil "~/my-lib.el")`
      And I evaluate `(autoload 'my-f "~/my-lib")`
      Then `(my-f)` signals an error
      And `(my-new)` returns `1`

  @needs:files
  Rule: Expanding a call with macroexpand loads an autoloaded macro, but no function

    Scenario: Only the macro's file is loaded
      Given I evaluate `(write-region "(note 'loaded) (defmacro my-m () 1)" nil "~/my-lib.el")`
      And I evaluate `(progn (autoload 'my-m "~/my-lib" nil nil 'macro) (autoload 'my-f "my-missing"))`
      Then `(list (macroexpand '(my-f)) (macroexpand '(my-m)))` returns `((my-f) 1)`
      And the notes are `(loaded)`
