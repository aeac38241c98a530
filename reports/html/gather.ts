/** From a report to the data of its page. */
import { causesOf, exampleOf } from "../causes";
import { changesIn, NOT_TRIED, type Change } from "../changes";
import { ERRATA_SECTIONS } from "../errata";
import {
  chapterOf,
  isBlocked,
  labelsOf,
  titleOf,
  type Report,
  type Run,
  type ScenarioResult,
} from "../report";
import { kindOf } from "../scores";
import { abbreviate } from "../../support/text";
import type { Details, Mark, PageChange, PageIndex, PageRule, PageRun, Row } from "./page-data";

/** One scenario's results, by run. Absent where a run did not select it. */
export type Results = (ScenarioResult | undefined)[];

const LONGEST_EXAMPLE = 400;

/** Keeps each distinct item once. */
class Pool<Item> {
  readonly items: Item[] = [];
  private readonly places = new Map<string, number>();

  placeOf(item: Item): number {
    const key = JSON.stringify(item);
    if (!this.places.has(key)) this.places.set(key, this.items.push(item) - 1);
    return this.places.get(key) as number;
  }
}

export function resultsByScenario(runs: readonly Run[]): Results[] {
  const rows = new Map<string, Results>();
  for (const [index, { scenarios }] of runs.entries()) {
    for (const scenario of scenarios) {
      if (!rows.has(scenario.id))
        rows.set(
          scenario.id,
          runs.map(() => undefined),
        );
      (rows.get(scenario.id) as Results)[index] = scenario;
    }
  }
  return [...rows.values()];
}

/** Runs come oldest first, so the last has today's wording. */
const latestOf = (results: Results): ScenarioResult => results.findLast(Boolean) as ScenarioResult;

function rowOf(scenario: ScenarioResult, rules: Pool<PageRule>): Row {
  const { id, rule: name, feature, file = feature, manual, tags, covers, description } = scenario;
  return {
    id,
    title: titleOf(scenario),
    rule: rules.placeOf({ name, feature, file, chapter: chapterOf(scenario), manual }),
    tags,
    kind: kindOf(scenario),
    covers,
    description: ERRATA_SECTIONS.some(({ includes }) => includes(tags)) ? description : undefined,
  };
}

function runOf(run: Run, label: string, results: Results): PageRun {
  const { target, startedAt } = run;
  const groups = causesOf(run.scenarios);
  const causes = new Map(
    groups.flatMap(({ failures }, at) => failures.map((each) => [each, at] as const)),
  );
  const freed = new Set(groups.flatMap((group) => group.freed));
  const marks = new Pool<Mark>();
  const markOf = (result: ScenarioResult): Mark => ({
    status: result.status,
    blocked: isBlocked(result) || undefined,
    cause: causes.get(result),
    freed: freed.has(result) || undefined,
    reason: result.status === "skipped" ? (result.reason ?? "no reason given") : undefined,
  });
  return {
    label,
    about: [
      `Held to edition ${target.edition}. Capabilities: ${target.capabilities?.join(", ") || "none"}.`,
      ...(startedAt ? [`Run at ${startedAt}.`] : []),
      ...(target.remarks ?? []),
    ],
    markOf: results.map((result) => (result ? marks.placeOf(markOf(result)) : -1)),
    marks: marks.items,
    causes: groups.map((group) => ({
      key: group.key,
      title: group.title,
      specifiedBy: group.specifiedBy,
      example: abbreviate(exampleOf(group), LONGEST_EXAMPLE),
      smallest: group.smallest.id,
    })),
  };
}

export function pageIndex(report: Report, all: readonly Results[]): PageIndex {
  const labels = labelsOf(report.runs);
  const rules = new Pool<PageRule>();
  const listed = (changes: Change[]): PageChange[] =>
    changes.map(({ scenario, before, after }) => ({ id: scenario.id, before, after }));
  return {
    rows: all.map((results) => rowOf(latestOf(results), rules)),
    rules: rules.items,
    runs: report.runs.map((run, at) =>
      runOf(
        run,
        labels[at],
        all.map((results) => results[at]),
      ),
    ),
    changes: changesIn(report).map(({ regressed, fixed, changed, ...rest }) => ({
      ...rest,
      regressed: listed(regressed),
      fixed: listed(fixed),
      changed: listed(changed),
    })),
    notTried: NOT_TRIED,
  };
}

export function detailsOf(results: Results): Details {
  const { steps, program, description, line } = latestOf(results);
  return {
    steps,
    program,
    description,
    line,
    results: results.map((result) => {
      const { failure, known, unasserted } = result ?? {};
      return failure || unasserted ? { failure, known, unasserted } : null;
    }),
  };
}
