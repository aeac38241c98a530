/** (elisp) Size of Displayed Text */
import { FIRST_RAW_BYTE } from "./values";
import { extensionPoint } from "./up-calls";

const WIDE =
  /[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/u;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\u200b-\u200f\u202a-\u202e\u2060-\u2064\ufeff]/u;

/** Answers for an ASCII control character, whose width the current buffer decides. */
export const controlWidth = extensionPoint<(char: number) => number>();

/** The columns that a character takes. */
export function charWidth(char: number): number {
  if (char === 10) return 0;
  if (char < 32 || char === 127) return controlWidth()[0](char);
  if (char >= FIRST_RAW_BYTE || (char > 127 && char < 160)) return 4;
  if (char < 0x300 || char > 0x10ffff) return 1;
  const text = String.fromCodePoint(char);
  return ZERO_WIDTH.test(text) ? 0 : WIDE.test(text) ? 2 : 1;
}

export const widthOf = (chars: readonly number[]): number =>
  chars.reduce((width, char) => width + charWidth(char), 0);

/** How many of the characters fit in so many columns. */
export function countFitting(chars: readonly number[], columns: number): number {
  let used = 0;
  const excess = chars.findIndex((char) => (used += charWidth(char)) > columns);
  return excess < 0 ? chars.length : excess;
}
