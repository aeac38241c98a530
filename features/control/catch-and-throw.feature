Feature: Explicit Nonlocal Exits
  Manual: (elisp) Catch and Throw

  Rule: catch returns the value of its last form when nothing is thrown

    Scenario: The tag is evaluated first, and then the body in order
      Then `(catch (note 'tag) (note 1) (note 2))` returns `2`
      And the notes are `(tag 1 2)`

    Scenario: An empty body gives nil
      Then `(list (catch 'tag) (catch 'tag 1))` returns `(nil 1)`

  Rule: throw makes the catch with the same tag return at once

    Scenario: The rest of the body and of the call is skipped
      Then `(catch 'tag (list (note 1) (throw 'tag 2) (note 3)) (note 4))` returns `2`
      And the notes are `(1)`

    Scenario: The throw may come from a function that the body calls
      Given I evaluate `(defun my-leave (a) (throw 'tag a))`
      Then `(list (catch 'tag (mapcar #'my-leave '(1 2))) (catch 'tag (my-leave nil) 3))` returns `(1 nil)`

    Scenario: throw is a function, so funcall can call it
      Then `(catch 'tag (funcall 'throw 'tag 1) 2)` returns `1`

  Rule: The tags of catch and throw are compared with eq

    Scenario: An integer or a list may be a tag
      Then `(list (catch 5 (throw 5 'a)) (let ((tag (list 1))) (catch tag (throw tag 'b))))` returns `(a b)`

    Scenario: An equal string or list is another tag
      Then `(catch (list 1) (throw (list 1) 'a))` signals `no-catch`
      And `(catch (copy-sequence "s") (throw (copy-sequence "s") 'a))` signals `no-catch`

  Rule: A throw without a matching catch signals no-catch

    Scenario: The data are the tag and the value
      Then `(catch 'other (throw 'my-tag 5))` signals `(no-catch my-tag 5)`

    Scenario: A catch that has returned is no longer in effect
      Then `(funcall (catch 'my-tag (lambda () (throw 'my-tag 1))))` signals `(no-catch my-tag 1)`

    Scenario: The catch is not in effect while its tag is evaluated
      Then `(catch (throw 'my-tag 1) 2)` signals `(no-catch my-tag 1)`

    @observed
    Scenario: Nil never matches as a tag
      Then `(catch nil (throw nil 1))` signals `(no-catch nil 1)`

    Scenario: A handler inside other catches gets the error
      Then `(catch 'other (list (condition-case nil (throw 'my-tag 1) (no-catch 'handled))))` returns `(handled)`

  Rule: A throw restores what save-excursion and save-restriction saved

    Scenario: Point and the narrowing are as before
      Given a buffer containing "abcd"
      Then `(catch 'tag (save-excursion (save-restriction (narrow-to-region 1 2) (throw 'tag 1))))` returns `1`
      And point is at 5
      And the buffer is narrowed from 1 to 5

  Rule: A nonlocal exit undoes the bindings of the constructs that it leaves
    Manual: (elisp) Nonlocal Exits

    Scenario: A throw and an error both restore a dynamic variable
      Given I evaluate `(defvar my-v 'global)`
      Then `(list (catch 'tag (let ((my-v 1)) (throw 'tag my-v))) my-v (condition-case nil (let ((my-v 2)) (car my-v)) (error my-v)))` returns `(1 global global)`

    Scenario: A binding around the catch stays, with what was set
      Given I evaluate `(defvar my-v 'global)`
      Then `(let ((my-v 1)) (catch 'tag (setq my-v 2) (let ((my-v 3)) (throw 'tag nil))) my-v)` returns `2`

  Rule: A throw goes to the innermost catch of its tag, past any others
    Manual: (elisp) Examples of Catch

    Scenario: The inner of two like tags takes it
      Then `(catch 'a (note (catch 'a (throw 'a 'yes))) 'no)` returns `no`
      And the notes are `(yes)`

    Scenario: A catch of another tag is passed by
      Then `(catch 'a (note (catch 'b (throw 'a 'yes))) 'no)` returns `yes`

    Scenario: One throw leaves two nested loops
      Then `(catch 'found (let ((i 0)) (while t (let ((j 0)) (while (< j 3) (if (= (* i j) 4) (throw 'found (list i j))) (setq j (1+ j)))) (setq i (1+ i)))))` returns `(2 2)`
