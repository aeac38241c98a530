Feature: String Conversion
  Manual: (elisp) String Conversion

  Rule: number-to-string, also called int-to-string, gives the printed form of a number

    Scenario: Integers of any size are written in full
      Then `(list (number-to-string 0) (number-to-string -42) (number-to-string 1000000000000000000000000) (int-to-string 7))` returns `("0" "-42" "1000000000000000000000000" "7")`

    Scenario: A whole float keeps its point
      Then `(list (number-to-string 1.0) (number-to-string -2.5) (number-to-string -0.0))` returns `("1.0" "-2.5" "-0.0")`

    @observed
    Scenario: A float has the fewest digits that read back
      Then `(mapcar #'number-to-string '(0.1 0.30000000000000004 1e14 1e15 1e21 0.0001 0.00001))` returns `("0.1" "0.30000000000000004" "100000000000000.0" "1e+15" "1e+21" "0.0001" "1e-05")`

    @observed
    Scenario: Infinity and NaN are written in read syntax
      Then `(mapcar #'number-to-string '(1.0e+INF -1.0e+INF 0.0e+NaN))` returns `("1.0e+INF" "-1.0e+INF" "0.0e+NaN")`

    @observed
    Scenario: A string is the wrong type
      Then `(number-to-string "1")` signals `(wrong-type-argument numberp "1")`

  Rule: string-to-number reads as much of a string as makes a number, and otherwise gives zero

    Scenario: Integers and floats are told apart
      Then `(mapcar #'string-to-number '("12" "-12" "+12" "12." "1.5" "-.5" "1e2" "123456789012345678901234567890"))` returns `(12 -12 12 12 1.5 -0.5 100.0 123456789012345678901234567890)`

    Scenario: Leading spaces and tabs are skipped, and the rest is ignored
      Then `(mapcar #'string-to-number '(" \t12" "12 34" "12abc" "1.5.5" "1e" "1,000" "1_0"))` returns `(12 12 12 1.5 1 1 1)`

    Scenario: What begins with no number gives zero
      Then `(mapcar #'string-to-number '("" "x1" "-" "." "- 1" "inf" "0x10" "#x10"))` returns `(0 0 0 0 0 0 0 0)`

    @observed
    Scenario: Infinity is read, and a newline is not skipped
      Then `(mapcar #'string-to-number '("1.0e+INF" "1e999" "-0.0" "\n1"))` returns `(1.0e+INF 1.0e+INF -0.0 0)`

  Rule: string-to-number reads integers in a base from 2 to 16

    Scenario: Digits above nine are letters of either case
      Then `(list (string-to-number "fF" 16) (string-to-number "-101" 2) (string-to-number "17" 8) (string-to-number "17" nil))` returns `(255 -5 15 17)`

    Scenario: A digit too large for the base ends the number
      Then `(list (string-to-number "102" 2) (string-to-number "9" 8))` returns `(2 0)`

    Scenario: Only base ten has floats
      Then `(list (string-to-number "1.5" 16) (string-to-number "1e2" 16) (string-to-number "1.5" 10))` returns `(1 482 1.5)`

    Scenario: A base outside that range is an error
      Then `(string-to-number "1" 17)` signals an error
      And `(string-to-number "1" 1)` signals an error

  Rule: char-to-string makes a string of one character

    Scenario: Any character gives one element
      Then `(list (char-to-string ?a) (char-to-string ?😀) (length (char-to-string 0)))` returns `("a" "😀" 1)`

    @observed
    Scenario: A string is the wrong type for char-to-string
      Then `(char-to-string "a")` signals `(wrong-type-argument characterp "a")`

  Rule: string-to-char gives the first character of a string, or zero for the empty string

    Scenario: Only the first character counts
      Then `(mapcar #'string-to-char '("abc" "😀a" "\351" ""))` returns `(97 128512 233 0)`
      And `(string-to-char "\0a")` returns `0`
