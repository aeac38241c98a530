/** (elisp) Fringe Bitmaps, (elisp) Fringe Indicators, (elisp) Overlay Arrow */
import { Marker, type Buffer } from "../buffers/buffer";
import { propertyAt } from "../buffers/property-lists";
import { selectedWindow, Window } from "../frames/frame";
import { windowPoint } from "../windows/window";
import {
  anythingOrNil,
  assq,
  car,
  cdr,
  Cons,
  defun,
  defvar,
  findDefault,
  findValue,
  getProperty,
  getValue,
  instanceOf,
  list,
  NIL,
  optional,
  position,
  read,
  signal,
  sym,
  symbol,
  T,
  toArray,
  unsupported,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { visibleRows, type Row } from "./redisplay";

const STANDARD_BITMAPS = `question-mark exclamation-mark left-arrow right-arrow up-arrow down-arrow
  left-curly-arrow right-curly-arrow left-triangle right-triangle top-left-angle top-right-angle
  bottom-left-angle bottom-right-angle left-bracket right-bracket filled-rectangle hollow-rectangle
  filled-square hollow-square vertical-bar horizontal-bar empty-line`.split(/\s+/);

const STANDARD_INDICATORS = `((truncation left-arrow right-arrow)
  (continuation left-curly-arrow right-curly-arrow) (overlay-arrow . right-triangle)
  (up . up-arrow) (down . down-arrow) (top top-left-angle top-right-angle)
  (bottom bottom-left-angle bottom-right-angle top-right-angle top-left-angle)
  (top-bottom left-bracket right-bracket top-right-angle top-left-angle)
  (empty-line . empty-line) (unknown . question-mark))`;

/** Places in the list of an indicator's bitmaps. */
const [LEFT, RIGHT] = [0, 1];

const isBitmap = (name: Value): boolean => STANDARD_BITMAPS.some((known) => sym(known) === name);

/** What an indicator looks like in a buffer. Where it is silent or says t, the default decides. */
function indicatorBitmap(buffer: Buffer, indicator: string, side: number): Value {
  const alists = [
    getValue("fringe-indicator-alist", buffer),
    findDefault("fringe-indicator-alist"),
  ];
  const choices = alists.map((alist = NIL) => {
    const bitmaps = assq(sym(indicator), alist)?.cdr ?? T;
    return bitmaps instanceof Cons ? (toArray(bitmaps).at(side) ?? T) : bitmaps;
  });
  const bitmap = choices.find((choice) => choice !== T) ?? NIL;
  return isBitmap(bitmap) ? bitmap : NIL;
}

/** The last bitmap that a `display` property in the row puts in this fringe. */
function requestedBitmap(buffer: Buffer, row: Row, fringe: string): Value | undefined {
  for (let at = Math.min(row.end, buffer.pointMax) - 1; at >= row.start; at--) {
    const display = propertyAt(buffer, at, "display");
    const bitmap = display instanceof Cons && display.car === sym(fringe) ? car(cdr(display)) : NIL;
    if (isBitmap(bitmap)) return bitmap;
  }
  return undefined;
}

function leftIndicator(buffer: Buffer, row: Row): Value {
  if (!row.startsLine) return indicatorBitmap(buffer, "continuation", LEFT);
  const marksEnd =
    row.start === buffer.pointMax && getValue("indicate-empty-lines", buffer) !== NIL;
  return marksEnd ? indicatorBitmap(buffer, "empty-line", LEFT) : NIL;
}

function rightIndicator(buffer: Buffer, { truncated, endsLine }: Row): Value {
  if (truncated) return indicatorBitmap(buffer, "truncation", RIGHT);
  return endsLine ? NIL : indicatorBitmap(buffer, "continuation", RIGHT);
}

function overlayArrow(buffer: Buffer, row: Row): Value {
  const variable = toArray(getValue("overlay-arrow-variable-list"))
    .map(symbol)
    .find((name) => {
      const arrow = findValue(name, buffer);
      return arrow instanceof Marker && arrow.buffer === buffer && arrow.position === row.start;
    });
  if (!variable) return NIL;
  const own = getProperty(variable, "overlay-arrow-bitmap");
  return isBitmap(own) ? own : indicatorBitmap(buffer, "overlay-arrow", LEFT);
}

export function bitmapsAt(place: Value, window: Window = selectedWindow()): Value {
  const { buffer } = window;
  const at = place === NIL ? windowPoint(window) : position(place);
  if (at !== buffer.clip(at)) signal("args-out-of-range", window, place);
  const row = visibleRows()
    .get(window)
    ?.find(({ start, end }) => at >= start && at < end);
  if (!row) return NIL;
  if (getValue("indicate-buffer-boundaries", buffer) !== NIL)
    unsupported("the indicators of a buffer's boundaries");
  return list(
    requestedBitmap(buffer, row, "left-fringe") ?? leftIndicator(buffer, row),
    requestedBitmap(buffer, row, "right-fringe") ?? rightIndicator(buffer, row),
    overlayArrow(buffer, row),
  );
}

export const fringes: Definition[] = [
  defvar("indicate-empty-lines", NIL, { local: "when-set" }),
  defvar("indicate-buffer-boundaries", NIL, { local: "when-set" }),
  defvar("fringe-indicator-alist", () => read(STANDARD_INDICATORS), { local: "when-set" }),
  defvar("overlay-arrow-position", NIL),
  defvar("next-error-overlay-arrow-position", NIL),
  defvar("overlay-arrow-variable-list", () =>
    read("(next-error-overlay-arrow-position overlay-arrow-position)"),
  ),
  defun(
    "fringe-bitmaps-at-pos",
    [anythingOrNil, optional(instanceOf("windowp", Window))],
    bitmapsAt,
  ),
];
