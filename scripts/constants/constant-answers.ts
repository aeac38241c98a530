/** The Rules that a target could hold by giving one answer to every form. */
import { RELEASES } from "../../model/editions/table";
import { groupBy } from "../../reports/scores";
import type { Case, Check } from "../../runner/case";
import { unmet } from "../../runner/judge";
import { reasonToSkip } from "../../runner/tags";
import { CAPABILITIES, type Outcome, type TargetInfo } from "../../targets/target";

export interface WeakRule {
  /** The Rule's first scenario. */
  scenario: Case;
  answer: Outcome;
  /** Set when the scenario that would tell is one that such a target skips. */
  only?: string;
}

/** From the target that skips least to those that skip most. */
const TARGETS: TargetInfo[] = [[...CAPABILITIES], []].flatMap((capabilities) =>
  RELEASES.map(Number)
    .reverse()
    .map((edition) => ({
      name: `edition ${edition}${capabilities.length > 0 ? "" : " with no capabilities"}`,
      version: "",
      edition,
      capabilities,
    })),
);

function answerTo(check: Check): Outcome {
  if (check.kind === "value") return { value: check.datum };
  if (check.kind === "non-nil") return { value: "t" };
  if (check.kind === "error") return { signal: '(error "")' };
  return { signal: check.datum.startsWith("(") ? check.datum : `(${check.datum})` };
}

/** An answer that meets every check is as exact as the most exact of them, so only theirs are tried. */
function constantAnswer(cases: readonly Case[]): Outcome | undefined {
  const steps = cases.flatMap((scenario) => scenario.steps);
  return steps
    .flatMap((step) => step.checks.map(answerTo))
    .find((answer) => steps.every((step) => !unmet(step, answer)));
}

function weaknessOf(cases: readonly Case[]): WeakRule[] {
  const tried = new Set<string>();
  for (const target of TARGETS) {
    const running = cases.filter((scenario) => !reasonToSkip(scenario, target));
    const key = running.map(({ id }) => id).join();
    if (tried.has(key)) continue;
    tried.add(key);
    const answer = constantAnswer(running);
    const only = running.length < cases.length ? target.name : undefined;
    if (answer) return [{ scenario: running[0], answer, only }];
  }
  return [];
}

export const rulesHeldByConstant = (cases: readonly Case[]): WeakRule[] =>
  [...groupBy(cases, ({ file, rule }) => `${file}\n${rule}`).values()].flatMap(weaknessOf);
