/** Mistakes that Gherkin accepts, and that would make a scenario check less than it seems to. */
import type { Pickle } from "@cucumber/messages";
import { abbreviate } from "../../support/text";
import { tagProblem } from "../tags";
import { ScenarioError } from "../translate";
import { nearestSentence, phraseFor } from "../../steps/vocabulary";
import type { Outline } from "./outline";

/** A step after a misspelt keyword is taken for prose. */
function swallowedSteps(outline: Outline, lines: readonly string[]): ScenarioError[] {
  return outline.descriptions.flatMap(({ description, location }) => {
    const step = description.split("\n").find((line) => phraseFor(line.replace(/^\s*\S+ /, "")));
    if (step === undefined) return [];
    const message = "this step would be read as prose: check its keyword and the heading above";
    return [new ScenarioError(message, lines.indexOf(step, location.line) + 1)];
  });
}

function emptyOutlines(outline: Outline): ScenarioError[] {
  return [...outline.scenarios.values()]
    .map(({ scenario }) => scenario)
    .filter(({ examples, keyword }) =>
      examples.length > 0
        ? examples.some((table) => table.tableBody.length === 0)
        : /Outline|Template/.test(keyword),
    )
    .map(({ location }) => new ScenarioError("this outline lacks rows of Examples", location.line));
}

export const mistakesInDocument = (outline: Outline, lines: readonly string[]): ScenarioError[] => [
  ...swallowedSteps(outline, lines),
  ...emptyOutlines(outline),
];

function stepProblem({ text, argument }: Pickle["steps"][number]): string | undefined {
  const phrase = phraseFor(text);
  if (!phrase) {
    return `undefined step: ${abbreviate(text, 200)}\n  Did you mean: ${nearestSentence(text)}`;
  }
  const { block } = phrase.step;
  const wanted = block && (block === "table" ? "table" : "doc string");
  const given = argument && (argument.dataTable ? "table" : "doc string");
  if (wanted === given) return undefined;
  return wanted ? `this step needs a ${wanted} under it` : `this step takes no ${given}`;
}

export function mistakeInPickle(
  pickle: Pickle,
  outline: Outline,
  line: number,
): ScenarioError | undefined {
  for (const [index, step] of pickle.steps.entries()) {
    const problem = stepProblem(step);
    if (problem) return new ScenarioError(problem, outline.originOf(pickle, index).line);
  }
  const problem = tagProblem(pickle.tags.map((tag) => tag.name));
  return problem ? new ScenarioError(problem, line) : undefined;
}
