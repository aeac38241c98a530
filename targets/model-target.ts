import { written } from "../model/editions/table";
import { Editor, type ModelEdition } from "../model/editor";
import { trace } from "../support/trace";
import { causeOf } from "../support/usage-error";
import { VERSION } from "../support/version";
import { Allowance } from "./model/allowance";
import {
  CAPABILITIES,
  crashed,
  SHOW_EMPTY_BUFFER,
  WAITS_FOR_INPUT,
  type Capability,
  type Execution,
  type Fault,
  type Outcome,
  type Program,
  type Target,
  type TargetSettings,
} from "./target";

type EvaluateForm = (
  form: string,
  allowance: Allowance,
  lossless?: boolean,
) => Outcome | { fault: Fault };

export function startModel(edition: ModelEdition, needs: readonly Capability[] = []): EvaluateForm {
  let current: Allowance | undefined;
  const screen = (["gui", "terminal"] as const).find((kind) => needs.includes(kind));
  const editor = new Editor({ edition, screen, outOfTime: () => current?.isUsedUp() ?? false });
  const faults = {
    "waits-for-input": WAITS_FOR_INPUT,
    exited: crashed("the editor exited"),
  };
  editor.evaluate(SHOW_EMPTY_BUFFER);
  return (form, allowance, lossless) => {
    current = allowance;
    try {
      const result = editor.evaluate(form, lossless);
      if (!("halted" in result)) return result;
      return {
        fault: result.halted === "timed-out" ? (allowance.fault as Fault) : faults[result.halted],
      };
    } catch (bug) {
      trace("%O", bug);
      return { fault: crashed(`a bug in the model: ${causeOf(bug)}`) };
    }
  };
}

/** Runs in this thread. `outgrown` tells that the program needs more time or memory. */
export function runOnModel(
  program: Program,
  edition: ModelEdition,
  seconds: number,
  bytes?: number,
): Execution & { outgrown?: true } {
  const evaluate = startModel(edition, program.needs);
  const allowance = new Allowance(seconds, bytes);
  const outcomes: Outcome[] = [];
  for (const [index, form] of program.forms.entries()) {
    const result = evaluate(form, allowance, program.lossless);
    if (allowance.fault) return { outcomes, fault: allowance.fault, outgrown: true };
    if ("fault" in result) return { outcomes, fault: result.fault };
    outcomes.push(result);
    if (program.isSettledBy?.(result, index)) break;
  }
  return { outcomes };
}

export function openModel(edition: ModelEdition, settings: TargetSettings): Target {
  return {
    info: {
      name: settings.name,
      version: VERSION,
      edition: written(edition),
      capabilities: [...CAPABILITIES],
    },
    stage: SHOW_EMPTY_BUFFER,
    explainsFailures: true,
    run: async (program) => runOnModel(program, edition, settings.timeoutSeconds),
    close: async () => {},
  };
}
