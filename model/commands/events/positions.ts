/** (elisp) Click Events, (elisp) Accessing Mouse */
import { screen } from "../../frames/screen";
import { selectedWindow, Window } from "../../frames/frame";
import { windowPoint } from "../../windows/window";
import {
  anything,
  call,
  car,
  cdr,
  Cons,
  cons,
  defpredicate,
  defun,
  form,
  isInteger,
  LispSymbol,
  list,
  memq,
  NIL,
  unsupported,
  type Definition,
  type Value,
} from "../../lisp/kernel";

/** The elements of a mouse position list, in order. */
const PARTS = [
  "window",
  "area",
  "x-y",
  "timestamp",
  "object",
  "text-position",
  "actual-col-row",
  "image",
  "object-x-y",
  "object-width-height",
] as const;

type Part = (typeof PARTS)[number];

/** Emacs's accessors differ among themselves in what they blame for a dotted list. */
function nth(index: number, items: Value): Value {
  const rest = index > 0 ? cdr(items) : NIL;
  if (!(rest instanceof Cons || rest === NIL))
    unsupported("an event or position that is a dotted list");
  return index === 0 ? car(items) : nth(index - 1, rest);
}
const carSafe = (value: Value): Value => (value instanceof Cons ? value.car : NIL);
const cdrSafe = (value: Value): Value => (value instanceof Cons ? value.cdr : NIL);
const orElse = (value: Value, other: () => Value): Value => (value === NIL ? other() : value);

export const positionPart = (position: Value, part: Part): Value =>
  nth(PARTS.indexOf(part), position);

function positionPoint(position: Value): Value {
  const place = positionPart(position, "area");
  return orElse(positionPart(position, "text-position"), () =>
    isInteger(place) ? place : carSafe(place),
  );
}

function positionArea(position: Value): Value {
  const place = positionPart(position, "area");
  const area = place instanceof Cons ? place.car : place;
  return area instanceof LispSymbol ? area : NIL;
}

function positionString(position: Value): Value {
  const object = positionPart(position, "object");
  return object instanceof Cons ? object : NIL;
}

function isPosition(object: Value): boolean {
  const area = cdrSafe(object);
  const coordinates = cdrSafe(area);
  return (
    carSafe(object) instanceof Window &&
    !(carSafe(area) instanceof Cons) &&
    isInteger(carSafe(carSafe(coordinates))) &&
    isInteger(carSafe(cdrSafe(coordinates)))
  );
}

/** Where an event without a position of its own is taken to happen. */
function positionOfPoint(): Value {
  if (screen().kind) unsupported("the screen position of a keyboard event");
  return list(selectedWindow(), windowPoint(selectedWindow()), cons(0, 0), 0);
}

const parameter = (event: Value, index: number): Value =>
  event instanceof Cons ? nth(index, event) : NIL;

function eventEnd(event: Value): Value {
  const end = parameter(event, 2);
  return end instanceof Cons ? end : orElse(parameter(event, 1), positionOfPoint);
}

const PLAIN_PARTS: Part[] = [
  "window",
  "x-y",
  "timestamp",
  "actual-col-row",
  "image",
  "object-x-y",
  "object-width-height",
];

export const mousePositions: Definition[] = [
  defun("event-start", [anything], (event) => orElse(parameter(event, 1), positionOfPoint)),
  defun("event-end", [anything], eventEnd),
  defun("event-click-count", [anything], (event) => {
    const count = parameter(event, 2);
    return isInteger(count) ? count : 1;
  }),
  defpredicate("posnp", isPosition),
  ...PLAIN_PARTS.map((part) =>
    defun(`posn-${part}`, [anything], (position) => positionPart(position, part)),
  ),
  defun("posn-area", [anything], positionArea),
  defun("posn-point", [anything], positionPoint),
  defun("posn-string", [anything], positionString),
  defun("posn-object", [anything], (position) =>
    orElse(positionPart(position, "image"), () => positionString(position)),
  ),
  defun("event-line-count", [anything], (event) => {
    const count = parameter(event, 3);
    return isInteger(count) ? count : 1;
  }),
  defun(
    "mouse-event-p",
    [anything],
    (event) =>
      memq(call("event-basic-type", event), form`(mouse-1 mouse-2 mouse-3 mouse-movement)`) ?? NIL,
  ),
];
