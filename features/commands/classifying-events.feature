Feature: Classifying Events
  Manual: (elisp) Classifying Events

  Rule: event-modifiers lists the modifiers of a character, counting upper case as shift and control codes as control

    Scenario Outline: The modifiers of a character
      Then `(event-modifiers <event>)` returns `<modifiers>`

      Examples:
        | event | modifiers |
        | ?a    | nil       |
        | ?1    | nil       |
        | 32    | nil       |
        | ?A    | (shift)   |
        | ?É    | (shift)   |
        | ?\S-a | (shift)   |
        | ?\C-a | (control) |
        | 0     | (control) |
        | 31    | (control) |
        | ?\C-% | (control) |
        | ?\M-a | (meta)    |
        | ?\A-a | (alt)     |
        | ?\H-a | (hyper)   |
        | ?\s-a | (super)   |

      @observed
      Examples: The order of several, and DEL
        | event                | modifiers                            |
        | ?\M-A                | (shift meta)                         |
        | ?\A-\C-\H-\M-\S-\s-a | (alt super hyper shift control meta) |
        | 127   | nil       |

    @erratum
    Scenario: Shift comes before control
      Manual says: `(event-modifiers ?\C-\S-a)` gives `(control shift)`.
      Emacs does: It gives `(shift control)`.

      Then `(event-modifiers ?\C-\S-a)` returns `(shift control)`

  Rule: event-modifiers lists the modifiers of an event symbol, with click, drag or down for a mouse button

    Scenario Outline: The modifiers of a symbol
      Then `(event-modifiers '<event>)` returns `<modifiers>`

      Examples:
        | event          | modifiers    |
        | f5             | nil          |
        | s-f5           | (super)      |
        | S-f5           | (shift)      |
        | M-S-f5         | (meta shift) |
        | mouse-1        | (click)      |
        | down-mouse-1   | (down)       |
        | drag-mouse-2   | (drag)       |

      @observed
      Examples: The order of several, and odd names
        | event               | modifiers                            |
        | A-C-H-M-S-s-f5      | (meta control shift hyper super alt) |
        | s-S-M-H-C-A-f5      | (meta control shift hyper super alt) |
        | C-mouse-1           | (control click)                      |
        | double-drag-mouse-1 | (double drag)                        |
        | triple-down-mouse-2 | (triple down)                        |
        | wheel-up            | (click)                              |
        | mouse-10            | nil                                  |
        | my-mouse-1          | nil                                  |
        | my-wheel-up         | nil                                  |
        | mouse-movement | nil          |

    @erratum
    Scenario Outline: A repeated click has neither click, drag nor down
      Manual says: the modifiers of a mouse event symbol always include `click`, `drag` or `down`.
      Emacs does: `(event-modifiers 'double-mouse-1)` gives `(double)`, with none of the three.

      Then `(event-modifiers '<event>)` returns `<modifiers>`

      Examples:
        | event          | modifiers |
        | double-mouse-1 | (double)  |
        | triple-mouse-1 | (triple)  |

  Rule: Both classifying functions take a whole event as well as its type

    Scenario: A click is classified by its type
      Then `(event-modifiers '(M-down-mouse-1 (w 1)))` returns `(meta down)`
      And `(event-basic-type '(M-down-mouse-1 (w 1)))` returns `mouse-1`

    @observed
    Scenario Outline: Something that is no event
      Then `(<function> 1.5)` signals `(wrong-type-argument integer-or-marker-p 1.5)`

      Examples:
        | function         |
        | event-modifiers  |
        | event-basic-type |

    @observed @since:30
    Scenario: A string has no modifiers and no type
      Then `(event-modifiers "a")` returns `nil`
      And `(event-basic-type "a")` returns `nil`

    @observed @until:28
    Scenario: A string is rejected
      Then `(event-modifiers "a")` signals `wrong-type-argument`

  Rule: event-basic-type gives the key or button with every modifier removed

    Scenario Outline: Case, control codes and prefixes all count as modifiers
      Then `(event-basic-type <event>)` returns `<type>`

      Examples:
        | event           | type     |
        | ?a              | ?a       |
        | ?A              | ?a       |
        | ?É              | ?é       |
        | ?\C-a           | ?a       |
        | ?\C-\S-a        | ?a       |
        | ?\A-\H-\M-\s-a  | ?a       |
        | ?\C-%           | ?%       |
        | 0               | ?@       |
        | 31              | ?_       |
        | 32              | 32       |
        | 127             | 127      |
        | 'down-mouse-1   | mouse-1  |
        | 'double-mouse-1 | mouse-1  |

      @observed
      Examples:
        | event           | type     |
        | #x3fff80        | #x3fff80 |
        | 'f1             | f1       |

  Rule: event-basic-type may give nil for a symbol that has not yet been read as input

    @observed
    Scenario: A function key that nothing binds
      Then `(mapcar 'event-basic-type '(f5 s-f5 M-S-f5))` returns `(nil nil nil)`

    @observed
    Scenario: The basic type is unknown until the symbol has been taken apart
      Then `(event-basic-type 'H-M-unheard-of)` returns `nil`
      When I evaluate `(event-modifiers 'H-M-unheard-of)`
      Then `(event-basic-type 'H-M-unheard-of)` returns `unheard-of`

    Scenario: The symbol has been read as a key
      Given the pending input is "M-S-<f5>"
      When I evaluate `(read-key-sequence nil)`
      Then `(event-basic-type 'M-S-f5)` returns `f5`

  Rule: event-convert-list makes an event type of modifier names and a basic type, which comes last
    Manual: (elisp) Low-Level Key Binding

    Scenario Outline: Modifiers become bits of a character, or prefixes of a symbol
      Then `(event-convert-list '<list>)` returns `<type>`

      Examples:
        | list                                    | type                |
        | (?a)                                    | ?a                  |
        | (control ?a)                            | 1                   |
        | (control meta ?a)                       | ?\C-\M-a            |
        | (meta control ?a)                       | ?\C-\M-a            |
        | (control ?%)                            | ?\C-%               |
        | (control ?é)                            | ?\C-é               |
        | (control ?@)                            | 0                   |
        | (control ?_)                            | 31                  |
        | (control ?z)                            | 26                  |
        | (control ?{)                            | ?\C-{               |
        | (control 32)                            | ?\C-\s              |
        | (control shift ?a)                      | ?\C-\S-a            |
        | (alt hyper super ?a)                    | ?\A-\H-\s-a         |
        | (f1)                                    | f1                  |
        | (control super f1)                      | C-s-f1              |
        | (super shift meta hyper control alt f1) | A-C-H-M-S-s-f1      |

      @observed
      Examples: Letters, and other spellings
        | list           | type     |
        | (shift ?a)     | ?A       |
        | (shift ?1)     | ?\S-1    |
        | (control ?A)   | ?\C-\S-a |
        | (control ?Z)   | ?\C-\S-z |
        | (control 1)    | 1        |
        | (control a)    | 1        |
        | (ctrl M ?a)    | ?\C-\M-a |
        | (control meta) | C-meta   |

      @observed
      Examples:
        | list                                    | type                |
        | (click mouse-1)                         | mouse-1             |
        | (down double mouse-1)                   | double-down-mouse-1 |
        | (triple drag mouse-1)                   | triple-drag-mouse-1 |

    @observed
    Scenario: The basic type is not last
      Then `(event-convert-list '(?a control))` signals `error`

    @observed
    Scenario Outline: The wording of the errors
      Then `(event-convert-list '<list>)` signals `(error "<message>")`

      Examples:
        | list          | message                      |
        | (f1 f2)       | Two bases given in one event |
        | (control "a") | Invalid base event           |

  Rule: eventp and mouse-movement-p tell events and motion events from other objects
    Manual: (elisp) Input Events

    Scenario Outline: Each predicate takes only its own kind of object
      Then `(and (eventp '<object>) t)` returns `<event>`
      And `(and (mouse-movement-p '<object>) t)` returns `<motion>`

      Examples:
        | object                 | event | motion |
        | 97                     | t     | nil    |
        | f5                     | t     | nil    |
        | (mouse-1 (w 1))        | t     | nil    |
        | (mouse-movement (w 1)) | t     | t      |
        | mouse-movement         | t     | nil    |
        | nil                    | nil   | nil    |
        | "a"                    | nil   | nil    |
        | (97)                   | nil   | nil    |

      @observed
      Examples:
        | object                 | event | motion |
        | :keyword               | nil   | nil    |

    @observed
    Scenario Outline: mouse-event-p takes the three buttons and motion
      Given I evaluate `(event-modifiers '<event>)`
      Then `(and (mouse-event-p '<event>) t)` returns `<mouse>`

      Examples:
        | event                  | mouse |
        | (down-mouse-1 (w 1))   | t     |
        | (mouse-movement (w 1)) | t     |
        | f5                     | nil   |

  Rule: The event-kind property groups the types of event

    @observed
    Scenario Outline: Some standard types have a kind from the start
      Then `(get '<type> 'event-kind)` returns `<kind>`

      Examples:
        | type                | kind           |
        | select-window       | switch-frame   |
        | mouse-movement      | mouse-movement |
        | scroll-bar-movement | mouse-movement |

    @observed
    Scenario Outline: A type with modifiers takes the kind of its basic type, unless it has one
      Given I evaluate `(put 'my-button 'event-kind 'mouse-click)`
      And I evaluate `(put 'C-my-button 'event-kind '<own>)`
      Then `(get (event-convert-list '(control my-button)) 'event-kind)` returns `<kind>`

      Examples:
        | own     | kind        |
        | nil     | mouse-click |
        | my-kind | my-kind     |
