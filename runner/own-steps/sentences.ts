/** Which definition a step means, and the Lisp that runs one of the project's own. */
import type { PickleStep } from "@cucumber/messages";
import { sentenceOf, type Sentence } from "../../steps/matching";
import { shownSentence } from "../../steps/vocabulary";
import { lispString } from "../../support/lisp-text";
import { abbreviate } from "../../support/text";
import type { CaseStep, StepOrigin } from "../case";
import { ScenarioError } from "../translate";
import { describeDefinition, type OwnSteps } from "./definitions";

function blockOf({ argument }: PickleStep): string[] {
  if (argument?.docString) return [lispString(argument.docString.content)];
  const rows = argument?.dataTable?.rows.map(
    ({ cells }) => `(${cells.map(({ value }) => lispString(value)).join(" ")})`,
  );
  return rows ? [`'(${rows.join(" ")})`] : [];
}

/** Undefined when none of the project's own steps matches. */
export function ownSentence(step: PickleStep, line: number, own: OwnSteps): Sentence | undefined {
  const { text } = step;
  const definitions = own.matches.get(text) ?? [];
  if (definitions.length === 0) return undefined;
  const builtIn = sentenceOf(text)?.phrase.step;
  if (!own.ecukes && (builtIn || definitions.length > 1)) {
    const rivals = [
      ...definitions.map(describeDefinition).reverse(),
      ...(builtIn ? [`  and the built-in step: ${shownSentence(builtIn)}`] : []),
    ];
    const message = `ambiguous step: ${abbreviate(text, 200)}\n${rivals.join("\n")}\n  Reword the step, or anchor and narrow a regexp. This matches it alone:\n${definitionToPaste(step, true)}`;
    throw new ScenarioError(message, line);
  }
  const form = `(conformance-step ${[lispString(text), ...blockOf(step)].join(" ")})`;
  const definition = { sentence: text, meaning: "", example: "", own: true, arrange: () => form };
  return { phrase: { step: definition, pattern: /^/, placeholders: [] }, args: [] };
}

const KEYWORDS: Record<string, string> = { Action: "When", Outcome: "Then" };
const ARGUMENT = /("[^"]*"|(?<![\w.-])\d+(?![\w.-]))/;

/** Quoted texts and numbers become parameters, unless the definition is to be `exact`. */
export function definitionToPaste({ text, type, argument }: PickleStep, exact = false): string {
  const parameters: string[] = [];
  const parameter = (name: string): void => {
    const earlier = parameters.filter((each) => each.startsWith(name)).length;
    parameters.push(earlier > 0 ? `${name}-${earlier + 1}` : name);
  };
  const parts = (exact ? [text] : text.split(ARGUMENT)).map((part, index) => {
    if (index % 2 === 0) return part.replace(/[[*.\\?+^$]/g, "\\$&");
    parameter(part.startsWith('"') ? "text" : "number");
    return part.startsWith('"') ? '"\\([^"]*\\)"' : "\\([0-9]+\\)";
  });
  if (argument) parameter(argument.dataTable ? "table" : "text");
  return [
    `    (${KEYWORDS[type ?? ""] ?? "Given"} ${lispString(`^${parts.join("")}$`)}`,
    `      (lambda (${parameters.join(" ")})`,
    '        (error "This step is not written yet")))',
  ].join("\n");
}

/** After a step of its own has signalled, the project's later steps are left out, unless that was expected. */
const goingOnAfterSignal = (step: CaseStep): CaseStep =>
  step.checks.length > 0 && step.form.includes("(conformance-step ")
    ? { ...step, form: `(unwind-protect ${step.form} (setq conformance--step-failed nil))` }
    : step;

export function withHooks(steps: readonly CaseStep[], line: StepOrigin["line"]): CaseStep[] {
  const hooks = (kinds: string[]): CaseStep => ({
    text: `(the ${kinds.join(" and ")} hooks)`,
    line,
    form: `(conformance-run-hooks ${kinds.map((kind) => `'${kind}`).join(" ")})`,
    checks: [],
  });
  return [
    { ...hooks(["Setup", "Before"]), setup: true },
    ...steps.map(goingOnAfterSignal),
    { ...hooks(["After", "Teardown"]), cleansUp: true },
  ];
}
