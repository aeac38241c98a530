/** What the NAME of `coverage NAME` stands for. */
import { closest } from "fastest-levenshtein";
import { groupBy } from "../reports/scores";
import type { Case } from "../runner/case";
import { UsageError } from "../support/usage-error";
import { citationOf, type ChapterCoverage, type DefinitionItem, type Item } from "./coverage";

export interface Match {
  chapter: ChapterCoverage;
  /** Absent when the name is that of the chapter, or of its folder. */
  item?: Item | DefinitionItem;
}

/** Every name that can be asked for, with what it stands for. */
function namesIn(chapter: ChapterCoverage): [string, Match][] {
  const { name, folder, manual, nodes, definitions } = chapter;
  return [
    ...[name, ...(folder ? [folder] : [])].map((each): [string, Match] => [each, { chapter }]),
    ...nodes.flatMap((item): [string, Match][] => [
      [item.name, { chapter, item }],
      [citationOf(manual, item.name), { chapter, item }],
    ]),
    ...definitions.map((item): [string, Match] => [item.name, { chapter, item }]),
  ];
}

/** Case matters only where it tells two names apart. */
export function search(chapters: readonly ChapterCoverage[], wanted: string): Match[] {
  const names = chapters.flatMap(namesIn);
  const exact = names.filter(([name]) => name === wanted);
  const loose = names.filter(([name]) => name.toLowerCase() === wanted.toLowerCase());
  const found = (exact.length > 0 ? exact : loose).map(([, match]) => match);
  if (found.length > 0) return [...new Map(found.map((m) => [m.item ?? m.chapter, m])).values()];
  const nearest = closest(
    wanted,
    names.map(([name]) => name),
  );
  throw new UsageError(
    `the manual has no chapter, node or definition "${wanted}"; did you mean "${nearest}"?`,
  );
}

/** The scenarios that count for an item, Rule by Rule. */
export const rulesOf = ({ scenarios }: Item): Case[][] => [
  ...groupBy(scenarios, ({ file, rule }) => `${file} ${rule}`).values(),
];
