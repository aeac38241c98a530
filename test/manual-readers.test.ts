import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { examplesIn } from "../manual/examples/scan";
import { placeOf } from "../manual/manual";
import { indexOf } from "../manual/manual-index";
import { readManual } from "../manual/read-manual";
import { Workspace } from "./support/cli";
import { info } from "./support/manuals";

function read(files, warn = assert.fail) {
  return readManual(new Workspace(files).path(Object.keys(files)[0]), warn);
}

const outline = (manual) =>
  indexOf(manual).chapters.map(({ nodes }) =>
    nodes.map(({ name, definitions }) =>
      [name, ...definitions.map((each) => `${each.kind}:${each.name}`)].join(" "),
    ),
  );

const NODES = {
  Lists: " -- Function: my-map (fn list)\n -- User Option: my-width",
  "Lists/Loops": " -- Macro: my-each (var list) body\n -- Function: int in_c (env *E)",
  Other: " -- Face: my-face\n -- Special Form: my-if a",
};
const OUTLINE = [
  ["Lists function:my-map option:my-width", "Loops macro:my-each"],
  ["Other special-form:my-if"],
];

test("an Info manual reads alike when plain, gzipped, split, or with stray bytes and CRLF", () => {
  const whole = info(NODES);
  const cut = whole.indexOf("\x1f\nFile: mine.info,  Node: Loops");
  for (const files of [
    { "mine.info": whole },
    { "renamed.gz": gzipSync(whole) },
    { "mine.info": Buffer.from(`\xff\0${whole.replaceAll("\n", "\r\n")}`, "latin1") },
    {
      "mine.info": "\x1f\nIndirect:\nmine.info-1: 10\nmine.info-2: 200\n\x1f\nTag Table:\n",
      "mine.info-1": whole.slice(0, cut),
      "mine.info-2.gz": gzipSync(whole.slice(cut)),
    },
  ]) {
    const manual = read(files);
    assert.equal(manual.name, "mine");
    assert.deepEqual(outline(manual), OUTLINE);
  }
});

const TEXINFO = String.raw`\input texinfo
@setfilename mine.info
@set ANSWER 42
@macro twice{x}
(list \x\ \x\)
@end macro
@node Top
@top Mine
@node Lists
@chapter Lists
@defun my-map (fn list)
@defoptx my-width
It shows @samp{@result{}}.
@example
@group
(concat "@{" "@@"
@c a comment
        "@}") ; @r{Braces.}
     @result{} "@{@@@}"
@end group
@twice{@value{ANSWER}} @result{} (42 @dots{})
@end example
@end defun
@ignore
(hidden) @result{} 1
@end ignore
@ifclear ANSWER
(hidden) @result{} 2
@end ifclear
@include loops.texi
@include absent.texi
@node Other
@appendix Other
@deffn {Special Form} my-if a
@end deffn
@bye
`;

test("Texinfo gives the nodes, definitions and examples that its Info would have", () => {
  const warnings = [];
  const loops = "@node Loops\n@section Loops\n@defmac my-each body\n@end defmac\n";
  const manual = read({ "a.texi": TEXINFO, "loops.texi": loops }, (text) => warnings.push(text));
  assert.equal(manual.name, "mine");
  assert.deepEqual(outline(manual), OUTLINE);
  assert.match(
    warnings.join(),
    /^warning: .*a\.texi:31: there is no file absent\.texi to include$/,
  );
  const lists = manual.nodes[1];
  assert.deepEqual(
    examplesIn(lists.text).map(({ form, claims: [{ text, line }] }) => [
      form,
      text,
      placeOf(lists, line).line,
    ]),
    [
      ['(concat "{" "@"\n        "}")', '"{@}"', 19],
      ["(list 42 42)", "(42 …)", 21],
    ],
  );
});

test("a file that is no manual, or a broken one, is refused with the cause", () => {
  for (const [files, message] of [
    [{ "a.info": "Just text." }, /neither an Info nor a Texinfo manual/],
    [{ "a.info": "" }, /neither an Info nor a Texinfo manual/],
    [{ "a.gz": gzipSync(info(NODES)).subarray(0, 40) }, /gzip data is damaged/],
    [{ "a.xz": Buffer.from("fd377a585a00", "hex") }, /compressed with xz/],
    [{ "a.info": "\x1f\nIndirect:\na.info-1: 1\n" }, /a\.info-1: no such file/],
    [{ "a.texi": "@node A\n@include a.texi\n" }, /a\.texi includes itself/],
    [{ "a.texi": "@node A\n@ignore\n" }, /a\.texi:2: this @ignore has no "@end ignore"/],
  ]) {
    assert.throws(() => read(files), { name: "UsageError", message });
  }
});
