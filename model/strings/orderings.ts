/** (elisp) Text Comparison: collation, the order of versions, and edit distance. */
import { inStandardCase } from "../lisp/case";
import type { Definition } from "../lisp/catalog";
import { defun } from "../lisp/define";
import { flag, optional, string, text } from "../lisp/parameters";
import { bytesOf } from "../lisp/sequences";
import { policy, session } from "../lisp/session";
import { unsupported } from "../lisp/signals";
import { bool, textOf, type LispString } from "../lisp/values";
import { compareChars } from "../sequences/lexicographic";
import { stringOrSymbol } from "./text-comparison";

const beforeNull = (chars: number[]): number[] =>
  chars.includes(0) ? chars.slice(0, chars.indexOf(0)) : chars;

const collation = (name: string, holds: (order: number) => boolean): Definition =>
  defun(name, [stringOrSymbol, stringOrSymbol, optional(text), flag], (a, b, locale, fold) => {
    if (locale !== "C" && locale !== "POSIX") unsupported("collation in another locale than C");
    const key = ({ chars }: LispString): number[] =>
      beforeNull(chars).map((char) => (fold && char < 128 ? inStandardCase(char, "down") : char));
    return bool(holds(compareChars(key(a), key(b))));
  });

/** The suffix is the file name extensions, which count only when the rest is the same. */
export const versionRules = policy({
  bytesBreakTies: false,
  suffix: /(?:\.[A-Za-z~][A-Za-z0-9~]*)*$/,
});

/** A tilde is less than the end of the text, which is less than letters, and those than the rest. */
function weightOf(letter = ""): number {
  if (letter === "" || letter === "~") return -letter.length;
  return letter.charCodeAt(0) + (/[A-Za-z]/.test(letter) ? 0 : 256);
}

/** Words and numbers take turns, and a missing number is zero. */
function compareParts(a: string, b: string): number {
  const [first, second] = [a.split(/(\d+)/), b.split(/(\d+)/)];
  for (let part = 0; part < Math.max(first.length, second.length); part += 2) {
    const [x = "", y = ""] = [first[part], second[part]];
    for (let index = 0; index < Math.max(x.length, y.length); index++) {
      if (x[index] !== y[index]) return weightOf(x[index]) - weightOf(y[index]);
    }
    const difference = BigInt(first[part + 1] ?? 0) - BigInt(second[part + 1] ?? 0);
    if (difference !== 0n) return Number(difference);
  }
  return 0;
}

function compareVersions(first: LispString, second: LispString): number {
  const [a, b] = [first, second].map((version) => textOf(bytesOf(version)));
  const { suffix, bytesBreakTies } = versionRules();
  const rank = (name: string): number =>
    ["", ".", ".."].includes(name) ? name.length : name[0] === "." ? 3 : 4;
  if (rank(a) !== rank(b)) return rank(a) - rank(b);
  if ((a + b).includes("\0") || rank(a) === 3) unsupported("the order of these versions");
  const [stemA, stemB] = [a, b].map((name) => name.replace(suffix, ""));
  if (!bytesBreakTies) return compareParts(stemA, stemB) || compareParts(a, b);
  const order = stemA === stemB ? compareParts(a, b) : compareParts(stemA, stemB);
  return order || compareChars(bytesOf(first), bytesOf(second));
}

function editDistance(a: readonly number[], b: readonly number[]): number {
  let above = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (const char of a) {
    session().tick();
    const row = [above[0] + 1];
    b.forEach((other, at) =>
      row.push(Math.min(row[at] + 1, above[at + 1] + 1, above[at] + Number(char !== other))),
    );
    above = row;
  }
  return above[b.length];
}

export const orderings = [
  collation("string-collate-equalp", (order) => order === 0),
  collation("string-collate-lessp", (order) => order < 0),
  defun("string-version-lessp", [stringOrSymbol, stringOrSymbol], (a, b) =>
    bool(compareVersions(a, b) < 0),
  ),
  defun("string-distance", [string, string, flag], (a, b, inBytes) =>
    inBytes ? editDistance(bytesOf(a), bytesOf(b)) : editDistance(a.chars, b.chars),
  ),
];
