Feature: Special Forms
  Manual: (elisp) Special Forms

  Rule: special-form-p tells special forms from everything else

    Scenario: The forms that control evaluation are special
      Then `(mapcar #'special-form-p '(and catch cond condition-case if or prog1 progn unwind-protect while))` returns `(t t t t t t t t t t)`

    Scenario: The forms that quote, bind and define are special
      Then `(mapcar #'special-form-p '(defconst defvar function interactive let let* quote setq))` returns `(t t t t t t t t)`

    Scenario: The forms that save the state of a buffer are special
      Then `(mapcar #'special-form-p '(save-current-buffer save-excursion save-restriction))` returns `(t t t)`

    Scenario: Functions, macros and data are not special forms
      Given I evaluate `(defmacro my-m ())`
      Then `(mapcar #'special-form-p '(car throw my-m my-void nil 1 "if" (if a b)))` returns `(nil nil nil nil nil nil nil nil)`

    Scenario: The definition itself and another name for it count too
      Given I evaluate `(fset 'my-if 'if)`
      Then `(list (special-form-p (indirect-function 'if)) (special-form-p 'my-if))` returns `(t t)`

    @erratum
    Scenario: Three names in the list of special forms are macros
      Manual says: `lambda`, `prog2` and `setq-default` are among the special forms.
      Emacs does: They are macros, and `special-form-p` returns `nil` for each.

      Then `(mapcar #'special-form-p '(lambda prog2 setq-default prog1))` returns `(nil nil nil t)`

  @observed
  Rule: A special form signals when it is called as a function or lacks a part

    Scenario: funcall and apply refuse a special form
      Then `(funcall 'if t 1)` signals `invalid-function`
      And `(apply 'progn '(1))` signals `invalid-function`

    Scenario: Too few parts are reported with the name and the count
      Then `(if t)` signals `(wrong-number-of-arguments if 1)`
      And `(while)` signals `(wrong-number-of-arguments while 0)`
      And `(catch)` signals `(wrong-number-of-arguments catch 0)`
      And `(unwind-protect)` signals `(wrong-number-of-arguments unwind-protect 0)`
      And `(condition-case nil)` signals `(wrong-number-of-arguments condition-case 1)`
