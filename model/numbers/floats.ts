/** (elisp) Float Basics */
import { defun } from "../lisp/define";
import { bitLength, hasSignBit, toDouble, toRatio, withSignBit } from "../lisp/numbers";
import { anything, fixnum, instanceOf, number } from "../lisp/parameters";
import { bool, cons, LispFloat, type LispNumber, type Value } from "../lisp/values";

export const float = instanceOf("floatp", LispFloat);

const asFloat = (value: LispNumber): LispFloat =>
  value instanceof LispFloat ? value : new LispFloat(Number(value));

const isScalable = ({ value }: LispFloat): boolean => value !== 0 && Number.isFinite(value);

/** For a finite number other than zero. */
function exponentOf(value: LispNumber): number {
  const [numerator, denominator] = toRatio(value);
  return bitLength(numerator) - bitLength(denominator);
}

/** A power of two may be out of range where the product is not. Only the last step rounds. */
function timesPowerOfTwo(value: number, exponent: number): number {
  const half = Math.trunc(exponent / 2);
  return value * 2 ** half * 2 ** (exponent - half);
}

function split(whole: LispFloat): [significand: LispFloat, exponent: number] {
  if (!isScalable(whole)) return [whole, 0];
  const exponent = exponentOf(whole) + 1;
  return [new LispFloat(timesPowerOfTwo(whole.value, -exponent)), exponent];
}

function scale(whole: LispFloat, by: number): LispFloat {
  if (!isScalable(whole)) return whole;
  const [significand, exponent] = split(whole);
  return new LispFloat(timesPowerOfTwo(significand.value, exponent + by));
}

function binaryExponent(value: LispNumber): Value {
  if (toDouble(value) === 0) return new LispFloat(-Infinity);
  if (!(value instanceof LispFloat) || isScalable(value)) return exponentOf(value);
  return Number.isNaN(value.value) ? value : new LispFloat(Infinity);
}

export const floats = [
  defun("isnan", [float], ({ value }) => bool(Number.isNaN(value))),
  defun("frexp", [number], (value) => cons(...split(asFloat(value)))),
  defun("ldexp", [anything, fixnum], (value, by) => scale(asFloat(number(value)), by)),
  defun("copysign", [float, float], (size, sign) => withSignBit(size, hasSignBit(sign))),
  defun("logb", [number], binaryExponent),
];
