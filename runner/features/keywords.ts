/** Gherkin's keywords in a file's language, found however the blanks around them were typed. */
import { dialects } from "@cucumber/gherkin";

export type HeadingKind = "feature" | "rule" | "background" | "scenario" | "examples";

export interface KeywordLine {
  /** As Gherkin spells it, without a colon or a space after it. */
  keyword: string;
  text: string;
  /** The line as Gherkin would have it. */
  proper: string;
  /** Whether Gherkin knows the line as it stands. */
  isExact: boolean;
}

export interface HeadingLine extends KeywordLine {
  kind: HeadingKind;
}

const BLANK = "[\\s\\u200b-\\u200f\\u2060]";
const EDGE_BLANKS = new RegExp(`^${BLANK}+|(?<!${BLANK})${BLANK}+$`, "g");
const INNER_BLANKS = new RegExp(`${BLANK}+`, "g");

/** Takes off invisible characters too. */
export const trimmed = (text: string): string => text.replace(EDGE_BLANKS, "");

const folded = (text: string): string => text.replace(INNER_BLANKS, "").toLowerCase();

export class Keywords {
  /** Without the space after them. */
  readonly steps: string[];
  /** Those that begin a scenario or a background. */
  readonly openers: string[];
  private readonly headings = new Map<string, { kind: HeadingKind; keyword: string }>();
  private readonly spacedSteps: string[];

  constructor(language: string) {
    const dialect = dialects[language];
    const { feature, rule, background, examples, given, when, then, and, but } = dialect;
    const scenario = [...dialect.scenario, ...dialect.scenarioOutline];
    const byKind = { feature, rule, background, examples, scenario };
    for (const kind of Object.keys(byKind) as HeadingKind[]) {
      for (const keyword of byKind[kind]) this.headings.set(folded(keyword), { kind, keyword });
    }
    this.spacedSteps = [...new Set([given, when, then, and, but].flat())].sort(
      (a, b) => b.length - a.length,
    );
    this.steps = this.spacedSteps.map((keyword) => keyword.trim());
    this.openers = [...scenario, ...background];
  }

  headingIn(line: string): HeadingLine | undefined {
    const colon = line.search(/[:：]/);
    const heading = colon > 0 && this.headings.get(folded(line.slice(0, colon)));
    if (!heading) return undefined;
    const start = `${heading.keyword}:`;
    const text = line.slice(colon + 1);
    return { ...heading, text, proper: start + text, isExact: line.trimStart().startsWith(start) };
  }

  stepIn(line: string): KeywordLine | undefined {
    const bare = trimmed(line);
    for (const [index, keyword] of this.steps.entries()) {
      if (!bare.startsWith(keyword)) continue;
      const [spaced, rest] = [this.spacedSteps[index], bare.slice(keyword.length)];
      const text = trimmed(rest);
      if (spaced !== keyword && text === rest) continue;
      return { keyword, text, proper: spaced + text, isExact: line.trimStart().startsWith(spaced) };
    }
    return undefined;
  }
}

export function keywordsOf(lines: readonly string[]): Keywords {
  const preamble = lines.slice(
    0,
    lines.findIndex((line) => !/^\s*(?:#|$)/.test(line)),
  );
  const language = /^\s*#\s*language\s*:\s*([\w-]+)$/m.exec(preamble.join("\n"))?.[1] ?? "en";
  // The parser is left to refuse an unknown one.
  return new Keywords(Object.hasOwn(dialects, language) ? language : "en");
}
