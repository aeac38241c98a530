import { join } from "node:path";
import { runCases } from "../api/run-suite";
import { openBaseline, type Baseline, type BaselineFlags } from "../reports/baseline";
import { isFailure, type Run } from "../reports/report";
import { describeRuns } from "../reports/terminal";
import { writeReports } from "../reports/write-reports";
import { hasLocalNamesake } from "../runner/features/find";
import { loadCases, type Selection, type Suite } from "../runner/load-cases";
import { count } from "../support/text";
import { makeFolder } from "../support/write-file";
import type { Edition } from "../targets/target";
import {
  readEarlier,
  removeCheckpoint,
  writeCheckpoint,
  type EarlierFlags,
} from "./earlier-report";
import { exitAtOnce, interruption } from "./interrupts";
import { EXIT, say, warn } from "./output";
import { progressDisplay } from "./progress";
import { settingsOf, type ProjectFlags } from "./settings";

interface RunFlags extends ProjectFlags, BaselineFlags, EarlierFlags, Omit<Selection, "paths"> {
  edition?: Edition;
  watch?: boolean;
  isolate?: boolean;
  oneProcess?: boolean;
  jobs?: number;
  failFast?: boolean;
  allEditions?: boolean;
}

/** Tells whether an id names no scenario. Only reading its file can show that. */
function goneFrom({ knownIds, files }: Suite): (id: string) => boolean {
  const fileOf = (id: string): string => id.replace(/\/[^/]*(?:\/[\da-f]{8}(?:~\d+)?)?$/, "");
  const read = new Set(files.filter((file) => !hasLocalNamesake(file)).map(({ stem }) => stem));
  return (id) => !knownIds.has(id) && read.has(fileOf(id));
}

function holdToBaseline(runs: readonly Run[], suite: Suite, baseline?: Baseline): number {
  const failures = runs.flatMap((run) => run.scenarios).filter(isFailure);
  const fresh = failures.filter((failure) => !failure.known).length;
  const fixed = baseline?.fixedIds(runs, suite.knownIds) ?? [];
  for (const id of fixed) say(`now passes, and is still in the baseline: ${id}`);
  if (baseline) {
    const known = count(failures.length - fresh, "known failure");
    say(`Baseline: ${known}, ${fresh} new, ${fixed.length} fixed.`);
  }
  return fresh + fixed.length > 0 ? EXIT.failure : EXIT.expected;
}

async function runOnce(paths: readonly string[], flags: RunFlags): Promise<number> {
  const settings = await settingsOf(flags, paths);
  const baseline = openBaseline(flags);
  const suite = await loadCases(settings);
  const earlier = await readEarlier(flags);
  makeFolder(flags.out);
  const progress = await progressDisplay();
  const signal = interruption();
  const report = await runCases(suite, {
    ...settings,
    ...earlier,
    knownFailures: baseline?.ids,
    signal,
    onProgress: progress.show,
    onCheckpoint: (soFar) => writeCheckpoint(soFar, flags.out),
  }).finally(progress.stop);

  say(describeRuns(report.runs));
  writeReports(report, flags.out);
  removeCheckpoint(flags.out);
  say(`\nReport: ${join(flags.out, "index.html")}`);
  if (signal.aborted) {
    say("To go on from here, repeat the command with --resume.");
    return process.exit(EXIT.interrupted);
  }

  for (const { id, line } of baseline?.unknownEntries(suite.knownIds) ?? []) {
    warn(`warning: ${baseline?.path}:${line}: unknown id ${id}`);
  }
  if (!baseline || !flags.updateBaseline) return holdToBaseline(report.runs, suite, baseline);
  const size = baseline.update(report.runs, suite.knownIds, goneFrom(suite));
  say(`Baseline: ${baseline.path} now lists ${count(size, "failure")}.`);
  return EXIT.expected;
}

export async function run(paths: string[], flags: RunFlags): Promise<number> {
  if (!flags.watch) return runOnce(paths, flags);
  const { watch } = await import("./watch");
  return watch(paths, flags, (selected) => runOnce(selected, flags).finally(exitAtOnce));
}
