/** From what a target answered to a verdict. */
import {
  errorName,
  isNonNil,
  isSameDatum,
  isSameSignal,
  matchesNothing,
  respelt,
} from "../support/lisp-data";
import { abbreviate } from "../support/text";
import type { Execution, MissingName, Outcome } from "../targets/target";
import { QUITS, STEP_FAILURE, type CaseStep, type Check, type Expectation } from "./case";
import { reproducerOf } from "./reproducer";

export interface Failure {
  step: string;
  line: number;
  expected: string;
  actual: string;
  /** Lisp to paste into the implementation. */
  reproducer: string;
  missing?: MissingName;
  /** It stopped before it came to what it is about. */
  blocked?: boolean;
  /** The calls that led to the signal, the innermost first. */
  backtrace?: string[];
  /** The last lines of *Messages*. */
  messages?: string[];
}

export type Verdict =
  | { status: "passed" }
  | { status: "skipped"; reason: string }
  | { status: "failed" | "crashed" | "timed-out"; failure: Failure };

const LONGEST_ACTUAL = 4000;

const STEP_FAILURE_SIGNAL = new RegExp(`^\\(error ${STEP_FAILURE} "(.*)"\\)$`);

/** Why the step could not do what it says. No check can expect that. */
export const stepFailure = (outcome: Outcome): string | undefined =>
  "signal" in outcome ? STEP_FAILURE_SIGNAL.exec(outcome.signal)?.[1] : undefined;

function meets(expectation: Expectation, outcome: Outcome): boolean {
  if ("value" in outcome) {
    if (expectation.kind !== "value")
      return expectation.kind === "non-nil" && isNonNil(outcome.value);
    return isSameDatum(expectation.datum, outcome.value, expectation.approximate);
  }
  if (stepFailure(outcome)) return false;
  if (expectation.kind === "signal") return isSameSignal(expectation.datum, outcome.signal);
  const name = errorName(outcome.signal);
  return expectation.kind === "error" && name !== undefined && !expectation.unless.includes(name);
}

/** The check that the outcome does not meet, or the step itself when it should not have signalled. */
export function unmet(step: CaseStep, outcome: Outcome): Check | CaseStep | undefined {
  if (step.checks.length === 0) return "signal" in outcome ? step : undefined;
  return step.checks.find((check) => !meets(check, outcome));
}

function describeExpected(culprit: Check | CaseStep): string {
  if (!("kind" in culprit)) return "no signal";
  if (culprit.kind === "non-nil") return "a value other than nil";
  if (culprit.kind === "error") return "an error";
  if (culprit.kind === "signal") return `signal ${culprit.datum}`;
  return culprit.approximate ? `about ${culprit.datum}` : culprit.datum;
}

/** Lossless text spells out quotations and labels what is shared, which a reader does not need. */
const forReading = (printed: string): string =>
  /#1=|\((?:quote|function) /.test(printed) ? respelt(printed) : printed;

function describeActual(culprit: Check | CaseStep, outcome: Outcome): string {
  const text =
    "value" in outcome ? forReading(outcome.value) : `signal ${forReading(outcome.signal)}`;
  if ("signal" in outcome && QUITS.includes(errorName(outcome.signal) ?? "")) {
    return `${text}: the form was quit`;
  }
  if ("datum" in culprit && matchesNothing(culprit.datum)) {
    return `${text} (no uninterned symbol or hash table is equal to one that is written down)`;
  }
  return stepFailure(outcome) ?? text;
}

function missingName(outcome: Outcome): MissingName | undefined {
  const match =
    "signal" in outcome && /^\(void-(function|variable) (\S{1,200})\)$/.exec(outcome.signal);
  return match ? { kind: match[1] as MissingName["kind"], name: match[2] } : undefined;
}

/** The first step that goes wrong decides. */
export function judge(
  steps: readonly CaseStep[],
  { outcomes, fault }: Execution,
  stage?: string,
): Verdict {
  const failureAt = (index: number, culprit: Check | CaseStep, actual: string): Failure => ({
    step: culprit.text,
    line: culprit.line,
    expected: describeExpected(culprit),
    actual: abbreviate(actual, LONGEST_ACTUAL),
    reproducer: reproducerOf(steps.slice(0, index + 1), describeExpected(culprit), stage),
    blocked: steps[index].setup,
  });
  for (const [index, outcome] of outcomes.entries()) {
    const culprit = unmet(steps[index], outcome);
    if (!culprit) continue;
    const failure = failureAt(index, culprit, describeActual(culprit, outcome));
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
