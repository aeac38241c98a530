/** (elisp) Lisp Data Types */
import { charsOf, isUnibyteText, MAX_CHAR, textOf, textOfBytes } from "./characters";
import { LispSymbol, sym } from "./symbol-table";

export { charsOf, FIRST_RAW_BYTE, MAX_CHAR, textOf } from "./characters";
export { LispSymbol, sym };

/** A `number` while it is a safe integer, a `bigint` only beyond that: see `normalizeInteger`. */
export type Integer = number | bigint;
export type LispNumber = Integer | LispFloat;
export type Value = LispNumber | LispSymbol | Cons | LispString | LispVector | LispObject;

/** The bits of a NaN, which JavaScript does not keep and Emacs prints. */
export interface NaNBits {
  readonly negative: boolean;
  readonly payload: number;
}

const PLAIN_NAN: NaNBits = { negative: false, payload: 0 };

export class LispFloat {
  constructor(
    readonly value: number,
    readonly nan: NaNBits = PLAIN_NAN,
  ) {}
}

export class Cons {
  constructor(
    public car: Value,
    public cdr: Value,
  ) {}
}

/** Emacs has one empty vector, and one empty string of each representation. */
const empty: { vector?: LispVector; strings: LispString[] } = { strings: [] };

export class LispVector {
  constructor(readonly items: Value[]) {
    if (items.length === 0) return (empty.vector ??= Object.assign(this, { items: [] }));
  }
}

/** One character's text properties, as key, value, key, value. Characters of one run share it. */
export type TextProperties = readonly Value[];
export const NO_PROPERTIES: TextProperties = [];

export class LispString {
  constructor(
    /** Bytes if the string is unibyte. Their number never changes. */
    readonly chars: number[],
    public multibyte: boolean = chars.some((char) => char > 127),
    /** One entry a character, or absent when no character has any. */
    public properties?: TextProperties[],
  ) {
    if (chars.length > 0) return;
    this.properties = undefined;
    return (empty.strings[Number(multibyte)] ??= Object.assign(this, { chars: [] }));
  }

  /** `str` makes an `equal` string of it. */
  get text(): string {
    return this.multibyte ? textOf(this.chars) : textOfBytes(this.chars);
  }
}

/** What the printer does for an object's `print`, within the limits that are in force. */
export interface PrintContext {
  /** The values, with spaces between them. */
  elements(values: readonly Value[]): string;
  /** The bytes as a string literal. */
  bytes(bytes: number[]): string;
}

/** Every other type: functions, hash tables, and the editor's buffers, markers and windows. */
export abstract class LispObject {
  /** What `type-of` answers. */
  abstract readonly typeName: string;

  abstract print(
    printValue: (value: Value) => string,
    readably: boolean,
    context: PrintContext,
  ): string;

  /** The values that it prints, for an object that `print-circle` may label. */
  children?(): Value[];

  /** What `equal` answers for two distinct objects. */
  equals?(other: LispObject, equal: (a: Value, b: Value) => boolean): boolean;

  /** Present on markers, which arithmetic accepts. */
  toInteger?(): number;
}

export const NIL = sym("nil");
export const T = sym("t");

export const bool = (condition: boolean): LispSymbol => (condition ? T : NIL);
export const cons = (car: Value, cdr: Value): Cons => new Cons(car, cdr);
export const vec = (items: Value[]): LispVector => new LispVector(items);
export const list = (...items: Value[]): Value => listFrom(items);
export const quote = (value: Value): Value => list(sym("quote"), value);

/** Multibyte if the text has a character beyond ASCII. */
export function str(text: string): LispString {
  const chars = charsOf(text);
  if (chars.every((char) => char < 128)) return new LispString(chars, false);
  if (!isUnibyteText(text)) return new LispString(chars, true);
  return new LispString(
    chars.map((char) => char & 255),
    false,
  );
}

export function listFrom(items: readonly Value[], tail: Value = NIL): Value {
  let result = tail;
  for (let index = items.length - 1; index >= 0; index--) result = new Cons(items[index], result);
  return result;
}

export const isInteger = (value: Value): value is Integer =>
  typeof value === "number" || typeof value === "bigint";
export const isNumber = (value: Value): value is LispNumber =>
  isInteger(value) || value instanceof LispFloat;
export const isCharacter = (value: Value): value is number =>
  typeof value === "number" && value >= 0 && value <= MAX_CHAR;
export const isKeyword = (symbol: LispSymbol): boolean =>
  symbol.interned && symbol.name.startsWith(":");

/** Recognizes the editor's types, whose classes Lisp does not import. */
export const isOfType = (value: Value, typeName: string): boolean =>
  value instanceof LispObject && value.typeName === typeName;

export function normalizeInteger(value: bigint): Integer {
  const small = Number(value);
  return Number.isSafeInteger(small) ? small : value;
}

export const allEqual = (
  a: readonly Value[],
  b: readonly Value[],
  equal: (a: Value, b: Value) => boolean,
): boolean => a.length === b.length && a.every((item, index) => equal(item, b[index]));
