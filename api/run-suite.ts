import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { runCoverage } from "../manual/run-coverage";
import {
  isFailure,
  REPORT_FORMAT,
  shardLabel,
  type Report,
  type Run,
  type ScenarioResult,
} from "../reports/report";
import { programText, type Case } from "../runner/case";
import type { Verdict } from "../runner/judge";
import { loadCases, type Selection, type Suite } from "../runner/load-cases";
import { checkPrelude, readPrelude } from "../runner/prelude";
import { runCase, type CaseOptions } from "../runner/run-case";
import { bundledMoves } from "../support/moves";
import { VERSION } from "../support/version";
import { withTargets, type OpenOptions } from "../targets";
import type { Target } from "../targets/target";

export interface RunOptions extends Selection, OpenOptions {
  /** Presets, target files, or targets of your own. The default is the model. */
  targets?: readonly (string | Target)[];
  /** Lisp files to evaluate before each scenario. */
  load?: readonly string[];
  /** Gives each scenario a process of its own. */
  isolate?: boolean;
  /** How many scenarios run at once. */
  jobs?: number;
  /** Stops a target's run at its first failure that is not a known one. */
  failFast?: boolean;
  /** The ids of the scenarios that are known to fail. */
  knownFailures?: ReadonlySet<string>;
  /** Stops the run, which then gives a partial report. */
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
}

export interface Progress {
  target: string;
  done: number;
  failed: number;
  total: number;
}

/** The model never waits, so the loop must pause for signals and progress to get a turn. */
const MILLISECONDS_BETWEEN_PAUSES = 50;

function resultOf(scenario: Case, verdict: Verdict, known?: ReadonlySet<string>): ScenarioResult {
  const { needs: _needs, bundled: _bundled, steps: _steps, written, ...heading } = scenario;
  const listed = known?.has(scenario.id) ? { known: true } : {};
  return { ...heading, steps: written, program: programText(scenario), ...verdict, ...listed };
}

function filtersOf({ paths = [], tags, name }: Selection): string[] {
  return [
    ...(paths.length > 0 ? [`only ${paths.join(", ")}`] : []),
    ...(tags ? [`only the tags ${tags}`] : []),
    ...(name ? [`only names with "${name}"`] : []),
  ];
}

async function runOnTarget(
  cases: readonly Case[],
  target: Target,
  options: RunOptions & CaseOptions,
): Promise<Run> {
  const { signal, shard } = options;
  const started = new Date();
  const results: ScenarioResult[] = [];
  const progress = { target: target.info.name, done: 0, failed: 0, total: cases.length };
  let [next, lastPause, stopped] = [0, Date.now(), false];
  const work = async (): Promise<void> => {
    while (next < cases.length && !stopped && !signal?.aborted) {
      const index = next++;
      const verdict = await runCase(cases[index], target, options);
      if (signal?.aborted) return;
      const result = (results[index] = resultOf(cases[index], verdict, options.knownFailures));
      progress.done++;
      if (isFailure(result)) progress.failed++;
      if (options.failFast && isFailure(result) && !result.known) stopped = true;
      options.onProgress?.(progress);
      if (Date.now() - lastPause > MILLISECONDS_BETWEEN_PAUSES)
        lastPause = await setImmediate(Date.now());
    }
  };
  const processBound =
    options.isolate || target.startsProcessPerProgram || target.runsInOtherProcesses;
  const jobs = options.jobs ?? (processBound ? availableParallelism() : 1);
  const interrupted = new Promise((resolve) =>
    signal?.addEventListener("abort", resolve, { once: true }),
  );
  await Promise.race([Promise.all(Array.from({ length: jobs }, work)), interrupted]);

  const partial = filtersOf(options);
  if (shard && shard.total > 1) partial.push(shardLabel(shard));
  if (progress.done < cases.length) {
    const cause = signal?.aborted ? "interrupted" : "stopped at the first failure";
    partial.push(`${cause} after ${progress.done} of ${cases.length} scenarios`);
  }
  return {
    target: target.info,
    partial: partial.length > 0 ? partial : undefined,
    shard,
    startedAt: started.toISOString(),
    seconds: (Date.now() - started.getTime()) / 1000,
    coverage: runCoverage(cases.filter((_, index) => results[index])),
    scenarios: results.flat(),
  };
}

export async function runCases(suite: Suite, given: RunOptions): Promise<Report> {
  const { cases, knownIds, digest } = suite;
  const successorsOf = (id: string): string[] =>
    bundledMoves().successors(id, (each) => knownIds.has(each));
  const options = {
    ...given,
    knownFailures: new Set([...(given.knownFailures ?? [])].flatMap(successorsOf)),
  };
  const prelude = readPrelude(options.load ?? []);
  const runs = await withTargets(options.targets ?? ["model"], options, async (targets) => {
    for (const target of targets) await checkPrelude(prelude, target);
    const finished: Run[] = [];
    for (const target of targets)
      finished.push(await runOnTarget(cases, target, { ...options, prelude }));
    return finished;
  });
  return {
    format: REPORT_FORMAT,
    suiteVersion: VERSION,
    runs: runs.map((run) => ({ ...run, suite: digest })),
  };
}

/** Runs feature files on targets, and returns what report.json would hold. */
export async function runSuite(options: RunOptions = {}): Promise<Report> {
  return runCases(await loadCases(options), options);
}
