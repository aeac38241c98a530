/** (calc) Fraction Formats, Complex Formats and HMS Formats */
import {
  call,
  getValue,
  isInteger,
  LispString,
  LispSymbol,
  list,
  NIL,
  normalizeInteger,
  prin1,
  str,
  text,
  toArray,
  unsupported,
  withBindings,
  type Value,
} from "../../lisp/kernel";
import { greatestCommonDivisor, isNegative } from "../arithmetic/reals";
import { isOne } from "../arithmetic/terms";
import { headOf, is, isAngle, isReal, make, partsOf, signOf } from "../formula";
import { formatDigits, radixPrefix } from "./digits";
import { formatFloat } from "./floats";
import { refuseMode, requireModeOff } from "../vocabulary/display-modes";

export const refuseMalformed = (formula: Value): never =>
  unsupported(`formatting ${prin1(formula)}`);

/** The absolute value of a real number or an HMS form. */
export function magnitude(number: Value): Value {
  if (isInteger(number)) return number < 0 ? normalizeInteger(-BigInt(number)) : number;
  if (is(number, "hms")) return make("hms", ...partsOf(number).map(magnitude));
  const [first, ...others] = partsOf(number);
  return make(headOf(number) ?? "", magnitude(first), ...others);
}

/** The two integers of a fraction or a float. */
function integerParts(number: Value): [bigint, bigint] {
  const [first, second, ...extra] = partsOf(number);
  return second !== undefined && extra.length === 0 && isInteger(first) && isInteger(second)
    ? [BigInt(first), BigInt(second)]
    : refuseMalformed(number);
}

export function floatParts(float: Value): [natural: bigint, scale: number] {
  const [mantissa, scale] = integerParts(float);
  return [mantissa < 0 ? -mantissa : mantissa, Number(scale)];
}

interface FractionFormat {
  separators: string[];
  /** Every denominator is shown as a multiple of this. */
  denominator?: bigint;
}

export function fractionFormat(): FractionFormat {
  const [written, denominator = NIL] = toArray(getValue("calc-frac-format"));
  const separators = written instanceof LispString ? [...written.text] : [];
  if (separators.length !== 1 && separators.length !== 2) return refuseMode("calc-frac-format");
  if (denominator === NIL) return { separators };
  return isInteger(denominator) && denominator > 0
    ? { separators, denominator: BigInt(denominator) }
    : refuseMode("calc-frac-format");
}

/** The numerator and denominator that are shown for an integer or a fraction. */
export function shownFraction(rational: Value): [bigint, bigint] {
  const [top, bottom] = isInteger(rational) ? [BigInt(rational), 1n] : integerParts(rational);
  if (bottom <= 0n) return refuseMalformed(rational);
  const { denominator = 1n } = fractionFormat();
  const factor = denominator / greatestCommonDivisor(denominator, bottom);
  return [top * factor, bottom * factor];
}

export const showsAsFraction = (number: Value): boolean =>
  is(number, "frac") || (isInteger(number) && fractionFormat().denominator !== undefined);

function formatFraction(rational: Value): string {
  const [top, bottom] = shownFraction(rational);
  const [first, second] = fractionFormat().separators;
  const numerator =
    second === undefined
      ? formatDigits(top) + first
      : formatDigits(top / bottom) + first + formatDigits(top % bottom) + second;
  return radixPrefix("integer") + numerator + formatDigits(bottom);
}

function formatHms(hms: Value): string {
  const [hours, minutes, seconds, ...extra] = partsOf(hms);
  if (seconds === undefined || extra.length > 0 || !isReal(seconds)) refuseMalformed(hms);
  const plain = {
    "calc-number-radix": 10,
    "calc-leading-zeros": NIL,
    "calc-group-digits": NIL,
  };
  const whole = { "calc-frac-format": list(str(":"), NIL) };
  const parts = withBindings(plain, () => [
    ...withBindings(whole, () => [hours, minutes].map(formatNumber)),
    formatNumber(seconds),
  ]);
  return text(call("format", getValue("calc-hms-format"), ...parts.map(str)));
}

function formatUnsigned(number: Value): string {
  if (showsAsFraction(number)) return formatFraction(number);
  if (isInteger(number)) return radixPrefix("integer") + formatDigits(BigInt(number));
  if (is(number, "hms")) return formatHms(number);
  return formatFloat(...floatParts(number));
}

/** The name of the imaginary unit, or nothing while complex numbers are shown as pairs. */
export function imaginaryUnit(): string | undefined {
  const unit = getValue("calc-complex-format");
  if (unit === NIL) return undefined;
  return unit instanceof LispSymbol ? unit.name : refuseMode("calc-complex-format");
}

export function complexParts(number: Value): [Value, Value] {
  const parts = partsOf(number);
  return parts.length === 2 && parts.every(isAngle)
    ? [parts[0], parts[1]]
    : refuseMalformed(number);
}

function formatRectangular(number: Value): string {
  const [real, imaginary] = complexParts(number);
  const unit = imaginaryUnit();
  if (signOf(imaginary) === 0) return formatNumber(real);
  if (unit === undefined) return `(${formatNumber(real)}, ${formatNumber(imaginary)})`;
  const size = magnitude(imaginary);
  const term = isOne(size) ? unit : `${formatNumber(size)} ${unit}`;
  if (signOf(real) === 0) return (isNegative(imaginary) ? "-" : "") + term;
  return `${formatNumber(real)} ${isNegative(imaginary) ? "-" : "+"} ${term}`;
}

/** A real or complex number, or an HMS form, under the display modes. */
export function formatNumber(number: Value): string {
  requireModeOff("calc-display-raw");
  requireModeOff("calc-twos-complement-mode");
  if (is(number, "cplx")) return formatRectangular(number);
  if (is(number, "polar")) return `(${complexParts(number).map(formatNumber).join("; ")})`;
  if (!isAngle(number)) return refuseMalformed(number);
  return (isNegative(number) ? "-" : "") + formatUnsigned(magnitude(number));
}

/** (calc) Data Type Formats: an interval's mask has a bit for each end that is closed. */
export function intervalBrackets(mask: Value): [string, string] {
  if (typeof mask !== "number" || mask < 0 || mask > 3) return refuseMalformed(mask);
  return [mask & 2 ? "[" : "(", mask & 1 ? "]" : ")"];
}
