@needs:calc
Feature: The Stack Format
  Manual: (calc) Formatting Lisp Functions

  Background:
    Given I evaluate `(require 'calc-ext)`
    And I evaluate `(require 'calc-aent)`

  Rule: math-format-value writes a formula as the stack shows it

    Scenario: A product needs no sign
      Then `(math-format-value (math-read-expr "2 * x + 1"))` returns `"2 x + 1"`

    Scenario: The display modes apply, even where the text will not read back
      Given `calc-group-digits` is `t`
      Then `(math-format-value '(vec 1000 2000))` returns `"[1,000, 2,000]"`

    Scenario: In C mode a power is written as a call
      Given I evaluate `(calc-create-buffer)`
      And I evaluate `(calc-set-language 'c)`
      Then `(math-format-value '(^ 2 3))` returns `"pow(2, 3)"`

    @observed
    Scenario: What is no formula is shown as Lisp data
      Then `(math-format-value "text")` returns `"text"`
      And `(math-format-value nil)` returns `"nil"`
      And `(math-format-value '(vec word))` returns `"['word]"`

  Rule: The lines of a tall object are separated by newlines

    Scenario: A matrix has a line for each row
      Then `(math-format-value '(vec (vec 1 2) (vec 3 4)))` returns the text:
        """
        [ [ 1, 2 ]
          [ 3, 4 ] ]
        """
      And `(length (split-string (math-format-value '(vec (vec 1) (vec 2) (vec 3))) "\n"))` returns `3`

  Rule: It takes a width, and gives what composing and converting would give

    Scenario: A formula that fits
      Given `formula` is `(math-read-expr "a + f(b) / 2")`
      Then `(math-format-value formula 80)` is `(math-composition-to-string (math-compose-expr formula 0) 80)`

    @erratum
    Scenario: A long formula is not broken to fit the width
      Manual says: The formula is formatted for a window of the given width.
      Emacs does: It breaks no line, and returns `"alpha + beta + gamma + delta"` for a width of 12.

      Then `(math-format-value (math-read-expr "alpha + beta + gamma + delta") 12)` returns `"alpha + beta + gamma + delta"`

  Rule: With no width, the width is that of the Calculator's window

    @erratum
    Scenario: A formula that is wider than the window stays on one line
      Manual says: With no width, the formula is formatted to fit the window of the Calculator.
      Emacs does: It breaks no line, and returns `"f(1) + alpha + beta + gamma + delta"` for a window of 20 columns.

      Given I evaluate `(progn (require 'calccomp) (calc-create-buffer))`
      And I evaluate `(set-window-buffer (split-window nil -20 t) "*Calculator*")`
      And `formula` is `(math-read-expr "f(1) + alpha + beta + gamma + delta")`
      Then `(math-format-value formula)` returns `"f(1) + alpha + beta + gamma + delta"`

    @observed
    Scenario: The window counts once a composing function turns line breaking back on
      Given I evaluate `(progn (require 'calccomp) (calc-create-buffer))`
      And I evaluate `(set-window-buffer (split-window nil -20 t) "*Calculator*")`
      And `formula` is `(math-read-expr "f(1) + alpha + beta + gamma + delta")`
      And I evaluate `(put 'calcFunc-f 'math-compose-normal (lambda (call precedence) (setq calc-line-breaking t) "f"))`
      Then `(math-format-value formula)` returns `"f + alpha \n  + beta \n  + gamma \n  + delta"`
      And `(math-format-value formula 30)` returns `"f + alpha + beta + gamma \n  + delta"`

    @observed
    Scenario: A composition is fitted to the window of the current buffer, or else to the selected one
      Given I evaluate `(progn (require 'calccomp) (calc-create-buffer))`
      And I evaluate `(set-window-buffer (split-window nil -20 t) "*Calculator*")`
      And `formula` is `(math-read-expr "f(1) + alpha + beta + gamma + delta")`
      And `composition` is `(math-compose-expr formula 0)`
      Then `(math-composition-to-string composition)` returns `"f(1) + alpha \n  + beta \n  + gamma \n  + delta"`
      And `(with-temp-buffer (math-composition-to-string composition))` returns `"f(1) + alpha + beta + gamma + delta"`
