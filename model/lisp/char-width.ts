/** (elisp) Size of Displayed Text */
import { characterProperty } from "./unicode/properties";
import { extensionPoint } from "./up-calls";

const recordedWidth = characterProperty("width");

/** Answers for an ASCII control character, whose width the current buffer decides. */
export const controlWidth = extensionPoint<(char: number) => number>();

/** The columns that a character takes. */
export function charWidth(char: number): number {
  if (char === 10) return 0;
  if (char < 32 || char === 127) return controlWidth()[0](char);
  return char < 127 ? 1 : Number(recordedWidth(char));
}

export const widthOf = (chars: readonly number[]): number =>
  chars.reduce((width, char) => width + charWidth(char), 0);

/** How many of the characters fit in so many columns. */
export function countFitting(chars: readonly number[], columns: number): number {
  let used = 0;
  const excess = chars.findIndex((char) => (used += charWidth(char)) > columns);
  return excess < 0 ? chars.length : excess;
}
