Feature: Advice Combinators
  Manual: (elisp) Advice Combinators

  Rule: :before and :after advice get the arguments, and do not change the value

    Background:
      Given I evaluate `(defun my-f (a) (note (list 'f a)) 'value)`

    Scenario: The advice runs before the function
      Given I evaluate `(advice-add 'my-f :before (lambda (a) (note (list 'advice a)) nil))`
      Then `(my-f 1)` returns `value`
      And the notes are `((advice 1) (f 1))`

    Scenario: The advice runs after the function
      Given I evaluate `(advice-add 'my-f :after (lambda (a) (note (list 'advice a))))`
      Then `(my-f 1)` returns `value`
      And the notes are `((f 1) (advice 1))`

  Rule: :override and :around advice run in place of the function

    Background:
      Given I evaluate `(defun my-f (a) (note a))`

    Scenario: The overridden function is not called
      Given I evaluate `(advice-add 'my-f :override 'list)`
      Then `(list (my-f 1) notes)` returns `((1) nil)`

    Scenario: The old function comes as the first argument
      Given I evaluate `(advice-add 'my-f :around (lambda (old a) (list (funcall old a) (funcall old (1+ a)))))`
      Then `(my-f 1)` returns `(1 2)`

  Rule: :before-while and :before-until let the advice's value decide whether the function runs

    Background:
      Given I evaluate `(defun my-f (a) (note (list 'f a)))`

    Scenario: The function runs after a non-nil value
      Given I evaluate `(advice-add 'my-f :before-while (lambda (a) a))`
      Then `(list (my-f nil) (my-f 1))` returns `(nil (f 1))`
      And the notes are `((f 1))`

    Scenario: The function runs after nil
      Given I evaluate `(advice-add 'my-f :before-until (lambda (a) a))`
      Then `(list (my-f nil) (my-f 1))` returns `((f nil) 1)`
      And the notes are `((f nil))`

  Rule: :after-while and :after-until let the function's value decide whether the advice runs

    Background:
      Given I evaluate `(defun my-f (a) (car a))`

    Scenario: The advice runs after a non-nil value
      Given I evaluate `(advice-add 'my-f :after-while 'note)`
      Then `(list (my-f '(nil)) (my-f '(1)))` returns `(nil (1))`
      And the notes are `((1))`

    Scenario: The advice runs after nil
      Given I evaluate `(advice-add 'my-f :after-until 'note)`
      Then `(list (my-f '(nil)) (my-f '(1)))` returns `((nil) 1)`
      And the notes are `((nil))`

  Rule: :filter-args advice maps the list of arguments, and :filter-return advice the value

    Background:
      Given I evaluate `(defun my-f (&rest args) args)`

    Scenario: The advice gets all the arguments as one list
      Given I evaluate `(advice-add 'my-f :filter-args (lambda (args) (cons (length args) args)))`
      Then `(my-f 'a 'b)` returns `(2 a b)`

    Scenario: The advice gets the value alone
      Given I evaluate `(advice-add 'my-f :filter-return 'length)`
      Then `(my-f 'a 'b)` returns `2`

    @observed
    Scenario: An unknown way to combine is refused
      Then `(advice-add 'my-f :sideways 'list)` signals `error`

  Rule: Assigning to a parameter in :before advice does not change what the function gets
    Manual: (elisp) Porting Old Advice

    Scenario: The function sees the original argument
      Given I evaluate `(progn (defun my-f (a) a) (advice-add 'my-f :before (lambda (a) (note (setq a 2)))))`
      Then `(my-f 1)` returns `1`
      And the notes are `(2)`
