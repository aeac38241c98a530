/** The everyday part of the `subr-x` library. */
import { call } from "../lisp/evaluator";
import { toArray } from "../lisp/conses";
import type { Definition } from "../lisp/catalog";
import { defmacro, defun, library } from "../lisp/define";
import { allocate } from "../lisp/limits";
import { anything, character, flag, optional, rest, string } from "../lisp/parameters";
import { hashTable } from "../hash-tables/hash-tables";
import { naturalLength, stringFitting } from "./string-fitting";
import { occursAt } from "../strings/text-comparison";
import { concatStrings, sliceString, substringOf } from "../lisp/sequences";
import { policy } from "../lisp/session";
import { bool, Cons, LispString, listFrom, NIL, str, T, type Value } from "../lisp/values";

function removeSuffix(suffix: LispString, text: LispString): LispString {
  const start = text.chars.length - suffix.chars.length;
  return occursAt(suffix.chars, text.chars, start) ? sliceString(text, 0, start) : text;
}

/** The order in which the keys or values of a table are listed. */
export const hashTableListing = policy((items: Value[]) => items.toReversed());

const threading = (name: string, place: number): Definition =>
  defmacro(name, [rest(anything)], ([first = NIL, ...steps]) =>
    steps.reduce((value: Value, step) => {
      const parts = step instanceof Cons ? toArray(step) : [step];
      return listFrom(parts.toSpliced(place, 0, value));
    }, first),
  );

export const subrXDefinitions = [
  ...stringFitting,
  defun("string-remove-prefix", [string, string], ({ chars }, text) =>
    occursAt(chars, text.chars, 0) ? sliceString(text, chars.length) : text,
  ),
  defun("string-remove-suffix", [string, string], removeSuffix),
  defun("string-chop-newline", [string], (text) => removeSuffix(str("\n"), text)),
  defun(
    "string-pad",
    [string, naturalLength, optional(character), flag],
    (text, width, char, atStart) => {
      const missing = allocate(Math.max(0, width - text.chars.length));
      const padding = new LispString(new Array<number>(missing).fill(char ?? 32));
      return concatStrings(atStart ? [padding, text] : [text, padding]);
    },
  ),
  defun("hash-table-empty-p", [hashTable], (table) => bool(table.count === 0)),
  ...["keys", "values"].map((part, index) =>
    defun(`hash-table-${part}`, [hashTable], ({ entries }) =>
      listFrom(hashTableListing()(entries.map((entry) => entry[index]))),
    ),
  ),
  defun("string-clean-whitespace", [string], (text) =>
    call(
      "string-trim",
      call("replace-regexp-in-string", str("[[:blank:]\r\n]+"), str(" "), text, T, T),
    ),
  ),
  threading("thread-first", 1),
  threading("thread-last", Infinity),
];

export const subrX = [
  library("subr-x", subrXDefinitions, {
    autoloads: [
      "string-pad",
      "string-chop-newline",
      "string-clean-whitespace",
      "string-fill",
      "string-limit",
    ],
  }),
  defun("string-lines", [string, flag, flag], (text, omitEmpty, keepNewlines) => {
    const { chars } = text;
    if (chars.length === 0) return omitEmpty ? NIL : listFrom([text]);
    const lines: LispString[] = [];
    for (let start = 0, end; start < chars.length; start = end + 1) {
      end = chars.includes(10, start) ? chars.indexOf(10, start) : chars.length;
      if (end > start || !omitEmpty)
        lines.push(substringOf(text, start, end + Number(keepNewlines)));
    }
    return listFrom(lines);
  }),
];
