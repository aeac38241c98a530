Feature: Misprinted Examples in Lists
  Manual: (elisp) Lists

  Rule: delq keeps an element that is equal to its argument but not eq
    Manual: (elisp) Sets And Lists

    @erratum
    Scenario: A fresh list removes nothing, after an earlier delq took c out
      Manual says: After `c` was deleted from the sample list, deleting a fresh `(4)` gives a list with `c` and without `b`.
      Emacs does: It gives `(a b (4))`.

      Given `sample` is `(list 'a 'b 'c (list 4))`
      And I evaluate `(delq 'c sample)`
      Then `(delq (list 4) sample)` returns `(a b (4))`
      And `(delq (nth 2 sample) sample)` returns `(a b)`
