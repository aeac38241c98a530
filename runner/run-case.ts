import { trace } from "../support/trace";
import type { Outcome, Program, Target } from "../targets/target";
import type { Case, CaseStep } from "./case";
import { explain } from "./explain";
import { judge, unmet, type Verdict } from "./judge";
import { reasonToSkip } from "./tags";

export interface CaseOptions {
  isolate?: boolean;
  /** Runs a failed scenario of the user's again, for its backtrace and messages. */
  explains?: boolean;
  /** The user's own Lisp, which comes before the scenario's. */
  prelude?: readonly CaseStep[];
}

/** A value that nobody checks is not printed: it may be huge, or circular. */
export const formToSend = ({ form, checks }: CaseStep): string =>
  checks.length > 0 ? form : `(progn ${form} nil)`;

/** Only what CI has shown to be safe may share a process. */
export const isShareable = ({ bundled = false, tags }: Case): boolean =>
  bundled && !tags.includes("@own-process");

export async function runCase(
  scenario: Case,
  target: Target,
  options: CaseOptions = {},
): Promise<Verdict> {
  const reason = reasonToSkip(scenario, target.info);
  if (reason) return { status: "skipped", reason };
  const prelude = (options.prelude ?? []).map((step) => ({ ...step, line: scenario.line }));
  const steps = [...prelude, ...scenario.steps];
  const goesWrong = (outcome: Outcome, index: number): boolean =>
    unmet(steps[index], outcome) !== undefined;
  const program: Program = {
    forms: steps.map(formToSend),
    needs: scenario.needs,
    lossless: true,
    shareable: isShareable(scenario) && prelude.length === 0,
    isolated: options.isolate,
    isSettledBy: steps.at(-1)?.cleansUp ? undefined : goesWrong,
  };
  const execution = await target.run(program);
  const verdict = judge(steps, execution, target.stage);
  const culprit = execution.outcomes.findIndex(goesWrong);
  if (
    "failure" in verdict &&
    culprit >= 0 &&
    options.explains &&
    target.explainsFailures &&
    !scenario.bundled
  ) {
    Object.assign(verdict.failure, await explain(program, steps, culprit, target));
  }
  if (verdict.status === "passed" || !execution.shared) return verdict;
  // Only a fresh process can show that the failure is not an earlier scenario's doing.
  const confirmed = judge(steps, await target.run({ ...program, isolated: true }), target.stage);
  if (confirmed.status === "passed") trace("passes only alone: %s %O", scenario.id, verdict);
  return confirmed;
}
