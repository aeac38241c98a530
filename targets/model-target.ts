import { written } from "../model/editions/table";
import { Editor, type ModelEdition } from "../model/editor";
import { trace } from "../support/trace";
import { causeOf } from "../support/usage-error";
import { VERSION } from "../support/version";
import {
  CAPABILITIES,
  crashed,
  SHOW_EMPTY_BUFFER,
  timedOut,
  WAITS_FOR_INPUT,
  type Capability,
  type Execution,
  type Fault,
  type Outcome,
  type Program,
  type Target,
  type TargetSettings,
} from "./target";

/** Evaluates a form, with the time limit counted from `since`. */
type EvaluateForm = (form: string, since: number, lossless?: boolean) => Outcome | { fault: Fault };

export function startModel(
  edition: ModelEdition,
  seconds: number,
  needs: readonly Capability[] = [],
): EvaluateForm {
  let deadline = Infinity;
  const screen = (["gui", "terminal"] as const).find((kind) => needs.includes(kind));
  const editor = new Editor({ edition, screen, outOfTime: () => Date.now() > deadline });
  const faults = {
    "timed-out": timedOut(seconds),
    "waits-for-input": WAITS_FOR_INPUT,
    exited: crashed("the editor exited"),
  };
  editor.evaluate(SHOW_EMPTY_BUFFER);
  return (form, since, lossless) => {
    deadline = since + seconds * 1000;
    try {
      const result = editor.evaluate(form, lossless);
      return "halted" in result ? { fault: faults[result.halted] } : result;
    } catch (bug) {
      trace("%O", bug);
      return { fault: crashed(`a bug in the model: ${causeOf(bug)}`) };
    }
  };
}

export function runOnModel(program: Program, edition: ModelEdition, seconds: number): Execution {
  const evaluate = startModel(edition, seconds, program.needs);
  const started = Date.now();
  const outcomes: Outcome[] = [];
  for (const [index, form] of program.forms.entries()) {
    const result = evaluate(form, started, program.lossless);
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
    run: async (program) => runOnModel(program, edition, settings.timeoutSeconds),
    close: async () => {},
  };
}
