/** (elisp) Type Predicates */
import {
  anything,
  counterpartOf,
  isFixnum,
  Primitive,
  SpecialForm,
  unsupported,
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
import { actingAs } from "../symbols/positions";

function typeName(value: Value): string {
  if (isInteger(value)) return "integer";
  if (value instanceof LispObject) return value.typeName;
  if (value instanceof LispFloat) return "float";
  if (value instanceof LispSymbol) return "symbol";
  if (value instanceof LispString) return "string";
  return value instanceof Cons ? "cons" : "vector";
}

const typeOf = (value: Value): Value =>
  value instanceof LispRecord ? value.type : sym(typeName(value));

function preciseType(value: Value): Value {
  if (value === NIL) return sym("null");
  if (value === T) return sym("boolean");
  if (isInteger(value)) return sym(isFixnum(value) ? "fixnum" : "bignum");
  if (value instanceof SpecialForm) return sym("special-form");
  if (!(value instanceof Primitive)) return typeOf(value);
  return counterpartOf(value)?.code !== "c"
    ? unsupported("the type of compiled Lisp, which depends on the build")
    : sym("primitive-function");
}

export const typePredicates: Definition[] = [
  defun("type-of", [anything], (value) => typeOf(actingAs(value))),
  defun("cl-type-of", [anything], preciseType),
  defpredicate("booleanp", (value) => value === NIL || value === T),
];
