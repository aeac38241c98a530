/**
 * The only ways in which a chapter reaches one that stands above it in order.json: `above` where
 * Lisp has a name for what it needs, and an extension point where Lisp has none.
 */
import type { Definition } from "./catalog";
import { sym, type LispSymbol } from "./values";
import { policy } from "./session";

/** A function or variable of a higher chapter, as in `call(above("message"), text)`. */
export const above = (name: string): LispSymbol => sym(name);

/** Call it for the listeners. A higher chapter lists `add(…)` among its definitions. */
export interface ExtensionPoint<Listener> {
  (): readonly Listener[];
  add(listener: Listener): Definition;
}

export function extensionPoint<Listener>(): ExtensionPoint<Listener> {
  const listeners = policy<readonly Listener[]>([]);
  const add =
    (listener: Listener): Definition =>
    (catalog) => {
      const earlier = (catalog.policies.get(listeners) ?? []) as Listener[];
      listeners.set([...earlier, listener])(catalog);
    };
  return Object.assign(listeners, { add });
}
