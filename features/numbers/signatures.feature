# Written by `npm run signatures numbers`.
@signature
Feature: Signatures in Numbers
  Manual: (elisp) Numbers

  Rule: Each function, macro and special form takes a set number of arguments

    Scenario Outline: The least and the most arguments
      Then `(func-arity '<function>)` returns `<arity>`

      Examples:
        | function  | arity      |
        | isnan     | (1 . 1)    |
        | frexp     | (1 . 1)    |
        | ldexp     | (2 . 2)    |
        | copysign  | (2 . 2)    |
        | logb      | (1 . 1)    |
        | bignump   | (1 . 1)    |
        | fixnump   | (1 . 1)    |
        | floatp    | (1 . 1)    |
        | integerp  | (1 . 1)    |
        | numberp   | (1 . 1)    |
        | natnump   | (1 . 1)    |
        | zerop     | (1 . 1)    |
        | =         | (1 . many) |
        | eql       | (2 . 2)    |
        | /=        | (2 . 2)    |
        | <         | (1 . many) |
        | <=        | (1 . many) |
        | >         | (1 . many) |
        | >=        | (1 . many) |
        | max       | (1 . many) |
        | min       | (1 . many) |
        | abs       | (1 . 1)    |
        | float     | (1 . 1)    |
        | truncate  | (1 . 2)    |
        | floor     | (1 . 2)    |
        | ceiling   | (1 . 2)    |
        | round     | (1 . 2)    |
        | 1+        | (1 . 1)    |
        | 1-        | (1 . 1)    |
        | +         | (0 . many) |
        | -         | (0 . many) |
        | *         | (0 . many) |
        | /         | (1 . many) |
        | %         | (2 . 2)    |
        | mod       | (2 . 2)    |
        | ffloor    | (1 . 1)    |
        | fceiling  | (1 . 1)    |
        | ftruncate | (1 . 1)    |
        | fround    | (1 . 1)    |
        | ash       | (2 . 2)    |
        | lsh       | (2 . 2)    |
        | logand    | (0 . many) |
        | logior    | (0 . many) |
        | logxor    | (0 . many) |
        | lognot    | (1 . 1)    |
        | logcount  | (1 . 1)    |
        | sin       | (1 . 1)    |
        | cos       | (1 . 1)    |
        | tan       | (1 . 1)    |
        | asin      | (1 . 1)    |
        | acos      | (1 . 1)    |
        | atan      | (1 . 2)    |
        | exp       | (1 . 1)    |
        | log       | (1 . 2)    |
        | expt      | (2 . 2)    |
        | sqrt      | (1 . 1)    |
        | random    | (0 . 1)    |

  Rule: A function is a command only where it is meant for the user to call

    Scenario Outline: A function, and whether it is a command
      Then `(functionp '<function>)` returns `t`
      And `(commandp '<function>)` returns `<command>`

      Examples:
        | function  | command |
        | isnan     | nil     |
        | frexp     | nil     |
        | ldexp     | nil     |
        | copysign  | nil     |
        | logb      | nil     |
        | bignump   | nil     |
        | fixnump   | nil     |
        | floatp    | nil     |
        | integerp  | nil     |
        | numberp   | nil     |
        | natnump   | nil     |
        | zerop     | nil     |
        | =         | nil     |
        | eql       | nil     |
        | /=        | nil     |
        | <         | nil     |
        | <=        | nil     |
        | >         | nil     |
        | >=        | nil     |
        | max       | nil     |
        | min       | nil     |
        | abs       | nil     |
        | float     | nil     |
        | truncate  | nil     |
        | floor     | nil     |
        | ceiling   | nil     |
        | round     | nil     |
        | 1+        | nil     |
        | 1-        | nil     |
        | +         | nil     |
        | -         | nil     |
        | *         | nil     |
        | /         | nil     |
        | %         | nil     |
        | mod       | nil     |
        | ffloor    | nil     |
        | fceiling  | nil     |
        | ftruncate | nil     |
        | fround    | nil     |
        | ash       | nil     |
        | lsh       | nil     |
        | logand    | nil     |
        | logior    | nil     |
        | logxor    | nil     |
        | lognot    | nil     |
        | logcount  | nil     |
        | sin       | nil     |
        | cos       | nil     |
        | tan       | nil     |
        | asin      | nil     |
        | acos      | nil     |
        | atan      | nil     |
        | exp       | nil     |
        | log       | nil     |
        | expt      | nil     |
        | sqrt      | nil     |
        | random    | nil     |

  Rule: Nearly every standard variable is special, so that let binds it dynamically

    Scenario Outline: A variable, and whether it is special
      Then `(boundp '<variable>)` returns `t`
      And `(special-variable-p '<variable>)` returns `<special>`
      And `(special-variable-p 'my-plain-name)` returns `nil`

      Examples:
        | variable             | special |
        | most-positive-fixnum | t       |
        | most-negative-fixnum | t       |
        | integer-width        | t       |
        | float-e              | t       |
        | float-pi             | t       |

  Rule: Some variables become local to a buffer when they are set, and the others do not

    Scenario Outline: A variable, and whether it is automatically buffer-local
      Then `(boundp '<variable>)` returns `t`
      And `(local-variable-if-set-p '<variable>)` returns `<local>`

      Examples:
        | variable             | local |
        | most-positive-fixnum | nil   |
        | most-negative-fixnum | nil   |
        | integer-width        | nil   |
        | float-e              | nil   |
        | float-pi             | nil   |
