/** (calc) Language Modes */
import {
  anythingOrNil,
  defun,
  error,
  flag,
  getValue,
  NIL,
  session,
  setValue,
  str,
  sym,
  symbol,
  type Definition,
  type LispSymbol,
  type Value,
} from "../../lisp/kernel";
import { withBuffer } from "../../buffers/buffer-list";
import { findCalculator } from "../calculator-buffer";
import { refuseMode } from "../vocabulary/display-modes";
import { big } from "./big";
import { bigProperties } from "./big-functions";
import { eqn } from "./eqn";
import { lookUp, type Table, type Vocabulary } from "../vocabulary/vocabulary";
import type { Language, Notation } from "../composition/notation";
import { maple } from "./maple";
import { mathematica } from "./mathematica";
import { normal } from "../vocabulary/normal";
import { c, fortran, pascal } from "./programming";
import {
  isForeignLanguage,
  languageName,
  setVocabulary,
  vocabulary,
} from "../vocabulary/selection";
import { tex } from "./tex";

const FOREIGN: Table<Language> = { c, pascal, fortran, tex, eqn, math: mathematica, maple };

/** The normal language is nil. To Calc "normal" is a name like any other that it does not know. */
const NATIVE: Table<Notation> = { nil: {}, flat: {}, unform: {}, normal: {}, big };

export function notation(): Notation {
  const foreign = lookUp(FOREIGN, languageName());
  if (foreign) return isForeignLanguage(languageName()) ? foreign : {};
  return lookUp(NATIVE, languageName()) ?? refuseMode("calc-language");
}

/** Puts a language in force, with the formats that go with it in the current buffer. */
function selectLanguage(name: LispSymbol, option: Value = NIL): void {
  session().loadLibrary("calc-lang");
  setValue("calc-language", name);
  setValue("calc-language-option", option);
  const language = lookUp(FOREIGN, name.name) ?? normal;
  if (language === normal && !lookUp(NATIVE, name.name)) refuseMode("calc-language");
  const ignoresCase = option !== NIL && option !== 0;
  setVocabulary(ignoresCase ? { ...language, ignoresCase } : language);
  setValue("calc-vector-brackets", str(language.vectorBrackets ?? "[]"));
  setValue("calc-complex-format", language.imaginaryUnit ? sym(language.imaginaryUnit) : NIL);
}

/** Puts `calc-language` in force, in case it was only assigned. Nil leaves the last one in force. */
export function catchUpWithLanguage(): void {
  if (languageName() === "nil") return;
  selectLanguage(sym(languageName()), getValue("calc-language-option"));
}

function useOperatorsOf({
  name,
  operatorsFrom = name,
  operators,
  explicitProducts,
}: Vocabulary): void {
  setVocabulary({ ...vocabulary(), operatorsFrom, operators, explicitProducts });
}

/** Starts with the normal operators, and puts the former ones back. Names and brackets carry over. */
export function withOwnOperators<Result>(body: () => Result): Result {
  const previous = vocabulary();
  useOperatorsOf(normal);
  try {
    return body();
  } finally {
    useOperatorsOf(previous);
  }
}

export const languageSelection: Definition[] = [
  ...bigProperties,
  defun("calc-set-language", [symbol, anythingOrNil, flag], (name, option, noRefresh) => {
    selectLanguage(name, option);
    if (noRefresh) return option;
    const calculator = findCalculator() ?? error("Calculator buffer not available");
    withBuffer(calculator, () => selectLanguage(name, option));
    return name;
  }),
];
