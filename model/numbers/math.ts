/** (elisp) Numeric Conversions, Rounding Operations, Math Functions */
import type { Definition } from "../lisp/catalog";
import { defalias, defun, defvar } from "../lisp/define";
import {
  bitLength,
  floatResult,
  floorDivide,
  roundDivide,
  toDouble,
  toRatio,
} from "../lisp/numbers";
import { fixnum, number, optional, text, type Check } from "../lisp/parameters";
import { prin1 } from "../lisp/printer";
import { parseNumber } from "../lisp/reader";
import { signal } from "../lisp/signals";
import {
  isInteger,
  LispFloat,
  normalizeInteger,
  str,
  type Integer,
  type LispNumber,
} from "../lisp/values";
import { checkedInteger, checkWidth } from "./arithmetic";
import { float } from "./floats";
import { TRANSCENDENTALS } from "./transcendentals";

const libm = { ...TRANSCENDENTALS, sqrt: Math.sqrt };

const double: Check<number> = (value) => toDouble(number(value));

/** Defines both `floor` and `ffloor`, and so on. The quotient is exact before it is rounded. */
function rounding(name: string, divide: (a: bigint, b: bigint) => bigint): Definition[] {
  const round = (value: LispNumber, divisor: LispNumber = 1): Integer => {
    if (toDouble(divisor) === 0) signal("arith-error");
    const [a, b] = toRatio(value);
    if (divisor instanceof LispFloat && Math.abs(divisor.value) === Infinity) return 0;
    const [c, d] = toRatio(divisor);
    return normalizeInteger(divide(a * d, b * c));
  };
  return [
    defun(name, [number, optional(number)], round),
    defun(`f${name}`, [float], (x) =>
      Number.isFinite(x.value) ? floatResult(Number(round(x)) || x.value * 0) : x,
    ),
  ];
}

function power(base: LispNumber, exponent: LispNumber): LispNumber {
  if (isInteger(base) && isInteger(exponent) && exponent >= 0) {
    if (base > 1 || base < -1) checkWidth((bitLength(base) - 1) * Number(exponent));
    return checkedInteger(BigInt(base) ** BigInt(exponent));
  }
  const [x, y] = [toDouble(base), toDouble(exponent)];
  // JavaScript makes a NaN of these, and C does not.
  const isOne = x === 1 || (x === -1 && Math.abs(y) === Infinity);
  return floatResult(isOne ? 1 : libm.pow(x, y), base, exponent);
}

function logarithm(value: number, base?: number): number {
  if (base === 2) return libm.log2(value);
  if (base === 10) return libm.log10(value);
  return base === undefined ? libm.log(value) : libm.log(value) / libm.log(base);
}

function stringToNumber(source: string, base = 10): LispNumber {
  if (base < 2 || base > 16) signal("args-out-of-range", base);
  const trimmed = source.replace(/^[ \t]+/, "");
  if (base === 10) {
    const token = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE](?:[-+]?\d+|\+INF|\+NaN))?/.exec(trimmed);
    return parseNumber(token?.[0] ?? "") ?? 0;
  }
  let value = 0n;
  for (const char of trimmed.replace(/^[-+]/, "")) {
    const digit = parseInt(char, base);
    if (Number.isNaN(digit)) break;
    value = value * BigInt(base) + BigInt(digit);
  }
  return normalizeInteger(trimmed[0] === "-" ? -value : value);
}

export const math = [
  defvar("float-pi", () => floatResult(Math.PI)),
  defvar("float-e", () => floatResult(Math.E)),
  defun("float", [number], (value) => (isInteger(value) ? floatResult(Number(value)) : value)),
  ...rounding("truncate", (a, b) => a / b),
  ...rounding("floor", floorDivide),
  ...rounding("ceiling", (a, b) => -floorDivide(-a, b)),
  ...rounding("round", roundDivide),
  ...(["asin", "acos"] as const).map((name) =>
    defun(name, [number], (value) =>
      Number.isNaN(toDouble(value)) ? value : new LispFloat(libm[name](toDouble(value))),
    ),
  ),
  ...(["sqrt", "exp", "sin", "cos", "tan"] as const).map((name) =>
    defun(name, [number], (value) => floatResult(libm[name](toDouble(value)), value)),
  ),
  defun("atan", [number, optional(number)], (y, x = 1) =>
    floatResult(libm.atan2(toDouble(y), toDouble(x)), x, y),
  ),
  defun("log", [double, optional(double)], (value, base) => floatResult(logarithm(value, base))),
  defun("expt", [number, number], power),
  defun("number-to-string", [number], (value) =>
    str(typeof value === "number" ? String(value) : prin1(value)),
  ),
  defalias("int-to-string", "number-to-string"),
  defun("string-to-number", [text, optional(fixnum)], stringToNumber),
];
