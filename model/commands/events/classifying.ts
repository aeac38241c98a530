/** (elisp) Classifying Events */
import {
  anything,
  car,
  CHARACTER_MASK,
  Cons,
  defpredicate,
  defproperty,
  defun,
  downcaseChar,
  findProperty,
  integerOrMarker,
  isInteger,
  isKeyword,
  LispString,
  LispSymbol,
  listFrom,
  NIL,
  policy,
  sym,
  type Definition,
  type Value,
} from "../../lisp/kernel";
import { isKnownEventSymbol } from "../../keymaps/recorded-keys";
import {
  convertEventList,
  eventType,
  MODIFIERS,
  modifierSymbols,
  parseSymbol,
} from "../../keymaps/modifiers";
import { eventInString, sequenceEvents } from "../../keymaps/keys";

/** Whether a string, as a menu may yield, passes for an event with no modifiers and no type. */
export const stringsAreEvents = policy(true);

const EVENT_KINDS = {
  "switch-frame": "switch-frame",
  "select-window": "switch-frame",
  "delete-frame": "delete-frame",
  "iconify-frame": "iconify-frame",
  "make-frame-visible": "make-frame-visible",
  "mouse-movement": "mouse-movement",
  "scroll-bar-movement": "mouse-movement",
};

const ALL_BITS = MODIFIERS.meta * 2 - 1;
const codeOf = (type: Value): number => Number(BigInt(integerOrMarker(type)) & BigInt(ALL_BITS));

function characterModifiers(code: number): LispSymbol[] {
  const char = code & CHARACTER_MASK;
  const control = char < 32 ? MODIFIERS.control : 0;
  const shift = char === downcaseChar(char) ? 0 : MODIFIERS.shift;
  return modifierSymbols((code - char) | control | shift).reverse();
}

function eventModifiers(type: Value): Value {
  if (!(type instanceof LispSymbol)) return listFrom(characterModifiers(codeOf(type)));
  return listFrom(modifierSymbols(parseSymbol(type).modifiers));
}

function basicType(type: Value): Value {
  if (type instanceof LispSymbol) {
    if (isKnownEventSymbol(type.name)) parseSymbol(type);
    return car(findProperty(type, "event-symbol-elements") ?? NIL);
  }
  const char = codeOf(type) & CHARACTER_MASK;
  return downcaseChar(char < 32 ? char + 64 : char);
}

const classifier = (name: string, classify: (type: Value) => Value): Definition =>
  defun(name, [anything], (event) =>
    event instanceof LispString && stringsAreEvents() ? NIL : classify(eventType(event)),
  );

function isEvent(object: Value): boolean {
  const type = eventType(object);
  return isInteger(object) || (type instanceof LispSymbol && type !== NIL && !isKeyword(type));
}

export const classifyingEvents: Definition[] = [
  ...Object.entries(EVENT_KINDS).map(([type, kind]) => defproperty(type, "event-kind", sym(kind))),
  classifier("event-modifiers", eventModifiers),
  classifier("event-basic-type", basicType),
  defun("event-convert-list", [anything], convertEventList),
  defpredicate("eventp", isEvent),
  defpredicate(
    "mouse-movement-p",
    (object) => object instanceof Cons && object.car === sym("mouse-movement"),
  ),

  defun("listify-key-sequence", [anything], (key) =>
    listFrom(key instanceof LispString ? key.chars.map(eventInString) : sequenceEvents(key)),
  ),
];
