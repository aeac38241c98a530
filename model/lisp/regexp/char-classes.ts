/** (elisp) Char Classes */
import { isLowercase, isUppercase } from "../case";
import { isWordChar, syntaxClassLookup } from "../syntax-classes";
import { generalCategory, isAlphabetic, isAlphanumeric } from "../unicode/properties";
import { FIRST_RAW_BYTE } from "../values";

export type CharTest = (char: number) => boolean;

const matching =
  (members: RegExp): CharTest =>
  (char) =>
    char < 128 && members.test(String.fromCharCode(char));

const isAsciiPunctuation = matching(/[!-/:-@[-`{-~]/);

export const CHAR_CLASSES = new Map<string, CharTest>(
  Object.entries({
    alnum: isAlphanumeric,
    alpha: isAlphabetic,
    ascii: (char: number) => char < 128,
    blank: (char: number) => char === 9 || generalCategory(char) === "Zs",
    cntrl: (char: number) => char < 32,
    digit: matching(/\d/),
    graph: (char: number) => !/Z|C[csn]/.test(generalCategory(char)),
    lower: isLowercase,
    multibyte: (char: number) => char > 127 && char < FIRST_RAW_BYTE,
    nonascii: (char: number) => char > 127,
    print: (char: number) => !/C[csn]/.test(generalCategory(char)),
    punct: (char: number) => (char < 128 ? isAsciiPunctuation(char) : !isWordChar(char)),
    space: (char: number) => syntaxClassLookup()(char) === " ",
    unibyte: (char: number) => char < 128 || char >= FIRST_RAW_BYTE,
    upper: isUppercase,
    word: isWordChar,
    xdigit: matching(/[\da-f]/i),
  }),
);
