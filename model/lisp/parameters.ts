/** Parameter types for `defun`. Each checks one argument and hands it over typed. */
import { toArray } from "./conses";
import { LispSignal, unsupported, wrongType } from "./signals";
import {
  Cons,
  isCharacter,
  isInteger,
  isNumber,
  LispObject,
  LispString,
  LispSymbol,
  LispVector,
  NIL,
  type Integer,
  type LispNumber,
  type Value,
} from "./values";

export type Check<Type> = (value: Value) => Type;

/** A bare check is a required parameter. */
export type Parameter<Type> =
  Check<Type> | { optional: Check<Type> } | { rest: (values: Value[]) => Type };

/** An optional parameter, `undefined` when it is omitted or nil. */
export function optional<Type>(check: Check<Type>): Parameter<Type | undefined> {
  return { optional: (value) => (value === NIL ? undefined : check(value)) };
}

/** An optional parameter whose check sees nil when it is omitted. */
export function defaulted<Type>(check: Check<Type>): Parameter<Type> {
  return { optional: check };
}

export function rest<Type>(check: Check<Type>): Parameter<Type[]> {
  return { rest: (values) => values.map((value) => check(value)) };
}

/**
 * Refuses what the check rejects. It is for functions that Emacs writes in Lisp and that check
 * nothing themselves, so that what a wrong argument does is an accident of their code.
 */
export function orRefused<Type>(check: Check<Type>): Check<Type> {
  return (value) => {
    try {
      return check(value);
    } catch (exit) {
      if (!(exit instanceof LispSignal)) throw exit;
      return unsupported("an argument of a type that the function is not documented to take");
    }
  };
}

export function satisfying<Type extends Value>(
  predicate: string,
  test: (value: Value) => value is Type,
): Check<Type> {
  return (value) => (test(value) ? value : wrongType(predicate, value));
}

export function instanceOf<Type extends Value>(
  predicate: string,
  type: abstract new (...args: never[]) => Type,
): Check<Type> {
  return (value) => (value instanceof type ? value : wrongType(predicate, value));
}

export const anything: Check<Value> = (value) => value;
/** Optional, and nil when omitted. */
export const anythingOrNil: Parameter<Value> = defaulted(anything);
/** Optional, and true when non-nil. */
export const flag: Parameter<boolean> = defaulted((value) => value !== NIL);

export const symbol = instanceOf("symbolp", LispSymbol);
export const string = instanceOf("stringp", LispString);
export const vector = instanceOf("vectorp", LispVector);
export const consCell = instanceOf("consp", Cons);
export const integer = satisfying("integerp", isInteger);
export const number = satisfying("numberp", isNumber);
export const character = satisfying("characterp", isCharacter);
export const text: Check<string> = (value) => string(value).text;
export const properList: Check<Value[]> = toArray;

const FIXNUM_LIMIT = 2n ** 61n;

export const isFixnum = (value: Value): value is Integer =>
  typeof value === "number" ||
  (typeof value === "bigint" && value >= -FIXNUM_LIMIT && value < FIXNUM_LIMIT);

/** For counts and indices, where the last digits of a huge value do not matter. */
export const fixnum: Check<number> = (value) =>
  isFixnum(value) ? Number(value) : wrongType("fixnump", value);

export const naturalNumber: Check<number> = (value) =>
  isFixnum(value) && value >= 0 ? Number(value) : wrongType("wholenump", value);

const markerPosition = (value: Value): number | undefined =>
  value instanceof LispObject ? value.toInteger?.() : undefined;

export const integerOrMarker: Check<Integer> = (value) =>
  isInteger(value) ? value : (markerPosition(value) ?? wrongType("integer-or-marker-p", value));

export const numberOrMarker: Check<LispNumber> = (value) =>
  isNumber(value) ? value : (markerPosition(value) ?? wrongType("number-or-marker-p", value));

/** A count that a function written in Lisp meets first in arithmetic. */
export const count: Check<number> = (value) => position(numberOrMarker(value));

export const position: Check<number> = (value) => Number(integerOrMarker(value));
