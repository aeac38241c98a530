/** (elisp) Sets And Lists: deleting from any sequence gives one of the same kind. */
import {
  BoolVector,
  character,
  LispString,
  LispVector,
  listFrom,
  NIL,
  vec,
  type Value,
} from "../lisp/kernel";

/** A new sequence of the same type as the original. */
export function sameKind(original: Value, items: readonly Value[]): Value {
  if (original instanceof LispString) {
    return new LispString(items.map(character), original.multibyte);
  }
  if (original instanceof BoolVector) return new BoolVector(items.map((item) => item !== NIL));
  return original instanceof LispVector ? vec([...items]) : listFrom(items);
}
