/** (elisp) Examining Properties */
import {
  anything,
  defun,
  defvar,
  form,
  listFrom,
  NIL,
  NO_PROPERTIES,
  position,
  signal,
  type Definition,
  type Value,
} from "../../lisp/kernel";
import { layeredProperty, lookUpProperty } from "../../buffers/property-lists";
import { checkPosition, holder, type Holder } from "./holder";
import { donorOf } from "../../buffers/stickiness";

/** Like `get-char-property`. */
export function charProperty(place: number, name: Value, text: Holder): Value {
  const { buffer } = text;
  if (buffer && (place < text.start || place > text.end)) signal("args-out-of-range", place);
  const layered = buffer && layeredProperty(buffer, place, name);
  return layered ?? lookUpProperty(text.at(checkPosition(text, place)), name);
}

export const examiningProperties: Definition[] = [
  defvar("default-text-properties", NIL),
  defvar("char-property-alias-alist", NIL),
  defvar(
    "text-property-default-nonsticky",
    () => form`((fill-space . t) (composition . t) (syntax-table . t) (display . t))`,
  ),

  defun("text-properties-at", [anything, holder], (place, text) =>
    listFrom(text.at(checkPosition(text, place))),
  ),
  defun("get-text-property", [anything, anything, holder], (place, name, text) =>
    lookUpProperty(text.at(checkPosition(text, place)), name),
  ),
  defun("get-char-property", [position, anything, holder], charProperty),
  defun("get-pos-property", [position, anything, holder], (place, name, text) => {
    if (!text.buffer) return charProperty(place, name, text);
    const before = place > text.start ? text.at(checkPosition(text, place - 1)) : NO_PROPERTIES;
    const donor = donorOf(before, text.at(checkPosition(text, place)), name);
    return donor ? lookUpProperty(donor, name) : NIL;
  }),
];
