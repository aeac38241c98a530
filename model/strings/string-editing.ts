/** (elisp) Creating Strings, Search and Replace: splitting, trimming and replacing in strings. */
import { defalias, defun, defvar } from "../lisp/define";
import {
  anything,
  anythingOrNil,
  character,
  flag,
  optional,
  orRefused,
  string,
} from "../lisp/parameters";
import { findInString, setMatchData } from "../lisp/regexp/search";
import { concatStrings, elementsOf, sliceString, substringOf } from "../lisp/sequences";
import { LispString, listFrom, NIL, str, type Value } from "../lisp/values";
import { getValue } from "../lisp/variables";
import { joinStrings } from "../sequences/sequences";
import { unsupported } from "../lisp/signals";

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
    if (trim && bounds[0] === bounds[1]) unsupported("TRIM with a separator that matches nothing");
    setMatchData(bounds);
    pieces.push(substringOf(text, start, bounds[0]));
    start = bounds[1];
    from = bounds[0] === start ? start + 1 : start;
  }
  pieces.push(substringOf(text, start));
  const trimmed = trim ? pieces.map((piece) => trimRight(trimLeft(piece, trim), trim)) : pieces;
  return listFrom(trimmed.filter((piece) => piece.chars.length > 0 || (separators && !omitEmpty)));
}

const regexp = orRefused(string);

export const stringEditing = [
  defvar("split-string-default-separators", () => str("[ \f\t\n\r\v]+")),
  defun("split-string", [anything, optional(string), flag, optional(regexp)], (text, ...options) =>
    split(string(text), ...options),
  ),
  defalias("string-split", "split-string"),
  defun("string-join", [elementsOf, anythingOrNil], joinStrings),
  defun("string-trim-left", [anything, optional(regexp)], (text, left) =>
    trimLeft(string(text), left),
  ),
  defun("string-trim-right", [anything, optional(regexp)], (text, right) =>
    trimRight(string(text), right),
  ),
  defun("string-trim", [anything, optional(regexp), optional(regexp)], (text, left, right) =>
    trimLeft(trimRight(string(text), right), left),
  ),
  defun(
    "string-blank-p",
    [string],
    (text) => findInString(str("\\`[ \t\n\r]*\\'"), text)?.[0] ?? NIL,
  ),
  defun(
    "subst-char-in-string",
    [orRefused(character), orRefused(character), orRefused(string), flag],
    (old, char, text, inPlace) => {
      const result = inPlace ? text : sliceString(text);
      result.chars.forEach((other, index) => other === old && (result.chars[index] = char));
      result.multibyte ||= char > 127 && result.chars.includes(char);
      return result;
    },
  ),
];
