/** Compares the model's definitions with what is recorded of GNU Emacs. */
import { Primitive, SpecialForm } from "../../model/lisp/callables";
import type { Catalog, VariableDefinition } from "../../model/lisp/catalog";
import {
  claimsWiderArity,
  type FunctionFacts,
  type NameFacts,
  type VariableFacts,
} from "../../model/lisp/names/facts";
import type { NameList } from "../../model/lisp/names/name-list";
import { Cons, LispSymbol, sym, type Value } from "../../model/lisp/values";

type Traits = Record<string, unknown>;

const range = (min: number, max: number): string => `${min} to ${max === Infinity ? "many" : max}`;

function differences(model: Traits, emacs: Traits): string[] {
  return Object.keys(model)
    .filter((trait) => model[trait] !== emacs[trait])
    .map((trait) => {
      const [ours, theirs] = [model, emacs].map((side) => JSON.stringify(side[trait]) ?? "none");
      return `${trait} is ${ours}, in Emacs ${theirs}`;
    });
}

function functionTraits(definition: Value, { spec, command }: FunctionFacts): Traits {
  if (definition instanceof LispSymbol) return { alias: definition.name };
  if (definition instanceof SpecialForm) {
    return { kind: "special-form", arity: range(definition.minArgs, Infinity) };
  }
  const isMacro = definition instanceof Cons && definition.car === sym("macro");
  const code = isMacro ? definition.cdr : definition;
  if (!(code instanceof Primitive)) return { kind: "other" };
  const { interactive } = code.options;
  return {
    kind: isMacro ? "macro" : "function",
    arity: range(code.minArgs, code.maxArgs),
    alias: undefined,
    // Where the definition says nothing, the recorded code string is used, or the call refused.
    ...(interactive !== undefined && !command && { command: true }),
    ...(interactive !== undefined && spec !== undefined && { spec: spec ?? "" }),
    ...(typeof interactive === "string" && spec !== undefined && { spec: interactive }),
  };
}

function functionMismatches(
  definition: Value,
  known: NameFacts | undefined,
  names: NameList,
): string[] {
  const facts = known?.function;
  if (!facts) return ["Emacs has no such function"];
  if (!facts.arity && facts.kind !== "other")
    return ["add its library to scripts/names/libraries.ts"];
  const arity = facts.arity && range(facts.arity.min, facts.arity.max);
  const model = functionTraits(definition, facts);
  if (claimsWiderArity(known)) delete model.arity;
  const aliasOfAlias = facts.alias && names.facts(facts.alias)?.function?.alias;
  const alias = aliasOfAlias && model.alias === aliasOfAlias ? aliasOfAlias : facts.alias;
  return differences(model, { ...facts, alias, arity, spec: facts.spec ?? "" });
}

function variableMismatches(definition: VariableDefinition, facts?: VariableFacts): string[] {
  if (!facts) return ["Emacs has no such variable"];
  const { alias, special = true, constant = false, local } = definition;
  const traits = alias ? { alias: alias.name } : { alias, special, constant, local };
  return differences(traits, { ...facts });
}

/** A line for each way in which a definition is not what the catalog's edition has. */
export function mismatches(catalog: Catalog): string[] {
  const lines: string[] = [];
  const report = (symbol: LispSymbol, found: string[], presence?: string): void => {
    const library = catalog.libraryOf.get(symbol);
    if (library && presence && presence !== "library")
      found.push(`Emacs has it without ${library}`);
    if (!library && presence === "library")
      found.push("Emacs has it only once a library is loaded");
    // The simulated screen has functions of its own, as the driver has in a real Emacs.
    if (symbol.interned && !symbol.name.startsWith("conformance-"))
      lines.push(...found.map((problem) => `${symbol.name}: ${problem}`));
  };
  for (const [symbol, definition] of catalog.functions) {
    const facts = catalog.names.facts(symbol.name);
    report(symbol, functionMismatches(definition, facts, catalog.names), facts?.function?.presence);
  }
  for (const [symbol, definition] of catalog.variables) {
    const facts = catalog.names.facts(symbol.name)?.variable;
    report(symbol, variableMismatches(definition, facts), facts?.presence);
  }
  return lines.sort();
}
