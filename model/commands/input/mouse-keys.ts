/** (elisp) Key Sequence Input: how mouse events take part in key sequences. */
import { currentBuffer, withBuffer } from "../../buffers/buffer-list";
import { propertyAt } from "../../buffers/property-lists";
import { isLiveWindow } from "../../frames/frame";
import {
  anythingOrNil,
  Cons,
  defun,
  defvar,
  integer,
  LispSymbol,
  list,
  NIL,
  sym,
  unsupported,
  type Definition,
  type Value,
} from "../../lisp/kernel";
import {
  eventKind,
  eventType,
  modifiedSymbol,
  MODIFIERS,
  parseSymbol,
} from "../../keymaps/modifiers";
import { positionPart } from "../events/positions";
import { accessiblePosition, activeKeymap, keyBinding } from "../../keymaps/active-maps";
import { commandKeys } from "./records";

const { triple, double, drag, down, up } = MODIFIERS;

const startOf = (event: Value): Value =>
  event instanceof Cons && event.cdr instanceof Cons ? event.cdr.car : NIL;

/** Runs `body` in the buffer where an event happened, with the position there if it has one. */
function atEvent<Result>(event: Value, body: (place?: number) => Result): Result {
  const start = startOf(event);
  if (typeof start === "number") return body(accessiblePosition(start));
  if (!(start instanceof Cons)) return body();
  if (positionPart(start, "object") instanceof Cons) unsupported("the keymaps of a clicked string");
  return withBuffer(isLiveWindow(start.car) ? start.car.buffer : currentBuffer(), () => {
    const place = positionPart(start, "text-position");
    return body(
      typeof place === "number" && currentBuffer().clip(place) === place ? place : undefined,
    );
  });
}

/** The keymaps in which a key sequence that starts with this event is looked up. */
export const keymapForEvent = (event: Value): Cons => atEvent(event, activeKeymap);

/** The imaginary prefix key of a click outside the text, such as `mode-line`. */
export function areaPrefix(event: Value): Value[] {
  const start = startOf(event);
  if (eventKind(event) !== sym("mouse-click") || !(start instanceof Cons)) return [];
  const area = positionPart(start, "area");
  return area instanceof LispSymbol ? [area] : [];
}

function simpler(modifiers: number): number | undefined {
  if (modifiers & triple) return (modifiers & ~triple) | double;
  if (modifiers & double) return modifiers & ~double;
  return modifiers & drag ? modifiers & ~drag : undefined;
}

/** What stands in for an unbound event: a double click for a triple one, and so on to a click. */
export function* simplerEvents(event: Value): Generator<Value> {
  const type = eventType(event);
  if (!(type instanceof LispSymbol)) return;
  const { base, modifiers } = parseSymbol(type);
  for (let rest = simpler(modifiers); rest !== undefined; rest = simpler(rest)) {
    yield list(modifiedSymbol(base, rest), startOf(event));
  }
}

/** Button-down events are dropped when nothing is bound to them. */
export function isDroppedIfUnbound(event: Value): boolean {
  const type = eventType(event);
  return type instanceof LispSymbol && (parseSymbol(type).modifiers & (down | up)) !== 0;
}

/** The standard translation of the first button, which changes only clicks on links. */
function leaveClickAlone(): Value {
  const isLink = (place: number = currentBuffer().point): boolean =>
    propertyAt(currentBuffer(), place, "follow-link") !== NIL ||
    keyBinding([sym("follow-link")], false, true, place) !== NIL;
  return atEvent(commandKeys().untranslated.at(-1) ?? NIL, isLink)
    ? unsupported("clicks on links")
    : NIL;
}

export const mouseKeys: Definition[] = [
  defvar("double-click-fuzz", 3, { coerce: integer }),
  defvar("double-click-time", 500),
  defun("mouse--down-1-maybe-follows-link", [anythingOrNil], leaveClickAlone),
  defun("mouse--click-1-maybe-follows-link", [anythingOrNil], leaveClickAlone),
];
