/** Coverage for the terminal. */
import { groupBy } from "../reports/scores";
import { table } from "../reports/terminal";
import { count, indent } from "../support/text";
import {
  citationOf,
  isCovered,
  isLeftOut,
  isMissing,
  type ChapterCoverage,
  type Item,
} from "./coverage";
import { rulesOf, type Match } from "./coverage-search";
import type { Scope } from "./scope";

const tally = (items: readonly Item[]): string[] => [
  `${items.filter(isCovered).length}/${items.length}`,
  `${items.filter(isLeftOut).length}`,
  `${items.filter(isMissing).length}`,
];

export function describeManuals(chapters: readonly ChapterCoverage[], scope: Scope): string {
  const heading = ["nodes", "left out", "missing", "definitions", "left out", "missing"];
  const row = (title: string, group: readonly ChapterCoverage[]): string[] => [
    scope.whole.some(({ chapter }) => chapter === title) ? `${title} (whole)` : title,
    ...tally(group.flatMap(({ nodes }) => nodes)),
    ...tally(group.flatMap(({ definitions }) => definitions)),
  ];
  const tables = [...groupBy(chapters, ({ manual }) => manual)].map(([manual, group]) =>
    table([
      [`(${manual})`, ...heading],
      ...group.map((chapter) => row(chapter.name, [chapter])),
      row("all", group),
    ]),
  );
  return [...tables, "Give a chapter, a node, a function or a variable for its details."].join(
    "\n\n",
  );
}

function stateOf(item: Item): string {
  if (isCovered(item)) return count(rulesOf(item).length, "Rule");
  return isLeftOut(item) ? `left out: ${item.reason}` : "no Rule";
}

/** Lines for the definitions of a node that no Rule exercises. */
function gapsIn(node: Item, { definitions }: ChapterCoverage): string[] {
  const own = definitions.filter((definition) => definition.node === node.name);
  const gaps = own.filter((each) => !isCovered(each));
  const labelOf = (gap: Item): string =>
    isMissing(gap) ? "missing" : `left out${gap.reason === node.reason ? "" : ` (${gap.reason})`}`;
  return [...groupBy(gaps, labelOf)].map(
    ([label, group]) => `  ${label}: ${group.map(({ name }) => name).join(" ")}`,
  );
}

function describeChapter(chapter: ChapterCoverage): string {
  const { name, nodes, definitions } = chapter;
  const figures = (noun: string, items: readonly Item[]): string => {
    const [covered, leftOut, missing] = tally(items);
    return `${covered} ${noun} (${leftOut} left out, ${missing} missing)`;
  };
  const lines = nodes.flatMap((node) => [
    `${node.name}: ${stateOf(node)}`,
    ...gapsIn(node, chapter),
  ]);
  const heading = `${name}: ${figures("nodes", nodes)}, ${figures("definitions", definitions)}`;
  return `${heading}\n${indent(lines.join("\n"), "  ")}`;
}

function describeRules(item: Item): string[] {
  return rulesOf(item).flatMap((scenarios) => [
    `  Rule: ${scenarios[0].rule || "(outside any Rule)"}`,
    ...[...groupBy(scenarios, ({ name }) => name)].map(([name, [first, ...others]]) => {
      const rows = others.length > 0 ? `, ${count(others.length + 1, "example")}` : "";
      return `    ${name} (${first.file}:${first.line}${rows})`;
    }),
  ]);
}

export function describeMatch({ chapter, item }: Match): string {
  if (!item) return describeChapter(chapter);
  const { manual } = chapter;
  const [title, gaps] =
    "kinds" in item
      ? [`${item.name}, ${item.kinds.join(" and ")} in ${citationOf(manual, item.node)}`, []]
      : [citationOf(manual, item.name), gapsIn(item, chapter)];
  return [`${title}: ${stateOf(item)}`, ...describeRules(item), ...gaps].join("\n");
}
