import { AstBuilder, compile, GherkinClassicTokenMatcher, Parser } from "@cucumber/gherkin";
import { IdGenerator, type GherkinDocument, type Pickle } from "@cucumber/messages";
import { readText } from "../../support/read-text";
import { abbreviate } from "../../support/text";
import { UsageError } from "../../support/usage-error";
import type { FeatureFile } from "./find";

export interface ParsedFeature {
  gherkinDocument: GherkinDocument;
  pickles: Pickle[];
  lines: string[];
}

interface GherkinProblem {
  message: string;
  location?: { line: number };
  errors?: GherkinProblem[];
}

function explain({ shown }: FeatureFile, problem: GherkinProblem): string {
  const { message, location } = problem.errors?.[0] ?? problem;
  const cause = message
    .replace(/^\(\d+:\d+\): /, "")
    .replace(/^expected: (.*?), got ('[^]*')$/, (_, expected: string, got: string) => {
      const wanted = expected.includes("#FeatureLine")
        ? 'a "Feature:" line'
        : "a step or a keyword";
      return `expected ${wanted} here, and found ${abbreviate(got, 100)}`;
    })
    .replace(/^unexpected end of file, expected: #DocStringSep.*/, "a doc string is not closed");
  return `${shown}:${location?.line ?? 1}: ${cause}`;
}

export function parseFeature(file: FeatureFile): ParsedFeature {
  // Editors add and remove trailing blanks at will, so they mean nothing, even in a doc string.
  const lines = readText(file.path)
    .split("\n")
    .map((line) => line.trimEnd());
  const newId = IdGenerator.incrementing();
  try {
    const parser = new Parser(new AstBuilder(newId), new GherkinClassicTokenMatcher());
    const gherkinDocument = parser.parse(lines.join("\n"));
    return { gherkinDocument, pickles: [...compile(gherkinDocument, file.shown, newId)], lines };
  } catch (problem) {
    throw new UsageError(explain(file, problem as GherkinProblem));
  }
}
