/** (elisp) Type Predicates */
import {
  anything,
  Cons,
  defpredicate,
  defun,
  isInteger,
  LispFloat,
  LispObject,
  LispRecord,
  LispString,
  LispSymbol,
  NIL,
  sym,
  T,
  type Definition,
  type Value,
} from "../lisp/kernel";

function typeName(value: Value): string {
  if (isInteger(value)) return "integer";
  if (value instanceof LispObject) return value.typeName;
  if (value instanceof LispFloat) return "float";
  if (value instanceof LispSymbol) return "symbol";
  if (value instanceof LispString) return "string";
  return value instanceof Cons ? "cons" : "vector";
}

export const typePredicates: Definition[] = [
  defun("type-of", [anything], (value) =>
    value instanceof LispRecord ? value.type : sym(typeName(value)),
  ),
  defpredicate("booleanp", (value) => value === NIL || value === T),
];
