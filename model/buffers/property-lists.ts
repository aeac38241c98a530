/** (elisp) Examining Properties: the property list of one character. */
import {
  above,
  assq,
  getProperty,
  getValue,
  isSet,
  LispSymbol,
  NIL,
  NO_PROPERTIES,
  sym,
  toArray,
  type TextProperties,
  type Value,
} from "../lisp/kernel";
import type { Buffer } from "./buffer";
import { propertyLayers } from "./extension-points";
import type { Run } from "./storage/property-runs";

const CATEGORY = sym("category");
const ALIASES = above("char-property-alias-alist");
const DEFAULTS = above("default-text-properties");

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
  const category = ownProperty(plist, CATEGORY);
  const inCategory = category instanceof LispSymbol ? getProperty(category, name) : NIL;
  if (inCategory !== NIL || !(isSet(ALIASES) || isSet(DEFAULTS))) return inCategory;
  const fallbacks = [
    ...toArray(assq(name, getValue(ALIASES))?.cdr ?? NIL).map(
      (alias) => ownProperty(plist, alias) ?? NIL,
    ),
    ownProperty(toArray(getValue(DEFAULTS)), name) ?? NIL,
  ];
  return fallbacks.find((value) => value !== NIL) ?? NIL;
}

/** A quick test, which is false only if the text property is nil throughout the buffer. */
export function mayHaveProperty({ text: { properties } }: Buffer, name: Value): boolean {
  if (properties.mayHave(name) || properties.mayHave(CATEGORY)) return true;
  return isSet(DEFAULTS) || (properties.hasAny && isSet(ALIASES));
}

/** A new property goes in front. The list itself is the answer when it has that value already. */
export function withProperty(plist: TextProperties, [name, value]: Property): TextProperties {
  const index = plist.findIndex((item, at) => at % 2 === 0 && item === name);
  if (index < 0) return [name, value].concat(plist);
  return plist[index + 1] === value ? plist : plist.with(index + 1, value);
}

export const withDefault = (plist: TextProperties, property: Property): TextProperties =>
  ownProperty(plist, property[0]) === undefined ? withProperty(plist, property) : plist;

/** A property of the character after a position, whatever the narrowing; nil outside the text. */
export function propertyAt(buffer: Buffer, position: number, name: Value | string): Value {
  const key = typeof name === "string" ? sym(name) : name;
  if (!mayHaveProperty(buffer, key)) return NIL;
  return lookUpProperty(buffer.propertiesAt(position) ?? NO_PROPERTIES, key);
}

/** What the layers over the text, such as overlays, say of a property; nothing if they are silent. */
export function layeredProperty(buffer: Buffer, position: number, name: Value): Value | undefined {
  for (const layer of propertyLayers()) {
    const value = layer.valueAt(buffer, position, name);
    if (value !== undefined) return value;
  }
  return undefined;
}

export const mayHaveCharProperty = (buffer: Buffer, name: Value): boolean =>
  mayHaveProperty(buffer, name) || propertyLayers().some((layer) => layer.covers(buffer));

/** Like `propertyAt`, for a property that overlays can have too. */
export function charPropertyAt(buffer: Buffer, position: number, name: Value | string): Value {
  const key = typeof name === "string" ? sym(name) : name;
  return layeredProperty(buffer, position, key) ?? propertyAt(buffer, position, key);
}

/** The runs of characters that share a list, by their indices. */
export function runsOf(plists: readonly TextProperties[]): Run[] {
  const runs: Run[] = [];
  for (let start = 0, end = 1; start < plists.length; start = end++) {
    while (plists[end] === plists[start]) end++;
    runs.push({ start, end, plist: plists[start] });
  }
  return runs;
}

/** Maps each run of characters that share a list, so that they share the result too. */
export function mapRuns(
  plists: readonly TextProperties[],
  change: (plist: TextProperties) => TextProperties,
): TextProperties[] {
  const result = [...plists];
  for (const { start, end, plist } of runsOf(plists)) result.fill(change(plist), start, end);
  return result;
}
