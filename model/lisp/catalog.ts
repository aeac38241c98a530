import { NAMES_OF_30 } from "./names/name-list";
import type { LispSymbol, Value } from "./values";

export interface VariableOptions {
  /** `when-set` is `make-variable-buffer-local`; `always` has a binding in every buffer. */
  local?: "when-set" | "always";
  constant?: boolean;
  /** It belongs to the terminal, and so cannot be local to a buffer. */
  perTerminal?: boolean;
  /** False for the few that `let` binds lexically. */
  special?: boolean;
  /** Checks or converts every value that is stored. */
  coerce?: (value: Value) => Value;
  /** Checks a buffer's own value. The default value may be anything. */
  restrict?: (value: Value) => void;
}

export interface VariableDefinition extends VariableOptions {
  initial?: () => Value;
  alias?: LispSymbol;
}

export interface Library {
  requires: readonly string[];
  /** The symbols that have no value or function until the library is loaded. */
  symbols: LispSymbol[];
}

/** Adds something to a catalog. A later definition of a name replaces an earlier one. */
export type Definition = (catalog: Catalog) => void;

/**
 * What an edition defines. It is built once and shared: a session copies an entry the first time
 * it needs one, which is what makes a fresh editor cheap.
 */
export class Catalog {
  readonly functions = new Map<LispSymbol, Value>();
  readonly variables = new Map<LispSymbol, VariableDefinition>();
  readonly properties = new Map<LispSymbol, Map<LispSymbol, () => Value>>();
  readonly policies = new Map<object, unknown>();
  readonly libraries = new Map<string, Library>();
  readonly libraryOf = new Map<LispSymbol, string>();
  readonly startup: (() => void)[] = [];
  /** What the edition of GNU Emacs has, of which the model has a part. */
  names = NAMES_OF_30;

  constructor(definitions: readonly Definition[]) {
    for (const define of definitions) define(this);
  }
}
