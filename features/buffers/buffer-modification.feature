Feature: Buffer Modification
  Manual: (elisp) Buffer Modification

  Background:
    Given a buffer containing "abc"

  Rule: A change to the text or its properties sets the modified flag

    Scenario Outline: Only an action that changes something sets the flag
      Given I evaluate `(set-buffer-modified-p nil)`
      When I evaluate `<action>`
      Then `(and (buffer-modified-p) t)` returns `<modified>`

      Examples:
        | action | modified |
        | (insert "x") | t |
        | (delete-region 1 2) | t |
        | (put-text-property 1 2 'face 'bold) | t |
        | (goto-char 1) | nil |

      @observed
      Examples: An edit that changes nothing leaves the flag alone
        | action | modified |
        | (remove-text-properties 1 2 '(a b)) | nil |
        | (insert "") | nil |

    @observed
    Scenario Outline: After a change the flag reads as t itself
      Given I evaluate `(set-buffer-modified-p nil)`
      When I evaluate `<action>`
      Then `(buffer-modified-p)` returns `<modified>`

      Examples:
        | action | modified |
        | (insert "x") | t |
        | (delete-region 1 2) | t |
        | (put-text-property 1 2 'face 'bold) | t |
        | (remove-text-properties 1 2 '(a b)) | nil |
        | (insert "") | nil |
        | (goto-char 1) | nil |

  Rule: A program can set the flag either way

    Scenario Outline: The flag is cleared and then set again
      When I evaluate `(<function> nil)`
      Then `(buffer-modified-p)` returns `nil`
      When I evaluate `(<function> t)`
      Then `(buffer-modified-p)` returns non-nil

      Examples:
        | function |
        | set-buffer-modified-p |
        | restore-buffer-modified-p |

    @observed
    Scenario Outline: A flag that was set to t reads as t
      When I evaluate `(<function> nil)`
      And I evaluate `(<function> t)`
      Then `(buffer-modified-p)` returns `t`

      Examples:
        | function |
        | set-buffer-modified-p |
        | restore-buffer-modified-p |

  Rule: Two counts grow with changes: one with any, and one only with changes to characters

    Scenario Outline: Comparing the counts before and after
      Given `any` is `(buffer-modified-tick)`
      And `characters` is `(buffer-chars-modified-tick)`
      When I evaluate `<action>`
      Then `(> (buffer-modified-tick) any)` returns `<any grew>`
      And `(> (buffer-chars-modified-tick) characters)` returns `<characters grew>`

      Examples:
        | action                              | any grew | characters grew |
        | (insert "x")                        | t        | t               |
        | (put-text-property 1 2 'face 'bold) | t        | nil             |
        | (goto-char 1)                       | nil      | nil             |

    @observed @since:30
    Scenario Outline: A longer change advances the count further
      Given `before` is `(buffer-modified-tick)`
      When I evaluate `<change>`
      Then `(- (buffer-modified-tick) before)` returns `<step>`

      Examples:
        | change              | step |
        | (insert "x")        | 1    |
        | (insert "wxyz")     | 3    |
        | (delete-region 2 4) | 2    |

    @observed @until:28
    Scenario: Every change advances the count by one
      Given `before` is `(buffer-modified-tick)`
      When I evaluate `(insert "wxyz")`
      Then `(- (buffer-modified-tick) before)` returns `1`

    Scenario: A change of case counts as a change to characters
      Given a buffer containing "abc"
      And `before` is `(buffer-chars-modified-tick)`
      When I evaluate `(upcase-region (point-min) (point-max))`
      Then `(> (buffer-chars-modified-tick) before)` returns `t`

  Rule: The flag and the counts can be read for another buffer

    Background:
      Given a buffer `other` containing "x"

    Scenario: Only the other buffer is modified
      Given I evaluate `(set-buffer-modified-p nil)`
      Then `(buffer-modified-p other)` returns non-nil
      And `(buffer-modified-p)` returns `nil`

    @observed
    Scenario: The other buffer's flag reads as t
      Given I evaluate `(set-buffer-modified-p nil)`
      Then `(buffer-modified-p other)` returns `t`

    Scenario Outline: A change in the other buffer advances its counts
      Given `before` is `(<count> other)`
      When I evaluate `(with-current-buffer other (insert "y"))`
      Then `(> (<count> other) before)` returns `t`

      Examples:
        | count                      |
        | buffer-modified-tick       |
        | buffer-chars-modified-tick |
