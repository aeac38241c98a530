Feature: Accessing Variables
  Manual: (elisp) Accessing Variables

  Rule: symbol-value returns what is in the value cell of the symbol that its argument evaluates to

    @dynamic-binding
    Scenario: The current dynamic binding is seen
      Given I evaluate `(setq my-a 5 my-b 9)`
      Then `(let ((my-a 'my-b)) (list (symbol-value 'my-a) (symbol-value my-a)))` returns `(my-b 9)`

    Scenario: A lexical binding is not seen
      Given I evaluate `(setq my-a 5)`
      Then `(let ((my-a 1)) (list my-a (symbol-value 'my-a)))` returns `(1 5)`

    Scenario: A void variable is an error
      Then `(symbol-value 'my-a)` signals `void-variable`
