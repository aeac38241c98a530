/** (elisp) Examining Properties: the property list of one character. */
import {
  above,
  assq,
  getProperty,
  getValue,
  LispSymbol,
  NIL,
  NO_PROPERTIES,
  sym,
  toArray,
  type TextProperties,
  type Value,
} from "../lisp/kernel";
import type { Buffer } from "./buffer";

export type Property = [name: Value, value: Value];

export function entriesOf(plist: TextProperties): Property[] {
  const entries: Property[] = [];
  for (let index = 0; index < plist.length; index += 2) {
    entries.push([plist[index], plist[index + 1]]);
  }
  return entries;
}

/** What the list itself holds, with no regard to categories. */
export function ownProperty(plist: TextProperties, name: Value): Value | undefined {
  for (let index = 0; index < plist.length; index += 2) {
    if (plist[index] === name) return plist[index + 1];
  }
  return undefined;
}

export const sameProperties = (a: TextProperties, b: TextProperties): boolean =>
  a.length === b.length && entriesOf(a).every(([name, value]) => ownProperty(b, name) === value);

/** A property that the list lacks may come from its category, an alias or the defaults. */
export function lookUpProperty(plist: TextProperties, name: Value): Value {
  const own = ownProperty(plist, name);
  if (own !== undefined) return own;
  const category = ownProperty(plist, sym("category"));
  const aliases = assq(name, getValue(above("char-property-alias-alist")))?.cdr ?? NIL;
  const fallbacks = [
    category instanceof LispSymbol ? getProperty(category, name) : NIL,
    ...toArray(aliases).map((alias) => ownProperty(plist, alias) ?? NIL),
    ownProperty(toArray(getValue(above("default-text-properties"))), name) ?? NIL,
  ];
  return fallbacks.find((value) => value !== NIL) ?? NIL;
}

/** A new property goes in front. The list itself is the answer when it has that value already. */
export function withProperty(plist: TextProperties, [name, value]: Property): TextProperties {
  const index = plist.findIndex((item, at) => at % 2 === 0 && item === name);
  if (index < 0) return [name, value, ...plist];
  return plist[index + 1] === value ? plist : plist.with(index + 1, value);
}

export const withDefault = (plist: TextProperties, property: Property): TextProperties =>
  ownProperty(plist, property[0]) === undefined ? withProperty(plist, property) : plist;

/** A property of the character after a position, whatever the narrowing; nil outside the text. */
export function propertyAt(buffer: Buffer, position: number, name: string): Value {
  return lookUpProperty(buffer.properties[position - 1] ?? NO_PROPERTIES, sym(name));
}

/** Maps each run of characters that share a list, so that they share the result too. */
export function mapRuns(
  plists: readonly TextProperties[],
  change: (plist: TextProperties, start: number, end: number) => TextProperties,
): TextProperties[] {
  const result = [...plists];
  for (let start = 0, end = 1; start < plists.length; start = end++) {
    while (plists[end] === plists[start]) end++;
    result.fill(change(plists[start], start, end), start, end);
  }
  return result;
}

/** Ends a run before an index for good. Undo records a change of properties run by run. */
export function splitRun(plists: TextProperties[], index: number): void {
  const shared = plists[index];
  if (!shared || shared !== plists[index - 1]) return;
  const copy = [...shared];
  for (let at = index; plists[at] === shared; at++) plists[at] = copy;
}
