/** The model never guesses: what Emacs has under a name and the model lacks is refused. */
import type { Catalog } from "../catalog";
import type { Cell } from "../session";
import { unsupported } from "../signals";
import { LispSymbol, NIL, sym, type Value } from "../values";
import type { FunctionFacts, NameFacts, VariableFacts } from "./facts";

export const factsIn = ({ names }: Catalog, symbol: LispSymbol): NameFacts | undefined =>
  symbol.interned ? names.facts(symbol.name) : undefined;

/** Lisp may still give the name a definition of its own. */
function lackFunction(name: string, cell: Cell, { presence, alias }: FunctionFacts): void {
  if (alias !== undefined && presence === "fresh") return void (cell.definition = sym(alias));
  let own: Value | undefined;
  cell.lacksFunction = () => own === undefined;
  Object.defineProperty(cell, "definition", {
    get: () => own ?? unsupported(`the function ${name}`),
    set: (definition: Value) => (own = definition),
  });
}

function lackVariable(name: string, cell: Cell, { presence, special, alias }: VariableFacts): void {
  if (alias !== undefined && presence === "fresh") {
    return void Object.assign(cell, { special, alias: sym(alias) });
  }
  const refuse = (): never => unsupported(`the variable ${name}`);
  // A variable that is not special can be bound lexically like any other.
  for (const part of ["value", "local", "coerce", ...(special ? ["special"] : [])]) {
    Object.defineProperty(cell, part, { get: refuse, set: refuse });
  }
}

/**
 * Makes the parts of a new cell that the model lacks refuse whoever touches them, so that no
 * primitive can forget to ask. Emacs's aliases lead on to what they stand for.
 */
export function guardCell(symbol: LispSymbol, cell: Cell, catalog: Catalog): void {
  const hasFunction = catalog.functions.has(symbol);
  const hasVariable = catalog.variables.has(symbol);
  const facts = factsIn(catalog, symbol);
  if (facts?.function && !hasFunction) lackFunction(symbol.name, cell, facts.function);
  if (facts?.variable && !hasVariable) lackVariable(symbol.name, cell, facts.variable);
}

/** The value of a property that the symbol's list does not have. */
export function absentProperty(symbol: LispSymbol, key: Value, catalog: Catalog): Value {
  const isKnown =
    key instanceof LispSymbol &&
    key.interned &&
    factsIn(catalog, symbol)?.properties.includes(key.name);
  return isKnown ? unsupported(`the ${key.name} property of ${symbol.name}`) : NIL;
}
