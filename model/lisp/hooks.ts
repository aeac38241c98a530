/** (elisp) Running Hooks, which every chapter does. */
import { apply } from "./evaluator";
import { isInterpreted } from "./lambda";
import { signal } from "./signals";
import { bool, Cons, NIL, T, type Value } from "./values";
import { findDefault, findValue, toSymbol, type SymbolName } from "./variables";

/** Whether a hook's value is one function in place of a list of them. */
export const isSingleFunction = (value: Value): boolean =>
  value !== NIL && (!(value instanceof Cons) || isInterpreted(value));

/** Follows the list as it is when each function returns, since a function may change it. */
function* elementsOf(value: Value = NIL): Generator<Value> {
  if (isSingleFunction(value)) yield value;
  else for (let tail = value; tail instanceof Cons; tail = tail.cdr) yield tail.car;
}

const globalValue = (hook: SymbolName): Value =>
  findDefault(hook) ?? signal("void-variable", toSymbol(hook));

/** The functions that a hook runs in the current buffer: `t` stands for the global ones. */
export function* hookFunctions(hook: SymbolName): Generator<Value> {
  const value = findValue(hook);
  for (const element of elementsOf(value)) {
    if (element !== T || value === T) yield element;
    else for (const global of elementsOf(globalValue(hook))) if (global !== T) yield global;
  }
}

/** Like `run-hook-with-args`. */
export function runHook(hook: SymbolName, ...args: Value[]): Value {
  for (const hookFunction of hookFunctions(hook)) apply(hookFunction, [...args]);
  return NIL;
}

export function firstNonNil(hook: SymbolName, run: (hookFunction: Value) => Value): Value {
  for (const hookFunction of hookFunctions(hook)) {
    const result = run(hookFunction);
    if (result !== NIL) return result;
  }
  return NIL;
}

/** True when no function returned nil. */
export const runHookUntilFailure = (hook: SymbolName, ...args: Value[]): boolean =>
  firstNonNil(hook, (hookFunction) => bool(apply(hookFunction, [...args]) === NIL)) === NIL;
