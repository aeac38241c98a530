/** `--load`: the user's Lisp travels with each scenario, so the target needs no access to the file. */
import { formsIn } from "../support/lisp-file";
import { progn } from "../support/lisp-text";
import { readText } from "../support/read-text";
import { UsageError } from "../support/usage-error";
import type { Target } from "../targets/target";
import type { CaseStep } from "./case";
import { judge } from "./judge";
import { formToSend } from "./run-case";

export const readPrelude = (paths: readonly string[]): CaseStep[] =>
  paths.map((path) => ({
    text: `--load ${path}`,
    line: 1,
    form: progn(formsIn(readText(path), path)),
    checks: [],
  }));

/** A file that does not load would fail every scenario for a reason that is none of theirs. */
export async function checkPrelude(prelude: readonly CaseStep[], target: Target): Promise<void> {
  if (prelude.length === 0) return;
  const verdict = judge(prelude, await target.run({ forms: prelude.map(formToSend) }));
  if (!("failure" in verdict)) return;
  const { step, actual } = verdict.failure;
  throw new UsageError(`${step} fails on ${target.info.name}: ${actual}`);
}

/** A target on which every program starts with the prelude, and never shares a process. */
export function withPrelude(prelude: readonly CaseStep[], target: Target): Target {
  if (prelude.length === 0) return target;
  return {
    info: target.info,
    async run(program) {
      const forms = [...prelude.map(formToSend), ...program.forms];
      const execution = await target.run({ ...program, forms, shareable: false });
      return { ...execution, outcomes: execution.outcomes.slice(prelude.length) };
    },
    close: () => target.close(),
  };
}
