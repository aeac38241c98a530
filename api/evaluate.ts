import {
  CURRENT_EDITION,
  isModelEdition,
  MODEL_EDITIONS,
  written,
  type ModelEdition,
  type Written,
} from "../model/editions/table";
import { formsIn } from "../support/lisp-file";
import { progn } from "../support/lisp-text";
import { UsageError } from "../support/usage-error";
import { Allowance } from "../targets/model/allowance";
import { startModel } from "../targets/model-target";
import { DEFAULT_TIMEOUT_SECONDS, type Fault, type Outcome } from "../targets/target";

export interface EditorOptions {
  edition?: Written<ModelEdition>;
  /** For each call of `evaluate`. */
  timeoutSeconds?: number;
  /** Prints as a target should, so that an uninterned symbol or a circular list shows as one. */
  lossless?: boolean;
}

/** An evaluation ended with neither a value nor a signal. */
export class Halted extends Error {
  override name = "Halted";
  readonly kind: Fault["kind"];

  constructor(fault: Fault) {
    super(fault.message);
    this.kind = fault.kind;
  }
}

export interface ModelEditor {
  /** Several forms are one `progn`. Throws `Halted` when time or memory runs out, or on an endless wait. */
  evaluate(source: string): Outcome;
}

/** A fresh editor of the model, which keeps its state from call to call. */
export function createEditor(options: EditorOptions = {}): ModelEditor {
  const { edition = CURRENT_EDITION, timeoutSeconds = DEFAULT_TIMEOUT_SECONDS } = options;
  const name = `${edition}`;
  if (!isModelEdition(name)) {
    const known = MODEL_EDITIONS.map((each) => JSON.stringify(written(each)));
    throw new UsageError(
      `the model has no edition ${name}; give ${known.slice(0, -1).join(", ")} or ${known.at(-1)}`,
    );
  }
  const evaluateForm = startModel(name);
  return {
    evaluate(source) {
      const result = evaluateForm(
        progn(formsIn(source, "source")),
        new Allowance(timeoutSeconds),
        options.lossless,
      );
      if ("fault" in result) throw new Halted(result.fault);
      return result;
    },
  };
}

/** Evaluates Lisp in an editor of its own. */
export const evaluate = (source: string, options?: EditorOptions): Outcome =>
  createEditor(options).evaluate(source);
