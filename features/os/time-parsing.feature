Feature: Formatting Elapsed Time
  Manual: (elisp) Time Parsing

  Rule: format-seconds fills a template with the units that make up a number of seconds

    Scenario: Years, days, hours, minutes and seconds are each counted
      Then `(format-seconds "%y %d %h %m %s" 31719845)` returns `"1 2 3 4 5"`

    Scenario Outline: Each unit begins at its size
      Then `(format-seconds "<unit>" <size>)` returns `"1"`
      And `(format-seconds "<unit>" (1- <size>))` returns `"0"`

      Examples:
        | unit | size     |
        | %y   | 31536000 |
        | %d   | 86400    |
        | %h   | 3600     |
        | %m   | 60       |
        | %s   | 1        |

    Scenario: A year always has 365 days
      Then `(format-seconds "%y %d" (* 1461 86400))` returns `"4 1"`

    Scenario Outline: Other text is copied
      Then `(format-seconds <template> 61)` returns `<result>`

      Examples:
        | template     | result     |
        | ""           | ""         |
        | "no units"   | "no units" |
        | "[%m:%s] é😀" | "[1:1] é😀" |

    Scenario: Without a flag the units may come in any order
      Then `(format-seconds "%s %m %h" 3723)` returns `"3 2 1"`

    @observed
    Scenario Outline: The time of a unit that is left out goes to the next smaller one
      Then `(format-seconds <template> 90061)` returns `<result>`

      Examples:
        | template | result    |
        | "%s"     | "90061"   |
        | "%h %m"  | "25 1"    |
        | "%d %s"  | "1 3661"  |

    @observed
    Scenario: Negative time counts up from the largest unit
      Then `(format-seconds "%m %s" -1)` returns `"-1 59"`

    @observed
    Scenario Outline: SECONDS may be any time value
      Then `(format-seconds "%m %s" <time>)` returns `"1 1"`

      Examples:
        | time       |
        | 61.0       |
        | '(0 61)    |
        | '(122 . 2) |

    @observed
    Scenario Outline: A bad specifier or a bad argument is an error
      Then `(format-seconds <template> <time>)` signals `<error>`

      Examples:
        | template | time | error                                          |
        | "%q"     | 1    | (error "Bad format specifier: ‘q’")            |
        | "%h %H"  | 1    | (error "Multiple instances of specifier: ‘H’") |
        | "%s"     | "1"  | (error "Invalid time specification")           |
        | nil      | 1    | (wrong-type-argument stringp nil)              |

  Rule: An upper-case specifier adds the name of its unit

    Scenario: Several of each unit
      Then `(format-seconds "%Y %D %H %M %S" 63252122)` returns `"2 years 2 days 2 hours 2 minutes 2 seconds"`

    Scenario: The two cases side by side
      Then `(format-seconds "%M %s" 122)` returns `"2 minutes 2"`

    @observed
    Scenario: One of each unit is singular
      Then `(format-seconds "%Y %D %H %M %S" 31626061)` returns `"1 year 1 day 1 hour 1 minute 1 second"`

    @observed
    Scenario: A count of zero takes the plural
      Then `(format-seconds "%S" 0)` returns `"0 seconds"`

    @observed
    Scenario: case-fold-search has no say
      Given `case-fold-search` is `nil`
      Then `(format-seconds "%M" 120)` returns `"2 minutes"`

  Rule: A comma and a digit give the seconds that many decimals

    Scenario Outline: A fraction below one half
      Then `(format-seconds <template> <time>)` returns `<result>`

      Examples:
        | template  | time  | result          |
        | "%,2s"    | 2.25  | "2.25"          |
        | "%,3S"    | 2     | "2.000 seconds" |
        | "%m %,2s" | 62.25 | "1 2.25"        |

      @observed
      Examples: Without a comma the fraction is dropped
        | template  | time  | result          |
        | "%s"      | 2.25  | "2"             |

    @erratum
    Scenario: A fraction above one half adds a second
      Manual says: With a comma, `%s` gives the number of seconds with that many decimals, which here is 2.75.
      Emacs does: It gives `"3.75"`.

      Then `(format-seconds "%,2s" 2.75)` returns `"3.75"`

    @observed
    Scenario: A larger unit gets decimals too, but no fraction
      Then `(format-seconds "%,2m %s" 61.25)` returns `"1.00 1"`

  Rule: %z hides what is left of it, up to the first unit that is not zero

    Scenario Outline: The template of emacs-uptime
      Then `(format-seconds "%Y, %D, %H, %M, %z%S" <time>)` returns `<result>`

      Examples:
        | time     | result                                           |
        | 0        | "0 seconds"                                      |
        | 59       | "59 seconds"                                     |
        | 120      | "2 minutes, 0 seconds"                           |
        | 7202     | "2 hours, 0 minutes, 2 seconds"                  |
        | 63072000 | "2 years, 0 days, 0 hours, 0 minutes, 0 seconds" |

    Scenario: Units right of it always show
      Then `(format-seconds "%h:%z%m:%s" 5)` returns `"0:5"`

    Scenario: Plain text before the first unit is hidden too
      Then `(format-seconds "up %m:%z%s" 65)` returns `"1:5"`

    Scenario: Without it zero units show
      Then `(format-seconds "%h:%m:%s" 5)` returns `"0:0:5"`

    @observed
    Scenario: The units must then go from large to small
      Then `(format-seconds "%m %z%h" 5)` signals `error`

    @observed
    Scenario: The message for units out of order
      Then `(format-seconds "%s %z%m" 5)` signals `(error "Units are not in decreasing order of size")`

    @until:28
    Scenario: With no unit that is not zero, everything left of the flag is hidden
      Then `(format-seconds "%m%z" 5)` returns `""`

    @erratum @since:30
    Scenario: It hides nothing rather than everything
      Manual says: Nothing is produced to the left of `%z` before a unit that is not zero.
      Emacs does: From Emacs 30, a template whose units are all zero and left of the flag gives `"0"`.

      Then `(format-seconds "%m%z" 5)` returns `"0"`

    @observed
    Scenario: Years are no exception to that order
      Then `(format-seconds "%d %z%y" 5)` signals `error`

  Rule: %x hides the zero units at the end

    @since:29
    Scenario Outline: The result ends with the last unit that is not zero
      Then `(format-seconds "%H %M %S%x" <time>)` returns `<result>`

      Examples:
        | time | result                        |
        | 7200 | "2 hours"                     |
        | 7320 | "2 hours 2 minutes"           |
        | 7202 | "2 hours 0 minutes 2 seconds" |

    @observed @until:28
    Scenario: Emacs 28 does not know the flag
      Then `(format-seconds "%H %M %S%x" 7200)` signals `error`
      And `(format-seconds "%H %M %S" 7200)` returns `"2 hours 0 minutes 0 seconds"`

    @since:30
    Scenario: A fraction of a second is not zero
      Then `(format-seconds "%m %,2s%x" 60.25)` returns `"1 0.25"`

  Rule: %% stands for a percent sign

    Scenario: A percent sign may follow a number
      Then `(format-seconds "%s%%" 50)` returns `"50%"`

    Scenario: A template may have several percent signs
      Then `(format-seconds "%% %%" 50)` returns `"% %"`

    @erratum
    Scenario: Before the letter of a unit it becomes that unit
      Manual says: `%%` produces a percent sign, which here would give "100%done".
      Emacs does: It reads the second percent sign and the `d` as the days, and gives `"100%0one"`.

      Then `(format-seconds "100%%done" 0)` returns `"100%0one"`

  Rule: A number after the percent sign is a field width, filled with blanks

    Scenario Outline: In the middle of the result
      Then `(format-seconds <template> 42)` returns `<result>`

      Examples:
        | template | result           |
        | "[%4s]"  | "[  42]"         |
        | "[%4S]"  | "[  42 seconds]" |
        | "[%2s]"  | "[42]"           |
        | "[%1s]"  | "[42]"           |
        | "[%10s]" | "[        42]"   |

    @until:28
    Scenario: Blanks at the start of the result stay
      Then `(format-seconds "%4s" 42)` returns `"  42"`

    @erratum @since:30
    Scenario: Blanks at the start of the result are dropped
      Manual says: A number shorter than the field width is padded with blanks.
      Emacs does: From Emacs 30 the blanks at the start of the result are trimmed, which leaves `"42"`.

      Then `(format-seconds "%4s" 42)` returns `"42"`

  Rule: A period before the width fills with zeros instead

    Scenario Outline: A short number gets zeros in front
      Then `(format-seconds <template> <time>)` returns `<result>`

      Examples:
        | template    | time      | result      |
        | "%.3Y"      | 126144000 | "004 years" |
        | "%.2m:%.2s" | 65        | "01:05"     |
        | "%.2s"      | 123       | "123"       |

      @observed
      Examples: The width of a number with decimals takes them in
        | template    | time      | result      |
        | "%.6,2s"    | 2.25      | "002.25"    |

  Rule: The number of seconds may be of any size

    Scenario: The largest fixnum is divided exactly
      Then `(format-seconds "%m %s" 2305843009213693951)` returns `"38430716820228232 31"`

    Scenario: Beyond the fixnums, which an older manual ruled out
      Then `(format-seconds "%m %s" 60000000000000000000001)` returns `"1000000000000000000000 1"`
