/** From the text of a feature file to its scenarios as Lisp. Nothing but the text has a say. */
import type { Pickle, PickleStep } from "@cucumber/messages";
import { hintFor } from "../../steps/hints";
import { sentenceOf } from "../../steps/matching";
import { abbreviate } from "../../support/text";
import type { StepAsWritten } from "../case";
import type { OwnSteps } from "../own-steps/definitions";
import { fromEcukes } from "../own-steps/ecukes-dialect";
import { definitionToPaste, ownSentence, withHooks } from "../own-steps/sentences";
import { needsOf, tagProblem } from "../tags";
import { ScenarioError, translate, type WrittenStep } from "../translate";
import { casesAt } from "./at-line";
import type { CompiledFeature, CompiledScenario, Mistake } from "./compiled";
import { keywordsOf } from "./keywords";
import { Outline } from "./outline";
import { parseFeature, type ParsedFeature } from "./parse";
import { retype } from "./retype";
import { afterFirstWord, swallowedSteps } from "./swallowed-steps";
import { mistakesInTables } from "./tables";

function mistakeOf(problem: unknown): Mistake {
  if (problem instanceof ScenarioError) return { line: problem.line, message: problem.message };
  throw problem;
}

function undefinedStep(step: PickleStep): string {
  const hint = hintFor(step.text);
  return [
    `undefined step: ${abbreviate(step.text, 200)}`,
    ...(hint ? [`  Did you mean: ${hint}`] : []),
    `  ${hint ? "Or define" : "Define"} it in a Lisp file that the run loads:`,
    abbreviate(definitionToPaste(step), 1000),
  ].join("\n");
}

function writtenStep(pickle: Pickle, index: number, outline: Outline, own?: OwnSteps): WrittenStep {
  const pickleStep = pickle.steps[index];
  const { text, argument } = pickleStep;
  const origin = outline.originOf(pickle, index);
  const ofProject = own && ownSentence(pickleStep, origin.line, own);
  if (ofProject) return { ...ofProject, ...origin, pickleStep };
  const sentence = sentenceOf(text);
  if (!sentence) throw new ScenarioError(undefinedStep(pickleStep), origin.line);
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

function compileScenario(
  pickle: Pickle,
  outline: Outline,
  ofFile: Mistake[],
  own?: OwnSteps,
): CompiledScenario {
  const heading = outline.headingOf(pickle);
  const scenario = {
    ...heading,
    needs: needsOf(heading.tags),
    steps: [],
    written: asWritten(pickle, outline),
  };
  const unknown: Mistake[] = [];
  let written: WrittenStep[] | undefined;
  try {
    const problem = tagProblem(heading.tags);
    if (problem) throw new ScenarioError(problem, heading.line);
    written = pickle.steps.flatMap((_, index) => {
      try {
        return [writtenStep(pickle, index, outline, own)];
      } catch (problem) {
        unknown.push(mistakeOf(problem));
        return [];
      }
    });
    if (unknown.length > 0) {
      // An unknown sentence spoils the file, though ecukes minds only those that it is to run.
      if (!own?.ecukes) ofFile.push(...unknown);
      return { ...scenario, mistakes: unknown };
    }
    // ecukes lets such a placeholder pass. With no steps, it is skipped.
    if (own?.ecukes && written.length === 0) return scenario;
    const steps = translate(written, heading, !own?.ecukes);
    return { ...scenario, steps: own ? withHooks(steps, heading.line) : steps };
  } catch (problem) {
    const mistake = mistakeOf(problem);
    // An unknown tag spoils the file, and broken Lisp only its own scenario.
    if (!written) ofFile.push(mistake);
    return { ...scenario, mistakes: [mistake] };
  }
}

/** Editors add and remove trailing blanks at will, so they mean nothing, even in a doc string. */
const typedLines = (text: string): string[] => text.split("\n").map((line) => line.trimEnd());

function gherkinLines(text: string, ecukes = false): string[] {
  if (ecukes) return fromEcukes(text.split("\n"));
  const typed = typedLines(text);
  return retype(typed, keywordsOf(typed));
}

export function compileFeature(text: string, own?: OwnSteps): CompiledFeature {
  const lines = gherkinLines(text, own?.ecukes);
  const typed = typedLines(text);
  const retypedLines = lines.flatMap((line, index) =>
    own?.ecukes || line === typed[index] ? [] : [index + 1],
  );
  try {
    const { gherkinDocument, pickles } = parseFeature(lines);
    const outline = new Outline(gherkinDocument);
    const mistakes = own?.ecukes
      ? []
      : [
          ...swallowedSteps(outline, lines, keywordsOf(typed), own?.matches),
          ...mistakesInTables(outline, lines),
        ];
    const scenarios = pickles.map((pickle) => compileScenario(pickle, outline, mistakes, own));
    return { scenarios, mistakes, retypedLines };
  } catch (problem) {
    return { scenarios: [], mistakes: [mistakeOf(problem)], retypedLines };
  }
}

/** Undefined for a broken file, on which `compileFeature` reports. */
function parsed(text: string, ecukes?: boolean): ParsedFeature | undefined {
  try {
    return parseFeature(gherkinLines(text, ecukes));
  } catch (problem) {
    if (problem instanceof ScenarioError) return undefined;
    throw problem;
  }
}

/** The texts of the steps, and of the prose that would be a step after another first word. */
export function stepTextsIn(text: string, ecukes: boolean): string[] {
  const feature = parsed(text, ecukes);
  if (!feature) return [];
  const prose = new Outline(feature.gherkinDocument).descriptions.flatMap(({ description }) =>
    description.split("\n").map(afterFirstWord),
  );
  return [...feature.pickles.flatMap(({ steps }) => steps.map((step) => step.text)), ...prose];
}

/** The lines of the cases that these lines of the text select. */
export function linesOfCasesAt(text: string, lines: readonly number[], ecukes?: boolean): number[] {
  const feature = parsed(text, ecukes)?.gherkinDocument.feature;
  return feature ? lines.flatMap((line) => casesAt(feature, line)) : [];
}
