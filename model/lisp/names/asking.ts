/** What primitives may ask about the names of the running edition of GNU Emacs. */
import type { Primitive } from "../callables";
import { session } from "../session";
import { unsupported } from "../signals";
import { cons, LispSymbol, listFrom, NIL, sym, type Value } from "../values";
import type { FunctionFacts, NameFacts } from "./facts";
import { factsIn } from "./lacking";

export const emacsFacts = (symbol: LispSymbol): NameFacts | undefined =>
  factsIn(session().catalog, symbol);

/** What Emacs has in place of a primitive. Nothing for one that Lisp made, such as advice. */
export function counterpartOf({ name, options }: Primitive): FunctionFacts | undefined {
  return options.derived ? undefined : emacsFacts(name)?.function;
}

/** What Emacs has where a name or its aliases lead to a function that the model lacks. */
export function lackedFunction(designator: Value): FunctionFacts | undefined {
  for (let name = designator; name instanceof LispSymbol && name !== NIL;) {
    session().tick();
    const cell = session().cell(name);
    if (cell.lacksFunction?.()) return emacsFacts(name)?.function;
    name = cell.definition;
  }
  return undefined;
}

/** What a `wrong-number-of-arguments` error names: byte code gives its arity, not `otherwise`. */
export function arityCulprit(callee: Primitive, otherwise: Value): Value {
  if (callee.options.arityCulprit) return callee.options.arityCulprit();
  if (counterpartOf(callee)?.code !== "lisp") return otherwise;
  return cons(callee.minArgs, callee.maxArgs === Infinity ? callee.minArgs : callee.maxArgs);
}

/** The whole list of properties is known only where Emacs starts with none. */
export function checkPlistIsKnown(symbol: LispSymbol): void {
  if (emacsFacts(symbol)?.properties.length) unsupported(`the property list of ${symbol.name}`);
}

export const freshFeatures = (): Value =>
  listFrom(session().catalog.names.stored.features.fresh.split(" ").map(sym));

/** Refuses to deny a feature that some build has, or that Emacs loads of its own accord. */
export function checkFeatureIsAbsent({ name, interned }: LispSymbol): void {
  const { names, libraries } = session().catalog;
  const isTracked = !!libraries.get(name)?.symbols.length;
  if (interned && !isTracked && names.stored.features.possible.split(" ").includes(name)) {
    unsupported(`the feature ${name}`);
  }
}
