/**
 * The only ways in which a chapter reaches one that stands above it in order.json: `above` where
 * Lisp has a name for what it needs, and an extension point where Lisp has none.
 */
import type { Definition } from "./catalog";
import { session } from "./session";
import { sym, type LispSymbol } from "./values";

/** A function or variable of a higher chapter, as in `call(above("message"), text)`. */
export const above = (name: string): LispSymbol => sym(name);

/** Call it for the listeners. A higher chapter lists `add(…)` among its definitions. */
export interface ExtensionPoint<Listener> {
  (): readonly Listener[];
  add(listener: Listener): Definition;
}

export function extensionPoint<Listener>(): ExtensionPoint<Listener> {
  const listenersIn = (policies: Map<object, unknown>): Listener[] =>
    (policies.get(listeners) as Listener[] | undefined) ?? [];
  const listeners = (): Listener[] => listenersIn(session().catalog.policies);
  const add = (listener: Listener): Definition => {
    return ({ policies }) => void policies.set(listeners, [...listenersIn(policies), listener]);
  };
  return Object.assign(listeners, { add });
}
