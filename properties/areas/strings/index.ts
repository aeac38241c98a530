/** (elisp) Strings and Characters, Converting Representations, Explicit Encoding */
import fc from "fast-check";
import type { Area } from "../../area";
import { anyOf, between, joined, lisp, type Lisp } from "../../generators";
import { law } from "../../laws";
import { float, integer, number } from "../numbers/values";

const literal = (pieces: string, maxLength = 6): Lisp =>
  lisp`"${joined(anyOf(...pieces.split("|")), maxLength)}"`;

const text = literal("a|b|A|B|1| | |-|,|\\n|é|É|ß|Σ|ǆ|日|😀");
const bytes = literal(
  "a|\\r|\\n|\\r\\n|\\303\\251|\\351|\\342\\202|\\254|\\357\\273\\277|\\300\\200|\\355\\240\\200",
);
const anyText = fc.oneof({ weight: 4, arbitrary: text }, bytes, lisp`(concat ${text} ${bytes})`);
const version = lisp`(concat "v" ${literal("a|b|Z|0|1|9|10|.|.|-|~|é")})`;
const prose = literal("a|bb|ccc|é| | |  |\\n|.|?|)", 14);
const index = fc.oneof(between(-4, 6), anyOf("nil"));
const flag = anyOf("nil", "t");
const regexp = anyOf("nil", '" "', '","', '"a*"', '"[ ,]+"', '""', '"b\\\\|-"');
const coding = lisp`'${anyOf("utf-8", "latin-1", "raw-text", "us-ascii", "utf-8-with-signature")}${anyOf("", "", "-unix", "-dos", "-mac")}`;

const size = lisp`${anyOf("", "", "1", "4", "12")}${anyOf("", "", ".0", ".1", ".3", ".17")}`;
const directive = (letters: string): Lisp =>
  lisp`"<%${joined(anyOf(..."-+ #0"), 2)}${size}${anyOf(...letters)}>"`;
const customDirective = lisp`%${joined(anyOf(..."0-<>^_"), 2)}${size}${anyOf(..."aabc")}`;
const template = lisp`"${joined(fc.oneof(customDirective, anyOf("x", "%%", " ")), 3)}"`;

const CALLS: [names: string, args: Lisp][] = [
  ["upcase downcase capitalize upcase-initials string-to-char string-bytes", anyText],
  ["string-to-multibyte string-to-unibyte string-as-multibyte string-as-unibyte", anyText],
  ["concat string-equal string-lessp string-search", lisp`${anyText} ${anyText}`],
  ["string-prefix-p string-suffix-p string-distance", lisp`${anyText} ${anyText} ${flag}`],
  ["substring substring-no-properties", lisp`${anyText} ${index} ${index}`],
  ["compare-strings", lisp`${anyText} ${index} nil ${anyText} nil ${index} ${flag}`],
  ["string-version-lessp", lisp`${version} ${version}`],
  ["string-collate-lessp string-collate-equalp", lisp`${text} ${text} "C" ${flag}`],
  ["split-string", lisp`${text} ${regexp} ${flag}`],
  // With TRIM, Emacs may loop for ever on a separator that matches nothing.
  ["split-string", lisp`${text} ${anyOf("nil", '","', '"[ -]+"')} ${flag} ${anyOf('" +"', '"a"')}`],
  ["string-trim", lisp`${text} ${regexp} ${regexp}`],
  ["string-lines", lisp`${prose} ${flag}`],
  ["string-fill string-pad", lisp`${prose} ${between(0, 9)}`],
  ["string-clean-whitespace string-chop-newline", prose],
  ["string-limit", lisp`${text} ${between(0, 7)} ${flag} ${anyOf("nil", "'utf-8")}`],
  ["string-to-number", lisp`${literal("0|1|9|f|e|.|-|+| ")} ${anyOf("nil", "nil", "2", "16")}`],
  ["format", lisp`${directive("doxX")} ${integer}`],
  ["format", lisp`${directive("defg")} ${fc.oneof(float, number)}`],
  ["format", lisp`${directive("sS")} ${fc.oneof(text, number)}`],
  [
    "format-spec",
    lisp`${template} (list (cons ?a ${text}) (cons ?b 12)) ${anyOf("nil", "t", "'ignore", "'delete")} ${flag}`,
  ],
  ["encode-coding-string", lisp`${anyText} ${coding}`],
  ["decode-coding-string", lisp`${bytes} ${coding}`],
];

const call = fc.oneof(
  ...CALLS.map(([names, args]) => lisp`(${anyOf(...names.split(" "))} ${args})`),
);

export const strings: Area = {
  name: "strings",
  names: [...new Set(CALLS.flatMap(([names]) => names.split(" ")))],
  setup: ["(require 'subr-x)"],
  program: fc.array(call, { minLength: 1, maxLength: 4 }),
  finalState: [],
  invariants: [
    law(
      "two strings are less, equal or greater",
      text,
      text,
      "(= 1 (length (delq nil (list (string< a b) (string= a b) (string> a b)))))",
    ),
    law("substring undoes concat", text, text, "(equal b (substring (concat a b) (length a)))"),
    law(
      "joining undoes splitting",
      text,
      anyOf('","', '" "'),
      "(equal a (mapconcat #'identity (split-string a b) b))",
    ),
    law(
      "decoding undoes encoding",
      text,
      anyOf("'utf-8-unix", "'utf-8-dos", "'utf-8-with-signature-mac"),
      "(equal a (decode-coding-string (encode-coding-string a b) b))",
    ),
    law(
      "any bytes survive decoding and encoding",
      bytes,
      anyOf("'utf-8-unix", "'latin-1-unix", "'binary"),
      "(equal a (encode-coding-string (decode-coding-string a b) b))",
    ),
  ],
};
