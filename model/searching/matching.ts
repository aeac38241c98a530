/** (elisp) Regexp Search, Match Data. Buffers and markers are reached by their Lisp names. */
import type { Definition } from "../lisp/catalog";
import { findCell, toArray } from "../lisp/conses";
import { defalias, defun } from "../lisp/define";
import { call } from "../lisp/evaluator";
import {
  anything,
  anythingOrNil,
  fixnum,
  flag,
  optional,
  position,
  string,
} from "../lisp/parameters";
import { UNSET } from "../lisp/regexp/matcher";
import { replaceInString } from "./replacement";
import { findInString, groupBounds, matchData, setMatchData } from "../lisp/regexp/search";
import { error, signal } from "../lisp/signals";
import { Cons, isOfType, LispString, listFrom, NIL, type Value } from "../lisp/values";
import { defwrapper } from "../control/wrappers";
import { unwindProtect } from "../lisp/kernel";
import { replaceInBuffer } from "./buffer-replacement";

const SPECIAL_CHARS = new Set([..."[*.\\?+^$"].map((char) => char.charCodeAt(0)));

export const regexpQuote = ({ chars, multibyte }: LispString): LispString =>
  new LispString(
    chars.flatMap((char) => (SPECIAL_CHARS.has(char) ? [92, char] : [char])),
    multibyte,
  );

const stringMatch =
  (longest: boolean) =>
  (pattern: LispString, text: LispString, start = 0, keepMatchData = false): Value => {
    if (Math.abs(start) > text.chars.length) signal("args-out-of-range", text, start);
    const bounds = findInString(
      pattern,
      text,
      start < 0 ? start + text.chars.length : start,
      longest,
    );
    if (bounds && !keepMatchData) setMatchData(bounds);
    return bounds?.[0] ?? NIL;
  };

export const matchingWithoutInhibitModify = [
  defun("string-match", [string, string, optional(fixnum)], stringMatch(false)),
];

function checkedBounds(group: number): [number, number] | undefined {
  if (group < 0) signal("args-out-of-range", group, 0);
  if (matchData().bounds.length === 0) error("No match data, because no search succeeded");
  return groupBounds(group);
}

const matchString = (suffix: string): Definition =>
  defun(`match-string${suffix}`, [fixnum, anythingOrNil], (group, text) => {
    const bounds = checkedBounds(group);
    if (!bounds) return NIL;
    return text === NIL
      ? call(`buffer-substring${suffix}`, ...bounds)
      : call(`substring${suffix}`, text, ...bounds);
  });

function releaseMarkers(data: Value): void {
  findCell(data, (cell) => {
    if (isOfType(cell.car, "marker")) {
      call("set-marker", cell.car, NIL);
      cell.car = NIL;
    }
    return false;
  });
}

function currentMatchData(integers: boolean, reuse: Value, reseat: boolean): Value {
  if (reseat) releaseMarkers(reuse);
  const { bounds, buffer } = matchData();
  const items = bounds.slice(0, bounds.findLastIndex((at) => at >= 0) + 1).map((at) => {
    if (at < 0) return NIL;
    return buffer && !integers ? call("set-marker", call("make-marker"), at, buffer) : at;
  });
  if (buffer && integers) items.push(buffer);
  if (!(reuse instanceof Cons)) return listFrom(items);
  const last = findCell(reuse, (cell) => {
    cell.car = items.shift() ?? NIL;
    return !(cell.cdr instanceof Cons);
  });
  if (last && items.length > 0) last.cdr = listFrom(items);
  return reuse;
}

function restoreMatchData(data: Value, reseat: boolean): Value {
  const items = toArray(data);
  let buffer = items.find((item) => isOfType(item, "buffer"));
  const positionOf = (item: Value): number => {
    if (!isOfType(item, "marker")) return position(item);
    const home = call("marker-buffer", item);
    if (home === NIL) return 0;
    buffer ??= home;
    return position(item);
  };
  const bounds: number[] = [];
  for (let index = 0; index + 1 < items.length && items[index] !== buffer; index += 2) {
    const pair = items.slice(index, index + 2);
    bounds.push(...(pair[0] === NIL ? [UNSET, UNSET] : pair.map(positionOf)));
  }
  setMatchData(bounds.length > 0 ? bounds : [UNSET, UNSET], buffer);
  if (reseat) releaseMarkers(data);
  return NIL;
}

export const matching = [
  defun("regexp-quote", [string], regexpQuote),
  defun("string-match", [string, string, optional(fixnum), flag], stringMatch(false)),
  defun("posix-string-match", [string, string, optional(fixnum), flag], stringMatch(true)),
  defun("string-match-p", [string, string, optional(fixnum)], (pattern, text, start) =>
    stringMatch(false)(pattern, text, start, true),
  ),
  defun("match-beginning", [fixnum], (group) => checkedBounds(group)?.[0] ?? NIL),
  defun("match-end", [fixnum], (group) => checkedBounds(group)?.[1] ?? NIL),
  matchString(""),
  matchString("-no-properties"),
  defun("match-data", [flag, anythingOrNil, flag], currentMatchData),
  defun("set-match-data", [anything, flag], restoreMatchData),
  defalias("store-match-data", "set-match-data"),
  defwrapper("save-match-data", (body) => {
    const saved = call("match-data");
    return unwindProtect(body, () => restoreMatchData(saved, true));
  }),
  defun(
    "replace-match",
    [string, flag, flag, optional(string), optional(fixnum)],
    (template, fixedCase, literal, text, group = 0) => {
      const replacement = { template, fixedCase, literal, group };
      return text ? replaceInString(replacement, text) : replaceInBuffer(replacement);
    },
  ),
];
