/** (elisp) Case Conversion, under the standard case table. All case in the model goes through here. */
import { charsOf, textOf } from "./characters";
import { characterProperty } from "./unicode/properties";

export type LetterCase = "down" | "up" | "title";

const OFFSETS = {
  down: characterProperty("down"),
  up: characterProperty("up"),
  title: characterProperty("title"),
};
const IN_STRINGS = {
  down: characterProperty("downInString"),
  up: characterProperty("upInString"),
  title: characterProperty("titleInString"),
};

export function inCase(char: number, wanted: LetterCase): number {
  if (char > 127) return char + Number(OFFSETS[wanted](char));
  if (wanted === "down") return char >= 65 && char <= 90 ? char + 32 : char;
  return char >= 97 && char <= 122 ? char - 32 : char;
}

/** In a string, one character may become several: ß is SS in upper case. */
export function inCaseInString(char: number, wanted: LetterCase): number[] {
  const special = char > 127 && IN_STRINGS[wanted](char);
  return special ? special.split(",").map(Number) : [inCase(char, wanted)];
}

export const downcaseChar = (char: number): number => inCase(char, "down");
export const upcaseChar = (char: number): number => inCase(char, "up");

/** Host text, a character at a time. */
export const downcaseText = (text: string): string => textOf(charsOf(text).map(downcaseChar));
export const upcaseText = (text: string): string => textOf(charsOf(text).map(upcaseChar));

export const isUppercase = (char: number): boolean => downcaseChar(char) !== char;
export const isLowercase = (char: number): boolean =>
  !isUppercase(char) && upcaseChar(char) !== char;
