# Written by `npm run signatures hash-tables`.
@signature
Feature: Signatures in Hash Tables
  Manual: (elisp) Hash Tables

  Rule: Each function, macro and special form takes a set number of arguments

    Scenario Outline: The least and the most arguments
      Then `(func-arity '<function>)` returns `<arity>`

      Examples:
        | function               | arity      |
        | make-hash-table        | (0 . many) |
        | gethash                | (2 . 3)    |
        | puthash                | (3 . 3)    |
        | remhash                | (2 . 2)    |
        | clrhash                | (1 . 1)    |
        | maphash                | (2 . 2)    |
        | define-hash-table-test | (3 . 3)    |
        | sxhash-equal           | (1 . 1)    |
        | sxhash-eq              | (1 . 1)    |
        | sxhash-eql             | (1 . 1)    |
        | hash-table-p           | (1 . 1)    |
        | copy-hash-table        | (1 . 1)    |
        | hash-table-count       | (1 . 1)    |
        | hash-table-test        | (1 . 1)    |
        | hash-table-weakness    | (1 . 1)    |
        | hash-table-size        | (1 . 1)    |

  Rule: A function is a command only where it is meant for the user to call

    Scenario Outline: A function, and whether it is a command
      Then `(functionp '<function>)` returns `t`
      And `(commandp '<function>)` returns `<command>`

      Examples:
        | function               | command |
        | make-hash-table        | nil     |
        | gethash                | nil     |
        | puthash                | nil     |
        | remhash                | nil     |
        | clrhash                | nil     |
        | maphash                | nil     |
        | define-hash-table-test | nil     |
        | sxhash-equal           | nil     |
        | sxhash-eq              | nil     |
        | sxhash-eql             | nil     |
        | hash-table-p           | nil     |
        | copy-hash-table        | nil     |
        | hash-table-count       | nil     |
        | hash-table-test        | nil     |
        | hash-table-weakness    | nil     |
        | hash-table-size        | nil     |
