/** One generated program, run and judged. */
import { setImmediate } from "node:timers/promises";
import { nearestEdition } from "../model/editions/table";
import { runOnModel } from "../targets/model-target";
import { plainSpelling } from "../support/lisp-data";
import { describeOutcome, type Execution, type Outcome, type Target } from "../targets/target";
import type { Area, Forms } from "./area";

/** Where a program went wrong: at its last form. */
export interface Divergence {
  forms: Forms;
  /** What each form should give. */
  expected: Outcome[];
  actual: Outcome | { fault: string };
}

export interface Trial {
  execution: Execution;
  divergence?: Divergence;
  /** True when the model would not answer some form, which ended the comparison. */
  refused?: boolean;
}

export type Judge = (forms: Forms, isolated: boolean) => Promise<Trial>;

const MODEL_SECONDS = 10;

/** Windows are numbered, and frames have addresses, in ways that no program controls. */
const ACCIDENTS_OF_PRINTING = /(?<=#<window )\d+|(?<=#<frame )[^>]*/g;

const canonical = (printed: string): string =>
  plainSpelling(printed) ?? printed.replace(ACCIDENTS_OF_PRINTING, "");

export const textOf = (outcome: Outcome): string =>
  "value" in outcome ? outcome.value : outcome.signal;

const isSame = (a: Outcome, b: Outcome): boolean =>
  "value" in a === "value" in b &&
  (textOf(a) === textOf(b) || canonical(textOf(a)) === canonical(textOf(b)));

const isRefusal = (outcome: Outcome): boolean =>
  "signal" in outcome && outcome.signal.startsWith("(model-unsupported ");

function compare(forms: Forms, model: Execution, execution: Execution): Trial {
  for (const [index, expected] of model.outcomes.entries()) {
    if (isRefusal(expected)) return { execution, refused: true };
    const actual = execution.outcomes.at(index) ?? { fault: execution.fault?.message ?? "" };
    if (!("fault" in actual) && isSame(expected, actual)) continue;
    const end = index + 1;
    const divergence = {
      forms: forms.slice(0, end),
      expected: model.outcomes.slice(0, end),
      actual,
    };
    return { execution, divergence };
  }
  const { length } = model.outcomes;
  const sameEnd =
    execution.outcomes.length === length && execution.fault?.kind === model.fault?.kind;
  if (sameEnd || (!execution.fault && !model.fault)) return { execution };
  // One side halted where the other did not.
  const last = Math.min(length, forms.length - 1);
  const actual = execution.outcomes.at(length) ?? { fault: execution.fault?.message ?? "" };
  const halted = model.fault ? [{ signal: `(model-halted ${model.fault.kind})` }] : [];
  return {
    execution,
    divergence: {
      forms: forms.slice(0, last + 1),
      expected: [...model.outcomes, ...halted],
      actual,
    },
  };
}

/** The target must answer each form as the model does, in the target's edition. */
export function againstModel(target: Target, { needs }: Area): Judge {
  const modelEdition = nearestEdition(target.info.edition);
  return async (forms, isolated) => {
    const pending = target.run({ forms, needs, shareable: true, isolated });
    // Lets the request go out, so that the target works while the model does.
    await setImmediate();
    const model = runOnModel({ forms, needs }, modelEdition, MODEL_SECONDS);
    return compare(forms, model, await pending);
  };
}

/** The last form must return t. */
export function asInvariant(target: Target, { needs }: Area): Judge {
  return async (forms, isolated) => {
    const execution = await target.run({ forms, needs, shareable: true, isolated });
    const { outcomes, fault } = execution;
    const index = Math.min(outcomes.length, forms.length - 1);
    const actual = fault ? { fault: fault.message } : outcomes[index];
    if (!("fault" in actual) && isRefusal(actual)) return { execution, refused: true };
    if (!("fault" in actual) && describeOutcome(actual) === "t") return { execution };
    const rest = forms.slice(index).map(() => ({ value: "t" }));
    return {
      execution,
      divergence: { forms, expected: [...outcomes.slice(0, index), ...rest], actual },
    };
  };
}
