import { UsageError } from "../support/usage-error";
import { joinCoverage } from "./coverage";
import {
  durationsOf,
  labelOf,
  REPORT_FORMAT,
  shardLabel,
  type Comparison,
  type Report,
  type Run,
} from "./report";

const JOINED = "joined from the parts";

const UNCHECKED =
  "Its shards do not record their suite, so nothing shows that they are of the same one.";

/** Whether two runs claim to be different parts of one run. */
function isOtherPart(a: Run, b: Run): boolean {
  const identity = ({ target, shard }: Run): string =>
    JSON.stringify([target.name, target.version, target.edition, shard?.total]);
  return a.shard !== undefined && identity(a) === identity(b) && a.shard.index !== b.shard?.index;
}

function refuseMismatch(a: Run, b: Run, evidence: string): never {
  const [first, second] = [a, b].map(({ shard }) => shard && shardLabel(shard));
  throw new UsageError(
    `${first} and ${second} of ${labelOf(a)} are not parts of the same suite: ${evidence}. Run every shard from one checkout, with the same paths and filters.`,
  );
}

/** Shards that would complete each other, but for their suites, were meant to be one run. */
function checkSuites(groups: readonly Run[][]): void {
  for (const [index, group] of groups.entries()) {
    const rest = groups
      .slice(index + 1)
      .find((other) => other.every((b) => group.every((a) => isOtherPart(a, b))));
    if (rest) refuseMismatch(group[0], rest[0], "they were cut from different scenarios");
  }
}

/** This catches shards that do not record their suite, too. */
function checkIds(shards: readonly Run[]): void {
  const owners = new Map<string, Run>();
  for (const run of shards) {
    for (const { id } of run.scenarios) {
      const owner = owners.get(id);
      if (owner) refuseMismatch(owner, run, `${id} is there twice`);
      owners.set(id, run);
    }
  }
}

function joinShards(shards: Run[]): Run {
  const [first] = shards;
  if (shards.length === 1 || !first.shard) return first;
  checkIds(shards);
  const { total } = first.shard;
  const reasons = shards.flatMap(({ partial = [], shard }) =>
    partial.filter((reason) => !shard || reason !== shardLabel(shard)),
  );
  const indices = shards.map(({ shard }) => shard?.index ?? 0).sort((a, b) => a - b);
  if (shards.length < total) reasons.push(`only shards ${indices.join(", ")} of ${total}`);
  const remarks = [...(first.target.remarks ?? []), UNCHECKED];
  const target = first.suite ? first.target : { ...first.target, remarks };
  return { ...joinRuns(shards, reasons), target };
}

function joinRuns(parts: readonly Run[], reasons: readonly string[]): Run {
  const scenarios = parts
    .flatMap((run) => run.scenarios)
    .sort((a, b) => (a.file ?? "").localeCompare(b.file ?? "") || (a.line ?? 0) - (b.line ?? 0));
  const durations = new Map(parts.flatMap((run) => [...durationsOf(run)]));
  return {
    ...parts[0],
    shard: undefined,
    partial: reasons.length > 0 ? [...new Set(reasons)] : undefined,
    seconds: parts.reduce((sum, run) => sum + (run.seconds ?? 0), 0),
    coverage: joinCoverage(parts),
    milliseconds:
      durations.size > 0 ? scenarios.map((each) => durations.get(each) ?? 0) : undefined,
    scenarios,
  };
}

/** Whether two runs tried the same thing on different scenarios. Shards are joined by their own rule. */
function isDisjointPart(a: Run, b: Run): boolean {
  const identity = ({ target, prelude }: Run): string =>
    JSON.stringify([target.name, target.version, target.edition, prelude]);
  if (!a.partial || !b.partial || (a.shard && b.shard) || identity(a) !== identity(b)) return false;
  const ids = new Set(a.scenarios.map(({ id }) => id));
  return !b.scenarios.some(({ id }) => ids.has(id));
}

function joinPartialRuns(
  runs: readonly Run[],
  suiteVersions: readonly (string | undefined)[],
): Run[] {
  const groups: { parts: Run[]; suiteVersion?: string }[] = [];
  for (const [index, run] of runs.entries()) {
    // Between releases of the suite a scenario may have moved, and would then count twice.
    const group = groups.findLast(
      ({ parts, suiteVersion }) =>
        suiteVersion === suiteVersions[index] && parts.every((part) => isDisjointPart(part, run)),
    );
    if (group) group.parts.push(run);
    else groups.push({ parts: [run], suiteVersion: suiteVersions[index] });
  }
  return groups.map(({ parts }) => {
    if (parts.length === 1) return parts[0];
    const reasons = parts.map(({ partial = [] }) => `(${partial.join("; ")})`);
    return { ...joinRuns(parts, [`${JOINED} ${reasons.join(", ")}`]), suite: undefined };
  });
}

export const isJoined = ({ partial }: Run): boolean => partial?.[0]?.startsWith(JOINED) ?? false;

/** A run is compared with the latest earlier one of its name; two lone runs, with each other. */
export function comparisonsOf(runs: readonly Run[], reportCount: number): Comparison[] {
  if (runs.length === 2 && reportCount > 1) return [{ before: 0, after: 1 }];
  return runs.flatMap(({ target }, after) => {
    const before = runs.slice(0, after).findLastIndex((run) => run.target.name === target.name);
    return before < 0 ? [] : [{ before, after }];
  });
}

/** Joins the shards and other disjoint parts of each target, and sets the runs side by side in the order given. */
export function mergeReports(reports: readonly Report[]): Report {
  const groups: Run[][] = [];
  for (const run of reports.flatMap((report) => report.runs)) {
    const siblings = groups.find((group) =>
      group.every((other) => isOtherPart(run, other) && run.suite === other.suite),
    );
    if (siblings) siblings.push(run);
    else groups.push([run]);
  }
  checkSuites(groups);
  const versionOf = ([run]: Run[]): string | undefined =>
    reports.find((report) => report.runs.includes(run))?.suiteVersion;
  const runs = joinPartialRuns(groups.map(joinShards), groups.map(versionOf));
  const isAsGiven = reports.length === 1 && runs.length === reports[0].runs.length;
  const comparisons = (isAsGiven && reports[0].comparisons) || comparisonsOf(runs, reports.length);
  return { ...reports[0], format: REPORT_FORMAT, runs, comparisons };
}
