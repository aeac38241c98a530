Feature: Operating System Environment
  Manual: (elisp) System Environment

  Rule: setenv changes a variable in process-environment, and getenv reads it

    Scenario: A variable is set and then removed
      Given `process-environment` is `(list "OTHER=1")`
      When I evaluate `(setenv "COLOR" "red")`
      Then it returns `"red"`
      And `(getenv "COLOR")` returns `"red"`
      When I evaluate `(setenv "COLOR")`
      Then `(getenv "COLOR")` returns `nil`
      And `(getenv "OTHER")` returns `"1"`

    Scenario: The first of two entries counts
      Given `process-environment` is `(list "COLOR=red" "COLOR=blue")`
      Then `(getenv "COLOR")` returns `"red"`

    Scenario: SUBSTITUTE replaces the variables in the value
      Given `process-environment` is `(list "COLOR=red")`
      Then `(setenv "PLAIN" "$COLOR")` returns `"$COLOR"`
      And `(setenv "FILLED" "$COLOR" t)` returns `"red"`

    @observed
    Scenario: Braces, a doubled dollar and an unset variable are substituted too
      Given `process-environment` is `(list "COLOR=red")`
      Then `(setenv "FILLED" "$COLOR, ${COLOR}dish, $$$UNSET" t)` returns `"red, reddish, $"`

    @observed
    Scenario: With FRAME, getenv reads that frame's environment parameter
      Given `process-environment` is `(list "COLOR=red")`
      And I evaluate `(set-frame-parameter nil 'environment '("COLOR=blue"))`
      Then `(getenv "COLOR" (selected-frame))` returns `"blue"`
      And `(getenv "COLOR")` returns `"red"`
