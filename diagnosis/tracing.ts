/**
 * Asks the target which call it was in when it stopped, by running the scenario again with a mark
 * around each. That takes only `let` and `setq`, or `princ` where the process does not survive.
 */
import { textOf, type Tree } from "../manual/lisp-tree";
import { errorName } from "../support/lisp-data";
import type { Execution } from "../targets/target";
import { isEmacsFunction, rewriteCalls, type Call } from "./walker";

export type Evaluate = (forms: string[]) => Promise<Execution>;

type Mark = (index: number, form: string) => string;

const inVariable: Mark = (index, form) =>
  `(let ((conformance--outer conformance--at)) (setq conformance--at ${index}) (let ((conformance--value ${form})) (setq conformance--at conformance--outer) conformance--value))`;

const inOutput: Mark = (index, form) =>
  `(progn (princ "{${index}{") (let ((conformance--value ${form})) (princ "}${index}}") conformance--value))`;

function marked(forms: readonly Tree[], mark: Mark): { calls: Call[]; texts: string[] } {
  const calls: Call[] = [];
  const trees = rewriteCalls(forms, (call, inside) =>
    isEmacsFunction(call.name) ? mark(calls.push(call) - 1, textOf(inside)) : inside,
  );
  return { calls, texts: trees.map((tree) => `(progn ${textOf(tree)} nil)`) };
}

/** The call in which the last form signals. Undefined when the marks changed what happens. */
export async function callThatSignals(
  forms: readonly Tree[],
  signal: string,
  evaluate: Evaluate,
): Promise<Call | undefined> {
  const { calls, texts } = marked(forms, inVariable);
  const reset = "(setq conformance--at nil)";
  const { outcomes } = await evaluate([reset, ...texts.toSpliced(-1, 0, reset), "conformance--at"]);
  const [last, place] = outcomes.slice(texts.length + 1);
  if (!place || !("value" in place) || !("signal" in last)) return undefined;
  return errorName(last.signal) === errorName(signal) ? calls[Number(place.value)] : undefined;
}

/** The call in which the last form ends the process, as far as its last output tells. */
export async function callThatCrashes(
  forms: readonly Tree[],
  evaluate: Evaluate,
): Promise<Call | undefined> {
  const { calls, texts } = marked(forms, inOutput);
  const { outcomes, fault } = await evaluate(texts);
  if (fault?.kind !== "crashed" || outcomes.length !== texts.length - 1) return undefined;
  const open: number[] = [];
  for (const [, entered, left] of fault.message.matchAll(/\{(\d+)\{|\}(\d+)\}/g)) {
    if (entered) open.push(Number(entered));
    else open.length = Math.max(0, open.lastIndexOf(Number(left)));
  }
  return calls[open.at(-1) ?? -1];
}
