Feature: OClosures
  Manual: (elisp) OClosures

  Rule: oclosure-lambda makes a function whose slots are variables of its body, and can be read from outside

    Background:
      Given I evaluate `(oclosure-define my-counter "Doc." step (total :mutable t))`
      And I evaluate `(setq my-f (oclosure-lambda (my-counter (total (note 10)) (step (note 2))) (n) (setq total (+ total (* n step)))))`

    @since:29
    Scenario: The slots are initialized in the order written
      Then `(list (my-counter--step my-f) (my-counter--total my-f))` returns `(2 10)`
      And the notes are `(10 2)`

    @since:29
    Scenario: An assignment in the body shows in the accessor
      Then `(list (funcall my-f 3) (my-counter--total my-f))` returns `(16 16)`

    @since:29
    Scenario: Only a mutable slot can be set from outside
      Then `(progn (setf (my-counter--total my-f) 0) (funcall my-f 1))` returns `2`
      And `(condition-case nil (setf (my-counter--step my-f) 0) (error 'refused))` returns `refused`

    @since:29
    Scenario: oclosure-type knows the type, and is nil for other objects
      Then `(list (oclosure-type my-f) (oclosure-type (lambda () 1)) (oclosure-type 'car))` returns `(my-counter nil nil)`

    @since:29 @observed
    Scenario: A slot that is not given is nil, and an unknown one is an error
      Then `(funcall (oclosure-lambda (my-counter) () (list step total)))` returns `(nil nil)`
      And `(oclosure-lambda (my-counter (other 1)) () 1)` signals `error`

  Rule: oclosure-define can name a predicate, a parent and a copier

    Background:
      Given I evaluate `(oclosure-define (my-base (:predicate my-base-p) (:copier my-with-a (a)) (:copier my-copy)) a)`
      And I evaluate `(oclosure-define (my-child (:parent my-base) (:predicate my-child-p)) b)`
      And I evaluate `(setq my-f (oclosure-lambda (my-child (a 1) (b 2)) () (list a b)))`

    @since:29
    Scenario: A child has its parent's slots and passes its predicate
      Then `(list (my-base--a my-f) (my-child--b my-f) (my-child-p (oclosure-lambda (my-base) () 1)) (my-base-p 1))` returns `(1 2 nil nil)`
      And `(my-base-p my-f)` returns non-nil

    @since:29
    Scenario: A copy has the new value and the original keeps the old
      Then `(list (funcall (my-with-a my-f 5)) (funcall my-f))` returns `((5 2) (1 2))`

    @since:29 @observed
    Scenario: A copier without parameters takes keywords
      Then `(list (funcall (my-copy my-f :a 7)) (funcall (my-copy my-f)))` returns `((7 2) (1 2))`

    @since:29 @observed
    Scenario: A method can specialize on the type
      Given I evaluate `(progn (cl-defmethod my-kind ((f my-base)) 'base) (cl-defmethod my-kind (f) 'other))`
      Then `(list (my-kind my-f) (my-kind (lambda () 1)))` returns `(base other)`
