/** From the sentences of one scenario to Lisp forms and what is expected of them. */
import type { PickleStep } from "@cucumber/messages";
import { lispString, LispSyntaxError, progn, splitForms } from "../support/lisp-text";
import { LEFT_OPEN, type CaseStep, type StepOrigin } from "./case";
import { readDatum } from "../targets/printed-data";
import type { Sentence } from "../steps/matching";
import { mentionsNotes, NOTE_DEFINITION } from "../steps/vocabulary/notes";

export class ScenarioError extends Error {
  constructor(
    message: string,
    readonly line: number,
  ) {
    super(message);
  }
}

export interface WrittenStep extends Sentence, StepOrigin {
  pickleStep: PickleStep;
}

function formsOf(source: string, line: number): string[] {
  try {
    const forms = splitForms(source);
    if (forms.length === 0) throw new ScenarioError("this step holds no Lisp", line);
    return forms;
  } catch (problem) {
    if (!(problem instanceof LispSyntaxError)) throw problem;
    throw new ScenarioError(`the Lisp in this step is broken: ${problem.message}`, line);
  }
}

function oneFormOf(source: string, line: number): string {
  const forms = formsOf(source, line);
  if (forms.length === 1) return forms[0];
  throw new ScenarioError(`\`${source}\` must be one form, and is ${forms.length}`, line);
}

const datumOf = (source: string, line: number): string =>
  source.trim() === LEFT_OPEN ? LEFT_OPEN : oneFormOf(source, line);

function blockOf({ phrase, pickleStep, line }: WrittenStep): string[] {
  const { block } = phrase.step;
  const content = pickleStep.argument?.docString?.content ?? "";
  const rows = pickleStep.argument?.dataTable?.rows ?? [];
  if (block === "forms") return [progn(formsOf(content, line))];
  if (block === "datum") return [datumOf(content, line)];
  if (block === "text") {
    return [content === LEFT_OPEN && phrase.step.check ? LEFT_OPEN : lispString(content)];
  }
  if (rows.some((row) => row.cells.length > 1)) {
    throw new ScenarioError("this table must have one column", line);
  }
  const items = rows.map((row) => datumOf(row.cells[0].value, line)).join(" ");
  return block ? [items === LEFT_OPEN ? LEFT_OPEN : `(${items})`] : [];
}

function argumentsOf(written: WrittenStep): string[] {
  const { phrase, args, line } = written;
  const inline = args.map((arg, index) => {
    const kind = phrase.placeholders[index];
    return kind === "form" ? oneFormOf(arg, line) : kind === "datum" ? datumOf(arg, line) : arg;
  });
  return [...inline, ...blockOf(written)];
}

class Translation {
  readonly steps: CaseStep[] = [];
  private lastAction?: CaseStep;

  arrange(written: WrittenStep, isAction: boolean): void {
    const { phrase, text, line } = written;
    if (!phrase.step.arrange)
      throw new ScenarioError("this step is a check: put it under Then", line);
    const step = { text, line, form: phrase.step.arrange(...argumentsOf(written)), checks: [] };
    this.steps.push(step);
    if (isAction) this.lastAction = step;
  }

  check(written: WrittenStep): void {
    const { phrase, text, line } = written;
    if (!phrase.step.check) {
      throw new ScenarioError("this step checks nothing: put it under Given or When", line);
    }
    const { form, ...expectation } = phrase.step.check(...argumentsOf(written));
    const datum = "datum" in expectation ? expectation.datum : LEFT_OPEN;
    if (datum !== LEFT_OPEN && readDatum(datum) === undefined) {
      throw new ScenarioError(`the expected value ${datum} cannot be read as Lisp data`, line);
    }
    const check = { ...expectation, text, line };
    if (form !== undefined) this.steps.push({ text, line, form, checks: [check] });
    else if (this.lastAction) this.lastAction.checks.push(check);
    else throw new ScenarioError('"it" means the last When, and there is none', line);
  }
}

export function translate(scenario: readonly WrittenStep[], scenarioLine: number): CaseStep[] {
  const translation = new Translation();
  for (const written of scenario) {
    const { step } = written.phrase;
    const { type } = written.pickleStep;
    if (type === "Unknown" && step.arrange && step.check) {
      throw new ScenarioError("this step can set up or check: say Given or Then", written.line);
    }
    if (type === "Outcome" || (type === "Unknown" && step.check)) translation.check(written);
    else translation.arrange(written, type !== "Context");
  }
  const { steps } = translation;
  if (!steps.some((step) => step.checks.length > 0)) {
    throw new ScenarioError("this scenario checks nothing: it needs a Then", scenarioLine);
  }
  if (!steps.some((step) => mentionsNotes(step.form))) return steps;
  const text = "(the definition of `note`)";
  return [{ text, line: scenarioLine, form: NOTE_DEFINITION, checks: [] }, ...steps];
}
