/** (elisp) Search and Replace, in strings. */
import {
  anything,
  apply,
  call,
  concatStrings,
  defun,
  findInString,
  fixnum,
  flag,
  LispString,
  matchData,
  NIL,
  optional,
  savingMatchData,
  setMatchData,
  signal,
  sliceString,
  string,
  subrange,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { replaceInString } from "./replacement";
import { joinStrings } from "../sequences/sequences";
import { indexOfString } from "../strings/text-comparison";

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

export const stringReplacement: Definition[] = [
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
    "replace-regexp-in-string",
    [string, anything, string, flag, flag, optional(fixnum), optional(fixnum)],
    (...args) => savingMatchData(() => replaceAll(...args)),
  ),
];
