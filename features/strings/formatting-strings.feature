Feature: Formatting Strings
  Manual: (elisp) Formatting Strings

  Rule: format copies its text, and replaces each specification by the next argument

    Scenario: The arguments are used in order
      Then `(list (format "a%sb%sc" 1 2) (format "plain") (format ""))` returns `("a1b2c" "plain" "")`

    Scenario: Extra arguments are ignored, and too few are an error
      Then `(format "%s" 1 2)` returns `"1"`
      And `(format "%s %s" 1)` signals an error

    Scenario: A doubled percent sign uses no argument
      Then `(format "%%%d%%" 5)` returns `"%5%"`

    Scenario: Specifications inside an argument are left alone
      Then `(format "%s %s" "%s" "x")` returns `"%s x"`

    Scenario: An unknown specification is an error
      Then `(format "%y" 1)` signals an error
      And `(format "%E" 1.0)` signals an error

    @observed
    Scenario: The errors have fixed messages
      Then `(format "%y" 1)` signals `(error "Invalid format operation %y")`
      And `(format "%s")` signals `(error "Not enough arguments for format string")`
      And `(format "a%")` signals `(error "Format string ends in middle of format specifier")`

  Rule: In format, %s prints without quoting and %S prints with it

    Scenario: A string loses or keeps its quotes
      Then `(list (format "%s" "a\"b") (format "%S" "a\"b"))` returns `("a\"b" "\"a\\\"b\"")`

    Scenario: The choice reaches into lists and symbols
      Then `(list (format "%s" '("a" [b\ c] 1.0)) (format "%S" '("a" [b\ c] 1.0)))` returns `("(a [b c] 1.0)" "(\"a\" [b\\ c] 1.0)")`

    Scenario: nil and characters print as the objects they are
      Then `(format "%s %s %S" nil ?a ?a)` returns `"nil 97 97"`

  Rule: In format, %d, %o, %x and %X write an integer in base ten, eight and sixteen

    Scenario: The letter chooses the base and the case
      Then `(format "%d %o %x %X %d" 255 255 255 255 -255)` returns `"255 377 ff FF -255"`

    Scenario: A bignum is written in full
      Then `(format "%d %x %o" 100000000000000000000 100000000000000000000 100000000000000000000)` returns `"100000000000000000000 56bc75e2d63100000 12657072742654304000000"`

    Scenario: A float loses its fraction
      Then `(format "%d %d %x %o %d" 2.9 -2.9 255.9 8.5 1e20)` returns `"2 -2 ff 10 100000000000000000000"`

    Scenario: What is no number is an error
      Then `(format "%d" "1")` signals an error
      And `(format "%x" nil)` signals an error

    @observed
    Scenario: A negative number has a minus sign in every base
      Then `(format "%x %o %#x" -255 -8 -255)` returns `"-ff -10 -0xff"`

    @observed
    Scenario: The letter i means the same as d
      Then `(format "%i" 12)` returns `"12"`

    @observed
    Scenario: Infinity is written as a word in base ten only
      Then `(format "%d %d" 1.0e+INF -1.0e+INF)` returns `"inf -inf"`
      And `(format "%x" 1.0e+INF)` signals `(overflow-error)`

  Rule: In format, %c writes the character with a code

    Scenario: Any character can be written
      Then `(format "%c%c%c" ?a ?é #x1f600)` returns `"aé😀"`

    Scenario: A float or a negative number is an error
      Then `(format "%c" 97.0)` signals an error
      And `(format "%c" -1)` signals an error

  Rule: In format, %f and %e write a float with a point and with an exponent

    Scenario: The precision is the number of digits after the point
      Then `(format "%.2f %.2e %.0f %.0e" 1234.567 1234.567 1234.567 1234.567)` returns `"1234.57 1.23e+03 1235 1e+03"`

    @observed
    Scenario: Without a precision there are six, and two in the exponent
      Then `(format "%f %e %e %e" 1.5 1.5 0.0 1e-100)` returns `"1.500000 1.500000e+00 0.000000e+00 1.000000e-100"`

    @observed
    Scenario: An integer is written as a float
      Then `(format "%f %.1e" 3 -300)` returns `"3.000000 -3.0e+02"`

    @observed
    Scenario: The exact binary value is rounded, a tie to the even digit
      Then `(format "%.0f %.0f %.0f %.2f %.2f %.1e" 0.5 1.5 2.5 0.125 2.675 9.99)` returns `"0 2 2 0.12 2.67 1.0e+01"`

    @observed
    Scenario: A large float is written in all its digits
      Then `(format "%.0f %.20f" 1e23 0.1)` returns `"99999999999999991611392 0.10000000000000000555"`

    @observed
    Scenario: Infinity, NaN and negative zero keep their signs
      Then `(format "%f %e %g %.1f" 1.0e+INF -1.0e+INF 0.0e+NaN -0.0)` returns `"inf -inf nan -0.0"`

    Scenario: A string is an error here too
      Then `(format "%f" "1.0")` signals an error

  Rule: In format, %g uses an exponent when that is below -4 or reaches the precision, and drops trailing zeros

    Scenario: The notation changes at both bounds
      Then `(format "%g %g %g %g" 0.0001 0.00001 100000.0 1000000.0)` returns `"0.0001 1e-05 100000 1e+06"`

    Scenario: Trailing zeros and a bare point are dropped
      Then `(format "%g %g %g" 1.5 2.0 100.0)` returns `"1.5 2 100"`

    Scenario: The precision counts significant digits, and zero means one
      Then `(format "%.3g %.3g %.3g %.0g" 3.14159 0.00123456 1234.0 27.0)` returns `"3.14 0.00123 1.23e+03 3e+01"`

    @erratum
    Scenario: No precision means six digits
      Manual says: An unspecified precision of %g is treated as 1, although the same node gives 6 as its default.
      Emacs does: It writes 3.14159265 as `"3.14159"`.

      Then `(format "%g" 3.14159265)` returns `"3.14159"`

  Rule: A field number makes format use the argument with that number

    Scenario: Arguments can be reordered, repeated and skipped
      Then `(format "%3$s %1$s %% %1$d" 1 2 3)` returns `"3 1 % 1"`

    Scenario: Flags and width follow the field number
      Then `(format "%2$-3s|%1$03d" 7 "a")` returns `"a  |007"`

    Scenario: A number past the last argument is an error
      Then `(format "%2$s" 1)` signals an error

  Rule: The flags + and space make format mark a number that is not negative

    Scenario: A plus sign goes before zero too
      Then `(format "%+d %+d %+d %+.1f %+g %+.0e" 5 0 -5 1.5 1.5 2.0)` returns `"+5 +0 -5 +1.5 +1.5 +2e+00"`

    Scenario: A space takes the place of the sign, and plus beats it
      Then `(format "[% d][% d][%+ d][% +d][% .1f]" 5 -5 5 5 1.5)` returns `"[ 5][-5][+5][+5][ 1.5]"`

    Scenario: Text is not marked at all
      Then `(format "%+s% s%+c" 5 5 ?a)` returns `"55a"`

    @erratum
    Scenario: Octal and hexadecimal numbers are marked too
      Manual says: These flags are ignored except for %d, %e, %f and %g.
      Emacs does: It writes `"+ff +10"` for %+x and %+o.

      Then `(format "%+x %+o" 255 8)` returns `"+ff +10"`

  Rule: The flag # makes format use an alternate form

    Scenario: Octal and hexadecimal get a prefix, except for zero
      Then `(format "%#o %#x %#X %#x %#o" 8 255 255 0 0)` returns `"010 0xff 0XFF 0 0"`

    Scenario: The point stays at precision zero
      Then `(format "%#.0f %#.0e" 3.0 3.0)` returns `"3. 3.e+00"`

    Scenario: With %g the trailing zeros stay
      Then `(format "%#g %#.1g" 1.5 3.0)` returns `"1.50000 3."`

  Rule: A width makes format pad on the left, or with the flag - on the right

    Scenario: Numbers, text and characters are all padded
      Then `(format "%4d|%4s|%4S|%3c|%6.1f" -5 "a" "a" ?a 1.5)` returns `"  -5|   a| \"a\"|  a|   1.5"`

    Scenario: The minus flag moves the padding
      Then `(format "%-4d|%-4s|%-3c|" 5 "a" ?a)` returns `"5   |a   |a  |"`

    Scenario: A narrow width cuts nothing
      Then `(format "%2d|%2s|%3s" 12345 "abcd" "abc")` returns `"12345|abcd|abc"`

    Scenario: An accented letter counts as one
      Then `(format "%3s" "é")` returns `"  é"`

    @erratum
    Scenario: A wide character counts for two
      Manual says: Padding is added when the text has fewer characters than the width.
      Emacs does: It counts columns, and gives `"日本"` for two wide characters in a width of 4.

      Then `(format "%4s" "日本")` returns `"日本"`

  Rule: The flag 0 makes format pad numbers with zeros

    Scenario: The zeros go between the sign and the digits
      Then `(format "%05d %05d %+05d %06.1f %#06x" 42 -42 42 -1.5 255)` returns `"00042 -0042 +0042 -001.5 0x00ff"`

    Scenario: Text is still padded with spaces
      Then `(format "%03s|%03S|%03c" "a" 1 ?a)` returns `"  a|  1|  a"`

    Scenario: The minus flag switches it off
      Then `(format "%-05d|%0-5d|" 42 42)` returns `"42   |42   |"`

  Rule: A precision makes format cut text, and give an integer a least number of digits

    Scenario: Only the first characters of the text are kept
      Then `(format "%.2s|%.2S|%.5s|%.0s|%.2s" "éèêë" "abc" "ab" "ab" 12345)` returns `"éè|\"a|ab||12"`

    Scenario: Text is cut before it is padded
      Then `(format "%4.2s|%-4.2s|" "abc" "abc")` returns `"  ab|ab  |"`

    @observed
    Scenario: An integer is filled with zeros, and the flag 0 is ignored
      Then `(format "%.3d|%.1d|%05.3d|%.3x|%.0d|" -5 123 5 10 0)` returns `"-005|123|  005|00a||"`

  Rule: format copies the text properties of its format string and of string arguments

    Scenario: Literal text keeps its properties at its new place
      Then `(format #("%s-b" 3 4 (p 1)) "xyz")` returns `#("xyz-b" 4 5 (p 1))`

    Scenario: The properties of a specification cover what replaces it
      Then `(format #("a%db" 1 3 (p 1)) 123)` returns `#("a123b" 1 4 (p 1))`

    Scenario: The properties of an argument win over those of %s
      Then `(format #("%s" 0 2 (p 1 q 1)) #("xy" 0 1 (p 2)))` returns `#("xy" 0 1 (q 1 p 2) 1 2 (q 1 p 1))`

    Scenario: Padding in front moves the properties of an argument
      Then `(format "%3s" #("x" 0 1 (p 2)))` returns `#("  x" 2 3 (p 2))`

  Rule: format-message is format, with the grave accents and apostrophes of the format string as text-quoting-style says

    Scenario: The style curve gives curved quotes
      Then `` (let ((text-quoting-style 'curve)) (format-message "`%d' it's" 1)) `` returns `"‘1’ it’s"`

    Scenario: The other styles give ASCII quotes
      Then `` (list (let ((text-quoting-style 'straight)) (format-message "`a'")) (let ((text-quoting-style 'grave)) (format-message "`a'"))) `` returns `` ("'a'" "`a'") ``

    Scenario: Arguments and plain format are not converted
      Then `` (let ((text-quoting-style 'curve)) (list (format-message "%s" "`a'") (format "`a'"))) `` returns `` ("`a'" "`a'") ``
