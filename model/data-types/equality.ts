/** (elisp) Equality Predicates */
import { anything, bool, defun, eql, equal, type Definition } from "../lisp/kernel";

export const equality: Definition[] = [
  defun("eq", [anything, anything], (a, b) => bool(a === b)),
  defun("eql", [anything, anything], (a, b) => bool(eql(a, b))),
  defun("equal", [anything, anything], (a, b) => bool(equal(a, b))),
];
