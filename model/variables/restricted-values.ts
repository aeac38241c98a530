/** (elisp) Variables with Restricted Values. Most stand in the chapter of their subject. */
import {
  asBoolean,
  defvar,
  isNumber,
  LispFloat,
  NIL,
  signal,
  str,
  T,
  type Definition,
  type Value,
} from "../lisp/kernel";

function checkFraction(value: Value): void {
  const size = value instanceof LispFloat ? value.value : isNumber(value) ? Number(value) : NaN;
  if (value !== NIL && !(size >= 0 && size <= 1))
    signal("error", str("Value should be from 0.0 to 1.0"), value);
}

/** Only redisplay reads these. */
export const restrictedValues: Definition[] = [
  defvar("display-hourglass", T, { coerce: asBoolean }),
  defvar("scroll-up-aggressively", NIL, { local: "when-set", restrict: checkFraction }),
  defvar("scroll-down-aggressively", NIL, { local: "when-set", restrict: checkFraction }),
];
