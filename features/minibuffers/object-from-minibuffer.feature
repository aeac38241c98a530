Feature: Object from Minibuffer
  Manual: (elisp) Object from Minibuffer

  Rule: read-minibuffer reads a Lisp object, and eval-minibuffer evaluates it too

    Scenario Outline: INITIAL is there before the user types
      When I evaluate `(<function> "Form: " "(+ 1")` and answer "SPC 2) RET"
      Then it returns `<result>`

      Examples:
        | function        | result  |
        | read-minibuffer | (+ 1 2) |
        | eval-minibuffer | 3       |

  @observed
  Rule: A form to evaluate has a history list and a hook of its own

    Scenario: The text goes into read-expression-history
      Given `read-expression-history` is `(list "1")`
      When I evaluate `(eval-minibuffer "Form: ")` and answer "2 RET"
      Then `read-expression-history` returns `("2" "1")`

    Scenario: eval-expression-minibuffer-setup-hook runs for it alone
      Given the hook `eval-expression-minibuffer-setup-hook` is watched
      When I evaluate `(list (eval-minibuffer "Form: ") (read-minibuffer "Object: "))` and answer "1 RET 2 RET"
      Then the notes are `(eval-expression-minibuffer-setup-hook)`
