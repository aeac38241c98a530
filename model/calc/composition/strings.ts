/** (calc) Strings: a vector of character codes, shown in quotes. */
import type { Value } from "../../lisp/kernel";

const ESCAPED = '\x07\b\x1b\f\n\r\t"\\';
const ESCAPE_LETTERS = 'abefnrt"\\';
const SPACE = 32;
const DELETE = 127;
const CONTROL_BIT = 64;
const LAST_CODE = 255;

export const isText = (items: Value[]): items is number[] =>
  items.length > 0 &&
  items.every((item) => typeof item === "number" && item >= 0 && item <= LAST_CODE);

function shown(code: number): string {
  const char = String.fromCharCode(code);
  if (ESCAPED.includes(char)) return `\\${ESCAPE_LETTERS[ESCAPED.indexOf(char)]}`;
  return code < SPACE || code === DELETE ? `\\^${shown(code ^ CONTROL_BIT)}` : char;
}

export const quoted = (codes: number[]): string => `"${codes.map(shown).join("")}"`;
