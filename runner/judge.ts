/** From what a target answered to a verdict. */
import { abbreviate, indent } from "../support/text";
import { describeOutcome, type Execution, type MissingName, type Outcome } from "../targets/target";
import type { CaseStep, Check, Expectation } from "./case";
import { isNil, isSameDatum, isSameSignal } from "../targets/printed-data";

export interface Failure {
  step: string;
  line: number;
  expected: string;
  actual: string;
  /** Lisp to paste into the implementation. */
  reproducer: string;
  missing?: MissingName;
}

export type Verdict =
  | { status: "passed" }
  | { status: "skipped"; reason: string }
  | { status: "failed" | "crashed" | "timed-out"; failure: Failure };

const LONGEST_ACTUAL = 4000;

function meets(expectation: Expectation, outcome: Outcome): boolean {
  if (expectation.kind === "signal") {
    return "signal" in outcome && isSameSignal(expectation.datum, outcome.signal);
  }
  if (!("value" in outcome)) return false;
  if (expectation.kind === "non-nil") return !isNil(outcome.value);
  return isSameDatum(expectation.datum, outcome.value);
}

/** The check that the outcome does not meet, or the step itself when it should not have signalled. */
export function unmet(step: CaseStep, outcome: Outcome): Check | CaseStep | undefined {
  if (step.checks.length === 0) return "signal" in outcome ? step : undefined;
  return step.checks.find((check) => !meets(check, outcome));
}

function describeExpected(culprit: Check | CaseStep): string {
  if (!("kind" in culprit)) return "no signal";
  if (culprit.kind === "non-nil") return "a value other than nil";
  return culprit.kind === "signal" ? `signal ${culprit.datum}` : culprit.datum;
}

function missingName(outcome: Outcome): MissingName | undefined {
  const match =
    "signal" in outcome && /^\(void-(function|variable) (\S{1,200})\)$/.exec(outcome.signal);
  return match ? { kind: match[1] as MissingName["kind"], name: match[2] } : undefined;
}

function reproducerOf(steps: readonly CaseStep[], expected: string): string {
  const forms = steps.map(({ form, checks }, index) =>
    index < steps.length - 1 && checks.some((check) => check.kind === "signal")
      ? `(condition-case nil ${form} ((error quit) nil))`
      : form,
  );
  const body = ['(switch-to-buffer (generate-new-buffer "scenario"))', ...forms]
    // Indenting a string's later lines would change the string.
    .map((form) => (form.includes('"') ? `  ${form}` : indent(form, "  ")));
  return `(progn\n${body.join("\n")})\n;; expected: ${expected.replace(/\n\s*/g, " ")}`;
}

/** The first step that goes wrong decides. */
export function judge(steps: readonly CaseStep[], { outcomes, fault }: Execution): Verdict {
  const failureAt = (index: number, culprit: Check | CaseStep, actual: string): Failure => ({
    step: culprit.text,
    line: culprit.line,
    expected: describeExpected(culprit),
    actual: abbreviate(actual, LONGEST_ACTUAL),
    reproducer: reproducerOf(steps.slice(0, index + 1), describeExpected(culprit)),
  });
  for (const [index, outcome] of outcomes.entries()) {
    const culprit = unmet(steps[index], outcome);
    if (!culprit) continue;
    const failure = failureAt(index, culprit, describeOutcome(outcome));
    return { status: "failed", failure: { ...failure, missing: missingName(outcome) } };
  }
  if (!fault && outcomes.length === steps.length) return { status: "passed" };
  const index = Math.min(outcomes.length, steps.length - 1);
  const { kind = "crashed", message = "the target left this step out" } = fault ?? {};
  const failure = failureAt(index, steps[index].checks[0] ?? steps[index], message);
  return {
    status: kind === "waits-for-input" ? "failed" : kind,
    failure: { ...failure, missing: fault?.missing },
  };
}
