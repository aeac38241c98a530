/** (elisp) Accessing Mouse: between places on the screen and positions in the text. */
import { redisplay, visibleRows, type Row } from "../../display/redisplay";
import { Frame, isLiveWindow, selectedWindow, Window } from "../../frames/frame";
import { HORIZONTAL, INTERNAL_BORDER, VERTICAL } from "../../frames/geometry";
import { isGraphic, screen } from "../../frames/screen";
import {
  anything,
  anythingOrNil,
  asBoolean,
  call,
  car,
  cdr,
  cons,
  defun,
  defvar,
  findValue,
  fixnum,
  flag,
  list,
  NIL,
  optional,
  position,
  sym,
  unsupported,
  wrongType,
  type Definition,
  type Value,
} from "../../lisp/kernel";
import { windowPoint } from "../../windows/window";
import { positionPart } from "./positions";

/** Pixels from the corner of a window's text, and milliseconds. */
export interface Spot {
  x: number;
  y: number;
  time: number;
}

function rowsOf(window: Window): Row[] {
  if (!isGraphic()) unsupported("the places of text without a graphical screen");
  redisplay();
  return visibleRows().get(window) ?? unsupported("the places of text in the minibuffer");
}

/** The corner of the character at a position, if the window shows it. */
export function spotOf(at: number, window = selectedWindow()): Spot | undefined {
  const rows = rowsOf(window);
  const line = rows.findIndex(({ start, end }) => at >= start && at < end);
  if (line < 0) return undefined;
  if (rows[line].truncated) unsupported("the places of text in a truncated line");
  const x = (at - rows[line].start) * HORIZONTAL.character;
  return { x, y: line * VERTICAL.character, time: 0 };
}

function columnAt(x: number): number {
  const width = HORIZONTAL.character;
  const prefersClosest = (findValue("mouse-prefer-closest-glyph") ?? NIL) !== NIL;
  return Math.floor(x / width) + Number(prefersClosest && x % width > width / 2);
}

function rowAt({ x, y }: Spot, window: Window): Row {
  const row = rowsOf(window)[Math.floor(y / VERTICAL.character)];
  const columns = window.edges.right - window.edges.left;
  const isInside = row && x >= 0 && x < columns * HORIZONTAL.character;
  return isInside ? row : unsupported("a place outside the lines of text");
}

export function positionAt(spot: Spot, window = selectedWindow()): number {
  const row = rowAt(spot, window);
  return Math.min(row.start + columnAt(spot.x), row.end - 1);
}

export function positionList(spot: Spot, window = selectedWindow()): Value {
  const { x, y, time } = spot;
  const [width, height, at] = [HORIZONTAL.character, VERTICAL.character, positionAt(spot, window)];
  const cell = cons(columnAt(x), Math.floor(y / height));
  const within = cons(x - (at - rowAt(spot, window).start) * width, y % height);
  return list(window, at, cons(x, y), time, NIL, at, cell, NIL, within, cons(width, height));
}

const liveWindow = (value: Value): Window =>
  isLiveWindow(value) ? value : wrongType("window-live-p", value);

function positionOfText(at: number | undefined, window = selectedWindow()): Value {
  // In batch mode nothing is visible.
  const spot = screen().kind && spotOf(at ?? windowPoint(window), window);
  return spot ? positionList(spot, window) : NIL;
}

function positionOfPixel(x: number, y: number, where: Value, whole: boolean): Value {
  if (where instanceof Frame) unsupported("a place that is given in a frame's coordinates");
  const window = where === NIL ? selectedWindow() : liveWindow(where);
  const fringe = whole ? HORIZONTAL.trim / 2 - INTERNAL_BORDER : 0;
  return positionList({ x: x - fringe, y, time: 0 }, window);
}

const scaled = (ratio: Value, size: number): Value =>
  call("/", call("*", car(ratio), size), cdr(ratio));

function columnAndRow(place: Value): Value {
  const [where, area, pixels] = (["window", "area", "x-y"] as const).map((part) =>
    positionPart(place, part),
  );
  if (where === NIL) return cons(0, 0);
  if (!(where instanceof Frame || isLiveWindow(where))) wrongType("window-valid-p", where);
  if (area === sym("vertical-scroll-bar") || area === sym("horizontal-scroll-bar")) {
    if (!(where instanceof Window)) return unsupported("a scroll bar outside a window");
    if (!isGraphic()) unsupported("a scroll bar without a window system, which some builds lack");
    const { left, top, right, bottom } = where.edges;
    return area === sym("vertical-scroll-bar")
      ? cons(0, scaled(pixels, bottom - top - 1))
      : cons(scaled(pixels, right - left), 0);
  }
  const [width, height] = isGraphic() ? [HORIZONTAL.character, VERTICAL.character] : [1, 1];
  return cons(call("/", car(pixels), width), call("/", cdr(pixels), height));
}

export const screenPositions: Definition[] = [
  defvar("mouse-prefer-closest-glyph", NIL, { coerce: asBoolean }),
  defun("posn-at-point", [optional(position), optional(liveWindow)], positionOfText),
  defun("posn-at-x-y", [fixnum, fixnum, anythingOrNil, flag], positionOfPixel),
  // Every window has the frame's font, so USE-WINDOW changes nothing.
  defun("posn-col-row", [anything, anythingOrNil], columnAndRow),
];
