import { underLatestIds } from "../moved-ids";
import type { Run, ScenarioResult } from "../report";

/** One scenario across the runs. */
export interface Row {
  anchor: string;
  scenario: ScenarioResult;
  /** By run. Absent where a run did not select the scenario. */
  results: (ScenarioResult | undefined)[];
}

export function rowsOf(runs: readonly Run[]): Map<string, Row> {
  const rows = new Map<string, Row>();
  for (const [index, scenarios] of underLatestIds(runs).entries()) {
    for (const scenario of scenarios) {
      const row = rows.get(scenario.id) ?? {
        anchor: `s-${scenario.id}`,
        scenario,
        results: runs.map(() => undefined),
      };
      row.results[index] = scenario;
      rows.set(scenario.id, row);
    }
  }
  return rows;
}
