/** (elisp) Text Lines */
import {
  above,
  anything,
  anythingOrNil,
  bool,
  call,
  defalias,
  defun,
  defunmodelled,
  fixnum,
  flag,
  integer,
  NIL,
  normalizeInteger,
  optional,
  policy,
  position,
  signal,
  sym,
  T,
  unsupported,
  type Definition,
  type Integer,
  type Parameter,
  type Value,
} from "../lisp/kernel";
import { Marker, type Buffer } from "../buffers/buffer";
import { currentBuffer } from "../buffers/buffer-list";
import { positionByBytes } from "../nonascii/byte-offsets";
import { setPoint } from "../buffers/point";
import { charPropertyAt, mayHaveCharProperty } from "../buffers/property-lists";
import { inOrder } from "../buffers/parameters";
import { NEWLINE } from "../buffers/storage/text";

export function lineStart({ text: { chars }, pointMin, pointMax }: Buffer, from: number): number {
  let at = from;
  while (at > pointMin && (at > pointMax || chars.at(at - 1) !== NEWLINE)) at--;
  return at;
}

export function lineEnd({ text: { chars }, pointMin, pointMax }: Buffer, from: number): number {
  let at = from;
  while (at < pointMax && (at < pointMin || chars.at(at) !== NEWLINE)) at++;
  return at;
}

/** The start of the line `count` lines from point's, or the end of the text that came first. */
export function lineAway(buffer: Buffer, count: number): { start: number; moved: number } {
  let start = lineStart(buffer, buffer.point);
  let moved = 0;
  for (; moved > count && start > buffer.pointMin; moved--) start = lineStart(buffer, start - 1);
  for (; moved < count; moved++) {
    start = lineEnd(buffer, start) + 1;
    if (start > buffer.pointMax) return { start: buffer.pointMax, moved };
  }
  return { start, moved };
}

function forwardLine(count: Integer = 1): Value {
  const buffer = currentBuffer();
  const origin = buffer.point;
  const { start, moved } = lineAway(buffer, Number(count));
  setPoint(start);
  // Reaching the end of a last line that has no newline counts as moving over it.
  const partial = moved < count && start !== origin && buffer.charAfter(start - 1) !== NEWLINE;
  const crossed = partial ? moved + 1 : moved;
  return typeof count === "number" ? count - crossed : normalizeInteger(count - BigInt(crossed));
}

/** Lines are numbered from 1 for the one that holds point. */
const startOfLine = (line: number): number => lineAway(currentBuffer(), line - 1).start;

function endOfLine(line: number): number {
  const { start, moved } = lineAway(currentBuffer(), line - 1);
  return moved > line - 1 ? start : lineEnd(currentBuffer(), start);
}

const FIELD = sym("field");

function withinField(target: number, escapeFromEdge: boolean): number {
  const buffer = currentBuffer();
  if (!mayHaveCharProperty(buffer, FIELD)) return target;
  const edges = [target - 1, target, buffer.point - 1, buffer.point];
  if (edges.every((at) => charPropertyAt(buffer, at, FIELD) === NIL)) return target;
  return position(call(above("constrain-to-field"), target, buffer.point, bool(escapeFromEdge), T));
}

const lineBeginningPosition = (line = 1): number => withinField(startOfLine(line), line !== 1);
const lineEndPosition = (line = 1): number => withinField(endOfLine(line), false);

const newlinesIn = (start: number, end: number): number =>
  currentBuffer().text.newlinesBetween(start, end);

function invisibleNewlinesIn(start: number, end: number): number {
  const buffer = currentBuffer();
  const isInvisible = (at: number): boolean =>
    call(above("invisible-p"), call("ensure-list", charPropertyAt(buffer, at, "invisible"))) !==
    NIL;
  let count = 0;
  for (let at = start; at < end; at++)
    if (buffer.text.chars.at(at) === NEWLINE && isInvisible(at)) count++;
  return count;
}

function countLines(from: Value, to: Value, skipInvisible: boolean): Value {
  const { text, size } = currentBuffer();
  const [start, end] = inOrder(position(from), position(to));
  if (start < 1 || end > size + 1) signal("args-out-of-range", from, to);
  if (start === end) return 0;
  const hidden = skipInvisible ? invisibleNewlinesIn(start, end) : 0;
  return newlinesIn(start, end) - hidden + Number(text.chars.at(end - 1) !== NEWLINE);
}

export function checkWithin(at: number, low: number, high: number): number {
  return at < low || at > high ? signal("args-out-of-range", at, low, high) : at;
}

/** How `line-number-at-pos` reads and checks its argument. */
export const numberedPosition = policy((place: Value): number =>
  place instanceof Marker
    ? positionByBytes(place)
    : checkWithin(fixnum(place), 1, currentBuffer().size + 1),
);

function lineNumberAt(place: Value, absolute: boolean): Value {
  const buffer = currentBuffer();
  const at = place === NIL ? buffer.point : numberedPosition()(place);
  // Emacs 30.1 answers nonsense here, or never returns.
  if (absolute && at > buffer.pointMax) unsupported("absolute line numbers past the narrowing");
  return 1 + (absolute ? newlinesIn(1, at) : newlinesIn(buffer.pointMin, buffer.clip(at)));
}

function lineMotion(name: string, target: (line?: number) => number): Definition {
  const move = (line?: number): Value => {
    setPoint(target(line));
    return NIL;
  };
  return defun(name, [optional(fixnum)], move, { interactive: "^p" });
}

const lineNumber: Parameter<number | undefined> = optional((value) => Number(integer(value)));

export const lines: Definition[] = [
  defunmodelled("selective-display", { local: "when-set" }),
  defun("forward-line", [optional(integer)], forwardLine, { interactive: "^p" }),
  lineMotion("beginning-of-line", lineBeginningPosition),
  lineMotion("end-of-line", lineEndPosition),
  defun("line-beginning-position", [lineNumber], lineBeginningPosition),
  defun("line-end-position", [lineNumber], lineEndPosition),
  defalias("point-at-bol", "line-beginning-position"),
  defalias("point-at-eol", "line-end-position"),
  defun("pos-bol", [lineNumber], (line = 1) => startOfLine(line)),
  defun("pos-eol", [lineNumber], (line = 1) => endOfLine(line)),
  defun("count-lines", [anything, anything, flag], countLines),
  defun("line-number-at-pos", [anythingOrNil, flag], lineNumberAt),
];
