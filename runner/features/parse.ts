import { AstBuilder, compile, GherkinClassicTokenMatcher, Parser } from "@cucumber/gherkin";
import { IdGenerator, type GherkinDocument, type Pickle } from "@cucumber/messages";
import { abbreviate } from "../../support/text";
import { ScenarioError } from "../translate";

export interface ParsedFeature {
  gherkinDocument: GherkinDocument;
  pickles: Pickle[];
}

interface GherkinProblem {
  message: string;
  location?: { line: number };
  errors?: GherkinProblem[];
}

function explain(problem: GherkinProblem): ScenarioError {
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
  return new ScenarioError(cause, location?.line ?? 1);
}

export function parseFeature(lines: readonly string[]): ParsedFeature {
  const newId = IdGenerator.incrementing();
  try {
    const parser = new Parser(new AstBuilder(newId), new GherkinClassicTokenMatcher());
    const gherkinDocument = parser.parse(lines.join("\n"));
    return { gherkinDocument, pickles: [...compile(gherkinDocument, "", newId)] };
  } catch (problem) {
    throw explain(problem as GherkinProblem);
  }
}
