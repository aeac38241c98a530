Feature: Mutability
  Manual: (elisp) Mutability

  Rule: A fresh cons, vector or string can be changed in place

    Scenario Outline: Every reference sees the change
      Then `(let* ((a <fresh>) (b a)) <change> b)` returns `<result>`

      Examples:
        | fresh                  | change        | result |
        | (list 1)               | (setcar a 2)  | (2) |
        | (vector 1)             | (aset a 0 2)  | [2] |
        | (copy-sequence "cons") | (aset a 0 ?d) | "dons" |

  Rule: No operation changes a number

    Scenario: Arithmetic on one variable leaves another alone
      Then `(let* ((a 1.5) (b a)) (setq a (1+ a)) (list a b))` returns `(2.5 1.5)`
      And `(let* ((a 7) (b (list a))) (setq a (* a 2)) b)` returns `(7)`
