@needs:files
Feature: Autoloading
  Manual: (elisp) Autoloading

  Rule: Calling a name whose definition is an autoload object loads its file, and then calls the real definition

    Scenario: The file is loaded by the first call alone
      Given I evaluate `(write-region "(note 'loaded) (defun my-f (a) (* 2 a))" nil "~/my-lib.el")`
      And I evaluate `(autoload 'my-f "~/my-lib")`
      Then `(list (my-f 1) (my-f 2))` returns `(2 4)`
      And the notes are `(loaded)`

    Scenario: A macro that is autoloaded gets its arguments unevaluated
      Given I evaluate `(write-region "(defmacro my-m (a) (list 'quote a))" nil "~/my-lib.el")`
      And I evaluate `(autoload 'my-m "~/my-lib" nil nil 'macro)`
      Then `(my-m (+ 1 2))` returns `(+ 1 2)`
