/** (elisp) Numbers, for callers in TypeScript. */
import { signal } from "./signals";
import { LispFloat, type Integer, type LispNumber } from "./values";

export const toDouble = (value: LispNumber): number =>
  value instanceof LispFloat ? value.value : Number(value);

/** A NaN that an operation makes is negative, as on x86; one that it is given passes through. */
export function floatResult(value: number, ...operands: LispNumber[]): LispFloat {
  if (!Number.isNaN(value)) return new LispFloat(value);
  const given = operands.find((operand) => Number.isNaN(toDouble(operand)));
  return given instanceof LispFloat ? given : new LispFloat(NaN, { negative: true, payload: 0 });
}

export const hasSignBit = ({ value, nan }: LispFloat): boolean =>
  value < 0 || Object.is(value, -0) || nan.negative;

/** The same magnitude, or the same NaN, with this sign. */
export function withSignBit({ value, nan }: LispFloat, negative: boolean): LispFloat {
  if (Number.isNaN(value)) return new LispFloat(NaN, { ...nan, negative });
  return new LispFloat(negative ? -Math.abs(value) : Math.abs(value));
}

/** Negative, zero or positive; NaN when the two are unordered. Exact across types. */
export function compareNumbers(a: LispNumber, b: LispNumber): number {
  const x = a instanceof LispFloat ? a.value : a;
  const y = b instanceof LispFloat ? b.value : b;
  return x < y ? -1 : x > y ? 1 : x <= y ? 0 : NaN;
}

/** A finite number as an exact numerator and a denominator that is a power of two. */
export function toRatio(value: LispNumber): [numerator: bigint, denominator: bigint] {
  if (!(value instanceof LispFloat)) return [BigInt(value), 1n];
  if (!Number.isFinite(value.value)) signal("overflow-error");
  let [scaled, denominator] = [value.value, 1n];
  for (; !Number.isInteger(scaled); denominator *= 2n) scaled *= 2;
  return [BigInt(scaled), denominator];
}

export const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);

export const bitLength = (value: Integer): number => {
  const hex = magnitude(BigInt(value)).toString(16);
  return hex.length * 4 - (Math.clz32(parseInt(hex[0], 16)) - 28);
};

export function floorDivide(a: bigint, b: bigint): bigint {
  return a % b !== 0n && a < 0n !== b < 0n ? a / b - 1n : a / b;
}

/** The nearest integer to a quotient; a tie goes to the even one. */
export function roundDivide(a: bigint, b: bigint): bigint {
  const below = floorDivide(a, b);
  const excess = magnitude(2n * (a - below * b)) - magnitude(b);
  return excess > 0n || (excess === 0n && below % 2n !== 0n) ? below + 1n : below;
}
