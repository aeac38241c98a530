/** (elisp) Text Comparison */
import { downcaseChar, upcaseChar } from "../lisp/case";
import type { Definition } from "../lisp/catalog";
import { car, cellsOf, findCell } from "../lisp/conses";
import { defalias, defun, defvar } from "../lisp/define";
import { stringsEqual } from "../lisp/equality";
import { symbolName } from "../lisp/interning";
import {
  anything,
  character,
  fixnum,
  flag,
  optional,
  orRefused,
  string,
  type Check,
} from "../lisp/parameters";
import { elementsOf, multibyteChars, subrange } from "../lisp/sequences";
import { signal } from "../lisp/signals";
import { bool, Cons, LispString, LispSymbol, NIL, T, type Value } from "../lisp/values";
import { isSet } from "../lisp/variables";
import { compareChars } from "../sequences/lexicographic";

export const stringOrSymbol: Check<LispString> = (value) =>
  value instanceof LispSymbol ? symbolName(value) : string(value);

const comparable = (text: LispString, fold: boolean): number[] =>
  fold ? multibyteChars(text).map(upcaseChar) : multibyteChars(text);

const sameText = (a: LispString, b: LispString, fold: boolean): boolean =>
  compareChars(comparable(a, fold), comparable(b, fold)) === 0;

export function occursAt(part: readonly number[], whole: readonly number[], at: number): boolean {
  return part.every((char, index) => char === whole[at + index]);
}

export function indexOfString(needle: LispString, haystack: LispString, start: number): number {
  const [part, whole] = [multibyteChars(needle), multibyteChars(haystack)];
  for (let index = start; index + part.length <= whole.length; index++) {
    if (occursAt(part, whole, index)) return index;
  }
  return -1;
}

function portion(text: LispString, from: Value, to: Value, fold: boolean): number[] {
  const end = typeof to === "number" ? Math.min(to, text.chars.length) : to;
  return comparable(text, fold).slice(...subrange(text, from, end));
}

/** Lengths are compared before types are checked, so nil simply has no prefix. */
const affixTest = (name: string, start: (excess: number) => number): Definition =>
  defun(name, [anything, anything, flag], (affix, whole, fold) => {
    const sequence = orRefused(elementsOf);
    const excess = sequence(whole).length - sequence(affix).length;
    const chars = (text: Value): number[] => comparable(string(text), fold);
    return bool(excess >= 0 && occursAt(chars(affix), chars(whole), start(excess)));
  });

export const textComparison = [
  defvar("case-fold-search", T, { local: "when-set" }),
  defun("char-equal", [character, character], (a, b) =>
    bool(a === b || (isSet("case-fold-search") && downcaseChar(a) === downcaseChar(b))),
  ),
  defun("string-equal", [stringOrSymbol, stringOrSymbol], (a, b) => bool(stringsEqual(a, b))),
  defun("string-lessp", [stringOrSymbol, stringOrSymbol], (a, b) =>
    bool(compareChars(a.chars, b.chars) < 0),
  ),
  defun("string-greaterp", [anything, anything], (a, b) =>
    bool(compareChars(stringOrSymbol(b).chars, stringOrSymbol(a).chars) < 0),
  ),
  defalias("string=", "string-equal"),
  defalias("string<", "string-lessp"),
  defalias("string>", "string-greaterp"),
  defun("string-empty-p", [stringOrSymbol], ({ chars }) => bool(chars.length === 0)),
  defun("string-equal-ignore-case", [string, string], (a, b) => bool(sameText(a, b, true))),
  affixTest("string-prefix-p", () => 0),
  affixTest("string-suffix-p", (excess) => excess),
  defun("string-search", [string, string, optional(fixnum)], (needle, haystack, start = 0) => {
    if (start < 0 || start > haystack.chars.length) signal("args-out-of-range", start);
    const index = indexOfString(needle, haystack, start);
    return index < 0 ? NIL : index;
  }),
  defun(
    "compare-strings",
    [string, anything, anything, string, anything, anything, flag],
    (a, fromA, toA, b, fromB, toB, fold) =>
      compareChars(portion(a, fromA, toA, fold), portion(b, fromB, toB, fold)) || T,
  ),
  defun("assoc-string", [anything, anything, flag], (key, alist, fold) => {
    const found = cellsOf(alist).find(({ car: entry }) => {
      const name = entry instanceof Cons ? entry.car : entry;
      const isText = name instanceof LispString || name instanceof LispSymbol;
      return isText && sameText(stringOrSymbol(name), stringOrSymbol(key), fold);
    });
    return car(found ?? NIL);
  }),
  defun("member-ignore-case", [anything, anything], (item, whole) => {
    const matches = ({ car: other }: Cons): boolean =>
      other instanceof LispString && sameText(string(item), other, true);
    return findCell(whole, matches) ?? NIL;
  }),
];
