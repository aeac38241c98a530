/** (elisp) Equality Predicates */
import {
  anything,
  bool,
  defun,
  eql,
  equal,
  isFixnum,
  LispSymbol,
  NIL,
  session,
  toArray,
  unsupported,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { actingAs, withoutPositions } from "../symbols/positions";

function readsOneVariableTwice(): boolean {
  const { frames, evalDepth } = session();
  const [first, second] = toArray(frames[evalDepth - 1]?.forms ?? NIL);
  return first instanceof LispSymbol && first === second;
}

/** Two equal bignums may or may not be one object in Emacs, and the host cannot tell them apart. */
function isSameObject(a: Value, b: Value): boolean {
  if (a !== b) return false;
  if (typeof a !== "bigint" || isFixnum(a)) return true;
  return readsOneVariableTwice() || unsupported("whether equal bignums are eq");
}

export const equality: Definition[] = [
  defun("eq", [anything, anything], (a, b) => bool(isSameObject(actingAs(a), actingAs(b)))),
  defun("eql", [anything, anything], (a, b) => bool(eql(actingAs(a), actingAs(b)))),
  defun("equal", [anything, anything], (a, b) =>
    bool(equal(withoutPositions(a), withoutPositions(b))),
  ),
];
