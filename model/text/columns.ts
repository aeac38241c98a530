/** (elisp) Columns, Primitive Indent */
import {
  above,
  anythingOrNil,
  asBoolean,
  call,
  charWidth,
  controlWidth,
  defun,
  defvar,
  findValue,
  fixnum,
  getValue,
  isInteger,
  isSet,
  naturalNumber,
  NIL,
  optional,
  str,
  T,
  unsupported,
  type Definition,
  type Value,
} from "../lisp/kernel";
import type { Buffer } from "../buffers/buffer";
import { currentBuffer } from "../buffers/buffer-list";
import { deleteText, insertText } from "../buffers/changes";
import { lineEnd, lineStart } from "../positions/lines";
import { setPoint } from "../buffers/point";
import { charPropertyAt } from "../buffers/property-lists";

const TAB = 9;
const SPACE = 32;
const USUAL_TAB_WIDTH = 8;

function tabWidth(): number {
  const width = getValue("tab-width");
  return typeof width === "number" && width > 0 && width <= 1000 ? width : USUAL_TAB_WIDTH;
}

function isHidden(buffer: Buffer, position: number): boolean {
  const invisible = charPropertyAt(buffer, position, "invisible");
  return invisible !== NIL && call(above("invisible-p"), position) !== NIL;
}

function widthAt(buffer: Buffer, position: number, column: number): number {
  const char = buffer.multibyteCharAt(position);
  if (isHidden(buffer, position)) return 0;
  if (["display", "composition"].some((name) => charPropertyAt(buffer, position, name) !== NIL)) {
    unsupported("columns in text that is replaced or composed");
  }
  return char === TAB ? tabWidth() - (column % tabWidth()) : charWidth(char);
}

/** Walks point's line from its start, up to a position or until a column is reached. */
function scanLine(limit: number, goal = Infinity): { position: number; column: number } {
  const buffer = currentBuffer();
  let position = lineStart(buffer, buffer.point);
  let column = 0;
  while (position < limit && (column < goal || isHidden(buffer, position))) {
    column += widthAt(buffer, position++, column);
  }
  return { position, column };
}

const currentColumn = (): number => scanLine(currentBuffer().point).column;

function indentTo(column: number, minimum = 0): number {
  const from = currentColumn();
  const to = Math.max(column, from + minimum);
  const width = tabWidth();
  const tabs = isSet("indent-tabs-mode") ? Math.floor(to / width) - Math.floor(from / width) : 0;
  const spaces = tabs > 0 ? to % width : Math.max(to - from, 0);
  if (tabs > 0) insertText(str("\t".repeat(tabs)), { inherit: true });
  insertText(str(" ".repeat(spaces)), { inherit: true });
  return to;
}

/** Puts spaces in place of the first part of the tab before point, so that point can stop there. */
function splitTab(goal: number, columnAfter: number): void {
  const buffer = currentBuffer();
  setPoint(buffer.point - 1);
  insertText(str(" ".repeat(goal - currentColumn())), { inherit: true });
  const atGoal = buffer.point;
  deleteText(atGoal, atGoal + 1);
  indentTo(columnAfter);
  setPoint(atGoal);
}

function moveToColumn(goal: number, force: Value): Value {
  const buffer = currentBuffer();
  const { position, column } = scanLine(lineEnd(buffer, buffer.point), goal);
  setPoint(position);
  if (column < goal && force === T) return indentTo(goal);
  if (column <= goal || force === NIL || buffer.charAfter(position - 1) !== TAB) return column;
  splitTab(goal, column);
  return goal;
}

function currentIndentation(): Value {
  const buffer = currentBuffer();
  let end = lineStart(buffer, buffer.point);
  while (buffer.charAfter(end) === SPACE || buffer.charAfter(end) === TAB) end++;
  return scanLine(end).column;
}

/** Emacs rejects another value where it would be local, and takes it as a default. */
const asColumn = (value: Value): Value =>
  value === NIL || isInteger(value) ? value : unsupported("a column that is no integer");

export const columns: Definition[] = [
  controlWidth.add((char) =>
    char === 9 ? Number(findValue("tab-width") ?? 8) : findValue("ctl-arrow") === NIL ? 4 : 2,
  ),
  defvar("ctl-arrow", T, { local: "when-set" }),
  defvar("tab-width", USUAL_TAB_WIDTH, { local: "when-set", coerce: asColumn }),
  defvar("fill-column", 70, { local: "when-set", coerce: asColumn }),
  defvar("indent-tabs-mode", T, { local: "when-set", coerce: asBoolean }),
  defun("current-column", [], currentColumn),
  defun("current-indentation", [], currentIndentation),
  defun("move-to-column", [naturalNumber, anythingOrNil], moveToColumn, {
    interactive: "NMove to column: ",
  }),
  defun("indent-to", [fixnum, optional(fixnum)], indentTo, { interactive: "NIndent to column: " }),
];
