/** (elisp) Printed Representation of numbers, symbols and strings. */
import { parseNumber } from "./reader";
import { policy } from "./session";
import { FIRST_RAW_BYTE, textOf, type LispString } from "./values";

export interface Escapes {
  escapeNewlines?: boolean;
  escapeControl?: boolean;
  escapeMultibyte?: boolean;
  /** Tells a raw byte in a multibyte string from a byte in a unibyte one, which Emacs does not. */
  rawBytesByCode?: boolean;
}

/** The characters of a symbol's name that get a backslash. */
export const escapedInSymbols = policy(/[\0- \u00a0"';()[\]#`,\\]|^[.?]/g);

export function printFloat(value: number): string {
  if (Number.isNaN(value)) return "0.0e+NaN";
  if (!Number.isFinite(value)) return value > 0 ? "1.0e+INF" : "-1.0e+INF";
  if (Object.is(value, -0)) return "-0.0";
  const [mantissa, exponentText] = value.toExponential().split("e");
  const exponent = Number(exponentText);
  if (exponent < -4 || exponent >= Math.max(15, mantissa.replace(/\D/g, "").length)) {
    return `${mantissa}e${exponentText[0]}${exponentText.slice(1).padStart(2, "0")}`;
  }
  return Number.isInteger(value) ? `${value}.0` : `${value}`;
}

export function printSymbolName(name: string): string {
  const escaped = name.replace(escapedInSymbols(), "\\$&");
  return escaped[0] !== "\\" && parseNumber(name) !== undefined ? `\\${escaped}` : escaped;
}

export function printStringLiteral({ chars, multibyte }: LispString, escapes: Escapes): string {
  const escape = (char: number, index: number): string => {
    const follows = (digits: RegExp): boolean =>
      digits.test(textOf(chars.slice(index + 1, index + 2)));
    if (escapes.rawBytesByCode && char >= 0x3fff80) return `\\x${char.toString(16)}\\ `;
    if (char >= (multibyte ? FIRST_RAW_BYTE : 128)) return `\\${(char & 255).toString(8)}`;
    if (escapes.escapeNewlines && (char === 10 || char === 12)) return char === 10 ? "\\n" : "\\f";
    if (escapes.escapeControl && (char < 32 || char === 127)) {
      return `\\${char.toString(8).padStart(follows(/[0-7]/) ? 3 : 1, "0")}`;
    }
    if (escapes.escapeMultibyte && char > 127) {
      return `\\x${char.toString(16).padStart(4, "0")}${follows(/[\da-f]/i) ? "\\ " : ""}`;
    }
    return (char === 34 || char === 92 ? "\\" : "") + textOf([char]);
  };
  return `"${chars.map(escape).join("")}"`;
}
