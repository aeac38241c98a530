import { underLatestIds } from "./moved-ids";
import { isFailure, labelsOf, type Report, type ScenarioResult } from "./report";

export interface Changes {
  heading: string;
  regressed: ScenarioResult[];
  fixed: ScenarioResult[];
}

/** Only a scenario that ran both times can have changed. */
export function changesIn({ runs, comparisons = [] }: Report): Changes[] {
  const labels = labelsOf(runs);
  const latest = comparisons.length > 0 ? underLatestIds(runs) : [];
  return comparisons
    .filter(({ before, after }) => runs[before] && runs[after])
    .map(({ before, after }) => {
      const [earlier, scenarios] = [latest[before], latest[after]];
      const passed = new Set(
        earlier.filter(({ status }) => status === "passed").map(({ id }) => id),
      );
      const failed = new Set(earlier.filter(isFailure).map(({ id }) => id));
      return {
        heading: `From ${labels[before]} to ${labels[after]}`,
        regressed: scenarios.filter(
          (now) => isFailure(now) && passed.has(now.id) && !failed.has(now.id),
        ),
        fixed: scenarios.filter((now) => now.status === "passed" && failed.has(now.id)),
      };
    });
}
