/** One generated program, run and judged. */
import { setImmediate } from "node:timers/promises";
import { nearestEdition } from "../model/editions/table";
import { NAMES_OF_30 } from "../model/lisp/names/name-list";
import { runOnModel } from "../targets/model-target";
import {
  describeOutcome,
  type Execution,
  type Fault,
  type MissingName,
  type Outcome,
  type Program,
  type Target,
} from "../targets/target";
import type { Area, Forms } from "./area";
import { partsOf } from "./left-out";
import { isSameOutcome, textOf } from "./sameness";

interface Halt {
  fault: string;
  kind?: Fault["kind"];
  missing?: MissingName;
}

const haltOf = ({ fault }: Execution): Halt => ({
  fault: fault?.message ?? "",
  kind: fault?.kind,
  missing: fault?.missing,
});

/** Where a program went wrong: at its last form. */
export interface Divergence {
  forms: Forms;
  /** What each form should give. */
  expected: Outcome[];
  actual: Outcome | Halt;
}

export interface Trial {
  execution: Execution;
  divergence?: Divergence;
  /** True when the model would not answer some form, which ended the comparison. */
  refused?: boolean;
}

export type Judge = (forms: Forms, isolated: boolean) => Promise<Trial>;

const MODEL_SECONDS = 10;

/** Forms whose value the manual leaves open. */
const VALUE_IS_OPEN = /^\((?:add-hook|remove-hook|require|def(?:un|macro|ine-\w+-mode))\s/;

const OBJECTS = "(list (current-buffer) (point-marker))";

type Agrees = (form: string, expected: Outcome, actual: Outcome) => boolean;

const isRefusal = (outcome: Outcome): boolean =>
  "signal" in outcome && outcome.signal.startsWith("(model-unsupported ");

function compare(forms: Forms, model: Execution, execution: Execution, agrees: Agrees): Trial {
  for (const [index, expected] of model.outcomes.entries()) {
    if (isRefusal(expected)) return { execution, refused: true };
    const actual = execution.outcomes.at(index) ?? haltOf(execution);
    if (!("fault" in actual) && agrees(forms[index], expected, actual)) continue;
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
  const actual = execution.outcomes.at(length) ?? haltOf(execution);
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

const onModel = (target: Target, program: Program): Execution =>
  runOnModel(program, nearestEdition(target.info.edition), MODEL_SECONDS);

async function printsLikeModel(target: Target): Promise<boolean> {
  const program = { forms: [OBJECTS], shareable: true };
  const [theirs] = (await target.run(program)).outcomes;
  return theirs !== undefined && textOf(theirs) === textOf(onModel(target, program).outcomes[0]);
}

/** The functions and variables of Emacs that the target missed while it ran the program. */
export function namesMissed({ outcomes, fault }: Execution): string[] {
  const voids = [
    ...outcomes
      .map(textOf)
      .join()
      .matchAll(/\(void-(function|variable) ([^\s()]+)\)/g),
  ];
  const missed = voids.map(([, kind, name]) => ({ kind, name })).concat(fault?.missing ?? []);
  return missed
    .filter(({ kind, name }) => NAMES_OF_30.facts(name)?.[kind as MissingName["kind"]])
    .map(({ name }) => name);
}

/** The target must answer each form as the model does, in the target's edition. */
export async function againstModel(target: Target, { needs, setup = [] }: Area): Promise<Judge> {
  const printsAlike = await printsLikeModel(target);
  const setupParts = new Set(setup.flatMap((form) => partsOf(form) ?? [form]));
  // Some of its forms may have been left out.
  const isOfSetup = (form: string): boolean =>
    (partsOf(form) ?? [form]).every((part) => setupParts.has(part));
  const agrees: Agrees = (form, expected, actual) =>
    "value" in expected && (isOfSetup(form) || VALUE_IS_OPEN.test(form))
      ? "value" in actual
      : isSameOutcome(expected, actual, printsAlike);
  return async (forms, isolated) => {
    const pending = target.run({ forms, needs, shareable: true, isolated });
    // Lets the request go out, so that the target works while the model does.
    await setImmediate();
    const model = onModel(target, { forms, needs });
    return compare(forms, model, await pending, agrees);
  };
}

/** The last form must return t. */
export function asInvariant(target: Target, { needs }: Area): Judge {
  return async (forms, isolated) => {
    const execution = await target.run({ forms, needs, shareable: true, isolated });
    const { outcomes, fault } = execution;
    const index = Math.min(outcomes.length, forms.length - 1);
    const actual = fault ? haltOf(execution) : outcomes[index];
    if (!("fault" in actual) && isRefusal(actual)) return { execution, refused: true };
    if (!("fault" in actual) && describeOutcome(actual) === "t") return { execution };
    const rest = forms.slice(index).map(() => ({ value: "t" }));
    return {
      execution,
      divergence: { forms, expected: [...outcomes.slice(0, index), ...rest], actual },
    };
  };
}
