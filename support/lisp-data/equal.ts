/** (elisp) Equality Predicates, between an expected datum and one from another process. */
import {
  everythingIn,
  isHashTable,
  isRawByte,
  type Datum,
  type LispString,
  type Properties,
} from "./datum";

/** How far a float that is "about" another may be from it, as a part of the expected one. */
export const TOLERANCE = 1e-13;

type Pair = [expected: Datum, actual: Datum];
type Float = Extract<Datum, { type: "float" }>;

/** `equal` compares these by identity, which nothing that a scenario writes down can have. */
export const equalsOnlyItself = (datum: Datum): boolean =>
  datum.type === "unreadable" || isHashTable(datum) || (datum.type === "symbol" && !datum.interned);

const sameNumbers = (a: readonly number[], b: readonly number[]): boolean =>
  a.length === b.length && a.every((number, index) => number === b[index]);

const sameText = (a: LispString, b: LispString): boolean =>
  sameNumbers(a.chars, b.chars) && (a.multibyte === b.multibyte || !a.chars.some(isRawByte));

const sameFloat = (a: Float, b: Float): boolean => Object.is(a.value, b.value) && a.nan === b.nan;

const isNear = ({ value: expected }: Float, { value: actual }: Float): boolean =>
  Object.is(expected, actual) ||
  (Number.isFinite(expected) && Math.abs(actual - expected) < TOLERANCE * Math.abs(expected));

const entriesOf = (plist: Properties = []): Pair[] =>
  plist.flatMap((key, index): Pair[] => (index % 2 ? [] : [[key, plist[index + 1]]]));

/** The values to compare in two strings of one length, or undefined when their keys differ. */
function propertyPairs(expected: LispString, actual: LispString): Pair[] | undefined {
  const pairs: Pair[] = [];
  for (const index of expected.chars.keys()) {
    const unmatched = entriesOf(actual.properties?.[index]);
    for (const [key, value] of entriesOf(expected.properties?.[index])) {
      const found = unmatched.findIndex(([other]) => key.type !== "string" && equal(key, other));
      if (found < 0) return undefined;
      pairs.push([value, unmatched.splice(found, 1)[0][1]]);
    }
    if (unmatched.length > 0) return undefined;
  }
  return pairs;
}

interface Rules {
  properties: boolean;
  approximate: boolean;
}

/** The pairs of parts on which the answer depends, or undefined when the two differ already. */
function partsToCompare([a, b]: Pair, rules: Rules): Pair[] | undefined {
  const provided = (same: boolean): Pair[] | undefined => (same ? [] : undefined);
  if (equalsOnlyItself(a) || equalsOnlyItself(b)) return undefined;
  if (a.type === "cons" && b.type === "cons")
    return [
      [a.cdr, b.cdr],
      [a.car, b.car],
    ];
  if (a.type === "symbol" && b.type === "symbol") return provided(a.name === b.name);
  if (a.type === "integer" && b.type === "integer") return provided(a.value === b.value);
  if (a.type === "float" && b.type === "float") {
    return provided((rules.approximate ? isNear : sameFloat)(a, b));
  }
  if (a.type === "bool-vector" && b.type === "bool-vector") {
    return provided(a.length === b.length && sameNumbers(a.bytes, b.bytes));
  }
  if (a.type === "string" && b.type === "string" && sameText(a, b)) {
    return rules.properties ? propertyPairs(a, b) : [];
  }
  if (a.type !== "slots" || b.type !== "slots") return undefined;
  const alike = a.opening === b.opening && a.items.length === b.items.length;
  return alike ? a.items.map((item, index) => [item, b.items[index]]) : undefined;
}

/**
 * Text properties count, in any order, once the expected datum spells some out. Circular data is
 * equal when no walk through it finds a difference.
 */
export function equal(expected: Datum, actual: Datum, approximate = false): boolean {
  const properties = everythingIn(expected).some((part) => "properties" in part);
  const compared = new Map<Datum, Set<Datum>>();
  const pending: Pair[] = [[expected, actual]];
  for (let pair; (pair = pending.pop());) {
    const partners = compared.get(pair[0]) ?? new Set();
    if (partners.has(pair[1])) continue;
    compared.set(pair[0], partners.add(pair[1]));
    const parts = partsToCompare(pair, { properties, approximate });
    if (!parts) return false;
    for (const part of parts) pending.push(part);
  }
  return true;
}
