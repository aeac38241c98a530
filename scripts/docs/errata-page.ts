import { ERRATA_SECTIONS, isEditionTag } from "../../reports/errata";
import { groupBy } from "../../reports/scores";
import type { Case } from "../../runner/case";

/** Lisp in backquotes stays as it is, and the prose around it starts no markup. */
const prose = (text: string): string =>
  text.replace(/(`[^`]*`)|[<*_[\\]/g, (char, code) => code ?? `\\${char}`);

function statement(cases: Case[]): string {
  const [{ rule, name, description }] = cases;
  const editions = [...new Set(cases.flatMap(({ tags }) => tags.filter(isEditionTag)))].sort();
  const tags = editions.length > 0 ? ` (${editions.map((tag) => `\`${tag}\``).join(", ")})` : "";
  return `- ${prose(rule || name)}${tags}. ${prose(description ?? "")}`.trimEnd();
}

function section(cases: Case[]): string[] {
  return [...groupBy(cases, ({ file }) => file)].flatMap(([file, group]) => [
    `### [${group[0].feature}](../${file})`,
    [...groupBy(group, ({ rule, description }) => `${rule} ${description}`).values()]
      .map(statement)
      .join("\n"),
  ]);
}

export function errataPage(cases: readonly Case[]): string[] {
  return [
    "# Errata and editions",
    "Where the manual, its older revisions and the releases of GNU Emacs part ways. Each entry is a Rule of the linked feature file, whose scenarios show the details.",
    "What Emacs does was run. What the manual says was read in several revisions, and not always the newest: check today's wording before you report an erratum upstream, above all for Calc, modes and text.",
    ...ERRATA_SECTIONS.flatMap(({ title, introduction, includes }) => [
      `## ${title}`,
      introduction,
      ...section(cases.filter(({ tags }) => includes(tags))),
    ]),
  ];
}
