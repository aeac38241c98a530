/** In Emacs 28 an obarray is any vector with a slot. The model keeps the symbols apart from it. */
import {
  isFixnum,
  LispString,
  allocate,
  anythingOrNil,
  compareNumbers,
  defpredicate,
  defun,
  defvar,
  error,
  LispVector,
  naturalNumber,
  NIL,
  numberOrMarker,
  Obarray,
  session,
  signal,
  sym,
  unsupported,
  vec,
  wrongType,
  type Definition,
  type Value,
} from "../../lisp/kernel";
import { obarrayInVector, rejectObarray } from "../policies";
import { refusing } from "../checking";

const DEFAULT_SIZE = 59;
const STANDARD_SIZE = 15121;

class Buckets extends Obarray {
  override print(): string {
    return unsupported("printing the buckets of an obarray");
  }
}

const isObarray = (value: Value): boolean => value instanceof LispVector && value.items.length > 0;
const buckets = (size: number): Value[] => new Array<Value>(allocate(size)).fill(0);
const holding = (obarray: Obarray, size: number): Value => vec(buckets(size).with(0, obarray));

const hasBadObarray = ([name, obarray]: Value[]): boolean =>
  obarray instanceof LispVector &&
  !(name instanceof LispString) &&
  isFixnum(obarray.items[0]) &&
  obarray.items[0] !== 0;

export const delta: Definition[] = [
  defvar("obarray", () => holding(session().obarray, STANDARD_SIZE)),
  defpredicate("obarrayp", isObarray),
  defun("obarray-make", [anythingOrNil], (size) => {
    if (size === NIL) return vec(buckets(DEFAULT_SIZE));
    const isPositive = compareNumbers(numberOrMarker(size), 0) > 0;
    return isPositive
      ? vec(buckets(naturalNumber(size)))
      : signal("wrong-type-argument", sym("size"), 0);
  }),
  obarrayInVector.set(() => new Buckets()),
  rejectObarray.set((value) =>
    isObarray(value) ? error("Bad data in guts of obarray") : wrongType("vectorp", value),
  ),
  ...["intern", "intern-soft", "unintern"].map((name) => refusing(name, hasBadObarray)),
];
