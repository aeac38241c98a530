/**
 * Powers with a float exponent, which Calc takes by way of logarithms and without promising the
 * last digit. The model answers only when Calc's small errors cannot change the rounding.
 */
import { unsupported, type Value } from "../../lisp/kernel";
import { digitCount, magnitude, powerOfTen, agreed, makeFloat, type Decimal } from "./decimal";
import { precision } from "./modes";

const SPARE_DIGITS = 20;
const MAX_LOGARITHM = 1000n;

/** Fixed-point arithmetic: `one` stands for 1. For x from 1 to 10, by the series of atanh. */
function logarithm(x: bigint, one: bigint): bigint {
  const ratio = ((x - one) * one) / (x + one);
  let sum = 0n;
  for (let power = ratio, odd = 1n; power > 0n; odd += 2n) {
    sum += power / odd;
    power = (power * ratio * ratio) / (one * one);
  }
  return 2n * sum;
}

function exponential(x: bigint, one: bigint): bigint {
  let sum = 0n;
  for (let term = one, index = 1n; term !== 0n; index++) {
    sum += term;
    term = (term * x) / (one * index);
  }
  return sum;
}

/** The base is positive. */
export function approximatePower(base: Decimal, exponent: Decimal): Value {
  if (Math.abs(exponent.exponent) > precision() + SPARE_DIGITS)
    unsupported("a float power of this size");
  const places = precision() + SPARE_DIGITS;
  const one = powerOfTen(places);
  const logOfTen = logarithm(10n * one, one);
  const shift = digitCount(base.mantissa) - 1;
  const logOfBase =
    logarithm((base.mantissa * one) / powerOfTen(shift), one) +
    BigInt(base.exponent + shift) * logOfTen;
  const fixedExponent = exponent.mantissa * powerOfTen(places + exponent.exponent);
  const logOfPower = (logOfBase * fixedExponent) / one;
  if (magnitude(logOfPower) > MAX_LOGARITHM * one) unsupported("a float power of this size");
  const mantissa = exponential(logOfPower % logOfTen, one);
  // Calc carries two more digits, and its error grows with the exponent and the logarithm.
  const errorScale = 5n * one + 10n * magnitude(logOfPower) + 5n * magnitude(fixedExponent);
  const doubt = (mantissa * errorScale) / (one * powerOfTen(precision() + 2));
  const scale = Number(logOfPower / logOfTen) - places;
  return agreed(makeFloat(mantissa - doubt, scale), makeFloat(mantissa + doubt, scale));
}
