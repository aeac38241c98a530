/** (elisp) Sticky Properties */
import {
  above,
  assq,
  Cons,
  getValue,
  listFrom,
  memq,
  NIL,
  NO_PROPERTIES,
  sym,
  type TextProperties,
  type Value,
} from "../lisp/kernel";
import { entriesOf, lookUpProperty, ownProperty, sameProperties } from "./property-lists";

const FRONT_STICKY = sym("front-sticky");
const REAR_NONSTICKY = sym("rear-nonsticky");

function names(plist: TextProperties, stickiness: Value, name: Value): boolean {
  const setting = lookUpProperty(plist, stickiness);
  return setting instanceof Cons ? !!memq(name, setting) : setting !== NIL;
}

export const isFrontSticky = (plist: TextProperties, name: Value): boolean =>
  names(plist, FRONT_STICKY, name);

export const isRearNonsticky = (plist: TextProperties, name: Value): boolean =>
  names(plist, REAR_NONSTICKY, name);

const defaultNonstickiness = (name: Value): Value | undefined =>
  assq(name, getValue(above("text-property-default-nonsticky")))?.cdr;

/** Which neighbour, if any, hands a property to text inserted between them. */
export function donorOf(
  before: TextProperties,
  after: TextProperties,
  name: Value,
): TextProperties | undefined {
  const byDefault = defaultNonstickiness(name);
  const fromBefore =
    ownProperty(before, name) !== undefined &&
    !isRearNonsticky(before, name) &&
    (byDefault ?? NIL) === NIL;
  const fromAfter =
    ownProperty(after, name) !== undefined && (isFrontSticky(after, name) || byDefault === NIL);
  if (fromBefore && !(fromAfter && ownProperty(before, name) === NIL)) return before;
  return fromAfter ? after : undefined;
}

/** What text inserted between two characters inherits, with the stickiness each property had. */
export function inheritedProperties(
  before: TextProperties = NO_PROPERTIES,
  after: TextProperties = NO_PROPERTIES,
): TextProperties {
  const candidates = new Set([...entriesOf(after), ...entriesOf(before)].map(([name]) => name));
  const offers = [...candidates]
    .filter((name) => name !== FRONT_STICKY && name !== REAR_NONSTICKY)
    .map((name) => ({ name, donor: donorOf(before, after, name) }));
  if (before === after && offers.every(({ name }) => donorOf(before, NO_PROPERTIES, name)))
    return before;
  const inherited = offers.flatMap(({ name, donor }) => (donor ? [{ name, donor }] : []));
  const stickiness = [FRONT_STICKY, REAR_NONSTICKY].flatMap((kind) => {
    const listed = inherited.filter(({ name, donor }) => names(donor, kind, name));
    return listed.length > 0 ? [kind, listFrom(listed.map(({ name }) => name))] : [];
  });
  const merged = [
    ...stickiness,
    ...inherited.flatMap(({ name, donor }) => [name, lookUpProperty(donor, name)]),
  ];
  return sameProperties(merged, before) ? before : merged;
}
