@needs:calc
Feature: C, FORTRAN and Pascal Modes
  Manual: (calc) C FORTRAN Pascal

  A formula that is read is shown in the Lisp forms of the node Data Type Formats.

  Background:
    Given I evaluate `(require 'calccomp)`
    And I evaluate `(require 'calc-aent)`
    And I evaluate `(calc-create-buffer)`
    And the definitions:
      """
      (defun shown (language text)
        (calc-set-language nil)
        (let ((formula (math-read-expr text)))
          (calc-set-language language)
          (math-format-value formula)))
      """

  Rule: C has its own operators, and writes a power as a call

    Scenario Outline: An operator is written as C has it
      Then `(shown 'c <text>)` returns `<result>`

      Examples:
        | text        | result      |
        | "2 x"       | "2*x"       |
        | "a^b"       | "pow(a, b)" |
        | "xor(a, b)" | "a^b"       |
        | "a = b"     | "a == b"    |
        | "a := b"    | "a = b"     |

      @observed
      Examples:
        | text             | result   |
        | "and(a, not(b))" | "a & ~b" |
        | "lsh(a, 2)"      | "a << 2" |

    Scenario: The precedences are those of C
      Then `(shown 'c "and(a, b) = c")` returns `"(a & b) == c"`
      And `(shown 'c "and(a, b = c)")` returns `"a & b == c"`

    @observed
    Scenario: A fraction has a float for a numerator, so that it is not truncated
      Then `(shown 'c "3:4")` returns `"3./4"`
      And `(shown 'fortran "3:4")` returns `"3./4"`
      And `(shown 'pascal "3:4")` returns `"3/4"`

  Rule: C writes vectors in braces, and subscripts in brackets

    Scenario: A matrix and a double subscript in C
      Then `(shown 'c "[[1, 2], [3, 4]]")` returns `"{{1, 2}, {3, 4}}"`
      And `(shown 'c "a_i_j")` returns `"a[i][j]"`

  Rule: C marks octal with 0 and hexadecimal with 0x, and Pascal marks hexadecimal with a dollar sign

    Scenario Outline: An integer gets the prefix that its language has for the radix
      Given `calc-number-radix` is `<radix>`
      Then `(shown '<language> "255")` returns `<result>`

      Examples:
        | language | radix | result       |
        | c        | 16    | "0xFF"       |
        | c        | 8     | "0377"       |
        | c        | 2     | "2#11111111" |
        | pascal   | 16    | "$FF"        |
        | pascal   | 8     | "8#377"      |
        | fortran  | 16    | "16#FF"      |

    @observed
    Scenario: A fraction has the prefix of an integer
      Given I evaluate `(calc-set-language 'c nil t)`
      And `calc-number-radix` is `16`
      Then `(math-format-number '(frac 1 16))` returns `"0x1:10"`

  Rule: Constants and functions go by the names that the language has for them

    Scenario: C has the names of math.h
      Then `(shown 'c "pi + e")` returns `"M_PI + M_E"`
      And `(shown 'c "arcsin(x) + sin(x)")` returns `"asin(x) + sin(x)"`

    @observed
    Scenario: FORTRAN has its own names for functions
      Then `(shown 'fortran "ln(x) + arctan(x) + conj(z)")` returns `"log(x) + atan(x) + conjg(z)"`

  Rule: Pascal has its own operators, and brackets for subscripts

    Scenario: Pascal writes a subscript and a vector in brackets
      Then `(shown 'pascal "a_i")` returns `"a[i]"`
      And `(shown 'pascal "[1, 2]")` returns `"[1, 2]"`

    @observed
    Scenario Outline: Pascal spells operators as words
      Then `(shown 'pascal <text>)` returns `<result>`

      Examples:
        | text         | result    |
        | "a % b"      | "a mod b" |
        | "idiv(a, b)" | "a div b" |
        | "a != b"     | "a <> b"  |
        | "!a"         | "not a"   |

    @observed
    Scenario: Pascal and FORTRAN merge double subscripts
      Then `(shown 'pascal "a_i_j")` returns `"a[i, j]"`
      And `(shown 'fortran "a_i_j")` returns `"a(i, j)"`

  Rule: FORTRAN writes vectors between slashes, and subscripts like calls

    Scenario: A vector and a subscript in FORTRAN
      Then `(shown 'fortran "[1, 2, 3]")` returns `"/1, 2, 3/"`
      And `(shown 'fortran "a_i")` returns `"a(i)"`

    @observed
    Scenario: FORTRAN writes relations between periods
      Then `(shown 'fortran "a^2 < b && !c")` returns `"a**2 .LT. b .AND. .NOT. c"`
      And `(shown 'fortran "a % b")` returns `"mod(a, b)"`

  Rule: In all three, an underscore stands for the # of a name

    Scenario Outline: An underscore in a name
      Then `(shown '<language> "max#size + 1")` returns `<result>`

      Examples:
        | language | result         |
        | c        | "max_size + 1" |
        | pascal   | "max_size + 1" |
        | fortran  | "max_size + 1" |
        | nil      | "max#size + 1" |

  Rule: C is read with C's operators and precedences

    Scenario Outline: A caret is exclusive or, and one equals sign assigns
      Given I evaluate `(calc-set-language 'c)`
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text        | formula               |
        | "1 ^ 2"     | (calcFunc-xor 1 2)    |
        | "1 = 2"     | (calcFunc-assign 1 2) |
        | "1 == 2"    | (calcFunc-eq 1 2)     |
        | "1 != 2"    | (calcFunc-neq 1 2)    |
        | "1 % 2"     | (% 1 2)               |
        | "!1"        | (calcFunc-lnot 1)     |
        | "1 ? 2 : 3" | (calcFunc-if 1 2 3)   |

      @observed
      Examples:
        | text     | formula                       |
        | "1 & 2"  | (calcFunc-and 1 2)            |
        | "1 \| 2" | (calcFunc-or 1 2)             |
        | "~1"     | (calcFunc-not 1)              |
        | "1 << 2" | (calcFunc-lsh 1 2)            |
        | "1 >> 2" | (calcFunc-rsh 1 2)            |
        | "1 := 2" | (calcFunc-assign 1 2)         |
        | "+1"     | 1                             |
        | "1 ** 2" | (error 2 "Syntax error")      |
        | "1!"     | (error 1 "Syntax error")      |
        | "~= 1"   | (error 0 "Expected a number") |

    Scenario Outline: Operators group as a C compiler groups them
      Given I evaluate `(calc-set-language 'c)`
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text            | formula                                   |
        | "1 / 2 * 3"     | (* (/ 1 2) 3)                             |
        | "1 * 2 * 3"     | (* (* 1 2) 3)                             |
        | "1 ^ 2 + 3"     | (calcFunc-xor 1 (+ 2 3))                  |
        | "1 ^ 2 == 3"    | (calcFunc-xor 1 (calcFunc-eq 2 3))        |
        | "1 == 2 < 3"    | (calcFunc-eq 1 (calcFunc-lt 2 3))         |
        | "1 \|\| 2 && 3" | (calcFunc-lor 1 (calcFunc-land 2 3))      |
        | "1 = 2 = 3"     | (calcFunc-assign 1 (calcFunc-assign 2 3)) |

      @observed
      Examples:
        | text             | formula                                             |
        | "1 << 2 + 3"     | (calcFunc-lsh 1 (+ 2 3))                            |
        | "1 \| 2 ^ 3 & 4" | (calcFunc-or 1 (calcFunc-xor 2 (calcFunc-and 3 4))) |
        | "1 ^ 2 ^ 3"      | (calcFunc-xor 1 (calcFunc-xor 2 3))                 |
        | "1 < 2 < 3"      | (calcFunc-in 2 (intv 0 1 3))                        |
        | "1 < 2 == 3"     | (error 9 "Syntax error")                            |

    @observed
    Scenario Outline: A product needs its sign in all three
      Given I evaluate `(calc-set-language '<language>)`
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | language | text       | formula                  |
        | c        | "2 3"      | (error 2 "Syntax error") |
        | c        | "2(3)"     | (error 1 "Syntax error") |
        | c        | "[2 3, 4]" | (vec 2 3 4)              |
        | pascal   | "2 3"      | (error 2 "Syntax error") |
        | pascal   | "2(3)"     | (error 1 "Syntax error") |
        | pascal   | "[2 3, 4]" | (vec 2 3 4)              |
        | fortran  | "2 3"      | (error 2 "Syntax error") |
        | fortran  | "2(3)"     | (error 1 "Syntax error") |
        | fortran  | "[2 3, 4]" | (vec 2 3 4)              |

  Rule: C and Pascal read square brackets after a variable as a subscript

    Scenario Outline: Each pair of brackets is one subscript
      Given I evaluate `(calc-set-language '<language>)`
      Then `(math-read-expr <text>)` returns `` <formula> ``

      Examples:
        | language | text       | formula                                               |
        | c        | "a[1]"     | (calcFunc-subscr (var a var-a) 1)                     |
        | c        | "a[1][2]"  | (calcFunc-subscr (calcFunc-subscr (var a var-a) 1) 2) |
        | c        | "a[1 + 2]" | (calcFunc-subscr (var a var-a) (+ 1 2))               |
        | pascal   | "a[1]"     | (calcFunc-subscr (var a var-a) 1)                     |
        | pascal   | "a[1][2]"  | (calcFunc-subscr (calcFunc-subscr (var a var-a) 1) 2) |
        | pascal   | "a[1 + 2]" | (calcFunc-subscr (var a var-a) (+ 1 2))               |

      @observed
      Examples:
        | language | text           | formula                                               |
        | c        | "a[1, 2]"      | (calcFunc-subscr (calcFunc-subscr (var a var-a) 1) 2) |
        | c        | "a[]"          | (error 2 "Expected a number")                         |
        | c        | "a[1"          | (error 3 "Expected `]'")                              |
        | c        | "f(1)[2]"      | (error 4 "Syntax error")                              |
        | c        | "[a[1 + 2] 3]" | (vec (calcFunc-subscr (var a var-a) (+ 1 2)) 3)       |
        | pascal   | "a[1, 2]"      | (calcFunc-subscr (calcFunc-subscr (var a var-a) 1) 2) |
        | pascal   | "a[]"          | (error 2 "Expected a number")                         |
        | pascal   | "a[1"          | (error 3 "Expected `]'")                              |
        | pascal   | "f(1)[2]"      | (error 4 "Syntax error")                              |
        | pascal   | "[a[1 + 2] 3]" | (vec (calcFunc-subscr (var a var-a) (+ 1 2)) 3)       |

  Rule: C reads braces as a vector, and FORTRAN slashes or square brackets

    Scenario Outline: A vector and a matrix in braces
      Given I evaluate `(calc-set-language 'c)`
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text               | formula                   |
        | "{1, 2}"           | (vec 1 2)                 |
        | "{{1, 2}, {3, 4}}" | (vec (vec 1 2) (vec 3 4)) |

    Scenario Outline: A vector between slashes, and a subscript as a call
      Given I evaluate `(calc-set-language 'fortran)`
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text           | formula                           |
        | "/1, 2, 3/"    | (vec 1 2 3)                       |
        | "[1, 2, 3]"    | (vec 1 2 3)                       |
        | "a(1)"         | (calcFunc-a 1)                    |
        | "subscr(a, 1)" | (calcFunc-subscr (var a var-a) 1) |

      @observed
      Examples:
        | text   | formula                  |
        | "a[1]" | (error 1 "Syntax error") |

    @observed
    Scenario Outline: A slash closes the vector only when no operand follows it
      Given I evaluate `(calc-set-language 'fortran)`
      Then `(math-read-expr <text>)` returns `` <formula> ``

      Examples:
        | text              | formula                           |
        | "/1/2/"           | (vec (/ 1 2))                     |
        | "/1, 2/ * 3"      | (* (vec 1 2) 3)                   |
        | "/1, 2/ + 3"      | (vec 1 (/ 2 3))                   |
        | "/1 2/"           | (vec 1 2)                         |
        | "f(/1/, 2)"       | (calcFunc-f (vec 1) 2)            |
        | "//1, 2/, /3, 4/" | (vec (vec 1 2) (vec 3 4))         |
        | "/1 + 2/"         | (vec (+ 1 2))                     |
        | "/1, 2]"          | (vec 1 2)                         |
        | "1/"              | (error 2 "Unmatched closing `/'") |
        | "[/1/, 2/"        | (error 8 "Unmatched closing `/'") |

  Rule: A leading 0 or 0x in C, and a dollar sign in Pascal, give the radix of an integer in a formula

    Scenario Outline: Octal and hexadecimal operands in C
      Given I evaluate `(calc-set-language 'c)`
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text       | formula  |
        | "010 + 10" | (+ 8 10) |
        | "0x1f + 1" | (+ 31 1) |
        | "0xFF"     | 255      |

      @observed
      Examples:
        | text   | formula                  |
        | "0X1F" | 31                       |
        | "09"   | (error 2 "Bad format")   |
        | "0x"   | (error 1 "Syntax error") |
        | "0x1g" | (error 3 "Syntax error") |

    Scenario Outline: Hexadecimal operands in Pascal
      Given I evaluate `(calc-set-language 'pascal)`
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text      | formula  |
        | "$1F + 1" | (+ 31 1) |
        | "$10"     | 16       |
        | "010"     | 10       |

      @observed
      Examples:
        | text   | formula                                     |
        | "$1g"  | (error 0 "$'s not allowed in this context") |
        | "0x1f" | (error 1 "Syntax error")                    |

    Scenario: In Pascal a dollar sign with no digit still stands for an argument
      Then `(calc-eval '("$ + $$ + $2" calc-language pascal) 'raw 10 20)` returns `32`

  Rule: Names are read as the language spells them

    Scenario Outline: C's names for constants and functions
      Given I evaluate `(calc-set-language 'c)`
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text      | formula             |
        | "M_PI"    | (var pi var-pi)     |
        | "M_E"     | (var e var-e)       |
        | "asin(1)" | (calcFunc-arcsin 1) |
        | "sin(1)"  | (calcFunc-sin 1)    |

      @observed
      Examples:
        | text           | formula                             |
        | "atan2(1, 2)"  | (calcFunc-arctan2 1 2)              |
        | "tgamma(1)"    | (calcFunc-gamma 1)                  |
        | "fmax(1, 2)"   | (calcFunc-max 1 2)                  |
        | "jn(1, 2)"     | (calcFunc-besJ 1 2)                 |
        | "j0(5)"        | (calcFunc-besJ 0 5)                 |
        | "j1(5)"        | (calcFunc-besJ 1 5)                 |
        | "y0(5)"        | (calcFunc-besY 0 5)                 |
        | "y1(5)"        | (calcFunc-besY 1 5)                 |
        | "fma(1, 2, 3)" | (calcFunc-add (calcFunc-mul 1 2) 3) |
        | "asin"         | (var asin var-asin)                 |
        | "M_PI(1)"      | (M-PI 1)                            |
        | "M#PI"         | (var pi var-pi)                     |
        | "pi"           | (var pi var-pi)                     |

    @observed
    Scenario Outline: FORTRAN's names for functions
      Given I evaluate `(calc-set-language 'fortran)`
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text       | formula             |
        | "log(1)"   | (calcFunc-ln 1)     |
        | "nint(1)"  | (calcFunc-round 1)  |
        | "conjg(1)" | (calcFunc-conj 1)   |
        | "real(1)"  | (calcFunc-re 1)     |
        | "acos(1)"  | (calcFunc-arccos 1) |

    Scenario Outline: An underscore in a name is read as a hash sign
      Given I evaluate `(calc-set-language '<language>)`
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | language | text       | formula                   |
        | c        | "max_size" | (var max\\#size max-size) |
        | pascal   | "max_size" | (var max\\#size max-size) |
        | fortran  | "max_size" | (var max\\#size max-size) |

      @observed
      Examples:
        | language | text             | formula                       |
        | c        | "my_function(1)" | (my-function 1)               |
        | c        | "x'"             | (error 1 "Syntax error")      |
        | c        | "_1"             | -1                            |
        | c        | "2 + _1"         | (error 4 "Expected a number") |
        | pascal   | "my_function(1)" | (my-function 1)               |
        | pascal   | "x'"             | (error 1 "Syntax error")      |
        | pascal   | "_1"             | -1                            |
        | pascal   | "2 + _1"         | (error 4 "Expected a number") |
        | fortran  | "my_function(1)" | (my-function 1)               |
        | fortran  | "x'"             | (error 1 "Syntax error")      |
        | fortran  | "_1"             | -1                            |
        | fortran  | "2 + _1"         | (error 4 "Expected a number") |

  Rule: Pascal and FORTRAN read operators of their own

    @observed
    Scenario Outline: Pascal's operators are words
      Given I evaluate `(calc-set-language 'pascal)`
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text           | formula                            |
        | "1 mod 2"      | (% 1 2)                            |
        | "1 div 2"      | (calcFunc-idiv 1 2)                |
        | "1 <> 2"       | (calcFunc-neq 1 2)                 |
        | "1 = 2"        | (calcFunc-eq 1 2)                  |
        | "1 := 2"       | (calcFunc-assign 1 2)              |
        | "not 1"        | (calcFunc-lnot 1)                  |
        | "1 or 2 and 3" | (calcFunc-or 1 (calcFunc-and 2 3)) |
        | "1 shl 2 * 3"  | (calcFunc-lsh 1 (* 2 3))           |
        | "1 in 2 < 3"   | (calcFunc-lt (calcFunc-in 1 2) 3)  |
        | "-1 * 2"       | (neg (* 1 2))                      |
        | "mod(1, 2)"    | (calcFunc-mod 1 2)                 |
        | "1 ^ 2"        | (error 2 "Syntax error")           |

    @observed
    Scenario Outline: FORTRAN's relations stand between periods, in either case
      Given I evaluate `(calc-set-language 'fortran)`
      Then `(math-read-expr <text>)` returns `<formula>`

      Examples:
        | text               | formula                              |
        | "1 ** 2 ** 3"      | (^ 1 (^ 2 3))                        |
        | "1 .LT. 2"         | (calcFunc-lt 1 2)                    |
        | "1 .ge. 2"         | (calcFunc-geq 1 2)                   |
        | ".NOT. 1 .EQ. 2"   | (calcFunc-lnot (calcFunc-eq 1 2))    |
        | "1 .OR. 2 .AND. 3" | (calcFunc-lor 1 (calcFunc-land 2 3)) |
        | "1 = 2"            | (calcFunc-assign 1 2)                |
        | "1 < 2"            | (error 2 "Syntax error")             |
        | "1.LT.2"           | (error 2 "Syntax error")             |

  Rule: With an option that is not zero, Pascal and FORTRAN turn what is entered to lower case

    Scenario Outline: Capitals are kept only without an option
      Given I evaluate `(calc-set-language '<language> <option>)`
      Then `(math-read-exprs "Foo(X)")` returns `(<formula>)`

      Examples:
        | language | option | formula                      |
        | pascal   | nil    | (calcFunc-Foo (var X var-X)) |
        | pascal   | 1      | (calcFunc-foo (var x var-x)) |
        | pascal   | -1     | (calcFunc-foo (var x var-x)) |
        | fortran  | nil    | (calcFunc-Foo (var X var-X)) |
        | fortran  | 1      | (calcFunc-foo (var x var-x)) |
        | fortran  | -1     | (calcFunc-foo (var x var-x)) |

      @observed
      Examples:
        | language | option | formula                      |
        | fortran  | 0      | (calcFunc-Foo (var X var-X)) |
        | c        | 1      | (calcFunc-Foo (var X var-X)) |

    @observed
    Scenario: The reader of a single formula and the formatter leave the case alone
      Given I evaluate `(calc-set-language 'fortran 1)`
      Then `(math-read-expr "X")` returns `(var X var-X)`
      And `(math-format-value '(var x var-x))` returns `"x"`
