/** (calc) Float Formats */
import { getValue, LispSymbol, NIL, toArray } from "../../lisp/kernel";
import { powerOfTen } from "../arithmetic/decimal";
import { precision } from "../arithmetic/modes";
import { languageName } from "../vocabulary/selection";
import { digitsOf, displayRadix, grouped, radixPrefix } from "./digits";
import { refuseMode, requireModeOff, textMode } from "../vocabulary/display-modes";
import { toRadix, type Scaled } from "./radix-conversion";

interface FloatFormat {
  style: string;
  figures: number;
}

/** A float as it is shown: the digits with their point, and the power of the radix if any. */
export interface FloatText {
  mantissa: string;
  exponent?: number;
}

const STYLES = ["float", "fix", "sci", "eng"];
const USUAL_PRECISION = 12;
const MOST_FIGURES = 10_000;

function floatFormat(): FloatFormat {
  const [style, figures] = toArray(getValue("calc-float-format"));
  const known = style instanceof LispSymbol && STYLES.includes(style.name);
  return known && typeof figures === "number" && Math.abs(figures) <= MOST_FIGURES
    ? { style: style.name, figures }
    : refuseMode("calc-float-format");
}

/** Multiplies by a power of ten, rounding half up. */
function shifted(natural: bigint, places: number): bigint {
  if (places >= 0) return natural * powerOfTen(places);
  const divisor = powerOfTen(-places);
  return (natural + divisor / 2n) / divisor;
}

function withPoint(digits: string, point: number): string {
  const padded = point > 0 ? digits.padEnd(point, "0") : "0".repeat(1 - point) + digits;
  const whole = Math.max(point, 1);
  return padded.slice(0, whole) + textMode("calc-point-char") + padded.slice(whole);
}

function positional(digits: string, point: number): FloatText {
  return { mantissa: grouped(withPoint(digits, point)) };
}

function scientific(digits: string, point: number, style: string): FloatText {
  const whole = style === "eng" ? ((((point - 1) % 3) + 3) % 3) + 1 : 1;
  const mantissa = digits.length > whole ? withPoint(digits, whole) : digits.padEnd(whole, "0");
  return { mantissa: grouped(mantissa), exponent: point - whole };
}

function fixed(natural: bigint, scale: number, places: number): FloatText {
  const digits = String(shifted(natural, scale + places));
  return positional(digits, digits.length - places);
}

function layOut({ digits, scale }: Scaled, style: string, longestWhole: number): FloatText {
  const point = digits.length + scale;
  return style === "float" && point <= longestWhole && point >= -1
    ? positional(digits, point)
    : scientific(digits, point, style);
}

function decimal(natural: bigint, scale: number): FloatText {
  const { style, figures } = floatFormat();
  const length = String(natural).length;
  if (style === "fix" && (figures < 0 || (natural === 0n ? 0 : length) + scale > -figures)) {
    return fixed(natural, scale, Math.abs(figures));
  }
  const wanted = figures < 0 ? figures + precision() : figures;
  const dropped = wanted > 0 ? Math.max(length - wanted, 0) : 0;
  const digits = String(shifted(natural, -dropped));
  return layOut({ digits, scale: scale + dropped }, style, precision());
}

function nonDecimal(natural: bigint, scale: number, radix: number): FloatText {
  const { style, figures } = floatFormat();
  if (style !== "float" || figures !== 0) refuseMode("calc-float-format");
  requireModeOff("calc-leading-zeros");
  if (toArray(getValue("calc-frac-format"))[1] !== NIL) refuseMode("calc-frac-format");
  if (precision() < Math.max(USUAL_PRECISION, String(natural).length))
    refuseMode("calc-internal-prec");
  if (natural === 0n) return positional("0", 1);
  const longestWhole = digitsOf(powerOfTen(precision()), radix).length;
  return layOut(toRadix(natural, scale, radix, precision()), style, longestWhole);
}

/** How `natural` times ten to the `scale` is shown. */
export function floatText(natural: bigint, scale: number): FloatText {
  const radix = displayRadix();
  return radix === 10 ? decimal(natural, scale) : nonDecimal(natural, scale, radix);
}

/** A float written as 1.5*10.^30 needs parentheses where something binds tighter than this. */
export const POWER_OF_RADIX_PRECEDENCE = 191;

/** From radix 15 up, "e" is a digit. */
export const spellsOutPower = (): boolean =>
  displayRadix() > 14 || ["math", "maple"].includes(languageName());

export function formatFloat(natural: bigint, scale: number): string {
  const { mantissa, exponent } = floatText(natural, scale);
  const start = radixPrefix("float") + mantissa;
  if (exponent === undefined) return start;
  return start + (spellsOutPower() ? `*${displayRadix()}.^` : "e") + exponent;
}
