import exampleErrata from "../../manual/example-errata.json";
import { ERRATA_SECTIONS, isEditionTag, parseErratum, type Erratum } from "../../reports/errata";
import { manualUrl } from "../../reports/manual-link";
import { groupBy } from "../../reports/scores";
import type { Case } from "../../runner/case";

/** Lisp in backquotes stays as it is, and the prose around it starts no markup. */
const prose = (text: string): string =>
  text.replace(/(`[^`]*`)|[<*_[\\]/g, (char, code) => code ?? `\\${char}`);

function labelled(citation: string | undefined, { manual, emacs }: Erratum): string[] {
  return [
    `  - **Manual says**, in [${citation}](${manualUrl(citation)}): ${prose(manual)}`,
    `  - **Emacs does**: ${prose(emacs)}`,
  ];
}

function statement(cases: Case[]): string {
  const [{ rule, name, description, manual }] = cases;
  const editions = [...new Set(cases.flatMap(({ tags }) => tags.filter(isEditionTag)))].sort();
  const tags = editions.length > 0 ? ` (${editions.map((tag) => `\`${tag}\``).join(", ")})` : "";
  const heading = `- ${prose(rule || name)}${tags}.`;
  const erratum = parseErratum(description);
  if (!erratum) return `${heading} ${prose(description ?? "")}`.trimEnd();
  return [heading, ...labelled(manual, erratum)].join("\n");
}

function section(cases: Case[]): string[] {
  return [...groupBy(cases, ({ file }) => file)].flatMap(([file, group]) => [
    `### [${group[0].feature}](../${file})`,
    [...groupBy(group, ({ rule, description }) => `${rule} ${description}`).values()]
      .map(statement)
      .join("\n"),
  ]);
}

function misprintedExamples(): string[] {
  const entries = exampleErrata.flatMap(({ node, ...erratum }) => [
    `- ${node}`,
    ...labelled(`(elisp) ${node}`, erratum),
  ]);
  return [
    "## Misprinted examples",
    "[Running the examples](manual.md#examples) of the Lisp manual shows these as well. No scenario asserts them.",
    entries.join("\n"),
  ];
}

export function errataPage(cases: readonly Case[]): string[] {
  return [
    "# Errata and editions",
    "Where the manual, its older revisions and the releases of GNU Emacs part ways. Each entry is a Rule of the linked feature file, whose scenarios show the details.",
    "The manuals are those of GNU Emacs 30.2. What they say is given in our own words, and what Emacs does was run.",
    ...ERRATA_SECTIONS.flatMap(({ title, introduction, includes }) => [
      `## ${title}`,
      introduction,
      ...section(cases.filter(({ tags }) => includes(tags))),
    ]),
    ...misprintedExamples(),
  ];
}
