import { join } from "node:path";
import { isJoined, mergeReports } from "../reports/merge";
import type { Run } from "../reports/report";
import { readReport } from "../reports/report-schema";
import { describeChanges, summarize } from "../reports/terminal";
import { writeReports } from "../reports/write-reports";
import { loadCases } from "../runner/load-cases";
import { EXIT, say } from "./output";

/** Parts that add up to the bundled suite are a whole run. */
async function markWhole(joined: readonly Run[]): Promise<void> {
  const bundled = joined.filter(
    (run) => run.coverage && !run.partial?.join().includes("earlier failures"),
  );
  if (bundled.length === 0) return;
  const { knownIds } = await loadCases({});
  for (const run of bundled) {
    const ids = run.scenarios.filter(({ id }) => knownIds.has(id));
    if (ids.length === knownIds.size) delete run.partial;
  }
}

export async function report(paths: string[], { out }: { out: string }): Promise<number> {
  const merged = mergeReports(paths.map(readReport));
  await markWhole(merged.runs.filter(isJoined));
  say([...merged.runs.map(summarize), ...describeChanges(merged)].join("\n\n"));
  writeReports(merged, out);
  say(`\nReport: ${join(out, "index.html")}`);
  return EXIT.expected;
}
