/** Which language is in force. */
import { getValue, LispSymbol, session, sessionState, sym } from "../../lisp/kernel";
import { refuseMode } from "./display-modes";
import type { Vocabulary } from "./vocabulary";
import { normal } from "./normal";

const selection = sessionState<{ vocabulary: Vocabulary }>(() => ({ vocabulary: normal }));

/** The operators and names that `calc-set-language` last put in force. */
export const vocabulary = (): Vocabulary => selection().vocabulary;

export function setVocabulary(next: Vocabulary): void {
  selection().vocabulary = next;
}

/** The value of `calc-language`: "nil" for the normal language. */
export function languageName(): string {
  const language = getValue("calc-language");
  return language instanceof LispSymbol ? language.name : refuseMode("calc-language");
}

/** The normal language, and those that differ from it only in layout. */
export const isNormalFamily = (): boolean => ["nil", "flat", "big"].includes(languageName());

/** Nothing is known about a foreign language until the library that describes them is loaded. */
export const isForeignLanguage = (...names: string[]): boolean =>
  names.some((name) => getValue("calc-language") === sym(name)) &&
  session().loadedLibraries.has("calc-lang");
