/** (elisp) Invisible Text */
import { Marker } from "../buffers/buffer";
import { currentBuffer } from "../buffers/buffer-list";
import { checkRegion } from "../buffers/parameters";
import { propertyAt } from "../buffers/property-lists";
import {
  anything,
  bool,
  cons,
  Cons,
  defun,
  defvar,
  getValue,
  isInteger,
  list,
  NIL,
  setValue,
  T,
  toArray,
  type Definition,
  type Value,
} from "../lisp/kernel";

/** Nil, t, or 2 where an ellipsis stands for the text. */
export function invisibility(property: Value): Value {
  const spec = getValue("buffer-invisibility-spec");
  if (spec === T) return bool(property !== NIL);
  for (const name of property instanceof Cons ? [property, ...toArray(property)] : [property]) {
    const entry = toArray(spec).find((item) => (item instanceof Cons ? item.car : item) === name);
    if (entry !== undefined) return entry instanceof Cons && entry.cdr !== NIL ? 2 : T;
  }
  return NIL;
}

export const invisibilityAt = (place: number): Value =>
  invisibility(propertyAt(currentBuffer(), place, "invisible"));

function addToInvisibilitySpec(entry: Value): Value {
  const spec = getValue("buffer-invisibility-spec");
  setValue("buffer-invisibility-spec", cons(entry, spec === T ? list(T) : spec));
  return getValue("buffer-invisibility-spec");
}

export const invisibleText: Definition[] = [
  defvar("buffer-invisibility-spec", T, { local: "always" }),
  defun("add-to-invisibility-spec", [anything], addToInvisibilitySpec),
  defun("invisible-p", [anything], (subject) =>
    isInteger(subject) || subject instanceof Marker
      ? invisibilityAt(checkRegion(subject, subject)[0])
      : invisibility(subject),
  ),
];
