import { joinCoverage } from "./coverage";
import { REPORT_FORMAT, shardLabel, type Comparison, type Report, type Run } from "./report";

function isSiblingShard(a: Run, b: Run): boolean {
  const identity = ({ target, shard }: Run): string =>
    JSON.stringify([target.name, target.version, target.edition, shard?.total]);
  return a.shard !== undefined && identity(a) === identity(b) && a.shard.index !== b.shard?.index;
}

function joinShards(shards: Run[]): Run {
  const [first] = shards;
  if (shards.length === 1 || !first.shard) return first;
  const { total } = first.shard;
  const reasons = shards.flatMap(({ partial = [], shard }) =>
    partial.filter((reason) => !shard || reason !== shardLabel(shard)),
  );
  const indices = shards.map(({ shard }) => shard?.index ?? 0).sort((a, b) => a - b);
  if (shards.length < total) reasons.push(`only shards ${indices.join(", ")} of ${total}`);
  const scenarios = shards
    .flatMap((run) => run.scenarios)
    .sort((a, b) => (a.file ?? "").localeCompare(b.file ?? "") || (a.line ?? 0) - (b.line ?? 0));
  return {
    ...first,
    shard: undefined,
    partial: reasons.length > 0 ? [...new Set(reasons)] : undefined,
    seconds: shards.reduce((sum, run) => sum + (run.seconds ?? 0), 0),
    coverage: joinCoverage(shards),
    scenarios,
  };
}

/** A run is compared with the latest earlier one of its name; two lone runs, with each other. */
function comparisonsOf(runs: readonly Run[], reportCount: number): Comparison[] {
  if (runs.length === 2 && reportCount > 1) return [{ before: 0, after: 1 }];
  return runs.flatMap(({ target }, after) => {
    const before = runs.slice(0, after).findLastIndex((run) => run.target.name === target.name);
    return before < 0 ? [] : [{ before, after }];
  });
}

/** Joins the shards of each target, and sets the runs side by side in the order given. */
export function mergeReports(reports: readonly Report[]): Report {
  const groups: Run[][] = [];
  for (const run of reports.flatMap((report) => report.runs)) {
    const siblings = groups.find((group) => group.every((other) => isSiblingShard(run, other)));
    if (siblings) siblings.push(run);
    else groups.push([run]);
  }
  const runs = groups.map(joinShards);
  const comparisons =
    (reports.length === 1 && reports[0].comparisons) || comparisonsOf(runs, reports.length);
  return { ...reports[0], format: REPORT_FORMAT, runs, comparisons };
}
