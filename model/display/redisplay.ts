/** (elisp) Forcing Redisplay, (elisp) Truncation: text laid out in the rows of a graphical window. */
import type { Buffer } from "../buffers/buffer";
import { lineEnd } from "../positions/lines";
import { propertyAt } from "../buffers/property-lists";
import { isGraphic } from "../frames/screen";
import { selectedFrame, type Window } from "../frames/frame";
import { windowPoint } from "../windows/window";
import {
  above,
  anythingOrNil,
  bool,
  charWidth,
  Cons,
  defun,
  defvar,
  getValue,
  isSet,
  NIL,
  princ,
  sessionState,
  T,
  unsupported,
  type Definition,
} from "../lisp/kernel";
import { NEWLINE } from "../buffers/storage/text";

/** One screen line. It shows the positions from `start` up to, but not including, `end`. */
export interface Row {
  start: number;
  end: number;
  startsLine: boolean;
  endsLine: boolean;
  truncated: boolean;
}

function hasPlainWidth(buffer: Buffer, position: number): boolean {
  const char = buffer.charAfter(position) as number;
  const display = propertyAt(buffer, position, "display");
  const inFringe = display instanceof Cons && /^(left|right)-fringe$/.test(princ(display.car));
  const isShown =
    (display === NIL || inFringe) && propertyAt(buffer, position, "invisible") === NIL;
  return isShown && (char === NEWLINE || charWidth(char) === 1);
}

function rowsOf(buffer: Buffer, columns: number): Row[] {
  for (let position = buffer.pointMin; position < buffer.pointMax; position++) {
    if (!hasPlainWidth(buffer, position))
      unsupported("displaying text that is not one column a character");
  }
  const truncates = getValue("truncate-lines", buffer) !== NIL;
  const widest = getValue("overflow-newline-into-fringe", buffer) === NIL ? columns - 1 : columns;
  const rows: Row[] = [];
  for (let start = buffer.pointMin, startsLine = true; start <= buffer.pointMax;) {
    const newline = lineEnd(buffer, start);
    const fits = newline - start <= widest;
    const endsLine = fits || truncates;
    const end = endsLine ? newline + 1 : start + columns;
    rows.push({ start, end, startsLine, endsLine, truncated: truncates && !fits });
    [start, startsLine] = [end, endsLine];
  }
  return rows;
}

/** How near point may come to the right edge of a truncated line before Emacs scrolls sideways. */
const SCROLL_MARGIN = 6;

/** What each window showed at the last redisplay. */
export const visibleRows = sessionState(() => new Map<Window, Row[]>());

function layOut(window: Window): Row[] {
  const { left, top, right, bottom } = window.edges;
  const height = bottom - top - 1;
  const rows = rowsOf(window.buffer, right - left);
  const rowAt = (position: number): number => rows.findIndex((row) => position < row.end);
  const pointRow = rowAt(windowPoint(window));
  const { truncated, start } = rows[pointRow];
  if (truncated && windowPoint(window) - start >= right - left - SCROLL_MARGIN)
    unsupported("scrolling sideways");
  const shown = Math.max(0, rowAt(visibleRows().get(window)?.[0].start ?? 1));
  const inView = pointRow >= shown && pointRow < shown + height;
  const first = inView ? shown : Math.max(0, pointRow - Math.floor(height / 2));
  return rows.slice(first, first + height);
}

export function redisplay(): void {
  if (!isGraphic()) return;
  for (const window of selectedFrame().windows) visibleRows().set(window, layOut(window));
}

export const redisplaying: Definition[] = [
  defvar("truncate-lines", NIL, { local: "when-set" }),
  defvar("overflow-newline-into-fringe", T),
  defun("redisplay", [anythingOrNil], () => {
    redisplay();
    return bool(!isSet(above("executing-kbd-macro")));
  }),
  defun("force-mode-line-update", [anythingOrNil], (all) => all),
];
