/** The scenarios in which the manual, or the editions, part ways. Both the report and the docs list them. */
import type { ScenarioResult } from "./report";
import { groupBy } from "./scores";

export interface ErrataSection {
  title: string;
  introduction: string;
  includes(tags: readonly string[]): boolean;
}

export const isEditionTag = (tag: string): boolean => /^@(?:since|until):/.test(tag);

export const ERRATA_SECTIONS: ErrataSection[] = [
  {
    title: "Errata",
    introduction:
      "The manual says one thing and GNU Emacs does another. The scenario asserts what Emacs does.",
    includes: (tags) => tags.includes("@erratum"),
  },
  {
    title: "Superseded statements",
    introduction: "An older revision of the manual said so. These hold only on model:historical.",
    includes: (tags) => tags.includes("@superseded"),
  },
  {
    title: "Differences between editions",
    introduction: "These are asserted only from, or only up to, the edition in their tag.",
    includes: (tags) => tags.some(isEditionTag),
  },
];

export interface Erratum {
  /** What the manual says, in our own words. */
  manual: string;
  emacs: string;
}

/** An erratum's description: "Manual says: … Emacs does: …", with the value in backquotes. */
export function parseErratum(description = ""): Erratum | undefined {
  const parts = /^Manual says: (\S.*?)\s+Emacs does: (.*`.+`.*)$/s.exec(description);
  return parts ? { manual: parts[1], emacs: parts[2] } : undefined;
}

type Described = Pick<ScenarioResult, "tags" | "description" | "file" | "line" | "name">;

/** One message for each scenario, however many examples it has. */
export function malformedErrata(scenarios: readonly Described[]): string[] {
  const malformed = scenarios.filter(
    ({ tags, description }) => tags.includes("@erratum") && !parseErratum(description),
  );
  return [...groupBy(malformed, ({ file, name }) => `${file} ${name}`).values()].map(
    ([{ file, line, name }]) =>
      `${file}:${line}: ${name}: expected "Manual says: …", then "Emacs does: …" with a \`value\``,
  );
}
