@needs:calc
Feature: C, FORTRAN and Pascal Modes
  Manual: (calc) C FORTRAN Pascal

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
