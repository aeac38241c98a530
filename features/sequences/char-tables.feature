Feature: Char-Tables
  Manual: (elisp) Char-Tables

  Rule: make-char-table makes an array with an element for every character, each INIT at first

    Scenario: The lowest and the highest character both have elements
      Given `table` is `(make-char-table 'test 'init)`
      Then `(list (aref table 0) (aref table 4194303) (aref (make-char-table 'test) ?a))` returns `(init init nil)`

    Scenario: Storing for one character leaves its neighbours alone
      Given `table` is `(make-char-table 'test 0)`
      Then `(aset table ?€ 'euro)` returns `euro`
      And `(list (aref table (1- ?€)) (aref table ?€) (aref table (1+ ?€)))` returns `(0 euro 0)`

    Scenario: An index must be a character without modifiers
      Then `(aref (make-char-table 'test) ?\M-a)` signals an error
      And `(aset (make-char-table 'test) -1 'x)` signals an error

    @observed
    Scenario: INIT is also the default value
      Then `(char-table-range (make-char-table 'test 'init) nil)` returns `init`

  Rule: char-table-p recognizes a char-table, and char-table-subtype returns the symbol that it was made with

    Scenario: No other array is a char-table
      Then `(mapcar #'char-table-p (list (make-char-table 'test) [a] "a" (bool-vector t)))` returns `(t nil nil nil)`

    Scenario: Any symbol serves as a subtype
      Then `(char-table-subtype (make-char-table 'colours))` returns `colours`

    @observed
    Scenario: Other objects are of the wrong type
      Then `(make-char-table "colours")` signals `(wrong-type-argument symbolp "colours")`
      And `(char-table-subtype [a])` signals `(wrong-type-argument char-table-p [a])`

  Rule: make-char-table gives a table as many extra slots as its subtype's char-table-extra-slots property says

    Scenario: The slots are numbered from zero and hold separate values
      Given I evaluate `(put 'slotted 'char-table-extra-slots 2)`
      And `table` is `(make-char-table 'slotted)`
      When I evaluate `(set-char-table-extra-slot table 0 'first)`
      And I evaluate `(set-char-table-extra-slot table 1 'second)`
      Then `(list (char-table-extra-slot table 0) (char-table-extra-slot table 1) (aref table 0))` returns `(first second nil)`
      And `(char-table-extra-slot table 2)` signals an error
      And `(set-char-table-extra-slot table -1 'x)` signals an error

    Scenario: A subtype without the property has no slots
      Then `(char-table-extra-slot (make-char-table 'plain) 0)` signals an error

    Scenario: Ten slots are the most there can be
      Given I evaluate `(put 'slotted 'char-table-extra-slots 10)`
      Then `(char-table-p (make-char-table 'slotted))` returns `t`
      When I evaluate `(put 'slotted 'char-table-extra-slots 11)`
      Then `(make-char-table 'slotted)` signals an error
      When I evaluate `(put 'slotted 'char-table-extra-slots -1)`
      Then `(make-char-table 'slotted)` signals an error

    @observed
    Scenario: A slot starts as INIT, and setting it returns the value
      Given I evaluate `(put 'slotted 'char-table-extra-slots 1)`
      And `table` is `(make-char-table 'slotted 'init)`
      Then `(char-table-extra-slot table 0)` returns `init`
      And `(set-char-table-extra-slot table 0 'new)` returns `new`
      And `(char-table-extra-slot table 1)` signals `args-out-of-range`

  Rule: A char-table inherits from the parent that set-char-table-parent gave it, wherever its own element is nil

    Scenario: An own value hides the parent's until it is nil again
      Given `parent` is `(make-char-table 'test 'inherited)`
      And `table` is `(make-char-table 'test)`
      When I evaluate `(set-char-table-parent table parent)`
      And I evaluate `(aset table ?a 'own)`
      Then `(list (aref table ?a) (aref table ?b) (aref parent ?a))` returns `(own inherited inherited)`
      When I evaluate `(aset table ?a nil)`
      Then `(aref table ?a)` returns `inherited`

    Scenario: A later change in a grandparent shows through
      Given `top` is `(make-char-table 'test)`
      And `middle` is `(make-char-table 'test)`
      And `table` is `(make-char-table 'test)`
      When I evaluate `(progn (set-char-table-parent table middle) (set-char-table-parent middle top))`
      And I evaluate `(aset top ?é 'late)`
      Then `(aref table ?é)` returns `late`

    Scenario: char-table-parent returns the parent, which nil removes
      Given `parent` is `(make-char-table 'test 'inherited)`
      And `table` is `(make-char-table 'test)`
      Then `(char-table-parent table)` returns `nil`
      When I evaluate `(set-char-table-parent table parent)`
      Then `(eq (char-table-parent table) parent)` returns `t`
      When I evaluate `(set-char-table-parent table nil)`
      Then `(list (char-table-parent table) (aref table ?a))` returns `(nil nil)`

    @observed
    Scenario: A parent must be a char-table that does not inherit from the child
      Given `parent` is `(make-char-table 'test)`
      And `table` is `(make-char-table 'test)`
      Then `(eq (set-char-table-parent table parent) parent)` returns `t`
      And `(set-char-table-parent parent table)` signals `(error "Attempt to make a chartable be its own parent")`
      And `(set-char-table-parent table [a])` signals `(wrong-type-argument char-table-p [a])`

  Rule: char-table-range and set-char-table-range take nil for the default value, which stands in for nil elements

    Scenario: The default shows only where nothing else is stored
      Given `table` is `(make-char-table 'test)`
      When I evaluate `(aset table ?a 'own)`
      And I evaluate `(set-char-table-range table nil 'default)`
      Then `(list (aref table ?a) (aref table ?b) (char-table-range table nil))` returns `(own default default)`

    @observed
    Scenario: The default comes before the parent's value
      Given `table` is `(make-char-table 'test)`
      When I evaluate `(set-char-table-parent table (make-char-table 'test 'inherited))`
      And I evaluate `(set-char-table-range table nil 'default)`
      Then `(aref table ?a)` returns `default`

  Rule: set-char-table-range sets one character, an inclusive range, or with t all characters

    Scenario: Both ends of a range are included
      Given `table` is `(make-char-table 'test)`
      When I evaluate `(set-char-table-range table '(?b . ?d) 'in)`
      And I evaluate `(set-char-table-range table ?c 'one)`
      Then `(mapcar (lambda (char) (aref table char)) "abcde")` returns `(nil in one in nil)`

    Scenario: A range may span many blocks of characters
      Given `table` is `(make-char-table 'test)`
      When I evaluate `(set-char-table-range table '(100 . 70000) 'in)`
      Then `(mapcar (lambda (char) (aref table char)) '(99 100 128 4096 65536 70000 70001))` returns `(nil in in in in in nil)`

    Scenario: The range t overwrites every character, but not the default
      Given `table` is `(make-char-table 'test)`
      When I evaluate `(aset table ?a 'old)`
      And I evaluate `(set-char-table-range table t 'all)`
      Then `(list (aref table ?a) (aref table 4194303) (char-table-range table nil))` returns `(all all nil)`

    @observed
    Scenario: The value is returned, and a backward range sets nothing
      Given `table` is `(make-char-table 'test)`
      Then `(set-char-table-range table '(?d . ?b) 'in)` returns `in`
      And `(aref table ?c)` returns `nil`
      And `(set-char-table-range table "a" 'x)` signals `error`

  Rule: char-table-range returns the value for a character, or for the first character of a range

    Scenario: The rest of the range is not looked at
      Given `table` is `(make-char-table 'test)`
      When I evaluate `(progn (aset table ?a 'first) (aset table ?b 'second))`
      Then `(list (char-table-range table ?b) (char-table-range table '(?a . ?b)) (char-table-range table '(?A . ?b)))` returns `(second first nil)`

    @observed
    Scenario: A single character inherits, and a range does not
      Given `table` is `(make-char-table 'test)`
      When I evaluate `(set-char-table-parent table (make-char-table 'test 'inherited))`
      Then `(list (char-table-range table ?a) (char-table-range table '(?a . ?b)))` returns `(inherited nil)`

    @observed
    Scenario: The range t cannot be read
      Then `(char-table-range (make-char-table 'test) t)` signals `error`

  Rule: map-char-table calls a function with each character or range that has a non-nil value, and returns nil

    Scenario: A lone character is passed with its value
      Given `table` is `(make-char-table 'test)`
      When I evaluate `(progn (aset table ?a 'letter) (aset table ?z 'gone) (aset table ?z nil))`
      Then `(map-char-table (lambda (key value) (note (list key value))) table)` returns `nil`
      And the notes are `((97 letter))`

    @observed
    Scenario: Neighbours with eq values form one range, in ascending order
      Given `table` is `(make-char-table 'test)`
      When I evaluate `(progn (set-char-table-range table '(120 . 300) 'wide) (aset table 301 'wide))`
      And I evaluate `(progn (aset table 1 (list 'x)) (aset table 2 (list 'x)))`
      And I evaluate `(map-char-table (lambda (key value) (note (list (if (consp key) (list (car key) (cdr key)) key) value))) table)`
      Then the notes are `((1 (x)) (2 (x)) ((120 301) wide))`

    @observed
    Scenario: The default value fills the gaps
      Given `table` is `(make-char-table 'test)`
      When I evaluate `(progn (set-char-table-range table nil 'default) (aset table 5 'own))`
      And I evaluate `(map-char-table (lambda (key value) (note (list (if (consp key) (list (car key) (cdr key)) key) value))) table)`
      Then the notes are `(((0 4) default) (5 own) ((6 4194303) default))`

    @observed
    Scenario: Values of the parent are reported where the table has none
      Given `parent` is `(make-char-table 'test)`
      And `table` is `(make-char-table 'test)`
      When I evaluate `(progn (set-char-table-parent table parent) (set-char-table-range parent '(3 . 9) 'inherited) (aset table 5 'own))`
      And I evaluate `(map-char-table (lambda (key value) (note (list (if (consp key) (list (car key) (cdr key)) key) value))) table)`
      Then the notes are `(((3 4) inherited) (5 own) ((6 9) inherited))`
