Feature: Random Numbers
  Manual: (elisp) Random Numbers

  Rule: random with a positive limit gives an integer from zero up to just below it

    Scenario: The limit one leaves only zero
      Then `(list (random 1) (random 1) (random 1))` returns `(0 0 0)`

    Scenario: Every value below the limit occurs, and no other
      Then `(let ((seen (vector nil nil nil nil)) (n 0)) (while (< n 300) (aset seen (random 3) t) (setq n (1+ n))) seen)` returns `[t t t nil]`

    Scenario: A bignum limit is used to its full width
      Then `(let ((limit (expt 2 200)) (n 0) high wrong) (while (< n 20) (let ((x (random limit))) (if (> x (expt 2 190)) (setq high t)) (if (not (< -1 x limit)) (setq wrong t))) (setq n (1+ n))) (list high wrong))` returns `(t nil)`

  Rule: random without an integer limit gives any fixnum

    Scenario: Both signs occur, within the bounds of the fixnums
      Then `(let ((n 0) below above outside) (while (< n 100) (let ((x (random))) (if (< x 0) (setq below t) (setq above t)) (if (not (<= most-negative-fixnum x most-positive-fixnum)) (setq outside t))) (setq n (1+ n))) (list below above outside))` returns `(t t nil)`

    Scenario: A float limit gives an integer all the same
      Then `(integerp (random 1.5))` returns `t`

    @until:28
    Scenario: A limit of zero or less is ignored
      Then `(list (integerp (random 0)) (integerp (random -5)))` returns `(t t)`

    @erratum @since:30
    Scenario: A limit of zero or less is an error
      Manual says: With a limit that is not a positive integer, the value may be any fixnum.
      Emacs does: It signals `(args-out-of-range 0)` for zero, and likewise for a negative limit.

      Then `(random 0)` signals `(args-out-of-range 0)`
      And `(random -5)` signals `(args-out-of-range -5)`

  Rule: random with a string starts a sequence that the string determines, and with t an unforeseeable one

    Scenario: The same string repeats the sequence
      Given `draw` is `(lambda (seed) (random seed) (list (random) (random) (random 1000)))`
      Then `(equal (funcall draw "a") (funcall draw "a"))` returns `t`
      And `(equal (funcall draw "") (funcall draw ""))` returns `t`
      And `(equal (funcall draw "a") (funcall draw "b"))` returns `nil`

    Scenario: Seeding with t leaves the repeatable sequence
      Given `draw` is `(lambda (seed) (random "a") (random seed) (list (random) (random) (random)))`
      Then `(equal (funcall draw t) (funcall draw t))` returns `nil`
      And `(equal (funcall draw nil) (funcall draw nil))` returns `t`
