/** (elisp) Functions and Macros, for callers in TypeScript. */
import { Primitive } from "./callables";
import { assq, toArray } from "./conses";
import { apply, indirectFunction, isAutoload } from "./evaluator";
import { isInterpreted } from "./lambda";
import { session } from "./session";
import { signal } from "./signals";
import { Cons, LispSymbol, NIL, sym, type Value } from "./values";

/** What `functionp` answers. */
export function isFunction(value: Value): boolean {
  const definition = indirectFunction(value);
  if (value instanceof LispSymbol && isAutoload(definition)) return true;
  return definition instanceof Primitive || isInterpreted(definition);
}

/** Like `fset`. */
export function setFunction(name: LispSymbol, definition: Value): Value {
  if (name === NIL && definition !== NIL) signal("setting-constant", name);
  for (let link = definition; link instanceof LispSymbol && link !== NIL;) {
    if (link === name) signal("cyclic-function-indirection", name);
    link = session().cell(link).definition;
  }
  return (session().cell(name).definition = definition);
}

/** The function that expands calls to a macro; `undefined` for anything else. */
export function macroExpander(designator: Value): Value | undefined {
  const definition = indirectFunction(designator);
  return definition instanceof Cons && definition.car === sym("macro") ? definition.cdr : undefined;
}

export function macroexpandOnce(form: Value, overrides: Value = NIL): Value {
  if (!(form instanceof Cons)) return form;
  const expander = assq(form.car, overrides)?.cdr ?? macroExpander(form.car) ?? NIL;
  return expander === NIL ? form : apply(expander, toArray(form.cdr));
}

export function macroexpand(form: Value, overrides: Value = NIL): Value {
  for (let current = form; ;) {
    const expansion = macroexpandOnce(current, overrides);
    if (expansion === current) return current;
    current = expansion;
  }
}
