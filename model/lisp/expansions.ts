/**
 * (elisp) Repeated Expansion. The interpreter expands a macro call each time it meets it. The model
 * reuses an expansion where Lisp cannot tell: the macro is built in, it did not look at the editor,
 * and the conses that it took apart are unchanged.
 */
import type { Primitive } from "./callables";
import { sessionConsultations, sessionState } from "./session";
import { Cons, type Value } from "./values";

interface Expansion {
  expander: Value;
  result: Value;
  inspected: { cell: Cons; car: Value; cdr: Value }[];
}

/** Null for a call met once: most are never met again. */
const expansions = sessionState(() => new WeakMap<Cons, Expansion | null>());

function consesIn(root: Value, excluded?: Set<Cons>): Set<Cons> {
  const found = new Set<Cons>();
  const visit = (part: Value): unknown =>
    part instanceof Cons && !excluded?.has(part) && found.add(part);
  visit(root);
  for (const cell of found) [cell.car, cell.cdr].forEach(visit);
  return found;
}

function isCurrent({ inspected }: Expansion): boolean {
  for (const { cell, car, cdr } of inspected)
    if (cell.car !== car || cell.cdr !== cdr) return false;
  return true;
}

export function knownExpansion(call: Cons, expander: Value): Value | undefined {
  const known = expansions().get(call);
  return known?.expander === expander && isCurrent(known) ? known.result : undefined;
}

/** Expands a call of a built-in macro, and keeps the result if it will hold. */
export function expandAndKeep(call: Cons, expander: Primitive, operands: Value[]): Value {
  const known = expansions();
  const before = sessionConsultations();
  const result = expander.invoke(operands);
  if (sessionConsultations() !== before) return result;
  if (known.has(call)) {
    const cells = [...consesIn(call, consesIn(result))];
    const inspected = cells.map((cell) => ({ cell, car: cell.car, cdr: cell.cdr }));
    known.set(call, { expander, result, inspected });
  } else known.set(call, null);
  return result;
}
