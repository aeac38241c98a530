Feature: Connection Local Variables
  Manual: (elisp) Connection Local Variables

  Rule: connection-local-set-profile-variables and connection-local-set-profiles record profiles and where they apply
    Manual: (elisp) Connection Local Profiles

    Background:
      Given I evaluate `(require 'files-x)`
      And I evaluate `(setq connection-local-profile-alist nil connection-local-criteria-alist nil)`
      And I evaluate `(connection-local-set-profile-variables 'my-p '((my-a . 1)))`

    Scenario: A profile that is defined again is replaced
      Given I evaluate `(connection-local-set-profile-variables 'my-p '((my-b . 2)))`
      Then `connection-local-profile-alist` returns `((my-p (my-b . 2)))`
      And `(connection-local-get-profile-variables 'my-p)` returns `((my-b . 2))`

    Scenario: Only a defined profile can be assigned
      Given I evaluate `(connection-local-set-profiles '(:machine "m") 'my-p)`
      Then `connection-local-criteria-alist` returns `(((:machine "m") my-p))`
      And `(connection-local-set-profiles nil 'my-unknown)` signals an error

  Rule: hack-connection-local-variables collects the settings that match, and hack-connection-local-variables-apply makes them local
    Manual: (elisp) Applying Connection Local Variables

    Background:
      Given I evaluate `(require 'files-x)`
      And I evaluate `(setq connection-local-profile-alist nil connection-local-criteria-alist nil)`
      And I evaluate `(progn (connection-local-set-profile-variables 'my-p '((my-a . 1))) (connection-local-set-profile-variables 'my-q '((my-b . 2))))`
      And I evaluate `(progn (connection-local-set-profiles '(:machine "m") 'my-p) (connection-local-set-profiles nil 'my-q))`

    Scenario: Another machine gets only the settings for all, and they are not applied
      Given I evaluate `(hack-connection-local-variables '(:machine "other"))`
      Then `(list connection-local-variables-alist (boundp 'my-b))` returns `(((my-b . 2)) nil)`

    Scenario: A connection with further properties matches
      Given I evaluate `(hack-connection-local-variables-apply '(:user "u" :machine "m"))`
      Then `(list my-a my-b (local-variable-p 'my-a))` returns `(1 2 t)`

    Scenario: enable-connection-local-variables can turn the settings off
      Then `(let ((enable-connection-local-variables nil)) (hack-connection-local-variables-apply nil) (boundp 'my-b))` returns `nil`
      And `(progn (hack-connection-local-variables-apply nil) my-b)` returns `2`

  Rule: In a local directory with-connection-local-variables, connection-local-p and connection-local-value find no connection
    Manual: (elisp) Applying Connection Local Variables

    Background:
      Given I evaluate `(require 'files-x)`
      And I evaluate `(setq connection-local-profile-alist nil connection-local-criteria-alist nil)`
      And I evaluate `(progn (defvar my-a 'plain) (connection-local-set-profile-variables 'my-p '((my-a . 1))) (connection-local-set-profiles nil 'my-p))`

    Scenario: The body sees the ordinary value
      Then `(with-connection-local-variables 1 my-a)` returns `plain`
      And `(let ((my-a 'bound)) (with-connection-local-variables my-a))` returns `bound`

    @since:30
    Scenario: The variable has no connection-local binding
      Then `(list (connection-local-p my-a) (connection-local-value my-a))` returns `(nil plain)`

  @since:29
  Rule: with-connection-local-application-variables binds connection-local-default-application
    Manual: (elisp) Applying Connection Local Variables

    Scenario: The application is named only inside the body
      Given I evaluate `(require 'files-x)`
      Then `(with-connection-local-application-variables 'my-app connection-local-default-application)` returns `my-app`
      And `connection-local-default-application` returns `tramp`

  Rule: setq-connection-local sets variables, and stores them in the profile that connection-local-profile-name-for-setq names
    Manual: (elisp) Applying Connection Local Variables

    @since:29
    Scenario: The profile changes only while one is named
      Given I evaluate `(require 'files-x)`
      And I evaluate `(setq connection-local-profile-alist nil connection-local-criteria-alist nil)`
      And I evaluate `(connection-local-set-profile-variables 'my-p (list (cons 'my-a 0)))`
      Then `(list (setq-connection-local my-a 1) my-a (cdr (car (connection-local-get-profile-variables 'my-p))))` returns `(1 1 0)`
      When I evaluate `(let ((connection-local-profile-name-for-setq 'my-p)) (setq-connection-local my-a 2 my-b 3))`
      Then `(connection-local-get-profile-variables 'my-p)` returns `((my-a . 2) (my-b . 3))`
