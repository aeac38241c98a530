/** (elisp) Functions and Macros, for callers in TypeScript. */
import { Primitive } from "./callables";
import { assq, cellsOf, toArray } from "./conses";
import { apply, indirectFunction, isAutoload, loadedDefinition } from "./evaluator";
import { isInterpreted } from "./lambda";
import { handling } from "./nonlocal-exits";
import { findProperty } from "./symbol-properties";
import { session } from "./session";
import { signal } from "./signals";
import { extensionPoint } from "./up-calls";
import { Cons, LispSymbol, NIL, sym, T, type Value } from "./values";

/** Nil for a function. */
export const autoloadType = (autoload: Value): Value => cellsOf(autoload)[4]?.car ?? NIL;

export const isMacroAutoload = (definition: Value): boolean =>
  isAutoload(definition) && [T, sym("macro")].some((type) => type === autoloadType(definition));

export const beforeRedefinition = extensionPoint<(name: LispSymbol) => void>();

/** What `functionp` answers. */
export function isFunction(value: Value): boolean {
  const definition = indirectFunction(value);
  if (value instanceof LispSymbol && isAutoload(definition))
    return autoloadType(definition) === NIL;
  return definition instanceof Primitive || isInterpreted(definition);
}

/** Like `fset`. */
export function setFunction(name: LispSymbol, definition: Value): Value {
  if (name === NIL && definition !== NIL) signal("setting-constant", name);
  for (let link = definition; link instanceof LispSymbol && link !== NIL;) {
    if (link === name) signal("cyclic-function-indirection", name);
    link = session().cell(link).definition;
  }
  for (const listener of beforeRedefinition()) listener(name);
  return (session().cell(name).definition = definition);
}

/** The function that expands calls to a macro; `undefined` for anything else. */
export function macroExpander(designator: Value): Value | undefined {
  const found = indirectFunction(designator);
  const definition = isMacroAutoload(found) ? loadedDefinition(designator) : found;
  return definition instanceof Cons && definition.car === sym("macro") ? definition.cdr : undefined;
}

export function macroexpandOnce(form: Value, overrides: Value = NIL): Value {
  if (!(form instanceof Cons)) return form;
  if (!(form.car instanceof LispSymbol)) return form;
  const override = assq(form.car, overrides)?.cdr;
  const expander = override ?? macroExpander(form.car) ?? NIL;
  if (expander === NIL) return form;
  const { definition } = session().cell(form.car);
  const isAlias = override === undefined && definition instanceof LispSymbol;
  return isAlias ? new Cons(definition, form.cdr) : apply(expander, toArray(form.cdr));
}

export function macroexpand(form: Value, overrides: Value = NIL): Value {
  for (let current = form; ;) {
    const expansion = macroexpandOnce(current, overrides);
    if (expansion === current) return current;
    current = expansion;
  }
}

/** What the function's compiler macro makes of a call. If it signals, the call stays as it is. */
export function applyCompilerMacro(call: Cons): Value {
  const expander = call.car instanceof LispSymbol && findProperty(call.car, "compiler-macro");
  if (!expander || expander === NIL) return call;
  return handling(
    "error",
    () => apply(expander, [call, ...toArray(call.cdr)]),
    () => call,
  );
}
