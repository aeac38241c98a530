/** (elisp) Case Conversion */
import { inCase, inCaseInString, isUppercase } from "../lisp/case";
import { CHARACTER_MASK } from "../lisp/character-syntax";
import { asBoolean, defun, defvar } from "../lisp/define";
import { anything, character } from "../lisp/parameters";
import { copyString } from "../lisp/sequences";
import { wrongType } from "../lisp/signals";
import { syntaxClassLookup } from "../lisp/syntax-classes";
import { policy } from "../lisp/session";
import { bool, LispString, NIL, type Value } from "../lisp/values";
import { isSet } from "../lisp/variables";
import { toRawByte } from "../lisp/characters";

/** What happens to the first letter of a word, and to the others. */
const CONVERSIONS = {
  upcase: ["up", "up"],
  downcase: ["down", "down"],
  capitalize: ["title", "down"],
  "upcase-initials": ["title", "keep"],
} as const;

export type CaseConversion = keyof typeof CONVERSIONS;

const CAPITAL_SIGMA = 0x3a3;
const FINAL_SIGMA = 0x3c2;

export const symbolsAreWords = policy(() => isSet("case-symbols-as-words"));

export function convertCase(text: LispString, conversion: CaseConversion): LispString {
  const { chars, multibyte, properties } = copyString()(text);
  const [classOf, wordClasses] = [syntaxClassLookup(), symbolsAreWords()() ? "w_" : "w"];
  const inWord = (index: number): boolean =>
    index in chars &&
    wordClasses.includes(classOf(multibyte ? chars[index] : toRawByte(chars[index])));
  const result = chars.flatMap((char, index) => {
    if (char > 127 && !multibyte) return [char];
    const change = CONVERSIONS[conversion][inWord(index - 1) ? 1 : 0];
    if (change === "keep") return [char];
    const isFinal = char === CAPITAL_SIGMA && inWord(index - 1) && !inWord(index + 1);
    return isFinal && change === "down" && isUppercase(char)
      ? [FINAL_SIGMA]
      : inCaseInString(char, change);
  });
  const kept = result.length === chars.length ? properties : undefined;
  return new LispString(result, multibyte, kept);
}

function convertObject(object: Value, conversion: CaseConversion): Value {
  if (object instanceof LispString) return convertCase(object, conversion);
  if (typeof object !== "number" || object < 0) return wrongType("char-or-string-p", object);
  const base = object & CHARACTER_MASK;
  return object - base + inCase(base, CONVERSIONS[conversion][0]);
}

export const caseConversion = [
  defvar("case-symbols-as-words", NIL, { local: "when-set", coerce: asBoolean }),
  ...(Object.keys(CONVERSIONS) as CaseConversion[]).map((conversion) =>
    defun(conversion, [anything], (object) => convertObject(object, conversion)),
  ),
  defun("char-uppercase-p", [character], (char) => bool(isUppercase(char))),
];
