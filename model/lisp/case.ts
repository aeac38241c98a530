/** (elisp) Case Conversion, Case Tables. All case in the model goes through here. */
import { CharTable } from "./char-table";
import { charsOf, textOf } from "./characters";
import { unsupported } from "./signals";
import { characterProperty } from "./unicode/properties";
import { extensionPoint } from "./up-calls";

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

/** The current buffer's case table, once Lisp has asked for any. Until then the records answer. */
export const caseTableInUse = extensionPoint<() => CharTable | undefined>();

const [UP_SLOT, CANONICAL_SLOT] = [0, 1];

function lookUp(char: number, table: CharTable, slot?: number): number {
  const part = slot === undefined ? table : table.extraSlots[slot];
  const entry =
    part instanceof CharTable
      ? part.get(char)
      : unsupported("a case table that was changed while in use");
  return typeof entry === "number" ? entry : char;
}

export function inCase(char: number, wanted: LetterCase): number {
  const table = caseTableInUse()[0]?.();
  if (!table) return inStandardCase(char, wanted);
  if (wanted === "down") return lookUp(char, table);
  // Unicode's title case goes before the table.
  const hasTitleCase = wanted === "title" && inStandardCase(char, "up") !== char;
  return hasTitleCase ? inStandardCase(char, "title") : lookUp(char, table, UP_SLOT);
}

/** The same for all characters that a search takes for one when it ignores case. */
export function canonicalChar(char: number): number {
  const table = caseTableInUse()[0]?.();
  if (table) return lookUp(char, table, CANONICAL_SLOT);
  return inStandardCase(char < 128 ? char : inStandardCase(char, "up"), "down");
}

export function inStandardCase(char: number, wanted: LetterCase): number {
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
