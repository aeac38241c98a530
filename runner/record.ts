/** Fills in the expected values that a feature file leaves open. */
import { openText } from "../support/read-text";
import { writeFile } from "../support/write-file";
import { errorName, isSameDatum, respelt } from "../support/lisp-data";
import { symbol } from "../support/lisp-data/datum";
import { spell } from "../support/lisp-data/spell";
import { describeOutcome, type Outcome, type Target } from "../targets/target";
import { type Case, type CaseStep, type Check } from "./case";
import { Blanks } from "./features/blanks";
import { featureFileAt } from "./features/find";
import { judge, stepFailure } from "./judge";
import { loadOpenCases } from "./load-cases";
import { formToSend } from "./run-case";
import { reasonToSkip } from "./tags";
import { ScenarioError } from "./translate";

export interface Recording {
  filled: number;
  /** Why each of the others is still open. */
  problems: string[];
}

/** The check as it would stand if this outcome were right, or why it cannot be written so. */
function answerTo(check: Check, outcome: Outcome): { datum: string } | { problem: string } {
  const printed = "value" in outcome ? outcome.value : outcome.signal;
  const name = "signal" in outcome ? errorName(printed) : undefined;
  const problem = stepFailure(outcome);
  if (problem) return { problem };
  if ("signal" in outcome !== (check.kind === "signal") || name === "model-unsupported") {
    return { problem: `the target gave ${describeOutcome(outcome)}` };
  }
  const datum = respelt(printed);
  if (isSameDatum(datum, printed)) return { datum };
  if (name !== undefined) return { datum: spell(symbol(name)) };
  return { problem: `${datum} is not data that can be read back` };
}

async function answersOf(
  scenario: Case,
  target: Target,
  prelude: readonly CaseStep[],
  blanks: Blanks,
): Promise<Map<Check, string>> {
  const reason = reasonToSkip(scenario, target.info);
  if (reason) throw new ScenarioError(`the scenario is skipped: ${reason}`, scenario.line);
  const steps = [...prelude, ...scenario.steps];
  const { needs } = scenario;
  // What is written down will be trusted, so no earlier scenario may have a say in it.
  const execution = await target.run({
    forms: steps.map(formToSend),
    needs,
    lossless: true,
    isolated: true,
  });
  const answers = new Map<Check, string>();
  const close = (check: Check, outcome?: Outcome): Check => {
    const answer = blanks.isOpen(scenario, check) && outcome && answerTo(check, outcome);
    if (!answer) return check;
    if ("problem" in answer) throw new ScenarioError(answer.problem, check.line);
    answers.set(check, answer.datum);
    return { ...check, ...answer };
  };
  const closed = steps.map((step, index) => ({
    ...step,
    checks: step.checks.map((check) => close(check, execution.outcomes.at(index))),
  }));
  const verdict = judge(closed, execution);
  if (!("failure" in verdict)) return answers;
  const { expected, actual, line } = verdict.failure;
  throw new ScenarioError(`this step fails: expected ${expected}, got ${actual}`, line);
}

export async function recordFeature(
  path: string,
  target: Target,
  prelude: CaseStep[],
  ecukes?: boolean,
): Promise<Recording> {
  const file = openText(path);
  const blanks = new Blanks(file.raw);
  const problems = new Set<string>();
  const settings = { paths: [path], targets: [target], ecukes };
  for (const scenario of (await loadOpenCases(settings, [featureFileAt(path)], prelude)).cases) {
    const open = scenario.steps
      .flatMap((step) => step.checks)
      .filter((check) => blanks.isOpen(scenario, check));
    if (open.length === 0) continue;
    try {
      const answers = await answersOf(scenario, target, prelude, blanks);
      for (const check of open) blanks.fill(scenario, check, answers.get(check) as string);
    } catch (problem) {
      if (!(problem instanceof ScenarioError)) throw problem;
      problems.add(`${path}:${problem.line}: left open: ${problem.message}`);
      for (const check of open) blanks.leaveOpen(scenario, check);
    }
  }
  const { text, filled } = blanks.result();
  if (filled > 0) writeFile(path, file.encode(text));
  return { filled, problems: [...problems] };
}
