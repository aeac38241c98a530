import { createHash } from "node:crypto";
import { SuiteCoverage } from "../manual/run-coverage";
import { comparisonsOf } from "../reports/merge";
import { REPORT_FORMAT, shardLabel, type Report } from "../reports/report";
import type { CaseStep } from "../runner/case";
import { loadCases, type Selection, type Suite } from "../runner/load-cases";
import { inOneProcess } from "../runner/own-steps/one-process";
import { checkPrelude, type Loading } from "../runner/prelude";
import { withDefaults } from "../runner/project/settings";
import type { CaseOptions } from "../runner/run-case";
import { bundledMoves } from "../support/moves";
import { UsageError } from "../support/usage-error";
import { VERSION } from "../support/version";
import { withTargets, type OpenOptions, type WantedTarget } from "../targets";
import type { Target } from "../targets/target";
import { earlierRuns, inherit, type EarlierOptions } from "./earlier-run";
import { TargetRun, type Progress, type TargetRunOptions } from "./target-run";

export type { Progress };

export interface RunOptions
  extends Selection, OpenOptions, TargetRunOptions, EarlierOptions, Loading {
  /** Presets, target files, or targets of your own. The default is the model. */
  targets?: readonly WantedTarget[];
  /** The paths are all of a project's features, so the run is not partial. */
  whole?: boolean;
  /** Runs your own scenarios one after another in one Emacs, and undoes nothing between them. */
  oneProcess?: boolean;
  /** Called now and then in a long run with the report so far, which `resume` takes. */
  onCheckpoint?(report: Report): void;
}

const MILLISECONDS_BETWEEN_CHECKPOINTS = 60_000;

function filtersOf({ paths = [], whole, tags, name }: RunOptions): string[] {
  return [
    ...(paths.length > 0 && !whole ? [`only ${paths.join(", ")}`] : []),
    ...(tags ? [`only the tags ${tags}`] : []),
    ...(name ? [`only names with "${name}"`] : []),
  ];
}

const digestOf = (prelude: readonly Pick<CaseStep, "form">[]): string | undefined =>
  prelude.length > 0
    ? createHash("sha256")
        .update(prelude.map(({ form }) => form).join("\n"))
        .digest("hex")
        .slice(0, 16)
    : undefined;

async function runOnTargets(
  { cases, digest }: Suite,
  targets: readonly Target[],
  options: RunOptions & CaseOptions & { prelude: readonly CaseStep[] },
): Promise<Report> {
  const { shard, onCheckpoint } = options;
  // Results from one process must not be resumed by, or merged with, isolated ones.
  const prelude = digestOf([...options.prelude, ...(options.oneProcess ? [{ form: "" }] : [])]);
  const coverage = new SuiteCoverage(cases);
  const earlier = earlierRuns(
    targets.map(({ info }) => ({ target: info, prelude })),
    options,
  );
  const filters = [...filtersOf(options), ...(shard && shard.total > 1 ? [shardLabel(shard)] : [])];
  const report = (): Report => {
    const runs = targetRuns.map((run) => ({
      ...run.report(filters),
      shard,
      suite: digest,
      prelude,
    }));
    const comparisons = comparisonsOf(runs, 1);
    return {
      format: REPORT_FORMAT,
      suiteVersion: VERSION,
      runs,
      ...(comparisons.length > 0 && { comparisons }),
    };
  };
  let lastCheckpoint = Date.now();
  const onProgress = (progress: Progress): void => {
    options.onProgress?.(progress);
    if (!onCheckpoint || Date.now() - lastCheckpoint < MILLISECONDS_BETWEEN_CHECKPOINTS) return;
    onCheckpoint(report());
    lastCheckpoint = Date.now();
  };
  const targetRuns = targets.map(
    (target, index) =>
      new TargetRun(cases, target, inherit(cases, earlier[index], options), coverage, {
        ...options,
        onProgress,
      }),
  );
  for (const [index, run] of targetRuns.entries()) {
    await run.run();
    if (options.oneProcess && !options.signal?.aborted) await targets[index].close();
  }
  return report();
}

export async function runCases(suite: Suite, given: RunOptions): Promise<Report> {
  const { knownIds, prelude } = suite;
  const successorsOf = (id: string): string[] =>
    bundledMoves().successors(id, (each) => knownIds.has(each));
  const options = {
    ...given,
    knownFailures: new Set([...(given.knownFailures ?? [])].flatMap(successorsOf)),
  };
  if (options.oneProcess) {
    if (suite.cases.some(({ bundled }) => bundled))
      throw new UsageError("--one-process is for your own scenarios, and not the bundled ones");
    Object.assign(options, { jobs: 1, allEditions: false });
  }
  return withTargets(options.targets ?? ["model"], options, async (opened) => {
    const targets = opened.map((each) => (options.oneProcess ? inOneProcess(each, prelude) : each));
    for (const target of targets) await checkPrelude(prelude, target);
    return runOnTargets(suite, targets, { ...options, prelude, explains: true });
  });
}

/** Runs feature files on targets, and returns what report.json would hold. */
export async function runSuite(options: RunOptions = {}): Promise<Report> {
  const settings = withDefaults(options);
  return runCases(await loadCases(settings), settings);
}
