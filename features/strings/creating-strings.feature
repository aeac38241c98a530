Feature: Creating Strings
  Manual: (elisp) Creating Strings

  Rule: make-string repeats a character

    Scenario: The count may be zero, and the character any
      Then `(list (make-string 3 ?x) (make-string 0 ?x) (make-string 2 ?€))` returns `("xxx" "" "€€")`

    Scenario: ASCII gives a unibyte string unless the third argument says otherwise
      Then `(mapcar #'multibyte-string-p (list (make-string 2 ?x) (make-string 2 ?x t) (make-string 2 ?é)))` returns `(nil t t)`

    Scenario: A negative count is an error
      Then `(make-string -1 ?x)` signals an error

    @observed
    Scenario: The count and the character are checked
      Then `(make-string 1.0 ?x)` signals `(wrong-type-argument wholenump 1.0)`
      And `(make-string 1 "x")` signals `(wrong-type-argument characterp "x")`

  Rule: string makes a string of its arguments

    Scenario: Any number of characters are taken in order
      Then `(list (string) (string ?a) (string ?a ?é ?😀))` returns `("" "a" "aé😀")`

    @observed
    Scenario: A code from 128 to 255 makes it multibyte
      Then `(list (multibyte-string-p (string 127)) (multibyte-string-p (string 128)))` returns `(nil t)`

    @observed
    Scenario: What is no character is the wrong type
      Then `(string -1)` signals `(wrong-type-argument characterp -1)`

  Rule: substring copies from a start index up to just before an end index

    Scenario: The start is included and the end is not
      Then `(list (substring "hello" 1 3) (substring "hello" 0 5) (substring "hello" 2 2) (substring "hello" 5))` returns `("el" "hello" "" "")`

    Scenario: Negative indices count from the end
      Then `(list (substring "hello" -2) (substring "hello" 1 -1) (substring "hello" -5 -4) (substring "hello" -3 nil))` returns `("lo" "ell" "h" "llo")`

    Scenario: Indices count characters and not bytes
      Then `(substring "é😀€x" 1 3)` returns `"😀€"`

    Scenario: The whole string is a fresh copy
      Given `s` is `(string ?a ?b)`
      Then `(list (substring s) (eq s (substring s)) (eq s (substring s 0 2)))` returns `("ab" nil nil)`

    Scenario: Changing the part leaves the original alone
      Given `s` is `(string ?a ?b)`
      When I evaluate `(aset (substring s 0 1) 0 ?x)`
      Then `s` returns `"ab"`

    Scenario: Properties come along with their characters
      Then `(substring #("abcd" 1 3 (p 1)) 2)` returns `#("cd" 0 1 (p 1))`

    Scenario: A vector gives a vector of the same elements
      Given `v` is `(vector 'a (list 1) 'c)`
      Then `(list (substring v 1) (substring v 0 -2) (eq (aref v 1) (aref (substring v 1) 0)))` returns `([(1) c] [a] t)`

  Rule: substring signals for indices that are no integers, out of range or out of order

    Scenario: An index is not clamped to the string
      Then `(substring "abc" 0 4)` signals `args-out-of-range`
      And `(substring "abc" 4)` signals `args-out-of-range`
      And `(substring "abc" -4)` signals `args-out-of-range`

    Scenario: Reversed indices are not swapped
      Then `(substring "abc" 2 1)` signals `args-out-of-range`

    Scenario: A float index is the wrong type
      Then `(substring "abc" 1.0)` signals `wrong-type-argument`
      And `(substring "abc" 0 'a)` signals `wrong-type-argument`

    @observed
    Scenario: The error holds the indices as given
      Then `(substring "abc" -1 1)` signals `(args-out-of-range "abc" -1 1)`
      And `(substring '(1 2) 0)` signals `(wrong-type-argument arrayp (1 2))`

  Rule: substring-no-properties is substring without the text properties

    Scenario: The indices work the same way, and nil is the start
      Then `(list (substring-no-properties "hello" 1 -1) (substring-no-properties "hello" nil 2) (substring-no-properties "hello"))` returns `("ell" "he" "hello")`

    Scenario: The copy loses the properties and the original keeps them
      Given `s` is `(copy-sequence #("ab" 0 2 (p 1)))`
      Then `(list (text-properties-at 0 (substring-no-properties s)) (text-properties-at 0 s))` returns `(nil (p 1))`

  Rule: concat joins strings, and lists and vectors of characters, into a string

    Scenario: The kinds of sequence can be mixed
      Then `(concat "a" '(?b ?é) nil [?d] "")` returns `"abéd"`

    Scenario: No argument gives the empty string
      Then `(list (concat) (concat nil) (concat []))` returns `("" "" "")`

    Scenario: Each part keeps its own properties
      Then `(concat #("a" 0 1 (p 1)) "b" #("c" 0 1 (q 2)))` returns `#("abc" 0 1 (p 1) 2 3 (q 2))`

    Scenario: The arguments are not changed
      Given `s` is `(string ?a)`
      Then `(list (concat s s) s)` returns `("aa" "a")`

    @observed
    Scenario: Numbers and symbols are not turned into text
      Then `(concat "a" 1)` signals `(wrong-type-argument sequencep 1)`
      And `(concat 'a)` signals `(wrong-type-argument sequencep a)`
      And `(concat '("a"))` signals `(wrong-type-argument characterp "a")`
      And `(concat '(?a . ?b))` signals `(wrong-type-argument listp 98)`

  Rule: split-string cuts a string at each match of a regexp

    Scenario: The separator is a regexp and not plain text
      Then `(list (split-string "a1b22c" "[0-9]+") (split-string "a.b" "."))` returns `(("a" "b" "c") ("" "" "" ""))`

    Scenario: Empty pieces are kept at the ends and between matches
      Then `(split-string ",a,,b," ",")` returns `("" "a" "" "b" "")`

    Scenario: The third argument drops the empty pieces
      Then `(split-string ",a,,b," "," t)` returns `("a" "b")`

    Scenario: A string without a match is one piece
      Then `(list (split-string "ab" ",") (split-string "" ",") (split-string "" "," t))` returns `(("ab") ("") nil)`

    Scenario: An empty match cuts too, but not again at the end
      Then `(list (split-string "xbbby" "b*") (split-string "bbxybb" "b*") (split-string "" ""))` returns `(("" "x" "" "y" "") ("" "" "x" "y" "") (""))`

    Scenario: The empty regexp gives the single characters
      Then `(list (split-string "abc" "" t) (split-string "bbb" "\\|b+" t))` returns `(("a" "b" "c") ("b" "b" "b"))`

    @observed
    Scenario: Case is ignored as case-fold-search says
      Then `(list (split-string "aXb" "x") (let ((case-fold-search nil)) (split-string "aXb" "x")))` returns `(("a" "b") ("aXb"))`

  Rule: split-string without separators uses split-string-default-separators, and drops empty pieces

    Scenario: Any run of white space separates
      Then `(list (split-string " a\t\nb\f\r\vc ") (split-string "  ") (split-string "a b "  nil nil))` returns `(("a" "b" "c") nil ("a" "b"))`

    Scenario: The same regexp given explicitly keeps the empty pieces
      Then `(split-string " a b " split-string-default-separators)` returns `("" "a" "b" "")`

    Scenario: Binding the variable changes the default
      Then `(let ((split-string-default-separators ",")) (split-string "a b,,c"))` returns `("a b" "c")`

    Scenario: The usual value lists six characters
      Then `(append split-string-default-separators nil)` returns `(91 32 12 9 10 13 11 93 43)`

  Rule: split-string trims each piece by its fourth argument

    Scenario: Both ends are trimmed, and the middle is not
      Then `(split-string " a b , c " "," nil " +")` returns `("a b" "c")`

    Scenario: A piece that is trimmed away counts as empty
      Then `(list (split-string "a, ,b" "," t " +") (split-string "a, ,b" "," nil " +"))` returns `(("a" "b") ("a" "" "b"))`

  Rule: string-trim-left, string-trim-right and string-trim remove matching text from the ends

    Scenario: Each works on its own side
      Then `(list (string-trim-left " \t\na b ") (string-trim-right " a b\r\n ") (string-trim " a b\n") (string-trim " \n"))` returns `("a b " " a b" "a b" "")`

    Scenario: Form feeds and no-break spaces are not trimmed by default
      Then `(append (string-trim (string 12 ?a 160)) nil)` returns `(12 97 160)`

    Scenario: A regexp is removed once, and only at its end
      Then `(list (string-trim-left "xxax" "x") (string-trim-right "xaxx" "x") (string-trim-left "ax" "x"))` returns `("xax" "xax" "ax")`

    Scenario: Every alternative of the regexp is tied to the end
      Then `(list (string-trim-left "ayb" "x\\|y") (string-trim-right "axb" "x\\|y") (string-trim-right "axy" "x\\|y"))` returns `("ayb" "axb" "ax")`

    Scenario: string-trim takes a regexp for each side
      Then `(list (string-trim "xyaxy" "x" "y") (string-trim "xax " "x") (string-trim " xax" nil "x"))` returns `("yax" "ax" "xa")`

  Rule: string-clean-whitespace makes each stretch of white space one space, and removes it at the ends

    Scenario: Tabs and newlines become a space too
      Then `(list (string-clean-whitespace "  a \t b\n\nc\td\r\n") (string-clean-whitespace " "))` returns `("a b c d" "")`
      And `(string-clean-whitespace "a\tb")` returns `"a b"`

  Rule: string-pad lengthens a string with a padding character

    Scenario: Spaces go at the end by default
      Given I evaluate `(require 'subr-x)`
      Then `(string-pad "ab" 4)` returns `"ab  "`

    Scenario: The character and the side can be chosen
      Given I evaluate `(require 'subr-x)`
      Then `(list (string-pad "ab" 4 ?*) (string-pad "ab" 4 ?0 t) (string-pad "ab" 3 nil t))` returns `("ab**" "00ab" " ab")`

    Scenario: Length counts characters, and a long string is not cut
      Given I evaluate `(require 'subr-x)`
      Then `(list (string-pad "日本" 3) (string-pad "abc" 2) (string-pad "abc" 3))` returns `("日本 " "abc" "abc")`

    @observed
    Scenario: A negative length is the wrong type
      Given I evaluate `(require 'subr-x)`
      Then `(string-pad "a" -1)` signals `(wrong-type-argument natnump -1)`

  Rule: string-chop-newline removes a final newline

    Scenario: Only one newline goes, and only from the end
      Given I evaluate `(require 'subr-x)`
      Then `(mapcar #'string-chop-newline '("a\n" "a\n\n" "\na" "a\r\n" ""))` returns `("a" "a\n" "\na" "a\r" "")`
      And `(string-chop-newline "a ")` returns `"a "`

  Rule: string-limit keeps at most so many characters

    Scenario: The first characters are kept, or the last
      Given I evaluate `(require 'subr-x)`
      Then `(list (string-limit "aé€d" 3) (string-limit "aé€d" 3 t) (string-limit "abc" 0))` returns `("aé€" "é€d" "")`

    Scenario: A short string is returned as it is
      Given I evaluate `(require 'subr-x)`
      And `s` is `(string ?a ?b)`
      Then `(list (eq s (string-limit s 3)) (string-limit s 3 t))` returns `(t "ab")`

    Scenario: With a coding system it counts bytes, and splits no character
      Given I evaluate `(require 'subr-x)`
      Then `(list (string-limit "aé€" 5 nil 'utf-8) (string-limit "aé€" 4 t 'utf-8) (string-limit "aé" 5 nil 'latin-1))` returns `("a\303\251" "\342\202\254" "a\351")`

    @erratum
    Scenario: The result may have as many bytes as the limit
      Manual says: With a coding system the result is shorter than the limit.
      Emacs does: With the limit 3 the length of the result can be `3`.

      Given I evaluate `(require 'subr-x)`
      Then `(length (string-limit "aé€" 3 nil 'utf-8))` returns `3`

    @observed @since:30
    Scenario: A signature counts towards the limit
      Given I evaluate `(require 'subr-x)`
      Then `(string-limit "abc" 4 nil 'utf-8-with-signature)` returns `"\357\273\277a"`

  Rule: string-fill breaks lines at white space to fit a width

    Scenario: A line may be exactly as wide as asked
      Given I evaluate `(require 'subr-x)`
      Then `(list (string-fill "aa bb cc dd" 5) (string-fill "aa bb cc" 4))` returns `("aa bb\ncc dd" "aa\nbb\ncc")`

    Scenario: A word wider than the lines is not broken
      Given I evaluate `(require 'subr-x)`
      Then `(string-fill "a bbbbbb c" 3)` returns `"a\nbbbbbb\nc"`

    @observed
    Scenario: Short lines are joined within a paragraph
      Given I evaluate `(require 'subr-x)`
      Then `(string-fill "  a\nb   c\n\nd\ne\n" 20)` returns `"  a b c\n\nd e\n"`

    @observed
    Scenario: A sentence ends in two spaces, and a period with one ends no line
      Given I evaluate `(require 'subr-x)`
      Then `(list (string-fill "a.\nb" 20) (string-fill "aa. bb cc" 3))` returns `("a.  b" "aa. bb\ncc")`

  Rule: string-lines splits a string at its newlines

    Scenario: Empty lines are kept unless the second argument is given
      Then `(list (string-lines "a\n\nb") (string-lines "a\n\nb" t))` returns `(("a" "" "b") ("a" "b"))`

    Scenario: A carriage return stays in its line
      Then `(string-lines "a\r\nb")` returns `("a\r" "b")`

    @since:29
    Scenario: The third argument keeps the newlines
      Then `(list (string-lines "a\n\nb" nil t) (string-lines "a\n\nb\n" t t))` returns `(("a\n" "\n" "b") ("a\n" "b\n"))`

    @observed @since:29
    Scenario: A final newline starts no further line
      Then `(list (string-lines "a\n") (string-lines "\n"))` returns `(("a") (""))`

    @observed
    Scenario: The empty string is one empty line
      Then `(list (string-lines "") (string-lines "" t))` returns `(("") nil)`

  @observed
  Rule: string-join puts a separator between strings, and none by default

    Scenario: The separator stands only between the parts
      Given I evaluate `(require 'subr-x)`
      Then `(string-join '("a" "" "b") ", ")` returns `"a, , b"`
      And `(string-join '("a" "b"))` returns `"ab"`
