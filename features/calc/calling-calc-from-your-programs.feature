@needs:calc
Feature: Calling Calc from Your Programs
  Manual: (calc) Calling Calc from Your Programs

  Rule: calc-eval computes a formula and gives the result as a string

    Scenario Outline: Calc need not be loaded first
      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text        | result |
        | "1+2"       | "3"    |
        | "2 (3 + 4)" | "14"   |
        | "x + x"     | "2 x"  |

    Scenario: The current buffer stays current
      Given `before` is `(current-buffer)`
      When I evaluate `(calc-eval "1")`
      Then `(current-buffer)` is `before`

    @observed
    Scenario: The first call makes the formula reader available
      When I evaluate `(calc-eval 1)`
      Then `(featurep 'calc-aent)` returns `t`

    @erratum
    Scenario Outline: A division by zero is written without blanks
      Manual says: The result is the string "1 / 0".
      Emacs does: It returns `"1/0"`.

      Then `(calc-eval <text>)` returns `<result>`

      Examples:
        | text  | result |
        | "1/0" | "1/0"  |

  Rule: The modes of the Calculator buffer apply

    Scenario: A precision set in that buffer is used from any other
      Given I evaluate `(calc-eval '(setq calc-internal-prec 5) 'eval)`
      Then `(calc-eval "1/3")` returns `"0.33333"`
      And `calc-internal-prec` returns `12`

    @observed
    Scenario Outline: The buffer starts with the global value of a mode, and then keeps its own
      Given I evaluate `(require 'calc)`
      And I evaluate `(setq-default <mode> '<value>)`
      And I evaluate `(save-current-buffer (calc-create-buffer))`
      When I evaluate `(setq-default <mode> 'other)`
      Then `(buffer-local-value '<mode> (get-buffer "*Calculator*"))` returns `<value>`

      Examples:
        | mode                   | value   |
        | calc-angle-mode        | rad     |
        | calc-complex-mode      | polar   |
        | calc-display-just      | right   |
        | calc-display-origin    | 10      |
        | calc-display-raw       | t       |
        | calc-display-strings   | t       |
        | calc-float-format      | (sci 3) |
        | calc-full-float-format | (sci 3) |
        | calc-full-vectors      | nil     |
        | calc-group-char        | " "     |
        | calc-infinite-mode     | t       |
        | calc-leading-zeros     | t       |
        | calc-left-label        | "a"     |
        | calc-line-breaking     | nil     |
        | calc-line-numbering    | nil     |
        | calc-matrix-brackets   | (O)     |
        | calc-matrix-just       | right   |
        | calc-matrix-mode       | scalar  |
        | calc-right-label       | "a"     |
        | calc-symbolic-mode     | t       |
        | calc-vector-commas     | nil     |
        | calc-word-size         | 8       |

    @observed
    Scenario Outline: The result is always on one line
      Then `<call>` returns `<result>`

      Examples:
        | call                                   | result             |
        | (calc-eval "[[1, 2], [3, 4]]")         | "[[1, 2], [3, 4]]" |
        | (calc-eval '("x/y" calc-language big)) | "x / y"            |

  Rule: Several results are joined by a separator

    Scenario Outline: The default separator and a given one
      Then `<call>` returns `<result>`

      Examples:
        | call                       | result |
        | (calc-eval "1+2, 3+4")     | "3, 7" |
        | (calc-eval "1+2, 3+4" ";") | "3;7"  |
        | (calc-eval "1, 2, 3" "")   | "123"  |
        | (calc-eval "1" ";")        | "1"    |

  Rule: Further arguments stand for $, $$ and so on

    Scenario Outline: Strings and raw objects as arguments
      Then `<call>` returns `<result>`

      Examples:
        | call                                | result    |
        | (calc-eval "$/$$" nil "7" "1+1")    | "3.5"     |
        | (calc-eval "$$$ - $" nil 1 2 30)    | "29"      |
        | (calc-eval "2 $" nil "x + 1")       | "2 x + 2" |
        | (calc-eval "$ + $" nil '(frac 1 4)) | "1:2"     |

    @observed
    Scenario Outline: Arguments that are missing or mistaken
      Then `<call>` returns `<result>`

      Examples:
        | call                       | result                                |
        | (calc-eval "$")            | (0 "$'s not allowed in this context") |
        | (calc-eval "$ + $$" nil 1) | (4 "Too many $'s")                    |
        | (calc-eval "1" nil "2 +")  | (3 "Expected a number")               |

    @observed
    Scenario: An argument must be Calc data
      Then `(calc-eval "$" nil 1.5)` signals `(error "Invalid data object encountered")`

  Rule: calc-eval-error chooses how a mistake is reported

    Scenario: By default the result is a position and a message
      Then `(calc-eval "1/")` returns `(2 "Expected a number")`

    Scenario: With string the result is the message alone
      Given I evaluate `(require 'calc-aent)`
      Then `(let ((calc-eval-error 'string)) (calc-eval "1/"))` returns `"Expected a number"`

    Scenario: With t the mistake is signalled
      Given I evaluate `(require 'calc-aent)`
      Then `(let ((calc-eval-error t)) (calc-eval "1/"))` signals `error`
      And `(let ((calc-eval-error t)) (stringp (calc-eval "1/0")))` returns `t`

  Rule: With num a result that is not constant is an error

    Scenario Outline: A number, a vector of numbers or an interval is constant
      Then `<call>` returns `<result>`

      Examples:
        | call                           | result        |
        | (calc-eval "1+2" 'num)         | "3"           |
        | (calc-eval "[1, (2, 3)]" 'num) | "[1, (2, 3)]" |
        | (calc-eval "[1 .. 2]" 'num)    | "[1 .. 2]"    |
        | (calc-eval "x - x" 'num)       | "0"           |

    Scenario Outline: A variable, a call or an undone division is not constant
      Then `(consp (calc-eval <text> 'num))` returns `t`

      Examples:
        | text     |
        | "x"      |
        | "f(1)"   |
        | "[1, x]" |
        | "1/0"    |

    @observed
    Scenario Outline: The message gives Calc's reason, if it has one
      Then `<call>` returns `<result>`

      Examples:
        | call                                 | result                    |
        | (calc-eval "x" 'num)                 | (0 "Number expected")     |
        | (calc-eval "7/0" 'num)               | (0 "Division by zero: 7") |
        | (calc-eval "[7 % 0, 8 \\\\ 0]" 'num) | (0 "Division by zero: 8") |
        | (calc-eval "0^-1" 'num)              | (0 "Division by zero: 1") |

    @observed
    Scenario: The number in the reason is in the flat format
      Then `(calc-eval '("1234:7/0" calc-group-digits t) 'num)` returns `(0 "Division by zero: 1234:7")`

    @observed
    Scenario Outline: The reason is the last new one, and a power of an unknown names its base
      Then `(calc-eval <text> 'num)` returns `<result>`

      Examples:
        | text            | result                      |
        | "x^2+1"         | (0 "Number expected: x")    |
        | "y^2+x^3"       | (0 "Number expected: x")    |
        | "x^2-x^2+y"     | (0 "Number expected: x")    |
        | "y*y/y"         | (0 "Number expected: y")    |
        | "x y x"         | (0 "Number expected: x")    |
        | "[1/0,2/0,1/0]" | (0 "Division by zero: 2")   |
        | "[1/0,x^2]"     | (0 "Number expected: x")    |
        | "[1/0,1^2,x]"   | (0 "Division by zero: 1")   |
        | "x^1+y"         | (0 "Number expected")       |
        | "2^2+y"         | (0 "Number expected")       |
        | "[1/0,2/0,3/0]" | (0 "Division by zero: 3")   |
        | "1,2"           | (0 "Single value expected") |

    @observed
    Scenario: A modulus must be positive, unless nothing is simplified
      Then `(calc-eval '("1 mod -2") 'num)` returns `(0 "Positive number expected: -2")`
      And `(calc-eval '("1 mod -2" calc-simplify-mode none) 'num)` returns `(0 "Number expected")`

    @observed
    Scenario: A reason from an earlier call is forgotten
      Given I evaluate `(list (calc-eval 1) (math-normalize '(/ 1 0)))`
      Then `(calc-eval "x" 'num)` returns `(0 "Number expected")`

  Rule: A list as first argument brings the default modes, and then its own

    Scenario Outline: Modes given in the list
      Then `<call>` returns `<result>`

      Examples:
        | call                                      | result           |
        | (calc-eval '("1/3"))                      | "0.333333333333" |
        | (calc-eval '("1/3" calc-internal-prec 4)) | "0.3333"         |
        | (calc-eval '(255 calc-number-radix 2))    | "2#11111111"     |

      @observed
      Examples:
        | call                                                           | result    |
        | (calc-eval '("1/3" calc-prefer-frac t))                        | "1:3"     |
        | (calc-eval '("255/2" calc-prefer-frac t calc-number-radix 16)) | "16#FF:2" |
        | (calc-eval '("1 + 4:2" calc-simplify-mode none))               | "1 + 2"   |

    Scenario: The current modes are ignored, and are back afterwards
      Given I evaluate `(calc-eval '(setq calc-internal-prec 5) 'eval)`
      Then `(calc-eval '("1/3"))` returns `"0.333333333333"`
      And `(calc-eval '("1/3" calc-internal-prec 3))` returns `"0.333"`
      And `(calc-eval "1/3")` returns `"0.33333"`

    @observed
    Scenario Outline: Each mode has its default during the call
      Given I evaluate `(calc-eval '(setq <mode> '<value>) 'eval)`
      Then `(calc-eval '((identity <mode>)) 'eval)` returns `<default>`
      And `(calc-eval '<mode> 'eval)` returns `<value>`

      Examples:
        | mode                      | value   | default   |
        | calc-angle-mode           | rad     | deg       |
        | calc-complex-mode         | polar   | cplx      |
        | calc-display-strings      | t       | nil       |
        | calc-float-format         | (sci 3) | (float 0) |
        | calc-full-float-format    | (sci 3) | (float 0) |
        | calc-full-vectors         | nil     | t         |
        | calc-infinite-mode        | t       | nil       |
        | calc-leading-zeros        | t       | nil       |
        | calc-matrix-brackets      | (O)     | (R O)     |
        | calc-matrix-mode          | scalar  | nil       |
        | calc-symbolic-mode        | t       | nil       |
        | calc-vector-commas        | nil     | ","       |
        | calc-word-size            | 8       | 32        |
        | calc-twos-complement-mode | t       | nil       |

    @erratum
    Scenario Outline: The list leaves some display modes as they are
      Manual says: A list as first argument gives every mode its default value.
      Emacs does: Eight display modes keep their current values; `calc-display-just` stays `right`.

      Given I evaluate `(calc-eval '(setq <mode> '<value>) 'eval)`
      Then `(calc-eval '((identity <mode>)) 'eval)` returns `<value>`

      Examples:
        | mode                | value |
        | calc-display-just   | right |
        | calc-display-origin | 10    |
        | calc-display-raw    | t     |
        | calc-group-char     | " "   |
        | calc-left-label     | "a"   |
        | calc-right-label    | "a"   |
        | calc-line-breaking  | nil   |
        | calc-line-numbering | nil   |

    @observed
    Scenario: A group character given in the list outlasts the call
      When I evaluate `(calc-eval '("1" calc-group-char "_"))`
      Then `(calc-eval '("1000" calc-group-digits t))` returns `"1_000"`

    @erratum
    Scenario: The list justifies matrices to the left
      Manual says: A list as first argument gives every mode its default value.
      Emacs does: `calc-matrix-just` is `nil`, though its default is `center`.

      Then `(calc-eval 'calc-matrix-just 'eval)` returns `center`
      And `(calc-eval '((identity calc-matrix-just)) 'eval)` returns `nil`

    @erratum
    Scenario: The list turns algebraic simplification off
      Manual says: A list as first argument gives every mode its default value.
      Emacs does: It makes only the basic simplifications, and returns `"x + y + x"`.

      Then `(calc-eval "x + y + x")` returns `"y + 2 x"`
      And `(calc-eval '("x + y + x"))` returns `"x + y + x"`

    @observed
    Scenario: A variable in the list that is no mode keeps its new value
      When I evaluate `(calc-eval '("1" calc-eval-error string))`
      Then `calc-eval-error` returns `string`

  Rule: With raw, rawnum and list the result is Calc's own data

    Scenario Outline: The result is a raw object, or a list of them
      Then `<call>` returns `<result>`

      Examples:
        | call                            | result              |
        | (calc-eval "1+2" 'raw)          | 3                   |
        | (calc-eval "3/2" 'raw)          | (float 15 -1)       |
        | (calc-eval "x + x" 'raw)        | (* 2 (var x var-x)) |
        | (calc-eval "1:4 + 1:2" 'rawnum) | (frac 3 4)          |
        | (calc-eval "1+2" 'list)         | (3)                 |
        | (calc-eval "1, 3:4" 'list)      | (1 (frac 3 4))      |

    Scenario Outline: A raw object in place of the string
      Then `<call>` returns `<result>`

      Examples:
        | call                                                                   | result                               |
        | (calc-eval 42)                                                         | "42"                                 |
        | (calc-eval '(* (cplx 0 1) (cplx 0 1)))                                 | "-1"                                 |
        | (calc-eval '(vec (hms 1 2 3) (polar 1 30) (intv 3 1 2) (var x var-x))) | "[1@ 2' 3\\", (1; 30), [1 .. 2], x]" |

      @observed
      Examples:
        | call                             | result        |
        | (calc-eval '(frac 6 8))          | "3:4"         |
        | (calc-eval '(float 150 -2) 'raw) | (float 15 -1) |

    Scenario Outline: Only list accepts several results
      Then `(stringp (nth 1 (calc-eval "1, 2" '<request>)))` returns `t`

      Examples:
        | request |
        | raw     |
        | rawnum  |

      @observed
      Examples:
        | request |
        | num     |
        | pred    |

    Scenario: rawnum refuses a variable
      Then `(stringp (nth 1 (calc-eval "x" 'rawnum)))` returns `t`

  Rule: With pred the result is t for a number other than zero, and otherwise nil

    Scenario Outline: Only a number that is not zero is true
      Then `<call>` returns `<result>`

      Examples:
        | call                           | result                  |
        | (calc-eval "$ < $$" 'pred 1 2) | t                       |
        | (calc-eval "$ < $$" 'pred 2 1) | nil                     |
        | (calc-eval "-0.5" 'pred)       | t                       |
        | (calc-eval "0." 'pred)         | nil                     |
        | (calc-eval "(0, 1)" 'pred)     | t                       |
        | (calc-eval "x" 'pred)          | nil                     |
        | (calc-eval "1/" 'pred)         | (2 "Expected a number") |

    @observed
    Scenario Outline: Of the named constants, only those that Calc knows to be nonzero are true
      Then `(and (calc-eval <text> 'pred) t)` returns `<result>`

      Examples:
        | text    | result |
        | "e"     | t      |
        | "i"     | t      |
        | "pi"    | t      |
        | "phi"   | nil    |
        | "gamma" | nil    |

  Rule: With eval a Lisp form is evaluated in the Calculator buffer

    Scenario Outline: The form's value is the result
      Then `<call>` returns `<result>`

      Examples:
        | call                                                               | result         |
        | (calc-eval '(buffer-name) 'eval)                                   | "*Calculator*" |
        | (calc-eval '((+ calc-internal-prec 1) calc-internal-prec 7) 'eval) | 8              |

  Rule: The operators of a language in the list of modes hold for that one call

    @observed
    Scenario: A power in C, and then in the normal language
      Then `(calc-eval '("x*x" calc-language c))` returns `"pow(x, 2)"`
      And `(calc-eval "x*x")` returns `"x^2"`

    @erratum
    Scenario: The names of a language in the list outlast the call
      Manual says: Every mode has its former value again once the call is over.
      Emacs does: Only the operators come back, so after a call in C it writes pi as `"M_PI"`.

      When I evaluate `(calc-eval '("1" calc-language c))`
      Then `(calc-eval "pi")` returns `"M_PI"`
      And `(calc-eval "2^3")` returns `"8"`

    @erratum
    Scenario: A list with no language keeps the names of the current one
      Manual says: A list as first argument brings the normal language.
      Emacs does: It brings only the normal operators, so in C mode the result is `"2 M_PI"`.

      Given I evaluate `(require 'calc-ext)`
      And I evaluate `(calc-eval '(calc-set-language 'c) 'eval)`
      Then `(calc-eval '("2 pi"))` returns `"2 M_PI"`
