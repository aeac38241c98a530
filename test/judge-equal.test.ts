/** The judge's reader and comparison, held to GNU Emacs's `read` and `equal`. */
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { isNonNil, isSameDatum, plainSpelling, respelt, whyUnreadable } from "../support/lisp-data";
import { lispString } from "../support/lisp-text";
import { withTargets } from "../targets";
import { EMACSEN } from "./support/programs";

const SEED = Number(process.env.SEED ?? 1);
const PAIRS = Number(process.env.PAIRS ?? 1500);

const r = String.raw;
const words = (text) => text.trim().split(/ {2,}|\n */);
const nils = (count) => " nil".repeat(count);

/** Values that are easy to confuse: as data that a scenario could expect, and as forms. */
const FAMILIES = [
  [r`1  +1  1.  1.0  1e0  .1e1  #x1  #b1  #36r1  ?\C-a  ?\^a  ?\1  \1  "1"  1+  #_1`, "(float 1)"],
  [r`0  -0  0.0  -0.0  0e5  -0e0  ?\0  ?\C-@  5e-324  1e-400`, "(- 0.0)  (/ 5e-324 2)"],
  [r`0.1  0.10000000000000002  0.3  0.30000000000000004  1e21  1e+21  1e23`, "(+ 0.1 0.2)"],
  [
    "0.0e+NaN  -0.0e+NaN  1.0e+NaN  1e+NaN  .0e+NaN  0.5e+NaN  1.0e+INF  -1.0e+INF  1e400  0.0e+nan",
    "(/ 0.0 0.0)  (- (/ 0.0 0.0))  (/ 1.0 0)",
  ],
  [
    "9007199254740992  9007199254740993  9007199254740992.0  18446744073709551616  #x10000000000000000",
    "(expt 2 64)  (1+ (expt 2 53))",
  ],
  [
    r`97  ?a  ?\x61  ?\141  ?\u0061  ?\N{U+61}  ?\N{LATIN SMALL LETTER A}  ?\M-a  134217825  ?\C-%  67108901
      ?\S-\C-a  33554433  ?\s-a  8388705  ?\s  32  ?\d  ?\^?  127  ?\377  ?\xff  255  ?ÿ`,
    "",
  ],
  [
    r`a  \a  #:a  #_a  A  :a  "a"  ##  #:  nil  ()  #:nil  \.  a.b  a\.b  \?a  a\ b  é`,
    r`(make-symbol "a")  (intern "")  (intern "a" (obarray-make))  (intern (string #xd800))  (intern "a b")`,
  ],
  [
    r`"\377"  "\xff"  "\x0ff"  "\u00ff"  "ÿ"  "\x3fffff"  "\M-\d"  "\303\277"  "\377é"  "\x3fffffé"  "\\377"`,
    r`(string-to-multibyte "\377")  (string 255)  (unibyte-string 255)  (encode-coding-string "ÿ" 'utf-8)
      (string #x3fffff ?é)  (string-to-multibyte "\303\277")`,
  ],
  [
    r`"\xd800"  "\ud800"  "\ufffd"  "\x200000"  "\x110000"  "😀"  "\U0001F600"  "\xd83d\xde00"  "\xd800\ a"`,
    "(string #xd800)  (string #x200000)  (string #xd83d #xde00)  (string #xd800 ?a)",
  ],
  [
    r`""  "\ "  "a"  "\x61"  "\S-a"  "A"  "\n"  "\C-j"  "\r"  "\0"  "\s"  "\"#<a>"  "#1="  "\\"`,
    r`(string-to-multibyte "a")  (propertize "a" 'p (point-marker))  (string 13)`,
  ],
  [
    r`#&3"\7"  #&3"\377"  #&3"\3"  #&4"\7"  #&8"\377"  #&8"\""  #&0""  "\7"  "\377"  [t t t]`,
    "(make-bool-vector 3 t)  (make-bool-vector 8 t)",
  ],
  [
    `#^[nil nil p${nils(65)}]  #^[nil nil q${nils(65)}]  [nil nil p${nils(65)}]  #s(hash-table)
      #^[nil nil p #1=#^^[3 0 1${nils(127)}] #^^[1 0 #^^[2 0 #1#${nils(31)}]${nils(15)}]${nils(63)}]`,
    "(make-char-table 'p)  (let ((table (make-char-table 'p))) (aset table 0 1) table)  (make-hash-table)",
  ],
  [
    r`#[0 "\300\207" [1] 1]  #[0 "\300\207" [2] 1]  [0 "\300\207" [1] 1]  (closure (t) nil 1)`,
    r`(make-byte-code 0 "\300\207" [1] 1)  (eval '(lambda () 1) t)  (symbol-function 'car)`,
  ],
  [
    words(r`'a  (quote a)  (quote . (a))  #'a  (function a)  (~ ,@a)  (~ (\, @a))  (~ (\,@ a))`)
      .join("  ")
      .replaceAll("~", "\\`"),
    "",
  ],
  [
    "#1=(a #1#)  #1=(a (a #1#))  (a #1=(a #1#))  #1=(b #1#)  #1=[a #1#]  (#1=(a) #1#)  ((a) (a))",
    "(let ((x (list 'a))) (list x x))",
  ],
].map(([data, forms]) => ({
  data: words(data),
  forms: [...words(data).map((datum) => `(read ${lispString(datum)})`), ...(forms && words(forms))],
}));

/** The same datum as a form, or any of its family. */
const leaf = fc
  .constantFrom(...FAMILIES)
  .chain(({ data, forms }) =>
    fc
      .tuple(fc.nat(data.length - 1), fc.option(fc.constantFrom(...forms), { freq: 2 }))
      .map(([index, form]) => ({ datum: data[index], form: form ?? forms[index] })),
  );

const CONTAINERS = [
  { opening: "(", closing: ")", call: "list" },
  { opening: "[", closing: "]", call: "vector" },
  { opening: "#s(r ", closing: ")", call: "record 'r" },
  { opening: "(r . (", closing: "))", call: "list 'r" },
];
const container = fc.constantFrom(...CONTAINERS);

const { pair } = fc.letrec((tie) => ({
  pair: fc.oneof(
    { maxDepth: 2 },
    { arbitrary: leaf, weight: 2 },
    { arbitrary: tie("nest"), weight: 1 },
  ),
  nest: fc
    .tuple(
      container,
      fc.oneof(fc.constant(undefined), container),
      fc.array(tie("pair"), { maxLength: 2 }),
    )
    .map(([written, built = written, parts]) => ({
      datum: written.opening + parts.map(({ datum }) => datum).join(" ") + written.closing,
      form: `(${built.call} ${parts.map(({ form }) => form).join(" ")})`,
    })),
}));

const answersOf = (command, forms) =>
  withTargets(["emacs"], { command, timeoutSeconds: 120 }, async ([target]) => {
    const { outcomes, fault } = await target.run({ forms, lossless: true, isolated: true });
    assert.equal(fault, undefined);
    return outcomes.map((outcome) => outcome.value ?? assert.fail(outcome.signal));
  });

for (const { edition, command, options } of EMACSEN) {
  test(`the judge agrees with equal of GNU Emacs ${edition}`, options, async () => {
    const pairs = fc.sample(pair, { seed: SEED, numRuns: PAIRS });
    const answers = await answersOf(
      command,
      pairs.flatMap(({ datum, form }) => [
        form,
        `(equal ${form} (read ${lispString(datum)}))`,
        `(equal ${form} (read ${lispString(plainSpelling(datum))}))`,
      ]),
    );
    const verdicts = pairs.map((each, index) => {
      const [printed, equal, equalRespelt] = answers.slice(3 * index, 3 * index + 3);
      const judged = [printed, respelt(printed)].map((text) => isSameDatum(each.datum, text));
      return { ...each, printed, all: [equal === "t", equalRespelt === "t", ...judged] };
    });
    assert.deepEqual(verdicts.filter(({ all }) => new Set(all).size > 1).slice(0, 5), []);
    const share = verdicts.filter(({ all }) => all[0]).length / PAIRS;
    assert.ok(share > 0.25 && share < 0.75, `${share} of the pairs are equal`);
  });
}

test("text properties count, in any order, once the expected value has some", () => {
  const printed = '(#("ab" 0 2 (p (1) q 2)) #("c" 0 1 (r 3)))';
  const same = (expected) => isSameDatum(expected, printed);
  assert.ok(same('("ab" "c")'));
  assert.ok(same('(#("ab" 0 1 (q 2 p (1)) 1 2 (p (1) q 2)) #("c" 0 1 (r 3)))'));
  assert.ok(!same('(#("ab" 0 2 (p (1) q 2)) "c")'));
  assert.ok(!same('(#("ab" 0 1 (p (1) q 2)) #("c" 0 1 (r 3)))'));
  assert.ok(!same('(#("ab" 0 2 (p (1))) #("c" 0 1 (r 3)))'));
  assert.ok(!same('(#("ab" 0 2 (p (2) q 2)) #("c" 0 1 (r 3)))'));
  assert.ok(!same('(#("ab") "c")'));
});

test("circular lists are compared by what a walk through them finds", () => {
  assert.ok(isSameDatum("#1=(a . #1#)", "(a . #1=(a a . #1#))"));
  assert.ok(!isSameDatum("#1=(a . #1#)", "#1=(a a b . #1#)"));
  assert.equal(respelt("(#1=(a) #1# (quote b))"), "((a) (a) 'b)");
  assert.equal(respelt("#7=(a . #7#)"), "#1=(a . #1#)");
});

test("a float is about another only when it is very near", () => {
  const about = (expected, printed) => isSameDatum(expected, printed, true);
  assert.ok(about("[0.3 0.0e+NaN 1.0e+INF]", "[0.30000000000000004 -0.0e+NaN 1.0e+INF]"));
  for (const [expected, printed] of [
    ["0.3", "0.3000000001"],
    ["1.0", "1"],
    ["0.0", "-0.0"],
    ["0.0", "1e-300"],
    ["1.0e+INF", "1e308"],
    ["1.0", "0.0e+NaN"],
  ]) {
    assert.ok(!about(expected, printed), `${expected} ${printed}`);
  }
});

test("text that makes no sense is not taken for a value other than nil", () => {
  assert.deepEqual(["nil", "()", "", "#nil", "#f", "( )", "nil nil"].filter(isNonNil), []);
  assert.ok(["#:nil", "#<buffer a> (>", "(a . #0)", "0"].every(isNonNil));
});

test("long, deep and much shared data neither hangs nor overflows", () => {
  const long = `(${"1 ".repeat(50_000)})`;
  assert.ok(isSameDatum(long, long));
  assert.ok(!isSameDatum("nil", `${"(".repeat(100_000)}${")".repeat(100_000)}`));
  const levels = Array.from({ length: 60 }, (_, n) => `#${n + 2}=(#${n + 1}# #${n + 1}#)`);
  const doubling = `(#1=(a) ${levels.join(" ")})`;
  assert.ok(isSameDatum(respelt(doubling), doubling));
});

test("what cannot be read is refused with the cause", () => {
  const causes = {
    "#<buffer a>": /no read syntax/,
    "(a . b c)": /dot/,
    "#1#": /no label/,
    "#1=#1#": /itself/,
    '#&9"a"': /2 bytes/,
    '#("a" 0 2 (p 1))': /within the string/,
    '"\\C-%"': /modifier/,
    "?\\N{NO SUCH LETTER}": /NO SUCH LETTER/,
    "?ab": /followed/,
    "#b2": /radix 2/,
    "#s()": /too few/,
  };
  for (const [text, cause] of Object.entries(causes)) assert.match(whyUnreadable(text), cause);
});
