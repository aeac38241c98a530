/**
 * Keeps a runaway program from taking the runner with it. A program first runs in the runner's own
 * thread, on a small allowance. One that outgrows it starts over in a helper process, where it can
 * be killed. The model has no effects and no chance in it, so starting over changes nothing.
 */
import type { ModelEdition } from "../../model/editor";
import { MEGABYTE } from "../../support/limits";
import { openModel, runOnModel } from "../model-target";
import type { Execution, Program, Target, TargetSettings } from "../target";
import type { ModelHelpers } from "./helper";

/** This is also how long Ctrl-C may have to wait. */
const SECONDS_IN_THREAD = 1;
const BYTES_IN_THREAD = 256 * MEGABYTE;

export function openGuardedModel(edition: ModelEdition, settings: TargetSettings): Target {
  let helpers: Promise<ModelHelpers> | undefined;
  const run = async (program: Program): Promise<Execution> => {
    const seconds = Math.min(settings.timeoutSeconds, SECONDS_IN_THREAD);
    const execution = runOnModel(program, edition, seconds, BYTES_IN_THREAD);
    const hadItsTime = seconds === settings.timeoutSeconds && execution.fault?.kind === "timed-out";
    if (!execution.outgrown || hadItsTime) return execution;
    helpers ??= import("./helper").then(({ ModelHelpers }) => new ModelHelpers(edition, settings));
    return (await helpers).run(program);
  };
  return { ...openModel(edition, settings), run, close: async () => (await helpers)?.close() };
}
