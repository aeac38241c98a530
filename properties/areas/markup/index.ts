/** (elisp) Parsing HTML/XML */
import fc from "fast-check";
import type { Area } from "../../area";
import { anyOf, joined, lisp, type Lisp } from "../../generators";

const htmlName = anyOf(
  ..."html head body p div b i a ul li table tr td th tbody title br meta span h1 form".split(" "),
  ..."select option frameset noscript dl dt dd pre center unknown".split(" "),
);
const htmlPiece = fc.oneof(
  lisp`<${htmlName}${anyOf("", "", "", "/", " a=1 b C='&lt;' checked")}>`,
  lisp`</${htmlName}>`,
  anyOf("x", " ", "\\n", " é ", "&amp;", "&#65;", "& ", "< ", "<!--c-->", "<?p x?>"),
  anyOf("<p>", "<script>a<b</script>", "<style/>"),
);
const html = lisp`${anyOf("", "", "<!DOCTYPE html>\\n")}${joined(htmlPiece, 10)}`;

const xmlLeaf = anyOf(
  " ",
  "\\n ",
  "x",
  "é",
  "&lt;",
  "&#32;",
  "<e/>",
  "<!--c-->",
  "<![CDATA[d]]>",
  "<?p?>",
);
const xmlAttribute = anyOf(
  "",
  "",
  " k='1'",
  " xmlns:x='u'",
  " x:k='&amp;'",
  " xml:space='preserve'",
);

function xmlElement(depth: number): Lisp {
  const content = joined(depth > 0 ? fc.oneof(xmlLeaf, xmlElement(depth - 1)) : xmlLeaf, 4);
  return fc
    .tuple(anyOf("a", "B", "x:c"), xmlAttribute, content)
    .map(([name, attribute, children]) => `<${name}${attribute}>${children}</${name}>`);
}

const prolog = anyOf("", " ", "<!--c-->", "<?xml version='1.0'?>\\n", "<!DOCTYPE a>");
const xml = lisp`${prolog}${xmlElement(2)}${anyOf("", "\\n", "<!--d-->", "<?p?>", "<a>", "x")}`;

const parse = lisp`(libxml-parse-${anyOf("html", "xml")}-region 1 ${anyOf(
  "(point-max)",
  "(point-max)",
  "(point-max) nil t",
  '(point-max) "http://example.org/"',
  "0",
)})`;

export const markup: Area = {
  name: "markup",
  needs: ["libxml", "libxml-html4"],
  names: ["libxml-parse-html-region", "libxml-parse-xml-region"],
  program: fc.tuple(lisp`(insert "${fc.oneof(html, xml)}")`, parse, parse),
  finalState: ["(point)"],
  invariants: [
    {
      name: "a well-formed XML document has a tree",
      program: fc.tuple(
        lisp`(insert "${prolog}${xmlElement(2)}")`,
        anyOf("(consp (libxml-parse-xml-region 1 (point-max)))"),
      ),
    },
  ],
};
