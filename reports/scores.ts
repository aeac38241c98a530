import { chapterOf, isFailure, type Run, type ScenarioResult } from "./report";

export interface Score {
  passed: number;
  /** Crashes and time-outs included. */
  failed: number;
  skipped: number;
}

export function scoreOf(scenarios: readonly ScenarioResult[]): Score {
  const failed = scenarios.filter(isFailure).length;
  const skipped = scenarios.filter(({ status }) => status === "skipped").length;
  return { passed: scenarios.length - failed - skipped, failed, skipped };
}

/** The kinds of scenario that are scored apart. */
export type Kind = "documented" | "observed" | "errata" | "signatures";

export function kindOf({ tags }: ScenarioResult): Kind {
  if (tags.includes("@signature")) return "signatures";
  if (tags.includes("@erratum")) return "errata";
  return tags.includes("@observed") ? "observed" : "documented";
}

export const scoreOfKind = (scenarios: readonly ScenarioResult[], kind: Kind): Score =>
  scoreOf(scenarios.filter((scenario) => kindOf(scenario) === kind));

/** Errata and signatures get a column only where there are some. */
export function kindsIn(scenarios: readonly ScenarioResult[]): Kind[] {
  const present = new Set(scenarios.map(kindOf));
  const others: Kind[] = ["errata", "signatures"];
  return ["documented", "observed", ...others.filter((kind) => present.has(kind))];
}

export const fraction = ({ passed, failed }: Score): string => `${passed}/${passed + failed}`;

/** Rounded down, so that 100% means that nothing failed. */
export function percent({ passed, failed }: Score): string {
  return passed + failed === 0
    ? "none ran"
    : `${Math.floor((1000 * passed) / (passed + failed)) / 10}%`;
}

/** In the order of first appearance. */
export function groupBy<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => string,
): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export const ruleKeyOf = ({ file, feature, rule }: ScenarioResult): string =>
  `${file ?? feature}\n${rule}`;

/** A Rule holds when one of its scenarios passed and none failed. One that was all skipped does not count. */
export function scoreOfRules(scenarios: readonly ScenarioResult[]): Score {
  const ran = scenarios.filter(({ rule, status }) => rule && status !== "skipped");
  const failed = new Set(ran.filter(isFailure).map(ruleKeyOf)).size;
  return { passed: new Set(ran.map(ruleKeyOf)).size - failed, failed, skipped: 0 };
}

export const byChapter = (scenarios: readonly ScenarioResult[]): Map<string, ScenarioResult[]> =>
  groupBy(scenarios, chapterOf);

/** The keys, each with the number of times that it occurs, most frequent first. */
export function ranked(keys: readonly string[]): [string, number][] {
  return [...groupBy(keys, (key) => key)]
    .map(([key, group]): [string, number] => [key, group.length])
    .sort(([a, timesA], [b, timesB]) => timesB - timesA || a.localeCompare(b));
}

export const skipReasons = (scenarios: readonly ScenarioResult[]): [string, number][] =>
  ranked(
    scenarios
      .filter(({ status }) => status === "skipped")
      .map(({ reason }) => reason ?? "no reason given"),
  );

export const chaptersOf = (runs: readonly Run[]): string[] => [
  ...new Set(runs.flatMap((run) => run.scenarios.map(chapterOf))),
];

export function gradeOf({ passed, failed }: Score): "full" | "high" | "middle" | "low" | "none" {
  if (failed === 0) return passed === 0 ? "none" : "full";
  const share = passed / (passed + failed);
  return share >= 0.9 ? "high" : share >= 0.5 ? "middle" : "low";
}
