/** (elisp) Integer Basics, Float Basics */
import type { Datum } from "./datum";
import { refuse } from "./scanner";

const INTEGER = /^([+-]?\d+)\.?$/;
const FLOAT = /^([+-]?)(?:\d*\.\d+|(?:\d*\.\d+|\d+\.?)[eE](?:[+-]?\d+|\+(INF|NaN)))$/;

const NAN_PAYLOAD_BITS = 51;
/** What Emacs makes of a NaN with no digit before its point. */
const PAYLOAD_OF_NO_DIGITS = -2;

/** Undefined for the name of a symbol. */
export function numberOf(token: string): Datum | undefined {
  const integer = INTEGER.exec(token);
  if (integer) return { type: "integer", value: BigInt(integer[1]) };
  const float = FLOAT.exec(token);
  if (!float) return undefined;
  const [, sign, special] = float;
  if (special !== "NaN")
    return { type: "float", value: Number(special ? `${sign}Infinity` : token) };
  const digits = /^[+-]?(\d+)/.exec(token)?.[1] ?? PAYLOAD_OF_NO_DIGITS;
  const payload = BigInt.asUintN(NAN_PAYLOAD_BITS, BigInt(digits));
  return { type: "float", value: NaN, nan: `${sign === "-" ? "-" : ""}${payload}.0e+NaN` };
}

export function integerInRadix(token: string, radix: number): Datum {
  const digits = [...token.replace(/^[+-]/, "")].map((digit) => parseInt(digit, radix));
  if (radix < 2 || digits.length === 0 || digits.some(Number.isNaN)) {
    refuse(`${token} is not an integer in radix ${radix}`);
  }
  const size = digits.reduce((sum, digit) => sum * BigInt(radix) + BigInt(digit), 0n);
  return { type: "integer", value: token.startsWith("-") ? -size : size };
}
