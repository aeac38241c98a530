/** (elisp) Fields, which keep line motion out of the minibuffer's prompt. */
import { currentBuffer } from "../buffers/buffer-list";
import { lineStart } from "../positions/lines";
import { checkRegion } from "../buffers/parameters";
import { setPoint } from "../buffers/point";
import { charPropertyAt, lookUpProperty } from "../buffers/property-lists";
import { donorOf } from "../buffers/stickiness";
import {
  anything,
  call,
  defaulted,
  defun,
  defvar,
  flag,
  isSet,
  NIL,
  NO_PROPERTIES,
  optional,
  position,
  sym,
  symbol,
  unsupported,
  type Definition,
  type LispSymbol,
  type Value,
} from "../lisp/kernel";

export interface Stretch {
  start: number;
  end: number;
}

/** The accessible characters next to each other, on either side of a position, that pass a test. */
export function stretchAround(place: number, test: (at: number) => boolean): Stretch {
  const { pointMin, pointMax } = currentBuffer();
  let [start, end] = [place, place];
  while (start > pointMin && test(start - 1)) start--;
  while (end < pointMax && test(end)) end++;
  return { start, end };
}

/** The value that text inserted at a position would inherit. */
export function inheritedAt(place: number, name: string): Value {
  const buffer = currentBuffer();
  const before = place > buffer.pointMin ? buffer.propertiesAt(place - 1) : undefined;
  const donor = donorOf(
    before ?? NO_PROPERTIES,
    buffer.propertiesAt(place) ?? NO_PROPERTIES,
    sym(name),
  );
  return donor ? lookUpProperty(donor, sym(name)) : NIL;
}

function fieldOf(place: number): Value {
  const field = charPropertyAt(currentBuffer(), place, "field");
  return field === sym("boundary") ? unsupported("boundary fields") : field;
}

/**
 * At an edge, a position belongs to the field that it would inherit. It belongs to both when it
 * escapes, and when it inherits from neither field, as at the start of the text.
 */
export function fieldAround(place: number, escapeFromEdge = false): Stretch {
  const inherited = inheritedAt(place, "field");
  const before = fieldOf(place > currentBuffer().pointMin ? place - 1 : place);
  const after = fieldOf(place);
  const merges = escapeFromEdge || (inherited !== before && inherited !== after);
  const reach = (field: Value): Stretch =>
    stretchAround(place, (at) => fieldOf(at) === (merges ? field : inherited));
  return { start: reach(before).start, end: reach(after).end };
}

/** A limit beyond the position itself wins, except where the position is that very edge. */
function fieldEdge(
  edge: keyof Stretch,
): (place: number, escape: boolean, limit?: number) => number {
  return (place, escape, limit) => {
    const found = fieldAround(place, escape)[edge];
    const isAtEdge =
      found === place && place > currentBuffer().pointMin && fieldOf(place - 1) !== fieldOf(place);
    if (limit === undefined || (isAtEdge && !escape)) return found;
    return edge === "start" ? Math.max(found, limit) : Math.min(found, limit);
  };
}

const onField = (name: string, action: string): Definition =>
  defun(name, [placeOrPoint], (place) => {
    const { start, end } = fieldAround(place);
    return call(action, start, end);
  });

/** Whether a position lies inside text with a property, or would inherit it. */
function hasProperty(place: number, { name }: LispSymbol): boolean {
  const isOn = (at: number): boolean => charPropertyAt(currentBuffer(), at, name) !== NIL;
  return inheritedAt(place, name) !== NIL || (isOn(place - 1) && isOn(place));
}

function constrainToField(
  target: Value,
  from: number,
  escapeFromEdge: boolean,
  onlyInLine: boolean,
  exemption?: LispSymbol,
): number {
  const buffer = currentBuffer();
  const to = target === NIL ? buffer.point : position(target);
  if ([to - 1, to, from - 1, from].every((at) => fieldOf(at) === NIL)) return to;
  const { start, end } = fieldAround(from, escapeFromEdge);
  const limit = to > from ? Math.min(to, end) : Math.max(to, start);
  const leavesLine = onlyInLine && lineStart(buffer, limit) !== lineStart(buffer, to);
  const isFree = isSet("inhibit-field-text-motion") || (exemption && hasProperty(from, exemption));
  const result = leavesLine || isFree ? to : limit;
  if (target === NIL) setPoint(result);
  return result;
}

const placeOrPoint = defaulted((value) =>
  value === NIL ? currentBuffer().point : checkRegion(value, value)[0],
);

export const fields: Definition[] = [
  defvar("inhibit-field-text-motion", NIL),
  defun("field-beginning", [placeOrPoint, flag, optional(position)], fieldEdge("start")),
  defun("field-end", [placeOrPoint, flag, optional(position)], fieldEdge("end")),
  onField("field-string", "buffer-substring"),
  onField("field-string-no-properties", "buffer-substring-no-properties"),
  onField("delete-field", "delete-region"),
  defun("constrain-to-field", [anything, position, flag, flag, optional(symbol)], constrainToField),
];
