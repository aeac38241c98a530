/** Where the features and the scope files disagree with the manual. */
import { closest } from "fastest-levenshtein";
import type { Case } from "../runner/case";
import { count } from "../support/text";
import { citationOf, isCovered, isMissing, type ChapterCoverage } from "./coverage";
import { TOP } from "./manual";
import type { LeftOut, Scope } from "./scope";

/** `Manual:` lines that name no node. */
export function wrongCitations(
  chapters: readonly ChapterCoverage[],
  cases: readonly Case[],
): string[] {
  const known = new Set(
    chapters.flatMap(({ manual, nodes }) =>
      [TOP, ...nodes.map(({ name }) => name)].map((node) => citationOf(manual, node)),
    ),
  );
  const wrong = cases.filter(({ manual }) => manual !== undefined && !known.has(manual));
  const once = new Map(wrong.map((each) => [`${each.file} ${each.manual}`, each]));
  return [...once.values()].map(
    ({ file, manual = "" }) =>
      `${file}: "Manual: ${manual}" names no node; did you mean ${closest(manual, [...known])}?`,
  );
}

function leftOutProblem(
  { kind, name, chapter: title }: LeftOut,
  chapter: ChapterCoverage | undefined,
): string | undefined {
  if (!chapter) return `there is no chapter "${title}"`;
  const items = kind === "definition" ? chapter.definitions : chapter.nodes;
  const item = items.find((each) => each.name === name);
  if (!item) return `the chapter ${title} has no ${kind} "${name}"`;
  return kind === "definition" && isCovered(item) ? `${name} is covered, not left out` : undefined;
}

function wholeProblem(title: string, chapter: ChapterCoverage | undefined): string | undefined {
  if (!chapter) return `there is no chapter "${title}"`;
  const missing = chapter.definitions.filter(isMissing).map(({ name }) => name);
  if (missing.length === 0) return undefined;
  return `${title} is declared whole, and lacks ${count(missing.length, "definition")}: ${missing.join(" ")}`;
}

export function scopeProblems(chapters: readonly ChapterCoverage[], scope: Scope): string[] {
  const titled = (title: string): ChapterCoverage | undefined =>
    chapters.find(({ name }) => name === title);
  const located = (at: string, problem?: string): string[] =>
    problem ? [`${at}: ${problem}`] : [];
  return [
    ...scope.mistakes,
    ...scope.leftOut.flatMap((entry) =>
      located(entry.at, leftOutProblem(entry, titled(entry.chapter))),
    ),
    ...scope.whole.flatMap(({ chapter, at }) =>
      located(at, wholeProblem(chapter, titled(chapter))),
    ),
  ];
}
