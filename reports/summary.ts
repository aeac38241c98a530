/** summary.md, for the summary page of a CI job. */
import { abbreviate, printable } from "../support/text";
import { causesOf, exampleOf, placeOf, type CauseGroup } from "./causes";
import { changesIn, NOT_TRIED, type Change } from "./changes";
import { coverageOfRuns } from "./coverage";
import {
  isBlocked,
  isFailure,
  labelsOf,
  titleOf,
  type Report,
  type Run,
  type ScenarioResult,
} from "./report";
import {
  byChapter,
  chaptersOf,
  fraction,
  kindsIn,
  percent,
  scoreOf,
  scoreOfKind,
  scoreOfRules,
  skipReasons,
  type Score,
} from "./scores";

const MOST_LISTED = 20;

/** As character references, these start no link, tag, emphasis, mention or table cell. */
const markdownText = (text: string): string =>
  printable(abbreviate(text, 300))
    .replace(/\s+/g, " ")
    .replace(/[&<>[\]\\`*_|~!#@$]|:(?=\/\/)|(?<=www)\./g, (char) => `&#${char.charCodeAt(0)};`);

function table([heading, ...rows]: string[][], textColumns = 1): string {
  const rule = heading.map((_, column) => (column < textColumns ? "---" : "---:"));
  return [heading, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function list(heading: string, items: readonly string[]): string[] {
  const shown = items.slice(0, MOST_LISTED).map((item) => `- ${markdownText(item)}`);
  if (items.length > MOST_LISTED) shown.push(`- and ${items.length - MOST_LISTED} more`);
  return items.length > 0 ? [`${heading}:`, shown.join("\n")] : [];
}

const cell = (score: Score): string => `${percent(score)} (${fraction(score)})`;

function scoreTable(runs: readonly Run[], labels: string[]): string {
  const kinds = kindsIn(runs.flatMap(({ scenarios }) => scenarios));
  const rows = runs.map(({ scenarios, partial }, index) => {
    const { failed, skipped } = scoreOf(scenarios);
    return [
      `${labels[index]}${partial ? " (partial)" : ""}`,
      ...kinds.map((kind) => cell(scoreOfKind(scenarios, kind))),
      `${failed}`,
      `${skipped}`,
      `${scenarios.filter(isBlocked).length}`,
      cell(scoreOfRules(scenarios)),
    ];
  });
  const titles = kinds.map((kind) => kind[0].toUpperCase() + kind.slice(1));
  return table([
    ["Target", ...titles, "Failed", "Skipped", "Failed, but blocked", "Rules held"],
    ...rows,
  ]);
}

function chapterTable(runs: readonly Run[], labels: string[]): string {
  const groups = runs.map((run) => byChapter(run.scenarios));
  const chapterCell = (scenarios: ScenarioResult[] = []): string => {
    const score = scoreOf(scenarios);
    return fraction(score) + (score.skipped > 0 ? `, ${score.skipped} skipped` : "");
  };
  const rows = chaptersOf(runs).map((chapter) => [
    markdownText(chapter),
    ...groups.map((group) => chapterCell(group.get(chapter))),
  ]);
  return table([["Chapter", ...labels], ...rows]);
}

const named = (scenario: ScenarioResult): string => `${scenario.feature}: ${titleOf(scenario)}`;
const counted = ([key, times]: [string, number]): string => `${key}: ${times}`;

function causeTable(causes: readonly CauseGroup[]): string[] {
  const rows = causes.slice(0, MOST_LISTED).map((group) => {
    const { title, failures, specifiedBy } = group;
    const rule = specifiedBy ? `${specifiedBy.rule ?? "None yet"} (${placeOf(specifiedBy)})` : "";
    return [title, rule, exampleOf(group), `${failures.length}`].map(markdownText);
  });
  if (rows.length === 0) return [];
  return [
    "Build this next:",
    table([["Cause", "Rule", "Smallest example", "Scenarios"], ...rows], 3),
  ];
}

function describeChange({ scenario, before = NOT_TRIED, after = NOT_TRIED }: Change): string {
  const [name, was, is] = [named(scenario), before, after].map((text) => abbreviate(text, 80));
  return `${name}: was ${was}, is ${is}`;
}

function details({ scenarios, partial, target }: Run, label: string): string[] {
  const failures = scenarios.filter((scenario) => isFailure(scenario) && !scenario.known);
  const parts = [
    ...list("This run is partial", partial ?? []),
    ...list("About this target", target.remarks ?? []),
    ...causeTable(causesOf(scenarios)),
    ...list(
      "Failures",
      failures.map((each) => `${named(each)}: ${each.failure?.actual ?? each.status}`),
    ),
    ...list("Skipped", skipReasons(scenarios).map(counted)),
  ];
  return parts.length > 0 ? [`## ${label}`, ...parts] : [];
}

export function summaryMarkdown(report: Report): string {
  const { runs } = report;
  const labels = labelsOf(runs).map(markdownText);
  const changes = changesIn(report).flatMap(({ heading, regressed, fixed, changed }) => [
    `## ${markdownText(heading)}`,
    `${regressed.length} regressed, ${fixed.length} fixed, ${changed.length} changed.`,
    ...list("Regressed", regressed.map(describeChange)),
    ...list("Fixed", fixed.map(describeChange)),
    ...list("Changed", changed.map(describeChange)),
  ]);
  const parts = [
    "# Emacs Lisp conformance",
    scoreTable(runs, labels),
    ...coverageOfRuns(runs).map(markdownText),
    chapterTable(runs, labels),
    ...changes,
    ...runs.flatMap((run, index) => details(run, labels[index])),
  ];
  return `${parts.join("\n\n")}\n`;
}
