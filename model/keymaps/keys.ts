/** (elisp) Strings of Events: key sequences as strings and as vectors. */
import {
  Cons,
  LispString,
  LispVector,
  MODIFIER_BITS,
  NIL,
  toArray,
  vec,
  wrongType,
  type Value,
} from "../lisp/kernel";

const { meta } = MODIFIER_BITS;
const STRING_META = 128;

export type Key = LispString | LispVector;

export const isKey = (value: Value): value is Key =>
  value instanceof LispString || value instanceof LispVector;

/** The event that a code stands for in a string of keys. */
export const eventInString = (code: number): number =>
  code < STRING_META ? code : code ^ STRING_META ^ meta;

/** The events of a string or vector. Only a unibyte string holds meta characters. */
export function keyEvents(key: Value): Value[] {
  if (key instanceof LispVector) return [...key.items];
  if (!(key instanceof LispString)) return wrongType("arrayp", key);
  return key.multibyte ? [...key.chars] : key.chars.map(eventInString);
}

/** Like `keyEvents`, where a list will do too. */
export function sequenceEvents(keys: Value): Value[] {
  if (isKey(keys)) return keyEvents(keys);
  return keys instanceof Cons || keys === NIL ? toArray(keys) : wrongType("sequencep", keys);
}

const fitsInString = (event: Value): event is number =>
  typeof event === "number" && event >= 0 && (event < STRING_META || (event - meta) >>> 7 === 0);

/** A string if every event fits in one, or else a vector. */
export function eventsToKey(events: readonly Value[]): Key {
  if (!events.every(fitsInString)) return vec([...events]);
  const codes = events.map((event) => (event & meta ? event ^ meta ^ STRING_META : event));
  return new LispString(codes, false);
}
