Feature: Text Comparison
  Manual: (elisp) Text Comparison

  Rule: char-equal compares two characters, and ignores case when case-fold-search is set

    Scenario: With the variable set the two cases are equal
      Then `(let ((case-fold-search t)) (list (char-equal ?a ?A) (char-equal ?É ?é) (char-equal ?a ?b) (char-equal ?@ 96)))` returns `(t t nil nil)`

    Scenario: With the variable nil they are not
      Then `(let ((case-fold-search nil)) (list (char-equal ?a ?A) (char-equal ?a ?a)))` returns `(nil t)`

    @observed
    Scenario: A string is the wrong type
      Then `(char-equal "a" ?a)` signals `(wrong-type-argument characterp "a")`

  Rule: string-equal, also called string=, tells whether two strings have the same characters

    Scenario: A difference anywhere or in length counts
      Then `(list (string-equal "ab" (string ?a ?b)) (string-equal "ab" "ac") (string-equal "ab" "abc") (string= "" "") (string= "a" "b"))` returns `(t nil nil t nil)`

    Scenario: Case counts whatever case-fold-search says
      Then `(let ((case-fold-search t)) (string-equal "a" "A"))` returns `nil`

    Scenario: A symbol stands for its name
      Then `(list (string-equal 'ab "ab") (string-equal "nil" nil) (string-equal "" nil))` returns `(t t nil)`

    Scenario: Properties are ignored, and accents are not normalized
      Then `(list (string-equal #("a" 0 1 (p 1)) "a") (string-equal "é" (string ?e #x301)))` returns `(t nil)`

    Scenario: Unibyte and multibyte strings are equal only in ASCII
      Then `(list (string-equal "a" (make-string 1 ?a t)) (string-equal "\351" "é") (string-equal "\303\251" "é") (string-equal "\351" (string #x3fffe9)))` returns `(t nil nil nil)`

    Scenario: Other objects are an error
      Then `(string-equal 1 1)` signals an error

  Rule: string-equal-ignore-case compares strings without regard to case

    @since:29
    Scenario: Letters beyond ASCII are folded too
      Then `(list (string-equal-ignore-case "aÉ" "Aé") (string-equal-ignore-case "a" "b") (string-equal-ignore-case "a" "Ab"))` returns `(t nil nil)`

    @since:29
    Scenario: It goes a character at a time, whatever case-fold-search says
      Then `(let ((case-fold-search nil)) (list (string-equal-ignore-case "a" "A") (string-equal-ignore-case "ß" "SS")))` returns `(t nil)`

  Rule: string-lessp, also called string<, orders strings by the codes of the first characters that differ

    Scenario: The first difference decides, and not the length
      Then `(list (string-lessp "ab" "ac") (string-lessp "ac" "ab") (string-lessp "az" "b") (string< "b" "az") (string< "10" "9"))` returns `(t nil t nil t)`

    Scenario: A prefix is less, and an equal string is not
      Then `(list (string-lessp "a" "ab") (string-lessp "ab" "a") (string-lessp "a" "a") (string-lessp "" "a") (string-lessp "" ""))` returns `(t nil nil t nil)`

    Scenario: Upper case comes before lower case, and ASCII before the rest
      Then `(list (string-lessp "Z" "a") (string-lessp "a" "B") (string-lessp "z" "é"))` returns `(t nil t)`

    Scenario: The order is that of code points and not of UTF-16
      Then `(list (string-lessp (string #xffff) "😀") (string-lessp "😀" (string #xffff)))` returns `(t nil)`

    Scenario: Symbols are compared by name
      Then `(list (string-lessp 'a 'b) (string-lessp "b" 'a))` returns `(t nil)`

    @erratum
    Scenario: A high byte is compared by its code with a multibyte character
      Manual says: A unibyte non-ASCII character is always less than a multibyte one.
      Emacs does: It returns `nil` for the byte 255 against é.

      Then `(string-lessp "\377" "é")` returns `nil`

  Rule: string-greaterp, also called string>, is string-lessp with the arguments exchanged

    Scenario: An equal string is not greater
      Then `(list (string-greaterp "b" "a") (string-greaterp "a" "b") (string-greaterp "a" "a") (string> "ab" 'a) (string> "a" "ab"))` returns `(t nil nil t nil)`
      And `(string-greaterp "a" "B")` returns `t`

  Rule: string-collate-lessp in the locale C or POSIX orders as string-lessp does

    Scenario: Upper case and punctuation go by their codes
      Then `(list (string-collate-lessp "B" "a" "C") (string-collate-lessp "a" "B" "POSIX") (string-collate-lessp "1 2" "11" "C") (string-collate-lessp "a" "a" "C"))` returns `(t nil t nil)`

    Scenario: The fourth argument converts to lower case first
      Then `(list (string-collate-lessp "a" "B" "C" t) (string-collate-lessp "B" "a" "C" t) (string-collate-lessp "_" "A" "C" t))` returns `(t nil t)`

  Rule: string-collate-equalp tells whether two strings collate alike in a locale

    Scenario: In the locale C they must have the same characters
      Then `(list (string-collate-equalp "ab" "ab" "C") (string-collate-equalp "ab" "aB" "C") (string-collate-equalp "a" "ab" "C"))` returns `(t nil nil)`

    Scenario: The fourth argument ignores the case
      Then `(list (string-collate-equalp "ab" "aB" "C" t) (string-collate-equalp "a" "B" "C" t))` returns `(t nil)`

  Rule: string-version-lessp compares runs of digits as numbers

    Scenario: A longer number is greater
      Then `(list (string-version-lessp "a9.png" "a10.png") (string-version-lessp "a10" "a9") (string-version-lessp "1.9" "1.10") (string-version-lessp "a9" "a9"))` returns `(t nil t nil)`

    Scenario: Letters are compared in the usual order
      Then `(list (string-version-lessp "a10" "b9") (string-version-lessp "b1" "a2") (string-version-lessp "a" "ab") (string-version-lessp "" "a"))` returns `(t nil t t)`

    Scenario: A number may have any length
      Then `(list (string-version-lessp "a99999999999999999998" "a99999999999999999999") (string-version-lessp "a100000000000000000000" "a9"))` returns `(t nil)`

    @observed
    Scenario: Leading zeros do not make a number greater
      Then `(list (string-version-lessp "a002" "a10") (string-version-lessp "a10" "a002"))` returns `(t nil)`

    @observed
    Scenario: A tilde comes before the end, and punctuation after letters
      Then `(list (string-version-lessp "1~rc" "1") (string-version-lessp "a-" "aa") (string-version-lessp 'a 'b))` returns `(t nil t)`

    @observed
    Scenario: An extension counts only when the rest is the same
      Then `(list (string-version-lessp "a.z" "ab.c") (string-version-lessp "a.z" "a.c"))` returns `(t nil)`

  Rule: string-prefix-p tells whether the second string begins with the first

    Scenario: The empty string and the whole string are prefixes
      Then `(mapcar (lambda (p) (not (string-prefix-p p "abc"))) '("" "ab" "abc" "bc" "abcd" "."))` returns `(nil nil nil t t t)`

    Scenario: The third argument ignores the case
      Then `(list (not (string-prefix-p "É" "éa" t)) (string-prefix-p "A" "ab"))` returns `(nil nil)`

  Rule: string-suffix-p tells whether the second string ends with the first

    Scenario: The empty string and the whole string are suffixes
      Then `(mapcar (lambda (p) (not (string-suffix-p p "abc"))) '("" "bc" "abc" "ab" "xabc" "."))` returns `(nil nil nil t t t)`

    Scenario: The third argument ignores the case of a suffix
      Then `(list (not (string-suffix-p "É" "aé" t)) (string-suffix-p "B" "ab"))` returns `(nil nil)`

  Rule: string-search gives the index of the first occurrence of one string in another

    Scenario: The first of several is found, and none gives nil
      Then `(list (string-search "b" "abab") (string-search "aab" "aaab") (string-search "c" "ab") (string-search "abc" "ab"))` returns `(1 1 nil nil)`

    Scenario: The index counts characters from the start of the string
      Then `(list (string-search "x" "é😀x") (string-search "b" "abab" 2) (string-search "b" "abab" 1) (string-search "a" "abab" 3))` returns `(2 3 1 nil)`

    Scenario: The text is literal, and case always counts
      Then `(let ((case-fold-search t)) (list (string-search "." "a.") (string-search "A" "aA") (string-search #("a" 0 1 (p 1)) "ba")))` returns `(1 1 1)`

    @observed
    Scenario: The empty string is found where the search starts
      Then `(list (string-search "" "ab") (string-search "" "ab" 2))` returns `(0 2)`

    @observed
    Scenario: A start outside the string is out of range
      Then `(string-search "a" "ab" 3)` signals `(args-out-of-range 3)`
      And `(string-search "a" "ab" -1)` signals `(args-out-of-range -1)`

  Rule: compare-strings gives t for equal parts, and otherwise a signed count of where they differ

    Scenario: The size is one more than the characters that agree
      Then `(list (compare-strings "abc" nil nil "abc" nil nil) (compare-strings "abc" nil nil "abd" nil nil) (compare-strings "b" nil nil "a" nil nil))` returns `(t -3 1)`

    Scenario: A part that ends first is less
      Then `(list (compare-strings "ab" nil nil "abc" nil nil) (compare-strings "abc" nil nil "ab" nil nil))` returns `(-3 3)`

    Scenario: The count starts where the parts start
      Then `(list (compare-strings "xxab" 2 nil "yac" 1 nil) (compare-strings "abx" 0 2 "yabz" 1 3))` returns `(-2 t)`

    Scenario: Ignoring case converts to upper case
      Then `(list (compare-strings "aé" nil nil "AÉ" nil nil t) (compare-strings "a" nil nil "_" nil nil t) (compare-strings "a" nil nil "_" nil nil))` returns `(t -1 1)`

    Scenario: A unibyte string equals its multibyte conversion
      Then `(list (compare-strings "\351" nil nil (string #x3fffe9) nil nil) (compare-strings "\351" nil nil "é" nil nil))` returns `(t 1)`

    @observed
    Scenario: An end past the string is its end, and a negative index counts back
      Then `(list (compare-strings "ab" 0 9 "ab" 0 nil) (compare-strings "xab" -2 nil "abx" 0 -1))` returns `(t t)`
      And `(compare-strings "ab" 3 nil "ab" nil nil)` signals `(args-out-of-range "ab" 3 nil)`

  Rule: string-distance counts the insertions, deletions and replacements between two strings

    Scenario: Each kind of change costs one
      Then `(list (string-distance "abc" "abc") (string-distance "abc" "axc") (string-distance "abc" "ac") (string-distance "bc" "abc") (string-distance "kitten" "sitting"))` returns `(0 1 1 1 3)`

    Scenario: An exchange costs two, and case counts
      Then `(list (string-distance "ab" "ba") (string-distance "a" "A") (string-distance "" "abc") (string-distance "ab" ""))` returns `(2 1 3 2)`

    Scenario: The third argument counts in bytes
      Then `(list (string-distance "€" "e") (string-distance "€" "e" t) (string-distance "é" "è" t))` returns `(1 3 1)`

  Rule: assoc-string finds the first element whose key, or which itself, has the same text

    Scenario: The first match is returned whole
      Then `(list (assoc-string "b" '(("a" . 1) ("b" . 2) ("b" . 3))) (assoc-string "c" '(("a" . 1))))` returns `(("b" . 2) nil)`

    Scenario: Symbols and strings match each other
      Then `(list (assoc-string 'a '(("a" . 1))) (assoc-string "a" '((a . 1))))` returns `(("a" . 1) (a . 1))`

    Scenario: An element may be a bare string or symbol
      Then `(list (assoc-string "b" '("a" "b")) (assoc-string "b" '(a b)))` returns `("b" b)`

    Scenario: The third argument ignores the case of a key
      Then `(list (assoc-string "É" '(("é" . 1)) t) (assoc-string "A" '(("a" . 1))))` returns `(("é" . 1) nil)`

    @observed
    Scenario: Elements of other types are passed over
      Then `(assoc-string "a" '(1 (2 . 3) ("a")))` returns `("a")`
