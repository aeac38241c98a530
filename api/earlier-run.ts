/** What a run takes over from an earlier report, when it resumes it or repeats its failures. */
import { isFailure, labelOf, type Report, type Run, type ScenarioResult } from "../reports/report";
import { programText, type Case } from "../runner/case";
import { count } from "../support/text";
import { UsageError } from "../support/usage-error";

export interface EarlierOptions {
  /** A report whose results stand, so that only the scenarios that it lacks run. */
  resume?: Report;
  /** A report whose failures run again. Its other results are kept, and the run is partial. */
  onlyFailed?: Report;
}

export interface Inheritance {
  /** By the index of the case. Each stands until the case has run again. */
  results: ScenarioResult[];
  durations: number[];
  toRun: number[];
  seconds: number;
  partial: string[];
}

const KEPT = /^only earlier failures ran/;

const wordsOf = (steps: ScenarioResult["steps"] = []): string =>
  JSON.stringify(steps.map(({ text, docString, table }) => [text, docString, table]));

/** A result says nothing of a scenario that has been edited since. */
const isResultOf = (result: ScenarioResult, scenario: Case): boolean =>
  result.program === programText(scenario) &&
  result.tags.join() === scenario.tags.join() &&
  wordsOf(result.steps) === wordsOf(scenario.written);

/** The earlier run of each target. Targets of one name take that name's runs in turn. */
export function earlierRuns(
  targets: readonly Pick<Run, "target" | "prelude">[],
  { resume, onlyFailed }: EarlierOptions,
): (Run | undefined)[] {
  if (resume && onlyFailed) throw new UsageError("give either --resume or --only-failed");
  const waiting = [...((resume ?? onlyFailed)?.runs ?? [])];
  const runs = targets.map(({ target, prelude }) => {
    const at = waiting.findIndex((run) => run.target.name === target.name);
    const [run] = at < 0 ? [] : waiting.splice(at, 1);
    if (onlyFailed && !run) throw new UsageError(`the earlier report has no run of ${target.name}`);
    if (!run || !resume) return run;
    const { version, edition } = run.target;
    if (version !== target.version || edition !== target.edition) {
      throw new UsageError(
        `cannot resume: the earlier run was of ${labelOf(run)} in edition ${edition}, and this is ${target.version} in edition ${target.edition}`,
      );
    }
    if (run.prelude === prelude) return run;
    throw new UsageError("cannot resume: the earlier run loaded other Lisp before each scenario");
  });
  if (resume && waiting.length > 0) {
    throw new UsageError(
      `cannot resume: that would drop the earlier run of ${labelOf(waiting[0])}; give the same targets`,
    );
  }
  return runs;
}

function refuseToDrop(earlier: readonly ScenarioResult[], cases: readonly Case[]): void {
  const files = new Set<string | undefined>(cases.map(({ file }) => file));
  const dropped = earlier.find(({ file }) => !files.has(file));
  if (!dropped) return;
  throw new UsageError(
    `cannot resume: that would drop the earlier results of ${dropped.file ?? dropped.id}; give the same paths and filters`,
  );
}

export function inherit(
  cases: readonly Case[],
  earlier: Run | undefined,
  options: EarlierOptions,
): Inheritance {
  const inherited: Inheritance = { results: [], durations: [], toRun: [], seconds: 0, partial: [] };
  const { scenarios = [], milliseconds = [], partial = [], seconds = 0 } = earlier ?? {};
  const places = new Map(scenarios.map(({ id }, at) => [id, at]));
  for (const [index, scenario] of cases.entries()) {
    const at = places.get(scenario.id) ?? -1;
    const result: ScenarioResult | undefined = scenarios[at];
    const stands = result !== undefined && isResultOf(result, scenario);
    if (stands) [inherited.results[index], inherited.durations[index]] = [result, milliseconds[at]];
    const isDue = options.onlyFailed ? result && (!stands || isFailure(result)) : !stands;
    if (isDue) inherited.toRun.push(index);
  }
  if (!options.onlyFailed) {
    refuseToDrop(scenarios, cases);
    return { ...inherited, seconds, partial: partial.filter((reason) => KEPT.test(reason)) };
  }
  const kept = inherited.results.filter((result) => !isFailure(result)).length;
  const reasons = partial.filter((reason) => !KEPT.test(reason));
  reasons.push(`only earlier failures ran, and ${count(kept, "other result")} stayed as before`);
  return { ...inherited, partial: reasons };
}
