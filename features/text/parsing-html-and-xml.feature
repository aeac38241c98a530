@needs:libxml
Feature: Parsing HTML and XML
  Manual: (elisp) Parsing HTML/XML

  Rule: libxml-available-p tells whether the parsers are there

    Scenario: The value is non-nil where the parsers work
      Given a buffer containing "<a/>"
      Then `(libxml-available-p)` returns non-nil
      And `(libxml-parse-xml-region 1 (point-max))` returns `(a nil)`
      And `(car (libxml-parse-html-region 1 (point-max)))` returns `html`

  Rule: A node is a list of its name, an alist of its attributes, and its children

    Scenario: The tree of a sloppy document
      Given a buffer containing "<html><hEad></head><body width=101><div class=thing>Foo<div>Yes"
      Then `(libxml-parse-html-region 1 (point-max))` returns:
        """
        (html nil
          (head nil)
          (body ((width . "101"))
            (div ((class . "thing"))
              "Foo"
              (div nil "Yes"))))
        """

    Scenario: The XML parser builds the same kind of tree
      Given a buffer containing "<a z='1'>x<b/></a>"
      Then `(libxml-parse-xml-region 1 (point-max))` returns `(a ((z . "1")) "x" (b nil))`

    @superseded
    Scenario: Attributes are keyword children and text is a node
      An older manual showed (:width . "101") for an attribute and (text . "Foo") for text.

      Given a buffer containing "<html><hEad></head><body width=101><div class=thing>Foo<div>Yes\n"
      Then `(libxml-parse-html-region 1 (point-max))` returns:
        """
        (html
          (head)
          (body (:width . "101")
            (div (:class . "thing")
              (text . "Foo")
              (div (text . "Yes\n")))))
        """

    @observed
    Scenario: Attributes and children keep their order
      Given a buffer containing "<a z='1' y='2'>é<b/>😀</a>"
      Then `(libxml-parse-xml-region 1 (point-max))` returns `(a ((z . "1") (y . "2")) "é" (b nil) "😀")`

  Rule: Only the text from START to END is parsed

    @observed
    Scenario: Part of a buffer as HTML
      Given a buffer containing "<p>a</p><p>b</p><p>c</p>"
      Then `(libxml-parse-html-region 9 17)` returns `(html nil (body nil (p nil "b")))`

    Scenario: Part of a buffer as XML
      Given a buffer containing "😀<a/><b/>"
      And point is at 3
      Then `(libxml-parse-xml-region 2 6)` returns `(a nil)`
      And point is at 3
      And the buffer contains "😀<a/><b/>"

    @observed
    Scenario: The bounds come in either order
      Given a buffer containing "<a/>"
      Then `(libxml-parse-xml-region 5 1)` returns `(a nil)`

    @observed
    Scenario: An empty region has no tree
      Then `(libxml-parse-html-region 1 1)` returns `nil`
      And `(libxml-parse-xml-region 1 1)` returns `nil`

    @observed
    Scenario: Bounds outside the buffer
      Then `(libxml-parse-html-region 1 2)` signals `args-out-of-range`

    @since:30
    Scenario: The bounds default to the accessible part
      Given a buffer containing "x<a/>y"
      And the buffer is narrowed from 2 to 6
      Then `(libxml-parse-xml-region)` returns `(a nil)`

    @observed @until:28
    Scenario: The bounds are required
      Then `(libxml-parse-xml-region)` signals `wrong-number-of-arguments`

  Rule: BASE-URL is a string, and leaves the tree alone

    Background:
      Given a buffer containing "<a href='page'/>"

    Scenario: A relative link stays relative
      Then `(libxml-parse-xml-region 1 (point-max) "http://example.org/")` returns `(a ((href . "page")))`

    @superseded
    Scenario: A relative link is expanded
      An older manual said that BASE-URL serves to expand the document's relative URLs.

      Then `(libxml-parse-xml-region 1 (point-max) "http://example.org/")` returns `(a (:href . "http://example.org/page"))`

    @observed
    Scenario: Something else than a string
      Then `(libxml-parse-html-region 1 (point-max) 5)` signals `(wrong-type-argument stringp 5)`

    @observed
    Scenario: The XML parser wants a string too
      Then `(libxml-parse-xml-region 1 (point-max) 5)` signals `(wrong-type-argument stringp 5)`

  Rule: DISCARD-COMMENTS drops the comments outside the root

    Background:
      Given a buffer containing "<!--out--><html><!--in--></html>"

    Scenario Outline: The root is the result
      Then `(car (<parse> 1 (point-max) nil t))` returns `html`

      Examples:
        | parse                    |
        | libxml-parse-html-region |
        | libxml-parse-xml-region  |

    @observed
    Scenario: Comments inside the root stay
      Then `(libxml-parse-xml-region 1 (point-max) nil t)` returns `(html nil (comment nil "in"))`

    @observed
    Scenario: Without it a top node holds the comments and the root
      Then `(libxml-parse-html-region 1 (point-max))` returns `(top nil (comment nil "out") (html nil (comment nil "in")))`

  Rule: The HTML parser makes a tree of whatever it is given

    @observed
    Scenario Outline: Missing outer elements are supplied
      Given a buffer containing <html>
      Then `(libxml-parse-html-region 1 (point-max))` returns `(html nil <children>)`

      Examples:
        | html                    | children                                          |
        | "<i>a</i>"              | (body nil (i nil "a"))                            |
        | "<!DOCTYPE html><br>"   | (body nil (br nil))                               |
        | "<frameset></frameset>" | (frameset nil)                                    |

      @needs:libxml-html4
      Examples:
        | html                    | children                                          |
        | " a"                    | (body nil (p nil "a"))                            |
        | "<title>t</title>a"     | (head nil (title nil "t")) (body nil (p nil "a")) |

    @observed
    Scenario Outline: Missing and stray tags
      Given a buffer containing <html>
      Then `(libxml-parse-html-region 1 (point-max))` returns `(html nil (body nil <children>))`

      Examples:
        | html                     | children                                          |
        | "<p>a<p>b"               | (p nil "a") (p nil "b")                           |
        | "<ul><li>a<li>b</ul>"    | (ul nil (li nil "a") (li nil "b"))                |
        | "<table><tr><td>a<td>b"  | (table nil (tr nil (td nil "a") (td nil "b")))    |
        | "<b>a<i>b</b>c</i>"      | (b nil "a" (i nil "b")) "c"                       |
        | "<b><div>a</b>b</div>c"  | (b nil (div nil "ab") "c")                        |
        | "<hr>a<div/>b"           | (hr nil) "a" (div nil) "b"                        |
        | "<body><body>a</body>b"  | "ab"                                              |

      @needs:libxml-html4
      Examples:
        | html                     | children                                          |
        | "<p>a < b</ c"           | (p nil "a < b c")                                 |
        | "<p>a<!--b"              | (p nil "a")                                       |
        | "<p id='a"               | (p ((id . "a")))                                  |

    @observed
    Scenario Outline: Attributes, references and scripts
      Given a buffer containing <html>
      Then `(libxml-parse-html-region 1 (point-max))` returns `(html nil (body nil <children>))`

      Examples:
        | html                            | children                            |
        | "<P ID=A id=b>"                 | (p ((id . "A")))                    |
        | "<input checked other>"         | (input ((checked . "checked")))     |
        | "<p title='&lt;'>&eacute;&#65;" | (p ((title . "<")) "éA")            |
        | "<p><script>a<b>&lt;</script>c" | (p nil (script nil "a<b>&lt;") "c") |

      @needs:libxml-html4
      Examples:
        | html                            | children                            |
        | "<p>&unknown; &amp &#x42;"      | (p nil "&unknown; &amp B")          |
        | "<p>a<?instruction?>b"          | (p nil "a" nil "b")                 |

    @observed
    Scenario Outline: Blanks stay only where they might show
      Given a buffer containing <html>
      Then `(libxml-parse-html-region 1 (point-max))` returns `(html nil (body nil <children>))`

      Examples:
        | html                    | children                     |
        | "<b>a</b> <i>b</i>\\n"  | (b nil "a") " " (i nil "b")  |
        | "<ul> <li> </li></ul>"  | (ul nil (li nil " "))        |
        | "<br> <br>"             | (br nil) (br nil)            |

  Rule: The XML parser is stricter

    @observed
    Scenario: It supplies no elements and keeps the case of names
      Given a buffer containing "<P>a<p>b</p></P>"
      Then `(libxml-parse-xml-region 1 (point-max))` returns `(P nil "a" (p nil "b"))`

    @observed
    Scenario Outline: A document that is not well-formed has no tree
      Given a buffer containing <text>
      Then `(libxml-parse-xml-region 1 (point-max))` returns `nil`
      And `(libxml-parse-html-region 1 (point-max))` returns non-nil

      Examples:
        | text            |
        | "a"             |
        | "<a><b></a>"    |
        | "<a b=1/>"      |
        | "<a/><b/>"      |
        | "<a>&nbsp;</a>" |

    @observed
    Scenario Outline: The constructs of XML
      Given a buffer containing <xml>
      Then `(libxml-parse-xml-region 1 (point-max))` returns `<tree>`

      Examples:
        | xml                                     | tree                                   |
        | "<?xml version='1.0'?><!DOCTYPE a><a/>" | (a nil)                                |
        | "<a>&lt;&#65;<![CDATA[&lt;]]></a>"      | (a nil "<A" "&lt;")                    |
        | "<x:a xmlns:x='u' x:b='1'/>"            | (a ((b . "1")))                        |
        | "<x:a/>"                                | (x:a nil)                              |
        | "<a><?instruction?></a>"                | (a nil nil)                            |
        | "<a> <b> </b> </a>"                     | (a nil (b nil " "))                    |
        | "<a>x<b/> </a>"                         | (a nil "x" (b nil) " ")                |
        | "<a xml:space='preserve'> <b/></a>"     | (a ((space . "preserve")) " " (b nil)) |
