/** (calc) Language Modes: what sets the reading of one language apart from another's. */
import type { Value } from "../../lisp/kernel";
import type { Table } from "../vocabulary/vocabulary";
import type { FormulaSource } from "./brackets";
import type { OperatorTables } from "./operators";
import type { Lexicon } from "./scanner";

/** Reads what follows a name that has a syntax of its own. */
export type SpecialReader = (source: FormulaSource) => Value;

/** The part that follows the variable `calc-language`, even under `let`. */
export interface Surface extends Lexicon {
  /** Whether square brackets after a variable hold subscripts. */
  bracketSubscripts?: boolean;
  /** Set where a square bracket after an operand starts no factor. */
  bracketsCall?: boolean;
  /** The name of a function that has no other in the vocabulary. */
  functionName?: (written: string) => string;
}

/** The part that only `calc-set-language` puts in force, beside the vocabulary that is written. */
export interface Grammar {
  /** Rewrites the whole text of an entry before it is read. */
  filter?: (text: string) => string;
  /** Operators that are only read. */
  operators?: Partial<OperatorTables>;
  /** The Lisp heads of functions by names that are only read. */
  heads?: Table<string>;
  /** Each starts at the opening bracket of the call. */
  calls?: Table<SpecialReader>;
  variables?: Table<SpecialReader>;
}

export interface Dialect extends Surface, Grammar {}
