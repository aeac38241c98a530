/** From the sentences of one scenario to Lisp forms and what is expected of them. */
import type { PickleStep } from "@cucumber/messages";
import { lispString, LispSyntaxError, progn, splitForms } from "../support/lisp-text";
import { LEFT_OPEN, type CaseHeading, type CaseStep, type Check, type StepOrigin } from "./case";
import { whyUnreadable } from "../support/lisp-data";
import type { Sentence } from "../steps/matching";
import { continuedMacro, joinedMacro } from "../steps/vocabulary/commands";
import { StepMistake } from "../steps/vocabulary/step";
import { mentionsNotes, NOTE_DEFINITION } from "../steps/vocabulary/notes";
import { DYNAMIC_BINDING } from "./tags";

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
  if (!block) return [];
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
  return [items === LEFT_OPEN ? LEFT_OPEN : `(${items})`];
}

function argumentsOf(written: WrittenStep): string[] {
  const { phrase, args, line } = written;
  const inline = args.map((arg, index) => {
    const kind = phrase.placeholders[index];
    const isLast = index === args.length - 1 && written.pickleStep.type === "Outcome";
    if (phrase.step.recordsForm && isLast && arg.trim() === LEFT_OPEN) return LEFT_OPEN;
    return kind === "form" ? oneFormOf(arg, line) : kind === "datum" ? datumOf(arg, line) : arg;
  });
  return [...inline, ...blockOf(written)];
}

/** Unless the form itself reads, a reader's error means that the implementation could not read the form. */
const about = (form: string, check: Check): Check =>
  check.kind === "error" && !/read|load|require|eval-/.test(form)
    ? { ...check, unless: [...check.unless, "invalid-read-syntax", "end-of-file"] }
    : check;

/** With one argument, `eval` binds dynamically in every Emacs Lisp. Macros consult the variable. */
const dynamically = (step: CaseStep): CaseStep => ({
  ...step,
  form: `(let ((lexical-binding nil)) (eval '${step.form}))`,
});

class Translation {
  readonly steps: CaseStep[] = [];
  hasAssertion = false;
  private lastAction?: CaseStep;
  /** The keyboard macro that the latest step runs. */
  private macro?: { step: CaseStep; keys: string[]; form: typeof joinedMacro };

  arrange(written: WrittenStep, isAction: boolean): void {
    const { phrase, text, line } = written;
    if (!phrase.step.arrange)
      throw new ScenarioError("this step is a check: put it under Then", line);
    if (written.args.some((arg, at) => arg === LEFT_OPEN && phrase.placeholders[at] === "int"))
      throw new ScenarioError("only a Then can leave a value open", line);
    const form = phrase.step.arrange(...argumentsOf(written));
    const step: CaseStep = { text, line, form, checks: [] };
    this.joinKeys(written, step);
    this.steps.push(step);
    if (isAction) this.lastAction = step;
    else step.setup = true;
  }

  /** The last of the steps whose keys go on from one another runs them all. */
  private joinKeys(written: WrittenStep, step: CaseStep): void {
    const { keys, continues } = written.phrase.step;
    if (!keys) return;
    const own = keys(...argumentsOf(written));
    const { macro } = this;
    if (continues && macro && macro.step === this.steps.at(-1) && macro.step.checks.length === 0) {
      macro.step.form = "nil";
      macro.keys.push(own);
      step.form = macro.form(macro.keys);
      macro.step = step;
    } else this.macro = { step, keys: [own], form: continues ? continuedMacro : joinedMacro };
  }

  /** For a step of the project's own, which checks by signalling. */
  assert({ phrase, text, line }: WrittenStep): void {
    this.steps.push({ text, line, form: phrase.step.arrange?.() as string, checks: [] });
    this.hasAssertion = true;
  }

  check(written: WrittenStep): void {
    const { phrase, text, line } = written;
    if (!phrase.step.check) {
      throw new ScenarioError("this step checks nothing: put it under Given or When", line);
    }
    const { form, ...expectation } = phrase.step.check(...argumentsOf(written));
    const datum = "datum" in expectation ? expectation.datum : LEFT_OPEN;
    const cause = datum !== LEFT_OPEN && whyUnreadable(datum);
    if (cause) {
      throw new ScenarioError(
        `the expected value ${datum} cannot be read as Lisp data: ${cause}`,
        line,
      );
    }
    const check = { ...expectation, text, line };
    if (form !== undefined) this.steps.push({ text, line, form, checks: [] });
    const step = form === undefined ? this.lastAction : this.steps.at(-1);
    if (!step) throw new ScenarioError('"it" means the last When, and there is none', line);
    step.checks.push(about(step.form, check));
  }
}

export function translate(
  scenario: readonly WrittenStep[],
  { line: scenarioLine, tags }: Pick<CaseHeading, "line" | "tags">,
  needsCheck = true,
): CaseStep[] {
  const translation = new Translation();
  for (const written of scenario) {
    const { step } = written.phrase;
    const { type } = written.pickleStep;
    if (type === "Unknown" && step.arrange && step.check) {
      throw new ScenarioError("this step can set up or check: say Given or Then", written.line);
    }
    try {
      if (step.own && type === "Outcome") translation.assert(written);
      else if (type === "Outcome" || (type === "Unknown" && step.check)) translation.check(written);
      else translation.arrange(written, type !== "Context");
    } catch (problem) {
      throw problem instanceof StepMistake
        ? new ScenarioError(problem.message, written.line)
        : problem;
    }
  }
  const { steps } = translation;
  if (needsCheck && !translation.hasAssertion && !steps.some((step) => step.checks.length > 0)) {
    throw new ScenarioError("this scenario checks nothing: it needs a Then", scenarioLine);
  }
  const bound = tags.includes(DYNAMIC_BINDING) ? steps.map(dynamically) : steps;
  if (!steps.some((step) => mentionsNotes(step.form))) return bound;
  const text = "(the definition of `note`)";
  return [{ text, line: scenarioLine, form: NOTE_DEFINITION, checks: [], setup: true }, ...bound];
}
