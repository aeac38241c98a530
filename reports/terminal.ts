import { abbreviate, count, indent } from "../support/text";
import { changesIn } from "./changes";
import { describeCoverage } from "./coverage";
import { isFailure, labelOf, titleOf, type Report, type Run, type ScenarioResult } from "./report";
import {
  byChapter,
  fraction,
  kindsIn,
  missingNames,
  scoreOf,
  scoreOfKind,
  skipReasons,
} from "./scores";

const MOST_FAILURES_SHOWN = 25;
const MOST_MISSING_SHOWN = 10;

/** The first column is flush left, the others flush right. */
export function table(rows: readonly string[][]): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]);
  return rows.map((row) => row.map(pad).join("  ")).join("\n");
}

export function describeFailure(scenario: ScenarioResult): string {
  const { failure, file, line, rule, id } = scenario;
  const field = (label: string, text: string): string =>
    `${label.padEnd(10)}${abbreviate(text, 1000).replaceAll("\n", `\n${" ".repeat(10)}`)}`;
  return [
    ...(rule ? [field("Rule:", rule)] : []),
    field("Scenario:", titleOf(scenario)),
    ...(file ? [field("At:", `${file}:${failure?.line ?? line}`)] : []),
    field("Id:", id),
    ...(failure
      ? [
          field("Step:", failure.step),
          field("Expected:", failure.expected),
          field("Actual:", failure.actual),
          "Reproduce:",
          indent(abbreviate(failure.reproducer, 4000), "  "),
        ]
      : []),
  ].join("\n");
}

function failures(run: Run): string[] {
  const fresh = run.scenarios.filter((scenario) => isFailure(scenario) && !scenario.known);
  const hidden = fresh.splice(MOST_FAILURES_SHOWN).length;
  const shown = fresh.map(
    (scenario) =>
      `${scenario.status.toUpperCase()} on ${labelOf(run)}\n${indent(describeFailure(scenario), "  ")}`,
  );
  return hidden > 0 ? [...shown, `The report has ${count(hidden, "more failure")}.`] : shown;
}

function scoreTable(scenarios: readonly ScenarioResult[]): string {
  const kinds = kindsIn(scenarios);
  const row = (chapter: string, group: readonly ScenarioResult[]): string[] => {
    const { failed, skipped } = scoreOf(group);
    const scores = kinds.map((kind) => fraction(scoreOfKind(group, kind)));
    return [chapter, ...scores, `${failed}`, `${skipped}`];
  };
  const rows = [...byChapter(scenarios)].map(([chapter, group]) => row(chapter, group));
  return table([["chapter", ...kinds, "failed", "skipped"], ...rows, row("all", scenarios)]);
}

function ranking(heading: string, entries: [string, number][]): string[] {
  const lines = entries.map(([key, times]) => `${String(times).padStart(6)}  ${key}`);
  return lines.length > 0 ? [[heading, ...lines].join("\n")] : [];
}

export function summarize(run: Run): string {
  const { scenarios, target } = run;
  const { passed, failed, skipped } = scoreOf(scenarios);
  return [
    `${labelOf(run)} (edition ${target.edition})`,
    scoreTable(scenarios),
    ...describeCoverage(run),
    ...(target.remarks ?? []),
    ...ranking("Skipped:", skipReasons(scenarios)),
    ...ranking(
      "Build this next (scenarios blocked):",
      missingNames(scenarios).slice(0, MOST_MISSING_SHOWN),
    ),
    ...(run.partial ? [`This run is partial: ${run.partial.join("; ")}.`] : []),
    ...(passed + failed === 0 ? ["No scenario ran, so this says nothing about the target."] : []),
    `${labelOf(run)} has ${passed} passed, ${failed} failed, ${skipped} skipped`,
  ].join("\n");
}

export const describeRuns = (runs: readonly Run[]): string =>
  [...runs.flatMap(failures), ...runs.map(summarize)].join("\n\n");

export function describeChanges(report: Report): string[] {
  const listed = (word: string, scenarios: ScenarioResult[]): string[] =>
    scenarios.slice(0, MOST_FAILURES_SHOWN).map(({ id }) => `  ${word}: ${id}`);
  return changesIn(report).map(({ heading, regressed, fixed }) =>
    [
      `${heading}: ${regressed.length} regressed, ${fixed.length} fixed`,
      ...listed("regressed", regressed),
      ...listed("fixed", fixed),
    ].join("\n"),
  );
}
