/** (elisp) Prefix Command Arguments: the count that commands of motion and editing take. */
import { Cons, isFixnum, sym, type Integer, type Value } from "../lisp/kernel";

export const MINUS = sym("-");

export function prefixNumericValue(raw: Value): Integer {
  if (raw === MINUS) return -1;
  const count = raw instanceof Cons ? raw.car : raw;
  return isFixnum(count) ? count : 1;
}
