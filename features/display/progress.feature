Feature: Reporting Operation Progress
  Manual: (elisp) Progress

  Rule: A new reporter shows its message at once, with no percentage while that is zero

    Scenario: The operation has not begun
      When I evaluate `(make-progress-reporter "Working..." 0 500)`
      Then the last message is "Working..."

    Scenario: Less than one percent is done
      When I evaluate `(make-progress-reporter "Working..." 0 500 4)`
      Then the last message is "Working..."

    Scenario: A long MIN-TIME does not hold back the first message
      When I evaluate `(make-progress-reporter "Working..." 0 100 30 nil 1000)`
      Then the last message is "Working...30%"

    @needs:terminal
    Scenario: The message goes to the echo area
      Given `reporter` is `(make-progress-reporter "Working..." 0 100 nil nil 0)`
      When I evaluate `(progn (progress-reporter-update reporter 40) (substring (current-message) 0 13))`
      Then it returns `"Working...40%"`

    @observed @needs:terminal
    Scenario: The text in the echo area ends with a space
      Given `reporter` is `(make-progress-reporter "Working..." 0 100 nil nil 0)`
      When I evaluate `(progn (progress-reporter-update reporter 40) (current-message))`
      Then it returns `"Working...40% "`

  Rule: MESSAGE is plain text, not a format string

    Scenario: The message holds percent signs
      Given `reporter` is `(make-progress-reporter "%d%s..." 0 100 nil nil 0)`
      When I evaluate `(progress-reporter-update reporter 5)`
      Then the last message is "%d%s...5%"

    @observed
    Scenario Outline: Dots are added after a letter or a digit only
      When I evaluate `(make-progress-reporter <message> 0 100 7)`
      Then the last message is <shown>

      Examples:
        | message   | shown          |
        | "Working" | "Working...7%" |
        | "Pass 2"  | "Pass 2...7%"  |
        | "Done: "  | "Done: 7%"     |

    @observed
    Scenario: A message that is no string is a wrong type of argument
      Then `(make-progress-reporter 'working 0 100)` signals `wrong-type-argument`

  Rule: The percentage says where VALUE lies between MIN-VALUE and MAX-VALUE

    Scenario Outline: The reporter is updated once
      Given `reporter` is `(make-progress-reporter "Working..." <min> <max> nil nil 0)`
      When I evaluate `(progress-reporter-update reporter <value>)`
      Then the last message is <shown>

      Examples:
        | min  | max | value | shown            |
        | 0    | 500 | 250   | "Working...50%"  |
        | 0    | 500 | 5     | "Working...1%"   |
        | 0    | 500 | 500   | "Working...100%" |
        | 100  | 300 | 150   | "Working...25%"  |
        | -100 | 100 | 0     | "Working...50%"  |
        | 0.0  | 200 | 51.0  | "Working...25%"  |

    Scenario: A scan of the buffer reports point
      Given a buffer containing "abcd"
      And `reporter` is `(make-progress-reporter "Scanning..." (point-min) (point-max) nil nil 0)`
      And point is at 4
      When I evaluate `(progress-reporter-update reporter (point))`
      Then the last message is "Scanning...75%"

    @observed
    Scenario Outline: The fraction is dropped, and the range is not enforced
      Given `reporter` is `(make-progress-reporter "Working..." <min> <max> nil nil 0)`
      Then `(progress-reporter-update reporter <value>)` returns `<shown>`

      Examples:
        | min | max  | value | shown             |
        | 0   | 1000 | 999   | "Working...99% "  |
        | 0   | 100  | 150   | "Working...150% " |
        | 5   | 5    | 5     | "Working... "     |
        | 10  | 20   | 9     | nil               |

    @observed
    Scenario: A reporter with a range needs a VALUE
      Given `reporter` is `(make-progress-reporter "Working..." 0 100)`
      Then `(progress-reporter-update reporter)` signals `wrong-type-argument`

  Rule: CURRENT-VALUE is the progress already made, and defaults to MIN-VALUE

    Scenario Outline: The range starts above zero
      When I evaluate `(make-progress-reporter "Working..." 100 200 <current>)`
      Then the last message is <shown>

      Examples:
        | current | shown           |
        | nil     | "Working..."    |
        | 160     | "Working...60%" |

  Rule: The next message waits until MIN-CHANGE more percent is done, by default one

    Scenario Outline: Progress is made after a report of 20 percent
      Given `reporter` is `(make-progress-reporter "Working..." 0 1000 200 <change> 0)`
      And I evaluate `(message "Nothing new")`
      When I evaluate `(progress-reporter-update reporter <value>)`
      Then the last message is <shown>

      Examples:
        | change | value | shown           |
        | nil    | 209   | "Nothing new"   |
        | nil    | 210   | "Working...21%" |
        | 10     | 299   | "Nothing new"   |
        | 10     | 300   | "Working...30%" |
        | 10     | 100   | "Nothing new"   |

      @observed
      Examples: MIN-CHANGE is held between 1 and 50
        | change | value | shown           |
        | 0      | 209   | "Nothing new"   |
        | 70     | 699   | "Nothing new"   |
        | 70     | 700   | "Working...70%" |

    Scenario: The change counts from the last message, not from the start
      Given `reporter` is `(make-progress-reporter "Working..." 0 100 nil 10 0)`
      When I evaluate `(progress-reporter-update reporter 17)`
      And I evaluate `(progress-reporter-update reporter 26)`
      Then the last message is "Working...17%"
      When I evaluate `(progress-reporter-update reporter 27)`
      Then the last message is "Working...27%"

    @observed
    Scenario: Reaching MAX-VALUE is always change enough
      Given `reporter` is `(make-progress-reporter "Working..." 0 100 95 10 0)`
      When I evaluate `(progress-reporter-update reporter 100)`
      Then the last message is "Working...100%"

  Rule: The next message also waits for MIN-TIME seconds, by default a fifth of one

    Scenario: The time has not passed
      Given `reporter` is `(make-progress-reporter "Working..." 0 100 10 nil 1000)`
      When I evaluate `(progress-reporter-update reporter 50)`
      Then the last message is "Working...10%"

    Scenario Outline: The time has passed
      Given `reporter` is `(make-progress-reporter "Working..." 0 100 10 nil <time>)`
      When I evaluate `(sleep-for <wait>)`
      And I evaluate `(progress-reporter-update reporter 50)`
      Then the last message is "Working...50%"

      Examples:
        | time | wait |
        | 0.05 | 0.06 |
        | nil  | 0.21 |

    Scenario: By default an update is either held back or a fifth of a second late
      When I evaluate:
        """
        (let* ((start (float-time))
               (reporter (make-progress-reporter "Working..." 0 100)))
          (message "Nothing new")
          (progress-reporter-update reporter 50)
          (if (>= (- (float-time) start) 0.2)
              (message "Nothing new")))
        """
      Then the last message is "Nothing new"

    Scenario: Time alone is not enough
      Given `reporter` is `(make-progress-reporter "Working..." 0 100 10 10 0.02)`
      When I evaluate `(sleep-for 0.03)`
      And I evaluate `(progress-reporter-update reporter 15)`
      Then the last message is "Working...10%"

  Rule: progress-reporter-force-update always shows a message

    Scenario Outline: An ordinary update would have been held back
      Given `reporter` is `(make-progress-reporter "Working..." 0 100 20 <change> <time>)`
      And I evaluate `(message "Nothing new")`
      When I evaluate `(progress-reporter-force-update reporter <value>)`
      Then the last message is <shown>

      Examples:
        | change | time | value | shown           |
        | 10     | 0    | 21    | "Working...21%" |
        | 1      | 1000 | 50    | "Working...50%" |
        | 1      | 0    | 20    | "Working...20%" |
        | 1      | 0    | 5     | "Working...5%"  |
        | 1      | 0    | 0     | "Working..."    |

    Scenario: NEW-MESSAGE replaces the message from then on
      Given `reporter` is `(make-progress-reporter "Reading..." 0 100 nil nil 0)`
      When I evaluate `(progress-reporter-force-update reporter 30 "Writing...")`
      Then the last message is "Writing...30%"
      When I evaluate `(progress-reporter-update reporter 60)`
      Then the last message is "Writing...60%"
      When I evaluate `(progress-reporter-done reporter)`
      Then the last message is "Writing...done"

  Rule: SUFFIX is shown after the percentage

    Scenario Outline: An update has a suffix
      Given `reporter` is `(make-progress-reporter "Copying..." 0 100 nil nil 0)`
      When I evaluate `<update>`
      Then the last message is "Copying...30% a.txt"

      Examples:
        | update                                                   |
        | (progress-reporter-update reporter 30 "a.txt")           |
        | (progress-reporter-force-update reporter 30 nil "a.txt") |

    @observed
    Scenario: The suffix stays until another replaces it
      Given `reporter` is `(make-progress-reporter "Copying..." 0 100 nil nil 0)`
      When I evaluate `(progress-reporter-update reporter 30 "a.txt")`
      And I evaluate `(progress-reporter-update reporter 40)`
      Then the last message is "Copying...40% a.txt"

  Rule: progress-reporter-done shows the message followed by "done"

    Scenario Outline: The operation ends at once
      Given `reporter` is `(make-progress-reporter "Working..." <range> nil 50 1000)`
      When I evaluate `(progress-reporter-done reporter)`
      Then the last message is "Working...done"

      Examples:
        | range   |
        | 0 100   |
        | nil nil |

    Scenario: The word follows the reporter's own message
      When I evaluate `(progress-reporter-done (make-progress-reporter "Saving..." 0 10))`
      Then the last message is "Saving...done"

  Rule: A reporter without a range shows a spinner, which each update turns by a notch

    @needs:terminal
    Scenario: The echo area changes with each update
      Given `reporter` is `(make-progress-reporter "Waiting..." nil nil nil nil 0)`
      When I evaluate `(dotimes (_ 2) (progress-reporter-update reporter) (note (current-message)))`
      Then `(equal (car notes) (car (cdr notes)))` returns `nil`

    @observed
    Scenario: The spinner has four positions
      Given `reporter` is `(make-progress-reporter "Waiting..." nil nil nil nil 0)`
      When I evaluate `(dotimes (_ 5) (note (progress-reporter-update reporter)))`
      Then the notes are `("Waiting... | " "Waiting... / " "Waiting... - " "Waiting... \\ " "Waiting... | ")`

    @observed
    Scenario: VALUE serves as the suffix
      Given `reporter` is `(make-progress-reporter "Waiting..." nil nil nil nil 0)`
      Then `(progress-reporter-update reporter "host")` returns `"Waiting... | host"`

    @observed
    Scenario: The spinner respects MIN-TIME
      Given `reporter` is `(make-progress-reporter "Waiting..." nil nil nil nil 1000)`
      Then `(progress-reporter-update reporter)` returns `nil`

    @observed
    Scenario: The spinner is not logged
      Given I evaluate `(message "Nothing new")`
      When I evaluate `(make-progress-reporter "Waiting...")`
      Then the last message is "Nothing new"

    @superseded
    Scenario: The range is required
      An older manual listed MIN-VALUE and MAX-VALUE as required arguments.

      Then `(make-progress-reporter "Waiting...")` signals `wrong-number-of-arguments`

    @observed
    Scenario Outline: Half a range is no range
      Given `reporter` is `(make-progress-reporter "Waiting..." <range> nil nil 0)`
      Then `(progress-reporter-update reporter nil "host")` returns `"Waiting... | host"`

      Examples:
        | range   |
        | 0 nil   |
        | nil 100 |

  Rule: Two macros loop as dotimes and dolist do, and report on the way

    Scenario Outline: A string stands for a new reporter
      When I evaluate `(<macro> (x <over> 'result) "Looping..." (note x))`
      Then it returns `result`
      And the notes are `<visited>`
      And the last message is "Looping...done"

      Examples:
        | macro                          | over   | visited |
        | dotimes-with-progress-reporter | 3      | (0 1 2) |
        | dolist-with-progress-reporter  | '(a b) | (a b)   |
        | dolist-with-progress-reporter  | nil    | nil     |

    @observed
    Scenario Outline: A given reporter is updated after each turn
      Given `reporter` is `(make-progress-reporter "Looping..." 0 4 nil nil 0)`
      When I evaluate `(catch 'stop (<macro> (x <over>) reporter (if (eq x 3) (throw 'stop x))))`
      Then the last message is "Looping...75%"

      Examples:
        | macro                          | over       |
        | dotimes-with-progress-reporter | 4          |
        | dolist-with-progress-reporter  | '(0 1 2 3) |

    @observed
    Scenario Outline: The new reporter's range is the number of turns
      When I evaluate `(catch 'stop (<macro> (x <over>) "Looping..." (if (eq x 0) (sleep-for 0.21) (throw 'stop x))))`
      Then the last message is "Looping...25%"

      Examples:
        | macro                          | over       |
        | dotimes-with-progress-reporter | 4          |
        | dolist-with-progress-reporter  | '(0 1 2 3) |
