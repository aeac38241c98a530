/** (elisp) Printed Representation of numbers, symbols and strings. */
import { isRawByte, isUnicodeScalar, textOfChar, toRawByte } from "./characters";
import { parseNumber } from "./reader";
import { policy } from "./session";
import { textOf, type LispFloat, type LispString } from "./values";

export interface Escapes {
  escapeNewlines?: boolean;
  escapeControl?: boolean;
  escapeMultibyte?: boolean;
  /** Writes by its code what is no Unicode scalar. That tells a raw byte from a unibyte one. */
  rawBytesByCode?: boolean;
  /** For text that leaves the model: a surrogate, or a code beyond Unicode, is written by its number. */
  nonCharactersByCode?: boolean;
  /**
   * What Lisp's output does with bytes beyond ASCII in strings: it writes them in octal, or passes
   * them on. When this is absent only `prin1` escapes them, and nothing is lost either way.
   */
  bytes?: "escaped" | "passed";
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

export function printLispFloat({ value, nan }: LispFloat): string {
  return Number.isNaN(value)
    ? `${nan.negative ? "-" : ""}${nan.payload}.0e+NaN`
    : printFloat(value);
}

const inOctal = (byte: number): string => `\\${(byte & 255).toString(8)}`;

/** What `princ` writes. */
export function printStringContents(string: LispString, { bytes }: Escapes): string {
  if (bytes !== "escaped") return bytes ? textOf(string.chars) : string.text;
  const isByte = (char: number): boolean => (string.multibyte ? isRawByte(char) : char > 127);
  return string.chars.map((char) => (isByte(char) ? inOctal(char) : textOfChar(char))).join("");
}

export function printSymbolName(name: string): string {
  const escaped = name.replace(escapedInSymbols(), "\\$&");
  return escaped[0] !== "\\" && parseNumber(name) !== undefined ? `\\${escaped}` : escaped;
}

export function printStringLiteral({ chars, multibyte }: LispString, escapes: Escapes): string {
  const escape = (char: number, index: number): string => {
    const follows = (digits: RegExp): boolean =>
      digits.test(textOf(chars.slice(index + 1, index + 2)));
    const isByCode = isRawByte(char) ? escapes.rawBytesByCode : escapes.nonCharactersByCode;
    if (isByCode && !isUnicodeScalar(char)) return `\\x${char.toString(16)}\\ `;
    if (isRawByte(char)) return inOctal(char);
    if (!multibyte && char > 127)
      return escapes.bytes === "passed" ? textOfChar(toRawByte(char)) : inOctal(char);
    if (escapes.escapeNewlines && (char === 10 || char === 12)) return char === 10 ? "\\n" : "\\f";
    if (escapes.escapeControl && (char < 32 || char === 127)) {
      return `\\${char.toString(8).padStart(follows(/[0-7]/) ? 3 : 1, "0")}`;
    }
    if (escapes.escapeMultibyte && char > 127) {
      return `\\x${char.toString(16).padStart(4, "0")}${follows(/[\da-f]/i) ? "\\ " : ""}`;
    }
    return (char === 34 || char === 92 ? "\\" : "") + textOfChar(char);
  };
  return `"${chars.map(escape).join("")}"`;
}
