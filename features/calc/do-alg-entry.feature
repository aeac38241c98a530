@needs:calc
Feature: Algebraic Entry from Lisp
  Manual: (calc) Formatting Lisp Functions

  Formulas are written in the Lisp forms of the node Data Type Formats.

  Background:
    Given I evaluate `(require 'calc-ext)`

  Rule: The result is a list of the formulas that were typed

    Scenario Outline: One formula, or several with commas between them
      When I evaluate `(calc-do-alg-entry)` and answer "<keys>"
      Then it returns `<formulas>`

      Examples:
        | keys        | formulas        |
        | 42 RET      | (42)            |
        | x RET       | ((var x var-x)) |
        | 1,2,3 RET   | (1 2 3)         |
        | [1,2],3 RET | ((vec 1 2) 3)   |

  Rule: A blank line gives nil

    Scenario: RET alone ends the entry with nil
      When I evaluate `(list (calc-do-alg-entry))` and answer "RET 5 RET"
      Then it returns `(nil)`

    Scenario: A line that is not blank gives a list
      When I evaluate `(list (calc-do-alg-entry))` and answer "0 RET"
      Then it returns `((0))`

  Rule: The conventions of algebraic entry hold
    Manual: (calc) Algebraic Entry

    Scenario Outline: Other keys than RET end the entry
      When I evaluate `(calc-do-alg-entry nil nil t)` and answer "<keys>"
      Then it returns `<formulas>`

      Examples:
        | keys    | formulas |
        | 1 C-j   | (1)      |
        | 1 M-RET | (1)      |
        | 1 M-=   | (1)      |

      @observed
      Examples:
        | keys     | formulas      |
        | 1@2' RET | ((hms 1 2 0)) |

    @observed
    Scenario Outline: A mistake keeps the minibuffer open, with point at the mistake
      # Outside batch mode, the bell and the pause after it would disturb the macro that types.
      Given I evaluate `(fset 'beep 'ignore)`
      And I evaluate `(fset 'sit-for 'ignore)`
      When I evaluate `(calc-do-alg-entry nil nil t)` and answer "<keys>"
      Then it returns `<formulas>`

      Examples:
        | keys            | formulas  |
        | 1+ RET 2 RET    | ((+ 1 2)) |
        | 1)2 RET C-d RET | (12)      |
        | SPC RET 5 RET   | (5)       |

    @observed
    Scenario: The keys are those of calc-alg-ent-map
      Given I evaluate `(require 'calc-aent)`
      And `calc-alg-ent-map` is `(copy-keymap calc-alg-ent-map)`
      And I evaluate `(define-key calc-alg-ent-map ";" 'calcAlg-enter)`
      When I evaluate `(calc-do-alg-entry)` and answer "7 ;"
      Then it returns `(7)`

    @observed
    Scenario Outline: What a key puts into the minibuffer
      Given "<f5>" runs `(note (minibuffer-contents))`
      When I evaluate `(calc-do-alg-entry nil nil t)` and answer "<keys> <f5> C-a C-k RET"
      Then the notes are `(<text>)`

      Examples:
        | keys            | text           |
        | 5 M-m           | "5 mod "       |
        | 5 SPC M-m       | "5 mod "       |
        | 5 SPC 6 C-b M-+ | "5  +/- 6"     |
        | 5 SPC C-a M-+   | "+/- 5 "       |
        | 5 M-m 3 M-m     | "5 mod 3 mod " |
        | 5 '             | "5'"           |

    @observed
    Scenario: An entry that another command ends is read all the same, and a mistake gives nil
      Given "<f5>" is bound to `exit-minibuffer`
      When I evaluate `(list (calc-do-alg-entry) (calc-do-alg-entry))` and answer "1 <f5> 2+ <f5>"
      Then it returns `((1) nil)`

  Rule: M-m types the word mod
    Manual: (calc) Modulo Forms

    Scenario Outline: A modulo form is typed with M-m
      When I evaluate `(calc-do-alg-entry nil nil t)` and answer "<keys>"
      Then it returns `<formulas>`

      Examples:
        | keys            | formulas    |
        | 5 M-m 3 RET     | ((mod 5 3)) |
        | 5 SPC M-m 3 RET | ((mod 5 3)) |

    Scenario: Without M-m the numbers are multiplied
      When I evaluate `(calc-do-alg-entry nil nil t)` and answer "5 SPC 3 RET"
      Then it returns `((* 5 3))`

  Rule: M-+ types the sign of an error form
    Manual: (calc) Error Forms

    Scenario Outline: M-+ types the sign of an error form
      When I evaluate `(calc-do-alg-entry nil nil t)` and answer "<keys>"
      Then it returns `<formulas>`

      Examples:
        | keys        | formulas     |
        | 1 M-+ 2 RET | ((sdev 1 2)) |
        | 3 M-+ 4 RET | ((sdev 3 4)) |

  Rule: INITIAL is in the minibuffer from the start

    Scenario Outline: The initial text is accepted, extended or erased
      When I evaluate `(calc-do-alg-entry "12")` and answer "<keys>"
      Then it returns `<formulas>`

      Examples:
        | keys        | formulas |
        | RET         | (12)     |
        | 3 RET       | (123)    |
        | DEL DEL RET | nil      |

  Rule: PROMPT replaces the default prompt

    Scenario: The default prompt names algebraic entry
      Given "<f5>" runs `(note (remove ?\s (minibuffer-prompt)))`
      When I evaluate `(calc-do-alg-entry)` and answer "<f5> 1 RET"
      Then the notes are `("Algebraic:")`

    Scenario Outline: The prompt is shown before the input
      Given "<f5>" runs `(note (minibuffer-prompt))`
      When I evaluate `(calc-do-alg-entry nil <prompt>)` and answer "<f5> 1 RET"
      Then the notes are `(<shown>)`

      Examples:
        | prompt    | shown     |
        | "Width? " | "Width? " |

      @observed
      Examples:
        | prompt | shown         |
        | nil    | "Algebraic: " |

  Rule: The formulas are normalized unless NO-NORM is given

    Scenario Outline: The same input with and without NO-NORM
      When I evaluate `(calc-do-alg-entry nil nil <no-norm>)` and answer "<keys>"
      Then it returns `<formulas>`

      Examples:
        | keys        | no-norm | formulas                                  |
        | 1+2 RET     | nil     | (3)                                       |
        | 1+2 RET     | t       | ((+ 1 2))                                 |
        | x+x,6/3 RET | nil     | ((* 2 (var x var-x)) 2)                   |
        | x+x,6/3 RET | t       | ((+ (var x var-x) (var x var-x)) (/ 6 3)) |

    Scenario: Normalizing follows the current precision
      When I evaluate `(let ((calc-internal-prec 4)) (calc-do-alg-entry))` and answer "2/3 RET"
      Then it returns `((float 6667 -4))`

  Rule: Dollar signs stand for calc-dollar-values, and calc-dollar-used records the longest run

    Scenario Outline: Runs of dollar signs
      Given `calc-dollar-values` is `'(10 20 30)`
      And `calc-dollar-used` is `0`
      When I evaluate `(calc-do-alg-entry)` and answer "<keys>"
      Then it returns `<formulas>`
      And `calc-dollar-used` returns `<used>`

      Examples:
        | keys      | formulas | used |
        | 1 RET     | (1)      | 0    |
        | $ RET     | (10)     | 1    |
        | $$ RET    | (20)     | 2    |
        | $$$-$ RET | (20)     | 3    |
        | $+$ RET   | (20)     | 1    |
        | $,$$ RET  | (10 20)  | 2    |

    @observed
    Scenario Outline: A numbered dollar sign uses nothing up
      Given `calc-dollar-values` is `'(10 20 30)`
      And `calc-dollar-used` is `0`
      When I evaluate `(calc-do-alg-entry)` and answer "<keys>"
      Then it returns `<formulas>`
      And `calc-dollar-used` returns `<used>`

      Examples:
        | keys     | formulas | used |
        | $2 RET   | (20)     | 0    |
        | $3+$ RET | (40)     | 1    |

    @observed
    Scenario: More dollar signs than values are a mistake
      Given `calc-dollar-values` is `'(10)`
      And `calc-dollar-used` is `0`
      Then `(math-read-expr "1 + $$")` returns `(error 4 "Too many $'s")`
      And `calc-dollar-used` returns `0`

  Rule: A fourth argument names the history list

    @observed
    Scenario: The entry goes into the given history
      Given `entries` is `nil`
      When I evaluate `(calc-do-alg-entry nil nil nil 'entries)` and answer "1+2 RET"
      Then `(symbol-value 'entries)` returns `("1+2")`
      When I evaluate `(calc-do-alg-entry nil nil nil 'entries)` and answer "7 RET"
      Then `(symbol-value 'entries)` returns `("7" "1+2")`
