Feature: Features
  Manual: (elisp) Named Features

  Rule: provide adds a feature to the front of features, once

    Scenario: The feature is returned, and featurep then knows it
      Then `(list (featurep 'my-a) (provide 'my-a) (featurep 'my-a) (car features))` returns `(nil my-a t my-a)`

    Scenario: Providing it again does not move or repeat it
      Given I evaluate `(progn (provide 'my-a) (provide 'my-b) (provide 'my-a))`
      Then `(list (nth 0 features) (nth 1 features) (eq (nth 2 features) 'my-a))` returns `(my-b my-a nil)`

    Scenario: A feature must be a symbol
      Then `(provide "my-a")` signals an error
      And `(require "my-a")` signals an error

  Rule: featurep with a SUBFEATURE also needs provide to have listed it

    Scenario: Only a listed part of a provided feature counts
      Given I evaluate `(provide 'my-a '(one two))`
      Then `(list (featurep 'my-a 'two) (featurep 'my-a 'three) (featurep 'my-b 'one) (featurep 'my-a))` returns `(t nil nil t)`

    @erratum
    Scenario: The parts are kept in the property subfeatures
      Manual says: They are in the `subfeature` property.
      Emacs does: The property is `subfeatures`, and here it holds `(one)`.

      Given I evaluate `(provide 'my-a '(one))`
      Then `(list (get 'my-a 'subfeature) (get 'my-a 'subfeatures))` returns `(nil (one))`

  @needs:files
  Rule: require loads a feature's file only when the feature is absent

    Scenario: The file is found by the feature's name and loaded once
      Given I evaluate `(write-region "(note 1) (provide 'my-a)" nil "~/my-a.el")`
      Then `(let ((load-path (list (expand-file-name "~")))) (list (require 'my-a) (require 'my-a)))` returns `(my-a my-a)`
      And the notes are `(1)`

    Scenario: A feature that is present needs no file
      Then `(progn (provide 'my-a) (require 'my-a "my-missing"))` returns `my-a`

    Scenario: A file with no suffix is used only when FILENAME names it
      Given I evaluate `(write-region "(provide 'my-a)" nil "~/my-a")`
      Then `(let ((load-path (list (expand-file-name "~")))) (list (require 'my-a nil t) (require 'my-a "my-a" t)))` returns `(nil my-a)`

    Scenario: A file that does not provide the feature is an error
      Given I evaluate `(write-region "(provide 'my-b)" nil "~/my-a.el")`
      Then `(require 'my-a "~/my-a")` signals an error
      And `(featurep 'my-a)` returns `nil`

    @observed
    Scenario: A file that requires its own feature first is stopped in the end
      Given I evaluate `(write-region "(note 1) (require 'my-a \"~/my-a\") (provide 'my-a)" nil "~/my-a.el")`
      Then `(require 'my-a "~/my-a")` signals `error`
      And the notes are `(1 1 1 1)`

    @observed
    Scenario: A load that fails takes back its features
      Given I evaluate `(write-region "(provide 'my-a) (note (featurep 'my-a)) (car 1)" nil "~/my-a.el")`
      Then `(require 'my-a "~/my-a")` signals an error
      And `(featurep 'my-a)` returns `nil`
      And the notes are `(t)`

  @needs:files
  Rule: The NOERROR of require gives nil for a file that is missing

    Scenario: Without it the missing file is an error
      Then `(require 'my-missing)` signals an error
      And `(require 'my-missing nil t)` returns `nil`

    @erratum
    Scenario: An error inside the file is not suppressed
      Manual says: NOERROR suppresses the errors from loading the file, and `require` then returns nil.
      Emacs does: It covers only a missing file; here `(wrong-type-argument listp 1)` is signalled.

      Given I evaluate `(write-region "(car 1) (provide 'my-a)" nil "~/my-a.el")`
      Then `(require 'my-a "~/my-a" t)` signals `(wrong-type-argument listp 1)`
