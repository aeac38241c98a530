Feature: Running Hooks
  Manual: (elisp) Running Hooks

  Background:
    Given the definitions:
      """
      (defun one (&rest args) (note (cons 'one args)) 1)
      (defun two (&rest args) (note (cons 'two args)) 2)
      (defun fail (&rest args) (note (cons 'fail args)) nil)
      """

  Rule: run-hooks calls every function of each hook, in order and without arguments

    Scenario: Two hooks run in the order given
      Given `a-hook` is `'(one two)`
      And `b-hook` is `'(fail)`
      When I evaluate `(run-hooks 'b-hook 'a-hook)`
      Then the notes are `((fail) (one) (two))`

    Scenario: An empty hook and a void hook run nothing
      Given `a-hook` is `nil`
      When I evaluate `(run-hooks 'a-hook 'void-hook)`
      Then nothing was noted

    @observed
    Scenario: Running a void hook leaves it void
      Given `a-hook` is `nil`
      When I evaluate `(run-hooks 'a-hook 'void-hook)`
      Then `(boundp 'void-hook)` returns `nil`

    Scenario: An error in one function keeps the later ones from running
      Given `a-hook` is `'(one car two)`
      When I evaluate `(run-hooks 'a-hook)`
      Then it signals an error
      And the notes are `((one))`

    @observed
    Scenario: A function that needs an argument is called with too few
      Given `a-hook` is `'(one car two)`
      When I evaluate `(run-hooks 'a-hook)`
      Then it signals `wrong-number-of-arguments`

    @observed
    Scenario: The value is nil
      Given `a-hook` is `'(one)`
      Then `(run-hooks 'a-hook)` returns `nil`

    @observed
    Scenario: A hook is named by a symbol
      Then `(run-hooks "a-hook")` signals `(wrong-type-argument symbolp "a-hook")`

    @observed
    Scenario: The symbol t is not a hook
      Then `(run-hooks t)` signals `(void-function t)`

  Rule: A hook's value may be a single function

    Scenario Outline: The value is not a list of functions
      Given `a-hook` is `<function>`
      Then nothing was noted
      When I evaluate `(run-hooks 'a-hook)`
      Then the notes are `((one))`

      Examples:
        | function           |
        | 'one               |
        | (lambda () (one))  |
        | '(lambda () (one)) |

  Rule: A buffer-local value replaces the global one, except where it holds t

    Scenario Outline: The local value decides when the global functions run
      Given `a-hook` is `'(one)`
      And I evaluate `(setq-local a-hook '<local>)`
      When I evaluate `(run-hooks 'a-hook)`
      Then the notes are `<notes>`

      Examples:
        | local   | notes         |
        | (two)   | ((two))       |
        | (two t) | ((two) (one)) |
        | (t two) | ((one) (two)) |
        | nil     | nil           |

    Scenario: Another buffer runs the global functions alone
      Given `a-hook` is `'(one)`
      And I evaluate `(setq-local a-hook '(two t))`
      When I evaluate `(with-temp-buffer (run-hooks 'a-hook))`
      Then the notes are `((one))`

    Scenario: The global value is a single function
      Given `a-hook` is `'one`
      And I evaluate `(setq-local a-hook '(t two))`
      When I evaluate `(run-hooks 'a-hook)`
      Then the notes are `((one) (two))`

    @observed
    Scenario: A t in the global value is passed over
      Given `a-hook` is `'(t one)`
      And I evaluate `(setq-local a-hook '(t))`
      When I evaluate `(run-hooks 'a-hook)`
      Then the notes are `((one))`

    @observed
    Scenario: There is no global value
      Given I evaluate `(setq-local a-hook '(two t))`
      When I evaluate `(run-hooks 'a-hook)`
      Then it signals `(void-variable a-hook)`
      And the notes are `((two))`

  Rule: run-hook-with-args passes its arguments to every function, whatever they return

    Scenario: All three functions are called
      Given `a-functions` is `'(one fail two)`
      Then nothing was noted
      When I evaluate `(run-hook-with-args 'a-functions 'x 5)`
      Then the notes are `((one x 5) (fail x 5) (two x 5))`

  Rule: run-hook-with-args-until-success stops at the first non-nil value and returns it

    Scenario Outline: The search for a function that succeeds
      Given `a-functions` is `'<functions>`
      When I evaluate `(run-hook-with-args-until-success 'a-functions 'x)`
      Then it returns `<value>`
      And the notes are `<notes>`

      Examples:
        | functions      | value | notes               |
        | (fail two one) | 2     | ((fail x) (two x))  |
        | (fail fail)    | nil   | ((fail x) (fail x)) |
        | nil            | nil   | nil                 |

  Rule: run-hook-with-args-until-failure stops at the first nil, and otherwise returns non-nil

    Scenario: The functions after one that fails are not called
      Given `a-functions` is `'(one fail two)`
      When I evaluate `(run-hook-with-args-until-failure 'a-functions 'x)`
      Then it returns `nil`
      And the notes are `((one x) (fail x))`

    Scenario Outline: The value is non-nil when no function fails
      Given `a-functions` is `'<functions>`
      Then `(run-hook-with-args-until-failure 'a-functions)` returns non-nil

      Examples:
        | functions |
        | (one two) |
        | nil       |

  @observed
  Rule: run-hook-wrapped hands each function to a wrapper, until the wrapper returns non-nil

    Scenario: The wrapper accepts the second function
      Given `a-functions` is `'(fail one two)`
      When I evaluate `(run-hook-wrapped 'a-functions (lambda (f x) (funcall f x x)) 7)`
      Then it returns `1`
      And the notes are `((fail 7 7) (one 7 7))`
