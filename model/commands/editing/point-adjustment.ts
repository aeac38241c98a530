/** (elisp) Adjusting Point */
import { currentBuffer } from "../../buffers/buffer-list";
import { setPoint } from "../../buffers/point";
import { propertyAt } from "../../buffers/property-lists";
import { screen } from "../../frames/screen";
import {
  car,
  cdr,
  Cons,
  defvar,
  evaluate,
  isMark,
  isSet,
  LispString,
  LispSymbol,
  LispVector,
  NIL,
  session,
  sym,
  T,
  toArray,
  unsupported,
  type Definition,
  type Value,
} from "../../lisp/kernel";
import { inheritedAt, stretchAround, type Stretch } from "../../text/fields";
import { invisibility, invisibilityAt } from "../../display/invisible-text";

const ZERO_WIDTH_JOINER = 0x200d;
const REPLACING_SPECS = ["space", "left-fringe", "right-fringe"];

/** (elisp) Replacing Specs */
function replacesText(spec: Value): boolean {
  if (spec instanceof LispVector) return spec.items.some(replacesText);
  if (!(spec instanceof Cons)) return spec instanceof LispString;
  const { car: head, cdr: tail } = spec;
  if (head === sym("when"))
    return evaluate(car(tail), undefined) !== NIL && replacesText(cdr(tail));
  if (head === sym("image")) return screen().kind === "gui" && unsupported("images");
  if (head instanceof LispSymbol) return REPLACING_SPECS.includes(head.name);
  if (head instanceof Cons && head.car === sym("margin")) return replacesText(car(tail));
  return toArray(spec).some(replacesText);
}

function runOf(name: string, place: number): Stretch & { value: Value } {
  const buffer = currentBuffer();
  const value = propertyAt(buffer, place, name);
  const hasValue = (at: number): boolean => propertyAt(buffer, at, name) === value;
  const { start, end } = stretchAround(place, hasValue);
  if (value !== NIL && (hasValue(start - 1) || hasValue(end))) {
    unsupported(`adjusting point in a ${name} that the narrowing cuts`);
  }
  return { value, start, end };
}

/** What a command did, as far as it bears on where point belongs. */
interface Motion {
  origin: number;
  /** Whether point is no longer where the command left it. */
  isAdjusted: boolean;
  textChanged: boolean;
}

type Adjustment = (place: number, motion: Motion) => number;

function isInCluster(place: number): boolean {
  const [before, after] = [place - 1, place].map((at) => currentBuffer().charAfter(at));
  return (
    before !== undefined && after !== undefined && (isMark(after) || after === ZERO_WIDTH_JOINER)
  );
}

/** A composition counts only while it covers as many characters as it was made for. */
const leaveComposition: Adjustment = (place, { origin }) => {
  if (isInCluster(place))
    unsupported("adjusting point among characters that compose by themselves");
  const { value, start, end } = runOf("composition", place);
  const length = value instanceof Cons && value.car instanceof Cons ? value.car.car : NIL;
  const isInside = (at: number): boolean => start < at && at < end;
  if (length !== end - start || !isInside(place) || isInside(origin)) return place;
  return place < origin ? start : end;
};

/** An empty display string has no place for the cursor even at its start. */
const leaveDisplay: Adjustment = (place, { origin }) => {
  const { value, start, end } = runOf("display", place);
  const isEmpty = value instanceof LispString && value.chars.length === 0;
  if (place === end || !replacesText(value) || (place === start && !isEmpty)) return place;
  return place < origin ? currentBuffer().clip(isEmpty ? start - 1 : start) : end;
};

/** Of two edges that look the same, the better one is where new text would be visible. */
function betterEdge(place: number, origin: number, { start, end }: Stretch): number {
  if (origin === start && place === end) return currentBuffer().clip(end + 1);
  if (origin === end && place === start) return currentBuffer().clip(start - 1);
  const hidesInsertion = (at: number): boolean =>
    invisibility(inheritedAt(at, "invisible")) !== NIL;
  const further = place < origin ? start : end;
  return hidesInsertion(place) && !hidesInsertion(further) ? further : place;
}

const leaveInvisible: Adjustment = (place, { origin, isAdjusted, textChanged }) => {
  const stretch = stretchAround(place, (at) => invisibilityAt(at) !== NIL);
  const { start, end } = stretch;
  if (start === end) return place;
  // A motion from outside that nothing has prolonged yet is cut short at the nearer edge.
  const stopsShort = !isAdjusted && (origin < start || origin > end);
  const inward = place < origin === stopsShort ? end : start;
  if (start < place && place < end) setPoint(inward);
  // Intangible text may have carried point further.
  const edge = currentBuffer().point;
  const hasEllipsis = stretchAround(start, (at) => invisibilityAt(at) === T).end < end;
  const isSettled = textChanged || hasEllipsis || (edge !== start && edge !== end);
  return isSettled ? edge : betterEdge(edge, origin, stretch);
};

const ADJUSTMENTS = [leaveComposition, leaveDisplay, leaveInvisible];

/** One adjustment can call for the others again, but never for itself. */
export function adjustPoint(origin: number, textChanged: boolean): void {
  const buffer = currentBuffer();
  if (buffer.point === origin) return;
  if (isSet("disable-point-adjustment") || isSet("global-disable-point-adjustment")) return;
  const motion = { origin, isAdjusted: false, textChanged };
  const due = new Set(ADJUSTMENTS);
  while (due.size > 0) {
    for (const adjust of ADJUSTMENTS) {
      session().tick();
      if (!due.delete(adjust)) continue;
      const place = buffer.point;
      setPoint(adjust(place, motion));
      if (buffer.point === place) continue;
      motion.isAdjusted = true;
      for (const other of ADJUSTMENTS) if (other !== adjust) due.add(other);
    }
  }
}

export const adjustingPoint: Definition[] = [
  defvar("disable-point-adjustment", NIL),
  defvar("global-disable-point-adjustment", NIL),
];
