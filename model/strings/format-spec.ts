/** (elisp) Custom Format Strings */
import { countFitting, widthOf } from "../lisp/char-width";
import { cdr } from "../lisp/conses";
import { defun, library } from "../lisp/define";
import { apply, call } from "../lisp/evaluator";
import { format } from "../lisp/format";
import { allocatable } from "../lisp/limits";
import { anything, anythingOrNil, flag, orRefused, string } from "../lisp/parameters";
import { addStringProperties, concatStrings, multibyteChars, sliceString } from "../lisp/sequences";
import { policy } from "../lisp/session";
import { error } from "../lisp/signals";
import { isAlphabetic } from "../lisp/unicode/properties";
import { above } from "../lisp/up-calls";
import { LispString, listFrom, NIL, str, sym, textOf, type Value } from "../lisp/values";
import { convertCase } from "./case-conversion";

const PERCENT = 37;
const MODIFIERS = /^([ 0<>^_-]*)(\d*)(?:\.(\d+))?/;

/** What stands for the value of an association. Nothing, if it counts as missing. */
export const replacementOf = policy((value: Value): Value | undefined => {
  const result = call(above("functionp"), value) === NIL ? value : apply(value, []);
  return result === NIL ? undefined : result;
});

function truncated(text: LispString, columns: number, onLeft: boolean): LispString {
  if (widthOf(text.chars) <= columns) return text;
  if (!onLeft) return sliceString(text, 0, countFitting(text.chars, columns));
  return sliceString(text, text.chars.length - countFitting(text.chars.toReversed(), columns));
}

function modified(value: Value, [, flags, width, precision]: RegExpExecArray): LispString {
  let text = format(str("%s"), [value]);
  // A wide character that is cut away still counts for the column that it would have begun in.
  const columns = Math.min(widthOf(text.chars), precision ? Number(precision) : Infinity);
  if (precision) text = truncated(text, Number(precision), flags.includes("<"));
  const missing = Number(width) - columns;
  if (missing > 0) {
    const padding = str((flags.includes("0") ? "0" : " ").repeat(allocatable(missing)));
    text = concatStrings(flags.includes("-") ? [text, padding] : [padding, text]);
  } else if (width && /[<>]/.test(flags)) {
    text = truncated(text, Number(width), flags.includes("<"));
  }
  if (flags.includes("^")) return convertCase(text, "upcase");
  return flags.includes("_") ? convertCase(text, "downcase") : sliceString(text);
}

function substitute(source: LispString, alist: Value, ifMissing: Value, split: boolean): Value {
  const template = new LispString(multibyteChars(source), true, source.properties);
  const { chars, properties } = template;
  const keepsPercents = ![NIL, sym("ignore"), sym("delete")].includes(ifMissing as typeof NIL);
  const pieces: LispString[] = [];
  let pending: LispString[] = [];
  const endPiece = (): void => {
    if (pending.some((part) => part.chars.length > 0)) pieces.push(concatStrings(pending));
    pending = [];
  };
  let copied = 0;
  for (let at = chars.indexOf(PERCENT); at >= 0; at = chars.indexOf(PERCENT, copied)) {
    pending.push(sliceString(template, copied, at));
    if (chars[at + 1] === PERCENT) {
      pending.push(sliceString(template, at, at + (keepsPercents ? 2 : 1)));
      copied = at + 2;
      continue;
    }
    const modifiers = MODIFIERS.exec(textOf(chars.slice(at + 1))) as RegExpExecArray;
    const letter = chars[at + 1 + modifiers[0].length];
    if (letter === undefined || !isAlphabetic(letter)) {
      if (ifMissing === NIL) error("Invalid format string");
      pending.push(sliceString(template, at, (copied = at + 1)));
      continue;
    }
    copied = at + modifiers[0].length + 2;
    endPiece();
    const association = call("assq", letter, alist);
    const value = association === NIL ? undefined : replacementOf()(cdr(association));
    if (value !== undefined) {
      const text = concatStrings([new LispString([], true), modified(value, modifiers)]);
      addStringProperties(text, properties?.[at] ?? []);
      pieces.push(text);
    } else if (ifMissing === NIL) error(`Invalid format character: ‘%${textOf([letter])}’`);
    else if (ifMissing === sym("delete")) pieces.push(str(""));
    else {
      pieces.push(sliceString(template, at, at + 1));
      pending.push(sliceString(template, at + 1, copied));
    }
  }
  pending.push(sliceString(template, copied));
  endPiece();
  return split ? listFrom(pieces) : concatStrings([new LispString([], true), ...pieces]);
}

export const formatSpec = [
  library(
    "format-spec",
    [
      defun(
        "format-spec",
        [orRefused<LispString>(string), anything, anythingOrNil, flag],
        substitute,
      ),
    ],
    { autoloads: ["format-spec"] },
  ),
];
