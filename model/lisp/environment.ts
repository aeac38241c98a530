/** (elisp) Lexical Binding: an environment is an alist, as `eval` takes it and closures show it. */
import type { Environment } from "./callables";
import { session, SHADOWED_LIBRARY } from "./session";
import { wrongType } from "./signals";
import { Cons, LispSymbol, sym, type Value } from "./values";
import { bind } from "./variables";

export function lexicalBinding(symbol: Value, environment: Environment): Cons | undefined {
  if (environment === undefined) return undefined;
  for (let tail = environment.variables; tail instanceof Cons; tail = tail.cdr) {
    const entry = tail.car;
    if (entry instanceof Cons && entry.car === symbol) return entry;
  }
  return undefined;
}

/** A bare symbol in the environment records a local `(defvar SYMBOL)`. */
function isDeclaredSpecial(symbol: LispSymbol, variables: Value): boolean {
  for (let tail = variables; tail instanceof Cons; tail = tail.cdr) {
    if (tail.car === symbol) return true;
  }
  return session().cell(symbol).special;
}

/** Binds as `let` does: in the environment, or dynamically until the binding frame ends. */
export function bindVariable(name: Value, value: Value, environment: Environment): void {
  if (!(name instanceof LispSymbol)) return wrongType("symbolp", name);
  if (!environment || isDeclaredSpecial(name, environment.variables)) return bind(name, value);
  const { libraryOf, variables } = session().catalog;
  const library = libraryOf.get(name);
  if (library && variables.has(name)) bind(SHADOWED_LIBRARY, sym(library));
  environment.variables = new Cons(new Cons(name, value), environment.variables);
}
