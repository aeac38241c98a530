Feature: Lambda Expressions
  Manual: (elisp) Lambda Expressions

  Rule: A lambda expression evaluates to a function, whose body runs only when it is called

    Scenario: The body waits for the call
      Given I evaluate `(setq my-f (lambda () (note 'body)))`
      Then the notes are `nil`
      When I evaluate `(progn (note 'made) (funcall my-f))`
      Then the notes are `(made body)`

  Rule: A function returns the value of the last form of its body, after any doc string and interactive form
    Manual: (elisp) Lambda Components

    Scenario: The forms run in order
      Then `(funcall (lambda (a) "Doc." (interactive (list (note 'never))) (note a) (note 2)) 1)` returns `2`
      And the notes are `(1 2)`

    @observed
    Scenario: An empty body gives nil
      Then `(list (funcall (lambda ())) (funcall (lambda () (interactive))))` returns `(nil nil)`

    Scenario: A list that does not start with lambda is no function
      Then `(funcall '(lambada (a) a) 1)` signals an error

  Rule: The arguments of a call are evaluated from left to right, and then bound to the parameters
    Manual: (elisp) Simple Lambda

    Scenario: Each parameter gets the value in its position
      Then `(funcall (lambda (a b c) (list c b a)) (note 1) (note 2) (note 3))` returns `(3 2 1)`
      And the notes are `(1 2 3)`

    Scenario: A lambda expression can stand at the head of a form
      Then `(let ((a 1)) ((lambda (a b) (list a b)) 2 a))` returns `(2 1)`
