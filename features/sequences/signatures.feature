# Written by `npm run signatures sequences`.
@signature
Feature: Signatures in Sequences Arrays Vectors
  Manual: (elisp) Sequences Arrays Vectors

  Rule: Each function, macro and special form takes a set number of arguments

    Scenario Outline: The least and the most arguments
      Then `(func-arity '<function>)` returns `<arity>`

      Examples:
        | function                      | arity      |
        | sequencep                     | (1 . 1)    |
        | length                        | (1 . 1)    |
        | length<                       | (2 . 2)    |
        | length>                       | (2 . 2)    |
        | length=                       | (2 . 2)    |
        | elt                           | (2 . 2)    |
        | copy-sequence                 | (1 . 1)    |
        | reverse                       | (1 . 1)    |
        | nreverse                      | (1 . 1)    |
        | seq-sort-by                   | (3 . 3)    |
        | arrayp                        | (1 . 1)    |
        | aref                          | (2 . 2)    |
        | aset                          | (3 . 3)    |
        | fillarray                     | (2 . 2)    |
        | vectorp                       | (1 . 1)    |
        | vector                        | (0 . many) |
        | make-vector                   | (2 . 2)    |
        | vconcat                       | (0 . many) |
        | make-char-table               | (1 . 2)    |
        | char-table-p                  | (1 . 1)    |
        | char-table-subtype            | (1 . 1)    |
        | char-table-parent             | (1 . 1)    |
        | set-char-table-parent         | (2 . 2)    |
        | char-table-extra-slot         | (2 . 2)    |
        | set-char-table-extra-slot     | (3 . 3)    |
        | char-table-range              | (2 . 2)    |
        | set-char-table-range          | (3 . 3)    |
        | map-char-table                | (2 . 2)    |
        | make-bool-vector              | (2 . 2)    |
        | bool-vector                   | (0 . many) |
        | bool-vector-p                 | (1 . 1)    |
        | bool-vector-exclusive-or      | (2 . 3)    |
        | bool-vector-union             | (2 . 3)    |
        | bool-vector-intersection      | (2 . 3)    |
        | bool-vector-set-difference    | (2 . 3)    |
        | bool-vector-not               | (1 . 2)    |
        | bool-vector-subsetp           | (2 . 2)    |
        | bool-vector-count-consecutive | (3 . 3)    |
        | bool-vector-count-population  | (1 . 1)    |
        | make-ring                     | (1 . 1)    |
        | ring-p                        | (1 . 1)    |

      @since:30
      Examples:
        | function        | arity      |
        | sort            | (1 . many) |
        | value<          | (2 . 2)    |
        | seq-split       | (2 . 2)    |
        | seq-map-indexed | (2 . 2)    |
        | seq-keep        | (2 . 2)    |
        | seq-doseq       | (1 . many) |
        | seq-let         | (2 . many) |
        | seq-setq        | (2 . 2)    |

      @until:28
      Examples:
        | function | arity   |
        | sort     | (2 . 2) |

  Rule: A function is a command only where it is meant for the user to call

    Scenario Outline: A function, and whether it is a command
      Then `(functionp '<function>)` returns `t`
      And `(commandp '<function>)` returns `<command>`

      Examples:
        | function                      | command |
        | sequencep                     | nil     |
        | length                        | nil     |
        | length<                       | nil     |
        | length>                       | nil     |
        | length=                       | nil     |
        | elt                           | nil     |
        | copy-sequence                 | nil     |
        | reverse                       | nil     |
        | nreverse                      | nil     |
        | sort                          | nil     |
        | seq-take                      | nil     |
        | seq-filter                    | nil     |
        | seq-remove                    | nil     |
        | seq-reduce                    | nil     |
        | seq-some                      | nil     |
        | seq-find                      | nil     |
        | seq-every-p                   | nil     |
        | seq-sort-by                   | nil     |
        | seq-position                  | nil     |
        | seq-uniq                      | nil     |
        | seq-subseq                    | nil     |
        | seq-union                     | nil     |
        | seq-intersection              | nil     |
        | seq-group-by                  | nil     |
        | seq-max                       | nil     |
        | seq-random-elt                | nil     |
        | arrayp                        | nil     |
        | aref                          | nil     |
        | aset                          | nil     |
        | fillarray                     | nil     |
        | vectorp                       | nil     |
        | vector                        | nil     |
        | make-vector                   | nil     |
        | vconcat                       | nil     |
        | make-char-table               | nil     |
        | char-table-p                  | nil     |
        | char-table-subtype            | nil     |
        | char-table-parent             | nil     |
        | set-char-table-parent         | nil     |
        | char-table-extra-slot         | nil     |
        | set-char-table-extra-slot     | nil     |
        | char-table-range              | nil     |
        | set-char-table-range          | nil     |
        | map-char-table                | nil     |
        | make-bool-vector              | nil     |
        | bool-vector                   | nil     |
        | bool-vector-p                 | nil     |
        | bool-vector-exclusive-or      | nil     |
        | bool-vector-union             | nil     |
        | bool-vector-intersection      | nil     |
        | bool-vector-set-difference    | nil     |
        | bool-vector-not               | nil     |
        | bool-vector-subsetp           | nil     |
        | bool-vector-count-consecutive | nil     |
        | bool-vector-count-population  | nil     |
        | make-ring                     | nil     |
        | ring-p                        | nil     |

      @since:30
      Examples:
        | function               | command |
        | value<                 | nil     |
        | seq-elt                | nil     |
        | seq-length             | nil     |
        | seqp                   | nil     |
        | seq-drop               | nil     |
        | seq-take-while         | nil     |
        | seq-drop-while         | nil     |
        | seq-split              | nil     |
        | seq-do                 | nil     |
        | seq-map                | nil     |
        | seq-map-indexed        | nil     |
        | seq-mapn               | nil     |
        | seq-remove-at-position | nil     |
        | seq-keep               | nil     |
        | seq-empty-p            | nil     |
        | seq-count              | nil     |
        | seq-sort               | nil     |
        | seq-contains-p         | nil     |
        | seq-set-equal-p        | nil     |
        | seq-positions          | nil     |
        | seq-concatenate        | nil     |
        | seq-mapcat             | nil     |
        | seq-partition          | nil     |
        | seq-difference         | nil     |
        | seq-into               | nil     |
        | seq-min                | nil     |

  Rule: A macro is expanded, so it cannot be called as a function

    Scenario Outline: A macro
      Then `(macrop '<function>)` returns non-nil
      And `(functionp '<function>)` returns `nil`

      @since:30
      Examples:
        | function  |
        | seq-doseq |
        | seq-let   |
        | seq-setq  |
