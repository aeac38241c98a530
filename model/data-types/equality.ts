/** (elisp) Equality Predicates */
import {
  anything,
  bool,
  defun,
  eql,
  equal,
  LispString,
  LispVector,
  type Definition,
  type Value,
} from "../lisp/kernel";

/** Emacs has one empty vector, and one empty string of each representation. */
function areBothEmpty(a: Value, b: Value): boolean {
  if (a instanceof LispVector) return a.items.length === 0 && equal(a, b);
  if (!(a instanceof LispString && b instanceof LispString)) return false;
  return a.chars.length + b.chars.length === 0 && a.multibyte === b.multibyte;
}

export const equality: Definition[] = [
  defun("eq", [anything, anything], (a, b) => bool(a === b || areBothEmpty(a, b))),
  defun("eql", [anything, anything], (a, b) => bool(eql(a, b) || areBothEmpty(a, b))),
  defun("equal", [anything, anything], (a, b) => bool(equal(a, b))),
];
