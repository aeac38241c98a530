import { bundledMoves } from "../support/moves";
import type { Run, ScenarioResult } from "./report";

/** Each run's scenarios, under the ids that a run of a later release has for them. */
export function underLatestIds(runs: readonly Run[]): ScenarioResult[][] {
  if (runs.length < 2) return runs.map((run) => run.scenarios);
  const all = new Map(runs.flatMap((run) => run.scenarios).map((each) => [each.id, each]));
  return runs.map(({ scenarios }) => {
    const own = new Set(scenarios.map(({ id }) => id));
    if (own.size === all.size) return scenarios;
    return scenarios.flatMap((scenario) => {
      const heirs = bundledMoves().successors(scenario.id, (id) => all.has(id) && !own.has(id));
      if (heirs.length === 0) return scenario;
      return heirs.map((id) => ({ ...scenario, id, chapter: all.get(id)?.chapter }));
    });
  });
}
