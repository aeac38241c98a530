# Written by `npm run signatures lists`.
@signature
Feature: Signatures in Lists
  Manual: (elisp) Lists

  Rule: Each function, macro and special form takes a set number of arguments

    Scenario Outline: The least and the most arguments
      Then `(func-arity '<function>)` returns `<arity>`

      Examples:
        | function            | arity      |
        | consp               | (1 . 1)    |
        | atom                | (1 . 1)    |
        | listp               | (1 . 1)    |
        | nlistp              | (1 . 1)    |
        | null                | (1 . 1)    |
        | proper-list-p       | (1 . 1)    |
        | car                 | (1 . 1)    |
        | cdr                 | (1 . 1)    |
        | car-safe            | (1 . 1)    |
        | cdr-safe            | (1 . 1)    |
        | pop                 | (1 . 1)    |
        | nth                 | (2 . 2)    |
        | nthcdr              | (2 . 2)    |
        | last                | (1 . 2)    |
        | safe-length         | (1 . 1)    |
        | caar                | (1 . 1)    |
        | cadr                | (1 . 1)    |
        | cdar                | (1 . 1)    |
        | cddr                | (1 . 1)    |
        | butlast             | (1 . 2)    |
        | nbutlast            | (1 . 2)    |
        | cons                | (2 . 2)    |
        | list                | (0 . many) |
        | make-list           | (2 . 2)    |
        | append              | (0 . many) |
        | copy-tree           | (1 . 2)    |
        | flatten-tree        | (1 . 1)    |
        | ensure-list         | (1 . 1)    |
        | number-sequence     | (1 . 3)    |
        | push                | (2 . 2)    |
        | add-to-list         | (2 . 4)    |
        | add-to-ordered-list | (2 . 3)    |
        | setcar              | (2 . 2)    |
        | setcdr              | (2 . 2)    |
        | nconc               | (0 . many) |
        | memq                | (2 . 2)    |
        | delq                | (2 . 2)    |
        | remq                | (2 . 2)    |
        | memql               | (2 . 2)    |
        | member              | (2 . 2)    |
        | delete              | (2 . 2)    |
        | remove              | (2 . 2)    |
        | member-ignore-case  | (2 . 2)    |
        | delete-dups         | (1 . 1)    |
        | assoc               | (2 . 3)    |
        | rassoc              | (2 . 2)    |
        | assq                | (2 . 2)    |
        | alist-get           | (2 . 5)    |
        | rassq               | (2 . 2)    |
        | assoc-default       | (2 . 4)    |
        | copy-alist          | (1 . 1)    |
        | assq-delete-all     | (2 . 2)    |
        | assoc-delete-all    | (2 . 3)    |
        | rassq-delete-all    | (2 . 2)    |
        | let-alist           | (1 . many) |
        | lax-plist-get       | (2 . 2)    |
        | lax-plist-put       | (3 . 3)    |

      @since:30
      Examples:
        | function     | arity   |
        | take         | (2 . 2) |
        | ntake        | (2 . 2) |
        | plistp       | (1 . 1) |
        | plist-get    | (2 . 3) |
        | plist-put    | (3 . 4) |
        | plist-member | (2 . 3) |

      @until:28
      Examples:
        | function     | arity   |
        | plist-get    | (2 . 2) |
        | plist-put    | (3 . 3) |
        | plist-member | (2 . 2) |

  Rule: A function is a command only where it is meant for the user to call

    Scenario Outline: A function, and whether it is a command
      Then `(functionp '<function>)` returns `t`
      And `(commandp '<function>)` returns `<command>`

      Examples:
        | function            | command |
        | consp               | nil     |
        | atom                | nil     |
        | listp               | nil     |
        | nlistp              | nil     |
        | null                | nil     |
        | proper-list-p       | nil     |
        | car                 | nil     |
        | cdr                 | nil     |
        | car-safe            | nil     |
        | cdr-safe            | nil     |
        | nth                 | nil     |
        | nthcdr              | nil     |
        | last                | nil     |
        | safe-length         | nil     |
        | caar                | nil     |
        | cadr                | nil     |
        | cdar                | nil     |
        | cddr                | nil     |
        | butlast             | nil     |
        | nbutlast            | nil     |
        | cons                | nil     |
        | list                | nil     |
        | make-list           | nil     |
        | append              | nil     |
        | copy-tree           | nil     |
        | flatten-tree        | nil     |
        | ensure-list         | nil     |
        | number-sequence     | nil     |
        | add-to-list         | nil     |
        | add-to-ordered-list | nil     |
        | setcar              | nil     |
        | setcdr              | nil     |
        | nconc               | nil     |
        | memq                | nil     |
        | delq                | nil     |
        | remq                | nil     |
        | memql               | nil     |
        | member              | nil     |
        | delete              | nil     |
        | remove              | nil     |
        | member-ignore-case  | nil     |
        | delete-dups         | nil     |
        | assoc               | nil     |
        | rassoc              | nil     |
        | assq                | nil     |
        | alist-get           | nil     |
        | rassq               | nil     |
        | assoc-default       | nil     |
        | copy-alist          | nil     |
        | assq-delete-all     | nil     |
        | assoc-delete-all    | nil     |
        | rassq-delete-all    | nil     |
        | plist-get           | nil     |
        | plist-put           | nil     |
        | lax-plist-get       | nil     |
        | lax-plist-put       | nil     |
        | plist-member        | nil     |

      @since:30
      Examples:
        | function | command |
        | take     | nil     |
        | ntake    | nil     |
        | plistp   | nil     |

  Rule: A macro is expanded, so it cannot be called as a function

    Scenario Outline: A macro
      Then `(macrop '<function>)` returns non-nil
      And `(functionp '<function>)` returns `nil`

      Examples:
        | function  |
        | pop       |
        | push      |
        | let-alist |
