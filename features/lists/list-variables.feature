Feature: Modifying List Variables
  Manual: (elisp) List Variables

  Rule: push puts a new cell in front of the list in a place, and returns the longer list

    Scenario: The old list becomes the tail, duplicates and all
      Given `old` is `(list 'a 'b)`
      And `stack` is `old`
      Then `(push 'a stack)` returns `(a a b)`
      And `(eq (cdr stack) old)` returns `t`

    Scenario: The place may be a slot of another object
      Given `holder` is `(list 'head 'b)`
      Then `(push 'a (cdr holder))` returns `(a b)`
      And `holder` returns `(head a b)`

    @observed
    Scenario: The element is evaluated first, and the place's subforms once
      Given `holder` is `(vector nil)`
      When I evaluate `(push (note 'element) (aref holder (note 0)))`
      Then the notes are `(element 0)`

  Rule: add-to-list adds an element to a variable's list unless an equal one is there, and returns the list

    Scenario: A new element goes in front
      Given I evaluate `(defvar pets (list 'cat))`
      Then `(add-to-list 'pets 'dog)` returns `(dog cat)`
      And `pets` returns `(dog cat)`

    Scenario: An equal element is neither added nor moved
      Given I evaluate `(defvar pets (list "cat" "dog"))`
      Then `(add-to-list 'pets (copy-sequence "dog"))` returns `("cat" "dog")`

    Scenario: The first argument is evaluated
      Given I evaluate `(defvar pets nil)`
      And `name` is `'pets`
      When I evaluate `(add-to-list name 'dog)`
      Then `(list name pets)` returns `(pets (dog))`

  Rule: add-to-list adds at the end when APPEND is non-nil

    Scenario: Only a new element is appended
      Given I evaluate `(defvar pets (list 'cat 'dog))`
      Then `(add-to-list 'pets 'cat t)` returns `(cat dog)`
      And `(add-to-list 'pets 'fish t)` returns `(cat dog fish)`

    @observed
    Scenario: Appending leaves the old list intact
      Given I evaluate `(defvar pets (list 'cat))`
      And `old` is `pets`
      When I evaluate `(add-to-list 'pets 'dog t)`
      Then `(list old pets)` returns `((cat) (cat dog))`

  Rule: add-to-list compares with COMPARE-FN when it is given

    Scenario: A stricter or a looser test changes what is new
      Given I evaluate `(defvar sizes (list "a"))`
      Then `(add-to-list 'sizes (copy-sequence "a") nil #'eq)` returns `("a" "a")`
      And `(add-to-list 'sizes "b" nil (lambda (a b) (= (length a) (length b))))` returns `("a" "a")`

    @observed
    Scenario: The function gets the new element first
      Given I evaluate `(defvar sizes (list 1 2))`
      When I evaluate `(add-to-list 'sizes 0 nil (lambda (a b) (note (list a b)) nil))`
      Then the notes are `((0 1) (0 2))`

  Rule: add-to-ordered-list keeps a variable's list sorted by the numbers given with its elements

    Scenario: Elements fall into place by integer and float orders
      Given I evaluate `(defvar steps nil)`
      When I evaluate `(add-to-ordered-list 'steps 'late 10)`
      And I evaluate `(add-to-ordered-list 'steps 'early -1)`
      Then `(add-to-ordered-list 'steps 'middle 2.5)` returns `(early middle late)`
      And `steps` returns `(early middle late)`

    Scenario: A new order moves an element, and no order leaves it
      Given I evaluate `(defvar steps nil)`
      When I evaluate `(add-to-ordered-list 'steps 'a 1)`
      And I evaluate `(add-to-ordered-list 'steps 'b 2)`
      Then `(add-to-ordered-list 'steps 'a)` returns `(a b)`
      And `(add-to-ordered-list 'steps 'a 3)` returns `(b a)`

    Scenario: An element without a number goes last
      Given I evaluate `(defvar steps nil)`
      When I evaluate `(add-to-ordered-list 'steps 'a 100)`
      Then `(add-to-ordered-list 'steps 'b)` returns `(a b)`

    Scenario: An order that is no number takes the element's number away
      Given I evaluate `(defvar steps nil)`
      When I evaluate `(add-to-ordered-list 'steps 'a 1)`
      And I evaluate `(add-to-ordered-list 'steps 'b 2)`
      Then `(add-to-ordered-list 'steps 'a 'none)` returns `(b a)`

    Scenario: Membership is tested with eq
      Given I evaluate `(defvar steps nil)`
      When I evaluate `(add-to-ordered-list 'steps (list 'a) 1)`
      Then `(add-to-ordered-list 'steps (list 'a) 2)` returns `((a) (a))`

  Rule: add-to-ordered-list keeps the orders in a hash table, which gethash reads, on the symbol's list-order property

    Scenario: The table maps each element to its number
      Given I evaluate `(defvar steps nil)`
      When I evaluate `(add-to-ordered-list 'steps 'a 7)`
      And I evaluate `(add-to-ordered-list 'steps 'b 3)`
      Then `(gethash 'a (get 'steps 'list-order))` returns `7`
      And `(gethash 'b (get 'steps 'list-order))` returns `3`
