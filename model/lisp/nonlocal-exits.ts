/** (elisp) Nonlocal Exits, for callers in TypeScript. */
import { memq } from "./conses";
import { session } from "./session";
import { LispSignal, LispThrow, popHandler, pushHandler, signal, type Handler } from "./signals";
import { getProperty } from "./symbol-properties";
import { NIL, T, type Value } from "./values";
import { deferringQuit, toSymbol } from "./variables";

export function catchTag(tag: Value, body: () => Value): Value {
  const { catchTags } = session();
  catchTags.push(tag);
  try {
    return body();
  } catch (exit) {
    if (exit instanceof LispThrow && exit.tag === tag) return exit.value;
    throw exit;
  } finally {
    catchTags.pop();
  }
}

export function throwTo(tag: Value, value: Value): never {
  if (tag === NIL || !session().catchTags.includes(tag)) signal("no-catch", tag, value);
  throw new LispThrow(tag, value);
}

export function hasCondition(signalled: LispSignal, condition: Value | string): boolean {
  const name = typeof condition === "string" ? toSymbol(condition) : condition;
  return name === T || !!memq(name, getProperty(signalled.symbol, "error-conditions"));
}

/** Throws on whatever is not unwinding to this handler. */
export function signalFor(entry: Handler, exit: unknown): LispSignal {
  if (exit instanceof LispSignal && exit.catcher === entry) return exit;
  throw exit;
}

/** Like `condition-case` with one handler. The condition `t` takes every signal. */
export function handling<Result>(
  condition: string,
  body: () => Result,
  handler: (signalled: LispSignal) => Result,
): Result {
  const entry = pushHandler((signalled) => hasCondition(signalled, condition));
  let caught: LispSignal;
  try {
    return body();
  } catch (exit) {
    caught = signalFor(entry, exit);
  } finally {
    popHandler(entry);
  }
  return handler(caught);
}

/** Like `unwind-protect`. Use it in place of `finally` when the cleanup can run Lisp. */
export function unwindProtect<Result>(body: () => Result, cleanup: () => void): Result {
  let result: Result;
  try {
    result = body();
  } catch (exit) {
    if (exit instanceof LispSignal || exit instanceof LispThrow) deferringQuit(cleanup);
    throw exit;
  }
  deferringQuit(cleanup);
  return result;
}
