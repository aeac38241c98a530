/** (calc) Language Modes. What sets one language apart from another. */
import type { Value } from "../../lisp/kernel";
import type { Composer, Composition } from "./composition";
import type { Table, Vocabulary } from "../vocabulary/vocabulary";

/** Composes a call in its own way, or declines. */
export type SpecialForm = (args: Value[], composer: Composer) => Composition | undefined;

/** The part of a language that follows the variable `calc-language`, even under `let`. */
export interface Notation {
  specialForms?: Table<SpecialForm>;
  /** Whether a "#" in a name is written "_". */
  underscores?: boolean;
  /** Whether a fraction's numerator is written as a float, to keep the division from truncating. */
  floatNumerators?: boolean;
  ellipsis?: string;
  number?: (number: Value, composer: Composer) => Composition | undefined;
  variable?: (name: string, composer: Composer) => Composition | undefined;
  call?: (name: string, args: Value[], composer: Composer) => Composition;
  matrix?: (rows: Value[][], composer: Composer) => Composition;
}

export interface Language extends Vocabulary, Notation {}
