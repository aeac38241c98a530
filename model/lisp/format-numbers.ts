/** (elisp) Formatting Strings: the numeric conversions, which follow C's printf. */
import { inStandardCase } from "./case";
import { charsOf, textOf } from "./characters";
import { hasSignBit, magnitude, roundDivide, toDouble, toRatio } from "./numbers";
import { signal } from "./signals";
import { LispFloat, type LispNumber } from "./values";

export interface Specification {
  flags: string;
  width: number;
  precision?: number;
  conversion: string;
}

const RADIXES: Record<string, number> = { d: 10, i: 10, o: 8, x: 16, X: 16 };

/** The digits of `size` × 10^`shift`, rounded from its exact binary value. */
function scaledDigits(size: LispNumber, shift: number): string {
  const [numerator, denominator] = toRatio(size);
  const scale = 10n ** BigInt(Math.abs(shift));
  return String(
    shift < 0
      ? roundDivide(numerator, denominator * scale)
      : roundDivide(numerator * scale, denominator),
  );
}

function fixed(size: LispNumber, places: number): string {
  const digits = scaledDigits(size, places).padStart(places + 1, "0");
  return `${digits.slice(0, digits.length - places)}.${digits.slice(digits.length - places)}`;
}

function scientific(size: LispNumber, places: number): [mantissa: string, exponent: number] {
  let exponent = Number(toDouble(size).toExponential(30).split("e")[1]);
  if (scaledDigits(size, places - exponent).length > places + 1) exponent++;
  const digits = scaledDigits(size, places - exponent).padStart(places + 1, "0");
  return [`${digits[0]}.${digits.slice(1)}`, exponent];
}

function floatDigits(
  size: LispNumber,
  { flags, precision = 6, conversion }: Specification,
): string {
  const surplus = flags.includes("#") ? /$/ : conversion === "g" ? /\.?0*$/ : /\.$/;
  if (conversion === "f") return fixed(size, precision).replace(surplus, "");
  const places = conversion === "g" ? Math.max(precision, 1) - 1 : precision;
  const [mantissa, exponent] = scientific(size, places);
  if (conversion === "g" && exponent >= -4 && exponent <= places) {
    return fixed(size, places - exponent).replace(surplus, "");
  }
  const suffix = (exponent < 0 ? "-" : "+") + String(Math.abs(exponent)).padStart(2, "0");
  return `${mantissa.replace(surplus, "")}e${suffix}`;
}

function integerDigits(
  whole: bigint,
  specification: Specification,
  keepsZero: boolean,
): [string, string] {
  const { flags, precision, conversion } = specification;
  const bare =
    whole === 0n && precision === 0 && !keepsZero
      ? ""
      : magnitude(whole).toString(RADIXES[conversion]);
  const digits = textOf(
    charsOf(bare).map((char) => (conversion === "X" ? inStandardCase(char, "up") : char)),
  ).padStart(precision ?? 0, "0");
  if (!flags.includes("#") || RADIXES[conversion] === 10) return ["", digits];
  if (conversion === "o") return ["", digits.replace(/^0?/, "0")];
  return [whole === 0n ? "" : `0${conversion}`, digits];
}

/** The number with its sign and any padding by zeros. */
export function formatNumber(value: LispNumber, specification: Specification): string {
  const { flags, width, precision, conversion } = specification;
  const signOf = (negative: boolean): string =>
    negative ? "-" : flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
  const zeroPadded = (prefix: string, digits: string, allowed: boolean): string => {
    const pads = allowed && flags.includes("0") && !flags.includes("-");
    return prefix + digits.padStart(pads ? width - prefix.length : 0, "0");
  };
  const double = toDouble(value);
  const radix = RADIXES[conversion];
  if (!Number.isFinite(double) && (value instanceof LispFloat || !radix)) {
    if (radix && radix !== 10) signal("overflow-error");
    const word = Number.isNaN(double) ? "nan" : "inf";
    const sign = signOf(value instanceof LispFloat ? hasSignBit(value) : double < 0);
    return sign + (radix && precision ? word.padStart(precision + (sign ? 0 : 1), "0") : word);
  }
  if (!radix) {
    const sign = signOf(double < 0 || Object.is(double, -0));
    // C's long double holds any integer of 64 bits exactly.
    const isExact = typeof value === "bigint" && value >= -(2n ** 63n) && value < 2n ** 64n;
    const size = isExact ? magnitude(value) : new LispFloat(Math.abs(double));
    return zeroPadded(sign, floatDigits(size, specification), true);
  }
  const whole = BigInt(value instanceof LispFloat ? Math.trunc(double) : value);
  const [prefix, digits] = integerDigits(
    whole,
    specification,
    value instanceof LispFloat && radix === 10,
  );
  return zeroPadded(signOf(whole < 0n) + prefix, digits, precision === undefined);
}
