/** From the text of a feature file to its scenarios as Lisp. Nothing but the text has a say. */
import type { Pickle } from "@cucumber/messages";
import { nearestSentence, sentenceOf } from "../../steps/matching";
import { abbreviate } from "../../support/text";
import type { StepAsWritten } from "../case";
import { needsOf, tagProblem } from "../tags";
import { ScenarioError, translate, type WrittenStep } from "../translate";
import type { CompiledFeature, CompiledScenario, Mistake } from "./compiled";
import { keywordsOf } from "./keywords";
import { Outline } from "./outline";
import { parseFeature } from "./parse";
import { retype } from "./retype";
import { swallowedSteps } from "./swallowed-steps";
import { mistakesInTables } from "./tables";

function mistakeOf(problem: unknown): Mistake {
  if (problem instanceof ScenarioError) return { line: problem.line, message: problem.message };
  throw problem;
}

function writtenStep(pickle: Pickle, index: number, outline: Outline): WrittenStep {
  const pickleStep = pickle.steps[index];
  const { text, argument } = pickleStep;
  const origin = outline.originOf(pickle, index);
  const sentence = sentenceOf(text);
  if (!sentence) {
    const message = `undefined step: ${abbreviate(text, 200)}\n  Did you mean: ${nearestSentence(text)}`;
    throw new ScenarioError(message, origin.line);
  }
  const { block } = sentence.phrase.step;
  const wanted = block && (block === "table" ? "table" : "doc string");
  const given = argument && (argument.dataTable ? "table" : "doc string");
  if (wanted !== given) {
    const message = wanted ? `this step needs a ${wanted} under it` : `this step takes no ${given}`;
    throw new ScenarioError(message, origin.line);
  }
  if (argument?.dataTable?.rows[0].cells.length === 0) {
    throw new ScenarioError('each row of this table must end in "|"', origin.line);
  }
  return { ...sentence, ...origin, pickleStep };
}

const asWritten = (pickle: Pickle, outline: Outline): StepAsWritten[] =>
  pickle.steps.map(({ argument }, index) => ({
    ...outline.originOf(pickle, index),
    docString: argument?.docString?.content,
    table: argument?.dataTable?.rows.map(({ cells }) => cells.map(({ value }) => value)),
  }));

function compileScenario(pickle: Pickle, outline: Outline, ofFile: Mistake[]): CompiledScenario {
  const heading = outline.headingOf(pickle);
  const scenario = {
    ...heading,
    needs: needsOf(heading.tags),
    steps: [],
    written: asWritten(pickle, outline),
  };
  let written: WrittenStep[] | undefined;
  try {
    const problem = tagProblem(heading.tags);
    if (problem) throw new ScenarioError(problem, heading.line);
    written = pickle.steps.map((_, index) => writtenStep(pickle, index, outline));
    return { ...scenario, steps: translate(written, heading) };
  } catch (problem) {
    const mistake = mistakeOf(problem);
    // An unknown tag or sentence spoils the file, and broken Lisp only its own scenario.
    if (!written) ofFile.push(mistake);
    return { ...scenario, mistake };
  }
}

export function compileFeature(text: string): CompiledFeature {
  // Editors add and remove trailing blanks at will, so they mean nothing, even in a doc string.
  const typed = text.split("\n").map((line) => line.trimEnd());
  const keywords = keywordsOf(typed);
  const lines = retype(typed, keywords);
  const retypedLines = lines.flatMap((line, index) => (line === typed[index] ? [] : [index + 1]));
  try {
    const { gherkinDocument, pickles } = parseFeature(lines);
    const outline = new Outline(gherkinDocument);
    const mistakes = [
      ...swallowedSteps(outline, lines, keywords),
      ...mistakesInTables(outline, lines),
    ];
    const scenarios = pickles.map((pickle) => compileScenario(pickle, outline, mistakes));
    return { scenarios, mistakes, retypedLines };
  } catch (problem) {
    return { scenarios: [], mistakes: [mistakeOf(problem)], retypedLines };
  }
}
