Feature: Editing Types
  Manual: (elisp) Buffer Type

  Rule: A buffer from get-buffer-create prints with its name

    Scenario: The name stands in hash notation
      Then `(prin1-to-string (get-buffer-create "some notes"))` returns `"#<buffer some notes>"`

    @observed
    Scenario: After kill-buffer it has no name to show
      Then `(let ((b (get-buffer-create "gone"))) (kill-buffer b) (prin1-to-string b))` returns `"#<killed buffer>"`

  Rule: A marker from point-marker or make-marker prints with its position and buffer
    Manual: (elisp) Marker Type

    Scenario: After set-marker and get-buffer-create it shows both
      Then `(prin1-to-string (set-marker (make-marker) 1 (get-buffer-create "notes")))` returns `"#<marker at 1 in notes>"`

    @observed
    Scenario: One that points nowhere says so
      Then `(prin1-to-string (make-marker))` returns `"#<marker in no buffer>"`

  Rule: A window from selected-window has a type of its own and no read syntax
    Manual: (elisp) Window Type

    Scenario: Its printed form cannot be read
      Then `(type-of (selected-window))` returns `window`
      And `(read (prin1-to-string (selected-window)))` signals `invalid-read-syntax`

  Rule: A frame from selected-frame has a type of its own and no read syntax
    Manual: (elisp) Frame Type

    Scenario: The printed form of a frame cannot be read
      Then `(type-of (selected-frame))` returns `frame`
      And `(read (prin1-to-string (selected-frame)))` signals `invalid-read-syntax`

  Rule: A keymap from make-sparse-keymap is a list that starts with the symbol keymap
    Manual: (elisp) Keymap Type

    Scenario: It has no primitive type of its own
      Then `(type-of (make-sparse-keymap))` returns `cons`
      And `(car (make-sparse-keymap))` returns `keymap`

  Rule: A stream is no type of its own, since read and prin1 take ordinary objects
    Manual: (elisp) Stream Type

    Scenario: A string gives characters and a function takes them
      Then `(read "a")` returns `a`
      And `(let ((print-length nil)) (prin1 'ab #'note))` returns `ab`
      And the notes are `(97 98)`
