/** (elisp) Arithmetic Operations, Comparison of Numbers, Bitwise Operations */
import { defalias, defpredicate, defun, defvar } from "../lisp/define";
import {
  bitLength,
  compareNumbers,
  floatResult,
  hasSignBit,
  toDouble,
  withSignBit,
} from "../lisp/numbers";
import {
  anything,
  integer,
  integerOrMarker,
  isFixnum,
  number,
  numberOrMarker,
  orRefused,
  rest,
} from "../lisp/parameters";
import type { Definition } from "../lisp/catalog";
import { checkIntegerSize } from "../lisp/limits";
import { signal } from "../lisp/signals";
import {
  bool,
  isInteger,
  isNumber,
  LispFloat,
  NIL,
  normalizeInteger,
  T,
  type Integer,
  type LispNumber,
  type Value,
} from "../lisp/values";
import { getValue } from "../lisp/variables";

type Operation = (a: LispNumber, b: LispNumber) => LispNumber;

const MOST_POSITIVE_FIXNUM = 2n ** 61n - 1n;

/** Signals as Emacs does for an integer wider than `integer-width`. */
export function checkWidth(bits: number): void {
  if (bits > 128 && bits > Number(getValue("integer-width"))) signal("overflow-error");
  checkIntegerSize(bits);
}

export function checkedInteger(value: bigint): Integer {
  const result = normalizeInteger(value);
  if (typeof result === "bigint") checkWidth(bitLength(result));
  return result;
}

function operation(
  onDoubles: (a: number, b: number) => number,
  onBignums: (a: bigint, b: bigint) => bigint,
): Operation {
  return (a, b) => {
    if (typeof a === "number" && typeof b === "number") {
      const result = onDoubles(a, b);
      // Adding zero turns JavaScript's -0 into the only integer zero.
      if (Number.isSafeInteger(result)) return result + 0;
    }
    return a instanceof LispFloat || b instanceof LispFloat
      ? floatResult(onDoubles(toDouble(a), toDouble(b)), a, b)
      : checkedInteger(onBignums(BigInt(a), BigInt(b)));
  };
}

const divisor = (value: bigint): bigint => (value === 0n ? signal("arith-error") : value);

export const add = operation(
  (a, b) => a + b,
  (a, b) => a + b,
);
const subtract = operation(
  (a, b) => a - b,
  (a, b) => a - b,
);
export const multiply = operation(
  (a, b) => a * b,
  (a, b) => a * b,
);
const divide = operation(
  (a, b) => a / b,
  (a, b) => a / divisor(b),
);
const remainder = operation(
  (a, b) => a % b,
  (a, b) => a % divisor(b),
);

const negate = (value: LispNumber): LispNumber =>
  value instanceof LispFloat ? withSignBit(value, !hasSignBit(value)) : subtract(0, value);

function modulo(a: LispNumber, b: LispNumber): LispNumber {
  const left = remainder(a, b);
  return compareNumbers(left, 0) * compareNumbers(b, 0) < 0 ? add(left, b) : left;
}

function quotient(first: LispNumber, divisors: Value[]): LispNumber {
  if (divisors.length === 0) return divide(1, first);
  const inexact = divisors.some((value) => value instanceof LispFloat);
  return divisors.reduce<LispNumber>(
    (result, next) => divide(result, numberOrMarker(next)),
    inexact ? floatResult(toDouble(first), first) : first,
  );
}

/** Arguments after the first pair that fails are not checked. */
const comparison = (name: string, holds: (order: number) => boolean): Definition =>
  defun(
    name,
    [anything, rest(anything)],
    (first, others) => {
      let previous = first;
      for (const next of others) {
        if (!holds(compareNumbers(numberOrMarker(previous), numberOrMarker(next)))) return NIL;
        previous = next;
      }
      return T;
    },
    { onSmallIntegers: (a, b) => bool(holds(a - b)) },
  );

const extremum = (name: string, direction: number): Definition =>
  defun(name, [numberOrMarker, rest(numberOrMarker)], (first, others) =>
    others.reduce((best, next) => {
      const wins = compareNumbers(next, best) === direction || Number.isNaN(toDouble(next));
      return wins ? next : best;
    }, first),
  );

const bitwise = (name: string, unit: bigint, join: (a: bigint, b: bigint) => bigint): Definition =>
  defun(name, [rest(anything)], (values) => {
    // Emacs names a different predicate for a non-number in the first place.
    const operands = values.map((v, index) => integerOrMarker(index > 0 ? numberOrMarker(v) : v));
    return normalizeInteger(operands.map(BigInt).reduce(join, unit));
  });

function shift(value: Integer, count: Integer): Integer {
  if (value === 0) return 0;
  const bits = bitLength(value);
  if (count < -bits) return value < 0 ? -1 : 0;
  checkWidth(bits + Number(count));
  return normalizeInteger(BigInt(value) << BigInt(count));
}

function logicalShift(value: Integer, count: Integer): Integer {
  if (value >= 0 || count >= 0) return shift(value, count);
  if (!isFixnum(value)) signal("args-out-of-range", value, count);
  return shift(BigInt.asUintN(62, BigInt(value)), count);
}

export const arithmetic = [
  defvar("most-positive-fixnum", () => MOST_POSITIVE_FIXNUM, { constant: true }),
  defvar("most-negative-fixnum", () => -MOST_POSITIVE_FIXNUM - 1n, { constant: true }),
  defvar("integer-width", 65536, { coerce: integer }),

  defpredicate("numberp", isNumber),
  defpredicate("integerp", isInteger),
  defpredicate("fixnump", isFixnum),
  defpredicate("bignump", (value) => isInteger(value) && !isFixnum(value)),
  defpredicate("floatp", (value) => value instanceof LispFloat),
  defpredicate("natnump", (value) => isInteger(value) && value >= 0),
  defalias("wholenump", "natnump"),
  defun("zerop", [numberOrMarker], (value) => bool(compareNumbers(value, 0) === 0)),

  comparison("=", (order) => order === 0),
  comparison("<", (order) => order < 0),
  comparison(">", (order) => order > 0),
  comparison("<=", (order) => order <= 0),
  comparison(">=", (order) => order >= 0),
  defun("/=", [numberOrMarker, numberOrMarker], (a, b) => bool(compareNumbers(a, b) !== 0)),
  extremum("max", 1),
  extremum("min", -1),

  defun("+", [rest(numberOrMarker)], (terms) => (terms.length > 0 ? terms.reduce(add) : 0), {
    onSmallIntegers: add,
  }),
  defun(
    "-",
    [rest(numberOrMarker)],
    (terms) => (terms.length > 1 ? terms.reduce(subtract) : negate(terms[0] ?? 0)),
    { onSmallIntegers: subtract },
  ),
  defun("*", [rest(numberOrMarker)], (factors) => factors.reduce(multiply, 1), {
    onSmallIntegers: multiply,
  }),
  defun("/", [numberOrMarker, rest(anything)], quotient),
  defun("%", [integerOrMarker, integerOrMarker], remainder),
  defun("mod", [numberOrMarker, numberOrMarker], modulo),
  defun("1+", [numberOrMarker], (value) => add(value, 1)),
  defun("1-", [numberOrMarker], (value) => subtract(value, 1)),
  defun("abs", [number], (value) => {
    if (value instanceof LispFloat) return withSignBit(value, false);
    return value < 0 ? negate(value) : value;
  }),

  bitwise("logand", -1n, (a, b) => a & b),
  bitwise("logior", 0n, (a, b) => a | b),
  bitwise("logxor", 0n, (a, b) => a ^ b),
  defun("lognot", [integer], (value) => subtract(-1, value)),
  defun("logcount", [integer], (value) => {
    const bits = (value < 0 ? ~BigInt(value) : value).toString(2);
    return bits.replaceAll("0", "").length;
  }),
  defun("ash", [integer, integer], shift),
  defun("lsh", [orRefused<Integer>(integer), orRefused<Integer>(integer)], logicalShift),
];
