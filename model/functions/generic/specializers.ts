/** (elisp) Generic Functions: which arguments a specializer takes, and how closely. */
import {
  call,
  car,
  cdr,
  Closure,
  Cons,
  emacsFacts,
  eql,
  error,
  isFixnum,
  isInteger,
  LispRecord,
  LispSymbol,
  NIL,
  policy,
  Primitive,
  prin1,
  SpecialForm,
  sym,
  symbol,
  T,
  unsupported,
  type Value,
} from "../../lisp/kernel";
import { isOpenType, OpenClosure } from "../open-closures";

export const EQL = sym("eql");
const HEAD = sym("head");

const INTEGER = "integer number integer-or-marker number-or-marker atom";

/** Each type with its ancestors, the most specific first. */
const LINEAGES = [
  `fixnum ${INTEGER}`,
  `bignum ${INTEGER}`,
  "float number number-or-marker atom",
  "boolean symbol atom",
  "symbol atom",
  "cons list sequence",
  "marker integer-or-marker number-or-marker atom",
  ...["string", "vector", "bool-vector", "char-table"].map((type) => `${type} array sequence atom`),
  ..."buffer hash-table window frame overlay record obarray window-configuration process"
    .split(" ")
    .map((type) => `${type} atom`),
].map((names) => names.split(" "));

/** What is byte code and what is native differs between builds, so only these are told apart. */
const FUNCTION_LINEAGE = ["interpreted-function", "closure", "function", "atom"];

export const unknownTypes = policy<readonly string[]>([]);

export const lineageOfNil = policy("null boolean symbol atom list sequence".split(" "));

function exactType(value: Value): string {
  if (isInteger(value)) return isFixnum(value) ? "fixnum" : "bignum";
  if (value === T) return "boolean";
  return value instanceof LispRecord ? "record" : symbol(call("type-of", value)).name;
}

function lineageOf(value: Value): string[] {
  if (value === NIL) return lineageOfNil();
  if (value instanceof OpenClosure)
    return [...value.type.lineage.map(({ name }) => name), ...FUNCTION_LINEAGE];
  if (value instanceof Closure) return FUNCTION_LINEAGE;
  if (value instanceof Primitive) return ["function", "atom"];
  if (value instanceof SpecialForm) return ["atom"];
  const type = exactType(value);
  return LINEAGES.find(([own]) => own === type) ?? ["atom"];
}

export function checkSpecializer(specializer: Value): void {
  if (specializer === T || isOpenType(specializer)) return;
  if (specializer instanceof Cons && (specializer.car === EQL || specializer.car === HEAD)) return;
  const head = specializer instanceof Cons ? specializer.car : specializer;
  const name = head instanceof LispSymbol ? head.name : "";
  const isFunctionType =
    ["function", "interpreted-function"].includes(name) && unknownTypes().length === 0;
  const isKnown =
    isFunctionType || [lineageOfNil(), ...LINEAGES].some((lineage) => lineage.includes(name));
  if (isKnown && !unknownTypes().includes(name) && head === specializer) return;
  const mayBeKnown =
    head instanceof LispSymbol &&
    !unknownTypes().includes(name) &&
    (emacsFacts(head) || /subr|function|font|class|mode/.test(name));
  if (mayBeKnown) unsupported(`the specializer ${prin1(specializer)}`);
  error(`Unknown specializer ${prin1(specializer)}`);
}

const UNSPECIALIZED = 1000;

/** Smaller is more specific, and `undefined` does not apply. */
export function distance(specializer: Value, value: Value): number | undefined {
  if (specializer === T) return UNSPECIALIZED;
  if (specializer instanceof Cons) {
    const wanted = car(cdr(specializer));
    if (specializer.car === EQL) return eql(value, wanted) ? -2 : undefined;
    return value instanceof Cons && eql(value.car, wanted) ? -1 : undefined;
  }
  const index = lineageOf(value).indexOf(symbol(specializer).name);
  return index < 0 ? undefined : index;
}
