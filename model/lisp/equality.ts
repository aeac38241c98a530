/** (elisp) Equality Predicates. `eq` is `===`. */
import { CycleDetector } from "./conses";
import { tickIfRunning } from "./session";
import { error, signal } from "./signals";
import {
  allEqual,
  Cons,
  LispFloat,
  LispObject,
  LispString,
  LispVector,
  type Value,
} from "./values";

const SHALLOW = 10;
const MAX_DEPTH = 200;

export function eql(a: Value, b: Value): boolean {
  if (!(a instanceof LispFloat && b instanceof LispFloat)) return a === b;
  return (
    Object.is(a.value, b.value) &&
    a.nan.negative === b.nan.negative &&
    a.nan.payload === b.nan.payload
  );
}

export function stringsEqual(a: LispString, b: LispString): boolean {
  const comparable = (char: number): boolean => char < 128 || a.multibyte === b.multibyte;
  return (
    a.chars.length === b.chars.length &&
    a.chars.every((char, index) => char === b.chars[index] && comparable(char))
  );
}

export function equal(a: Value, b: Value): boolean {
  return a === b || (typeof a === "object" && equalAtDepth(a, b, 0));
}

/** `assumed` holds the deep pairs already met, so that structures with the same cycles are equal. */
function equalAtDepth(
  a: Value,
  b: Value,
  depth: number,
  assumed?: Map<Value, Set<Value>>,
): boolean {
  tickIfRunning();
  if (depth > MAX_DEPTH) error("Stack overflow in equal");
  if (
    depth > SHALLOW &&
    (a instanceof Cons || a instanceof LispVector || a instanceof LispObject)
  ) {
    assumed ??= new Map();
    const partners = assumed.get(a) ?? new Set();
    if (partners.has(b)) return true;
    assumed.set(a, partners.add(b));
  }
  const partsEqual = (x: Value, y: Value): boolean =>
    x === y || equalAtDepth(x, y, depth + 1, assumed);
  const cycle = new CycleDetector(a);
  while (a !== b && a instanceof Cons && b instanceof Cons) {
    if (!partsEqual(a.car, b.car)) return false;
    a = a.cdr;
    b = b.cdr;
    if (a !== b && cycle.closesAt(a)) signal("circular-list", a);
  }
  if (eql(a, b)) return true;
  if (a instanceof LispString) return b instanceof LispString && stringsEqual(a, b);
  if (a instanceof LispVector)
    return b instanceof LispVector && allEqual(a.items, b.items, partsEqual);
  return a instanceof LispObject && b instanceof LispObject && !!a.equals?.(b, partsEqual);
}
