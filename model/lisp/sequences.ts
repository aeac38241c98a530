/** (elisp) Sequences Arrays Vectors, for callers in TypeScript. */
import { BoolVector } from "./bool-vector";
import { encodeChars, isRawByte, toRawByte } from "./characters";
import { elementsToCopy, toArray } from "./conses";
import { allocate } from "./limits";
import { character } from "./parameters";
import { policy } from "./session";
import { signal, wrongType } from "./signals";
import {
  bool,
  Cons,
  LispString,
  LispVector,
  NIL,
  NO_PROPERTIES,
  type TextProperties,
  type Value,
} from "./values";

export const isList = (value: Value): boolean => value === NIL || value instanceof Cons;

/** The elements of a sequence. Do not change the array: it may be the object's own. */
export function elementsOf(sequence: Value): readonly Value[] {
  if (sequence instanceof LispString) return sequence.chars;
  if (sequence instanceof LispVector) return sequence.items;
  if (sequence instanceof BoolVector) return sequence.bits.map(bool);
  return isList(sequence) ? toArray(sequence) : wrongType("sequencep", sequence);
}

export const sequenceToCopy = (sequence: Value): readonly Value[] =>
  sequence instanceof Cons ? elementsToCopy(sequence) : elementsOf(sequence);

/** A string's characters as multibyte text holds them: its high bytes become raw bytes. */
export function multibyteChars({ chars, multibyte }: LispString): number[] {
  return multibyte ? chars : chars.map(toRawByte);
}

/** The bytes in which Emacs holds a string. A raw byte of multibyte text takes two. */
export function bytesOf({ chars, multibyte }: LispString): number[] {
  const rawByte = (char: number): number[] => [0xc0 | ((char >> 6) & 1), 0x80 | (char & 63)];
  if (!multibyte) return chars;
  return chars.flatMap((char) => (isRawByte(char) ? rawByte(char) : encodeChars([char])));
}

/** A string that is multibyte only if one of the characters needs it. */
function stringOfChars(chars: readonly number[]): LispString {
  const multibyte = chars.some((char) => char > 127 && !isRawByte(char));
  return new LispString(multibyte ? [...chars] : chars.map((char) => char & 255), multibyte);
}

export function propertiesOf({ chars, properties }: LispString): TextProperties[] {
  return properties ?? chars.map(() => NO_PROPERTIES);
}

/** Gives each run a new list, which also keeps it apart from its neighbours. */
function mapRuns(
  properties: TextProperties[],
  change: (plist: TextProperties) => TextProperties,
): TextProperties[] {
  let changed = NO_PROPERTIES;
  return properties.map((plist, index) => {
    if (plist !== properties[index - 1]) changed = plist.length > 0 ? change(plist) : NO_PROPERTIES;
    return changed;
  });
}

/**
 * Emacs gives a new string its properties one by one, each in front of the last, so that `concat`
 * and `substring` reverse their order. Only printing shows it.
 */
export function withPropertiesAdded(string: LispString): LispString {
  const { chars, multibyte, properties } = string;
  return properties
    ? new LispString(
        chars,
        multibyte,
        mapRuns(properties, (plist) => merged([], plist)),
      )
    : string;
}

/** Like `substring`. */
export const substringOf = (string: LispString, start = 0, end?: number): LispString =>
  withPropertiesAdded(sliceString(string, start, end));

/** What `copy-sequence` does to a string. */
export const copyString = policy((string: LispString) => sliceString(string));

export function concatStrings(parts: readonly LispString[]): LispString {
  allocate(parts.reduce((length, part) => length + part.chars.length, 0));
  const multibyte = parts.some((part) => part.multibyte);
  const chars: number[] = [];
  for (const part of parts) {
    for (const char of multibyte ? multibyteChars(part) : part.chars) chars.push(char);
  }
  const properties = parts.some((part) => part.properties)
    ? parts.flatMap((part) => mapRuns(propertiesOf(part), (plist) => [...plist]))
    : undefined;
  return new LispString(chars, multibyte, properties);
}

/** What `concat` makes of one argument. */
export function asString(sequence: Value): LispString {
  if (sequence instanceof LispString) return sequence;
  if (sequence instanceof BoolVector) wrongType("sequencep", sequence);
  return stringOfChars(elementsOf(sequence).map(character));
}

/** A copy of part of a string, with its properties. */
export function sliceString(string: LispString, start = 0, end?: number): LispString {
  const { chars, multibyte, properties } = string;
  return new LispString(chars.slice(start, end), multibyte, properties?.slice(start, end));
}

/** Resolves FROM and TO as `substring` does: nil is an end, a negative index counts backwards. */
export function subrange(
  array: LispString | LispVector,
  from: Value,
  to: Value,
): [start: number, end: number] {
  const { length } = elementsOf(array);
  const resolve = (index: Value, fallback: number): number => {
    if (index === NIL) return fallback;
    if (typeof index !== "number") return wrongType("integerp", index);
    return index < 0 ? index + length : index;
  };
  const [start, end] = [resolve(from, 0), resolve(to, length)];
  if (start < 0 || start > end || end > length) signal("args-out-of-range", array, from, to);
  return [start, end];
}

/** Sets properties on part of a string. A property that is new to a character goes in front. */
export function addStringProperties(
  string: LispString,
  added: TextProperties,
  start = 0,
  end = string.chars.length,
): void {
  if (added.length === 0 || start === end) return;
  const properties = (string.properties = propertiesOf(string));
  let [before, after]: (TextProperties | undefined)[] = [];
  for (let index = start; index < end; index++) {
    if (properties[index] !== before) after = merged((before = properties[index]), added);
    properties[index] = after as TextProperties;
  }
}

function merged(plist: TextProperties, added: TextProperties): TextProperties {
  const result = [...plist];
  for (let index = 0; index < added.length; index += 2) {
    const place = result.findIndex((key, at) => at % 2 === 0 && key === added[index]);
    if (place < 0) result.unshift(added[index], added[index + 1]);
    else result[place + 1] = added[index + 1];
  }
  return result;
}
