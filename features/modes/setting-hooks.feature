Feature: Setting Hooks
  Manual: (elisp) Setting Hooks

  Rule: add-hook puts a function at the front of a hook, whatever shape its value had

    Scenario: The hook is void
      When I evaluate `(add-hook 'a-hook 'f)`
      Then `a-hook` returns `(f)`

    Scenario Outline: The hook has a value
      Given `a-hook` is `'<before>`
      When I evaluate `(add-hook 'a-hook 'f)`
      Then `a-hook` returns `<after>`

      Examples:
        | before        | after             |
        | nil           | (f)               |
        | (g h)         | (f g h)           |
        | g             | (f g)             |
        | (lambda () 1) | (f (lambda () 1)) |

    @observed
    Scenario: The new list is returned
      Given `a-hook` is `'(g)`
      Then `(add-hook 'a-hook 'f)` returns `(f g)`

    @observed
    Scenario: A constant cannot be a hook
      Then `(add-hook nil 'f)` signals `(setting-constant nil)`

  Rule: A function that is equal to one in the hook is not added again

    Scenario: A function that is there already keeps its place, whatever depth is asked for
      Given `a-hook` is `'(f g)`
      When I evaluate `(add-hook 'a-hook 'f 50)`
      Then `a-hook` returns `(f g)`

    Scenario: Two lambda expressions look alike
      Given I evaluate `(add-hook 'a-hook (list 'lambda nil 1))`
      When I evaluate `(add-hook 'a-hook (list 'lambda nil 1))`
      Then `a-hook` returns `((lambda () 1))`

  Rule: Functions are kept in order of depth, which is 0 by default

    Scenario Outline: A function joins three of depths -10, 0 and 10
      Given I evaluate `(add-hook 'a-hook 'late 10)`
      And I evaluate `(add-hook 'a-hook 'early -10)`
      And I evaluate `(add-hook 'a-hook 'plain)`
      When I evaluate `(add-hook 'a-hook 'f <depth>)`
      Then `a-hook` returns `<after>`

      Examples:
        | depth | after                |
        | -100  | (f early plain late) |
        | -5    | (early f plain late) |
        | nil   | (early f plain late) |
        | 0.5   | (early plain f late) |
        | 100   | (early plain late f) |

  Rule: Among equal depths the new function goes last if the depth is positive, and otherwise first

    Scenario Outline: Two functions have one depth
      Given I evaluate `(add-hook 'a-hook 'old <depth>)`
      When I evaluate `(add-hook 'a-hook 'new <depth>)`
      Then `a-hook` returns `<after>`

      Examples:
        | depth | after     |
        | -1    | (new old) |
        | 0     | (new old) |
        | 1     | (old new) |

  Rule: A depth that is a symbol other than nil means 90

    Scenario Outline: A function is appended
      Given I evaluate `(add-hook 'a-hook 'at-89 89)`
      And I evaluate `(add-hook 'a-hook 'at-91 91)`
      Then `a-hook` returns `(at-89 at-91)`
      When I evaluate `(add-hook 'a-hook 'f <depth>)`
      Then `a-hook` returns `(at-89 f at-91)`

      Examples:
        | depth   |
        | t       |
        | 'append |

  Rule: With LOCAL, add-hook changes a buffer-local value, in which t stands for the global functions

    Scenario: The first local function
      Given I evaluate `(add-hook 'a-hook 'global)`
      When I evaluate `(add-hook 'a-hook 'f nil t)`
      Then `a-hook` returns `(f t)`
      And `(default-value 'a-hook)` returns `(global)`
      And `(with-temp-buffer a-hook)` returns `(global)`

    @observed
    Scenario: A void hook gets an empty global value
      When I evaluate `(add-hook 'a-hook 'f nil t)`
      Then `(default-value 'a-hook)` returns `nil`

    Scenario: A second local function
      Given I evaluate `(add-hook 'a-hook 'f nil t)`
      When I evaluate `(add-hook 'a-hook 'g nil t)`
      Then `a-hook` returns `(g f t)`

    Scenario: A positive depth puts a local function after the global ones
      When I evaluate `(add-hook 'a-hook 'f 10 t)`
      Then `a-hook` returns `(t f)`

    Scenario: Without LOCAL the global value changes
      Given I evaluate `(add-hook 'a-hook 'f nil t)`
      When I evaluate `(add-hook 'a-hook 'g)`
      Then `a-hook` returns `(f t)`
      And `(default-value 'a-hook)` returns `(g)`

    Scenario: A local depth does not apply to the global value
      Given I evaluate `(add-hook 'a-hook 'f 50 t)`
      And I evaluate `(add-hook 'a-hook 'g)`
      When I evaluate `(add-hook 'a-hook 'f)`
      Then `(default-value 'a-hook)` returns `(f g)`

    @observed
    Scenario Outline: A function is added globally with a depth, then locally without
      Given I evaluate `(add-hook 'a-hook 'f 50)`
      And I evaluate `(add-hook 'a-hook 'g 10 t)`
      When I evaluate `(add-hook 'a-hook 'f nil t)`
      Then `a-hook` returns `<after>`

      @since:30
      Examples:
        | after   |
        | (t g f) |

      @until:28
      Examples:
        | after   |
        | (f t g) |

    @observed
    Scenario: A second depth for the local value replaces the global one
      Given I evaluate `(add-hook 'a-hook 'f 10)`
      And I evaluate `(add-hook 'a-hook 'f 50 t)`
      When I evaluate `(add-hook 'a-hook 'g 30)`
      Then `(default-value 'a-hook)` returns `(g f)`

    @observed
    Scenario Outline: A function with a global depth comes and goes locally
      Given I evaluate `(add-hook 'a-hook 'f 10)`
      And I evaluate `(add-hook 'a-hook 'f nil t)`
      And I evaluate `(remove-hook 'a-hook 'f t)`
      When I evaluate `(add-hook 'a-hook 'g 5)`
      Then `a-hook` returns `<after>`

      @since:30
      Examples:
        | after |
        | (f g) |

      @until:28
      Examples:
        | after |
        | (g f) |

  @observed
  Rule: A local value without t hides the global one, and is changed even without LOCAL

    Scenario: Adding to a value made with setq-local
      Given I evaluate `(setq-local a-hook '(g))`
      When I evaluate `(add-hook 'a-hook 'f)`
      Then `a-hook` returns `(f g)`
      And `(default-value 'a-hook)` returns `nil`

    Scenario: Removing from a value made with setq-local
      Given `a-hook` is `'(f)`
      And I evaluate `(setq-local a-hook '(f g))`
      When I evaluate `(remove-hook 'a-hook 'f)`
      Then `a-hook` returns `(g)`
      And `(default-value 'a-hook)` returns `(f)`

    Scenario Outline: The hook becomes local whenever it is set
      Given I evaluate `(make-variable-buffer-local 'a-hook)`
      When I evaluate `(add-hook 'a-hook 'f nil <local>)`
      Then `a-hook` returns `(f)`
      And `(default-value 'a-hook)` returns `nil`

      Examples:
        | local |
        | nil   |
        | t     |

  Rule: remove-hook takes out the functions that are equal to its argument

    Scenario Outline: A function is removed
      Given `a-hook` is `'<before>`
      When I evaluate `(remove-hook 'a-hook '<function>)`
      Then `a-hook` returns `<after>`

      Examples:
        | before            | function      | after |
        | (f g h)           | g             | (f h) |
        | (f)               | g             | (f)   |
        | ((lambda () 1) f) | (lambda () 1) | (f)   |

      @observed
      Examples: Every copy goes, and a lone function is taken for a list
        | before            | function      | after |
        | (f g f)           | f             | (g)   |
        | f                 | f             | nil   |
        | f                 | g             | f     |

    @observed
    Scenario: A void hook becomes empty
      When I evaluate `(remove-hook 'a-hook 'f)`
      Then `a-hook` returns `nil`

    Scenario: A function that comes back has lost its depth
      Given I evaluate `(add-hook 'a-hook 'g)`
      And I evaluate `(add-hook 'a-hook 'f 50)`
      And I evaluate `(add-hook 'a-hook 'h 60)`
      And I evaluate `(remove-hook 'a-hook 'f)`
      When I evaluate `(add-hook 'a-hook 'f)`
      Then `a-hook` returns `(f g h)`

    Scenario: The others keep their depths
      Given I evaluate `(add-hook 'a-hook 'f 50)`
      And I evaluate `(add-hook 'a-hook 'h 60)`
      And I evaluate `(remove-hook 'a-hook 'f)`
      When I evaluate `(add-hook 'a-hook 'g 10)`
      Then `a-hook` returns `(g h)`

    @observed
    Scenario: Of two equal functions that are separate objects, only the first goes
      Given `a-hook` is `(list (list 'lambda nil 1) 'f (list 'lambda nil 1))`
      When I evaluate `(remove-hook 'a-hook '(lambda nil 1))`
      Then `a-hook` returns `(f (lambda nil 1))`

  Rule: With LOCAL, remove-hook changes the buffer-local value alone

    Background:
      Given I evaluate `(add-hook 'a-hook 'f)`

    Scenario: The function is in both values
      Given I evaluate `(add-hook 'a-hook 'f nil t)`
      And I evaluate `(add-hook 'a-hook 'g nil t)`
      When I evaluate `(remove-hook 'a-hook 'f t)`
      Then `a-hook` returns `(g t)`
      And `(default-value 'a-hook)` returns `(f)`

    Scenario: Without LOCAL the local value stays
      Given I evaluate `(add-hook 'a-hook 'f nil t)`
      When I evaluate `(remove-hook 'a-hook 'f)`
      Then `a-hook` returns `(f t)`
      And `(default-value 'a-hook)` returns `nil`

    Scenario: There is no local value
      When I evaluate `(remove-hook 'a-hook 'f t)`
      Then `a-hook` returns `(f)`

    @observed
    Scenario: Removing from no local value makes none
      When I evaluate `(remove-hook 'a-hook 'f t)`
      Then `(local-variable-p 'a-hook)` returns `nil`

    @observed
    Scenario: The local value goes with its last function
      Given I evaluate `(add-hook 'a-hook 'g nil t)`
      When I evaluate `(remove-hook 'a-hook 'g t)`
      Then `(local-variable-p 'a-hook)` returns `nil`

  Rule: A function with the permanent-local-hook property stays in a local hook when the mode changes

    Background:
      Given I evaluate `(put 'lasting 'permanent-local-hook t)`

    Scenario: Only the marked function stays
      Given I evaluate `(add-hook 'a-hook 'lasting nil t)`
      And I evaluate `(add-hook 'a-hook 'passing nil t)`
      And I evaluate `(add-hook 'a-hook (lambda () 1) nil t)`
      When I evaluate `(kill-all-local-variables)`
      Then `a-hook` returns `(lasting t)`

    @observed
    Scenario: A lone function in such a hook stops the clearing, which goes from new to old
      Given I evaluate `(text-mode)`
      And I evaluate `(setq-local older 1)`
      And I evaluate `(add-hook 'a-hook 'lasting nil t)`
      And I evaluate `(setq-local a-hook 'passing newer 2)`
      When I evaluate `(kill-all-local-variables)`
      Then it signals `(wrong-type-argument arrayp passing)`
      And `major-mode` returns `fundamental-mode`
      And `(current-local-map)` returns `nil`
      And `(mapcar 'local-variable-p '(older newer))` returns `(t nil)`

    @observed
    Scenario Outline: The value of such a hook is a sequence but no proper list
      Given I evaluate `(add-hook 'a-hook 'lasting nil t)`
      And `a-hook` is `'<value>`
      When I evaluate `(kill-all-local-variables)`
      Then `a-hook` returns `<left>`

      Examples:
        | value               | left      |
        | [passing]           | [passing] |
        | (lasting . passing) | (lasting) |

    Scenario: A hook without such a function loses its local value
      Given I evaluate `(add-hook 'a-hook 'passing nil t)`
      When I evaluate `(kill-all-local-variables)`
      Then `(local-variable-p 'a-hook)` returns `nil`

    Scenario: A hook that is permanent keeps every function
      Given I evaluate `(put 'a-hook 'permanent-local t)`
      And I evaluate `(add-hook 'a-hook 'passing nil t)`
      And I evaluate `(add-hook 'a-hook 'lasting nil t)`
      When I evaluate `(kill-all-local-variables)`
      Then `a-hook` returns `(lasting passing t)`

    @observed
    Scenario: A local value that is a single function cannot be filtered
      Given I evaluate `(add-hook 'a-hook 'lasting nil t)`
      And `a-hook` is `'passing`
      When I evaluate `(kill-all-local-variables)`
      Then it signals `wrong-type-argument`

    @observed
    Scenario Outline: The function is added to the global value
      When I evaluate `(add-hook 'a-hook 'lasting)`
      Then `(get 'a-hook 'permanent-local)` returns `<mark>`

      @since:30
      Examples:
        | mark |
        | nil  |

      @until:28
      Examples:
        | mark                 |
        | permanent-local-hook |

  @observed
  Rule: A permanent function in the global value does not mark a hook whose local value runs it

    Scenario: The hook is local, and the function goes into the global value
      Given I evaluate `(put 'lasting 'permanent-local-hook t)`
      And I evaluate `(add-hook 'a-hook 'passing nil t)`
      When I evaluate `(add-hook 'a-hook 'lasting)`
      Then `(get 'a-hook 'permanent-local)` returns `nil`
      And `(default-value 'a-hook)` returns `(lasting)`

  @observed
  Rule: A value that is a dotted list cannot be changed

    Background:
      Given `a-hook` is `'(f g . h)`

    Scenario Outline: The error tells how much of the list was at fault
      Then `<change>` signals `(wrong-type-argument listp <culprit>)`
      And `a-hook` returns `(f g . h)`

      Examples:
        | change                     | culprit   |
        | (add-hook 'a-hook 'new)    | (f g . h) |
        | (add-hook 'a-hook 'new t)  | (f g . h) |
        | (remove-hook 'a-hook 'new) | (f g . h) |
        | (remove-hook 'a-hook 'f)   | (g . h)   |
        | (remove-hook 'a-hook 'g)   | h         |

    @since:30
    Scenario: Adding a function that is there already changes nothing, and so succeeds
      Then `(add-hook 'a-hook 'g)` returns `(f g . h)`

    @until:28
    Scenario: Even adding a function that is there already fails
      Then `(add-hook 'a-hook 'g)` signals `(wrong-type-argument listp (f g . h))`
