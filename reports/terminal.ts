import { existsSync } from "node:fs";
import { lineDiff } from "../support/diff";
import { packagePath } from "../support/package-root";
import { shownPath } from "../support/paths";
import { abbreviate, count, indent } from "../support/text";
import { causesOf, exampleOf, placeOf, type CauseGroup } from "./causes";
import { changesIn, NOT_TRIED, type Change } from "./changes";
import { describeCoverage } from "./coverage";
import {
  isBlocked,
  isFailure,
  labelOf,
  titleOf,
  type Report,
  type Run,
  type ScenarioResult,
} from "./report";
import {
  byChapter,
  fraction,
  kindsIn,
  scoreOf,
  scoreOfKind,
  scoreOfRules,
  skipReasons,
} from "./scores";

const LONGEST_REPRODUCER = 4000;
const MOST_FAILURES_SHOWN = 25;
const MOST_CAUSES_SHOWN = 10;
const LONGEST_VALUE = 200;

/** The first column is flush left, the others flush right. */
export function table(rows: readonly string[][]): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]);
  return rows.map((row) => row.map(pad).join("  ")).join("\n");
}

/** A report names a bundled file as if the suite were in the current folder. */
export const openablePath = (file: string): string =>
  existsSync(file) || !existsSync(packagePath(file)) ? file : shownPath(packagePath(file));

const listed = (heading: string, lines: readonly string[] | undefined): string[] =>
  lines ? [heading, ...lines.map((line) => `  ${abbreviate(line, 1000)}`)] : [];

/** The scenario's own forms come last, so a long reproducer loses its middle. */
function shortened(reproducer: string): string {
  const hidden = reproducer.length - LONGEST_REPRODUCER;
  if (hidden <= 0) return reproducer;
  const half = LONGEST_REPRODUCER / 2;
  return `${reproducer.slice(0, half)}\n… (${hidden} more in the report)\n${reproducer.slice(-half)}`;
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
          ...listed("Diff (- expected, + actual):", lineDiff(failure.expected, failure.actual)),
          ...listed("Backtrace:", failure.backtrace),
          ...listed("Messages:", failure.messages),
          "Reproduce:",
          indent(shortened(failure.reproducer), "  "),
        ]
      : []),
  ].join("\n");
}

/** As compilers print it, so that Emacs's compilation mode finds it. */
const locationOf = ({ file, line, failure }: ScenarioResult): string =>
  file ? `${openablePath(file)}:${failure?.line ?? line}: ` : "";

function failures(run: Run): string[] {
  const fresh = run.scenarios.filter((scenario) => isFailure(scenario) && !scenario.known);
  const hidden = fresh.splice(MOST_FAILURES_SHOWN).length;
  const shown = fresh.map(
    (scenario) =>
      `${locationOf(scenario)}${scenario.status.toUpperCase()} on ${labelOf(run)}\n${indent(describeFailure(scenario), "  ")}`,
  );
  return hidden > 0 ? [...shown, `The report has ${count(hidden, "more failure")}.`] : shown;
}

function scoreTable(scenarios: readonly ScenarioResult[]): string {
  const kinds = kindsIn(scenarios);
  const row = (chapter: string, group: readonly ScenarioResult[]): string[] => {
    const { failed, skipped } = scoreOf(group);
    const scores = kinds.map((kind) => fraction(scoreOfKind(group, kind)));
    return [chapter, ...scores, `${failed}`, `${skipped}`, fraction(scoreOfRules(group))];
  };
  const rows = [...byChapter(scenarios)].map(([chapter, group]) => row(chapter, group));
  return table([
    ["chapter", ...kinds, "failed", "skipped", "Rules held"],
    ...rows,
    row("all", scenarios),
  ]);
}

function ranking(heading: string, entries: [string, number][]): string[] {
  const lines = entries.map(([key, times]) => `${String(times).padStart(6)}  ${key}`);
  return lines.length > 0 ? [[heading, ...lines].join("\n")] : [];
}

function describeCause(group: CauseGroup): string[] {
  const { title, failures, freed, specifiedBy } = group;
  const others = failures.length - freed.length;
  const details = (specifiedBy || group.smallest.failure?.cause?.form) && [
    ...(specifiedBy
      ? [
          specifiedBy.rule
            ? `Rule: ${specifiedBy.rule} (${placeOf(specifiedBy)})`
            : `Manual: ${placeOf(specifiedBy)}`,
        ]
      : []),
    `Smallest: ${abbreviate(exampleOf(group), LONGEST_VALUE)}`,
    ...(others > 0 ? [`${others} of them also need something else that is missing.`] : []),
  ];
  return [
    `${String(failures.length).padStart(6)}  ${title}`,
    ...(details || []).map((line) => indent(line, " ".repeat(10))),
  ];
}

function buildThisNext(scenarios: readonly ScenarioResult[]): string[] {
  const causes = causesOf(scenarios);
  // A lone failure has just been shown in full.
  if (
    causes.length === 0 ||
    (causes.length === 1 && causes[0].failures.length === 1 && !causes[0].smallest.failure?.missing)
  )
    return [];
  const hidden = causes.length - MOST_CAUSES_SHOWN;
  return [
    "Build this next (the scenarios that each cause stops):",
    ...causes.slice(0, MOST_CAUSES_SHOWN).flatMap(describeCause),
    ...(hidden > 0 ? [`The report has ${count(hidden, "more cause")}.`] : []),
  ];
}

export function summarize(run: Run): string {
  const { scenarios, target } = run;
  const { passed, failed, skipped } = scoreOf(scenarios);
  const blocked = scenarios.filter(isBlocked).length;
  return [
    `${labelOf(run)} (edition ${target.edition})`,
    scoreTable(scenarios),
    ...describeCoverage(run),
    ...(target.remarks ?? []),
    ...ranking("Skipped:", skipReasons(scenarios)),
    ...buildThisNext(scenarios),
    ...(blocked > 0
      ? [`Blocked before coming to their Rule: ${blocked} of the ${failed} that failed.`]
      : []),
    ...(run.partial ? [`This run is partial: ${run.partial.join("; ")}.`] : []),
    ...(passed + failed === 0 ? ["No scenario ran, so this says nothing about the target."] : []),
    `${labelOf(run)} has ${passed} passed, ${failed} failed, ${skipped} skipped`,
  ].join("\n");
}

export const describeRuns = (runs: readonly Run[]): string =>
  [...runs.flatMap(failures), ...runs.map(summarize)].join("\n\n");

export function describeChanges(report: Report): string[] {
  const shown = (value = NOT_TRIED): string =>
    abbreviate(value.replace(/\s+/g, " "), LONGEST_VALUE);
  return changesIn(report).map(({ heading, labels, regressed, fixed, changed }) => {
    const named = (word: string, { scenario }: Change): string => `  ${word}: ${scenario.id}`;
    const valued = (change: Change): string[] => [
      named("changed", change),
      `    ${labels.before}: ${shown(change.before)}`,
      `    ${labels.after}: ${shown(change.after)}`,
    ];
    const hidden = changed.length - MOST_FAILURES_SHOWN;
    return [
      `${heading}: ${changed.length > 0 ? `${changed.length} changed, ` : ""}${regressed.length} regressed, ${fixed.length} fixed`,
      ...regressed.slice(0, MOST_FAILURES_SHOWN).map((change) => named("regressed", change)),
      ...fixed.slice(0, MOST_FAILURES_SHOWN).map((change) => named("fixed", change)),
      ...changed.slice(0, MOST_FAILURES_SHOWN).flatMap(valued),
      ...(hidden > 0 ? [`  The report has ${count(hidden, "more change")}.`] : []),
    ].join("\n");
  });
}
