/** What differs between two runs, with the value on each side. */
import { underLatestIds } from "./moved-ids";
import { isFailure, labelsOf, type Report, type ScenarioResult } from "./report";
import { groupBy, ruleKeyOf } from "./scores";

export interface Change {
  scenario: ScenarioResult;
  /** Absent where that run's edition skipped the scenario, and nothing shows what it does. */
  before?: string;
  after?: string;
}

export interface Changes {
  heading: string;
  labels: { before: string; after: string };
  regressed: Change[];
  fixed: Change[];
  /** Neither: the editions differ, or it failed both times in different ways. */
  changed: Change[];
}

export const NOT_TRIED = "not asserted there; run --all-editions shows what it gives";

const isOutOfEdition = (result?: ScenarioResult): boolean =>
  result?.status === "skipped" && !!result.reason?.startsWith("asserted only");

const stepsOf = ({ steps, program }: ScenarioResult): string[] =>
  steps?.map(({ text, docString, table }) =>
    [text, docString ?? [], table?.flat() ?? []].flat().join("\n"),
  ) ?? [program];

/** The steps that its twin does not share, or with no twin those from its first action on. */
function claimsOf(scenario: ScenarioResult, twin?: ScenarioResult): string {
  const [own, shared] = [stepsOf(scenario), twin ? stepsOf(twin) : []];
  const start = twin ? 0 : own.findIndex((step) => /^(?:When|Then) /.test(step));
  const telling = own.slice(Math.max(start, 0)).filter((step) => !shared.includes(step));
  return (telling.length > 0 ? telling : own).join("\n");
}

/** Twins state one Rule for different editions. The surest likeness pairs first. */
function pairTwins(
  gone: ScenarioResult[],
  come: ScenarioResult[],
): Map<ScenarioResult, ScenarioResult> {
  const twins = new Map<ScenarioResult, ScenarioResult>();
  const likenesses: ((each: ScenarioResult) => string)[] = [
    ({ file, program }) => `${file}\n${program}`,
    (each) => `${ruleKeyOf(each)}\n${each.name}`,
    ruleKeyOf,
  ];
  for (const [rank, likeness] of likenesses.entries()) {
    const [olds, news] = [gone, come].map((all) =>
      groupBy(
        all.filter((each) => !twins.has(each)),
        likeness,
      ),
    );
    for (const [key, [old, ...moreOld]] of olds) {
      const [fresh, ...moreNew] = news.get(key) ?? [];
      if (fresh && (rank === 0 || moreOld.length + moreNew.length === 0))
        twins.set(old, fresh).set(fresh, old);
    }
  }
  return twins;
}

function betweenEditions(
  earlier: Map<string, ScenarioResult>,
  later: Map<string, ScenarioResult>,
): Change[] {
  const holdingOnlyIn = (here: typeof earlier, there: typeof earlier): ScenarioResult[] =>
    [...here.values()].filter(({ id, status }) => {
      const other = there.get(id);
      return status === "passed" && isOutOfEdition(other) && !other?.unasserted?.holds;
    });
  const [gone, come] = [holdingOnlyIn(earlier, later), holdingOnlyIn(later, earlier)];
  const twins = pairTwins(gone, come);
  const sides = (scenario: ScenarioResult, there: typeof earlier): [string, string?] => {
    const { expected, actual } = there.get(scenario.id)?.unasserted ?? {};
    const twin = twins.get(scenario);
    if (expected !== undefined) return [expected, actual];
    return [claimsOf(scenario, twin), twin && claimsOf(twin, scenario)];
  };
  const news = come.map((scenario) => {
    const [after, before] = sides(scenario, earlier);
    return { scenario, before, after };
  });
  const olds = gone
    .filter((each) => !twins.has(each))
    .map((scenario) => {
      const [before, after] = sides(scenario, later);
      return { scenario, before, after };
    });
  const isWhole = ({ before, after }: Change): number =>
    Number(before !== undefined && after !== undefined);
  return [...news, ...olds].sort((a, b) => isWhole(b) - isWhole(a));
}

const actualOf = ({ failure, status }: ScenarioResult): string => failure?.actual ?? status;

function compare(
  before: ScenarioResult[],
  after: ScenarioResult[],
): Omit<Changes, "heading" | "labels"> {
  // Scenarios that were joined into one have the same id, and then a failure among them counts.
  const failuresLast = [...before].sort((a, b) => Number(isFailure(a)) - Number(isFailure(b)));
  const [earlier, later] = [failuresLast, after].map(
    (all) => new Map(all.map((each) => [each.id, each])),
  );
  const [regressed, fixed, changed]: Change[][] = [[], [], betweenEditions(earlier, later)];
  for (const scenario of after) {
    const old = earlier.get(scenario.id);
    if (!old) continue;
    if (old.status === "passed" && isFailure(scenario)) {
      regressed.push({
        scenario,
        before: scenario.failure?.expected ?? "passed",
        after: actualOf(scenario),
      });
    } else if (isFailure(old) && scenario.status === "passed") {
      fixed.push({ scenario, before: actualOf(old), after: old.failure?.expected ?? "passed" });
    } else if (
      old.status === "failed" &&
      scenario.status === "failed" &&
      actualOf(old) !== actualOf(scenario)
    ) {
      changed.push({ scenario, before: actualOf(old), after: actualOf(scenario) });
    }
  }
  return { regressed, fixed, changed };
}

export function changesIn({ runs, comparisons = [] }: Report): Changes[] {
  const labels = labelsOf(runs);
  const latest = comparisons.length > 0 ? underLatestIds(runs) : [];
  return comparisons
    .filter(({ before, after }) => runs[before] && runs[after])
    .map(({ before, after }) => ({
      heading: `From ${labels[before]} to ${labels[after]}`,
      labels: { before: labels[before], after: labels[after] },
      ...compare(latest[before], latest[after]),
    }));
}
