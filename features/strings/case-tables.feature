Feature: Case Tables
  Manual: (elisp) Case Tables

  Rule: case-table-p accepts a char-table of the subtype case-table

    Scenario: Other char-tables and other objects are rejected
      Then `(list (not (case-table-p (make-char-table 'case-table))) (not (case-table-p (standard-case-table))) (case-table-p (make-char-table 'other)) (case-table-p [1]))` returns `(nil nil nil nil)`

    @observed
    Scenario: A table is invalid after set-char-table-extra-slot gives it equivalences alone
      Given `table` is `(make-char-table 'case-table)`
      When I evaluate `(set-char-table-extra-slot table 2 (make-char-table 'case-table))`
      Then `(case-table-p table)` returns `nil`
      And `(set-case-table 1)` signals `(wrong-type-argument case-table-p 1)`

  Rule: standard-case-table maps to lower case, and char-table-extra-slot gives its three related tables

    Scenario: The table itself gives the lower case
      Then `(mapcar (lambda (c) (aref (standard-case-table) c)) '(?A ?a ?É))` returns `(97 97 233)`

    Scenario: The first extra slot gives the upper case
      Then `(mapcar (lambda (c) (aref (char-table-extra-slot (standard-case-table) 0) c)) '(?A ?a ?é))` returns `(65 65 201)`

    Scenario: The second gives one character for both cases
      Given `canonical` is `(char-table-extra-slot (standard-case-table) 1)`
      Then `(list (eq (aref canonical ?a) (aref canonical ?A)) (eq (aref canonical ?a) (aref canonical ?b)))` returns `(t nil)`

    Scenario: The third leads from each case to the other
      Then `(mapcar (lambda (c) (aref (char-table-extra-slot (standard-case-table) 2) c)) '(?A ?a))` returns `(97 65)`

  Rule: set-case-table gives the current buffer a table, which upcase and downcase then follow

    Scenario: The way up is worked out from the way down
      Given `table` is `(make-char-table 'case-table)`
      When I evaluate `(progn (aset table ?< ?>) (aset table ?> ?>) (set-case-table table))`
      Then `(list (downcase "<A") (upcase ">a") (upcase ?>) (eq table (current-case-table)))` returns `(">A" "<a" 60 t)`

    Scenario: The empty slots are filled in, as char-table-extra-slot shows
      Given `table` is `(make-char-table 'case-table)`
      When I evaluate `(progn (aset table ?< ?>) (aset table ?> ?>) (set-case-table table))`
      Then `(list (aref (char-table-extra-slot table 0) ?>) (eq (aref (char-table-extra-slot table 1) ?<) (aref (char-table-extra-slot table 1) ?>)) (aref (char-table-extra-slot table 2) ?<))` returns `(60 t 62)`

    Scenario: An upcase table given by set-char-table-extra-slot is used as it is
      Given `table` is `(make-char-table 'case-table)`
      And `up` is `(make-char-table 'case-table)`
      When I evaluate `(progn (aset table ?< ?>) (aset up ?> ?!) (set-char-table-extra-slot table 0 up) (set-case-table table))`
      Then `(upcase ">")` returns `"!"`

    Scenario: Another buffer keeps the standard table, as set-buffer shows
      Given a buffer `other` containing ""
      When I evaluate `(set-case-table (make-char-table 'case-table))`
      Then `(upcase "a")` returns `"a"`
      When I evaluate `(set-buffer other)`
      Then `(list (upcase "a") (eq (current-case-table) (standard-case-table)))` returns `("A" t)`

    Scenario: char-equal and string-match fold by the table
      Given `table` is `(make-char-table 'case-table)`
      When I evaluate `(progn (aset table ?< ?>) (aset table ?> ?>) (set-case-table table))`
      Then `(list (char-equal ?< ?>) (char-equal ?a ?A) (string-match "<" "a>") (string-match "a" "A"))` returns `(t nil 1 nil)`

    Scenario: Special rules go before the table
      When I evaluate `(set-case-table (make-char-table 'case-table))`
      Then `(upcase "aß")` returns `"aSS"`

    @observed
    Scenario: kill-all-local-variables goes back to the standard table
      When I evaluate `(set-case-table (make-char-table 'case-table))`
      Then `(upcase "a")` returns `"a"`
      When I evaluate `(kill-all-local-variables)`
      Then `(upcase "a")` returns `"A"`

  Rule: set-standard-case-table gives a table to the buffers that get-buffer-create makes later

    @own-process
    Scenario: A new buffer gets it after set-buffer, and an old one does not
      Given `table` is `(make-char-table 'case-table)`
      When I evaluate `(set-standard-case-table table)`
      Then `(list (eq table (standard-case-table)) (upcase "a"))` returns `(t "A")`
      When I evaluate `(set-buffer (get-buffer-create "later"))`
      Then `(list (eq table (current-case-table)) (upcase "a"))` returns `(t "a")`

  Rule: with-case-table uses a table while its body runs, and then restores the old one

    Scenario: The value is that of the last form
      Then `(list (with-case-table ascii-case-table 1 (upcase "aé")) (upcase "aé"))` returns `("Aé" "AÉ")`

    Scenario: A throw restores the table too
      Then `(list (catch 'out (with-case-table ascii-case-table (throw 'out (upcase "é")))) (upcase "é"))` returns `("é" "É")`

  Rule: ascii-case-table gives case to the ASCII letters alone

    Scenario: Accented letters have no case in it
      Then `(list (aref ascii-case-table ?I) (with-case-table ascii-case-table (downcase "AZÉΣ")))` returns `(105 "azÉΣ")`
      And `(with-case-table ascii-case-table (upcase "azéσ"))` returns `"AZéσ"`

  Rule: set-case-syntax-pair makes two characters the upper and lower case of one letter

    @own-process
    Scenario: They convert to each other, and become word constituents
      Given `table` is `(copy-case-table (standard-case-table))`
      When I evaluate `(progn (set-case-syntax-pair ?< ?> table) (set-case-table table))`
      Then `(list (downcase "<>A") (upcase "<>a") (char-syntax ?<) (char-syntax ?>))` returns `(">>a" "<<A" 119 119)`
      And `(upcase ?>)` returns `?<`

  Rule: set-case-syntax-delims makes two characters a pair of delimiters without case

    @own-process
    Scenario: Two letters become parentheses
      Given `table` is `(copy-case-table (standard-case-table))`
      When I evaluate `(progn (set-case-syntax-delims ?Q ?z table) (set-case-table table))`
      Then `(list (downcase "QA") (upcase "za") (char-syntax ?Q) (char-syntax ?z) (matching-paren ?Q) (matching-paren ?z))` returns `("Qa" "zA" 40 41 122 81)`
      And `(downcase "Z")` returns `"z"`

  Rule: set-case-syntax gives a character a syntax, and takes its case away

    @own-process
    Scenario: A letter becomes punctuation
      Given `table` is `(copy-case-table (standard-case-table))`
      When I evaluate `(progn (set-case-syntax ?q "." table) (set-case-table table))`
      Then `(list (upcase "qa") (char-syntax ?q))` returns `("qA" 46)`
      And `(upcase ?q)` returns `113`
