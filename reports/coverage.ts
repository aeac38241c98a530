/** How much of the manuals a run's scenarios cover, which is the denominator of its score. */
import { labelsOf, type Covered, type ManualCoverage, type Run } from "./report";
import { groupBy } from "./scores";

const share = ({ covered, total }: Covered): string =>
  `${covered.toLocaleString("en-US")} of ${total.toLocaleString("en-US")}`;

/** A sentence, or none for a run that cites no manual or was stored without its coverage. */
export function describeCoverage({ coverage = [] }: Run): string[] {
  const parts = coverage.map(
    ({ manual, nodes, definitions }) =>
      `${share(nodes)} nodes and ${share(definitions)} definitions of the ${manual} manual`,
  );
  return parts.length > 0 ? [`The scenarios cover ${parts.join("; ")}.`] : [];
}

/** Runs of the same scenarios share one sentence. */
export function coverageOfRuns(runs: readonly Run[]): string[] {
  const sentences = runs.map((run) => describeCoverage(run).join());
  if (new Set(sentences).size === 1) return describeCoverage(runs[0]);
  return labelsOf(runs).flatMap((label, at) => (sentences[at] ? `${label}: ${sentences[at]}` : []));
}

function union(parts: readonly Covered[]): Covered {
  const names = [...new Set(parts.flatMap((part) => part.names))];
  return { covered: names.length, total: parts[0].total, names };
}

export function joinCoverage(shards: readonly Run[]): ManualCoverage[] | undefined {
  const all = shards.flatMap(({ coverage = [] }) => coverage);
  const joined = [...groupBy(all, ({ manual }) => manual)].map(([manual, parts]) => ({
    manual,
    nodes: union(parts.map(({ nodes }) => nodes)),
    definitions: union(parts.map(({ definitions }) => definitions)),
  }));
  return joined.length > 0 ? joined : undefined;
}
