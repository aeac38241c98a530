/** (elisp) Creating Strings, Search and Replace: splitting, trimming and replacing in strings. */
import { defun, defvar } from "../lisp/define";
import { apply, call } from "../lisp/evaluator";
import {
  anything,
  anythingOrNil,
  character,
  fixnum,
  flag,
  optional,
  string,
} from "../lisp/parameters";
import { replaceInString } from "../lisp/regexp/replacement";
import { findInString, matchData, savingMatchData, setMatchData } from "../lisp/regexp/search";
import { concatStrings, elementsOf, sliceString, subrange, substringOf } from "../lisp/sequences";
import { signal } from "../lisp/signals";
import { LispString, listFrom, NIL, str, type Value } from "../lisp/values";
import { getValue } from "../lisp/variables";
import { joinStrings } from "../sequences/sequences";
import { indexOfString } from "./text-comparison";

const BLANKS = str("[ \t\n\r]+");

const enclosed = (before: string, pattern: LispString, after: string): LispString =>
  concatStrings([str(`${before}\\(?:`), pattern, str(`\\)${after}`)]);

function trimLeft(text: LispString, pattern = BLANKS): LispString {
  const bounds = findInString(enclosed("\\`", pattern, ""), text);
  if (!bounds) return text;
  setMatchData(bounds);
  return substringOf(text, bounds[1]);
}

function trimRight(text: LispString, pattern = BLANKS): LispString {
  const bounds = findInString(enclosed("", pattern, "\\'"), text);
  return bounds ? substringOf(text, 0, bounds[0]) : text;
}

function split(
  text: LispString,
  separators?: LispString,
  omitEmpty = false,
  trim?: LispString,
): Value {
  const pattern = separators ?? string(getValue("split-string-default-separators"));
  const pieces: LispString[] = [];
  let start = 0;
  for (let from = 0; start < text.chars.length;) {
    const bounds = findInString(pattern, text, from);
    if (!bounds) break;
    setMatchData(bounds);
    pieces.push(substringOf(text, start, bounds[0]));
    start = bounds[1];
    from = bounds[0] === start ? start + 1 : start;
  }
  pieces.push(substringOf(text, start));
  const trimmed = trim ? pieces.map((piece) => trimRight(trimLeft(piece, trim), trim)) : pieces;
  return listFrom(trimmed.filter((piece) => piece.chars.length > 0 || (separators && !omitEmpty)));
}

function replaceAll(
  pattern: LispString,
  replacer: Value,
  text: LispString,
  fixedCase: boolean,
  literal: boolean,
  group = 0,
  from = 0,
): Value {
  const parts: LispString[] = [];
  let [start] = subrange(text, from, NIL);
  for (let bounds; start < text.chars.length && (bounds = findInString(pattern, text, start));) {
    const [begin] = bounds;
    // An empty match carries the next character along, so that the search moves on.
    const end = Math.min(text.chars.length, Math.max(bounds[1], begin + 1));
    const matched = sliceString(text, begin, end);
    setMatchData(bounds.map((at) => (at < 0 ? at : at - begin)));
    const whole = sliceString(matched, 0, bounds[1] - begin);
    const template = replacer instanceof LispString ? replacer : string(apply(replacer, [whole]));
    parts.push(sliceString(text, start, begin));
    parts.push(replaceInString({ template, fixedCase, literal, group }, matched));
    start = end;
  }
  return concatStrings([...parts, sliceString(text, start)]);
}

function replaceLiterally(old: LispString, replacement: Value, text: LispString): Value {
  if (old.chars.length === 0) signal("wrong-length-argument", 0);
  const pieces: LispString[] = [];
  let start = 0;
  for (let at; (at = indexOfString(old, text, start)) >= 0; start = at + old.chars.length) {
    pieces.push(sliceString(text, start, at));
  }
  return pieces.length > 0 ? joinStrings([...pieces, sliceString(text, start)], replacement) : text;
}

export const stringEditing = [
  defvar("split-string-default-separators", () => str("[ \f\t\n\r\v]+")),
  defun("split-string", [string, optional(string), flag, optional(string)], split),
  defun("string-split", [string, optional(string), flag, optional(string)], split),
  defun("string-join", [elementsOf, anythingOrNil], joinStrings),
  defun("string-trim-left", [string, optional(string)], trimLeft),
  defun("string-trim-right", [string, optional(string)], trimRight),
  defun("string-trim", [string, optional(string), optional(string)], (text, left, right) =>
    trimLeft(trimRight(text, right), left),
  ),
  defun(
    "string-blank-p",
    [string],
    (text) => findInString(str("\\`[ \t\n\r]*\\'"), text)?.[0] ?? NIL,
  ),
  defun(
    "match-substitute-replacement",
    [string, flag, flag, optional(string), optional(fixnum)],
    (template, fixedCase, literal, text, group = 0) =>
      savingMatchData(() => {
        const matched = string(call("match-string", 0, text ?? NIL));
        const { bounds } = matchData();
        setMatchData(bounds.map((at) => (at < 0 ? at : at - bounds[0])));
        return replaceInString({ template, fixedCase, literal, group }, matched);
      }),
  ),
  defun("string-replace", [string, anything, string], replaceLiterally),
  defun(
    "subst-char-in-string",
    [character, character, string, flag],
    (old, char, text, inPlace) => {
      const result = inPlace ? text : sliceString(text);
      result.chars.forEach((other, index) => other === old && (result.chars[index] = char));
      result.multibyte ||= char > 127 && result.chars.includes(char);
      return result;
    },
  ),
  defun(
    "replace-regexp-in-string",
    [string, anything, string, flag, flag, optional(fixnum), optional(fixnum)],
    (...args) => savingMatchData(() => replaceAll(...args)),
  ),
];
