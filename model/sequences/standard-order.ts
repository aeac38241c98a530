/** (elisp) Sequence Functions: the order of `value<`. */
import {
  above,
  BoolVector,
  call,
  compareNumbers,
  Cons,
  CycleDetector,
  error,
  isFixnum,
  isInteger,
  isList,
  isNumber,
  LispObject,
  LispRecord,
  LispString,
  LispSymbol,
  LispVector,
  NIL,
  session,
  signal,
  str,
  unsupported,
  type Value,
} from "../lisp/kernel";
import { compareChars } from "./lexicographic";

const MAX_DEPTH = 200;

function compareItems(a: readonly Value[], b: readonly Value[], depth: number): number {
  for (let index = 0; index < Math.min(a.length, b.length); index++) {
    const order = compareValues(a[index], b[index], depth + 1);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

function compareLists(a: Value, b: Value, depth: number): number {
  const cycle = new CycleDetector(a);
  while (a instanceof Cons && b instanceof Cons) {
    const order = compareValues(a.car, b.car, depth + 1);
    if (order !== 0) return order;
    [a, b] = [a.cdr, b.cdr];
    if (b instanceof Cons && cycle.closesAt(a)) signal("circular-list", a);
  }
  return compareValues(a, b, depth);
}

/** A dead buffer has no name, and a marker that points nowhere no buffer: such a one goes first. */
function compareBy(accessor: (object: Value) => Value, a: Value, b: Value): number {
  const [first, second] = [accessor(a), accessor(b)];
  if (first !== NIL && second !== NIL) return compareValues(first, second);
  return Number(first !== NIL) - Number(second !== NIL);
}

function compareObjects(a: LispObject, b: LispObject, depth: number): number {
  if (a instanceof LispRecord) return compareItems(a.items, (b as LispRecord).items, depth);
  if (a instanceof BoolVector) {
    return compareChars(a.bits.map(Number), (b as BoolVector).bits.map(Number));
  }
  if (a.typeName === "buffer") return compareBy((x) => call(above("buffer-name"), x), a, b);
  if (a.typeName === "marker") {
    return (
      compareBy((x) => call(above("marker-buffer"), x), a, b) ||
      compareBy((x) => call(above("marker-position"), x), a, b)
    );
  }
  return a.typeName === "process" ? unsupported("the standard order of processes") : 0;
}

/** Negative if `a` comes first, positive if `b` does, and otherwise zero. */
export function compareValues(a: Value, b: Value, depth = 0): number {
  session().tick();
  if (depth > MAX_DEPTH) error("Maximum depth exceeded in comparison");
  if (a === b) return 0;
  if (isNumber(a) && isNumber(b)) return compareNumbers(a, b) || 0;
  if (a instanceof LispString && b instanceof LispString) return compareChars(a.chars, b.chars);
  if (a instanceof LispSymbol && b instanceof LispSymbol) {
    return compareChars(str(a.name).chars, str(b.name).chars);
  }
  if (a instanceof Cons && b instanceof Cons) return compareLists(a, b, depth);
  if (isList(a) && isList(b)) return a === NIL ? -1 : 1;
  if (a instanceof LispVector && b instanceof LispVector) {
    return compareItems(a.items, b.items, depth);
  }
  if (a instanceof LispObject && b instanceof LispObject && a.typeName === b.typeName) {
    return compareObjects(a, b, depth);
  }
  // A bignum is compared with anything but another object the other way round.
  const isSwapped =
    isInteger(a) && !isFixnum(a) && !(b instanceof LispObject || b instanceof LispVector);
  return isSwapped ? signal("type-mismatch", b, a) : signal("type-mismatch", a, b);
}
