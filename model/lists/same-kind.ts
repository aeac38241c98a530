/** (elisp) Sets And Lists: deleting from any sequence gives one of the same kind. */
import { character, LispString, LispVector, listFrom, vec, type Value } from "../lisp/kernel";

/** A new sequence of the same type as the original. */
export function sameKind(original: Value, items: readonly Value[]): Value {
  if (original instanceof LispString) {
    return new LispString(items.map(character), original.multibyte);
  }
  return original instanceof LispVector ? vec([...items]) : listFrom(items);
}
