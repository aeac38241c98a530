Feature: Predicates on Numbers
  Manual: (elisp) Predicates on Numbers

  Rule: integerp, floatp and numberp go by the type of any object

    Scenario: integerp accepts integers of any size, and no whole float
      Then `(mapcar #'integerp (list 0 -3 (expt 10 30) ?a 1.0 "1" nil))` returns `(t t t t nil nil nil)`

    Scenario: floatp accepts infinity and NaN, and no integer
      Then `(mapcar #'floatp (list 1.0 1.0e+INF 0.0e+NaN 1 (expt 10 30) "1.0" nil))` returns `(t t t nil nil nil nil)`

    Scenario: numberp accepts both kinds and nothing else
      Then `(mapcar #'numberp (list 1 1.5 (expt 10 30) 0.0e+NaN "1" nil '(1)))` returns `(t t t t nil nil nil)`

    Scenario: A marker from make-marker is no number
      Then `(list (numberp (make-marker)) (integerp (make-marker)) (numberp 1))` returns `(nil nil t)`

  Rule: fixnump and bignump divide the integers at the bounds of the fixnums

    Scenario: The bounds themselves are fixnums
      Then `(mapcar #'fixnump (list 0 most-positive-fixnum most-negative-fixnum (1+ most-positive-fixnum) (1- most-negative-fixnum)))` returns `(t t t nil nil)`

    Scenario: The next integers out are bignums
      Then `(mapcar #'bignump (list 0 most-positive-fixnum most-negative-fixnum (1+ most-positive-fixnum) (1- most-negative-fixnum)))` returns `(nil nil nil t t)`

    Scenario: What is no integer is neither
      Then `(list (fixnump 1.0) (bignump 1e30) (fixnump nil) (bignump 'a))` returns `(nil nil nil nil)`

  Rule: natnump, also called wholenump, accepts the integers from zero up

    Scenario: Zero counts and minus one does not
      Then `(mapcar #'natnump '(0 1 -1))` returns `(t t nil)`

    Scenario: A bignum goes by its sign
      Then `(list (natnump (expt 10 30)) (natnump (- (expt 10 30))))` returns `(t nil)`

    Scenario: Floats and other objects give nil
      Then `(mapcar #'natnump '(1.0 0.0 nil "1"))` returns `(nil nil nil nil)`

    Scenario: wholenump gives the same answers
      Then `(mapcar #'wholenump '(0 -1 1.0))` returns `(t nil nil)`

  Rule: zerop tells whether a number is zero

    Scenario: Every kind of zero counts
      Then `(mapcar #'zerop '(0 0.0 -0.0))` returns `(t t t)`

    Scenario: Tiny numbers, negative numbers and NaN do not
      Then `(mapcar #'zerop '(5e-324 -1 0.5 0.0e+NaN))` returns `(nil nil nil nil)`

    Scenario: What is no number is an error
      Then `(zerop nil)` signals an error
