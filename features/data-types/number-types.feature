Feature: Integer and Floating-Point Types
  Manual: (elisp) Integer Type

  Rule: An integer is digits with an optional sign before and period after

    Scenario Outline: The sign and the period are not kept
      Then `(prin1-to-string '<text>)` returns `<result>`

      Examples:
        | text                               | result |
        | -1                               | "-1" |
        | 1.                               | "1" |
        | +1                               | "1" |
        | -0                               | "0" |
        | 010                              | "10" |
        | -12.                             | "-12" |
        | 9007199254740993                 | "9007199254740993" |
        | +123456789012345678901234567890. | "123456789012345678901234567890" |

    Scenario Outline: What only resembles an integer is a symbol
      Then `(type-of '<text>)` returns `<result>`

      Examples:
        | text    | result |
        | 1+    | symbol |
        | +     | symbol |
        | -     | symbol |
        | +-1   | symbol |
        | 1..   | symbol |
        | 0x10  | symbol |
        | 1_000 | symbol |
        | 1/2   | symbol |
        | 12.   | integer |

  Rule: An integer is a fixnum or a bignum, as fixnump and bignump tell

    Scenario: Overflow gives a bignum, and the way back gives a fixnum
      Then `(list (fixnump most-positive-fixnum) (bignump (1+ most-positive-fixnum)))` returns `(t t)`
      And `(list (fixnump (1- most-negative-fixnum)) (bignump (1- (1+ most-positive-fixnum))))` returns `(nil nil)`

    Scenario: Both predicates take any object
      Then `(list (fixnump 'a) (bignump 1e30) (fixnump 536870911))` returns `(nil nil t)`

  Rule: A float needs a digit after its point, or an exponent
    Manual: (elisp) Floating-Point Type

    Scenario Outline: Each of these spellings is a float
      Then `'<text>` returns `<result>`

      Examples:
        | text          | result |
        | 1500.0      | 1500.0 |
        | +15e2       | 1500.0 |
        | 15.0e+2     | 1500.0 |
        | +1500000e-3 | 1500.0 |
        | .15e4       | 1500.0 |
        | -.5         | -0.5 |

    Scenario Outline: A part of a float is a symbol, and so is another language's
      Then `(type-of '<text>)` returns `<result>`

      Examples:
        | text       | result |
        | 1e       | symbol |
        | e5       | symbol |
        | .e5      | symbol |
        | 1.5.     | symbol |
        | 1e1.5    | symbol |
        | 1.0f     | symbol |
        | Infinity | symbol |
        | NaN      | symbol |
        | 1e5      | float |

    Scenario: A whole float is printed so that it stays a float
      Then `(prin1-to-string 15e2)` returns `"1500.0"`
      And `(type-of (read (prin1-to-string 1e21)))` returns `float`
