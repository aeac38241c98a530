/** `coverage --json`. docs/manual.md describes it. */
import { isCovered, isLeftOut, isMissing, type ChapterCoverage, type Item } from "./coverage";
import { rulesOf, type Match } from "./coverage-search";
import type { Scope } from "./scope";

const COVERAGE_FORMAT = 1;

const tallyOf = (items: readonly Item[]): object => ({
  covered: items.filter(isCovered).length,
  total: items.length,
  missing: items.filter(isMissing).map(({ name }) => name),
  leftOut: items.filter(isLeftOut).map(({ name, reason }) => ({ name, reason })),
});

function matchOf({ chapter, item }: Match): object[] {
  if (!item) return [];
  const rules = rulesOf(item).map((scenarios) => ({
    rule: scenarios[0].rule,
    file: scenarios[0].file,
    scenarios: scenarios.map(({ id, name, line }) => ({ id, name, line })),
  }));
  const place = "kinds" in item ? { kinds: item.kinds, node: item.node } : { kinds: ["node"] };
  const reason = isLeftOut(item) ? item.reason : undefined;
  return [{ name: item.name, ...place, chapter: chapter.name, reason, rules }];
}

/** With matches, only their chapters. */
export function coverageJson(
  chapters: readonly ChapterCoverage[],
  scope: Scope,
  matches?: readonly Match[],
): object {
  const shown = chapters.filter((each) => matches?.some(({ chapter }) => chapter === each) ?? true);
  return {
    format: COVERAGE_FORMAT,
    chapters: shown.map(({ name, manual, folder, nodes, definitions }) => ({
      name,
      manual,
      folder,
      whole: scope.whole.some(({ chapter }) => chapter === name),
      nodes: tallyOf(nodes),
      definitions: tallyOf(definitions),
    })),
    matches: matches?.flatMap(matchOf),
  };
}
